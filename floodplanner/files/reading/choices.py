"""What a user may decide about a table, where guessing would be wrong."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from floodplanner.domain.column import Column
from floodplanner.domain.project import CURRENT

LEAVE_OUT = ""


class Role(NamedTuple):
    """What a column of a sheet holds."""

    column: Column
    name: str = ""
    """The material or place whose figures these are, in a table with one column for each."""


@dataclass(frozen=True)
class Choices:
    """Whatever is left blank is told from the file."""

    sheet: str = ""
    header_row: int | None = None
    """0 if the table has none."""
    roles: Mapping[int | str, Role | None] = field(default_factory=dict)
    """By column number, header or column letter. `None` leaves the column out."""
    unit: str = ""
    decimal: str = ""
    date_order: str = ""
    matches: Mapping[str, str] = field(default_factory=dict)
    """What each unknown name stands for: a known name, itself to add it, or `LEAVE_OUT`."""
    add_names: bool = False
    allocation: str = CURRENT
