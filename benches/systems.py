"""Runs one workload on one system, in a process of its own.

Each process prints the seconds of every run on one line, and then the list for the answer.
"""

import importlib.util
import os
import re
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

from workloads import SUM, Rows, Workload

HERE = Path(__file__).parent
TARGET = HERE.parent / "target"
COFACTOR = Path(os.environ.get("COFACTOR", TARGET / "release" / "cofactor"))
SCRATCH = TARGET / "benches"
PRIME = 2**61 - 1
# A system runs its problem up to this many times, while it has spent less than the budget.
RUNS, BUDGET, LIMIT = 5, 1.5, 120
# Quicker work is repeated until it takes this long.
TICK = 0.002
LINBOX = "linbox-1.7.0 iml ntl mpfr flint openblas givaro gmpxx gmp"
NAMES = {"linbox": "LinBox", "iml": "IML", "fflas": "FFLAS", "ffpack": "FFPACK", "flint": "FLINT"}


@dataclass(frozen=True)
class Result:
    seconds: float
    answer: list[int]
    megabytes: float


Input = tuple[list[Rows], list[int]]
Command = list[str | Path]


def peak_megabytes(pid: int) -> float:
    """A child's resource usage would include the memory of this process, so Linux is asked."""
    try:
        found = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())
    except OSError:
        return 0
    return int(found[1]) / 1024 if found else 0


def measure(command: Command, modulus: int, limit: float = LIMIT) -> Result | None:
    """None if the system fails, complains or passes the time limit."""
    output, peak, start = SCRATCH / "output", 0.0, time.monotonic()
    with output.open("w") as sink:
        child = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=sink, stderr=subprocess.DEVNULL
        )
        while child.poll() is None:
            peak = max(peak, peak_megabytes(child.pid))
            time.sleep(0.02)
            if time.monotonic() - start > limit:
                child.kill()
    times, _, answer = output.read_text().partition("\n")
    if child.returncode != 0 or not re.fullmatch(r'[][\d\s.,"e-]+', times):
        return None
    fractions = re.findall(r"(-?\d+)(?:/(\d+))?", answer)
    residues = [
        int(top) * pow(int(bottom or 1), -1, modulus) % modulus for top, bottom in fractions
    ]
    return Result(min(map(float, re.findall(r"[\d.]+(?:e-\d+)?", times))), residues, peak)


def start_up(command: Command) -> Result:
    def once() -> tuple[float, int]:
        start = time.perf_counter()
        answer = subprocess.run(command, input="1 + 1\n", capture_output=True, text=True).stdout
        return time.perf_counter() - start, int(answer)

    seconds, answer = min(once() for _ in range(50))
    return Result(seconds, [answer], 0)


def script(name: str, text: str) -> Path:
    SCRATCH.mkdir(parents=True, exist_ok=True)
    (SCRATCH / name).write_text(text)
    return SCRATCH / name


def cofactor(load: Workload, given: Input) -> Command:
    work, answer = load.problem.cofactor
    a = " + ".join(f"{m} * {rows}" for m, rows in zip(load.monomials, given[0], strict=True))
    a = f"Mod({a}, {load.modulus})" if load.modulus else a
    return timed_in_cofactor(f"A = {a}; b = {given[1]}", work, answer, load.modulus or PRIME)


def timed_in_cofactor(
    given: str, work: str, answer: str, modulus: int, budget: float = BUDGET
) -> Command:
    text = f"""{given}; times = []; turns = 1
        fn repeated() {{ for turn in 2:turns {{ last = {work} }}; return {work} }}
        while len(times) < {RUNS} and sum(times) * turns < {budget} {{
            t = 0; t = time(repeated())
            if t.seconds < {TICK} {{ turns = 4 * turns }} else {{
                times = append(times, t.seconds / turns)
            }}
        }}
        print([approx(s, 4) for s in times]); r = t.value; print(lift(Mod({answer}, {modulus})))"""
    return [COFACTOR, script("ours.cof", text)]


def flint(load: Workload, given: Input, work: str, answer: str) -> Command:
    kind = (
        f"lambda rows: flint.nmod_mat(rows, {load.modulus})" if load.modulus else "flint.fmpz_mat"
    )
    data = script("flint.json", str([given[0][0], [[entry] for entry in given[1]]]))
    return timed_in_flint(f"A, b = map({kind}, json.load(open({str(data)!r})))", work, answer)


def timed_in_flint(given: str, work: str, answer: str, budget: float = BUDGET) -> Command:
    text = f"""import flint, json, os, sys, time
flint.ctx.threads = os.cpu_count()
{given}
times, turns = [], 1
while len(times) < {RUNS} and sum(times) * turns < {budget}:
    start = time.perf_counter()
    for _ in range(turns):
        r = {work}
    seconds = time.perf_counter() - start
    if seconds < {TICK}:
        turns *= 4
    else:
        times.append(seconds / turns)
print(times); print(*{answer})"""
    return [sys.executable, "-X", "int_max_str_digits=0", script("peer.py", text)]


def pari(load: Workload, given: Input, work: str, answer: str) -> Command:
    literals = ["[" + ";".join(str(rows)[2:-2].split("], [")) + "]" for rows in given[0]]
    a = " + ".join(f"{m} * {rows}" for m, rows in zip(load.monomials, literals, strict=True))
    return timed_in_pari(f"A = {a}; b = {given[1]}~", work, answer)


def timed_in_pari(given: str, work: str, answer: str, budget: float = BUDGET) -> Command:
    # The clock counts milliseconds, so quick work is repeated until it shows.
    text = f"""{given}; times = [];
        while(#times < {RUNS} && vecsum(times) < {budget}, s = getwalltime(); turns = 0;\
            until(getwalltime() - s >= 50, r = {work}; turns++);\
            times = concat(times, (getwalltime() - s) / 1000. / turns));
        print(apply(t -> strprintf("%.6f", t), times)); print(lift(Mod(1, {PRIME}) * {answer}))"""
    return ["gp", "-q", "-f", "-s", "2G", "-D", "threadsize=500M", script("peer.gp", text)]


def singular(load: Workload, given: Input) -> Command:
    n, parts = load.shape[0], list(zip(load.monomials, given[0], strict=True))
    cells = [(i, j) for i in range(n) for j in range(n)]
    entries = ("+".join(f"({rows[i][j]})*{m}" for m, rows in parts) for i, j in cells)
    matrix = f"ring R = 0, (x, y, z, w), dp; matrix A[{n}][{n}] = {','.join(entries)}"
    return timed_in_singular(matrix, "det(A)", "subst(r, x, 3, y, 5, z, 7, w, 11)")


def timed_in_singular(given: str, work: str, answer: str) -> Command:
    # The clock counts milliseconds, so quick work is repeated until it shows.
    text = f"""system("--ticks-per-sec", 1000); {given}; poly r; int turns = 0; int start = rtimer;
        while (rtimer - start < 50) {{ r = {work}; turns++; }}
        print(string(1000 * (rtimer - start) div turns) + "e-6"); print({answer}); quit;"""
    return ["Singular", "-q", script("peer.sing", text)]


@cache
def compiled(name: str, libraries: str = LINBOX) -> Path | None:
    program, source = SCRATCH / name, HERE / f"{name}.cpp"
    if not program.exists() or program.stat().st_mtime < source.stat().st_mtime:
        flags = ["-O2", "-march=native", "-pthread", "-w", "-DDISABLE_COMMENTATOR"]
        build: Command = [
            "c++",
            *flags,
            source,
            "-o",
            program,
            *(f"-l{name}" for name in libraries.split()),
        ]
        if not shutil.which("c++") or subprocess.run(build).returncode != 0:
            return None
    return program


def native(load: Workload, given: Input, name: str) -> Command:
    numbers = [*load.shape, len(given[0]), load.modulus]
    numbers += [entry for rows in [*given[0], [given[1]]] for row in rows for entry in row]
    data = script("peer.txt", " ".join(map(str, numbers)))
    return [SCRATCH / "peers", name, data, str(RUNS), str(BUDGET)]


def runs(load: Workload, only: set[str] | None = None) -> Iterator[tuple[str, Result | str]]:
    """Each system with its result, or the reason that there is none. The first is cofactor."""
    problem, given = load.problem, load.draw()
    SCRATCH.mkdir(parents=True, exist_ok=True)
    if problem is SUM:
        yield "cofactor", start_up([COFACTOR])
        yield "PARI", start_up(["gp", "-q", "-f"]) if shutil.which("gp") else "absent"
        return
    systems: list[tuple[str, Callable[[], object], Callable[[], Command]]] = [
        ("cofactor", COFACTOR.exists, partial(cofactor, load, given))
    ]
    if problem.flint:
        is_there = partial(importlib.util.find_spec, "flint")
        systems.append(("FLINT", is_there, partial(flint, load, given, *problem.flint)))
    if problem.pari:
        systems.append(
            ("PARI", partial(shutil.which, "gp"), partial(pari, load, given, *problem.pari))
        )
    if problem.singular:
        systems.append(
            ("Singular", partial(shutil.which, "Singular"), partial(singular, load, given))
        )
    for name in problem.native:
        is_built = partial(compiled, "peers")
        systems.append((NAMES[name.split("-")[0]], is_built, partial(native, load, given, name)))
    for name, is_installed, command in systems:
        if name not in load.hopeless and (only is None or name in only):
            found = measure(command(), load.modulus or PRIME) if is_installed() else "absent"
            yield name, found or "failed"
