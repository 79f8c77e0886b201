"""Problems that PARI judges: every other ring, congruences, normal forms and numbers.

A claim is a GP expression, in which r1, r2, … are the lines that the program printed.
"""

import subprocess
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from random import Random

import matrices
from by_flint import SOLUTIONS
from problem import UNSERVED, Problem, UndecidedError, literal, method_option


@cache
def gp() -> subprocess.Popen[str]:
    command = ["gp", "-q", "-f", "-s", "500M", str(Path(__file__).with_name("judge.gp"))]
    pipe = subprocess.PIPE
    return subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, text=True)


def holds(claim: str) -> bool:
    ask, answers = gp().stdin, gp().stdout
    assert ask and answers
    print(f'print(iferr(alarm(10); !!eval("{claim}"), e, e)); alarm(0);', file=ask, flush=True)
    answer = answers.readline().strip()
    if answer not in ("0", "1"):
        raise UndecidedError(answer)
    return answer == "1"


@dataclass(frozen=True)
class Ring:
    """Its entries are sums of these monomials, where g is the generator."""

    monomials: str
    modulus: int = 0
    # How the program writes the generator, and its polynomial in w.
    generator: str = "im"
    minimal: str = "w^2 + 1"
    largest: int = 7

    def draw(self, draws: Random, n: int, m: int) -> str:
        monomials = self.monomials.split()
        bits = draws.choice([1, 2, 8, 40] if n < 5 else [1, 3])

        def dense(n: int, m: int) -> str:
            parts = [matrices.awkward(draws, n, m, bits) for _ in monomials]
            gap = draws.choice([0, 0, 0.3, 0.7])

            def entry(i: int, j: int) -> str:
                terms = zip(parts, monomials, strict=True)
                kept = [f"({a[i][j]})*{term}" for a, term in terms if draws.random() >= gap]
                return "+".join(kept) or "0"

            return f"Matrix({literal([[entry(i, j) for j in range(m)] for i in range(n)])})"

        rank = draws.randint(1, max(1, min(n, m) - 1))
        text = dense(n, m) if draws.random() < 0.7 else f"{dense(n, rank)} * {dense(rank, m)}"
        return f"Mod({text}, {self.modulus})" if self.modulus else text

    def problem(self, given: str, call: str, claim: str, excuses: tuple[str, ...] = ()) -> Problem:
        def judge(lines: list[str]) -> bool:
            values = [line.replace(self.generator, "g") for line in lines]
            named = "".join(f"r{k} = Read({value}); " for k, value in enumerate(values, 1))
            return holds(f"g = Mod(w, {self.minimal}); N = over_field = 0; {given}; {named}{claim}")

        return Problem(f"g = {self.generator}; {given}\n{call}", judge, excuses=excuses)


ZZ, GAUSSIAN = Ring("1"), Ring("1 g", largest=13)
DOMAINS = [
    GAUSSIAN,
    Ring("1 x", largest=13),
    Ring("1 x/2 x^3"),
    Ring("x^20 x^7"),
    Ring("1 x y", largest=4),
    Ring("x*y y^2 z/3", largest=2),
    Ring("1 1/x 1/(x+1)", largest=4),
    Ring("y 1/(x+y)", largest=2),
    Ring("1 x x^2", 2),
    Ring("1 x", 3, largest=13),
    Ring("1 x", 65521, largest=13),
    Ring("1 x", 2**61 - 1),
    Ring("1", 2**64 - 59, largest=26),
    Ring("1", 2**255 - 19, largest=26),
    Ring("1 x", 2**127 - 1),
    Ring(" ".join(f"x^{k}" for k in range(40)), largest=4),
    Ring(" ".join(f"x^{k}" for k in range(70)), 65521, largest=4),
    Ring("x y z", largest=4),
    Ring("1 x y", 2, largest=2),
    Ring("1 x y", 101, largest=4),
    Ring("1 1/(x+1)", 5, largest=4),
    Ring("1 g/2 x*g", largest=4),
    Ring("1 g", generator="sqrt(-5)", minimal="w^2 + 5", largest=10),
    Ring("1/3 g", generator="sqrt(2)", minimal="w^2 - 2"),
    Ring("1 g g^2", generator="root(x^3 - 2, 1)", minimal="w^3 - 2"),
    Ring("1 g^2", generator="root(2*x^3 - x - 2, 1)", minimal="2*w^3 - w - 2", largest=4),
    Ring("1 g g^3 g^6", generator="root(x^7 - x - 1, 1)", minimal="w^7 - w - 1"),
]
COMPOSITES = [4, 6, 8, 12, 36, 1024, 2**64, 10**30, (2**24 - 3) * 9]
COMPOSITES += [2**64 - 1, 3 * (2**89 - 1), (2**521 - 1) * (2**607 - 1)]


def ring_matrix(draws: Random) -> Problem:
    ring = draws.choice(DOMAINS)
    squares = ["det", "det", "adj", "charpoly", "inv"]
    builtin = draws.choice([*squares, "mul", "rank", "rref", "kernel", "solve"])
    n = matrices.order(draws, ring.largest)
    m = n if builtin in squares else matrices.order(draws, ring.largest)
    option = method_option(draws, builtin, 2 * max(n, m))
    right = ring.draw(draws, m, n) if builtin == "mul" else ring.draw(draws, n, 1)
    if builtin == "solve" and draws.random() < 0.6:
        right = f"A * ({ring.draw(draws, m, 1)})"
    given = f"A = {ring.draw(draws, n, m)}; B = {right}"
    call, claim = {
        "det": ("", "r1 == matdet(A)"),
        "adj": ("", "r1 == Adjoint(A)"),
        "charpoly": (f"charpoly(A, t{option})", "r1 == charpoly(A, t, 3)"),
        "inv": (
            f"if rank(A) == {n} {{ inv(A{option}) }} else {{ 0 }}",
            "if(r1 == 0, matdet(A) == 0, A * r1 == matid(#A))",
        ),
        "mul": (f"mul(A, B{option})", "r1 == A * B"),
        "rank": ("", "r1 == matrank(A)"),
        "rref": ("", "IsEchelon(A, r1)"),
        "kernel": ("", "IsKernel(A, r1)"),
        "solve": (
            f"s = solve(A, B[:, 1]{option}); {SOLUTIONS}",
            "if(r1, A * r2 == B[, 1] && IsKernel(A, r3), r2~ * A == 0 && r2~ * B != 0)",
        ),
    }[builtin]
    return ring.problem(given, call or f"{builtin}(A{option})", claim, UNSERVED)


def congruences(draws: Random) -> Problem:
    ring = Ring("1", draws.choice(COMPOSITES))
    builtin = draws.choice(["det", "adj", "charpoly", "inv", "solve", "solve", "hnf", "snf"])
    n = matrices.order(draws, 10)
    m = matrices.order(draws, 10) if builtin in ("solve", "hnf", "snf") else n
    right = draws.choice([ring.draw(draws, n, 1), f"A * ({ring.draw(draws, m, 1)})"])
    given = f"N = {ring.modulus}; A = {ring.draw(draws, n, m)}; B = {right}"
    call, claim = {
        "det": ("det(A)", "r1 == matdet(lift(A))"),
        "adj": ("adj(A)", "r1 == Adjoint(lift(A))"),
        "charpoly": ("charpoly(A)", "r1 == charpoly(lift(A))"),
        "inv": (
            "if gcd(lift(det(A)), N) == 1 { inv(A) } else { 0 }",
            "if(r1 == 0, !IsUnit(A), A * r1 == matid(#A))",
        ),
        "solve": (
            f"s = solve(A, B[:, 1]); {SOLUTIONS}",
            "S = matsolvemod(lift(A), N, lift(B[, 1]), 1); if(!r1, S === 0 && r2~ * A == 0 && "
            "r2~ * B != 0, A * r2 == B[, 1] && Span(r3, #A, N) == Span(S[2], #A, N))",
        ),
        "hnf": (
            "r = hnf(A, transform = true); print(r.H); r.U",
            "r2 * A == r1 && IsUnit(r2) && IsStaircase(r1)",
        ),
        "snf": (
            "r = snf(A, transform = true); print(r.S); print(r.U); r.V",
            "r2 * A * r3 == r1 && IsUnit(r2) && IsUnit(r3) && IsChain(lift(r1))",
        ),
    }[builtin]
    return ring.problem(given, call, claim)


def euclidean_matrix(draws: Random) -> Problem:
    ring, over = draws.choice(
        [
            (Ring("1 g"), "ZZ[im]"),
            (Ring("1 x/2", largest=4), "QQ[x]"),
            (Ring("1 x x^2", 2), "GF(2)[x]"),
            (Ring("1 x", 7), "GF(7)[x]"),
            (Ring("1 x", largest=2), "ZZ[x]"),
            (Ring("1 x y", 3, largest=2), "GF(3)[x, y]"),
        ]
    )
    n, m = (matrices.order(draws, ring.largest) for _ in range(2))
    is_euclidean = ring.largest > 2
    planted = f"A * ({ring.draw(draws, m, 1)})"
    right = draws.choice([planted, ring.draw(draws, n, 1)]) if is_euclidean else planted
    given = f"over_field = {int('ZZ' not in over)}; A = {ring.draw(draws, n, m)}; B = {right}"
    option = method_option(draws, "diophantine", 2 * max(n, m)) if is_euclidean else ""
    solving = f"s = diophantine(A, B[:, 1], over = {over}{option}); {SOLUTIONS}"
    solved = "r1 && A * r2 == B[, 1] && IsWhole(r2) && IsWhole(r3) && (!#r3 || A * r3 == 0)"
    refuted = "!r1 && if(r2~ * A == 0, r2~ * B != 0, IsWhole(r2~ * A) && !IsWhole(r2~ * B))"
    cases = [(solving, f"({solved} && IsKernel(A, r3) && IsSaturated(r3)) || ({refuted})")] * 2
    # Without x or im among the entries, the normal forms would be those over ZZ.
    with_generator = f"A = A * ({'g + 1' if over == 'ZZ[im]' else 'x'}); print(A); "
    cases += [
        (
            with_generator + "r = hnf(A, transform = true); print(r.H); print(r.U); hnf(A)",
            "r3 * r1 == r2 && IsUnit(r3) && IsStaircase(r2) && r4 == r2",
        ),
        (
            with_generator + "r = snf(A, transform = true); print(r.U); print(r.V); snf(A)",
            "r2 * r1 * r3 == r4 && IsUnit(r2) && IsUnit(r3) && IsChain(r4)",
        ),
    ]
    call, claim = draws.choice(cases) if is_euclidean else (solving, solved)
    return ring.problem(given, call, claim, UNSERVED)


def similarity(draws: Random) -> Problem:
    ring = draws.choice([ZZ, ZZ, Ring("1/2"), Ring("1", 2), Ring("1", 7)])
    n = matrices.order(draws, 10)
    call, claim = draws.choice(
        [
            (
                "f = frobenius(A); print(f.form); f.P",
                "A * r2 == r2 * r1 && matdet(r2) != 0 && IsFrobenius(r1)",
            ),
            (
                "f = lu(A); print(f.P); print(f.L); f.U",
                "r1 * A == r2 * r3 && r1 * r1~ == 1 && IsStaircase(r3) && IsStaircase(r2~)",
            ),
            ("minpoly(A)", "r1 == minpoly(A)"),
            ("colspace(A)", "r1 == vecextract(A, PivotColumns(A)) || (!#r1 && A == 0)"),
            ("trace(kron(A, A'))", "r1 == trace(A)^2"),
            (f"cofactor(A, 1, {n})", f"r1 == Adjoint(A)[{n}, 1]"),
        ]
    )
    return ring.problem(f"A = {ring.draw(draws, n, n)}", call, claim)


def scalars(draws: Random) -> Problem:
    def integer(*bits: int) -> int:
        return draws.randint(1, 2 ** draws.choice(bits)) * draws.choice([1, -1])

    def polynomial() -> str:
        degree = draws.randint(1, 6)
        return "+".join([f"x^{degree}", *(f"({integer(1, 4)})*x^{k}" for k in range(degree))])

    sizes = (3, 31, 63, 64, 65, 128, 3000)
    common, prime = integer(*sizes), draws.choice([2, 3, 101, 2**61 - 1, 2**89 - 1])
    p = f"({polynomial()})^{draws.randint(1, 2)} * ({polynomial()})"
    given = f"a = {common * integer(*sizes)}; b = {common * integer(*sizes)}; p = {p}; "
    given += f"n = {integer(5, 20, 30) * integer(5, 20, 40)}; k = {draws.randint(0, 30)}"
    factors = "print(f.unit); print(f.factors); f.powers"
    call, claim = draws.choice(
        [
            ("[a + b, a - b, a * b, a / b, a^k]", "r1 == [a + b, a - b, a * b, a / b, a^k]~"),
            ("[a // b, a % b, floor(a/b)]", "q = floor(a/b); r1 == [q, a - q * b, q]~"),
            ("[gcd(a, b), lcm(a, b)]", "r1 == [gcd(a, b), abs(lcm(a, b))]~"),
            ("bezout(a, b).coefficients", "[a, b] * r1 == gcd(a, b)"),
            ("[min(a/b, k), max(a, b), abs(a)]", "r1 == [min(a/b, k), max(a, b), abs(a)]~"),
            (
                "crt(Mod(n, abs(a) + 1), Mod(n, abs(b) + 1))",
                "r1 === chinese(Mod(n, abs(a) + 1), Mod(n, abs(b) + 1))",
            ),
            ("[binomial(n, k), k!]", "r1 == [binomial(n, k), k!]~"),
            (
                "[j for j in n:n + 200 if isprime(j)]",
                "r1 == [j | j <- [n..n + 200], isprime(j)]~",
            ),
            (f"f = factor(n); {factors}", "IsFactored(n, r1, r2, r3, isprime)"),
            (f"f = factor(p); {factors}", "IsFactored(p, r1, r2, r3, polisirreducible)"),
            (
                f"f = factor(Mod(p, {prime})); {factors}",
                f"IsFactored(Mod(p, {prime}), r1, r2, r3, polisirreducible)",
            ),
            (
                f"roots(Mod(p, {prime}))",
                f"Set(lift(r1)) == Set(lift(polrootsmod(p, {prime})))",
            ),
            (f"Mod(a, {prime})^abs(b)", f"r1 == Mod(a, {prime})^abs(b)"),
            (f"q = {polynomial()}; print(q); p % q", "r2 == p % r1"),
            ("map(r -> approx(r, 25), roots(p))", "AreRoots(p, subst(lift(r1), w, I))"),
            (
                "approx(sqrt(abs(n)), 40)",
                "abs(r1 - sqrt(abs(n))) <= 10^(logint(sqrtint(abs(n)), 10) - 39) / 2",
            ),
        ]
    )
    return ZZ.problem(given, call, claim)
