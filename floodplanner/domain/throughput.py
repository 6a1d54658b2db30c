"""Whether the bays and the fleet could pass the floods' tonnes in time at all, wherever the stock lies.

Each test counts full loads of the largest truck on the quickest road, so what fails it is proven to fail.
"""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from floodplanner.domain.project import Project, Scenario
from floodplanner.domain.right_of_way import give_way


class Bottleneck(NamedTuple):
    """A flood that takes at least `needed` truckloads, where at most `possible` can pass."""

    kind: Literal["unloading", "loading", "trucks"]
    flood: str
    needed: int
    possible: int
    site: str = ""


def bottlenecks(project: Project) -> list[Bottleneck]:
    """The worst of each kind. The project must have passed its checks."""
    found = sorted(_all(project), key=lambda each: each.needed - each.possible)
    return list({each.kind: each for each in found if each.needed > each.possible}.values())


def _all(project: Project) -> Iterator[Bottleneck]:
    """With loads[j] in full loads of the largest truck, and starts[j] the steps at which a trip to site j can begin:

    unloading   loads[j] <= arrivals[j] * starts[j]
    loading     sum(loads) <= sum(departures) * max(starts)
    trucks      sum(loads * (out + back)) <= fleet * (max(deadline) + max(back))
    """
    settings, trucks = project.settings, [each for each in project.trucks if each.fleet != 0]
    if not trucks:
        return
    payload_t = max(each.weight_t or 0 for each in trucks)
    fleet = sum(math.inf if each.fleet is None else each.fleet * (each.weight_t or 0) / payload_t for each in trucks)
    sites = {each.name: each for each in project.sites}
    quickest = {name: _quickest_min(project, name) for name in sites}
    out = {name: settings.loaded_steps(minutes) for name, minutes in quickest.items()}
    back = {name: settings.empty_steps(minutes) for name, minutes in quickest.items()}
    deadlines = {name: project.deadline_steps(site) for name, site in sites.items()}
    starts = {name: max(0, deadlines[name] - out[name] + 1) for name in sites}
    departures = sum(each.departures_per_step for each in project.stockpiles)

    def of(flood: Scenario) -> Iterator[Bottleneck]:
        tonnes = {name: project.tonnes(row) for name, row in flood.demand.items()}
        loads = {name: each / payload_t for name, each in tonnes.items() if each and starts[name]}
        if not loads:
            return
        for name, each in loads.items():
            yield Bottleneck("unloading", flood.name, _whole(each), sites[name].arrivals_per_step * starts[name], name)
        needed = _whole(sum(loads.values()))
        yield Bottleneck("loading", flood.name, needed, departures * max(starts[name] for name in loads))
        # A truck need not drive back from its last trip.
        at_hand = fleet * (max(deadlines[name] for name in loads) + max(back[name] for name in loads))
        if (work := sum(each * (out[name] + back[name]) for name, each in loads.items())) > at_hand:
            yield Bottleneck("trucks", flood.name, needed, math.floor(needed * at_hand / work))

    for flood in project.floods():
        give_way()
        yield from of(flood)


def _quickest_min(project: Project, site: str) -> float:
    lanes = ((each.name, site) for each in project.stockpiles)
    return min((project.driving_min(lane) for lane in lanes if project.has_road(lane)), default=0)


def _whole(loads: float) -> int:
    return math.ceil(loads - 1e-6)
