from itertools import combinations

import numpy as np
import pytest

from floodplanner.domain.project import Site, Stockpile
from floodplanner.reports.map.geography import locate
from tests.builders import roads, valley


def placed(*longitudes):
    a, b, x, y = ({"latitude": 60, "longitude": longitude} for longitude in longitudes)
    return valley(stockpiles=(Stockpile("A", **a), Stockpile("B", **b)), sites=(Site("X", **x), Site("Y", **y)))


def test_coordinates_are_used_as_they_are_with_degrees_east_shortened():
    geography = locate(placed(1, 2, 3, 4))
    assert (geography.schematic, geography.aspect) == (False, pytest.approx(0.5))
    assert geography.points.tolist() == [[1, 60], [2, 60], [3, 60], [4, 60]]


def test_a_region_across_the_date_line_stays_together():
    assert locate(placed(178, 179, -179, -178)).points[:, 0].tolist() == [178, 179, 181, 182]


def test_one_missing_coordinate_gives_a_schematic_that_keeps_the_order_of_the_distances():
    geography = locate(placed(1, 2, 3, None))
    a, b, x, y = geography.points
    lengths = [np.linalg.norm(one - other) for one, other in ((a, x), (b, y), (a, y), (b, x))]
    assert geography.schematic
    assert lengths == sorted(lengths)


@pytest.mark.parametrize(
    "distances", [{}, roads(AX=0, AY=0, BX=0, BY=0), roads(AY=None, BX=None), roads(AX=5, AY=5, BX=5, BY=5)]
)
def test_places_stay_apart_whatever_the_distances(distances):
    points = locate(valley(distances_km=distances)).points
    gaps = [np.linalg.norm(one - other) for one, other in combinations(points, 2)]
    assert min(gaps) > 0.1 * max(gaps)
