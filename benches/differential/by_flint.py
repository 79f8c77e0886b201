"""Problems that FLINT judges: matrices over ZZ, QQ and GF(p), lattices, and polynomials."""

import json
import re
from collections.abc import Callable
from dataclasses import dataclass
from math import lcm, prod
from random import Random
from typing import Any

import flint
import matrices
from flint import fmpq, fmpq_mat, fmpz_mat
from problem import UNSERVED, Judge, Problem, literal, method_option

# Both sides of each size at which the arithmetic changes.
PRIMES = [2, 2, 3, 5, 251, 65521, 2**23 + 9, 2**24 - 3, 2**24 + 43, 2**31 - 1, 2**42 - 11]
PRIMES += [2**61 - 1, 2**63 - 25, 2**63 + 29, 2**64 - 59, 2**127 - 1, 2**255 - 19, 2**256 - 189]

# FLINT's matrices share their methods, but no type.
Matrix = Any


def numbers(line: str) -> Any:
    """A printed scalar, list or matrix, with its numbers as text."""
    line = re.sub(r"^Mod\((.*), \d+\)$", r"\1", line)
    if empty := re.match(r"zeros\((\d+)", line):
        return [[]] * int(empty[1])
    return json.loads(re.sub(r"-?\d+(/\d+)?", r'"\g<0>"', line))


@dataclass(frozen=True)
class Field:
    """QQ, or GF(prime)."""

    prime: int = 0

    def matrix(self, rows: list[list[Any]]) -> Matrix:
        if not self.prime:
            return fmpq_mat([[fmpq(entry) for entry in row] for row in rows])
        residues = [[int(entry) % self.prime for entry in row] for row in rows]
        if self.prime < 2**64:
            return flint.nmod_mat(residues, self.prime)
        return flint.fmpz_mod_mat(residues, flint.fmpz_mod_ctx(self.prime))

    def read(self, line: str) -> Matrix:
        """A list becomes a column."""
        found = numbers(line)
        rows = found if isinstance(found, list) else [found]
        return self.matrix([row if isinstance(row, list) else [row] for row in rows])

    def write(self, a: Matrix) -> str:
        text = literal([[str(entry) for entry in row] for row in a.tolist()])
        return f"Mod({text}, {self.prime})" if self.prime else text

    def equal_to(self, expected: Callable[[], Matrix]) -> Judge:
        return lambda lines: bool(self.read(lines[0]) == expected())

    def column(self, entries: list[Any]) -> Matrix:
        return self.matrix([[entry] for entry in entries])


def is_zero(a: Matrix) -> bool:
    return all(entry == 0 for entry in a.entries())


def is_kernel(a: Matrix, kernel: Matrix) -> bool:
    nullity = a.ncols() - a.rank()
    if nullity == 0:
        return bool(kernel.ncols() == 0)
    return bool(kernel.ncols() == kernel.rank() == nullity and is_zero(a * kernel))


def is_adjoint(field: Field, a: Matrix, found: Matrix) -> bool:
    n, rank = a.nrows(), a.rank()
    if rank == n:
        return bool(found == a.inv() * a.det())
    if rank < n - 1 or is_zero(found):
        return rank < n - 1 and is_zero(found)
    # Both kernels fix it up to a factor, and one cofactor fixes that.
    j, i = divmod(next(k for k, entry in enumerate(found.entries()) if entry != 0), n)
    rows = a.tolist()
    rows[i] = [int(k == j) for k in range(n)]
    return is_zero(a * found) and is_zero(found * a) and field.matrix(rows).det() == found[j, i]


def is_solution_set(field: Field, a: Matrix, b: Matrix, lines: list[str]) -> bool:
    found = field.read(lines[1])
    if lines[0] == "true":
        return a * found == b and is_kernel(a, field.read(lines[2]))
    return is_zero(found.transpose() * a) and not is_zero(found.transpose() * b)


SOLUTIONS = "print(s.solvable); if s.solvable { print(s.particular); print(s.kernel) } else "
SOLUTIONS += "{ print(s.certificate) }"


def field_problem(
    draws: Random, field: Field, draw: Callable[[int, int], Matrix], is_sparse: bool = False
) -> Problem:
    squares = ["det", "det", "adj", "inv", "\\", "charpoly", "minpoly", "^"]
    builtin = draws.choice([*squares, "rank", "rref", "kernel", "solve", "mul"])
    is_costly = not field.prime and builtin not in ("det", "\\", "mul")
    n = matrices.order(draws, 48 if builtin == "minpoly" else 90 if is_costly else 400)
    m = n if builtin in squares or draws.random() < 0.3 else matrices.order(draws, max(n, 24))
    if is_sparse:
        n = draws.randint(64, 90 if is_costly or builtin == "minpoly" else 300)
        m = n if builtin in squares else draws.choice([n, n + 1, draws.randint(64, 2 * n)])
    a, option = draw(n, m), method_option(draws, builtin, max(n, m))
    width = matrices.order(draws, max(n, 8))
    right = draw(m, width) if builtin in ("mul", "\\") else draw(n, 1)
    if builtin == "solve" and draws.random() < 0.6:
        right = a * draw(m, 1)
    exponent = draws.randint(0, 4)
    coefficients = f"p = {builtin}(A{option}); [coeff(p, x, k) for k in 0:degree(p)]"
    cases: dict[str, tuple[str, Judge]] = {
        "det": ("", field.equal_to(lambda: field.column([a.det()]))),
        "adj": ("", lambda lines: is_adjoint(field, a, field.read(lines[0]))),
        "inv": ("", field.equal_to(a.inv)),
        "\\": ("A \\ B", lambda lines: bool(a * field.read(lines[0]) == right)),
        "charpoly": (coefficients, field.equal_to(lambda: field.column(a.charpoly().coeffs()))),
        "minpoly": (coefficients, field.equal_to(lambda: field.column(a.minpoly().coeffs()))),
        "^": (f"A^{exponent + 1}", field.equal_to(lambda: prod([a] * exponent, start=a))),
        "rank": ("", lambda lines: int(lines[0]) == a.rank()),
        "rref": ("", field.equal_to(lambda: a.rref()[0])),
        "kernel": ("", lambda lines: is_kernel(a, field.read(lines[0]))),
        "solve": (
            f"s = solve(A, B[:, 1]{option}); {SOLUTIONS}",
            lambda lines: is_solution_set(field, a, right, lines),
        ),
        "mul": (f"mul(A, B{option})", field.equal_to(lambda: a * right)),
    }
    call, judge = cases[builtin]
    code = f"A = {field.write(a)}; B = {field.write(right)}\n{call or f'{builtin}(A{option})'}"
    if builtin in ("inv", "\\") and a.det() == 0:
        return Problem(code, None, "singular", UNSERVED)
    return Problem(code, judge, excuses=UNSERVED)


def rational_matrix(draws: Random) -> Problem:
    has_fractions = draws.random() < 0.3

    def draw(n: int, m: int) -> Matrix:
        rows = matrices.awkward(draws, n, m, matrices.entry_bits(draws, max(n, m)))
        if not has_fractions or max(n, m) > 50:
            return fmpq_mat(rows)
        bottoms = draws.choice([[1, 2, 3, 4], [1, 1, 1, matrices.our_primes(24)[0]]])
        return fmpq_mat([[fmpq(entry, draws.choice(bottoms)) for entry in row] for row in rows])

    return field_problem(draws, Field(), draw)


def residue_matrix(draws: Random) -> Problem:
    field = Field(draws.choice(PRIMES))
    bits = draws.choice([1, field.prime.bit_length() - 1, field.prime.bit_length()])
    return field_problem(
        draws, field, lambda n, m: field.matrix(matrices.awkward(draws, n, m, bits))
    )


def sparse_matrix(draws: Random) -> Problem:
    field = Field(draws.choice([0] * len(PRIMES) + PRIMES))
    return field_problem(
        draws, field, lambda n, m: field.matrix(matrices.sparse(draws, n, m)), True
    )


def span(rows: Matrix) -> list[list[Any]]:
    return [row for row in rows.hnf().tolist() if any(row)]


def whole(line: str) -> Matrix:
    """Raises an error unless the entries are integers."""
    return fmpz_mat([[int(str(entry)) for entry in row] for row in Field().read(line).tolist()])


def is_reduced(basis: Matrix) -> bool:
    """Whether Gram and Schmidt's coefficients meet the conditions of LLL, with 99/100."""
    gram = fmpq_mat(basis * basis.transpose()).tolist()
    for i, row in enumerate(gram):
        if i and row[i] + gram[i - 1][i] ** 2 / gram[i - 1][i - 1] < gram[i - 1][i - 1] * 99 / 100:
            return False
        for j in range(i + 1, len(gram)):
            if 2 * abs(row[j]) > row[i]:
                return False
            gram[j] = [a - b * row[j] / row[i] for a, b in zip(gram[j], row, strict=True)]
    return True


def least_denominator(a: Matrix, b: Matrix) -> int:
    basis = span(a.transpose())
    if fmpz_mat([*basis, b.entries()]).rank() > len(basis):
        return 0
    rows = fmpq_mat([*basis, b.entries()]).transpose().rref()[0].tolist()
    return lcm(*(int(row[-1].q) for row in rows))


def is_integer_solution_set(a: Matrix, b: Matrix, lines: list[str]) -> bool:
    least = least_denominator(a, b)
    if lines[0] != str(least) or (lines[1] == "true") != (least == 1):
        return False
    if least != 1:
        z = Field().read(lines[2]).transpose()
        left, right = z * fmpq_mat(a), (z * fmpq_mat(b))[0, 0]
        is_whole = left.numer_denom()[1] == 1
        return bool(is_whole and right.q != 1 or is_zero(left) and right != 0)
    kernel = whole(lines[3])
    if a * whole(lines[2]) != b or not is_kernel(a, kernel):
        return False
    return kernel.ncols() == 0 or bool(fmpz_mat(span(kernel)).is_one())


def sparse_lattice(draws: Random) -> Problem:
    n = draws.randint(64, 100)
    m = draws.choice([n, n + 1, draws.randint(64, 100)])
    a = fmpz_mat(matrices.sparse(draws, n, m))
    given = f"A = {Field().write(a)}; "
    if draws.random() < 0.5:
        # FLINT's Smith form swells on a singular matrix, but not on a square triangular one.
        form = fmpz_mat(span(fmpz_mat(span(a)).transpose())).snf()
        factors = [form[k, k] for k in range(form.nrows())]
        judge = Field().equal_to(lambda: Field().column(factors))
        return Problem(given + "invariant_factors(A)", judge)
    b = a * fmpz_mat(matrices.awkward(draws, m, 1, 3))
    b[draws.randrange(n), 0] += draws.randint(0, 1)
    code = f"s = diophantine(A, {Field().write(b)}); print(s.denominator); {SOLUTIONS}"
    return Problem(given + code, lambda lines: is_integer_solution_set(a, b, lines))


def lattice(draws: Random) -> Problem:
    builtin = draws.choice(["hnf", "hnf+", "snf", "snf+", "lll", *["diophantine"] * 4])
    n = matrices.order(draws, 48 if builtin == "hnf" else 24)
    m = draws.choice([n, n + 1, matrices.order(draws, 24)])
    bits = matrices.entry_bits(draws, 3 * max(n, m))
    a = fmpz_mat(matrices.awkward(draws, n, m, bits))
    b = fmpz_mat(matrices.awkward(draws, n, 1, bits))
    if draws.random() < 0.6:
        b = a * fmpz_mat(matrices.awkward(draws, m, 1, 3))
        a *= draws.choice([1, 1, 1, 2, 6, matrices.our_primes(24)[0]])
    option = method_option(draws, builtin, max(n, m) + bits // 8)
    option += draws.choice(["", ", reduce = false"])

    def is_transformed(form: Matrix, lines: list[str]) -> bool:
        found, u, *v = map(whole, lines)
        are_units = all(abs(factor.det()) == 1 for factor in [u, *v])
        return bool(are_units and found == form == prod(v, start=u * a))

    def is_reduced_basis(lines: list[str]) -> bool:
        if a.rank() == 0:
            return lines[0].startswith("zeros(0")
        return span(whole(lines[0])) == span(a) and is_reduced(whole(lines[0]))

    cases: dict[str, tuple[str, Judge]] = {
        "hnf": ("hnf(A)", lambda lines: bool(whole(lines[0]) == a.hnf())),
        "snf": ("snf(A)", lambda lines: bool(whole(lines[0]) == a.hnf().snf())),
        "hnf+": (
            "r = hnf(A, transform = true); print(r.H); r.U",
            lambda lines: is_transformed(a.hnf(), lines),
        ),
        "snf+": (
            "r = snf(A, transform = true); print(r.S); print(r.U); r.V",
            lambda lines: is_transformed(a.hnf().snf(), lines),
        ),
        "lll": ("lll(A)", is_reduced_basis),
        "diophantine": (
            f"s = diophantine(A, B[:, 1]{option}); print(s.denominator); {SOLUTIONS}",
            lambda lines: is_integer_solution_set(a, b, lines),
        ),
    }
    call, judge = cases[builtin]
    return Problem(f"A = {Field().write(a)}; B = {Field().write(b)}\n{call}", judge)


def polynomials(draws: Random) -> Problem:
    ring = flint.fmpz_mpoly_ctx.get(("x", "y", "z"), "lex")
    used, bits = draws.randint(1, 3), draws.choice([1, 2, 8, 70])

    def draw() -> Any:
        most = draws.choice([1, 2, 3, 12 // used**2])
        powers = [[draws.randint(0, most) * (k < used) for k in range(3)] for _ in range(4)]
        terms = {tuple(power): draws.randint(-(2**bits), 2**bits) for power in powers}
        return ring.from_dict(terms) or ring.gen(0)

    def read(line: str) -> Any:
        return flint.fmpz_mpoly(line, ring)

    def are_factors(lines: list[str]) -> bool:
        ours = list(zip(map(read, lines[0][1:-1].split(", ")), json.loads(lines[1]), strict=True))
        theirs = p.factor()[1]
        is_product = prod((f**k for f, k in ours), start=read(lines[2])) == p
        return is_product and all((f, k) in theirs or (-f, k) in theirs for f, k in ours)

    def equal_to(expected: Callable[[], Any]) -> Judge:
        return lambda lines: bool(read(lines[0]) == expected())

    common = draw()
    p, q = common ** draws.randint(1, 2) * draw() * (ring.gen(0) + 1), common * draw()
    small = draw() + ring.gen(0) ** 2
    cases: list[tuple[str, Judge]] = [
        ("gcd(p, q)", lambda lines: read(lines[0]) in (p.gcd(q), -p.gcd(q))),
        ("lcm(p, q)", lambda lines: read(lines[0]) * p.gcd(q) in (p * q, -p * q)),
        ("p * q^2", equal_to(lambda: p * q**2)),
        ("f = factor(p); print(f.factors); print(f.powers); f.unit", are_factors),
        (f"resultant(q, {small}, x)", equal_to(lambda: q.resultant(small, "x"))),
        ("diff(p, y)", equal_to(lambda: p.derivative("y"))),
        (f"subs(q, y = {small})", equal_to(lambda: q.compose(ring.gen(0), small, ring.gen(2)))),
        ("degree(p)", lambda lines: int(lines[0]) == p.total_degree()),
        ("numerator(p/q)", lambda lines: read(lines[0]) * p.gcd(q) in (p, -p)),
    ]
    call, judge = draws.choice(cases)
    return Problem(f"p = {p}; q = {q}\n{call}", judge)
