"""Times seven problems over every kind of ring beside PARI and FLINT, and compares the answers.

    cargo build --release && python benches/grid.py [--scale=2] [WORDS IN A RING'S TITLE]

`--scale` multiplies each order. A cell is the faster peer's time over cofactor's. Where no peer
answers in time, it is a lower bound. `compare.py` says how to install the peers.
"""

import importlib.util
import shutil
import sys
from dataclasses import dataclass
from random import Random
from statistics import geometric_mean

from grid_rings import RINGS, Dialect, Ring
from systems import (
    PRIME,
    Command,
    Result,
    measure,
    script,
    timed_in_cofactor,
    timed_in_flint,
    timed_in_pari,
)

# A system stops repeating its work after the budget, and is given up after the limit.
BUDGET, LIMIT = 0.2, 6
Rows = list[list[str]]


@dataclass(frozen=True)
class Problem:
    """Each pair is the work on A, b, the wide W or its square L, and an element of its value r."""

    title: str
    cofactor: tuple[str, str]
    pari: tuple[str, str]
    flint: str
    # The element is a rank, which needs a domain, and is compared as it is.
    is_count: bool = False


PROBLEMS = [
    Problem("`*`", ("A * A", "r[2, 1]"), ("A * A", "r[2, 1]"), "A * A"),
    Problem("`det`", ("det(A)", "r"), ("matdet(A)", "r"), "A.det()"),
    Problem("`\\`", ("A \\ b", "r[2, 1]"), ("matsolve(A, b)", "r[2, 1]"), "A.solve(b)"),
    Problem("`inv`", ("inv(A)", "r[2, 1]"), ("1 / A", "r[2, 1]"), "A.inv()"),
    Problem("`rank`", ("rank(L)", "r"), ("matrank(L)", "r"), "L.rank()", True),
    Problem("`kernel`", ("kernel(W)", "ncols(r)"), ("matker(W)", "#r"), "W.rref()", True),
    Problem(
        "`charpoly`",
        ("charpoly(A)", "coeff(r, x, 2)"),
        ("charpoly(A)", "polcoef(r, 2, x)"),
        "A.charpoly()",
    ),
]


def draw(ring: Ring, order: int) -> dict[str, Rows]:
    draws = Random(ring.title)
    shapes = {"A": (order, order), "W": (2 * order // 3, order), "b": (order, 1)}
    matrices = {
        name: [[ring.entry(draws) for _ in range(columns)] for _ in range(rows)]
        for name, (rows, columns) in shapes.items()
    }
    if ring.title == "GF(2)":
        matrices["A"] = invertible_bits(order, draws)
    return matrices


def invertible_bits(order: int, draws: Random) -> Rows:
    """Most random matrices over GF(2) are singular, so this one is made by row operations."""
    rows = [1 << k for k in range(order)]
    for _ in range(30 * order):
        target, source = draws.sample(range(order), 2)
        rows[target] ^= rows[source]
    return [list(f"{row:0{order}b}") for row in rows]


def definitions(matrices: dict[str, Rows], work: str, dialect: Dialect, transpose: str) -> str:
    def literal(name: str) -> str:
        return dialect.matrix.format("[" + ";".join(map(",".join, matrices[name])) + "]")

    if "L" in work or "W" in work:
        return f"W = {literal('W')}; L = {transpose.format('W')} * W"
    return f"A = {literal('A')}; b = {literal('b')}"


def ours(ring: Ring, problem: Problem, matrices: dict[str, Rows]) -> Command:
    work, element = problem.cofactor
    answer = element if problem.is_count else ring.cofactor.fingerprint.format(element)
    given = definitions(matrices, work, ring.cofactor, "transpose({})")
    return timed_in_cofactor(given, work, f"[{answer}]", PRIME, BUDGET)


def pari(ring: Ring, problem: Problem, matrices: dict[str, Rows]) -> Command:
    work, element = problem.pari
    answer = element if problem.is_count else ring.pari.fingerprint.format(element)
    given = "[x, y, z, a]; " + definitions(matrices, work, ring.pari, "{}~")
    return timed_in_pari(given, work, f"[{answer}]", BUDGET)


def flint(ring: Ring, problem: Problem, matrices: dict[str, Rows]) -> Command:
    data = script("grid.json", str(list(matrices.values())).replace("'", '"'))
    given = f"A, W, b = map({ring.flint}, json.load(open({str(data)!r})))"
    given += "; L = W.transpose() * W"
    return timed_in_flint(given, problem.flint, "[]", BUDGET)


def cell(ring: Ring, problem: Problem, matrices: dict[str, Rows]) -> tuple[float, str]:
    """The ratio, which is 0 for a failure, and its text."""
    found = measure(ours(ring, problem, matrices), PRIME, 10 * LIMIT)
    if not found:
        return 0, "failed"
    peers: list[Result | None] = [measure(pari(ring, problem, matrices), PRIME, LIMIT)]
    if peers[0] and peers[0].answer != found.answer:
        return 0, "PARI disagrees"
    if ring.flint:
        peers.append(measure(flint(ring, problem, matrices), PRIME, LIMIT))
    times = [peer.seconds for peer in peers if peer]
    # A peer that was given up may have spent some of its time in reading.
    ratio = min(times, default=LIMIT / 2) / found.seconds
    digits = f"{ratio:.0f}" if ratio >= 9.95 else f"{ratio:.1f}"
    return ratio, digits if times else f">{digits}"


def main(arguments: list[str]) -> bool:
    if not shutil.which("gp") or not importlib.util.find_spec("flint"):
        sys.exit("the grid needs PARI/GP and python-flint")
    sys.set_int_max_str_digits(0)
    words = [word for word in arguments if not word.startswith("--")]
    scales = [float(word.split("=")[1]) for word in arguments if word.startswith("--scale=")]
    print("| Ring | Order |", " | ".join(problem.title for problem in PROBLEMS), "|")
    print("|" + "---|" * (len(PROBLEMS) + 2))
    ratios = []
    for ring in (ring for ring in RINGS if all(word in ring.title for word in words)):
        order = max(3, round(ring.order * (scales[0] if scales else 1)))
        matrices = draw(ring, order)
        texts = []
        for problem in PROBLEMS:
            if problem.is_count and not ring.is_domain:
                texts.append("")
                continue
            ratio, text = cell(ring, problem, matrices)
            ratios.append(ratio)
            texts.append(text)
        print(f"| {ring.title} | {order} |", " | ".join(texts), "|", flush=True)
    if not ratios or min(ratios) == 0:
        return False
    wins = sum(ratio >= 1 for ratio in ratios)
    print(f"\n{wins} of {len(ratios)} cells reach 1; geometric mean {geometric_mean(ratios):.1f}")
    return True


if __name__ == "__main__":
    sys.exit(0 if main(sys.argv[1:]) else 1)
