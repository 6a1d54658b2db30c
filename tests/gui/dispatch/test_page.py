from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from floodplanner.domain.errors import ImpossibleError
from floodplanner.domain.plan import ScenarioPlan
from floodplanner.domain.project import Scenario, Site, Stockpile
from floodplanner.gui.dispatch.page import DispatchPage
from floodplanner.planning.solve import solve
from tests.builders import block, valley
from tests.gui.charts.pointing import click
from tests.gui.using import choose, click_cell, press, texts, turn_to
from tests.reports.plans import PROJECT, crowded, plan


def worst_flood(opened):
    page = opened(DispatchPage, PROJECT, plan())
    press(page.worst)
    return page


def test_it_opens_on_the_typical_flood_with_the_worst_one_click_away(opened):
    page = opened(DispatchPage, PROJECT, plan())
    assert page.headline.text() == "“Small” takes 1 trip by 1 truck, costs NTD 220, and is done after 10 min."
    press(page.worst)
    assert page.headline.text() == "“Large” takes 3 trips by 2 trucks, costs NTD 680, and is done after 30 min."
    assert "The deadline can be met with 1" in page.fleet_note.text()
    press(page.typical)
    assert (page.flood.currentText(), page.fleet_note.text()) == ("Small", "")


def test_a_flood_can_be_chosen_from_the_table_of_costs(opened):
    page = opened(DispatchPage, PROJECT, plan())
    turn_to(page.day.lists, "All floods")
    click_cell(page.floods.view, 1)
    assert (page.flood.currentText(), len(texts(page.day.trips))) == ("Large", 3)


def test_a_filter_narrows_the_charts_the_trips_and_the_lanes(opened):
    day = worst_flood(opened).day
    choose(day.site, "X")
    assert [row[:5] for row in texts(day.trips)] == [["T1", "A", "X", "0:00", "0:10"], ["T1", "A", "X", "0:20", "0:30"]]
    assert texts(day.lanes) == [["A", "X", "10.0", "2", "4"], ["Total", "", "", "2", "4"]]
    assert (day.diagram.shown.tolist(), day.timeline.trucks) == ([True, False, True], ["T1"])


def test_a_filter_on_a_place_that_the_next_flood_does_not_use_is_lifted(opened):
    page = worst_flood(opened)
    choose(page.day.site, "Y")
    press(page.typical)
    assert (page.day.site.currentText(), len(texts(page.day.trips))) == ("All sites", 1)


def test_the_list_and_the_charts_share_one_selection_even_when_sorted(opened):
    day = worst_flood(opened).day
    day.trips.view.sortByColumn(3, Qt.SortOrder.DescendingOrder)
    click_cell(day.trips.view, 0)
    assert day.diagram.selected == day.timeline.selected == 2
    click(day.diagram, 2.5, 10)
    assert day.trips.view.selected_rows() == [1]
    assert day.timeline.lit().tolist() == [False, True, False]


def test_the_view_stays_when_the_plan_only_gains_a_finding(opened, document):
    day = worst_flood(opened).day
    click_cell(day.trips.view, 1)
    document.set_plan(replace(document.plan, stopped=True), document.project)
    assert day.diagram.selected == 1


def test_a_shortage_is_explained_beside_its_flood(opened):
    assert "too little storage" in opened(DispatchPage, *crowded(["A", "B"], ["Block"])).shortage.text()
    unserved = (ScenarioPlan("Small", 1, 500, {"X": {"Block": 2}}, ()),)
    page = opened(DispatchPage, PROJECT, plan(scenarios=unserved))
    assert page.headline.text() == "In “Small”, no truck is sent."
    assert "short of 2 × Block, at X" in page.shortage.text()


def test_with_long_names_no_list_scrolls_sideways(opened):
    yard, levee, blocks = "第五河川分署北港溪土庫防汛器材儲備場", "北港溪左岸虎尾堤防平和橋上游段", "5噸混凝土消波塊"
    project = valley(
        Scenario("113年凱米颱風暨西南氣流豪雨", {levee: {blocks: 7}}),
        materials=(block(4, name=blocks),),
        stockpiles=(Stockpile(yard),),
        sites=(Site(levee),),
        distances_km={(yard, levee): 10},
    )
    with pytest.raises(ImpossibleError) as short:
        solve(project, solver="highs")
    page = opened(DispatchPage, project, short.value.plan)
    for title, panel in (("Trips", page.day.trips), ("Lanes", page.day.lanes), ("All floods", page.floods)):
        turn_to(page.day.lists, title)
        assert 0 < panel.view.horizontalHeader().length() <= panel.view.viewport().width(), title
