"""Times cofactor and FLINT on the same matrices, and checks that their answers agree."""

import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import flint

PROGRAM = Path(__file__).parent.parent / "target" / "release" / "cofactor"
PRIME = 2**61 - 1
RUNS = 3


def digest(entries: list[Any]) -> int:
    """A weighted sum of rationals modulo a prime."""
    terms = (flint.fmpq(entry) for entry in entries)
    return sum(k * int(q.p) * pow(int(q.q), -1, PRIME) for k, q in enumerate(terms, 1)) % PRIME


def ours(setup: str, work: str, entries: str) -> tuple[float, int, float]:
    """The least seconds, the digest and the peak megabytes."""
    with tempfile.NamedTemporaryFile("w", suffix=".cof") as script:
        script.write(f"""{setup}
            for run in 1:{RUNS} {{ t = 0; t = time({work}); print(t.seconds) }}
            r = t.value; v = Mod({entries}, {PRIME}); lift(v * (1:len(v)))""")
        script.flush()
        child = subprocess.Popen([PROGRAM, script.name], stdout=subprocess.PIPE, text=True)
        assert child.stdout
        *seconds, answer = child.stdout.read().split()
        usage = os.wait4(child.pid, 0)[2]
    return min(map(float, seconds)), int(answer), usage.ru_maxrss / 1024


def theirs(work: Callable[[], Any]) -> tuple[float, Any]:
    seconds = []
    for _ in range(RUNS):
        start = time.perf_counter()
        answer = work()
        seconds.append(time.perf_counter() - start)
    return min(seconds), answer


def row(name: str, n: int) -> bool:
    rows = [[random.randint(-255, 255) for _ in range(n)] for _ in range(n + 1)]
    a, b = flint.fmpz_mat(rows[1:]), flint.fmpz_mat([rows[0]]).transpose()
    workloads: dict[str, tuple[str, Callable[[], Any], Callable[[Any], list[Any]]]] = {
        "det(A)": ("[r]", a.det, lambda r: [r]),
        "A \\ b": ("r", lambda: a.solve(b), lambda r: r.entries()),
        "adj(A)": ("[e for v in r for e in v]", a.inv, lambda r: (r * a.det()).entries()),
        "charpoly(A)": (f"[coeff(r, k) for k in 0:{n}]", a.charpoly, lambda r: r.coeffs()),
    }
    entries, work, flatten = workloads[name]
    seconds, answer, megabytes = ours(f"A = {rows[1:]}; b = {rows[0]}", name, entries)
    peer, expected = theirs(work)
    agrees = answer == digest(flatten(expected))
    ratio = f"{peer / seconds:.1f}" if agrees else "WRONG"
    print(f"| `{name}`, {n}×{n} | {seconds:.3f} | {peer:.3f} | {ratio} | {megabytes:.0f} |")
    return agrees


if __name__ == "__main__":
    random.seed(1)
    flint.ctx.threads = os.cpu_count()
    print("| Workload | cofactor, s | FLINT, s | Ratio | Peak MB |\n|---|---|---|---|---|")
    sizes = {"det(A)": 500, "A \\ b": 500, "adj(A)": 200, "charpoly(A)": 200}
    sys.exit(sum(not row(name, n) for name, n in sizes.items()))
