from pathlib import Path

import pytest

from floodplanner.files.importing.importer import import_table
from floodplanner.files.reading.choices import Choices
from floodplanner.files.reading.formats.any_format import read_sheets
from tests.builders import block, valley


@pytest.fixture
def read(tmp_path):
    """Imports a file, or text in which | ends a line. The valley has the materials Block and Sand bags here."""

    def run(table, source, project=None, **choices):
        path = source if isinstance(source, Path) else tmp_path / "table.csv"
        if path is not source:
            path.write_text(source.replace("|", "\n"), encoding="utf-8")
        project = project or valley(materials=(block(), block(name="Sand bags")), distances_km={})
        return import_table(project, table, read_sheets(path), path.name, Choices(**choices))

    return run


@pytest.fixture
def errors():
    """The cell and the message of each error of an import, which must have failed."""

    def listed(outcome):
        assert outcome.project is None
        return [(problem.cell, problem.message) for problem in outcome.problems if not problem.warning]

    return listed
