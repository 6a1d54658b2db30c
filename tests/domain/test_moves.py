import itertools
import random

import pytest

from floodplanner.domain.findings import Transfer
from floodplanner.domain.moves import move_cost, transfers_between
from floodplanner.domain.project import NO_ROAD, Stockpile
from tests.builders import blocks, valley


def yards(names, km):
    return valley(stockpiles=tuple(map(Stockpile, names)), transfer_km={tuple(pair): far for pair, far in km.items()})


def test_the_nearest_pair_is_passed_over_where_it_would_leave_no_road():
    project = yards("ABCD", {"AC": 1, "AD": 5, "BC": 7, "BD": NO_ROAD})
    transfers = transfers_between(project, blocks(A=2, B=2), blocks(C=2, D=2))
    assert transfers == (Transfer("Block", "A", "D", 2), Transfer("Block", "B", "C", 2))
    assert move_cost(project, transfers) == 2 * 105 + 2 * 107


def test_a_transfer_with_no_road_has_no_cost():
    project = yards("AB", {"AB": NO_ROAD})
    assert move_cost(project, transfers_between(project, blocks(A=1), blocks(B=1))) is None


@pytest.mark.parametrize("seed", range(20))
def test_no_other_pairing_is_cheaper(seed):
    draw = random.Random(seed)
    km = {source + target: draw.randint(1, 30) for source in "ABC" for target in "DEF"}
    givers, takers = draw.choices("ABC", k=5), draw.choices("DEF", k=4)
    start, end = (blocks(**{name: side.count(name) for name in side}) for side in (givers, takers))
    project = yards("ABCDEF", km)
    ways = itertools.permutations(givers, 4)
    least = min(sum(100 + km[source + target] for source, target in zip(way, takers, strict=True)) for way in ways)
    assert move_cost(project, transfers_between(project, start, end)) == least
