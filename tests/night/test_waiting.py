from dataclasses import replace

from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Vehicle
from floodplanner.domain.night.replay import replay
from floodplanner.planning.night.duty import issue_orders
from floodplanner.planning.night.finishing import with_urgent_finished_first
from floodplanner.reports.night import advice
from tests.builders import roads
from tests.nights import at, dispatch, entry, logged, night, night_with_a_light_rest, order, request


def test_a_long_wait_is_explained_with_what_priority_then_does():
    project = night_with_a_light_rest()
    project = issue_orders(project, dispatch(project))
    result = dispatch(project)
    assert advice.first_advice(result) == (
        "R1 has all but 1 × Block by 23:20; heavier loads go first, so that comes at 02:00. "
        "In a trial with priority it is complete at 00:00; R2 ends 40 min later."
    )
    assert advice.trouble(result)[-1].endswith("goes from 55.8 to 65.8.")
    followed = dispatch(logged(project, entry("23:00", "priority", request="R1")))
    assert ([each.finish for each in followed.requests], followed.wait) == ([at("00:00"), at("02:00")], None)


def test_a_small_request_can_be_kept_waiting_whole():
    result = dispatch(logged(night_with_a_light_rest(), request("23:00", "R1", "X", 1, due="23:10")))
    assert advice.first_advice(result).startswith("R1 needs only 1 × Block; heavier loads go first")


def test_no_priority_is_offered_against_a_request_that_is_due_sooner_or_has_priority():
    for news in request("23:00", "R2", "Y", 6, due="23:05"), entry("23:00", "priority", request="R2"):
        assert advice.priority_offered(dispatch(logged(night_with_a_light_rest(), news))) == []


def test_a_tie_goes_to_the_request_that_is_due_first_unless_the_trip_is_pinned_or_a_goal_loses():
    log = request("23:00", "R1", "X", 2, due="03:00"), request("23:00", "R2", "Y", 2, due="06:00")
    project = night(*log, vehicles=(Vehicle("P", "Truck", "A"),), distances_km=roads(AY=10))
    orders = order("P", "A", "Y", "23:00", "23:10", 2), order("P", "A", "X", "23:20", "23:30", 2, trip=2)
    given = Dispatch(replay(project), orders)

    def goals(each):
        return each.tonnes_unserved, each.tonne_hours_late, each.cost, each.finish

    turned = with_urgent_finished_first(given, (), goals)
    assert turned.orders == (replace(orders[0], site="X"), replace(orders[1], site="Y"))
    assert with_urgent_finished_first(given, orders[:1], goals) is given
    assert with_urgent_finished_first(given, (), lambda each: (each.requests[1].finish,)) is given
