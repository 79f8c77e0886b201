"""Integer matrices of the kinds that break algorithms."""

from collections.abc import Callable
from functools import cache
from itertools import islice
from math import prod
from random import Random

from flint import fmpz, fmpz_mat

Rows = list[list[int]]

# The orders in src/base/cutoffs.rs, and how often to come near each.
CUTOFFS = {
    2: 30,
    4: 40,
    7: 30,
    10: 25,
    13: 14,
    16: 8,
    20: 8,
    24: 8,
    48: 4,
    64: 2,
    128: 1,
    300: 0.15,
}


def order(draws: Random, most: int = 400) -> int:
    near = [cutoff for cutoff in CUTOFFS if cutoff <= most]
    return draws.choices(near, [CUTOFFS[cutoff] for cutoff in near])[0] + draws.randint(-1, 1)


def entry_bits(draws: Random, n: int) -> int:
    choices = [1, 1, 2, 3, 8, 8, 11, 12, 20, 23, 24, 26, 31, 32, 52, 53, 62, 63, 64, 65, 200, 2000]
    return draws.choice([bits for bits in choices if bits * n**3 < 4e6 or bits <= 8])


@cache
def our_primes(bits: int) -> list[int]:
    """The first primes of this size that the program works modulo."""
    return list(islice((n for n in range(2**bits, 0, -1) if fmpz(n).is_prime()), 4))


def filled(n: int, m: int, entry: Callable[[int, int], int]) -> Rows:
    return [[entry(i, j) for j in range(m)] for i in range(n)]


def product(a: Rows, b: Rows) -> Rows:
    return [[int(entry) for entry in row] for row in (fmpz_mat(a) * fmpz_mat(b)).tolist()]


def mixed(draws: Random, rows: Rows, similar: bool = False) -> Rows:
    """After unimodular row operations; for a `similar` matrix, their inverses on the columns."""
    n = len(rows)
    for _ in range(draws.choice([0, n, 3 * n]) if n > 1 else 0):
        (i, j), c = draws.sample(range(n), 2), draws.choice([-1, 1])
        rows[i] = [a + c * b for a, b in zip(rows[i], rows[j], strict=True)]
        for row in rows if similar else []:
            row[j] -= c * row[i]
    return rows


def transposed(rows: Rows) -> Rows:
    return [list(column) for column in zip(*rows, strict=True)]


def with_diagonal(draws: Random, n: int, m: int, choices: list[int]) -> Rows:
    diagonal = filled(m, n, lambda i, j: draws.choice(choices) if i == j else 0)
    return mixed(draws, transposed(mixed(draws, diagonal)))


def with_jordan_blocks(draws: Random, n: int) -> Rows:
    values = sorted(draws.randint(-2, 2) for _ in range(n))
    rows = filled(n, n, lambda i, j: values[i] if i == j else draws.randint(0, 1) * (j == i + 1))
    return mixed(draws, rows, similar=True)


def laplacian(draws: Random, n: int) -> Rows:
    edges = {frozenset((draws.randrange(n), draws.randrange(n))) for _ in range(2 * n)}
    rows = filled(n, n, lambda i, j: -(i != j and frozenset((i, j)) in edges))
    return filled(n, n, lambda i, j: -sum(rows[i]) if i == j else rows[i][j])


def sparse(draws: Random, n: int, m: int) -> Rows:
    """A few entries in each row, anywhere or in a band, and some rows that depend on others."""
    if n == m and draws.random() < 0.15:
        return laplacian(draws, n)
    values = draws.choice([[1, -1], [1, -1, 2, 3], [2, -3, 4, 5, 6], [1, 2, *our_primes(24)]])
    reach = draws.choice([m, m, 4, 12])
    rows = filled(n, m, lambda i, j: draws.choice(values) if i % m == j else 0)
    for _ in range(n * draws.randint(1, 3)):
        i = draws.randrange(n)
        rows[i][(i + draws.randrange(reach)) % m] = draws.choice(values)
    for _ in range(draws.choice([0, 0, 1, 3, n // 4]) if n > 2 else 0):
        i, j, k = draws.sample(range(n), 3)
        rows[i] = [a - b for a, b in zip(rows[j], rows[k], strict=True)]
    return rows


def awkward(draws: Random, n: int, m: int, bits: int) -> Rows:
    def number(*_: int) -> int:
        return draws.randint(-(2**bits), 2**bits)

    def where(test: Callable[[int, int], bool]) -> Rows:
        return filled(n, m, lambda i, j: number() if test(i, j) else 0)

    def of_rank(rank: int) -> Rows:
        return product(filled(n, rank, number), filled(rank, m, lambda *_: draws.randint(-2, 2)))

    def congruent_to(rows: Rows) -> Rows:
        return filled(n, m, lambda i, j: rows[i][j] + unlucky * draws.randint(-1, 1))

    primes = our_primes(draws.choice([24, 24, 24, 23, 22, 21, 20]))[: draws.randint(1, 4)]
    unlucky, cut, places = prod(primes), draws.randint(0, n), draws.sample(range(n + m), n + m)
    rare = [1] * (n // 2)
    kinds: list[Callable[[], Rows]] = [
        lambda: filled(n, m, number),
        lambda: where(lambda *_: draws.random() < 0.5),
        lambda: where(lambda i, j: draws.random() < 2 / n or i == j),
        lambda: where(lambda i, j: i < cut or j >= cut),
        lambda: where(lambda i, j: i >= cut or j >= cut),
        lambda: where(lambda i, j: i + j >= n - 1),
        lambda: where(lambda i, j: abs(i - j) <= 1),
        lambda: where(lambda i, j: places[i] % m == j or i != cut and draws.random() < 0.05),
        lambda: filled(n, m, lambda *_: draws.choice([-1, 1]) * (2**bits - 1)),
        lambda: filled(n, m, lambda i, j: 2**bits - 1 - (i == j)),
        lambda: of_rank(max(1, min(n, m) - 1)),
        lambda: of_rank(draws.randint(1, min(n, m))),
        lambda: congruent_to(of_rank(max(1, min(n, m) - draws.randint(1, 2)))),
        lambda: with_diagonal(draws, n, m, [1, -1]),
        lambda: with_diagonal(draws, n, m, [*rare, 1, 2, 4, 6, 0]),
        lambda: with_diagonal(draws, n, m, [*rare, *primes, unlucky]),
    ]
    if n == m:
        kinds.append(lambda: laplacian(draws, n))
        kinds.append(lambda: with_jordan_blocks(draws, n))
        kinds.append(lambda: congruent_to(with_jordan_blocks(draws, n)))
    return draws.choice(kinds)()
