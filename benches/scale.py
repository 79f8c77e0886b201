"""Times large problems, each in a process of its own, with its peak memory.

cargo build --release && python benches/scale.py
"""

from systems import COFACTOR, PRIME, measure, script

SYSTEM = "A = random({0}); b = random({0}, 1)[:, 1]"
ORDERS = (1000, 2000, 3000)
SYMBOLS = "; ".join(" ".join(f"a{i}{j}" for j in range(8)) for i in range(8))
# The title, what comes before the clock starts, and what is timed.
PROBLEMS = [
    *((f"`det`, {n}×{n}", SYSTEM.format(n), "det(A)") for n in ORDERS),
    *((f"`A \\ b`, {n}×{n}", SYSTEM.format(n), "A \\ b") for n in ORDERS),
    ("`adj`, 400×400", "A = random(400)", "adj(A)"),
    ("`det`, Hilbert 200×200", "A = hilbert(200)", "det(A)"),
    ("`inv`, Hilbert 200×200", "A = hilbert(200)", "inv(A)"),
    ("`det`, 8×8, fully symbolic", f"A = [{SYMBOLS}]", "det(A)"),
]

if __name__ == "__main__":
    print("| Problem | Seconds | Peak MB |\n|---|---|---|")
    for title, given, work in PROBLEMS:
        text = f"seed(1); {given}; print(time({work}).seconds)"
        found = measure([COFACTOR, script("ours.cof", text)], PRIME)
        cells = f"{found.seconds:.3g} | {found.megabytes:.0f}" if found else "failed |"
        print(f"| {title} | {cells} |", flush=True)
