from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from floodplanner.domain.project import Stockpile, WhatIf
from floodplanner.files.store import open_file, save_project
from floodplanner.gui.compare.what_if_dialog import WhatIfDialog
from tests.builders import block, flood, valley
from tests.gui.driving import press
from tests.gui.using import click_cell, texts, turn_to

# A block costs 110 from A to X, and 140 from B.
VALLEY = valley(flood(X=5))


@pytest.fixture
def tab(window, finish):
    window.document.load(VALLEY)
    window.document.solver = "highs"
    finish(window.document)
    page = window.show_page("compare")
    turn_to(page.tabs, "What-ifs")
    return page.what_ifs


def dialog_of(tab, button="What if…"):
    press(tab, button)
    return next(each for each in tab.findChildren(WhatIfDialog) if each.isVisible())


def column(tab, title):
    at = [each.title.replace("\n", " ") for each in tab.table.model.columns].index(title)
    return [row[at] for row in texts(tab.table)]


def costs(document):
    return [result.plan and result.plan.expected_cost for result in document.plan.what_ifs]


def test_a_what_if_takes_two_steps_and_leaves_the_data_and_the_plan_alone(window, tab, finish, tmp_path):
    document, dialog = window.document, dialog_of(tab)
    dialog.closed.item(0).setCheckState(Qt.CheckState.Checked)
    press(dialog, "Work it out")
    finish(document)
    plan, dialog = document.plan, dialog_of(tab)
    dialog.flood_size.setText("120%")
    press(dialog, "Work it out")
    finish(document)
    assert column(tab, "Name") == ["This plan", "A closed", "Floods 20% larger"]
    assert (document.plan.expected_cost, costs(document)) == (5 * 110, [5 * 140, 6 * 110])
    assert window.show_page("compare").headline.text().endswith("“A closed” a flood costs NTD 700, against NTD 550.")
    assert replace(document.project, what_ifs=()) == VALLEY
    assert document.fresh_plan.scenarios is plan.scenarios
    save_project(document.project, tmp_path / "valley.floodplan", document.plan)
    assert open_file(tmp_path / "valley.floodplan") == (document.project, document.plan, [])


def test_it_goes_stale_with_the_base_and_is_worked_out_again_with_the_plan(window, tab, finish):
    document = window.document
    document.edit(replace(VALLEY, what_ifs=(WhatIf("No A", closed=("A",)),)), "Add")
    assert column(tab, "Status") == ["Not worked out"]
    press(tab.pending, "Work it out")
    finish(document)
    document.edit(replace(document.project, materials=(block(handling_cost=200),)), "Dearer")
    assert column(tab, "Status") == ["Out of date"] * 2
    press(tab.pending, "Work it out")
    finish(document)
    assert (costs(document), tab.pending.text()) == ([5 * 240], "")


def test_removing_and_renaming_are_undone_without_planning_again(window, tab, finish):
    document = window.document
    document.edit(replace(VALLEY, what_ifs=(WhatIf("No A", closed=("A",)),)), "Add")
    press(tab.pending, "Work it out")
    finish(document)
    plan = document.plan
    click_cell(tab.table.view, 1)
    dialog = dialog_of(tab, "Change…")
    dialog.name.setText("北場關閉")
    press(dialog, "Work it out")
    assert (column(tab, "Name")[1], tab.pending.text()) == ("北場關閉", "")
    press(tab, "Remove")
    assert document.project.what_ifs == ()
    document.undo_stack.undo()
    assert (column(tab, "Name")[1], tab.pending.text(), document.plan) == ("北場關閉", "", plan)


def test_one_that_allows_no_plan_says_why_beside_one_that_runs_short(window, tab, finish):
    what_ifs = (WhatIf("No A", closed=("A",)), WhatIf("Triple", flood_percent=300))
    small_b = (Stockpile("A"), Stockpile("B", capacity={"Block": 4}))
    window.document.edit(replace(VALLEY, stockpiles=small_b, what_ifs=what_ifs), "Add")
    press(tab.pending, "Work it out")
    finish(window.document)
    assert column(tab, "Status")[1] == "Cannot be planned"
    assert "No A: 10 are available, but all stockpiles together hold only 4" in tab.details.text()
    assert column(tab, "Floods served in full") == ["100%", "", "0%"]
    assert window.show_page("compare").headline.text().startswith("“Triple” hurts most: 100% of floods run short")


@pytest.mark.parametrize(("typed", "words"), [("", "Nothing is changed"), ("1.2", "from 10 to"), ("a", "not a number")])
def test_the_dialog_refuses_what_it_cannot_use(window, tab, typed, words):
    dialog = dialog_of(tab)
    dialog.flood_size.setText(typed)
    press(dialog, "Work it out")
    assert dialog.isVisible() and words in dialog.fault.text()
    assert window.document.project is VALLEY
    dialog.reject()


def test_one_that_was_cut_short_says_so_and_can_be_searched_to_the_end(window, tab, finish):
    document = window.document
    document.edit(replace(VALLEY, what_ifs=(WhatIf("No A", closed=("A",)),)), "Add")
    press(tab.pending, "Work it out")
    finish(document)
    (result,) = document.plan.what_ifs
    rough = replace(result, plan=replace(result.plan, status="feasible", stopped=True, lower_bound=1))
    document.set_plan(replace(document.plan, what_ifs=(rough,)), document.project)
    assert "cut short for “No A”" in tab.pending.text()
    press(tab.pending, "Search to the end")
    finish(document)
    assert ([each.plan.status for each in document.plan.what_ifs], tab.pending.text()) == (["optimal"], "")


def test_the_chosen_one_says_what_its_plan_would_do(window, tab, finish):
    window.document.edit(replace(VALLEY, what_ifs=(WhatIf("No A", closed=("A",)),)), "Add")
    press(tab.pending, "Work it out")
    finish(window.document)
    click_cell(tab.table.view, 1)
    finish(window.document)
    assert tab.details.text().startswith("What if: A closed.\n") and "Leave A empty." in tab.details.text()
