"""Whole jobs through the real window, with the real engine and real files."""

import json
import threading
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from floodplanner.domain.verifier import verify
from floodplanner.files.samples import samples
from floodplanner.files.store import load_project, open_file
from floodplanner.gui.frame.pages import PAGE_TITLES
from floodplanner.gui.frame.planner import PlanRequest
from tests.builders import block, flood, valley
from tests.gui.driving import choose, paste, press, shortcut, type_in

# Both floods are served from the nearest stockpile: X from A at 110 a block, and Y from B at 120.
VALLEY = valley(flood("Small", X=2), flood("Large", X=4, Y=6))
BEST_COST = (2 * 110 + (4 * 110 + 6 * 120)) / 2
ALL_AT_B = {"Current": {"B": {"Block": 10}}}
COST_FROM_B = (2 * 140 + (4 * 140 + 6 * 120)) / 2
MESSY = Path(__file__).parents[1] / "data" / "messy"


def plan(window, finish):
    shortcut(window, Qt.Key.Key_F5, Qt.KeyboardModifier.NoModifier)
    finish(window.document)
    return window.document.plan


def cells(workbook):
    return [value for sheet in openpyxl.load_workbook(workbook) for row in sheet.values for value in row]


@pytest.fixture
def long_run(window, qtbot):
    """A run that cannot end by itself soon: with so few trucks, the gap stays open."""
    project = load_project(samples()[0].path)
    window.document.load(
        replace(project, scenarios=project.scenarios[:20], trucks=(replace(project.trucks[0], fleet=8),))
    )
    window.planner.choose(PlanRequest(), "highs", 100)
    press(window, "Plan")
    (task,) = window.document.tasks.shown
    qtbot.waitUntil(lambda: task.progress is not None, timeout=60_000)
    return task


def test_sample_then_plan_then_export(window, user, finish, tmp_path):
    press(window, "River office")
    finish(window.document)
    result = plan(window, finish)
    assert (result.status, len(result.scenarios), window.page_key) == ("optimal", 120, "stockpile")
    assert result.expected_cost == pytest.approx(318_724.32)
    assert "318,724" in window.show_page("stockpile").headline.text()
    for key in PAGE_TITLES:
        page = window.show_page(key)
        finish(window.document)
        assert page.headline.text() or page.empty.title.text()
    for item, name in (("Excel report…", "a.xlsx"), ("PDF briefing…", "a.pdf"), ("Plan as JSON…", "a.json")):
        user.files.append(tmp_path / name)
        choose(window, item)
        finish(window.document)
        assert name in window.status.text.text()
    assert pytest.approx(result.expected_cost) in cells(tmp_path / "a.xlsx")
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")
    assert json.loads((tmp_path / "a.json").read_bytes())["allocation"] == result.allocation


@pytest.mark.parametrize("method", ["stochastic", "heuristic", "network"])
def test_each_method_plans(window, finish, method):
    window.document.load(replace(VALLEY, settings=replace(VALLEY.settings, deadline_h=2)))
    window.planner.choose(PlanRequest(method), "highs", None)
    result = plan(window, finish)
    assert (result.method, result.solvers) == (method, ("highs",))
    assert result.expected_cost >= BEST_COST if method == "heuristic" else result.expected_cost == BEST_COST


def test_free_placement_from_current_gains_its_saving_curve(window, finish):
    window.document.load(replace(VALLEY, allocations=ALL_AT_B))
    window.planner.choose(PlanRequest(start_from="Current"), "highs", None)
    relocation = plan(window, finish).relocation
    assert (relocation.start, relocation.moves) == ("Current", 4)
    assert relocation.curve[-1].expected_cost == pytest.approx(BEST_COST)


def test_a_report_sets_the_plan_against_current_practice_without_a_comparison(window, user, finish, tmp_path):
    window.document.load(replace(VALLEY, allocations=ALL_AT_B))
    window.planner.choose(PlanRequest(), "auto", None)
    plan(window, finish)
    user.files.append(tmp_path / "a.xlsx")
    choose(window, "Excel report…")
    finish(window.document)
    assert COST_FROM_B in cells(tmp_path / "a.xlsx")


def test_a_named_allocation_is_scored_as_it_stands(window, finish):
    window.document.load(replace(VALLEY, allocations=ALL_AT_B))
    window.planner.choose(PlanRequest(scored="Current"), "auto", None)
    assert plan(window, finish).expected_cost == pytest.approx(COST_FROM_B)


def test_an_impossible_case_shows_the_plan_that_delivers_the_most(window, finish):
    window.document.load(replace(VALLEY, materials=(block(9),)))
    assert plan(window, finish).status == "partial"
    assert "unmet" in window.show_page(window.page_key).headline.text()


def test_planning_unfinished_inputs_leads_to_the_cell(window, user, finish):
    window.document.load(replace(VALLEY, materials=(block(None),)))
    user.answers.append("Close")
    assert plan(window, finish) is None
    view = window.show_page("network").sheets["Materials"].view
    assert view.isVisible()
    assert view.table.columns[view.currentIndex().column()].title == "Available"


def test_a_stale_plan_is_neither_saved_nor_exported(window, user, finish, tmp_path):
    window.document.load(VALLEY)
    plan(window, finish)
    type_in(window.show_page("network").show_table("Distances").view, 0, 0, "11")
    user.files.append(tmp_path / "a.floodplan")
    choose(window, "Save")
    finish(window.document)
    assert open_file(tmp_path / "a.floodplan")[1:] == (None, [])
    user.answers.append("Cancel")
    choose(window, "Excel report…")
    assert "out of date" in user.told[0]
    window.show_page("stockpile")
    press(window, "Plan again")
    finish(window.document)
    assert window.document.fresh_plan.expected_cost == pytest.approx(BEST_COST + 3)
    assert window.isWindowModified()


def test_the_network_model_is_exported_as_mps(window, user, finish, tmp_path):
    import highspy

    window.document.load(replace(VALLEY, settings=replace(VALLEY.settings, deadline_h=2)))
    user.files.append(tmp_path / "a.mps")
    choose(window, "Network model as MPS…")
    finish(window.document)
    solver = highspy.Highs()
    solver.silent()
    solver.readModel(str(tmp_path / "a.mps"))
    solver.run()
    assert solver.getObjectiveValue() == pytest.approx(BEST_COST)


def test_a_what_if_with_a_closed_road_is_reached_from_dispatch(window, user, finish, tmp_path):
    window.document.load(replace(VALLEY, allocations={"Current": {"A": {"Block": 5}, "B": {"Block": 5}}}))
    press(window.show_page("dispatch"), "What-if on one flood")
    assert window.page_key == "respond"
    page = window.show_page("respond")
    paste(page.form.demand, 0, 0, "4")
    roads = page.form.roads
    a_to_x = roads.visualRect(roads.table.index(1, 0)).center()
    QTest.mouseClick(roads.viewport(), Qt.MouseButton.LeftButton, pos=a_to_x)
    press(page, "Work it out")
    finish(window.document)
    _, orders = page.day.answer
    assert [(trip.stockpile, trip.site) for trip in orders.scenarios[0].trips] == [("B", "X")] * 2
    assert orders.expected_cost == pytest.approx(4 * 140)
    user.files.append(tmp_path / "orders.pdf")
    press(page, "PDF…")
    finish(window.document)
    assert (tmp_path / "orders.pdf").read_bytes().startswith(b"%PDF")


def test_stop_during_a_run_keeps_the_best_plan(window, long_run, finish, qtbot):
    qtbot.waitUntil(lambda: long_run.progress.stage == "Working on the hardest floods", timeout=60_000)
    press(window, "Stop")
    finish(window.document)
    result = window.document.plan
    assert result.stopped
    assert verify(window.document.project, result) == []


def test_editing_during_a_run_cancels_it(window, long_run, finish):
    type_in(window.show_page("network").show_table("Distances").view, 0, 0, "1")
    assert "cancelled" in window.status.text.text()
    assert long_run.stop.is_set()
    window.shut_down()
    finish(window.document)
    assert window.document.plan is None


def test_closing_during_a_run_ends_its_thread(window, long_run):
    assert window.close()
    window.shut_down()
    assert "plan" not in [thread.name for thread in threading.enumerate()]


def import_file(window, finish, name):
    window.files.open(MESSY / name)
    finish(window.document)
    press(QApplication.activeModalWidget(), "Import")
    # There is no window manager to hand the keyboard back.
    window.activateWindow()
    finish(window.document)


def test_two_messy_files_then_scenarios_plan_compare_save_and_reopen(window, user, finish, tmp_path):
    document = window.document
    import_file(window, finish, "distances-pairs-cp950.csv")
    assert sorted(document.project.distances_km.values()) == sorted(
        load_project(samples()[0].path).distances_km.values()
    )
    assert window.page_key == "network"
    import_file(window, finish, "history-roc-merged.xlsx")
    document.undo_stack.undo()
    assert document.project.history == ()
    document.undo_stack.redo()
    assert len(document.project.history) == 4
    network = window.show_page("network")
    # A shortage cost, because the worst flood of this history cannot be served in a day.
    paste(network.show_table("Materials").view, 0, 1, "2\t1\t500\t20\t300\t9,000\n" * len(document.project.materials))
    paste(network.show_table("Trucks").view, 0, 0, "Truck\t20\t20")
    window.show_page("demand").generator.count.setValue(8)
    press(window, "Generate scenarios")
    finish(document)
    result = plan(window, finish)
    assert (result.status, len(result.scenarios)) == ("optimal", 8)
    window.show_page("compare")
    press(window, "Compare")
    finish(document)
    assert document.comparison.hn.value == pytest.approx(result.expected_cost)
    user.files.extend([tmp_path / "comparison.json", tmp_path / "ours.floodplan"])
    for item in ("Comparison as JSON…", "Save"):
        choose(window, item)
        finish(document)
    assert json.loads((tmp_path / "comparison.json").read_bytes())["hn"] == pytest.approx(result.expected_cost)
    project = document.project
    choose(window, "New empty project")
    window.files.open(tmp_path / "ours.floodplan")
    finish(document)
    assert (document.project, document.fresh_plan, window.page_key) == (project, result, "stockpile")
    assert not window.isWindowModified()
