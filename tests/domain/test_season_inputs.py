from dataclasses import replace

import pytest

from floodplanner.domain.checks import check
from floodplanner.domain.errors import InputError
from floodplanner.domain.investment_checks import require_affordable, starting_stock
from floodplanner.domain.project import NO_ROAD, Settings, Site, Stockpile
from tests.builders import block, blocks, flood, roads, valley


def project(**changes):
    return valley(flood(X=2), **changes)


def yards(room=None):
    capacity = {} if room is None else {"Block": room}
    return Stockpile("A", capacity=capacity, fixed_cost=500), Stockpile("B", capacity=capacity, fixed_cost=300)


def test_a_transfer_takes_the_distance_entered_for_its_own_direction_or_the_shortest_way_through_a_site():
    valley = project(transfer_km={("A", "B"): 7}, distances_km=roads(AX=5))
    assert (valley.transfer_distance_km("A", "B"), valley.transfer_is_estimate("A", "B")) == (7, False)
    assert (valley.transfer_distance_km("B", "A"), valley.transfer_is_estimate("B", "A")) == (40 + 5, True)
    assert valley.transfer_distance_km("A", "A") == 0
    assert project(transfer_km={("A", "B"): NO_ROAD}).transfer_distance_km("A", "B") == NO_ROAD
    assert project(distances_km=roads(AX=None, BY=None)).transfer_distance_km("A", "B") == NO_ROAD


@pytest.mark.parametrize(
    ("changes", "start", "warning"),
    [
        ({"materials": (block(purchase_cost=-5),)}, "Materials, Block, Purchase cost: -5 is negative", False),
        ({"sites": (Site("X", deadline_h=25), Site("Y"))}, "Sites, X, Deadline (h): 25 h is later", False),
        ({"sites": (Site("X", deadline_h=0.1), Site("Y"))}, "Sites, X, Deadline (h): The deadline is shorter", True),
        ({"settings": Settings(cover_percent=101)}, "Settings, Floods to cover (%): 101 is out of range", False),
        ({"settings": Settings(cover_percent=0.9)}, "Settings, Floods to cover (%): 0.9 is read as 0.9%", True),
        ({"settings": Settings(tail_percent=0)}, "Settings, Worst floods (%): 0 is too small", False),
        ({"stockpiles": yards(6), "minimum_stock": blocks(B=7)}, "Minimum stock, B, Block: The minimum of 7", False),
        ({"minimum_stock": blocks(A=4, B=7)}, "Minimum stock, B, Block: The minimums of Block add up to 11", True),
        ({"minimum_stock": blocks(C=1)}, "Minimum stock, C, Stockpile: “C” is not listed", False),
        ({"transfer_km": {("A", "B"): -1}}, "Transfer distances, A, B: -1 is negative", False),
        ({"transfer_km": {("A", "X"): 1}}, "Transfer distances, A, X: “X” is not listed", False),
    ],
)
def test_each_fault_is_reported_once_at_its_place(changes, start, warning):
    (problem,) = check(project(**changes))
    assert (str(problem)[: len(start)], problem.warning) == (start, warning)


def test_the_start_is_todays_stock_or_none_if_there_is_no_stock():
    allocations = {"Other": blocks(B=10), "Current": blocks(A=10)}
    assert starting_stock(project(allocations=allocations), None) == "Current"
    assert starting_stock(project(allocations=allocations), "Other") == "Other"
    assert starting_stock(project(materials=(block(0),)), None) is None
    with pytest.raises(InputError, match=r"Materials, Block, Available: 10 of Block .* Enter today's stock"):
        starting_stock(project(), None)
    with pytest.raises(InputError, match="Choose one of: Other, Current"):
        starting_stock(project(allocations=allocations), "Next")


@pytest.mark.parametrize(
    ("changes", "least"),
    [
        ({}, 300),  # The cheaper yard holds it all.
        ({"stockpiles": yards(6)}, 800),  # Ten blocks need both.
        ({"minimum_stock": blocks(A=1)}, 500),
        ({"minimum_stock": blocks(A=12), "materials": (block(purchase_cost=50),)}, 500 + 2 * 50),
    ],
)
def test_a_budget_below_what_cannot_be_avoided_is_refused_with_the_least(changes, least):
    valley = project(**{"stockpiles": yards(), "allocations": {"Current": blocks(A=5, B=5)}} | changes)
    require_affordable(valley, "Current", least, None)
    with pytest.raises(InputError, match=f"^Settings, Budget: .* at least {least},"):
        require_affordable(replace(valley, settings=Settings(budget=least - 1)), "Current", None, None)


@pytest.mark.parametrize(
    ("changes", "budget", "words"),
    [
        ({"stockpiles": yards(4)}, None, "nothing is thrown away"),
        ({"minimum_stock": blocks(A=11)}, None, "give the material a Purchase cost"),
        ({}, -1, "Budget: -1 is negative"),
    ],
)
def test_a_start_that_allows_no_allocation_is_refused(changes, budget, words):
    with pytest.raises(InputError, match=words):
        require_affordable(project(allocations={"Current": blocks(A=10)}, **changes), "Current", budget, None)
