"""JSON in small pieces: a large file needs little memory, and other threads run while it is written or read."""

import json
from collections.abc import Iterator
from typing import Any, BinaryIO

from floodplanner.domain.right_of_way import give_way

compact = json.JSONEncoder(ensure_ascii=False, allow_nan=False, separators=(",", ":")).encode


class Verbatim(str):
    """Text that is JSON already."""


class Large(dict[str, Any]):
    """An object that is written in pieces however deep it lies."""


def write_json(file: BinaryIO, document: object, depth: int) -> None:
    """The outer `depth` levels get one entry a line. In those, an iterator is written as an array."""
    # A lone surrogate has no UTF-8 form, but Python's escape for it is also JSON's.
    file.writelines(piece.encode(errors="backslashreplace") for piece in pieces(document, depth))
    file.write(b"\n")


def pieces(value: object, depth: int, indent: str = "\n") -> Iterator[str]:
    entries: Iterator[tuple[str, object]]
    depth = 2 if isinstance(value, Large) else depth
    if depth and value and isinstance(value, dict):
        brackets, entries = "{}", ((f"{compact(key)}: ", item) for key, item in value.items())
    elif depth and value and isinstance(value, list | Iterator):
        brackets, entries = "[]", (("", item) for item in value)
    else:
        yield value if isinstance(value, Verbatim) else compact(value)
        return
    yield brackets[0]
    for position, (label, item) in enumerate(entries):
        give_way()
        yield f"{',' if position else ''}{indent} {label}"
        yield from pieces(item, depth - 1, indent + " ")
    yield indent + brackets[1]


def parse_json(data: bytes) -> Any:
    """Takes UTF-8, -16 and -32. Raises ValueError for anything that is not JSON, and for a key given twice."""
    try:
        # The hook is Python code, so the parser offers the interpreter lock to other threads at every object.
        return json.loads(data, object_pairs_hook=_object)
    except RecursionError as error:
        raise ValueError("nested too deeply") from error


class RepeatedKeyError(ValueError):
    """Its argument is the key."""


def _object(pairs: list[tuple[str, object]]) -> dict[str, object]:
    entries = dict(pairs)
    if len(entries) < len(pairs):
        raise RepeatedKeyError(next(key for key, _ in pairs if entries.pop(key, entries) is entries))
    return entries
