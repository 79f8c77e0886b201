"""Sparse matrices: boundary maps, Laplacians, and matrices that fill in."""

import random
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, count, islice, permutations, product
from math import isqrt

Cell = tuple[int, int]
Face = tuple[Cell, ...]


@dataclass(frozen=True)
class Sparse:
    rows: int
    columns: int
    entries: dict[Cell, int]

    def sms(self) -> str:
        lines = (f"{i + 1} {j + 1} {entry}\n" for (i, j), entry in sorted(self.entries.items()))
        return f"{self.rows} {self.columns} M\n{''.join(lines)}0 0 0\n"


def boundary(faces: list[Face], sides: list[Face]) -> Sparse:
    columns = {side: j for j, side in enumerate(sorted(sides))}
    entries = {
        (i, columns[face[:k] + face[k + 1 :]]): -1 if k % 2 else 1
        for i, face in enumerate(sorted(faces))
        for k in range(len(face))
    }
    return Sparse(len(faces), len(sides), entries)


def chessboard(height: int, width: int, size: int) -> Sparse:
    """A face is `size` rooks, of which none attacks another."""

    def faces(rooks: int) -> list[Face]:
        lines = product(combinations(range(height), rooks), permutations(range(width), rooks))
        return [tuple(zip(rows, columns, strict=True)) for rows, columns in lines]

    return boundary(faces(size), faces(size - 1))


def matching(order: int, size: int) -> Sparse:
    """A face is `size` disjoint edges of the complete graph."""

    def faces(vertices: tuple[int, ...], edges: int) -> Iterator[Face]:
        if edges == 0:
            yield ()
            return
        for first, second in combinations(vertices, 2):
            later = tuple(vertex for vertex in vertices if vertex > first and vertex != second)
            yield from (((first, second), *rest) for rest in faces(later, edges - 1))

    vertices = tuple(range(order))
    return boundary(list(faces(vertices, size)), list(faces(vertices, size - 1)))


def grid(side: int) -> Sparse:
    """4I minus the adjacency matrix."""
    order = side * side
    entries = {(k, k): 4 for k in range(order)}
    across = [(k, k + 1) for k in range(order) if (k + 1) % side]
    for k, other in across + [(k, k + side) for k in range(order - side)]:
        entries[k, other] = entries[other, k] = -1
    return Sparse(order, order, entries)


def scattered(order: int, per_row: int, reach: int = 0) -> Sparse:
    """One digit on the diagonal, and others at random: anywhere, or within `reach` of it."""
    draws = random.Random(order + per_row)
    digits = [digit for digit in range(-9, 10) if digit]
    entries = {}
    for i in range(order):
        near = range(max(0, i - reach), min(order, i + reach + 1)) if reach else range(order)
        for j in [i, *draws.sample(near, per_row - 1)]:
            entries[i, j] = draws.choice(digits)
    return Sparse(order, order, entries)


def trefethen(order: int) -> Sparse:
    """The primes on the diagonal, and 1 where the distance from it is a power of two."""
    primes = (n for n in count(2) if all(n % d for d in range(2, isqrt(n) + 1)))
    entries = {(k, k): prime for k, prime in enumerate(islice(primes, order))}
    for distance in (2**k for k in range(order.bit_length())):
        for k in range(order - distance):
            entries[k, k + distance] = entries[k + distance, k] = 1
    return Sparse(order, order, entries)
