import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from floodplanner.gui.widgets.clipboard import copy_block, pasted_block, place_block
from floodplanner.gui.widgets.table_model import TableModel, ViewColumn
from floodplanner.gui.widgets.table_view import TableView


@pytest.fixture
def view(qtbot):
    model = TableModel()
    model.set_table(
        [ViewColumn("Truck"), ViewColumn("Cost", numeric=True)], [["T10", 1234.5], ["T2", None], ["=A1", 7]]
    )
    view = TableView(model, whole_rows=True, sortable=True)
    qtbot.addWidget(view)
    return view


def test_numbers_are_right_aligned_with_separators(view):
    cell = view.table.index(0, 1)
    assert cell.data() == "1,234.5"
    assert view.table.data(cell, Qt.ItemDataRole.TextAlignmentRole) & Qt.AlignmentFlag.AlignRight


def test_with_no_selection_the_whole_table_is_copied_and_text_is_marked_as_text(view):
    view.copy()
    copied = QApplication.clipboard().mimeData()
    assert copied.text() == "Truck\tCost\nT10\t1234.5\nT2\t\n=A1\t7\n"
    assert "@\"'>=A1</td><td>7</td>" in copied.html()


def test_sorting_is_natural_and_rows_keep_their_identity(view):
    chosen = []
    view.row_chosen.connect(chosen.append)
    view.sortByColumn(0, Qt.SortOrder.AscendingOrder)
    assert [view.table.index(row, 0).data() for row in range(3)] == ["=A1", "T2", "T10"]
    view.go_to(0)
    assert view.currentIndex().row() == 2
    assert chosen[-1] == 0


def test_awkward_text_survives_the_clipboard():
    block = [["a\tb", 'say "x"'], ["two\nlines", ""]]
    copy_block(block)
    assert pasted_block() == block


def test_a_block_with_headers_is_placed_by_them():
    block = [["", "y", "X"], ["B", "1", "2"]]
    assert place_block(block, 0, 0, ["X", "Y"], ["A", "B"]) == {(1, 1): "1", (1, 0): "2"}


def test_figures_are_not_taken_for_the_headers_of_numbered_places():
    block = [["2", "1"], ["1", "2"]]
    assert place_block(block, 0, 0, ["1", "2"], ["1", "2"]) == {(0, 0): "2", (0, 1): "1", (1, 0): "1", (1, 1): "2"}
