import errno
import os

import pytest

from floodplanner.domain.errors import InputError, SaveError
from floodplanner.files.store import check_project_path, load_project, save_project
from tests.builders import flood, valley
from tests.files.examples import full_project


@pytest.mark.parametrize(("name", "start"), [("a.FloodPlan", b"{"), ("a.XLSX", b"PK")])
def test_the_extension_tells_the_kind(tmp_path, name, start):
    save_project(full_project(), str(tmp_path / name))
    assert (tmp_path / name).read_bytes().startswith(start)
    assert load_project(str(tmp_path / name)) == full_project()


def test_another_extension_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"\.floodplan or \.xlsx"):
        save_project(full_project(), tmp_path / "a.csv")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("name", ["a.floodplan", "a.xlsx"])
def test_a_full_disk_leaves_the_saved_project_whole(tmp_path, monkeypatch, name):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    save_project(full_project(), tmp_path / name)
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(SaveError, match="disk is full"):
        save_project(valley(flood(X=1)), tmp_path / name)
    assert load_project(tmp_path / name) == full_project()


def test_a_project_file_may_replace_itself_but_a_workbook_may_not(tmp_path):
    own, workbook = tmp_path / "a.floodplan", tmp_path / "a.xlsx"
    own.touch()
    workbook.touch()
    check_project_path(own, source=own)
    with pytest.raises(InputError, match="never written over"):
        check_project_path(tmp_path / ".." / tmp_path.name / "a.xlsx", source=workbook)
