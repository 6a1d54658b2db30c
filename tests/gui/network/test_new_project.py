from dataclasses import replace

import pytest
from PySide6.QtCore import QLocale

from floodplanner.domain import schema
from floodplanner.files.reading.cells.words import header_rank
from floodplanner.gui.new_project import new_project
from tests.builders import TRUCK, block, blocks, flood, valley
from tests.gui.driving import choose, paste, press


def test_the_page_leads_from_nothing_to_a_plan(window, finish):
    choose(window, "New empty project")
    page, document = window.show_page("network"), window.document
    finish(document)
    assert page.guide.text() == "Still missing: Stockpiles, Sites, Materials, Trucks, Distances and Flood history."
    assert not page.problems.isVisible()
    paste(page.sheets["Stockpiles"].view, 0, 0, "Yard")
    typed = {"Sites": "Bend", "Materials": "Block\t5\t1\t100\t1\t10", "Trucks": "Flatbed\t10\t10", "Distances": "10"}
    for table, text in typed.items():
        finish(document)
        assert page.headline.text().startswith("Next: ")
        press(page.guide, f"Go to {table}")
        paste(page.tabs.currentWidget().view, 0, 0, text)
    finish(document)
    press(page.guide, "Go to Flood history")
    paste(window.show_page(window.page_key).tabs.currentWidget().editor.view, 0, 0, "Kai\t\tBend\t2")
    finish(document)
    assert window.show_page("network").headline.text().startswith("The inputs are complete")
    press(window.sidebar, "Plan")
    finish(document)
    assert document.plan.expected_cost == 220


@pytest.mark.parametrize(
    ("region", "language", "currency"),
    [("zh_TW", "en", "NTD"), ("en_US", "zh_TW", "NTD"), ("zh_HK", "zh_TW", "HKD"), ("nl_NL", "en", "EUR")],
)
def test_a_new_project_has_a_currency(window, monkeypatch, region, language, currency):
    window.switch_language(language)
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(region))
    assert new_project().settings.currency == currency


def test_columns_say_what_they_mean_and_can_be_read_back(window):
    window.document.load(valley(flood(X=2)))
    page = window.show_page("network")
    for table, field, title in (
        (schema.TRUCKS, "weight_t", "Payload (t)"),
        (schema.MATERIALS, "cost_per_km", "Cost per unit per km"),
    ):
        column = table.column(field)
        assert page.show_table(table.sheet).model.columns[table.columns.index(column)].title == title
        assert header_rank(title, column)[0] > 0


def test_todays_stock_is_shown_in_chinese_and_stored_in_english(window, finish):
    window.switch_language("zh_TW")
    window.document.load(valley(flood(X=2), allocations={"Current": blocks(A=10)}))
    finish(window.document)
    tab = window.show_page("network").show_table("Allocations")
    assert tab.model.rows[0][0] == "現況"
    for name, stored in (("五月", "五月"), ("現況", "Current")):
        paste(tab.view, 0, 0, name)
        assert list(window.document.project.allocations) == [stored]


def test_bays_that_cannot_pass_a_flood_are_pointed_out_before_planning(window, finish):
    window.document.load(valley(flood("Large", X=10), deadline_h=0.5))
    page = window.show_page("network")
    finish(window.document)
    assert page.guide.text().startswith("In “Large”, X needs 5 truckloads, and can unload 3.")
    assert "every 10 min, and 1 unless" in page.guide.text()
    press(page.guide, "Go to Sites")


def test_an_edit_that_is_not_yet_checked_does_not_trouble_the_advice(window, finish):
    window.document.load(valley(flood("Large", X=10), deadline_h=0.5))
    finish(window.document)
    window.document.edit(valley(flood("Large", Nowhere=10)), "Rename")
    page = window.show_page("network")
    page.refresh()
    finish(window.document)
    assert not page.guide.isVisible()


@pytest.mark.parametrize(("truck_rate", "per_km"), [(95, 0), (0, None)])
def test_one_press_fills_the_blank_costs_but_never_makes_distance_free(window, finish, truck_rate, per_km):
    materials = (block(handling_cost=None, cost_per_km=None), block(name="Bags", handling_cost=3, cost_per_km=2))
    window.document.load(valley(flood(X=2), materials=materials, trucks=(replace(TRUCK, cost_per_km=truck_rate),)))
    finish(window.document)
    press(window.show_page("network").guide, "Enter 0 in the blanks")
    costs = [(each.handling_cost, each.cost_per_km) for each in window.document.project.materials]
    assert costs == [(0, per_km), (3, 2)]
