from floodplanner.domain.project import Event, Settings
from tests.builders import flood, valley


def test_steps_are_rounded_with_a_tolerance():
    assert Settings().empty_steps(25 / 50 * 60) == 3
    assert Settings().empty_steps(0.1 * 3 * 100) == 3
    assert (Settings().empty_steps(0), Settings().loaded_steps(31)) == (1, 8)


def test_an_entered_travel_time_beats_distance_over_speed():
    project = valley(travel_min={("A", "X"): 45})
    assert (project.driving_min(("A", "X")), project.driving_min(("A", "Y"))) == (45, 30)


def test_with_no_scenarios_each_event_is_one():
    project = valley(history=(Event("a", flood(X=1).demand), Event("b", flood(X=4).demand)))
    assert (project.probabilities(), project.average_flood().demand) == ((0.5, 0.5), {"X": {"Block": 3}})
