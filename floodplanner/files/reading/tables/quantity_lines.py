"""The rows of a table of quantities once they are read, and before they are added up."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from floodplanner.files.reading.tables.row_groups import Group
from floodplanner.files.reading.tables.table_reader import TableReader


class Heading(NamedTuple):
    """What the header of a column says of its quantities. `None` is what it leaves to the row, or an unknown name."""

    place: str | None = None
    material: str | None = None
    group: Group | None = None


class Line(NamedTuple):
    """One row. `None` is what it leaves to the headers, or an unknown name. A total leaves open what it adds up."""

    table: TableReader
    number: int
    section: int
    """Rises with each title, header or total between the rows."""
    group: Group | None
    place: str | None
    material: str | None
    quantities: Mapping[int, int]
    """By column, without zeros."""
    headings: Mapping[int, Heading]

    def entries(self) -> Iterator[tuple[int, Heading, int]]:
        """The column, the names and the units of each quantity."""
        for column, units in self.quantities.items():
            place, material, group = self.headings.get(column, _NO_HEADING)
            yield column, Heading(self.place or place, self.material or material, group or self.group), units

    @property
    def key(self) -> tuple[int, str | None, str | None]:
        """The same for rows about the same thing."""
        return id(self.group), self.place, self.material


_NO_HEADING = Heading()
