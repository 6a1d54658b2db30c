from itertools import permutations

import openpyxl
import pytest
from PySide6.QtCore import Qt

from floodplanner.domain.project import Project, TruckType
from floodplanner.files.reading.ledger import Fate
from floodplanner.gui.importing.dialog import ImportDialog
from tests.builders import roads


@pytest.fixture
def table(tmp_path):
    def write(text, name="table.csv", encoding="utf-8"):
        (tmp_path / name).write_text(text.replace("|", "\n"), encoding=encoding)
        return tmp_path / name

    return write


@pytest.fixture
def opened(qtbot, document, finish):
    def open_dialog(path):
        dialog = ImportDialog(document, None, path)
        qtbot.addWidget(dialog)
        dialog.open()
        finish(document)
        return dialog

    return open_dialog


@pytest.fixture
def pick(document, finish):
    def choose(box, text):
        assert box.isVisible()
        assert box.findText(text) >= 0, [box.itemText(place) for place in range(box.count())]
        box.setCurrentText(text)
        box.activated.emit(box.currentIndex())
        finish(document)

    return choose


def lines(panel):
    return "\n".join(panel.list.item(place).text() for place in range(panel.list.count()))


def roles(dialog):
    return [box.currentText() for box in dialog.preview.boxes.values()]


def test_an_import_is_one_undoable_edit(document, opened, table):
    before, path = document.project, table("Title||km,X,Y|A,1,2|B,3,4")
    dialog = opened(path)
    assert roles(dialog) == ["Stockpile", "Distance: X", "Distance: Y"]
    assert dialog.bar.header_row.currentText() == "3"
    assert document.project is before
    dialog.import_button.click()
    assert document.project.distances_km == roads(AX=1, AY=2, BX=3, BY=4)
    assert (document.undo_stack.count(), document.imported) == (1, {path})
    document.undo_stack.undo()
    assert document.project is before


def test_a_failed_import_points_at_its_cell_and_changes_nothing(document, opened, table, finish):
    before, dialog = document.project, opened(table("km,X,Y|A,1,|B,3,4"))
    assert "C2: The distance from A to Y is missing" in lines(dialog.problems)
    dialog.problems.list.setCurrentRow(0)
    assert (dialog.preview.currentIndex().row(), dialog.preview.currentIndex().column()) == (2, 2)
    dialog.accept()
    assert dialog.isVisible()
    assert document.project is before
    table("km,X,Y|A,1,2|B,3,4")
    dialog.message.button.click()
    finish(document)
    assert dialog.import_button.isEnabled()


def test_correcting_columns(document, opened, table, pick):
    dialog = opened(table("Event,Date,Site,Hurt,Dead|Kai,01/02/2024,X,5,1"))
    assert dialog.bar.kind.currentText() == "History of past floods"
    pick(dialog.preview.boxes[4], "Units: Block")
    pick(dialog.preview.boxes[5], "Leave out")
    assert not dialog.import_button.isEnabled()
    pick(dialog.bar.dates, "Day, month, year")
    assert roles(dialog) == ["Event", "Date", "Site", "Units: Block", "Leave out"]
    dialog.accept()
    (event,) = document.project.history
    assert (event.demand, event.date.month) == ({"X": {"Block": 5}}, 2)


def test_matching_and_adding_names(document, opened, table, pick, finish):
    dialog = opened(table("Event,Site,Block|Kai,XX,5|Kai,Z,1"))
    pick(dialog.names.boxes["XX"], "X (nearest)")
    dialog.names.add_all.click()
    finish(document)
    assert [box.currentText() for box in dialog.names.boxes.values()] == ["X (nearest)", "Add to Sites"]
    assert "The distance from A to Z is missing" in lines(dialog.missing)
    dialog.accept()
    assert document.project.history[0].demand == {"X": {"Block": 5}, "Z": {"Block": 1}}


def test_two_files_fill_an_empty_project(document, opened, table, user, finish):
    document.load(Project())
    user.files += [table("km,X,Y|A,10,30|B,40,20"), table("事件,地點,砂包|凱米,X,4", "log.csv", "cp950")]
    dialog = opened(None)
    dialog.empty.button.click()
    finish(document)
    dialog.next_button.click()
    finish(document)
    assert "Materials › 砂包: Enter: Weight (t)" in lines(dialog.missing)
    dialog.accept()
    assert document.project.distances_km == roads()
    assert document.project.scenarios[0].demand == {"X": {"砂包": 4}}


def test_choosing_the_kind_and_the_name_of_stock(document, opened, table, pick, qtbot, finish):
    dialog = opened(table("Depot,Block|A,4|B,6"))
    pick(dialog.bar.kind, "History of past floods")
    assert not dialog.import_button.isEnabled()
    pick(dialog.bar.kind, "Current stock")
    qtbot.keyClicks(dialog.bar.name, " 2")
    finish(document)
    dialog.accept()
    assert document.project.allocations == {"Current 2": {"A": {"Block": 4}, "B": {"Block": 6}}}


def test_an_unreadable_file_can_be_given_its_encoding(opened, table, pick):
    dialog = opened(table("Event,Site,Block|태풍매미루사,X,4|힌남노,Y,1", encoding="cp949"))
    pick(dialog.bar.encoding, "cp949")
    assert dialog.preview.table.value(2, 0) == "태풍매미루사"


def test_a_damaged_file_says_so(opened, table):
    dialog = opened(table("not a workbook", "a.xlsx"))
    assert "damaged" in dialog.empty.advice.text()
    assert not dialog.import_button.isEnabled()


def test_enter_alone_chooses_a_file_and_imports_it(opened, table, document, finish, user, qtbot):
    dialog = opened(None)
    user.files.append(table("Stockpile,X,Y|A,1,2|B,3,4"))
    for _ in range(2):
        qtbot.keyClick(dialog.focusWidget(), Qt.Key.Key_Return)
        finish(document)
    assert document.project.distances_km == roads(AX=1, AY=2, BX=3, BY=4)


def test_a_fault_on_a_further_sheet_is_named_by_it_and_shown_on_it(opened, tmp_path):
    book = openpyxl.Workbook()
    for name, row in (("2023", ["Kai", "X", 4]), ("2024", ["Mo", "Y", -1])):
        sheet = book.create_sheet(name)
        sheet.append(["Event", "Site", "Block"])
        sheet.append(row)
    book.save(tmp_path / "log.xlsx")
    dialog = opened(tmp_path / "log.xlsx")
    assert dialog.problems.list.item(0).text().startswith("2024, C2: ")
    assert not dialog.preview.table.problems
    dialog.problems.list.setCurrentRow(0)
    assert dialog.preview.table.value(2, 0) == "Mo"
    assert dialog.legend.selected.text() == "2024  C2  In doubt"


def test_the_sheet_is_marked_and_a_doubt_is_settled_with_one_click(document, opened, table, finish):
    dialog = opened(table("Stock|Date,Depot,Block,Remarks|2024-05-01,A,4,wet|2024-06-01,A,6|2024-06-01,B,3"))
    assert not dialog.import_button.isEnabled()
    assert dialog.legend.counts[Fate.DOUBTED].text() == "In doubt: 1"
    latest, add_up = (button for button in dialog.problems.answers if button.isVisible())
    assert latest.text() == "Take the latest count (2024-06-01)"
    add_up.setFocus()
    add_up.click()
    finish(document)
    assert dialog.focusWidget() is dialog.problems.list
    assert list(dialog.totals.view.table.rows) == [("Block", "13")]
    dialog.take_back.click()
    finish(document)
    latest.click()
    finish(document)
    assert list(dialog.totals.view.table.rows) == [("Block", "9")]
    marks = [dialog.preview.table.explanation(*cell) for cell in ((1, 0), (3, 2), (4, 2))]
    assert marks == ["A1  Left out: a title", "C3  Left out: an earlier count", "C4  Used"]
    dialog.accept()
    assert document.project.allocations["Current"] == {"A": {"Block": 6}, "B": {"Block": 3}}


def test_a_list_of_places_is_told_from_other_tables(document, opened, table):
    dialog = opened(table("名稱,X_97,Y_97|X,313411.44,2790930.63"))
    assert dialog.bar.kind.currentText() == "List of sites"
    assert roles(dialog) == ["Site", "Longitude or X", "Latitude or Y"]
    dialog.accept()
    assert document.project.sites[0].latitude == pytest.approx(25.225748)


@pytest.fixture
def two_tables(tmp_path):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in (
        ("Floods", (["Event", "Site", "Block"], ["Kai", "X", 4])),
        ("Yards", (["Depot", "Block"], ["A", 7])),
    ):
        sheet = book.create_sheet(name)
        for each in rows:
            sheet.append(each)
    book.save(tmp_path / "office.xlsx")
    return tmp_path / "office.xlsx"


def test_the_kind_of_another_sheet_is_guessed_afresh(opened, two_tables, pick):
    dialog = opened(two_tables)
    pick(dialog.bar.sheet, "Yards")
    assert (dialog.bar.kind.currentText(), dialog.import_button.isEnabled()) == ("Current stock", True)


def test_the_sheets_of_a_workbook_are_imported_in_turn(document, opened, two_tables, finish):
    dialog = opened(two_tables)
    assert dialog.next_button.text() == "Import, then the next sheet"
    dialog.next_button.click()
    finish(document)
    assert dialog.next_button.text() == "Import, then another file…"
    dialog.accept()
    assert [event.name for event in document.project.history] == ["Kai"]
    assert document.project.allocations["Current"] == {"A": {"Block": 7}}


def test_a_list_of_stockpiles_is_followed_by_the_stock_that_it_gives(document, opened, table, finish):
    dialog = opened(table("Depot,Latitude,Longitude,Block|A,23.48,120.44,7|B,23.64,120.33,2", "stock.csv"))
    assert dialog.next_button.text() == "Import, then this sheet's stock"
    dialog.next_button.click()
    finish(document)
    assert dialog.next_button.text() == "Import, then another file…"
    dialog.accept()
    assert [each.latitude for each in document.project.stockpiles] == [23.48, 23.64]
    assert document.project.allocations["Current"] == {"A": {"Block": 7}, "B": {"Block": 2}}


def test_capacities_wait_for_the_materials_on_a_later_sheet(document, opened, tmp_path, finish):
    yards = [["備料場名稱", "TWD97_X", "TWD97_Y", "消波塊容量(個)"], ["北場", 196000, 2634000, 900]]
    office_book(tmp_path / "a.xlsx", {"備料場": yards, "單價": [["品名", "單價(元)"], ["5噸消波塊", 9500]]})
    document.load(Project())
    dialog = opened(tmp_path / "a.xlsx")
    dialog.next_button.click()
    finish(document)
    dialog.accept()
    assert [each.capacity for each in document.project.stockpiles] == [{"5噸消波塊": 900}]


OFFICE = {
    "合約": [["車種", "載重(噸)", "數量(輛)"], ["35噸拖板車", 22, 6]],
    "現況": [
        ["儲放地點", "TWD97坐標", None, "現有數量", None],
        [None, "X", "Y", "消波塊(塊)", "太空包(袋)"],
        ["北場", 196000, 2634000, 60, 200],
        ["南場", 201350, 2618420, "-", 40],
    ],
    "規格": [["品名", "單重(噸)"], ["消波塊", 5], ["太空包", 1]],
}


def office_book(path, sheets):
    book = openpyxl.Workbook()
    book.active.append(["防汛資料"])
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for each in rows:
            sheet.append(each)
    book.save(path)
    return path


@pytest.mark.parametrize("order", [*permutations(OFFICE), ("現況", "合約")])
def test_a_workbook_fills_a_new_project_whatever_the_order_of_its_sheets(document, opened, finish, tmp_path, order):
    document.load(Project())
    floods = {f"{year}年": [["颱風", "地點", "太空包"], [name, "西堤", 4]] for year, name in ((112, "甲"), (113, "乙"))}
    dialog = opened(office_book(tmp_path / "office.xlsx", floods | {name: OFFICE[name] for name in order}))
    seen = []
    while dialog.next_button.isDefault():
        seen += roles(dialog)
        dialog.next_button.click()
        finish(document)
    dialog.accept()
    project = document.project
    assert seen.count("Stock, read next") == 2
    assert project.allocations["Current"] == {"北場": {"消波塊": 60, "太空包": 200}, "南場": {"太空包": 40}}
    assert [each.weight_t for each in project.materials] == ([5, 1] if "規格" in order else [None, None])
    assert [(bool(each.latitude), each.capacity) for each in project.stockpiles] == [(True, {})] * 2
    assert (project.trucks, len(project.history)) == ((TruckType("35噸拖板車", 22, fleet=6),), 2)


def test_the_material_of_a_stock_list_can_be_typed(qtbot, document, opened, table, finish):
    document.edit(Project(), "clearing")
    dialog = opened(table("Depot,Stock|A,5|B,7"))
    assert dialog.bar.material.isVisible()
    assert not dialog.import_button.isEnabled()
    qtbot.keyClicks(dialog.bar.material, "Rock")
    finish(document)
    dialog.import_button.click()
    assert document.project.allocations == {"Current": {"A": {"Rock": 5}, "B": {"Rock": 7}}}
