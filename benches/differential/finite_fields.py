"""Problems over GF(p^k), which PARI judges in a field of its own with the same polynomial."""

from random import Random

from by_pari import holds
from problem import UNSERVED, Problem, literal, method_option

# With tables, with words, and with neither.
ORDERS = [(2, 2), (2, 3), (2, 8), (3, 2), (3, 4), (5, 3), (7, 2), (61, 2)]
ORDERS += [(2, 13), (2, 33), (3, 9), (101, 3), (16777213, 2), (2**31 - 1, 2), (2**89 - 1, 2)]
ORDERS += [(2, 64), (2, 128), (3, 20), (65521, 2), (2**64 - 59, 2), (2**127 - 1, 2)]

# What the program prints, and the claim about it. PARI has A, B, f and h already.
# Its determinant 0 in a large field is not == to its other zeros, so those are subtracted.
QUESTIONS = {
    "det": ("det(A{})", "r[1] - matdet(A) == 0"),
    "adj": ("adj(A{})", "M(r[1]) - Adjoint(A) == 0"),
    "mul": ("mul(A, B{})", "M(r[1]) == A * B"),
    "charpoly": ("charpoly(A{})", "r[1] == charpoly(A)"),
    "minpoly": ("minpoly(A{})", "r[1] == minpoly(A)"),
    "kernel": (
        "ncols(kernel(A{}))\nnnz(A * kernel(A))",
        "lifted[1] == #A - matrank(A) && !lifted[2]",
    ),
    "polynomial det": ("det(x * A + B)", "r[1] == matdet(x * A + B)"),
    "factor": (
        "factor(f^2 * h).factors\nfactor(f^2 * h).powers",
        "c = factor(f^2 * h); #r[1] == #c~ && prod(i = 1, #c~, r[1][i]^lifted[2][i]) == f^2 * h",
    ),
    "factor in two": (
        "u = subs(f, x = x + y); v = subs(h, x = x*y + 1);\nsum(factor(u * v).powers)",
        # Both substitutions keep each irreducible factor so, but for x - 1, which becomes x*y.
        "lifted[1] == vecsum(factor(f * h)[, 2]) + valuation(h, x - g^0)",
    ),
    "order": ("order(e)", "lifted[1] == fforder(e)"),
}


def finite_field(draws: Random) -> Problem:
    p, k = draws.choice(ORDERS)
    name = draws.choice(list(QUESTIONS))
    n = draws.randint(1, 7 if k > 32 or name not in ("det", "mul", "kernel") else 24)
    gap = draws.choice([0, 0.3, 0.7])

    def element() -> str:
        if draws.random() < gap:
            return "0"
        return "(" + "+".join(f"{draws.randrange(p)}*a^{i}" for i in range(k)) + ")"

    def matrix() -> str:
        return literal([[element() for _ in range(n)] for _ in range(n)])

    def monic(degree: int) -> str:
        return "+".join([f"x^{degree}", *(f"{element()}*x^{i}" for i in range(degree))])

    degree = 2 if name == "factor in two" else 5
    matrices = {"A": matrix(), "B": matrix()}
    scalars = {"f": monic(draws.randint(1, degree)), "h": monic(draws.randint(1, degree))}
    scalars["e"] = f"a^{draws.randrange(10**6)}" if p**k < 100 else f"a + {draws.randrange(p)}"
    if p**k > 2**120 and name == "order":
        # In a larger field, this can take longer than the time limit.
        name = "factor"
    asked, claim = QUESTIONS[name]
    lines = [f"F = GF({p}^{k});"]
    lines += [f"{key} = Mod(Matrix({text}), F);" for key, text in matrices.items()]
    lines += [f"{key} = Mod({text}, F);" for key, text in scalars.items()]
    lines += ["lift(minpoly(F.generator))"]
    for line in asked.format(method_option(draws, name, n)).splitlines():
        lines.append(line if line.endswith(";") else f"lift({line})")

    def judge(printed: list[str]) -> bool:
        field = f"g = ffgen(Mod(1, {p}) * ({printed[0]}), 'a); a = g;"
        rows = "M = (rows -> matrix(#rows, #rows, i, j, rows[i][j]));"
        given = [f"{key} = M({text}) * g^0;" for key, text in matrices.items()]
        given += [f"{key} = ({text}) * g^0;" for key, text in scalars.items()]
        answers = f"lifted = [{', '.join(printed[1:])}]; r = lifted * g^0;"
        local = "local(a = 'a, g, A, B, f, h, e, c, r, M, lifted);"
        return holds(f"{local} {field} {rows} {' '.join(given)} {answers} {claim}")

    return Problem("\n".join(lines), judge, excuses=UNSERVED)
