from dataclasses import replace

from PySide6.QtCore import QPoint, Qt

from floodplanner.domain.project import Site
from floodplanner.gui.charts.time_space import TimeSpaceDiagram
from floodplanner.gui.charts.timetable import Timetable
from tests.gui.charts.days import PROJECT, STOCK, TRIPS, rush, showing, timetable
from tests.gui.charts.pointing import click, hover, overlaps, tick_labels, words


def minutes_in_view(diagram):
    return diagram.plot.viewRange()[1]


def test_stockpiles_then_sites_run_across_and_time_runs_down(shown):
    diagram = shown(showing(TimeSpaceDiagram()))
    assert tick_labels(diagram.x_axis) == ["A", "B", "X", "Y"]
    assert {"0:00", "1:00"} <= set(tick_labels(diagram.y_axis))
    assert diagram.frame().y(0) < diagram.frame().y(60)
    assert [key.label for key in diagram.legend.keys] == ["Block", "Mixed load", "Empty return", "Waiting"]


def test_a_large_network_shows_only_the_places_in_use(shown):
    project = replace(PROJECT, sites=(*(Site(f"Dry {n}") for n in range(30)), *PROJECT.sites))
    diagram = shown(showing(TimeSpaceDiagram(), Timetable(project, STOCK, TRIPS)))
    assert tick_labels(diagram.x_axis) == ["A", "B", "X", "Y"]


def test_it_opens_on_the_busy_hours_and_marks_the_deadline_when_in_view(shown, qtbot):
    diagram = shown(showing(TimeSpaceDiagram(), timetable(TRIPS[:1])))
    assert 50 <= minutes_in_view(diagram)[1] < 60
    assert "Deadline 2:00" not in words(diagram)
    for _ in range(4):
        qtbot.keyClick(diagram, Qt.Key.Key_Minus)
    assert "Deadline 2:00" in words(diagram)
    qtbot.keyClick(diagram, Qt.Key.Key_Home)
    assert minutes_in_view(diagram)[1] < 60


def test_hovering_gives_truck_times_and_load(shown):
    tip = hover(shown(showing(TimeSpaceDiagram())), 2.5, 80)
    for part in ("Truck T1", "2 × Block", "1:10  starts loading at B", "1:30  is unloaded at Y", "1:50  is back at B"):
        assert part in tip


def test_a_click_lights_the_whole_day_of_the_truck_even_past_the_filter(shown):
    diagram = shown(showing(TimeSpaceDiagram(), site="X"))
    click(diagram, 1.5, 5)
    assert diagram.lit().tolist() == [True, False, True]
    assert "T1 · 2 × Block" in words(diagram)
    click(diagram, 4.5, 30)
    assert not diagram.lit().any()


def test_a_trip_that_is_filtered_out_cannot_be_picked(shown):
    diagram = shown(showing(TimeSpaceDiagram(), truck="T2"))
    click(diagram, 1.5, 5)
    assert diagram.selected == -1


def test_keys_step_through_the_trips_shown(shown, qtbot):
    diagram = shown(showing(TimeSpaceDiagram(), truck="T1"))
    chosen = []
    for key in (Qt.Key.Key_PageDown, Qt.Key.Key_PageDown, Qt.Key.Key_PageUp, Qt.Key.Key_Escape):
        qtbot.keyClick(diagram, key)
        chosen.append(diagram.selected)
    assert chosen == [0, 2, 0, -1]


def test_a_layer_gives_the_units_carried_and_the_stock_left(shown):
    diagram = shown(showing(TimeSpaceDiagram(), layer=1))
    # A held 9 bags and sends 4, which is also what Y has got.
    assert sorted(words(diagram)) == ["4", "4", "5"]


def test_two_thousand_trips_open_on_the_rush_and_the_overview_scrolls(shown, qtbot):
    diagram = shown(showing(TimeSpaceDiagram(), rush(), layer=0))
    early, late = minutes_in_view(diagram)
    assert 280 < early < late < 400
    assert not overlaps(diagram)
    qtbot.mouseClick(diagram.overview, Qt.MouseButton.LeftButton, pos=QPoint(10, diagram.overview.height() - 20))
    assert minutes_in_view(diagram)[0] > 900
    qtbot.keyClick(diagram, Qt.Key.Key_End)
    assert minutes_in_view(diagram)[0] < 0 < 1009 < minutes_in_view(diagram)[1]


def test_selecting_a_trip_out_of_view_scrolls_to_it(shown):
    diagram = shown(showing(TimeSpaceDiagram(), rush()))
    diagram.select(1999)
    assert minutes_in_view(diagram)[0] < 999 < minutes_in_view(diagram)[1]


def test_a_flood_with_no_trips_still_shows_its_places(shown):
    diagram = shown(showing(TimeSpaceDiagram(), timetable(()), layer=0))
    click(diagram, 1, 30)
    assert (tick_labels(diagram.x_axis), diagram.selected) == (["A", "B", "X", "Y"], -1)


def test_a_slanted_name_that_is_cut_is_whole_in_its_tooltip(shown):
    names = [f"八掌溪左岸{town}忠義橋上游護岸第二工區" for town in ("中埔", "水上", "鹿草", "義竹", "番路", "竹崎")]
    project = replace(PROJECT, sites=(*map(Site, names), *PROJECT.sites))
    diagram = shown(showing(TimeSpaceDiagram(), Timetable(project, STOCK, TRIPS)), width=420)
    top, minutes_per_px = minutes_in_view(diagram)[0], 1 / diagram.frame().y_unit
    # 52 pixels up a name that slants at 60° is 30 to the left.
    assert names[2] in hover(diagram, diagram.columns[4] - 30 / diagram.frame().x_unit, top - 52 * minutes_per_px)
