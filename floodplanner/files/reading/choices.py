"""What a user may decide about a table, where guessing would be wrong."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from floodplanner.domain.column import Column
from floodplanner.domain.project import CURRENT
from floodplanner.files.reading.grid import Area

LEAVE_OUT = ""
SITES, FLOODS = "sites", "floods"
UNITS = ("km", "m", "mi", "min", "h")
"""Those that may be chosen for distances and times."""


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
    known_only: bool = False
    """Every unknown name is left out."""
    allocation: str = CURRENT
    material: str = ""
    """That of a history or a stock list that has no column for materials. A new name is added."""
    across: str = ""
    """`SITES` or `FLOODS`, where those head the columns of a history."""
    leave_out: tuple[Area, ...] = ()
    hidden: str = ""
    """read or skip."""
    struck: str = ""
    """read or skip."""
    counts: str = ""
    """latest or sum, where a stock list gives one stock more than once."""
    bulk: str = ""
    """convert or keep, for quantities that are given by weight or volume, or in packs."""
    scale: int = 0
    """How many units a quantity of 1 stands for."""
    namesakes: str = ""
    """join or split, for undated events of one name on several sheets."""
    zero: str = ""
    """no-road, where a distance of 0 between two places means that."""
    available: str = ""
    """update or keep, for the materials' Available when stock is imported."""
    grid: str = ""
    """twd97 or twd67."""
    coordinates: str = ""
    """swap or keep, where latitude and longitude seem to have changed places."""


class Settlement(NamedTuple):
    """One answer to a doubt: a button in the dialog, and a flag of the command."""

    label: str
    choice: str
    """The field of `Choices` that it sets or, if that holds several, adds to."""
    value: Any
    """For `leave_out`, an area or a list of them."""

    def applied(self, choices: Choices) -> Choices:
        value = self.value
        if self.choice == "leave_out":
            value = (*choices.leave_out, *(value if isinstance(value, list) else [value]))
        elif self.choice == "roles":
            taken = [role for role in value.values() if role]
            value = {key: role for key, role in choices.roles.items() if role not in taken} | value
        return replace(choices, **{self.choice: value})
