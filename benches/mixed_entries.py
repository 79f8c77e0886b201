"""Times 2,000 small problems whose entries mix radicals, roots of unity, pi, parameters and waves.

    cargo build --release && python benches/mixed_entries.py [SEED]

Each problem is one run of the program, which prints the whole answer. A refusal counts as an
outcome, and the table tells how many there were. The slow problems are listed.
"""

import os
import subprocess
import sys
import time
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from random import Random

BINARY = os.environ.get("COFACTOR", str(Path(__file__).parent.parent / "target/release/cofactor"))
COUNT = 2000
QUICK, LIMIT = 1.0, 10.0
WORK = ["eigenvectors(A)", "jordan(A)", "exp(t*A)", "A^n", "qr(A)", "svd(A)"]
KINDS = [
    ["sqrt(2)", "sqrt(3)", "sqrt(5)", "2^(1/3)", "sqrt(1 + sqrt(2))"],
    ["im", "zeta(3)", "zeta(5)", "exp(2*pi*im/5)", "exp(2*pi*im/8)"],
    ["pi", "pi/2"],
    ["a", "b", "k"],
    ["sin(1)", "sin(s)", "cos(s)"],
    ["exp(1)", "exp(s)"],
]


@dataclass(frozen=True)
class Outcome:
    work: str
    program: str
    seconds: float
    # "answered", "refused", "failed" for an internal error, or "stopped" at the limit.
    verdict: str


def draw(random: Random) -> str:
    """A matrix of small integers, a third of them 0, with one to three other entries."""
    order = random.randint(2, 4)
    entries = [str(random.choice([0, 0, 0, 1, 1, -1, 2, -2, 3])) for _ in range(order * order)]
    for place in random.sample(range(order * order), random.randint(1, 3)):
        entries[place] = random.choice(random.choice(KINDS))
    rows = [", ".join(entries[start : start + order]) for start in range(0, len(entries), order)]
    return f"[{'; '.join(rows)}]"


def run(work: str, matrix: str) -> Outcome:
    program = f"A = {matrix}; {work}"
    command = [BINARY, "--format", "plain", "-e", program]
    start = time.perf_counter()
    try:
        done = subprocess.run(command, capture_output=True, text=True, timeout=LIMIT, check=False)
    except subprocess.TimeoutExpired:
        return Outcome(work, program, LIMIT, "stopped")
    seconds = time.perf_counter() - start
    if done.returncode == 0:
        return Outcome(work, program, seconds, "answered")
    has_failed = done.returncode != 1 or "internal error" in done.stderr
    return Outcome(work, program, seconds, "failed" if has_failed else "refused")


def row(title: str, outcomes: list[Outcome]) -> str:
    verdicts = Counter(outcome.verdict for outcome in outcomes)
    quick = sum(outcome.seconds < QUICK for outcome in outcomes) / len(outcomes)
    counts = " | ".join(str(verdicts[key]) for key in ["answered", "refused", "stopped", "failed"])
    return f"| {title} | {counts} | {quick:.1%} |"


def main() -> None:
    random = Random(int(sys.argv[1]) if len(sys.argv) > 1 else 1)
    outcomes = []
    for index in range(COUNT):
        outcome = run(WORK[index % len(WORK)], draw(random))
        outcomes.append(outcome)
        if outcome.seconds >= QUICK or outcome.verdict == "failed":
            print(f"{outcome.seconds:4.1f} s, {outcome.verdict}: {outcome.program}", flush=True)
    print("\n| Problem | Answered | Refused | Past 10 s | Failed | Within 1 s |")
    print("|---|---|---|---|---|---|")
    for work in WORK:
        print(row(f"`{work}`", [outcome for outcome in outcomes if outcome.work == work]))
    print(row("All", outcomes))


if __name__ == "__main__":
    main()
