"""Holds "auto" against FLINT over many sizes and kinds of integer matrix.

    cargo build --release && python benches/sweep.py [WORDS IN A TITLE]

Each cell is FLINT's time over cofactor's. Those below 0.5 are starred.
"""

import random
import sys
from collections.abc import Callable, Iterator

from systems import Result, runs
from workloads import ADJOINT, CHARPOLY, DET, PRODUCT, SOLVE, Problem, Rows, Workload

RANK = Problem(("rank(A)", "[r]"), ("A.rank()", "[r]"))
PROBLEMS = {
    "det": DET,
    "\\": SOLVE,
    "adj": ADJOINT,
    "charpoly": CHARPOLY,
    "*": PRODUCT,
    "rank": RANK,
}
# Sizes stop where FLINT would take more than a few seconds.
BITS = {
    4: (1, 64, 1000, 10000),
    10: (1, 64, 1000, 10000),
    30: (1, 64, 1000),
    100: (1, 64),
    300: (1,),
}


def entrywise(entry: Callable[[Rows, int, int], int]) -> Callable[[Rows], Rows]:
    return lambda a: [[entry(a, i, j) for j in range(len(a))] for i in range(len(a))]


def unimodular(a: Rows) -> Rows:
    n, draws = len(a), random.Random(1)
    rows = [[int(i == j) for j in range(n)] for i in range(n)]
    for _ in range(8 * n):
        i, j = draws.sample(range(n), 2)
        sign = draws.choice((-1, 1))
        rows[i] = [x + sign * y for x, y in zip(rows[i], rows[j], strict=True)]
    return rows


def laplacian(a: Rows) -> Rows:
    """Of a sparse connected graph, with one vertex left out."""
    links = entrywise(
        lambda a, i, j: int(i != j and (a[min(i, j)][max(i, j)] > 240 or abs(i - j) == 1))
    )(a)
    return entrywise(lambda b, i, j: sum(b[i]) + (i == 0) if i == j else -b[i][j])(links)


KINDS: dict[str, Callable[[Rows], Rows]] = {
    "singular": lambda a: [*a[:-1], [x + y for x, y in zip(a[0], a[1], strict=True)]],
    "unimodular": unimodular,
    "Laplacian": laplacian,
    "block triangular": entrywise(lambda a, i, j: a[i][j] * (i // 10 <= j // 10)),
    "very sparse": entrywise(lambda a, i, j: a[i][j] * (a[j][i] > 250) + 300 * (i == j)),
}


def rows() -> Iterator[tuple[str, int, int, int, Callable[[Rows], Rows]]]:
    for n, sizes in BITS.items():
        for bits in sizes:
            yield f"n = {n}, {bits} bit{'s' * (bits > 1)}", n, bits, 0, lambda a: a
    for kind, shaped in KINDS.items():
        yield f"n = 150, {kind}", 150, 8, 0, shaped
    yield "n = 30, Vandermonde", 30, 8, 0, entrywise(lambda a, i, j: int((i + 1) ** j))
    yield "n = 500, GF(2)", 500, 1, 2, lambda a: a


def ratio(load: Workload) -> str:
    ours, theirs = (found for _, found in runs(load, {"cofactor", "FLINT"}))
    if not isinstance(ours, Result) or not isinstance(theirs, Result):
        return "" if ours == theirs else "failed"
    if ours.answer != theirs.answer:
        return "DISAGREES"
    found = theirs.seconds / ours.seconds
    return f"{found:.1f}" + "*" * (found < 0.5)


if __name__ == "__main__":
    sys.set_int_max_str_digits(0)
    print("| Matrix |", " | ".join(f"`{name}`" for name in PROBLEMS), "|\n|" + "---|" * 7)
    for title, n, bits, modulus, shaped in rows():
        if all(word in title for word in sys.argv[1:]):
            loads = (
                Workload(title, 0.5, p, (n, n), bits, modulus, shaped=shaped)
                for p in PROBLEMS.values()
            )
            print("|", title, "|", " | ".join(map(ratio, loads)), "|", flush=True)
