from pathlib import Path

import openpyxl
import pytest
from openpyxl.styles import Font

from floodplanner.files.importing.importer import import_table
from floodplanner.files.reading.choices import Choices
from floodplanner.files.reading.formats.any_format import read_sheets
from floodplanner.files.reading.ledger import Fate
from tests.builders import block, valley


@pytest.fixture
def read(tmp_path):
    """Imports a file, or text in which | ends a line. The valley has the materials Block and Sand bags here."""

    def run(table, source, project=None, choices=None, **fields):
        path = source if isinstance(source, Path) else tmp_path / "table.csv"
        if path is not source:
            path.write_text(source.replace("|", "\n"), encoding="utf-8")
        project = project or valley(materials=(block(), block(name="Sand bags")), distances_km={})
        outcome = import_table(project, table, read_sheets(path), path.name, choices or Choices(**fields))
        if outcome.project:
            # Whatever else a test is about, an import that succeeds has accounted for every cell.
            assert not {None, Fate.DOUBTED} & {fate for sheet in outcome.sheets for fate in sheet.ledger.counts()}
        return outcome

    return run


@pytest.fixture
def book(tmp_path):
    """Writes a workbook from such texts, by sheet. ~ strikes out a cell, and `finish` may dress the first sheet."""

    def write(text=None, finish=None, **sheets):
        workbook = openpyxl.Workbook()
        workbook.remove(workbook.active)
        for name, lines in (sheets or {"Sheet1": text}).items():
            sheet = workbook.create_sheet(name)
            for number, line in enumerate(lines.split("|"), 1):
                for column, typed in enumerate(line.split(","), 1):
                    value = typed.removeprefix("~")
                    cell = sheet.cell(number, column, int(value) if value.isdigit() else value or None)
                    if typed.startswith("~"):
                        cell.font = Font(strike=True)
        if finish:
            finish(workbook.worksheets[0])
        workbook.save(tmp_path / "book.xlsx")
        return tmp_path / "book.xlsx"

    return write


@pytest.fixture
def errors():
    """The cell and the message of each error of an import, which must have failed."""

    def listed(outcome):
        assert outcome.project is None
        return [(problem.cell, problem.message) for problem in outcome.problems if not problem.warning]

    return listed
