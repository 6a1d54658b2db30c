import shlex
from pathlib import Path
from typing import NamedTuple

import pytest

from floodplanner.cli import main
from floodplanner.files.store import save_project
from tests.reports.plans import PROJECT


class Ended(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    """Runs a command line in a folder that holds the project as valley.xlsx."""
    monkeypatch.chdir(tmp_path)

    def run(line, project=PROJECT):
        if not Path("valley.xlsx").exists():
            save_project(project, "valley.xlsx")
        return Ended(main(shlex.split(line)), *capsys.readouterr())

    return run
