"""The rings of the grid, and how each system is given a matrix over them."""

from collections.abc import Callable
from dataclasses import dataclass
from random import Random

Draw = Callable[[Random], str]


@dataclass(frozen=True)
class Dialect:
    """Patterns in which `{}` stands for a literal matrix, and for an element."""

    matrix: str = "{}"
    # A rational number that depends on the whole element, and is the same in every system.
    fingerprint: str = "{}"


@dataclass(frozen=True)
class Ring:
    title: str
    order: int
    entry: Draw
    cofactor: Dialect = Dialect()
    pari: Dialect = Dialect()
    # A Python function that makes FLINT's matrix of rows of text, where FLINT has such matrices.
    flint: str = ""
    is_domain: bool = True


def signed(bits: int) -> Draw:
    return lambda draws: str(draws.randint(-(2**bits), 2**bits))


def below(modulus: int) -> Draw:
    return lambda draws: str(draws.randrange(modulus))


def combination(monomials: list[str], coefficient: Draw) -> Draw:
    return lambda draws: "+".join(f"({coefficient(draws)})*{m}" for m in monomials)


def powers(name: str, count: int) -> list[str]:
    return [f"{name}^{k}" for k in range(count)]


def by_entries(matrix: str, entry: str, context: str = "") -> str:
    return f"lambda rows: flint.{matrix}([[{entry}(e) for e in row] for row in rows]{context})"


def integers(title: str, order: int, bits: int) -> Ring:
    return Ring(title, order, signed(bits), flint=by_entries("fmpz_mat", "int"))


def rationals(order: int) -> Ring:
    def entry(draws: Random) -> str:
        return f"{signed(8)(draws)}/{draws.randint(1, 256)}"

    return Ring("QQ", order, entry, flint=by_entries("fmpq_mat", "flint.fmpq"))


def residues(title: str, order: int, n: int, is_prime: bool = True) -> Ring:
    dialect = Dialect(f"Mod({{}}, {n})", "lift({})")
    in_words = by_entries("nmod_mat", "int", f", {n}")
    in_limbs = by_entries("fmpz_mod_mat", "int", f", flint.fmpz_mod_ctx({n})")
    flint = (in_words if n < 2**64 else in_limbs) if is_prime else ""
    return Ring(title, order, below(n), dialect, dialect, flint, is_prime)


def finite(title: str, order: int, p: int, degree: int, f: str) -> Ring:
    ours = Dialect(f"Mod({{}}, GF({p}^{degree}, {f}))", "subs(lift({}), a = 3)")
    generator = f"g = ffgen(Mod(1, {p}) * ({f}), 'a)"
    pari = Dialect(f"subst({{}}, a, {generator}) * g^0", "subst(({} * g^0).pol, a, 3)")
    return Ring(title, order, combination(powers("a", degree), below(p)), ours, pari)


def algebraic(title: str, order: int, degree: int, f: str, generator: str = "") -> Ring:
    generator = generator or f"root({f}, 1)"
    ours = Dialect(f"subs({{}}, a = {generator})", "subs(minpoly({}), x = 5)")
    least = f"m = minpoly({{}} * Mod(1, {f}))"
    pari = Dialect(f"{{}} * Mod(1, {f})", f"subst({least}, x, 5) / pollead(m)")
    return Ring(title, order, combination(powers("a", degree), signed(4)), ours, pari)


def functions(title: str, order: int, entry: Draw, p: int = 0) -> Ring:
    """Polynomials and their fractions in y and z, over ZZ or modulo a prime."""
    if not p:
        ours = Dialect("{}", "subs({}, y = 1013, z = 2011)")
        return Ring(title, order, entry, ours, Dialect("{}", "substvec({}, [y, z], [1013, 2011])"))
    # A small field may have no point at which a fraction is defined.
    monic = "lift(subs(lift((f -> f / coeff(f + 0 * y, y, degree(f)))(numerator({}))), y = 3))"
    in_pari = "(f -> subst(lift(f / pollead(f)), y, 3))(numerator({}, y))"
    ours = Dialect(f"Mod({{}}, {p})", monic)
    return Ring(title, order, entry, ours, Dialect(f"{{}} * Mod(1, {p})", in_pari))


def dense(title: str, order: int, degree: int, p: int = 0) -> Ring:
    coefficient = below(p) if p else signed(8)
    return functions(title, order, combination(powers("y", degree + 1), coefficient), p)


def fraction(draws: Random) -> str:
    return f"({combination(['y', '1'], signed(6))(draws)})/(y+({signed(6)(draws)}))"


RINGS = [
    integers("ZZ", 150, 8),
    integers("ZZ, 1,000 bits", 30, 1000),
    rationals(50),
    residues("GF(2)", 800, 2),
    residues("GF(65521)", 500, 65521),
    residues("GF(2³¹ − 1)", 400, 2**31 - 1),
    residues("GF(2⁶¹ − 1)", 400, 2**61 - 1),
    residues("GF(2²⁵⁵ − 19)", 100, 2**255 - 19),
    residues("GF(2⁵²¹ − 1)", 60, 2**521 - 1),
    residues("Zmod(pq), 1,128 bits", 60, (2**521 - 1) * (2**607 - 1), is_prime=False),
    finite("GF(2⁸)", 150, 2, 8, "a^8+a^4+a^3+a+1"),
    finite("GF(2¹²⁸)", 50, 2, 128, "a^128+a^7+a^2+a+1"),
    finite("GF(2²³³)", 30, 2, 233, "a^233+a^74+1"),
    finite("GF(3²⁰)", 80, 3, 20, "a^20+a^5+2"),
    finite("GF(65521²)", 150, 65521, 2, "a^2-17"),
    finite("GF((2⁶¹ − 1)³)", 70, 2**61 - 1, 3, "a^3-5"),
    finite("GF((2¹²⁷ − 1)²)", 70, 2**127 - 1, 2, "a^2+1"),
    algebraic("ZZ[i]", 50, 2, "a^2+1", "im"),
    algebraic("QQ(a), a³ = a + 1", 30, 3, "a^3-a-1"),
    algebraic("QQ(a), 3a⁵ = a + 7", 20, 5, "3*a^5-a-7"),
    algebraic("QQ(ζ₁₃)", 16, 12, "+".join(powers("a", 13))),
    algebraic("QQ(exp(2πi/15))", 10, 8, "a^8-a^7+a^5-a^4+a^3-a+1", "exp(2*pi*im/15)"),
    algebraic("QQ(√2 + √3)", 20, 4, "a^4-10*a^2+1", "sqrt(2) + sqrt(3)"),
    dense("GF(65521)[y], degree 4", 30, 4, 65521),
    dense("GF(65521)[y], degree 600", 6, 600, 65521),
    dense("GF(2⁶¹ − 1)[y], degree 20", 12, 20, 2**61 - 1),
    dense("GF(2)[y], degree 50", 16, 50, 2),
    dense("ZZ[y], degree 4", 20, 4),
    dense("ZZ[y], degree 120", 5, 120),
    functions("QQ(y)", 8, fraction),
    functions("ZZ[y, z], linear", 9, combination(["y", "z", "1"], signed(4))),
]
