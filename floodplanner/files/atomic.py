"""Writing a file so that a failure, at any point, leaves the old one whole."""

import errno
import hashlib
import itertools
import os
import re
import shutil
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from floodplanner.domain.errors import SaveError
from floodplanner.domain.language import tr
from floodplanner.locations import exists, is_file, is_folder

_WINDOWS = os.name == "nt"
_DISK_FULL = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_UNREACHABLE = (errno.EHOSTDOWN, errno.EHOSTUNREACH, errno.ENETUNREACH, errno.ESTALE, errno.ENODEV, errno.ETIMEDOUT)
# Drive not ready, network path not found, network error, network name deleted or not found, network unreachable.
_UNREACHABLE_ON_WINDOWS = (21, 53, 59, 64, 67, 1231)
# Windows takes "a:b.xlsx" for a hidden stream of the file "a", and "con.xlsx" for the console.
NOT_A_WINDOWS_NAME = re.compile(r'[\x00-\x1f<>:"|?*]|^(con|prn|aux|nul|com[1-9]|lpt[1-9]) *\.', re.IGNORECASE)
# On Windows, a virus scanner, the indexer or OneDrive may hold either file for a moment.
_PAUSES_S: tuple[float, ...] = (0.02, 0.08, 0.15, 0.25) if _WINDOWS else ()


class ChangedOnDiskError(SaveError):
    """Another window or person has saved the file since it was read. `other_path` is a free name beside it."""


class _ReadOnlyFolderError(PermissionError):
    """No file could be made in the folder. Only trying tells: on Windows, `os.access` passes every folder."""


@contextmanager
def replacing(path: str | os.PathLike[str], expected: str | None = None) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` once the block ends without an error.

    With `expected`, the `fingerprint` that the file had when it was read, one that has changed since is left alone.
    """
    path = Path(path)
    with _explaining(path):
        if exists(path) and not is_file(path):
            # A pipe or a device, such as /dev/stdout, must not be replaced. A folder fails here.
            with path.open("wb") as file:
                yield file
            return
        with _draft_for(path) as (draft, target):
            with draft.open("wb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            _check_unchanged(path, expected)
            _patiently(lambda: draft.replace(target))
            _flush_folder(target.parent)


def check_writable(path: Path) -> None:
    """Raises the SaveError that `replacing` would, as far as can be told beforehand. It leaves no trace."""
    if exists(path) and not (is_file(path) or is_folder(path)):
        return  # Opening and closing a pipe would end it.
    with _explaining(path), _draft_for(path) as (_, target):
        if exists(target):
            _patiently(lambda: target.open("r+b").close())
            # This changes nothing, but Windows refuses it, as it would the real one, while a program has the file open.
            _patiently(lambda: target.replace(target))
        else:
            target.touch(exist_ok=False)
            _patiently(target.unlink)


def _check_unchanged(path: Path, expected: str | None) -> None:
    """Raises ChangedOnDiskError if the file no longer has this fingerprint. One that is gone has nothing to lose."""
    if expected and is_file(path) and _digest(path) != expected:
        message = tr("{path} has been changed by another window or person since you opened it.")
        raise ChangedOnDiskError(message.format(path=path), free_name(path.parent, path))


def fingerprint(path: Path) -> str | None:
    """Tells a file's states apart by their contents: the clocks of shares and USB sticks cannot be trusted."""
    with suppress(OSError):
        return _digest(path) if is_file(path) else None
    return None


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@contextmanager
def _draft_for(path: Path) -> Iterator[tuple[Path, Path]]:
    """An empty file that is removed afterwards, and the file that `path` leads to."""
    if _WINDOWS and NOT_A_WINDOWS_NAME.search(path.name):
        message = tr('{path} was not saved: Windows does not allow this name. Choose one without < > : " | ? *')
        raise SaveError(message.format(path=path))
    target = Path(os.path.realpath(path))
    # Beside the target, since only a rename within one disk is atomic.
    draft = target.parent / f".floodplanner-{os.urandom(6).hex()}.tmp"
    try:
        draft.touch(exist_ok=False)
    except PermissionError as error:
        raise error if _is_unreachable(error) else _ReadOnlyFolderError() from None
    try:
        if exists(target) and not os.access(target, os.W_OK):
            raise PermissionError
        if is_file(target):
            with suppress(OSError):  # A disk that keeps no permissions.
                shutil.copymode(target, draft)
        yield draft, target
    finally:
        with suppress(OSError):
            draft.unlink()


def _patiently(act: Callable[[], object]) -> None:
    for pause_s in _PAUSES_S:
        with suppress(PermissionError):
            act()
            return
        time.sleep(pause_s)
    act()


def _flush_folder(folder: Path) -> None:
    """Makes a rename outlast a power cut. Windows, and some shares, cannot open a folder for this."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)


@contextmanager
def _explaining(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise _explained(error, path) from error


def _explained(error: OSError, path: Path) -> SaveError:
    folder = Path(os.path.expanduser("~"))  # noqa: PTH111 (Path.home raises where there is no home)
    if error.errno in _DISK_FULL:
        message = tr("{path} was not saved: the disk is full. Free some space, or save to another disk.")
    elif _is_unreachable(error):
        message = tr(
            "{path} was not saved: its drive or network share cannot be reached. Reconnect it, or save elsewhere."
        )
    elif is_folder(path):
        message = tr("{path} is a folder. Give the name of a file.")
    elif isinstance(error, FileNotFoundError | NotADirectoryError) and not is_folder(path.parent):
        message = tr("{path} was not saved: its folder does not exist. Create the folder, or choose another.")
    elif isinstance(error, _ReadOnlyFolderError) or error.errno == errno.EROFS:
        message = tr("{path} was not saved: its folder is read-only. Save to another folder.")
    elif isinstance(error, PermissionError):
        message = tr(
            "{path} was not saved: it is open in another program, such as Excel, or is read-only. "
            "Close it, or save under another name."
        )
        folder = path.parent
    elif isinstance(error, FileNotFoundError) or error.errno == errno.ENAMETOOLONG:
        # Windows reports a path of over 260 characters as not found.
        message = tr("{path} was not saved: the name is too long. Shorten it, or choose a folder nearer the top.")
    else:
        message = tr("{path} was not saved ({reason}). Try another name or folder.")
    return SaveError(message.format(path=path, reason=error.strerror or error), free_name(folder, path))


def _is_unreachable(error: OSError) -> bool:
    return error.errno in _UNREACHABLE or getattr(error, "winerror", None) in _UNREACHABLE_ON_WINDOWS


def free_name(folder: Path, path: Path) -> str:
    stem = re.sub(r" \(\d+\)$", "", path.stem)[:60]
    names = (folder / f"{stem} ({number}){path.suffix}" for number in itertools.count(2))
    return str(next(name for name in names if name != path and not os.path.lexists(name)))
