import random
from dataclasses import replace

from floodplanner.domain.project import Closure, Project, Site
from floodplanner.gui.map.page import MapPage
from tests.builders import flood
from tests.gui.charts.pointing import click, hover, overlaps, words
from tests.gui.using import choose, click_cell, texts
from tests.reports.plans import PROJECT, plan


def test_an_empty_project_is_sent_to_the_network(opened):
    assert opened(MapPage, Project()).empty.button.text() == "Go to Network"


def test_it_shows_the_average_of_all_floods_by_weight(opened):
    page = opened(MapPage, PROJECT, plan())
    # On average X gets 3 blocks and Y gets 1, of 5 t each.
    assert texts(page.lanes) == [["A", "X", "15"], ["B", "Y", "5"]]
    assert page.map.flows.amounts.tolist() == [35, 15, 15, 5]
    assert page.headline.text() == "The busiest lane is A to X, with 75% of all that is carried."
    assert page.map.accessibleName().startswith("Schematic")
    assert sorted(words(page.map)) == ["A", "B", "X", "Y"]


def test_one_flood_and_one_material_show_units_and_closed_roads(opened, document, finish):
    floods = (PROJECT.scenarios[0], flood("Large", closures=[Closure("B", "X")], X=4, Y=2))
    page = opened(MapPage, replace(PROJECT, scenarios=floods), plan())
    choose(page.flood, "Large")
    choose(page.material, "Block")
    finish(document)
    assert texts(page.lanes) == [["A", "X", "4"], ["B", "Y", "2"]]
    assert page.map.flows.closed == [(1, 2)]
    points = page.map.flows.geography.points
    assert "Stock: 7 units" in hover(page.map, *points[0])
    assert "B → Y" in hover(page.map, *(points[1] + points[3]) / 2)


def test_a_place_is_chosen_on_the_map_or_in_the_table(opened):
    page = opened(MapPage, PROJECT, plan())
    click(page.map, *page.map.flows.geography.points[1])
    assert page.map.selected == 1
    click_cell(page.lanes.view, 1)
    assert page.map.selected == 3


def test_before_planning_it_shows_the_stock_of_today(opened):
    page = opened(MapPage, PROJECT)
    assert page.map.flows.amounts.tolist() == [0, 50, 15, 5]
    assert not page.lanes.isVisible()


def test_names_never_overlap_however_crowded(opened):
    chance = random.Random(1)
    sites = tuple(
        Site(f"Levee at km {n}", 1, 24 + chance.random() ** 3, 120 + chance.random() ** 3) for n in range(150)
    )
    stockpiles = tuple(replace(each, latitude=24, longitude=120) for each in PROJECT.stockpiles)
    page = opened(MapPage, replace(PROJECT, sites=sites, stockpiles=stockpiles))
    assert len(words(page.map)) > 25
    assert not overlaps(page.map)


def test_a_long_name_is_whole_where_there_is_room_and_else_in_its_tooltip(opened):
    whole, endless = "North Estuary Levee, second reach", "South Levee " + "and so on " * 20
    sites = (Site(whole, 1, 24.1, 120.1), Site(endless, 1, 23.9, 120.1))
    stockpiles = tuple(replace(each, latitude=24, longitude=120 + n / 5) for n, each in enumerate(PROJECT.stockpiles))
    chart = opened(MapPage, Project(stockpiles=stockpiles, sites=sites, materials=PROJECT.materials)).map
    assert whole in words(chart)
    (cut,) = (box.center() for text, box in chart.labels if text.endswith("…"))
    assert chart.describe(chart.frame(), cut.x(), cut.y()).startswith(endless)
