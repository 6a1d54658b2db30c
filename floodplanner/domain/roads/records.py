"""The roads that a project keeps, so that it needs no extract once they have been read."""

from dataclasses import dataclass, field
from typing import NamedTuple

FAR_M = 500
"""A place further than this from its road gets a warning."""
OFF_THE_MAP_M = 5000
"""And one further than this is refused."""


class Point(NamedTuple):
    """A spot on the map, in decimal degrees."""

    latitude: float
    longitude: float

    def __str__(self) -> str:
        return f"{self.latitude:.5f}, {self.longitude:.5f}"


@dataclass(frozen=True)
class Roads:
    """A road map, and the choices with which the project's distances were taken from it."""

    packed: str = field(repr=False)
    """The map itself, as `road_map.pack` writes it."""
    source: str = ""
    """The name of the extract."""
    shortest: bool = False
    """Otherwise routes are the fastest."""
    truck_weight_t: float | None = None
    """Laden. `None`: estimated from the largest load in Trucks, as is the height."""
    truck_height_m: float | None = None
    closed: tuple[Point, ...] = ()
    """Stretches that are shut for the whole season."""
    measured_for_t: float | None = field(default=None, compare=False)
    """The laden weight for which the distances were measured."""
