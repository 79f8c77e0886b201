"""Problems that are large enough for the fast paths: long integers, long and sparse polynomials,
lattices, and matrices with repeated blocks. FLINT judges them, and PARI the Smith forms."""

import json
from collections.abc import Callable
from math import prod
from random import Random
from typing import Any

import flint
import matrices
from by_flint import PRIMES, Field, is_reduced, span, whole
from by_pari import holds
from flint import fmpq_poly, fmpz, fmpz_mat, fmpz_poly
from problem import Judge, Problem

Rows = list[list[int]]


def size(draws: Random, least: int, most: int) -> int:
    """Each scale is as likely as any other."""
    return round(least * float((most / least) ** draws.random()))


def long_integer(draws: Random, bits: int) -> Any:
    """Random bits, or long runs of equal ones, which make carries go far."""
    n = draws.getrandbits(bits) | 1
    if draws.random() < 0.3:
        n = sum(draws.choice([-1, 1]) << draws.randrange(bits) for _ in range(4)) + (8 << bits)
    return fmpz(n)


def long_integers(draws: Random) -> Problem:
    a, b, c = (long_integer(draws, size(draws, 2000, 400_000)) for _ in range(3))
    cases: list[tuple[str, Callable[[], Any]]] = [
        ("a * b - c^2", lambda: a * b - c**2),
        ("(a * c + b) // b", lambda: (a * c + b) // b),
        ("(a * c - 1) % c + a % b", lambda: c - 1 + a % b),
        ("gcd(a * c, b * c)", lambda: c * a.gcd(b)),
        ("numerator(a / b)", lambda: a // a.gcd(b)),
        ("r = bezout(a, b); r.coefficients * [a, b]", lambda: a.gcd(b)),
        ("det([a, -b; c, a]^3)", lambda: (a * a + b * c) ** 3),
    ]
    call, expected = draws.choice(cases)
    return Problem(f"a = {a}; b = {b}; c = {c}\n{call}", lambda lines: fmpz(lines[0]) == expected())


def written(coefficients: list[Any]) -> str:
    return " + ".join(f"({c})*x^{k}" for k, c in enumerate(coefficients))


COEFFICIENTS = "listed(f) = lift([coeff(f, k) for k in 0:degree(f)])"


def long_polynomials(draws: Random) -> Problem:
    prime = draws.choice([0, 0, *draws.sample(PRIMES, 3)])
    ring: Any = flint.fmpz_mod_poly_ctx(prime) if prime else fmpz_poly
    bits = 130 if prime else draws.choice([1, 8, 62, 64, 300])
    call = draws.choice(["f * g", "f * g * h / g", "gcd(f * h, g * h)", "factor"])
    most = 300 if call != "factor" else 120 if 0 < prime < 2**63 else 25

    def draw() -> Any:
        lower = [draws.randint(-(2**bits), 2**bits) for _ in range(size(draws, 3, most))]
        return ring([c * (draws.random() < 0.9) for c in lower] + [1])

    def read(line: str) -> list[Any]:
        return [ring(coefficients) for coefficients in json.loads(line)]

    def are_factors(lines: list[str]) -> bool:
        ours = list(zip(read("[" + ",".join(lines[1:]) + "]"), json.loads(lines[0]), strict=True))
        theirs = (f * g * h * h).factor()[1]
        return len(ours) == len(theirs) and all(pair in theirs for pair in ours)

    f, g, h = draw(), draw(), draw()
    if not prime and draws.random() < 0.3:
        f = ring([draws.choice([-1, 1])] + [0] * size(draws, 1, 60) + [1])
    one = f"Mod(1, {prime})" if prime else "1"
    given = "; ".join(
        f"{name} = {one} * ({written(p.coeffs())})"
        for name, p in zip("fgh", (f, g, h), strict=True)
    )
    if call == "factor":
        shown = "r = factor(f * g * h^2); print(r.powers); for p in r.factors { print(listed(p)) }"
        return Problem(f"{COEFFICIENTS}\n{given}\n{shown}", are_factors)
    expected = f * g if call == "f * g" else f * h if "/" in call else h * f.gcd(g)
    return Problem(
        f"{COEFFICIENTS}\n{given}\nlisted({call})",
        lambda lines: bool(ring(json.loads(lines[0])) == expected),
    )


def sparse_polynomials(draws: Random) -> Problem:
    names = tuple("abcdefghij"[: draws.randint(3, 10)])
    ring = flint.fmpz_mpoly_ctx.get(names, "lex")
    bits = draws.choice([1, 8, 100])

    def draw() -> Any:
        def powers() -> tuple[int, ...]:
            return tuple(draws.randint(1, 4) * (draws.random() < 0.4) for _ in names)

        terms = {powers(): draws.randint(-(2**bits), 2**bits) for _ in range(draws.randint(2, 7))}
        return ring.from_dict(terms) or ring.gen(0)

    def read(line: str) -> Any:
        return flint.fmpz_mpoly(line, ring)

    def are_factors(lines: list[str]) -> bool:
        factors = [read(line) for line in lines[2:]]
        ours = list(zip(factors, json.loads(lines[1]), strict=True))
        is_product = prod((f**k for f, k in ours), start=read(lines[0])) == p * q * r
        return is_product and all([k for _, k in f.factor()[1]] == [1] for f in factors)

    p, q, r = draw() + ring.gen(1) ** 5, draw(), draw()
    shown = "s = factor(p * q * r); print(s.unit); print(s.powers); for t in s.factors { print(t) }"
    cases: list[tuple[str, Judge]] = [
        ("gcd(p * q, p * r)", lambda lines: read(lines[0]) in (p * q.gcd(r), -p * q.gcd(r))),
        ("p^2 * q^2 * r / (p * q)", lambda lines: bool(read(lines[0]) == p * q * r)),
        (shown, are_factors),
    ]
    call, judge = draws.choice(cases)
    return Problem(f"p = {p}; q = {q}; r = {r}\n{call}", judge)


def lattice_basis(draws: Random) -> Rows:
    n, bits = size(draws, 4, 40), size(draws, 4, 1500)
    q, half = draws.getrandbits(bits) + 2, draws.randrange(n)
    lengths = [draws.randrange(bits) for _ in range(n + 1)]

    def q_ary(i: int, j: int) -> int:
        return q * (i == j) if i >= half else draws.randrange(q) if j >= half else int(i == j)

    kinds: list[Callable[[int, int], int]] = [
        lambda i, j: draws.getrandbits(bits) if j == n else int(i == j),
        lambda i, j: q_ary(i, j) * (j < n),
        lambda i, j: draws.getrandbits(bits),
        lambda i, j: draws.getrandbits(lengths[i] + 1),
        lambda i, j: (
            draws.getrandbits(lengths[j] // 4 + 1) * (j < i) + (i == j) * 2 ** (lengths[j] // 4)
        ),
        lambda i, j: int(i == j),
    ]
    return matrices.mixed(draws, matrices.filled(n, n + 1, draws.choice(kinds)))


def long_lattice(draws: Random) -> Problem:
    a = fmpz_mat(lattice_basis(draws))

    def is_basis(lines: list[str]) -> bool:
        found = whole(lines[0])
        return span(found) == span(a) and is_reduced(found)

    return Problem(f"lll({a.tolist()})", is_basis)


def with_chain(draws: Random, n: int) -> tuple[Rows, list[Any]]:
    """A matrix of about this order, and the polynomials of its Frobenius form."""
    chain = [fmpz_poly([draws.randint(-3, 3), 1])]
    while sum(f.degree() for f in chain) < n:
        degree = draws.choice([0, 0, 0, 1, 2, 5])
        chain.append(chain[-1] * fmpz_poly([draws.randint(-3, 3) for _ in range(degree)] + [1]))
    return matrices.mixed(draws, companions(chain), similar=True), chain


def companions(chain: list[Any]) -> Rows:
    n = sum(f.degree() for f in chain)
    rows, start = [[0] * n for _ in range(n)], 0
    for f in chain:
        for k in range(f.degree()):
            rows[start + k][start + f.degree() - 1] = -int(f[k])
            if k:
                rows[start + k][start + k - 1] = 1
        start += f.degree()
    return rows


def repeated_blocks(draws: Random) -> Problem:
    rows, chain = with_chain(draws, size(draws, 6, 50))
    a = Field().matrix(rows)

    def is_form(lines: list[str]) -> bool:
        form, p = (Field().read(line) for line in lines)
        return bool(
            form == Field().matrix(companions(chain)) and a * p == p * form and p.det() != 0
        )

    def are(expected: list[Any]) -> Judge:
        return lambda lines: [fmpq_poly(Field().read(line).entries()) for line in lines] == expected

    nontrivial = "for f in invariant_factors(x*I - A) { if f != 1 { print(listed(f)) } }"
    cases: list[tuple[str, Judge]] = [
        ("r = frobenius(A); print(r.form); r.P", is_form),
        ("listed(minpoly(A / 6))", are([(a / 6).minpoly()])),
        ("listed(charpoly(A))", are([prod(chain)])),
        (nontrivial, are(chain)),
    ]
    call, judge = draws.choice(cases)
    return Problem(f"{COEFFICIENTS}\nA = {rows}\n{call}", judge)


def banded_charpoly(draws: Random) -> Problem:
    n, bits = size(draws, 8, 250), draws.choice([1, 8, 40])
    below, above = draws.choice([1, 1, 2, n]), draws.randint(0, 4)
    rows = matrices.filled(
        n, n, lambda i, j: draws.randint(-(2**bits), 2**bits) * (-above <= i - j <= below)
    )
    expected = fmpz_mat(rows).charpoly
    return Problem(
        f"{COEFFICIENTS}\nlisted(charpoly({rows}))",
        lambda lines: bool(fmpz_poly(json.loads(lines[0])) == expected()),
    )


def polynomial_smith_form(draws: Random) -> Problem:
    n = draws.randint(4, 6)

    def literal(entry: Callable[[int, int], object]) -> str:
        rows = (", ".join(str(entry(i, j)) for j in range(n)) for i in range(n))
        return "[" + "; ".join(rows) + "]"

    def triangle(sign: int) -> str:
        def entry(i: int, j: int) -> object:
            is_used = sign * (i - j) > 0 and draws.random() < 0.5
            return draws.choice(["1", "-2", "x", "x - 1"]) if is_used else int(i == j)

        return literal(entry)

    factors = ["1", "1", "x", "x^2", "2*x - 1", "x^2 + 1", "x*(x + 1)", "(x + 1)^2"]
    diagonal = literal(lambda i, j: draws.choice(factors) if i == j else 0)
    a = f"{triangle(1)} * {diagonal} * {triangle(-1)}"
    monic = f"apply(f -> f / pollead(f), Vecrev(matsnf({a}, 2)))"
    return Problem(f"invariant_factors({a} * x / x)", lambda lines: holds(f"{lines[0]} == {monic}"))


def symbolic_determinant(draws: Random) -> Problem:
    names = "uvwxyz"[: draws.randint(2, 6)]
    n, prime = draws.randint(5, 18), draws.choice([0, 0, 65521])
    entries = [[draws.choice(["1", "-3", "2*u*v - 1", *names]) for _ in range(n)] for _ in range(n)]
    kept = [{i, *draws.sample(range(n), 2)} for i in range(n)]
    rows = [[entries[i][j] if j in kept[i] else "0" for j in range(n)] for i in range(n)]
    point = {name: draws.randint(-(10**6), 10**6) for name in names}
    ring = flint.fmpz_mpoly_ctx.get(tuple(names), "lex")
    values = [[flint.fmpz_mpoly(entry, ring)(*point.values()) for entry in row] for row in rows]
    field = Field(prime)
    a = "[" + "; ".join(", ".join(row) for row in rows) + "]"
    a = f"Mod({a}, {prime})" if prime else a
    at_point = ", ".join(f"{name} = {value}" for name, value in point.items())
    expected = field.matrix(values).det
    return Problem(
        f"subs(det({a}), {at_point})", lambda lines: bool(field.read(lines[0])[0, 0] == expected())
    )
