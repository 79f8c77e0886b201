"""Problems with a structure, as each system is asked them.

Each function takes a size and a source of random numbers. A system's text has three parts: what
is given, the work that is timed, and the list that is made of its value r.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from random import Random

from systems import PRIME
from workloads import Rows

Text = tuple[str, str, str]


@dataclass(frozen=True)
class Problem:
    cofactor: Text
    flint: Text | None = None
    pari: Text | None = None
    singular: Text | None = None
    # A program in structured_peer.cpp.
    native: str = ""
    # A matrix that comes in a file, whose name stands for FILE.
    matrix: Rows | None = None


def drawn(draws: Random, n: int, bits: int) -> Rows:
    return [[draws.randint(-(2**bits), 2**bits) for _ in range(n)] for _ in range(n)]


def table(n: int, entry: Callable[[int, int], object]) -> list[list[object]]:
    return [[entry(i, j) for j in range(n)] for i in range(n)]


def literal(rows: Sequence[Sequence[object]]) -> str:
    """Both cofactor and PARI read this."""
    return "[" + "; ".join(", ".join(map(str, row)) for row in rows) + "]"


def conjugated(draws: Random, rows: Rows) -> Rows:
    """A similar matrix of integers, by three transvections for each row."""
    for _ in range(3 * len(rows)):
        i, j = draws.sample(range(len(rows)), 2)
        sign = draws.choice((-1, 1))
        rows[i] = [x + sign * y for x, y in zip(rows[i], rows[j], strict=True)]
        for row in rows:
            row[j] -= sign * row[i]
    return rows


def equal_blocks(draws: Random, n: int) -> Rows:
    m = n // 3
    block = drawn(draws, m, 4)
    lines = range(3 * m)
    rows = [[block[i % m][j % m] * (i // m == j // m) for j in lines] for i in lines]
    return conjugated(draws, rows)


def lattice(rows: Rows) -> Problem:
    """A reduced basis is not unique, so the volume is compared."""
    return Problem(
        (f"A = {rows}", "lll(A)", "[det(r * r')]"),
        flint=(f"A = flint.fmpz_mat({rows})", "A.lll()", "[(r * r.transpose()).det()]"),
        native="fplll",
        matrix=rows,
    )


def knapsack(n: int, draws: Random) -> Problem:
    return lattice(
        [[draws.getrandbits(20 * n), *(int(i == j) for j in range(n))] for i in range(n)]
    )


def q_ary(n: int, draws: Random) -> Problem:
    q = 2**20 + 7

    def entry(i: int, j: int) -> int:
        if i >= n // 2:
            return q * (i == j)
        return draws.randrange(q) if j >= n // 2 else int(i == j)

    return lattice([[entry(i, j) for j in range(n)] for i in range(n)])


def minimal_polynomial(n: int, draws: Random) -> Problem:
    rows = equal_blocks(draws, n)
    return Problem(
        (f"A = {rows}", "minpoly(A)", "[subs(r, x = 3)]"),
        flint=(f"A = flint.fmpz_mat({rows})", "A.minpoly()", "[r(3)]"),
    )


def frobenius(rows: Rows) -> Problem:
    given = f"A = {literal(rows)}"
    return Problem(
        (given, "frobenius(A)", "[sum(r.form), rank(A * r.P - r.P * r.form)]"),
        pari=(given, "matfrobenius(A, 2)", "[vecsum(concat(Vec(r[1]))), 0]"),
    )


def frobenius_of_blocks(n: int, draws: Random) -> Problem:
    return frobenius(equal_blocks(draws, n))


def frobenius_of_identity(n: int, _: Random) -> Problem:
    return frobenius([[int(i == j) for j in range(n)] for i in range(n)])


def smith_of_polynomials(given: str, work: str) -> Problem:
    return Problem(
        (given, f"snf({work.replace('I', 'eye(nrows(A))')})", "subs(diag(r), x = 3)"),
        pari=(given, f"matsnf({work.replace('I', 'matid(#A)')}, 2)", "subst(Vecrev(r), x, 3)"),
    )


def smith_of_pencil(n: int, draws: Random) -> Problem:
    return smith_of_polynomials(f"A = {literal(drawn(draws, n, 4))}", "x * I - A")


def polynomial_matrix(draws: Random, n: int, degree: int, bits: int) -> str:
    return " + ".join(f"x^{k} * {literal(drawn(draws, n, bits))}" for k in range(degree + 1))


def smith_of_quadratics(n: int, draws: Random) -> Problem:
    return smith_of_polynomials(f"A = {polynomial_matrix(draws, n, 2, 4)}", "A")


def smith_with_many_factors(n: int, draws: Random) -> Problem:
    diagonal = [[6 ** (1 + 4 * i // n) * (i == j) for j in range(n)] for i in range(n)]
    given = f"{literal(drawn(draws, n, 2))} * {literal(diagonal)} * {literal(drawn(draws, n, 2))}"
    in_python = given.replace("[", "flint.fmpz_mat([[").replace("]", "]])").replace(";", "], [")
    return Problem(
        (f"A = {given}", "snf(A)", "diag(r)"),
        flint=(f"A = {in_python}", "A.snf()", f"[r[i, i] for i in range({n})]"),
        pari=(f"A = {given}", "matsnf(A)", "Vecrev(r)"),
    )


def polynomial_rank(n: int, draws: Random) -> Problem:
    given = f"A = {polynomial_matrix(draws, n, 3, 8)}"
    return Problem((given, "rank(A)", "[r]"), pari=(given, "matrank(subst(A, x, 1009))", "[r]"))


def symbolic_determinant(rows: list[list[object]], names: list[str]) -> Problem:
    point = list(zip(names, range(2, len(names) + 2), strict=True))
    entries = ", ".join(str(entry) for row in rows for entry in row)
    n = len(rows)
    return Problem(
        (
            f"A = {literal(rows)}",
            "det(A)",
            f"[subs(r, {', '.join(f'{name} = {value}' for name, value in point)})]",
        ),
        singular=(
            f"ring R = 0, ({', '.join(names)}), dp; matrix A[{n}][{n}] = {entries}",
            "det(A)",
            f"subst(r, {', '.join(f'{name}, {value}' for name, value in point)})",
        ),
    )


def toeplitz(n: int, _: Random) -> Problem:
    names = [f"t{k}" for k in range(n)]
    return symbolic_determinant(table(n, lambda i, j: names[abs(i - j)]), names)


def scattered_names(n: int, draws: Random) -> Problem:
    names = ["v", "w", "x", "y", "z"]
    rows = table(n, lambda i, j: 0)
    for i, row in enumerate(rows):
        others = draws.sample([j for j in range(n) if j != i], 3)
        for j in [i, *others]:
            row[j] = draws.choice(names)
    return symbolic_determinant(rows, names)


def cyclic_diagonals(n: int, draws: Random) -> Problem:
    names = ["v", "w", "x", "y", "z"]
    rows = table(n, lambda i, j: draws.choice(names) if (j - i) % n in (0, 1, 3, 7) else 0)
    return symbolic_determinant(rows, names)


def eigenvectors(n: int, draws: Random) -> Problem:
    given = f"A = {literal(drawn(draws, n, 4))}"
    kernels = "[matker(A - Mod(x, f)) | f <- factor(charpoly(A))[, 1]]"
    return Problem(
        (given, "eigenvectors(A)", "[len(r)]"),
        pari=(given, kernels, "[vecsum([poldegree(f) | f <- factor(charpoly(A))[, 1]])]"),
    )


def tridiagonal_charpoly(n: int, draws: Random) -> Problem:
    rows = [
        [entry * (abs(i - j) <= 1) for j, entry in enumerate(row)]
        for i, row in enumerate(drawn(draws, n, 8))
    ]
    return Problem(
        (f"A = {rows}", "charpoly(A)", "[subs(r, x = 3)]"),
        flint=(f"A = flint.fmpz_mat({rows})", "A.charpoly()", "[r(3)]"),
    )


def polynomial_product(n: int, _: Random) -> Problem:
    given = f"f = (x + 1)^{n}"
    return Problem(
        (given, "f * (f + 1)", "[subs(r, x = 3)]"),
        flint=(f"f = flint.fmpz_poly([1, 1]) ** {n}", "f * (f + 1)", "[r(3)]"),
        pari=(given, "f * (f + 1)", "[subst(r, x, 3)]"),
    )


SUM_OF_FACTORS = "[sum([subs(g, x = 3) for g in r.factors])]"


def cyclotomic_factors(n: int, _: Random) -> Problem:
    given = f"f = x^{n} - 1"
    in_flint = f"f = flint.fmpz_poly([0, 1]) ** {n} - 1"
    return Problem(
        (given, "factor(f)", SUM_OF_FACTORS),
        flint=(in_flint, "f.factor()", "[sum(g(3) for g, _ in r[1])]"),
        pari=(given, "factor(f)", "[vecsum(subst(r[, 1], x, 3))]"),
    )


def modular_factors(n: int, _: Random) -> Problem:
    given = f"f = Mod(1, {PRIME}) * (x^{n} + x + 1)"
    in_flint = f"x = flint.nmod_poly([0, 1], {PRIME}); f = x**{n} + x + 1"
    return Problem(
        (given, "factor(f)", SUM_OF_FACTORS),
        flint=(in_flint, "f.factor()", "[sum(g(3) for g, _ in r[1])]"),
        pari=(given, "factor(f)", "[vecsum(subst(r[, 1], x, 3))]"),
    )


NAMES = [f"x{k}" for k in range(8)]
IN_FLINT = f"{', '.join(NAMES)} = flint.fmpz_mpoly_ctx.get({tuple(NAMES)}).gens(); "
SQUARE_AT_POINT = f"subs(g, {', '.join(f'{name} = {k + 2}' for k, name in enumerate(NAMES))})^2"


def sparse_polynomials(draws: Random, terms: int) -> str:
    def term() -> str:
        powers = (f"{name}^{draws.randint(1, 4)}" for name in draws.sample(NAMES, 4))
        return f"{draws.randint(1, 99)}*{'*'.join(powers)}"

    return "; ".join(f"{name} = 1 + {' + '.join(term() for _ in range(terms))}" for name in "abc")


def sparse_gcd(terms: int, draws: Random) -> Problem:
    given = sparse_polynomials(draws, terms) + "; u = a * b; v = a * c"
    return Problem(
        (given, "gcd(u, v)", f"[{SQUARE_AT_POINT} for g in [r]]"),
        flint=(IN_FLINT + given.replace("^", "**"), "u.gcd(v)", "[r(*range(2, 10)) ** 2]"),
    )


def sparse_factors(terms: int, draws: Random) -> Problem:
    given = sparse_polynomials(draws, terms) + "; f = a * b * c"
    squares = "[sum(g(*range(2, 10)) ** 2 for g, _ in r[1])]"
    return Problem(
        (given, "factor(f)", f"[sum([{SQUARE_AT_POINT} for g in r.factors])]"),
        flint=(IN_FLINT + given.replace("^", "**"), "f.factor()", squares),
    )


def fermat_factors(n: int, _: Random) -> Problem:
    given = f"n = 2^{n} + 1"
    return Problem((given, "factor(n)", "r.factors"), pari=(given, "factor(n)", "r[, 1]"))


def binary_rank(n: int, draws: Random) -> Problem:
    rows = [list(map(int, f"{draws.getrandbits(n):0{n}b}")) for _ in range(n)]
    return Problem(("A = Mod(read(FILE), 2)", "rank(A)", "[r]"), native="m4ri", matrix=rows)


def determinant_over_bytes(n: int, draws: Random) -> Problem:
    planes = [literal(table(n, lambda i, j: draws.getrandbits(1))) for _ in range(8)]
    given = "A = " + " + ".join(f"g^{k} * {plane}" for k, plane in enumerate(planes))
    modulus = "a^8 + a^4 + a^3 + a^2 + 1"
    return Problem(
        (f"g = GF(256, {modulus}).generator; {given}", "det(A)", "[subs(lift(r), a = 2)]"),
        pari=(f"g = ffgen(Mod(1, 2) * ({modulus})); {given}", "matdet(A)", "[subst(r.pol, a, 2)]"),
    )


def determinant_modulo_long_prime(n: int, draws: Random) -> Problem:
    p = 2**255 - 19
    rows = [[draws.randrange(p) for _ in range(n)] for _ in range(n)]
    in_flint = f"A = flint.fmpz_mod_mat({rows}, flint.fmpz_mod_ctx({p}))"
    return Problem(
        (f"A = Mod({rows}, {p})", "det(A)", "[lift(r)]"), flint=(in_flint, "A.det()", "[int(r)]")
    )


def hilbert_inverse(n: int, _: Random) -> Problem:
    return Problem(
        (f"A = hilbert({n})", "inv(A)", "r[1, :]"),
        flint=(f"A = flint.fmpq_mat.hilbert({n}, {n})", "A.inv()", "r.tolist()[0]"),
        pari=(f"A = mathilbert({n})", "A^-1", "r[1,]"),
    )


def small_determinants(n: int, _: Random) -> Problem:
    determinant = "det([k, 2, 3, 4; 5, k, 7, 8; 9, 1, k, 3; 4, 5, 6, k])"
    loop = f"fn total() {{ s = 0; for k in 1:{n} {{ s = s + {determinant} }}; return s }}"
    return Problem((loop, "total()", "[r]"), pari=("", f"sum(k = 1, {n}, mat{determinant})", "[r]"))


def fibonacci_matrix(n: int, _: Random) -> Problem:
    given = "A = [1, 1; 1, 0]"
    return Problem(
        (given, f"A^{n}", "r[1, :]"),
        flint=(
            "A = flint.fmpz_mat([[1, 1], [1, 0]])",
            f"A**{n}",
            f"[e % {PRIME} for e in r.tolist()[0]]",
        ),
        pari=(given, f"A^{n}", "r[1,]"),
    )


def long_entries(n: int, draws: Random) -> Problem:
    rows = drawn(draws, n, 50_000)
    return Problem(
        (f"A = {rows}", "A * A", "r[1, :]"),
        flint=(f"A = flint.fmpz_mat({rows})", "A * A", "r.tolist()[0]"),
    )


def long_gcd(n: int, _: Random) -> Problem:
    given = f"c = 7^{n // 4} + 2; a = (3^{n} + 1) * c; b = (5^{2 * n // 3} + 4) * c"
    in_flint = given.replace("7^", "flint.fmpz(7)**").replace("3^", "flint.fmpz(3)**")
    return Problem(
        (given, "gcd(a, b)", "[r]"),
        flint=(in_flint.replace("5^", "flint.fmpz(5)**"), "a.gcd(b)", f"[r % {PRIME}]"),
        pari=(given, "gcd(a, b)", "[r]"),
    )


def long_decimal(n: int, _: Random) -> Problem:
    return Problem(
        (f"a = 3^{n}", "latex(a)", "[len(r.text)]"),
        flint=(f"a = flint.fmpz(3) ** {n}", "str(a)", "[len(r)]"),
        pari=(f"a = 3^{n}", "Str(a)", "[#r]"),
    )
