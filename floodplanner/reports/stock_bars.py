"""What the stock bars show, in the window and in the PDF: a bar for each material at each stockpile."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from floodplanner.domain.own_names import shown_name
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import CURRENT, Project
from floodplanner.reports.colours import material_colours

NEVER_USED_TINT = 0.4
"""How much of the material's colour the part that no flood uses has."""
_FURTHEST_CAPACITY = 3


class StockBar(NamedTuple):
    stockpile: str
    stock: int
    used: int
    """The most that any one flood takes."""
    capacity: int | None
    before: int | None
    """In the allocation that the plan starts from."""


class MaterialBars(NamedTuple):
    material: str
    colour: str
    bars: Sequence[StockBar]
    start: str = ""
    """The name of the allocation that the plan starts from, if there is one."""

    @property
    def reach(self) -> int:
        """The units at the end of the axis. A capacity far beyond the stock would flatten the bars, and is left off."""
        stock = max((max(bar.stock, bar.before or 0) for bar in self.bars), default=0) or 1
        capacities = (bar.capacity or 0 for bar in self.bars)
        return max([stock, *(capacity for capacity in capacities if capacity <= _FURTHEST_CAPACITY * stock)])


def stock_bars(project: Project, plan: Plan, most_used: Mapping[tuple[str, str], int]) -> list[MaterialBars]:
    start = plan.relocation.start if plan.relocation else CURRENT
    before = None if start == plan.fixed_allocation else project.allocations.get(start)

    def bars(material: str) -> list[StockBar]:
        return [
            StockBar(
                each.name,
                plan.allocation[each.name][material],
                most_used.get((each.name, material), 0),
                each.capacity.get(material),
                None if before is None else before.get(each.name, {}).get(material, 0),
            )
            for each in project.stockpiles
        ]

    name = "" if before is None else shown_name(start)
    return [MaterialBars(each, colour, bars(each), name) for each, colour in material_colours(project).items()]
