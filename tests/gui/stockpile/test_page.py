from dataclasses import replace

from floodplanner.domain.project import Stockpile
from floodplanner.gui.charts.stock_bars import StockBar
from floodplanner.gui.stockpile.page import StockpilePage
from floodplanner.planning.solve import solve
from floodplanner.reports.briefing import answers
from floodplanner.reports.colours import PALETTE
from floodplanner.reports.dossier import Dossier
from tests.builders import block
from tests.gui.charts.pointing import colour_at, hover
from tests.gui.using import choose, keep_as, press, tab_titles, texts, turn_to
from tests.reports.plans import PROJECT, crowded, full_plan, plan


def test_with_no_plan_it_offers_to_plan(opened, document, qtbot):
    page = opened(StockpilePage)
    with qtbot.waitSignal(document.plan_requested):
        press(page.empty.button)


def test_it_answers_in_a_sentence_and_four_figures(opened):
    page = opened(StockpilePage, PROJECT, plan())
    assert "NTD 450" in page.headline.text()
    assert [tile.figure.text() for tile in page.figures.tiles] == ["NTD 450", "NTD 680", "1", "0%"]
    assert page.summary.text().startswith("Proven optimal")
    assert page.answers.isVisible()
    assert [(question.text(), text.text()) for question, text in page.answers.rows] == [
        (answer.question, answer.text) for answer in answers(Dossier(PROJECT, plan()))
    ]
    assert "evaluation only" in page.solvers.text()
    assert not {"Shortfalls", "Heuristic rounds"} & set(tab_titles(page.tabs))


def test_bars_set_what_floods_use_apart_from_the_reserve(opened):
    project = replace(PROJECT, stockpiles=(Stockpile("A", capacity={"Block": 8}), Stockpile("B")))
    page = opened(StockpilePage, project, plan())
    turn_to(page.tabs, "Stock")
    chart = page.stock.charts[0]
    assert chart.bars == [StockBar("A", 7, 4, 8, 0), StockBar("B", 3, 2, None, 10)]
    assert colour_at(chart, 3, 0) == PALETTE[0] != colour_at(chart, 5, 0)
    assert "Never used: 3" in hover(chart, 3, 0)


def test_transfers_come_with_their_saving_curve(opened):
    page = opened(StockpilePage, PROJECT, full_plan())
    turn_to(page.tabs, "Buy and move")
    assert texts(page.orders.transfers)[0] == ["Move", "Block", "B", "A", "7", "50.0", "1,050"]
    assert page.orders.curve.points.tolist() == [[0, 0], [300, 60], [1050, 90]]
    assert "Saving per flood (NTD): 60" in hover(page.orders.curve, 300, 50)
    assert "saves NTD 90" in page.orders.payback.text()
    assert [row[:2] for row in texts(page.rounds)] == [["1", "A"], ["2", "B"]]


def test_a_partial_plan_gives_cause_and_cure(opened):
    page = opened(StockpilePage, *crowded(["A", "B"], ["Block"]))
    assert "too little storage" in page.alarm.text()
    press(page.alarm.button)
    assert page.shortfalls.isVisible()
    assert texts(page.shortfalls)[0][-1] == "Add storage for at least 3 units at A and B."


def test_a_tab_appears_when_the_next_plan_has_something_for_it(opened, document, finish):
    page = opened(StockpilePage, PROJECT, plan())
    document.load(*crowded(["A", "B"], ["Block"]))
    finish(document)
    assert "Shortfalls" in tab_titles(page.tabs)


def test_many_materials_show_a_few_at_a_time(opened):
    page = opened(StockpilePage, *crowded(["A", "B"], list("PQRST")))
    turn_to(page.tabs, "Stock")
    choose(page.stock.group, "T")
    assert [chart.accessibleName() for chart in page.stock.charts if chart.isVisible()] == ["T"]


def test_charts_go_one_below_the_other_in_a_narrow_window(opened, qtbot):
    page = opened(StockpilePage, *crowded(["North Bridge Depot"], list("PQR")))
    turn_to(page.tabs, "Stock")
    first, _, last = page.stock.charts
    qtbot.waitUntil(lambda: first.y() == last.y() and first.x() < last.x())
    page.resize(720, 660)
    qtbot.waitUntil(lambda: first.x() == last.x() and first.y() < last.y())


def test_an_edit_makes_it_stale_until_it_is_undone(opened, document, finish):
    page = opened(StockpilePage, PROJECT, plan())
    document.edit(replace(PROJECT, materials=(block(name="Stone"),)), "Rename")
    finish(document)
    assert page.stale.isVisible() and not page.keep.isEnabled()
    turn_to(page.tabs, "Stock")
    assert page.stock.charts[0].accessibleName() == "Block"
    document.undo_stack.undo()
    finish(document)
    assert page.keep.isEnabled() and not page.stale.isVisible()


def test_the_allocation_is_kept_under_a_name_and_replaces_another_only_when_told(opened, document, user):
    page = opened(StockpilePage, PROJECT, plan())
    keep_as(page.keep, " 2027 ")
    assert document.project.allocations["2027"] == plan().allocation
    assert document.fresh_plan
    user.answers.extend(["Cancel", "Replace"])
    keep_as(page.keep, "current")
    assert document.project.allocations["Current"] == PROJECT.allocations["Current"]
    keep_as(page.keep, "current")
    assert document.project.allocations == dict.fromkeys(["Current", "2027"], plan().allocation)


def test_resilience_is_worked_out_on_request(opened, document, finish):
    project = replace(PROJECT, allocations={"Even": {"A": {"Block": 5}, "B": {"Block": 5}}})
    page = opened(StockpilePage, project, solve(project, allocation="Even", solver="highs"))
    turn_to(page.tabs, "Resilience and storage")
    press(page.risks.empty.button)
    finish(document)
    # Either stockpile alone holds 5 blocks, and the large flood, one of two, needs 6.
    assert [(row[0], row[3], row[4]) for row in texts(page.risks.losses)] == [
        (yard, "0.5 × Block", "50%") for yard in "AB"
    ]
    assert page.risks.losses.isVisible()


def test_a_plan_that_was_stopped_far_from_its_bound_warns_against_acting_on_it(opened, document, finish):
    page = opened(StockpilePage, PROJECT, replace(plan(), status="feasible", stopped=True, lower_bound=200))
    assert "cut short" in page.unfinished.text()
    document.load(PROJECT, replace(plan(), status="feasible", stopped=True, lower_bound=440))
    finish(document)
    assert not page.unfinished.isVisible()
