from floodplanner.gui.charts.timeline import TruckTimeline
from floodplanner.reports.colours import PALETTE
from tests.gui.charts.days import rush, showing
from tests.gui.charts.pointing import click, colour_at, tick_labels


def test_each_truck_has_a_row_with_its_loads_in_their_colour(shown):
    timeline = shown(showing(TruckTimeline()))
    assert tick_labels(timeline.y_axis) == ["T1", "T2"]
    assert colour_at(timeline, 71, 0) == PALETTE[0]
    assert colour_at(timeline, 71, 1) != PALETTE[0]


def test_a_click_picks_the_trip_and_dims_the_other_trucks(shown):
    timeline = shown(showing(TruckTimeline()))
    click(timeline, 20, 1)
    assert timeline.selected == 1
    assert colour_at(timeline, 71, 0) != PALETTE[0]


def test_a_filter_leaves_only_the_trucks_that_match(shown):
    timeline = shown(showing(TruckTimeline(), truck="T2"))
    click(timeline, 20, 0)
    assert (tick_labels(timeline.y_axis), timeline.selected) == (["T2"], 1)


def test_a_large_fleet_scrolls_to_the_selected_truck(shown):
    timeline = shown(showing(TruckTimeline(), rush()), height=600)
    assert "T150" not in tick_labels(timeline.y_axis)
    timeline.select(150)
    assert "T150" in tick_labels(timeline.y_axis)
