"""What a problem is, and the methods that it may name."""

from collections.abc import Callable
from dataclasses import dataclass
from random import Random

Judge = Callable[[list[str]], bool]

ELIMINATIONS = "dodgson bareiss forward-back one-pass combined recursive modular dixon".split()
ELIMINATIONS += ["wiedemann"]
METHODS = {
    "mul": ["classical", "strassen"],
    "det": [*ELIMINATIONS, "kaltofen", "laplace"],
    "adj": "block bareiss modular berkowitz kaltofen laplace".split(),
    "charpoly": "berkowitz chistov quasi-triangular tridiagonal hessenberg modular".split(),
    "minpoly": ["krylov", "wiedemann"],
    "diophantine": "denominators mulders-storjohann hermite groebner".split(),
    **dict.fromkeys(["solve", "inv", "rref", "kernel"], ELIMINATIONS),
}
# The order above which a method is too slow to try.
LARGEST = {"laplace": 9, "kaltofen": 12, "groebner": 5, "modular": 400, "dixon": 400}
LARGEST["wiedemann"] = 150
UNSERVED = ("the method",)


class UndecidedError(Exception):
    """The peer failed, or took too long."""


@dataclass(frozen=True)
class Problem:
    code: str
    # It is given the printed lines. Without it, the program must fail with `error`.
    judge: Judge | None
    error: str = ""
    # Words of the errors that a documented limit allows.
    excuses: tuple[str, ...] = ()


def method_option(draws: Random, builtin: str, order: int) -> str:
    """Half of the time, the option for a method that is fit for this order."""
    fit = [name for name in METHODS.get(builtin, []) if order <= LARGEST.get(name, 26)]
    if not fit or draws.random() < 0.5:
        return ""
    name = draws.choice(fit)
    takes_cutoff = name in ("strassen", "recursive", "block") and builtin in ("mul", "det", "adj")
    return f', method = "{name}"' + (f", cutoff = {draws.randint(1, 4)}" if takes_cutoff else "")


def literal(rows: list[list[str]]) -> str:
    return "[" + ", ".join("[" + ", ".join(row) + "]" for row in rows) + "]"
