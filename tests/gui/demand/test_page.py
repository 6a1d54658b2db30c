import dataclasses
import datetime

import pytest

from floodplanner.domain.checks import check
from floodplanner.domain.project import Closure, Event, Project
from floodplanner.files.store import load_project, save_project
from floodplanner.gui.demand.page import DemandPage
from tests.builders import block, flood, valley

HISTORY = (Event("2009", {"X": {"Block": 4}}), Event("2017", {"X": {"Block": 2}, "Y": {"Block": 2}}))


@pytest.fixture
def page(qtbot, document):
    page = DemandPage(document)
    qtbot.addWidget(page)
    page.show()
    return page


@pytest.fixture
def refusals(page):
    said = []
    for editor in (page.scenarios.editor, page.closures):
        editor.model.refused.connect(said.append)
    return said


def test_a_typed_demand_reaches_the_project_and_the_chart_and_is_undone(page, document):
    assert page.scenarios.editor.model.enter({(2, 3): "1,200"})
    assert document.project.scenarios[1].demand["Y"] == {"Block": 1200}
    assert [(row.name, row.mean) for row in page.scenarios.chart.rows] == [("X · 100%", 3), ("Y · 50%", 1200)]
    document.undo_stack.undo()
    assert page.scenarios.editor.model.value(2, 3) == 6


@pytest.mark.parametrize(("cell", "text", "words"), [((0, 3), "2.5", "whole"), ((0, 2), "Z", "not listed in Sites")])
def test_a_bad_entry_changes_nothing(page, document, refusals, cell, text, words):
    page.scenarios.editor.model.enter({cell: text})
    assert words in refusals[0]
    assert document.undo_stack.count() == 0


def test_a_history_is_pasted_in_one_step(page, document):
    page.tabs.setCurrentWidget(page.history)
    page.history.editor.model.enter_block(0, 0, [["凱米", "113/07/25", "x", "3"], ["", "", "Y", "4"]])
    assert document.project.history == (Event("凱米", flood(X=3, Y=4).demand, datetime.date(2024, 7, 25)),)
    assert (document.undo_stack.count(), page.tabs.tabText(1)) == (1, "Flood history (1)")


def test_the_cursor_follows_a_row_that_joins_an_earlier_flood(page, qtbot):
    editor = page.scenarios.editor
    editor.model.enter({(3, 0): "Small"})
    qtbot.waitUntil(lambda: editor.view.currentIndex().row() == 1)
    assert editor.rows[1] == ["Small", None, "Y", 0]


def test_selected_rows_are_removed(page, document):
    page.scenarios.editor.view.go_to(0)
    page.scenarios.editor.remove_button.click()
    assert [each.name for each in document.project.scenarios] == ["Large"]


def test_closures_are_typed_changed_and_removed(page, document, refusals):
    page.tabs.setCurrentWidget(page.closures)
    model = page.closures.model
    for cell, text in (((0, 0), "large"), ((1, 0), "Large"), ((1, 2), "Y"), ((0, 1), "")):
        model.enter({cell: text})
    assert document.project.scenarios[1].closures == (Closure("A"), Closure("B", "Y"))
    assert ["needs a scenario and a stockpile" in each for each in refusals] == [True]
    page.closures.view.go_to(0)
    page.closures.remove_button.click()
    assert document.project.scenarios[1].closures == (Closure("B", "Y"),)


def test_logged_floods_beyond_the_stock_are_warned_of_until_it_is_raised(page, document, finish):
    document.load(valley(history=HISTORY, materials=(block(available=3),)))
    finish(document)
    assert "whole stock: Block (4 > 3)" in page.generator.message.text()
    document.edit(dataclasses.replace(document.project, materials=(block(available=4),)), "Recount")
    finish(document)
    assert "whole stock" not in page.generator.message.text()


def test_scenarios_are_generated_from_a_short_history_with_a_warning(page, document, finish):
    document.load(valley(history=HISTORY, materials=(block(available=5),)))
    assert page.tabs.currentWidget() is page.history
    assert "too short" in page.generator.message.text()
    page.generator.count.setValue(40)
    page.generator.growth.setValue(50)
    page.generator.generate_button.click()
    finish(document)
    assert page.headline.text() == "The plan prepares for 40 scenarios, generated from 2 past events."
    assert [row.mean for row in page.scenarios.chart.rows] == pytest.approx([4.5, 3])
    assert "whole stock" in page.generator.message.text()
    document.undo_stack.undo()
    assert document.project.scenarios == ()
    assert "whole stock" not in page.generator.message.text()


def test_logged_floods_beyond_the_stock_are_warned_of_until_the_stock_is_raised(page, document, finish):
    document.load(valley(history=HISTORY, materials=(block(available=1),)))
    assert "whole stock" in page.generator.message.text()
    page.generator.generate_button.click()
    finish(document)
    document.edit(dataclasses.replace(document.project, materials=(block(available=500),)), "Raise")
    finish(document)
    assert "whole stock" not in page.generator.message.text()


def test_generating_twice_with_no_history_does_not_compound_the_growth(page, document, finish):
    document.load(valley(flood(X=4)))
    page.generator.growth.setValue(50)
    for seed in (1, 2):
        page.generator.seed.setValue(seed)
        page.generator.generate_button.click()
        finish(document)
    assert (document.undo_stack.count(), page.scenarios.chart.rows[0].mean) == (2, pytest.approx(6))


def test_events_become_scenarios(page, document, finish):
    document.load(valley(history=HISTORY))
    page.generator.events_button.click()
    finish(document)
    assert document.project.scenarios == (flood("2009", X=4), flood("2017", X=2, Y=2))


def test_generating_from_no_demand_is_explained(page, document, finish):
    document.load(valley(flood(X=0)))
    page.generator.generate_button.click()
    finish(document)
    assert "no demand" in page.generator.message.text()


def test_the_study_is_shown_saved_and_goes_stale(page, document, finish, tmp_path):
    document.load(valley(history=HISTORY, materials=(block(40),), allocations={"Current": {"B": {"Block": 40}}}))
    page.tabs.setCurrentWidget(page.study)
    page.generator.count.setValue(20)
    page.study.empty.button.click()
    finish(document)
    assert [row[0] for row in page.study.model.rows] == ["Current", *(f"Plan for {n} floods" for n in (5, 10, 20))]
    assert "scenarios" in page.study.verdict.text()
    save_project(studied := document.project, tmp_path / "study.floodplan")
    document.load(load_project(tmp_path / "study.floodplan"))
    page.tabs.setCurrentWidget(page.study)
    assert (page.study.study, page.study.message.text()) == (studied.study, "")
    document.edit(dataclasses.replace(document.project, history=HISTORY[:1]), "Edit")
    assert "out of date" in page.study.message.text()


def test_a_problem_leads_to_its_cell(page, document):
    document.load(valley(flood(X=1), history=(HISTORY[0], Event("2017", {"X": {"Block": 1}, "Y": {"Block": -2}}))))
    document.set_problems(check(document.project), document.project)
    page.show_problem(document.problems[0])
    editor = page.history.editor
    assert page.tabs.currentWidget() is page.history
    assert (editor.view.currentIndex().row(), editor.view.currentIndex().column()) == (2, 3)
    assert list(editor.model.problems) == [(2, 3)]


def test_an_empty_project_offers_the_import(page, document, qtbot):
    document.load(Project())
    assert page.empty.isVisible()
    with qtbot.waitSignal(document.import_requested):
        page.empty.button.click()


def test_with_no_scenarios_the_chart_says_what_to_do_and_has_no_axes(page, document):
    document.load(valley(history=HISTORY))
    page.tabs.setCurrentWidget(page.scenarios)
    chart = page.scenarios.chart
    assert "Generate some above" in chart.when_empty
    assert (chart.rows, chart.x_axis.ticks(), chart.y_axis.ticks()) == ([], [], [])
