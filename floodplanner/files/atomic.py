"""Writing a file so that a failure, at any point, leaves the old one whole."""

import errno
import itertools
import os
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from floodplanner.domain.errors import SaveError
from floodplanner.domain.language import tr

_DISK_FULL = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
# On Windows, a virus scanner, the indexer or OneDrive may hold either file for a moment.
_PAUSES_S: tuple[float, ...] = (0.02, 0.08, 0.15, 0.25) if os.name == "nt" else ()


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` once the block ends without an error."""
    path = Path(path)
    try:
        if path.exists() and not path.is_file():
            # A pipe or a device, such as /dev/stdout, must not be replaced. A folder fails here.
            with path.open("wb") as file:
                yield file
        else:
            with _drafting(Path(os.path.realpath(path))) as file:
                yield file
    except OSError as error:
        raise _explained(error, path) from error


@contextmanager
def _drafting(target: Path) -> Iterator[BinaryIO]:
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError
    # Beside the target, since only a rename within one disk is atomic.
    draft = target.with_name(f".floodplanner-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            with suppress(OSError):  # No old file, or a disk that keeps no permissions.
                shutil.copymode(target, draft)
            yield file
            file.flush()
            os.fsync(file.fileno())
        _rename(draft, target)
    finally:
        with suppress(OSError):
            draft.unlink()


def _rename(draft: Path, target: Path) -> None:
    for pause_s in _PAUSES_S:
        with suppress(PermissionError):
            draft.replace(target)
            return
        time.sleep(pause_s)
    draft.replace(target)


def _explained(error: OSError, path: Path) -> SaveError:
    folder = Path(os.path.expanduser("~"))  # noqa: PTH111 (Path.home raises where there is no home)
    if error.errno in _DISK_FULL:
        message = tr("{path} was not saved: the disk is full. Free some space, or save to another disk.")
    elif os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
        message = tr("{path} is a folder. Give the name of a file.")
    elif isinstance(error, FileNotFoundError | NotADirectoryError):
        message = tr("{path} was not saved: its folder does not exist. Create the folder, or choose another.")
    elif isinstance(error, PermissionError) and os.access(path, os.F_OK) and os.access(path.parent, os.W_OK):
        message = tr(
            "{path} was not saved: it is open in another program, such as Excel, or is read-only. "
            "Close it, or save under another name."
        )
        folder = path.parent
    elif isinstance(error, PermissionError) or error.errno == errno.EROFS:
        message = tr("{path} was not saved: its folder is read-only. Save to another folder.")
    else:
        message = tr("{path} was not saved ({reason}). Try another name or folder.")
    return SaveError(message.format(path=path, reason=error.strerror or error), _free_name(folder, path))


def _free_name(folder: Path, path: Path) -> str:
    names = (folder / f"{path.stem[:60]} ({number}){path.suffix}" for number in itertools.count(2))
    return str(next(name for name in names if not os.path.lexists(name)))
