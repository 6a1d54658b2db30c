import io

import openpyxl
import pytest
from openpyxl.utils.escape import unescape

from floodplanner.files.excel_cells import exact_cell


def saved(value):
    book, file = openpyxl.Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet()
    sheet.append([exact_cell(sheet, value)])
    book.save(file)
    return openpyxl.load_workbook(file).active["A1"]


@pytest.mark.parametrize("text", ["=1+1", "#N/A", "007", "a\x01\rb\ufffe\ud800", "_x0041_", "_x0041\x01", " 堤防\n"])
def test_text_stays_text(text):
    cell = saved(text)
    assert (cell.data_type, unescape(cell.value)) == ("s", text)


def test_a_number_keeps_its_last_digit():
    assert saved(0.1 + 0.2).value == 0.1 + 0.2
