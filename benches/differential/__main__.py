"""Runs seeded random problems through the program, and has FLINT, PARI and SymPy judge the answers.

    pip install python-flint sympy && apt install pari-gp
    cargo build --release && python benches/differential [COUNT [FIRST SEED]]

A problem depends on its seed alone, so `python benches/differential 1 SEED` repeats it.
"""

import os
import random
import signal
import subprocess
import sys
from collections import Counter
from multiprocessing import Pool
from pathlib import Path

import by_flint
import by_pari
import by_sympy
import closed_forms
import finite_fields
import number_fields
import structures
from problem import Problem, UndecidedError

TARGET = Path(__file__).parent.parent.parent / "target"
COFACTOR = os.environ.get("COFACTOR", str(TARGET / "release" / "cofactor"))
SECONDS = 20
FAMILIES = {
    by_flint.rational_matrix: 30,
    by_flint.residue_matrix: 14,
    by_flint.sparse_matrix: 8,
    by_flint.sparse_lattice: 3,
    by_flint.lattice: 12,
    by_flint.polynomials: 5,
    by_pari.ring_matrix: 20,
    by_pari.congruences: 3,
    by_pari.euclidean_matrix: 5,
    by_pari.similarity: 3,
    by_pari.scalars: 5,
    finite_fields.finite_field: 10,
    number_fields.number_field: 10,
    closed_forms.matrix_power: 2,
    closed_forms.matrix_exponential: 2,
    closed_forms.scalar_form: 3,
    closed_forms.matrix_of_forms: 2,
    closed_forms.symbolic_eigenvalues: 1,
    structures.long_integers: 2,
    structures.long_polynomials: 3,
    structures.sparse_polynomials: 3,
    structures.long_lattice: 2,
    structures.repeated_blocks: 3,
    structures.banded_charpoly: 1,
    structures.polynomial_smith_form: 1,
    structures.symbolic_determinant: 1,
    by_sympy.ideal: 2,
    by_sympy.eigen: 1,
}
AGREED, REFUSED, UNDECIDED = "agreed", "refused a method or a ring", "the peer gave no verdict"


def give_up(*_: object) -> None:
    raise UndecidedError


def verdict(problem: Problem, draws: random.Random, seed: int) -> tuple[str, str]:
    """What happened, and the program's message."""
    options = ["--seed", str(seed), "--threads", str(draws.randint(1, 3))]
    environment = {"COFACTOR_SIMD": draws.choice(["widest", "avx2", "portable"])}
    try:
        ended = subprocess.run(
            [COFACTOR, *options, "--timeout", str(SECONDS)],
            input=problem.code,
            env=environment,
            capture_output=True,
            text=True,
            timeout=2 * SECONDS,
        )
    except subprocess.TimeoutExpired:
        return "HUNG", ""
    # Notes may come before the error.
    message = next((line for line in ended.stderr.splitlines() if line.startswith("error")), "")
    if ended.returncode not in (0, 1) or "panicked" in ended.stderr:
        return "CRASHED", ended.stderr
    if "time limit" in message:
        return "TIMED OUT", message
    if ended.returncode == 0:
        is_right = problem.judge is not None and problem.judge(ended.stdout.splitlines())
        return (AGREED if is_right else "DISAGREED"), ended.stdout[:200]
    if problem.judge is None and problem.error in message:
        return AGREED, message
    is_excused = any(words in message for words in problem.excuses)
    return (REFUSED if is_excused else "FAILED"), message


def attempt(seed: int) -> tuple[str, str]:
    """The family of this seed's problem, and the verdict."""
    draws = random.Random(seed)
    family = draws.choices(list(FAMILIES), list(FAMILIES.values()))[0]
    name = f"{family.__module__}.{family.__name__}"
    signal.signal(signal.SIGALRM, give_up)
    signal.alarm(3 * SECONDS)
    try:
        problem = family(draws)
        outcome, message = verdict(problem, draws, seed)
    except (UndecidedError, OverflowError):
        # python-flint overflows when it sorts factors with large coefficients.
        return name, UNDECIDED
    except Exception as error:
        print(f"UNREADABLE: seed {seed}, {error!r}", flush=True)
        return name, "UNREADABLE"
    finally:
        signal.alarm(0)
    if outcome.isupper():
        (TARGET / f"differential-{seed}.cof").write_text(problem.code)
        print(f"{outcome}: seed {seed}, …{problem.code[-150:]}\n    {message.strip()}", flush=True)
    return name, outcome


def main(count: int = 28_000, first: int = 0) -> bool:
    sys.set_int_max_str_digits(0)
    with Pool() as pool:
        tally = Counter(pool.imap_unordered(attempt, range(first, first + count), 20))
    totals: Counter[str] = Counter()
    for (family, outcome), number in sorted(tally.items()):
        print(f"{number:7} {family}: {outcome}")
        totals[outcome] += number
    print(", ".join(f"{number} {outcome}" for outcome, number in totals.most_common()))
    return not any(outcome.isupper() for outcome in totals)


if __name__ == "__main__":
    sys.exit(0 if main(*map(int, sys.argv[1:])) else 1)
