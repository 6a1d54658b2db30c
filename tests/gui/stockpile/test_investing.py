import threading
from dataclasses import replace

import pytest

from floodplanner.domain.project import WhatIf
from floodplanner.gui.frame.options_dialog import OptionsDialog
from floodplanner.gui.frame.planner import PlanRequest
from floodplanner.planning import invest, other_budgets
from floodplanner.reports import excel
from tests.builders import TRUCK, bags_or_a_block, block, blocks, flood, short_valley, valley
from tests.gui.driving import press
from tests.gui.using import click_cell, turn_to


@pytest.fixture
def planned(window, finish):
    def plan(project):
        window.document.load(project)
        window.document.solver = "highs"
        press(window.sidebar, "Plan")
        finish(window.document)
        return window.show_page("stockpile")

    return plan


def test_plan_invests_where_it_knows_the_stock_and_otherwise_places_it(window):
    for changes, request in [
        ({}, PlanRequest("investment", "Current")),
        ({"allocations": {}}, PlanRequest("stochastic")),
        ({"allocations": {}, "materials": (block(0, purchase_cost=5),)}, PlanRequest("investment")),
    ]:
        window.document.load(short_valley(**changes))
        assert window.planner.request == request


def test_a_point_of_the_curve_opens_and_can_become_the_budget(window, planned, finish):
    document, page = window.document, planned(short_valley())
    first = document.plan
    assert (first.investment.purchases, first.budgets_tried) == (blocks(A=4), True)
    assert page.headline.text().startswith("Move nothing. Buy")
    turn_to(page.tabs, "Other budgets")
    click_cell(page.budgets.table.view, 0)
    press(page, "Open this plan")
    finish(document)
    assert document.fresh_plan.investment.spending < first.investment.spending
    assert first.investment in [point.investment for point in document.plan.budgets]
    document.undo_stack.undo()
    assert document.plan is first
    document.undo_stack.redo()
    finish(document)
    press(page, "Enter this in Settings")
    finish(document)
    assert document.project.settings.budget == document.fresh_plan.investment.budget
    assert not page.other_budget.isVisible()


def test_the_plan_that_serves_more_floods_on_the_same_budget_is_one_press_away(window, planned, finish):
    document, page = window.document, planned(bags_or_a_block())
    press(page, "Open that plan")
    finish(document)
    assert "50% of floods are then served in full" in page.headline.text()
    press(page, "Enter this in Settings")
    assert (document.project.settings.budget, document.project.settings.cover_percent) == (400, 50)


def test_the_curve_fills_in_and_stop_keeps_what_is_found(window, finish, qtbot, monkeypatch):
    def one_point_then_wait(project, plan, *, stop: threading.Event, **_):
        yield invest.invest(project, budget=200, solver="highs")
        stop.wait(60)

    monkeypatch.setattr(other_budgets, "budget_curve", one_point_then_wait)
    window.document.load(short_valley())
    page = window.show_page("stockpile")
    press(window.sidebar, "Plan")
    qtbot.waitUntil(lambda: len(page.budgets.charts[0].points) == 2, timeout=60_000)
    turn_to(page.tabs, "Other budgets")
    press(page.budgets, "Stop")
    finish(window.document)
    assert (len(window.document.plan.budgets), page.budgets.run.text()) == (1, "Try other budgets")


def test_a_report_waits_for_the_curve_and_has_what_the_window_has(window, finish, qtbot, monkeypatch, user, tmp_path):
    go_on, curves, written = threading.Event(), [], []

    def slow_curve(project, plan, **_):
        curves.append(plan)
        go_on.wait(60)
        yield invest.invest(project, budget=200, solver="highs")

    monkeypatch.setattr(other_budgets, "budget_curve", slow_curve)
    monkeypatch.setattr(excel, "write_report", lambda project, plan, *_: written.append(plan))
    window.document.load(short_valley(what_ifs=(WhatIf("Lean", budget=200),)))
    page = window.show_page("stockpile")
    press(window.sidebar, "Plan")
    qtbot.waitUntil(lambda: bool(curves) and page.excel.isVisible(), timeout=60_000)
    user.files.append(tmp_path / "report.xlsx")
    press(page, "Excel report…")
    qtbot.waitUntil(lambda: window.statusBar().text.text().startswith("The report waits"), timeout=60_000)
    go_on.set()
    finish(window.document)
    assert (written, len(curves)) == ([window.document.plan], 1)
    assert (len(written[0].budgets), len(written[0].what_ifs)) == (1, 1)


def test_what_ifs_invest_from_the_same_stock(window, planned):
    planned(short_valley(what_ifs=(WhatIf("Lean", budget=200), WhatIf("No A", closed=("A",)))))
    lean, closed = (result.plan for result in window.document.plan.what_ifs)
    assert lean.investment.purchases == blocks(A=1)
    assert [(each.source, each.target, each.units) for each in closed.investment.transfers] == [("A", "B", 2)]


def test_the_options_edit_the_budget_and_refuse_a_faulty_one(window, finish):
    window.document.load(project := short_valley())
    press(window, "Options…")
    finish(window.document)
    dialog = next(each for each in window.findChildren(OptionsDialog) if each.isVisible())
    dialog.goals["budget"].setText("-1")
    press(dialog, "Plan")
    assert "negative" in dialog.fault.text() and not window.document.tasks.running("plan")
    dialog.goals["budget"].setText("1,200")
    press(dialog, "OK")
    assert window.document.project == replace(project, settings=replace(project.settings, budget=1200))
    assert "Budget: NTD 1,200" in window.sidebar.summary.text()


@pytest.mark.parametrize(("floods", "spending"), [(10, 400), (4, 0)])
def test_one_press_counts_the_trucks_in_the_transfers(window, planned, finish, floods, spending):
    """Moving two blocks costs 300, and 100 for the truck. It saves each flood 90."""
    trucks = (replace(TRUCK, cost_per_km=1),)
    project = valley(flood(X=2), materials=(block(2),), trucks=trucks, allocations={"Current": blocks(B=2)})
    page = planned(replace(project, settings=replace(project.settings, floods_in_period=floods)))
    assert window.document.plan.investment.spending == 300
    press(page, "Count them, and plan again")
    finish(window.document)
    assert window.document.project.settings.haulage_per_t_km == 0.2
    assert window.document.fresh_plan.investment.spending == spending
    assert not page.other_budget.isVisible()
