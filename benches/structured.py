"""Times problems with a structure beside the peers, and compares the answers.

    cargo build --release && python benches/structured.py [--alone] [--scale=3] [WORDS IN A TITLE]

`--scale` multiplies the size in each title. `compare.py` says how to install the peers.
"""

import importlib.util
import shutil
import sys
from collections.abc import Callable, Iterator
from fractions import Fraction
from random import Random

import polynomial_problems as polynomials
import structured_problems as problems
from compare import HEADER, report
from structured_problems import Problem
from systems import (
    BUDGET,
    PRIME,
    RUNS,
    Command,
    Result,
    compiled,
    measure,
    script,
    timed_in_cofactor,
    timed_in_flint,
    timed_in_pari,
    timed_in_singular,
)

SECONDS_FOR_EACH = 20
NAMES = {"fplll": "fplll", "m4ri": "M4RI"}

# A title with a place for the size, the size, the target, and the problem.
WORKLOADS: list[tuple[str, int, float, Callable[[int, Random], Problem]]] = [
    ("`lll`, knapsack of {} rows, 20 bits for each", 50, 1, problems.knapsack),
    ("`lll`, q-ary of order {}, q = 2²⁰ + 7", 80, 1, problems.q_ary),
    ("`minpoly`, order {}, three equal blocks", 150, 1, problems.minimal_polynomial),
    ("`frobenius`, order {}, three equal blocks", 45, 1, problems.frobenius_of_blocks),
    ("`frobenius(eye({}))`", 150, 1, problems.frobenius_of_identity),
    ("`snf(x*I - A)`, order {}, 4 bits", 14, 3, problems.smith_of_pencil),
    ("`snf`, order {}, degree 2, 4 bits", 9, 1, problems.smith_of_quadratics),
    ("`snf`, order {}, no factor 1", 100, 1, problems.smith_with_many_factors),
    ("`rank`, order {}, degree 3", 25, 1, problems.polynomial_rank),
    ("`det`, symmetric Toeplitz in {} indeterminates", 10, 1, problems.toeplitz),
    ("`det`, order {}, four of five indeterminates a row", 22, 1, problems.scattered_names),
    ("`det`, order {}, the same on four cyclic diagonals", 22, 1, problems.cyclic_diagonals),
    ("`eigenvectors`, order {}, 4 bits", 12, 1, problems.eigenvectors),
    ("`charpoly`, tridiagonal of order {}", 300, 1, problems.tridiagonal_charpoly),
    ("f·(f + 1), f = (x + 1)^{}", 2000, 1, problems.polynomial_product),
    ("`%` in GF(p)[x], degree {} by half that", 10_000, 1, polynomials.remainder),
    ("`%` in GF(p)[x], degree {} by a power of x", 15_000, 1, polynomials.truncation),
    ("`gcd` in GF(p)[x], degree {}", 50_000, 1, polynomials.modular_gcd),
    ("`bezout` in QQ[x], degree {}", 60, 1, polynomials.bezout),
    ("`resultant`, generic of degree {} and its derivative", 8, 1, polynomials.generic_resultant),
    ("All roots to 30 digits, degree {}", 100, 1, polynomials.complex_roots),
    ("Every `coeff` of a 64×{} matrix, degree 11", 3488, 1, polynomials.coefficient_planes),
    ("`factor(x^{} - 1)`", 720, 1, problems.cyclotomic_factors),
    ("`factor(x^{} + x + 1)` mod 2⁶¹ − 1", 300, 1, problems.modular_factors),
    ("`gcd`, 8 indeterminates, factors of {} terms", 30, 1, problems.sparse_gcd),
    ("`factor`, 8 indeterminates, three factors of {} terms", 12, 1, problems.sparse_factors),
    ("`factor(2^{} + 1)`", 128, 1, problems.fermat_factors),
    ("`rank` over GF(2), order {}", 6000, 1, problems.binary_rank),
    ("`det` over GF(2⁸), order {}", 200, 5, problems.determinant_over_bytes),
    ("`det` mod 2²⁵⁵ − 19, order {}", 250, 1, problems.determinant_modulo_long_prime),
    ("`inv(hilbert({}))`", 200, 2, problems.hilbert_inverse),
    ("{} determinants of 4×4 literals", 200_000, 3, problems.small_determinants),
    ("A loop of {} additions", 3_000_000, 1, polynomials.additions),
    ("`[1 1; 1 0]^{}`", 20_000_000, 0.5, problems.fibonacci_matrix),
    ("`A * A`, order {}, 50,000 bits", 16, 1, problems.long_entries),
    ("`gcd` of integers near 3^{}", 1_000_000, 0.5, problems.long_gcd),
    ("the digits of 3^{}", 5_000_000, 0.5, problems.long_decimal),
]


def results(problem: Problem, is_alone: bool) -> Iterator[tuple[str, Result | str]]:
    def run(command: Command) -> Result | str:
        return measure(command, PRIME, SECONDS_FOR_EACH) or "failed"

    lines = (" ".join(map(str, row)) + "\n" for row in problem.matrix or [])
    path = script("structured.txt", "".join(lines))
    given, work, answer = problem.cofactor
    given = given.replace("FILE", f'"{path}"')
    yield "cofactor", run(timed_in_cofactor(given, work, answer, PRIME))
    if is_alone:
        return
    if problem.flint:
        is_there = importlib.util.find_spec("flint")
        yield "FLINT", run(timed_in_flint(*problem.flint)) if is_there else "absent"
    if problem.pari:
        yield "PARI", run(timed_in_pari(*problem.pari)) if shutil.which("gp") else "absent"
    if problem.singular:
        is_installed = shutil.which("Singular")
        yield "Singular", run(timed_in_singular(*problem.singular)) if is_installed else "absent"
    if problem.native:
        program = compiled("structured_peer", "fplll m4ri flint mpfr gmp")
        arguments: Command = [problem.native, path, str(RUNS), str(BUDGET)]
        yield NAMES[problem.native], run([program, *arguments]) if program else "absent"


def main(arguments: list[str]) -> bool:
    sys.set_int_max_str_digits(0)
    words = [word for word in arguments if not word.startswith("--")]
    scales = [Fraction(word.split("=")[1]) for word in arguments if word.startswith("--scale=")]
    print(HEADER)
    agreements = []
    for pattern, usual_size, target, make in WORKLOADS:
        size = round(usual_size * (scales[0] if scales else 1))
        title = pattern.format(size)
        if all(word in title for word in words):
            found = results(make(size, Random(title)), "--alone" in arguments)
            agreements.append(report(title, target, found))
    return all(agreements)


if __name__ == "__main__":
    sys.exit(0 if main(sys.argv[1:]) else 1)
