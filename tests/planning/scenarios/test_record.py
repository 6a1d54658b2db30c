import pytest

from floodplanner.domain.project import Closure, Event
from floodplanner.planning.scenarios.record import (
    describe_record,
    history_warnings,
    replacement_warnings,
    stock_warnings,
)
from tests.builders import block, flood, valley


def history(events, **blocks_by_site):
    return tuple(Event(str(year), flood(**blocks_by_site).demand) for year in range(events))


@pytest.mark.parametrize(("events", "warned"), [(0, False), (1, True), (9, True), (10, False)])
def test_a_short_history_is_warned_of(events, warned):
    warnings = list(history_warnings(valley(history=history(events, X=1, Y=1))))
    assert ["too short" in warning for warning in warnings] == [True] * warned


def test_a_site_that_never_breached_is_named():
    (warning,) = history_warnings(valley(history=history(10, X=1, Y=0)))
    assert "no demand at Y," in warning


def test_the_source_is_told():
    assert "3 past events" in describe_record(valley(flood(X=1), history=history(3, X=1)))
    assert "average demand" in describe_record(valley(flood(X=1)))


def test_a_flood_beyond_the_stock_is_warned_of_unless_shortage_has_a_cost():
    large = (flood(X=6, Y=5),)
    (warning,) = stock_warnings(valley(*large))
    assert "whole stock: Block (11 > 10)" in warning
    assert not list(stock_warnings(valley(*large, materials=(block(shortage_cost=500),))))


def test_closures_that_are_lost_are_warned_of():
    project = valley(flood(closures=[Closure("A")], X=1), history=history(1, X=1))
    (warning,) = replacement_warnings(project)
    assert "closures" in warning
