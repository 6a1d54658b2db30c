from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from floodplanner.domain.project import NO_ROAD, Site
from tests.builders import block, flood, roads, valley
from tests.gui.driving import begin_typing, choose, keys, menu_action, paste, press, shortcut, type_in

VALLEY = valley(flood(X=2, Y=4))


@pytest.fixture
def page(window, finish):
    window.document.load(VALLEY)
    finish(window.document)
    return window.show_page("network")


def test_edit_then_undo_then_redo(window, page):
    view = page.show_table("Distances").view
    type_in(view, 0, 1, "1,200.5")
    assert window.document.project.distances_km["A", "Y"] == 1200.5
    assert (view.currentIndex().row(), view.currentIndex().column()) == (1, 1)
    assert window.isWindowModified()
    assert menu_action(window, "Undo: Edit Distances").isEnabled()
    shortcut(window, Qt.Key.Key_Z)
    assert window.document.project is VALLEY
    assert view.table.index(0, 1).data() == "30"
    assert not window.isWindowModified()
    shortcut(window, Qt.Key.Key_Y)
    assert view.table.index(0, 1).data() == "1,200.5"


def test_rows_are_typed_with_tab_and_enter_as_in_excel(window, page):
    view = page.show_table("Distances").view
    view.setFocus()
    view.go_to(0, 0)
    keys(window, "1\t2\n3\t4\t")
    assert window.document.project.distances_km == roads(AX=1, AY=2, BX=3, BY=4)


def test_new_rows_are_typed_one_after_another(window, page):
    view = page.show_table("Trucks").view
    view.setFocus()
    view.go_to(1, 0)
    keys(window, "Van\t3\t4\nCart\nLorry\t9\n")
    trucks = [(truck.name, truck.weight_t, truck.volume_m3) for truck in window.document.project.trucks]
    assert trucks[1:] == [("Van", 3, 4), ("Cart", None, None), ("Lorry", 9, None)]


def test_tab_passes_over_a_cell_and_leaves_the_table_at_the_end_of_the_row(window, page):
    view = page.show_table("Distances").view
    view.setFocus()
    view.go_to(0, 0)
    keys(window, "\t7\n\t\t")
    assert window.document.project.distances_km == roads(AY=7)
    assert not view.hasFocus()


def test_a_refresh_does_not_make_typing_add_to_the_old_figure(window, page):
    tab = page.show_table("Distances")
    tab.view.setFocus()
    tab.view.go_to(0, 0)
    QTest.keyClick(tab.view, Qt.Key.Key_F2)
    tab.mark_problems()
    keys(window, "7\n")
    assert window.document.project.distances_km == roads(AX=7)


def test_a_bad_figure_is_marked_while_typing_and_then_refused(window, page):
    tab = page.show_table("Materials")
    editor = begin_typing(tab.view, 0, 5, "2.5")
    assert editor.property("tone") == "error"
    QTest.keyClick(editor, Qt.Key.Key_Return)
    assert "column Available: 2.5 is not a whole number" in tab.message.text()
    assert window.document.project is VALLEY


def test_opening_a_cell_and_leaving_it_does_not_round_it(window, page):
    window.document.load(replace(VALLEY, distances_km=roads(AX=1 / 3)))
    view = page.show_table("Distances").view
    view.go_to(0, 0)
    QTest.keyClick(view, Qt.Key.Key_F2)
    QTest.keyClick(view.indexWidget(view.currentIndex()), Qt.Key.Key_Return)
    assert not window.document.modified


def test_a_pasted_block_is_one_change(window, page):
    paste(page.show_table("Distances").view, 0, 0, "1\t2\r\nX\t4\r\n")
    assert window.document.project.distances_km == roads(AX=1, AY=2, BX=NO_ROAD, BY=4)
    assert window.document.undo_stack.count() == 1


@pytest.mark.parametrize(("text", "fault"), [("1\t2\n3\tfar", "Row B, column Y"), ("1\t2\t3", "1 × 3 cells")])
def test_a_block_that_is_wrong_anywhere_changes_nothing(window, page, text, fault):
    tab = page.show_table("Distances")
    paste(tab.view, 0, 0, text)
    assert fault in tab.message.text()
    assert window.document.project is VALLEY


@pytest.mark.parametrize(
    "table", ["Stockpiles", "Sites", "Distances", "Travel times", "Materials", "Trucks", "Allocations", "Settings"]
)
def test_a_whole_table_pasted_back_changes_nothing(window, page, table):
    window.document.load(replace(VALLEY, allocations={"Current": {"A": {"Block": 10}}}))
    tab = page.show_table(table)
    tab.view.copy_table()
    tab.view.go_to(0, 0)
    tab.view.paste()
    assert tab.message.text() == ""
    assert not window.document.modified


def test_a_deleted_distance_is_a_problem_that_leads_back_to_its_cell(window, page, finish):
    view = page.show_table("Distances").view
    view.go_to(1, 0)
    QTest.keyClick(view, Qt.Key.Key_Delete)
    page.show_table("Trucks")
    view.go_to(0, 1)
    finish(window.document)
    assert page.headline.text() == "1 problem must be put right before you can plan."
    problems = page.problems.list
    QTest.mouseClick(
        problems.viewport(), Qt.MouseButton.LeftButton, pos=problems.visualItemRect(problems.item(0)).center()
    )
    assert view.isVisible()
    assert (view.currentIndex().row(), view.currentIndex().column()) == (1, 0)
    assert "from B to X is missing" in view.currentIndex().data(Qt.ItemDataRole.ToolTipRole)


def test_typing_in_the_last_row_adds_one(window, page):
    type_in(page.show_table("Sites").view, 2, 0, "007")
    assert window.document.project.sites[2] == Site("007")


@pytest.mark.parametrize(("name", "fault"), [(" y", "already in use"), ("", "cannot be blank")])
def test_a_name_must_be_new_and_not_blank(window, page, name, fault):
    tab = page.show_table("Sites")
    type_in(tab.view, 0, 0, name)
    assert fault in tab.message.text()
    assert window.document.project is VALLEY


def test_remove_offers_undo(window, page, finish):
    page.show_table("Sites").view.go_to(0)
    press(page, "Remove")
    finish(window.document)
    assert window.document.project.scenarios[0].demand == {"Y": {"Block": 4}}
    press(page, "Undo")
    assert window.document.project is VALLEY


def test_settings_are_read_by_their_own_rules_and_a_blank_is_the_default(window, page):
    tab = page.show_table("Settings")
    paste(tab.view, 0, 0, "1e3\nUSD\n12\n\n")
    settings = window.document.project.settings
    assert (settings.name, settings.currency, settings.deadline_h, settings.step_min) == ("1e3", "USD", 12, 10)
    type_in(tab.view, 4, 0, "0")
    assert "above 0" in tab.message.text()


def test_travel_times_show_what_a_blank_stands_for(window, page):
    view = page.show_table("Travel times").view
    assert view.table.index(1, 0).data() == "(40)"
    type_in(view, 1, 0, "55")
    assert window.document.project.travel_min == {("B", "X"): 55}


@pytest.mark.parametrize(("available", "after"), [(10, 25), (None, 25), (12, 12)])
def test_available_follows_a_recount_unless_it_was_set_apart(window, page, available, after):
    window.document.load(replace(VALLEY, materials=(block(available),), allocations={"Current": {"A": {"Block": 10}}}))
    paste(page.show_table("Allocations").view, 1, 2, "15")
    assert window.document.project.materials[0].available == after


def test_the_first_allocation_is_current_and_can_be_filled_and_renamed(window, page):
    tab = page.show_table("Allocations")
    press(page, "Add an allocation")
    QTest.keyClick(tab.view.indexWidget(tab.view.currentIndex()), Qt.Key.Key_Escape)
    paste(tab.view, 0, 2, "3\n7")
    assert window.document.project.allocations == {"Current": {"A": {"Block": 3}, "B": {"Block": 7}}}
    assert window.planner.request.start_from == "Current"
    paste(tab.view, 0, 1, "B\t1\nA\t9")
    assert "cannot be changed" in tab.message.text()
    type_in(tab.view, 1, 0, "Last year")
    assert list(window.document.project.allocations) == ["Last year"]
    assert window.planner.request.start_from is None


def test_a_network_can_be_built_from_nothing(window, finish):
    choose(window, "New empty project")
    page = window.show_page("network")
    paste(page.show_table("Stockpiles").view, 0, 0, "A\nB")
    paste(page.show_table("Sites").view, 0, 0, "X\nY")
    paste(page.show_table("Materials").view, 0, 0, "Block\t5\t1\t100\t1\t10")
    paste(page.show_table("Trucks").view, 0, 0, "Truck\t10\t10")
    paste(page.show_table("Distances").view, 0, 0, "10\t30\n40\t20")
    finish(window.document)
    assert replace(window.document.project, settings=VALLEY.settings) == valley()
    assert [problem.table for problem in window.document.problems] == ["Scenarios"]


def test_rare_inputs_are_folded_away_until_asked_for_or_used(window, page):
    def shown():
        tabs = [name for name, tab in page.sheets.items() if page.tabs.isTabVisible(page.tabs.indexOf(tab))]
        return {"Minimum stock", "Worst floods (%)"} & {*tabs, *page.show_table("Settings").model.row_titles}

    assert shown() == set()
    page.more.setChecked(True)
    assert shown() == {"Minimum stock", "Worst floods (%)"}
    type_in(page.show_table("Minimum stock").view, 1, 0, "3")
    assert window.document.project.minimum_stock == {"B": {"Block": 3}}
    page.more.setChecked(False)
    assert shown() == {"Minimum stock"}


def test_a_transfer_distance_replaces_its_estimate_both_ways_and_follows_a_new_name(window, page):
    view = page.show_table("Transfer distances").view
    assert view.table.index(0, 1).data() == "(50)"
    type_in(view, 0, 1, "12")
    assert window.document.project.transfer_km == {("A", "B"): 12, ("B", "A"): 12}
    type_in(view, 1, 0, "x")
    type_in(page.show_table("Minimum stock").view, 0, 0, "3")
    type_in(page.show_table("Stockpiles").view, 0, 0, "North")
    type_in(page.show_table("Materials").view, 0, 0, "Stone")
    assert window.document.project.transfer_km == {("North", "B"): 12, ("B", "North"): NO_ROAD}
    assert window.document.project.minimum_stock == {"North": {"Stone": 3}}
    page.show_table("Stockpiles").view.go_to(0)
    press(page, "Remove")
    assert (window.document.project.transfer_km, window.document.project.minimum_stock) == ({}, {})
