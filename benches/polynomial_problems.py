"""Problems on polynomials in one indeterminate, in the form of `structured_problems.py`."""

from random import Random

from structured_problems import Problem, literal

P = 65521


def coefficients(draws: Random, degree: int, bound: int) -> list[int]:
    """Those of a monic polynomial, from the constant up."""
    return [draws.randrange(1, bound) for _ in range(degree)] + [1]


def written(f: list[int]) -> str:
    return " + ".join(f"{c}*x^{k}" for k, c in enumerate(f))


def modulo_prime(f: list[int], g: list[int], work: str, in_flint: str) -> Problem:
    given = f"f = Mod({written(f)}, {P}); g = Mod({written(g)}, {P})"
    both = f"f = flint.nmod_poly({f}, {P}); g = flint.nmod_poly({g}, {P})"
    return Problem((given, work, "[lift(subs(r, x = 3))]"), flint=(both, in_flint, "[int(r(3))]"))


def remainder(degree: int, draws: Random) -> Problem:
    f, g = coefficients(draws, degree, P), coefficients(draws, degree // 2, P)
    return modulo_prime(f, g, "f % g", "f % g")


def truncation(degree: int, draws: Random) -> Problem:
    return modulo_prime(coefficients(draws, degree, P), [0] * (degree // 3) + [1], "f % g", "f % g")


def modular_gcd(degree: int, draws: Random) -> Problem:
    f, g = coefficients(draws, degree, P), coefficients(draws, degree - 1, P)
    return modulo_prime(f, g, "gcd(f, g)", "f.gcd(g)")


def bezout(degree: int, draws: Random) -> Problem:
    f, g = (written(coefficients(draws, n, 10)) for n in (degree, degree - 1))
    given = f"f = {f}; g = {g}"
    return Problem(
        (given, "bezout(f, g)", "[subs(r.coefficients[1], x = 3)]"),
        pari=(given, "gcdext(f, g)", "[subst(r[1] / r[3], x, 3)]"),
    )


def generic_resultant(degree: int, _: Random) -> Problem:
    names = [f"c{k}" for k in range(degree + 1)]
    f = " + ".join(f"{name}*x^{k}" for k, name in enumerate(names))
    point = ", ".join(f"{name} = {k * k + 2}" for k, name in enumerate(names))
    generators = f"x, {', '.join(names)} = flint.fmpz_mpoly_ctx.get({('x', *names)}).gens()"
    return Problem(
        (f"f = {f}; g = diff(f, x)", "resultant(f, g, x)", f"[subs(r, {point})]"),
        flint=(
            f"{generators}; f = {f.replace('^', '**')}; g = f.derivative('x')",
            "f.resultant(g, 'x')",
            f"[r(0, *(k * k + 2 for k in range({degree + 1})))]",
        ),
    )


def complex_roots(degree: int, draws: Random) -> Problem:
    """Roots are remembered, so each run takes another constant. Their number is compared."""
    given = f"f = {written(coefficients(draws, degree, 100))}"
    return Problem(
        (given, "approx(roots(f + random(1, bits = 12)[1, 1]), 30)", "[len(r)]"),
        pari=(f"default(realprecision, 30); {given}", "polroots(f)", "[#r]"),
    )


def coefficient_planes(columns: int, draws: Random) -> Problem:
    rows = [[written(coefficients(draws, 11, P)) for _ in range(columns)] for _ in range(64)]
    given = f"A = {literal(rows)}"
    return Problem(
        (
            given,
            "list(coeff(A, x, 0)" + "".join(f", coeff(A, x, {k})" for k in range(1, 12)) + ")",
            "[sum(r[4])]",
        ),
        pari=(
            given,
            "vector(12, k, apply(e -> polcoef(e, k - 1), A))",
            "[vecsum(concat(Vec(r[4])))]",
        ),
    )


def additions(count: int, _: Random) -> Problem:
    loop = f"fn total() {{ s = 0; for k in 1:{count} {{ s = s + k }}; return s }}"
    in_pari = f"(total() = my(s = 0); for(k = 1, {count}, s = s + k); s)"
    return Problem((loop, "total()", "[r]"), pari=(in_pari, "total()", "[r]"))
