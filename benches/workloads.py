"""The workloads, and what each system is asked to compute.

Every system turns its answer into a list of rationals, so that the answers can be compared.
"""

import random
from collections.abc import Callable
from dataclasses import dataclass, field

Rows = list[list[int]]


@dataclass(frozen=True)
class Problem:
    """Each pair is the expression that is timed, and the list that is made of its value r."""

    cofactor: tuple[str, str]
    flint: tuple[str, str] | None = None
    pari: tuple[str, str] | None = None
    # The names of the programs in peers.cpp that solve it.
    native: tuple[str, ...] = ()
    singular: bool = False


@dataclass(frozen=True)
class Workload:
    title: str
    target: float
    problem: Problem
    shape: tuple[int, int]
    bits: int = 8
    modulus: int = 0
    # The matrix is the sum of these times random integer matrices.
    monomials: tuple[str, ...] = ("1",)
    # Peers that are known to take minutes here.
    hopeless: tuple[str, ...] = ()
    shaped: Callable[[Rows], Rows] = field(default=lambda rows: rows)

    def draw(self) -> tuple[list[Rows], list[int]]:
        """The integer matrices, and a right side."""
        draws = random.Random(self.title)
        least, most = (0, self.modulus - 1) if self.modulus else (-(2**self.bits), 2**self.bits)

        def row(length: int) -> list[int]:
            return [draws.randint(least, most) for _ in range(length)]

        rows, columns = self.shape
        parts = [self.shaped([row(columns) for _ in range(rows)]) for _ in self.monomials]
        return parts, row(rows)


DET = Problem(("det(A)", "[r]"), ("A.det()", "[r]"), ("matdet(A)", "[r]"), ("linbox-det",))
SOLVE = Problem(
    ("A \\ b", "r"),
    ("A.solve(b)", "r.entries()"),
    ("matsolve(A, b)", "r"),
    ("linbox-solve", "iml-solve"),
)
ADJOINT = Problem(
    ("adj(A)", "Mod(r[1, :], 2^61 - 1) / det(A)"),
    ("A.inv()", "r.tolist()[0]"),
    ("A^-1", "r[1,]"),
)
DIOPHANTINE = Problem(
    ("diophantine(A, b, reduce = false)", "[r.denominator, ncols(r.kernel)]"),
    native=("iml-diophantine",),
)
CHARPOLY = Problem(
    ("charpoly(A)", "[coeff(r, k) for k in 0:nrows(A)]"),
    ("A.charpoly()", "r.coeffs()"),
    ("charpoly(A)", "Vecrev(r)"),
    ("linbox-charpoly",),
)
PRODUCT = Problem(
    ("A * A", "r * b"), ("A * A", "(r * b).entries()"), ("A * A", "r * b"), ("fflas-product",)
)
HERMITE = Problem(("hnf(A)", "r * b"), ("A.hnf()", "(r * b).entries()"))
SMITH = Problem(
    ("snf(A)", "diag(r)"),
    ("A.snf()", "[r[i, i] for i in range(r.nrows())]"),
    ("matsnf(A)", "Vecrev(r)"),
)
POINT = "[subs(r, x = 3, y = 5, z = 7, w = 11)]"
POLYNOMIAL = Problem(
    ("det(A)", POINT),
    pari=("matdet(A)", "[substvec(r, [x, y, z, w], [3, 5, 7, 11])]"),
    native=("flint-polynomial",),
    singular=True,
)
FIELD_DET = Problem(DET.cofactor, DET.flint, DET.pari, ("ffpack-det",))
SUM = Problem(("1 + 1", "[r]"), pari=("1 + 1", "[r]"))

POWERS = tuple(f"x^{k}" for k in range(11))
WORKLOADS = [
    Workload("`det`, 1000×1000", 12, DET, (1000, 1000), hopeless=("PARI",)),
    Workload("`A \\ b`, 1000×1000", 12, SOLVE, (1000, 1000), hopeless=("PARI",)),
    Workload("`adj`, 200×200", 6, ADJOINT, (200, 200)),
    Workload("`diophantine`, 300×310", 5, DIOPHANTINE, (300, 310)),
    Workload("`charpoly`, 300×300", 6, CHARPOLY, (300, 300), hopeless=("PARI",)),
    Workload("`A * A`, 1000×1000", 4, PRODUCT, (1000, 1000), hopeless=("PARI",)),
    Workload("`det`, 100×100, 256 bits", 6, DET, (100, 100), bits=256),
    Workload("`hnf`, 200×200", 2, HERMITE, (200, 200)),
    Workload("`snf`, 200×200", 4, SMITH, (200, 200), hopeless=("PARI",)),
    Workload(
        "`det` over ZZ[x], 40×40, degree 10",
        8,
        POLYNOMIAL,
        (40, 40),
        monomials=POWERS,
        hopeless=("Singular", "PARI"),
    ),
    Workload(
        "`det`, 12×12, linear in 4 variables",
        3,
        POLYNOMIAL,
        (12, 12),
        bits=4,
        monomials=("1", "x", "y", "z", "w"),
        hopeless=("FLINT",),
    ),
    Workload(
        "`A * A` over GF(65521), 1500×1500",
        2,
        PRODUCT,
        (1500, 1500),
        modulus=65521,
        hopeless=("PARI",),
    ),
    Workload(
        "`det` over GF(65521), 1500×1500",
        2,
        FIELD_DET,
        (1500, 1500),
        modulus=65521,
        hopeless=("PARI",),
    ),
    Workload(
        "`det` over GF(2^61 − 1), 1500×1500",
        2,
        FIELD_DET,
        (1500, 1500),
        modulus=2**61 - 1,
        hopeless=("PARI", "FFPACK"),
    ),
    Workload("start, `1 + 1`, exit", 1, SUM, (0, 0)),
]
