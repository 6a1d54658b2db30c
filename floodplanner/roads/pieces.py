"""An extract, cut into small files that osmium reads from memory.

osmium never gets the path, because on Windows it cannot open one with Chinese characters. Pieces also bound the memory,
and give a moment to report progress and to stop.
"""

import bz2
import codecs
import gzip
import re
from collections.abc import Iterator
from io import BufferedIOBase, BufferedReader
from typing import NamedTuple

PIECE_BYTES = 2**18
_LARGEST_BLOCK = 2**25
"""The PBF format's own limit, and far more than any one object in XML."""
_OBJECT = re.compile(rb"<(?:node|way|relation)\s")
_ROOT = re.compile(rb"<osm[\s>]")
_DECLARED_UTF16 = re.compile(rb"""encoding=["']utf-16["']""", re.IGNORECASE)
_PBF_START = b"\x0a\x09OSMHeader"


class Piece(NamedTuple):
    """A whole file in its own right."""

    contents: bytes
    format: str


class NotAnExtractError(Exception):
    """The file is of some other kind."""


def pieces(file: BufferedReader) -> Iterator[Piece]:
    """The contents tell the format, since a browser may have renamed the file. Raises EOFError if it is cut off."""
    file.seek(0)
    start = file.read(16)
    file.seek(0)
    if start[4:].startswith(_PBF_START):
        return _pbf_pieces(file)
    if start.startswith(b"\x1f\x8b"):
        return _xml_pieces(gzip.GzipFile(fileobj=file))
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):  # As PowerShell and Notepad may save it.
        return _xml_pieces(codecs.EncodedFile(file, "utf-8", "utf-16"))
    return _xml_pieces(bz2.BZ2File(file) if start.startswith(b"BZh") else file)


def _pbf_pieces(file: BufferedReader) -> Iterator[Piece]:
    header = _pbf_block(file)
    while file.peek(1):
        yield Piece(header + _pbf_block(file), "pbf")


def _pbf_block(file: BufferedReader) -> bytes:
    """A block is the length of its label, the label, which ends in the length of the data, and the data."""
    length = _exactly(file, 4)
    label = _exactly(file, int.from_bytes(length, "big"))
    return length + label + _exactly(file, _data_length(label))


def _data_length(label: bytes) -> int:
    """The label is a protocol buffer. Its field 3 is a number; those before it are a length and as many bytes."""
    rest = iter(label)
    for key in rest:
        number = _variable_length_number(rest)
        if key >> 3 == 3:
            return number
        for _ in zip(range(number), rest, strict=False):
            pass
    raise EOFError


def _variable_length_number(rest: Iterator[int]) -> int:
    """Seven bits to a byte, the lowest first. The eighth says that more follow."""
    number = 0
    for position, byte in zip(range(10), rest, strict=False):
        number += (byte % 128) * 128**position
        if byte < 128:
            break
    return number


def _exactly(file: BufferedReader, size: int) -> bytes:
    contents = file.read(min(size, _LARGEST_BLOCK))
    if len(contents) < size:
        raise EOFError
    return contents


def _xml_pieces(stream: BufferedIOBase | codecs.StreamRecoder) -> Iterator[Piece]:
    """Each piece gets the file's opening. The last must bring its own `</osm>`, which shows that the file is whole."""
    text = _DECLARED_UTF16.sub(b"", stream.read(PIECE_BYTES), 1)
    if not _ROOT.search(text):
        raise NotAnExtractError
    first = _OBJECT.search(text)
    opening, text = (text[: first.start()], text[first.start() :]) if first else (b"", text)
    while more := stream.read(PIECE_BYTES):
        if len(text) > _LARGEST_BLOCK:
            raise EOFError
        if following := _OBJECT.search(more):
            yield Piece(opening + text + more[: following.start()] + b"</osm>", "osm")
            text = more[following.start() :]
        else:
            text += more
    yield Piece(opening + text, "osm")
