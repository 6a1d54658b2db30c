"""No entry is lost."""

import subprocess
import sys
from datetime import datetime, timedelta
from pathlib import Path

from floodplanner.files.store import load_project, save_project
from floodplanner.gui.night.resuming import night_under_way
from tests.gui.night.officer import DISTRICT, SITES, Officer

KILLED = """
import os, sys
from pathlib import Path
from floodplanner.domain.night.records import Entry
from floodplanner.gui.app import start
from tests.gui.night.officer import BLOCK, SITES, Officer

officer = Officer(start(Path(sys.argv[1])))
officer.settle()
officer.window.show_page("night")
officer.enter("F2", "1\\n5")
duty = officer.page.duty
duty.record(Entry(duty.now(), "request", "R2", site=SITES[1], units={BLOCK: 3}))
os._exit(9)
"""


def test_killed_in_the_night_it_comes_back_with_every_entry(window, user, tmp_path):
    save_project(DISTRICT, tmp_path / "night.floodplan")
    command = [sys.executable, "-c", KILLED, tmp_path / "night.floodplan"]
    assert subprocess.run(command, cwd=Path(__file__).parents[3], timeout=240).returncode == 9
    user.answers.append("Recover")
    window.begin(None)
    officer = Officer(window)
    officer.settle()
    assert [entry.site for entry in officer.log] == list(SITES[:2])
    assert sorted(officer.page.board.requests.table.keys) == ["R1", "R2"]


def test_a_night_that_is_going_on_is_reopened_and_an_old_one_is_not(officer, tmp_path):
    for days_ago, reopened in ((3, None), (0, tmp_path / "night.floodplan")):
        officer.document.load(DISTRICT, path=tmp_path / "night.floodplan")
        officer.window.show_page("night")
        officer.wait_until(datetime.now().replace(second=0, microsecond=0) - timedelta(days=days_ago))
        officer.enter("F2", "1\n5")
        assert night_under_way() == reopened
    officer.window.show_page("start")
    officer.window.begin(None)
    officer.settle()
    assert officer.page.board.requests.table.keys == ["R1"]


def test_a_file_that_cannot_be_written_shows_on_the_board_until_it_is_caught_up(officer, tmp_path):
    officer.document.path = tmp_path / "stick" / "night.floodplan"
    officer.enter("F2", "1\n5")
    assert "not in the project file" in officer.page.notices.unsaved.text()
    (tmp_path / "stick").mkdir()
    officer.enter("F2", "2\n5")
    assert len(load_project(officer.document.path).log) == 2 and not officer.page.notices.isVisible()
