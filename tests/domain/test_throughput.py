from dataclasses import replace

import pytest

from floodplanner import ImpossibleError, solve
from floodplanner.domain.project import Site, Stockpile
from floodplanner.domain.throughput import Bottleneck, bottlenecks
from tests.builders import TRUCK, block, flood, valley

WIDE_SITES, WIDE_YARDS = (Site("X", 9), Site("Y", 9)), (Stockpile("A", 9), Stockpile("B", 9))


@pytest.mark.parametrize(
    ("changes", "most", "found"),
    [
        ({"stockpiles": WIDE_YARDS}, 6, Bottleneck("unloading", "Flood", 4, 3, "X")),
        ({"sites": WIDE_SITES, "stockpiles": (Stockpile("A"),)}, 6, Bottleneck("loading", "Flood", 4, 3)),
        (
            {"sites": WIDE_SITES, "stockpiles": WIDE_YARDS, "trucks": (replace(TRUCK, fleet=1),)},
            4,
            Bottleneck("trucks", "Flood", 3, 2),
        ),
    ],
)
def test_each_limit_is_found_just_where_the_flood_becomes_impossible(changes, most, found):
    """A load of two blocks takes one of the three steps, and so does the way back."""

    def needing(units):
        project = valley(flood(X=units), deadline_h=0.5, materials=(block(units),), **changes)
        yards = [each.name for each in project.stockpiles]
        lanes = {lane: km for lane, km in project.distances_km.items() if lane[0] in yards}
        return replace(project, distances_km=lanes)

    assert bottlenecks(needing(most)) == []
    assert solve(needing(most)).shortage_chance == 0
    assert bottlenecks(needing(most + 1)) == [found]
    with pytest.raises(ImpossibleError):
        solve(needing(most + 1))


def test_a_site_that_no_truck_reaches_in_time_is_no_bottleneck():
    assert bottlenecks(valley(flood(Y=50), deadline_h=1 / 6)) == []
