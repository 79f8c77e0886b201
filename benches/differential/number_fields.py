"""Problems that mix algebraic numbers.

PARI computes exactly, in one number field that holds them all. What the program printed is then
compared with that result at 150 digits.
"""

from random import Random

from by_pari import holds
from problem import UNSERVED, Problem, literal, method_option

# Each is written alike in both languages, and has this polynomial in w.
NUMBERS = [(f"sqrt({d})", f"w^2 - ({d})") for d in (2, 3, 5, 6, 10, 12, 15, -2, -3, -5, -7)]
NUMBERS += [
    ("im", "w^2 + 1"),
    ("2^(1/3)", "w^3 - 2"),
    ("12^(1/3)", "w^3 - 12"),
    ("2^(1/4)", "w^4 - 2"),
    ("sqrt(2 + sqrt(2))", "w^4 - 4*w^2 + 2"),
    ("sqrt(2 - sqrt(2))", "w^4 - 4*w^2 + 2"),
    ("sqrt(5 + 2*sqrt(6))", "w^4 - 10*w^2 + 1"),
    ("sqrt(1 + im)", "w^4 - 2*w^2 + 2"),
    ("sqrt(1 - sqrt(3))", "w^4 - 2*w^2 - 2"),
]
NUMBERS += [
    (f"root({f}, {k})", f.replace("x", "w"))
    for f in ("x^3 - 2", "x^3 - x - 1", "x^3 - 3*x + 1", "2*x^3 + x + 2", "x^4 + 1", "x^4 + x + 1")
    for k in (1, 2, 3)
]

# What the program prints, and the claim about it. PARI has A, B, e and h in its field already.
QUESTIONS = {
    "det": ("det(A{})", "Near(r[1], matdet(A))"),
    "adj": ("adj(A{})", "Near(Matrix(r[1]), Adjoint(A))"),
    "mul": ("mul(A, B{})", "Near(Matrix(r[1]), A * B)"),
    "charpoly": ("charpoly(A{})", "Near(Vec(r[1]), Vec(charpoly(A)))"),
    "kernel": (
        "ncols(kernel(A{}))\nnnz(A * kernel(A))\nrank(A)",
        "r == [#A - matrank(A), 0, matrank(A)]",
    ),
    "solve": (
        "if det(A) == 0 {{ 0 }} else {{ A \\ B }}",
        "if(matdet(A) == 0, r[1] == 0, Near(Matrix(r[1]), matsolve(A, B)))",
    ),
    "minpoly of a number": ("minpoly(e)", "r[1] * pollead(minpoly(e)) == minpoly(e)"),
    "equality": (
        "[e == h, (e + h)^2 - e^2 == h * (2e + h), e * h == 0]",
        "r[1] == [e == h, 1, e * h == 0]",
    ),
    "parts": (
        "[conj(e), real(e), imag(e)]\nfloor(10^20 * real(e))",
        "v = Digits(e); Close(r[1], [conj(v), real(v), imag(v)])"
        " && r[2] == floor(10^20 * real(v) + 10.^-100)",
    ),
    "square roots": (
        "sqrt(e)\nsqrt(e^2) == e or sqrt(e^2) == -e\nsqrt(e)^2 == e",
        "Close(r[1], sqrt(Cleaned(Digits(e)))) && r[2] && r[3]",
    ),
    "eigenvalues": (
        "eigenvalues(A)\nJ = jordan(A);\nA * J.P == J.P * J.form",
        "Near(Vec(prod(i = 1, #A, x - r[1][i])), Vec(charpoly(A))) && r[2]"
        " && Close(r[1], InOrder(r[1]))",
    ),
}


def number_field(draws: Random) -> Problem:
    name = draws.choice(list(QUESTIONS))
    is_light = name in ("eigenvalues", "square roots")
    numbers = draws.sample(NUMBERS, 2 if is_light else draws.randint(2, 3))
    n = draws.randint(1, 2 if name == "eigenvalues" else 4)
    gap = draws.choice([0.3, 0.6, 0.8])
    monomials = ["1", *(f"g{k}" for k in range(len(numbers))), "g0*g1", "g1^2/2"]

    def element() -> str:
        kept = [f"({draws.randint(-4, 4)})*{m}" for m in monomials if draws.random() >= gap]
        return "(" + ("+".join(kept) or "0") + ")"

    def matrix() -> str:
        rows = [[element() for _ in range(n)] for _ in range(n)]
        if n > 1 and draws.random() < 0.3:
            factor = element()
            rows[-1] = [f"{factor}*{entry}" for entry in rows[0]]
        return f"Matrix({literal(rows)})"

    given = f"A = {matrix()}; B = {matrix()}; e = {element()}; h = {element()};"
    asked, claim = QUESTIONS[name]
    names = " ".join(f"g{k} = {text};" for k, (text, _) in enumerate(numbers))
    code = f"{names}\n{given}\n{asked.format(method_option(draws, name, n))}"

    def judge(printed: list[str]) -> bool:
        pairs = ", ".join(f"[{minimal}, {text}]" for text, minimal in numbers)
        field = f"g = Field([{pairs}]);"
        field += " ".join(f"g{k} = g[{k + 1}];" for k in range(len(numbers)))
        local = "local(im = I, g, g0, g1, g2, A, B, e, h, r, v, place);"
        in_field = "A *= g0^0; B *= g0^0; e *= g0^0; h *= g0^0;"
        return holds(f"{local} {field} {given} {in_field} r = [{', '.join(printed)}]; {claim}")

    return Problem(code, judge, excuses=UNSERVED)
