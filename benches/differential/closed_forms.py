"""Closed forms and roots of parameters. SymPy reads what was printed, and evaluates it."""

from random import Random
from typing import Any

import mpmath
import sympy
from problem import UNSERVED, Problem, literal, method_option

DIGITS = 80
N, T, A, X = sympy.symbols("n t a x")


def ordered(z: Any) -> tuple[bool, Any, Any]:
    return abs(z.imag) > 1e-40, mpmath.nint(z.real * 10**40), z.imag


class Root(sympy.Function):  # type: ignore[misc]
    """`root(f, k)` and `root(f, k, x)`, which become numbers when x is all that f has."""

    @classmethod
    def eval(cls, f: Any, k: Any, x: Any = X) -> Any:
        if f.free_symbols != {x}:
            return None
        factors = sympy.factor_list(f, x)[1]
        roots = [z for g, times in factors for z in sympy.Poly(g, x).nroots(DIGITS, 500) * times]
        return sorted(roots, key=lambda z: ordered(mpmath.mpc(*z.as_real_imag())))[k - 1]


def read(text: str) -> Any:
    mpmath.mp.dps = DIGITS
    names = {"im": sympy.I, "real": sympy.Function("real"), "imag": sympy.Function("imag")}
    return sympy.sympify(text, {**names, "root": Root})


def at(value: Any, point: dict[Any, Any]) -> Any:
    """The digits of a scalar, or of the entries of nested lists in one flat list."""
    if isinstance(value, list):
        return [number for item in value for number in at(item, point)]
    value = sympy.sympify(value).subs(point, simultaneous=True)
    value = value.replace(sympy.Function("real"), lambda z: sympy.re(sympy.N(z, DIGITS)))
    value = value.replace(sympy.Function("imag"), lambda z: sympy.im(sympy.N(z, DIGITS)))
    return [mpmath.mpc(*sympy.N(value, DIGITS, maxn=200).as_real_imag())]


def are_close(ours: list[Any], theirs: list[Any]) -> bool:
    return all(abs(a - b) <= 1e-40 * (1 + abs(b)) for a, b in zip(ours, theirs, strict=True))


def fraction(draws: Random) -> Any:
    return sympy.Rational(draws.randint(1, 400), 101)


def matrix_with_structure(draws: Random) -> Any:
    """Often defective, singular, or with repeated complex pairs, in a hidden basis."""
    blocks: list[Any] = []
    for _ in range(draws.randint(1, 2)):
        n = draws.randint(1, 3 if not blocks else 2)
        block = sympy.Matrix(n, n, lambda *_: draws.randint(-3, 3))
        if n < 3 and draws.random() < 0.35:
            block = sympy.Matrix(sympy.BlockMatrix([[block, sympy.eye(n)], [0 * block, block]]))
        blocks.append(block / draws.choice([1, 1, 1, 2]))
    whole = sympy.diag(*blocks)
    basis = sympy.Matrix(
        *whole.shape, lambda i, j: 1 if i == j else int(bool(i < j)) * draws.randint(-1, 1)
    )
    return basis * whole * basis.inv()


def text_of(matrix: Any) -> str:
    return f"Matrix({literal([[str(entry) for entry in row] for row in matrix.tolist()])})"


def matrix_power(draws: Random) -> Problem:
    matrix = matrix_with_structure(draws)
    k = draws.randint(matrix.rows, matrix.rows + 6)

    def judge(lines: list[str]) -> bool:
        theirs = (matrix**k).tolist()
        return are_close(at(read(lines[0]), {N: k}), at(theirs, {})) and read(lines[1]) == theirs

    return Problem(f"P = {text_of(matrix)}^n;\nP\nsubs(P, n = {k})", judge)


def matrix_exponential(draws: Random) -> Problem:
    matrix = matrix_with_structure(draws)
    time = fraction(draws)

    def judge(lines: list[str]) -> bool:
        ours = at(read(lines[0]), {T: time})
        theirs = mpmath.expm(mpmath.matrix([at(row, {}) for row in (time * matrix).tolist()]))
        return are_close(ours, [z for row in theirs.tolist() for z in row]) and lines[1] == "true"

    return Problem(f"A = {text_of(matrix)}; E = exp(t*A);\nE\ndiff(E, t) == A*E", judge)


def atom(draws: Random, kinds: list[str]) -> str:
    linear = (
        f"({draws.randint(-2, 2)}*t/{draws.randint(1, 2)} + {draws.choice('0 0 0 1 a'.split())})"
    )
    angle = f"{linear} + {draws.choice([0, 0, 0, 1, 2, 3, 6])}*pi/6"
    return {
        "exp": f"exp{linear}",
        "wave": f"{draws.choice(['cos', 'sin'])}({angle})",
        "power": f"({draws.choice('2 3 6 1/2 -2 -1 sqrt(2) 1+sqrt(2)'.split())})^n",
        "root": f"sqrt({draws.choice(['t', 't + 1', 'a^2 + 1', '2*t', 'a - 5', '3'])})",
        "plain": draws.choice(["t", "a", "1", "2", "1/3"]),
    }[draws.choice([*kinds, "plain"])]


def form(draws: Random, kinds: list[str], depth: int) -> str:
    if depth == 0 or draws.random() < 0.2:
        return atom(draws, kinds)
    operands = [form(draws, kinds, depth - 1) for _ in range(2)]
    return "(" + draws.choice([" + ", " - ", "*"]).join(operands) + ")"


def scalar_form(draws: Random) -> Problem:
    kinds = draws.sample(["exp", "wave", "power", "root"], draws.randint(1, 2))
    top, bottom = form(draws, kinds, 2), f"(1009 + {form(draws, kinds, 1)})"
    point = {T: fraction(draws), A: fraction(draws), N: draws.randint(-3, 6)}
    values = ", ".join(f"{name} = {value}" for name, value in point.items())

    def judge(lines: list[str]) -> bool:
        v = read(f"{top}/{bottom}")
        ours = at([read(line) for line in lines[:3]], point)
        return are_close(ours, at([v, v.diff(T), v], point)) and lines[3] == "true"

    asked = f"v\ndiff(v, t)\nsubs(v, {values})\n(v + 1)^2 * {bottom}^2 == ({top} + {bottom})^2"
    return Problem(f"v = {top}/{bottom};\n{asked}", judge)


def matrix_of_forms(draws: Random) -> Problem:
    kinds = [draws.choice(["exp", "wave", "power", "root"])]
    n = draws.randint(2, 3)
    rows = [[form(draws, kinds, 3 - n) for _ in range(n)] for _ in range(n)]
    name = draws.choice(["det", "adj", "charpoly"])
    point = {T: fraction(draws), A: fraction(draws), N: draws.randint(0, 5), X: fraction(draws)}

    def judge(lines: list[str]) -> bool:
        matrix = sympy.Matrix(
            [[read(entry).subs(point).n(DIGITS) for entry in row] for row in rows]
        )
        theirs = {
            "det": matrix.det("berkowitz"),
            "adj": matrix.adjugate().tolist(),
            "charpoly": (X * sympy.eye(n) - matrix).det("berkowitz"),
        }[name]
        return are_close(at(read(lines[0]), point), at(theirs, point))

    option = method_option(draws, name, n)
    if n > 2 and "wiedemann" in option:
        # Its sequence is one of quotients in several indeterminates, which swell.
        option = ""
    code = f"{name}(Matrix({literal(rows)}){option})"
    return Problem(code, judge, excuses=(*UNSERVED, "a whole class of exponents"))


def symbolic_eigenvalues(draws: Random) -> Problem:
    n = draws.randint(2, 3)
    entries = "0 0 1 1 -1 2 a -a t a+1 a*t t^2".split()
    rows = [[draws.choice(entries) for _ in range(n)] for _ in range(n)]
    point = {T: draws.choice([-1, 1]) * fraction(draws), A: fraction(draws)}
    x = fraction(draws)
    values = ", ".join(f"{name} = {value}" for name, value in point.items())

    def judge(lines: list[str]) -> bool:
        matrix = sympy.Matrix(read(literal(rows))).subs(point)
        ours = at(read(lines[0]), point)
        characteristic = at((x * sympy.eye(n) - matrix).det(), {})
        is_complete = are_close([mpmath.fprod(at(x, {})[0] - z for z in ours)], characteristic)
        return is_complete and are_close(at(read(lines[1]), {}), ours) and lines[2] == "true"

    asked = f"e\nsubs(e, {values})\nA * J.P == J.P * J.form"
    return Problem(
        f"A = Matrix({literal(rows)}); e = eigenvalues(A); J = jordan(A);\n{asked}", judge
    )
