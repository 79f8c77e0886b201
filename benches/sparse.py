"""Times sparse problems beside LinBox, PARI and our own dense methods, and compares the answers.

    cargo build --release && python benches/sparse.py [--alone] [WORDS IN A TITLE]

`compare.py` says how to install the peers.
"""

import shutil
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from compare import HEADER, report
from sparse_matrices import Sparse, chessboard, grid, matching, scattered, trefethen
from systems import (
    BUDGET,
    PRIME,
    RUNS,
    Command,
    Result,
    compiled,
    measure,
    script,
    timed_in_cofactor,
    timed_in_pari,
)

SMALL_PRIME = 65521
SECONDS_FOR_EACH = 900


@dataclass(frozen=True)
class Problem:
    """`work` is timed, and `answer` is the list that is made of its value r."""

    work: str
    answer: str = "[r]"
    modulus: int = 0
    # The same for PARI, the program in sparse_peer.cpp, and the work by a dense method of ours.
    pari: tuple[str, str] | None = None
    linbox: str = ""
    dense: str = ""


RANK_MODULO = Problem("rank(A)", modulus=SMALL_PRIME, linbox="rank")
# LinBox takes one prime, which proves nothing.
RANK = Problem("rank(A)", linbox="rank")
SMITH = Problem(
    "snf(A)",
    "[d for d in diag(r) if d != 0]",
    pari=("matsnf(A)", "vecsort(select(d -> d != 0, r))"),
)
DET = Problem("det(A)", dense='det(A, method = "dixon")')
DET_MODULO = Problem(
    "det(A)", modulus=SMALL_PRIME, linbox="det", dense='det(A, method = "modular")'
)
BANDED_DET = Problem("det(A)", modulus=SMALL_PRIME, linbox="det")
SOLVE = Problem("solve(A, b)", "r.particular", dense='solve(A, b, method = "dixon")')

WORKLOADS: list[tuple[str, float, Problem, Callable[[], Sparse]]] = [
    ("`rank` mod p, 7×6 chessboard, faces of 5", 4, RANK_MODULO, partial(chessboard, 7, 6, 5)),
    ("`rank` mod p, K₁₂, faces of 4", 10, RANK_MODULO, partial(matching, 12, 4)),
    ("`rank` mod p, K₁₂, faces of 5", 10, RANK_MODULO, partial(matching, 12, 5)),
    ("`rank` over ZZ, K₁₀, faces of 4", 4, RANK, partial(matching, 10, 4)),
    ("`snf`, K₉, faces of 4", 200, SMITH, partial(matching, 9, 4)),
    ("`snf`, 24×24 grid", 20, SMITH, partial(grid, 24)),
    ("`det`, 40×40 grid", 10, DET, partial(grid, 40)),
    ("`det`, order 2000, 5 a row", 1, DET, partial(scattered, 2000, 5)),
    ("`det`, order 2000, 10 a row", 1, DET, partial(scattered, 2000, 10)),
    ("`det`, Trefethen's of order 1000", 1, DET, partial(trefethen, 1000)),
    ("`solve`, order 2000, 10 a row", 1, SOLVE, partial(scattered, 2000, 10)),
    ("`solve`, Trefethen's of order 2000", 1, SOLVE, partial(trefethen, 2000)),
    ("`det` mod p, order 4000, 10 a row", 1, DET_MODULO, partial(scattered, 4000, 10)),
    ("`det` mod p, order 10⁵, 5 in a band", 1, BANDED_DET, partial(scattered, 10**5, 5, 50)),
]


def results(problem: Problem, a: Sparse, is_alone: bool) -> Iterator[tuple[str, Result | str]]:
    path = script("sparse.sms", a.sms())
    modulus = problem.modulus or PRIME
    matrix = f'Mod(read("{path}"), {modulus})' if problem.modulus else f'read("{path}")'
    given = f"A = {matrix}; b = 1:nrows(A)"

    def run(command: Command) -> Result | str:
        return measure(command, modulus, SECONDS_FOR_EACH) or "failed"

    yield "cofactor", run(timed_in_cofactor(given, problem.work, problem.answer, modulus))
    if is_alone:
        return
    if problem.dense:
        yield "dense", run(timed_in_cofactor(given, problem.dense, problem.answer, modulus))
    if problem.linbox:
        program = compiled("sparse_peer")
        arguments: Command = [problem.linbox, path, str(SMALL_PRIME), str(RUNS), str(BUDGET)]
        yield "LinBox", run([program, *arguments]) if program else "absent"
    if problem.pari:
        triples = [[i + 1, j + 1, entry] for (i, j), entry in a.entries.items()]
        filled = f"A = matrix({a.rows}, {a.columns}); foreach({triples}, t, A[t[1], t[2]] = t[3])"
        yield "PARI", run(timed_in_pari(filled, *problem.pari)) if shutil.which("gp") else "absent"


def main(arguments: list[str]) -> bool:
    words = [word for word in arguments if word != "--alone"]
    print(HEADER)
    agreements = [
        report(title, target, results(problem, make(), "--alone" in arguments))
        for title, target, problem, make in WORKLOADS
        if all(word in title for word in words)
    ]
    return all(agreements)


if __name__ == "__main__":
    sys.exit(0 if main(sys.argv[1:]) else 1)
