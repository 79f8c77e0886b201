"""Problems that SymPy judges: Gröbner bases and eigenvalues."""

from random import Random
from typing import Any

import matrices
import sympy
from problem import Problem

VARIABLES = sympy.symbols("x y z")


def read(line: str) -> Any:
    return sympy.sympify(line.replace("im", "I"), {"Mod": lambda value, _: value})


def ideal(draws: Random) -> Problem:
    def term() -> Any:
        return draws.randint(-4, 4) * sympy.prod(draws.choices([1, *VARIABLES], k=2))

    given = [term() + term() + term() for _ in range(draws.randint(1, 3))]
    order, prime = draws.choice(["lex", "grlex", "grevlex"]), draws.choice([0, 0, 2, 32003])
    domain = sympy.GF(prime) if prime else sympy.QQ

    def judge(lines: list[str]) -> bool:
        theirs = sympy.groebner(given, *VARIABLES, order=order, domain=domain).polys
        ours = [sympy.Poly(p, *VARIABLES, domain=domain) for p in read(lines[0])]
        return ours == [p for p in theirs if p]

    written = f"Mod({given}, {prime})" if prime else str(given)
    return Problem(f'groebner({written}, [x, y, z], order = "{order}")', judge)


def eigen(draws: Random) -> Problem:
    n = draws.randint(2, 6)
    rows = matrices.awkward(draws, 2, 2, 4) if n == 2 else matrices.with_jordan_blocks(draws, n)
    a = sympy.Matrix(rows)

    def blocks(form: Any) -> list[str]:
        return sorted(str(block.expand()) for block in form.get_diag_blocks())

    def judge(lines: list[str]) -> bool:
        values, form, p, multiplicities = map(read, lines)
        form, p = sympy.Matrix(form), sympy.Matrix(p)
        theirs = {(value.expand(), k, len(vectors)) for value, k, vectors in a.eigenvects()}
        return (
            {(value.expand(), k, count) for value, k, count in multiplicities} == theirs
            and sorted(str(value.expand()) for value in values)
            == sorted(str(value) for value, k, _ in theirs for _ in range(k))
            and blocks(form) == blocks(a.jordan_form(calc_transform=False))
            and (a * p - p * form).expand().is_zero_matrix
            and p.det().expand() != 0
        )

    code = f"""A = {rows}; print(eigenvalues(A)); j = jordan(A); print(j.form); print(j.P)
[[e.value, e.algebraic, ncols(e.vectors)] for e in eigenvectors(A)]"""
    return Problem(code, judge)
