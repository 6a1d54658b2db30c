"""A model as text in the free MPS format."""

import math
from collections.abc import Iterator, Sequence

from floodplanner.solvers.model import Matrix


def lines(matrix: Matrix, name: str, columns: Sequence[str]) -> Iterator[str]:
    """`columns` are the names of the columns. Rows are named r0, r1, …, in the order in which they were added."""
    limits = list(zip(matrix.row_lower.tolist(), matrix.row_upper.tolist(), strict=True))
    yield f"NAME {name}\nROWS\n N cost\n"
    for row, (lower, upper) in enumerate(limits):
        yield f" {'E' if lower == upper else 'L' if lower == -math.inf else 'G'} r{row}\n"
    yield "COLUMNS\n"
    yield from _columns(matrix, columns)
    yield "RHS\n"
    for row, (lower, upper) in enumerate(limits):
        if value := upper if lower == -math.inf else lower:
            yield f" rhs r{row} {value!r}\n"
    yield "BOUNDS\n"
    for column, (lower, upper) in enumerate(zip(matrix.lower.tolist(), matrix.upper.tolist(), strict=True)):
        if lower:
            yield f" LO bound {columns[column]} {lower!r}\n"
        # Some readers take an integer column with no stated bound for a binary one.
        yield f" PL bound {columns[column]}\n" if upper == math.inf else f" UP bound {columns[column]} {upper!r}\n"
    yield "ENDATA\n"


def _columns(matrix: Matrix, columns: Sequence[str]) -> Iterator[str]:
    marked = False
    for column, (cost, integer) in enumerate(zip(matrix.cost.tolist(), matrix.integer.tolist(), strict=True)):
        if integer != marked:
            marked = integer
            yield f" marker 'MARKER' '{'INTORG' if marked else 'INTEND'}'\n"
        yield f" {columns[column]} cost {cost!r}\n"
        terms = slice(*matrix.starts[column : column + 2])
        for row, value in zip(matrix.rows[terms].tolist(), matrix.values[terms].tolist(), strict=True):
            yield f" {columns[column]} r{row} {value!r}\n"
    if marked:
        yield " marker 'MARKER' 'INTEND'\n"
