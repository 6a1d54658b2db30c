import errno
import os
import stat
from contextlib import nullcontext
from pathlib import Path

import pytest

from floodplanner.domain.errors import SaveError
from floodplanner.files import atomic
from floodplanner.files.atomic import replacing

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs links, pipes and permission bits")


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "plan.xlsx"
    path.write_bytes(b"old")
    return path


def save(path):
    with replacing(path) as file:
        file.write(b"new")


def raising(error):
    def fail(*_):
        raise error

    return fail


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_the_old_file_stands_until_the_new_one_is_complete(old):
    with replacing(old) as file:
        file.write(b"new")
        file.flush()
        assert old.read_bytes() == b"old"
    assert contents(old.parent) == {"plan.xlsx": b"new"}


def test_an_interruption_leaves_the_old_file_and_no_litter(old):
    with pytest.raises(KeyboardInterrupt), replacing(old) as file:
        file.write(b"half")
        raise KeyboardInterrupt
    assert contents(old.parent) == {"plan.xlsx": b"old"}


def test_a_full_disk_leaves_the_old_file(old, monkeypatch):
    monkeypatch.setattr(os, "fsync", raising(OSError(errno.ENOSPC, "No space left on device")))
    with pytest.raises(SaveError, match="disk is full") as caught:
        save(old)
    assert contents(old.parent) == {"plan.xlsx": b"old"}
    assert caught.value.other_path.endswith(".xlsx")


def test_a_file_open_in_excel_is_left_and_a_free_name_is_offered(old, monkeypatch):
    (old.parent / "plan (2).xlsx").write_bytes(b"taken")
    monkeypatch.setattr(Path, "replace", raising(PermissionError(errno.EACCES, "Access is denied")))
    with pytest.raises(SaveError, match="open in another program") as caught:
        save(old)
    assert contents(old.parent) == {"plan.xlsx": b"old", "plan (2).xlsx": b"taken"}
    assert caught.value.other_path == str(old.parent / "plan (3).xlsx")


@pytest.mark.parametrize(("refusals", "kept"), [(1, b"new"), (2, b"new"), (3, b"old")])
def test_a_brief_lock_is_waited_out_and_a_lasting_one_is_not(old, monkeypatch, refusals, kept):
    attempts = iter([raising(PermissionError(errno.EACCES, "Access is denied"))] * refusals + [Path.replace])
    monkeypatch.setattr(Path, "replace", lambda draft, target: next(attempts)(draft, target))
    monkeypatch.setattr(atomic, "_PAUSES_S", (0, 0))
    with pytest.raises(SaveError, match="open in another program") if kept == b"old" else nullcontext():
        save(old)
    assert contents(old.parent) == {"plan.xlsx": kept}


@pytest.mark.parametrize(
    ("name", "words"), [("missing/plan.xlsx", "folder does not exist"), (".", "is a folder"), ("x" * 300, "not saved")]
)
def test_a_path_that_cannot_be_a_file_is_explained(tmp_path, name, words):
    with pytest.raises(SaveError, match=words):
        save(tmp_path / name)


@posix_only
def test_a_link_and_the_permissions_are_kept(old):
    old.chmod(0o640)
    link = old.with_name("link.xlsx")
    link.symlink_to(old)
    save(link)
    assert link.is_symlink()
    assert (old.read_bytes(), stat.S_IMODE(old.stat().st_mode)) == (b"new", 0o640)


@posix_only
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        save(pipe)
        assert reader.read() == b"new"
