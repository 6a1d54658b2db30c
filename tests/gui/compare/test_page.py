from dataclasses import replace

from floodplanner.domain.project import Stockpile
from floodplanner.gui.compare.page import ComparePage
from floodplanner.gui.compare.trial import misfits
from tests.builders import block
from tests.gui.using import choose, keep_as, paste, press, texts, turn_to
from tests.reports.plans import PROJECT, comparison, plan, score


def trying(opened, project=PROJECT):
    page = opened(ComparePage, project, plan())
    turn_to(page.tabs, "Try an allocation")
    return page.trial


def test_it_compares_current_practice_with_every_method(opened, document, finish):
    page = opened(ComparePage, PROJECT)
    press(page.invitation.button)
    finish(document)
    expected = {row[0]: row[2] for row in texts(page.scores)}
    assert (expected["Current"], expected["Best if moving were free"]) == ("540", "450")
    assert {"Best for the average flood", "The paper's heuristic"} < set(expected)
    assert "NTD 90 less than “Current”" in page.headline.text()
    assert {row.name: row.most for row in page.spread.rows}["Current"] == 800
    assert texts(page.values)[1][:2] == ["HN", "450"]


def test_an_allocation_that_fails_a_flood_is_named_and_the_spread_is_of_deliveries(opened, document, finish):
    page = opened(ComparePage, PROJECT)
    failing = score("Thin", expected_cost=None, costs=(280.0, None), failed_scenarios=("Large",))
    scores = score(delivered_costs=(280, 800)), replace(failing, delivered_costs=(280, 500))
    document.set_comparison(comparison(scores=scores), PROJECT)
    finish(document)
    assert "“Thin” cannot serve 1 flood: Large." in page.notes.text()
    assert [(row.name, row.most) for row in page.spread.rows] == [("Current", 800), ("Thin", 500)]


def test_an_edit_makes_the_comparison_stale(opened, document):
    page = opened(ComparePage, PROJECT)
    document.set_comparison(comparison(), PROJECT)
    assert not page.stale.isVisible()
    document.edit(replace(PROJECT, allocations={}), "Remove")
    assert page.stale.isVisible() and page.stale.button.text() == "Compare again"


def test_an_allocation_typed_by_hand_is_costed_and_can_be_kept(opened, document, qtbot):
    tab = trying(opened)
    paste(tab.grid, "2\n8")
    qtbot.waitUntil(lambda: tab.trial.score is not None, timeout=30_000)
    # In the large flood, one of two, 2 blocks reach X from B and not from A, for 30 more each.
    assert (tab.expected.figure.text(), tab.expected.remark.text()) == ("NTD 480", "Costliest flood: NTD 740")
    assert "NTD 30 more" in tab.verdict.text()
    assert document.project.allocations["Edited by hand"] == {"A": {"Block": 2}, "B": {"Block": 8}}
    keep_as(tab.keep, "Mine")
    assert document.project.allocations["Mine"] == {"A": {"Block": 2}, "B": {"Block": 8}}
    document.edit(replace(document.project, materials=(block(handling_cost=1),)), "Edit")
    assert tab.expected.figure.text() == "–"


def test_too_little_stock_names_the_flood_that_fails(opened, qtbot):
    tab = trying(opened)
    paste(tab.grid, "2\n0")
    qtbot.waitUntil(lambda: tab.trial.score is not None, timeout=30_000)
    assert tab.verdict.text().splitlines() == [
        "It runs short in 50% of floods; the mean flood lacks 2 × Block.",
        "“Edited by hand” cannot serve 1 flood: Large.",
    ]
    assert tab.expected.remark.text() == "Cost of what is delivered"


def test_stock_that_the_plan_buys_is_no_misfit():
    bought = {"A": {"Block": 12}}
    assert misfits(PROJECT, bought, bought) == ({}, [])


def test_it_warns_of_capacity_and_totals_and_refuses_what_is_no_count(opened):
    tab = trying(opened, replace(PROJECT, stockpiles=(Stockpile("A", capacity={"Block": 8}), Stockpile("B"))))
    paste(tab.grid, "9")
    assert tab.warnings.text() == "A has room for only 8 of Block.\nBlock: 12 placed, 10 available."
    paste(tab.grid, "-1.5")
    assert tab.trial.held()["A"] == {"Block": 9}
    choose(tab.start, "Current")
    assert tab.trial.held() == {"B": {"Block": 10}}
