"""Renders the program's drawing as a Windows or macOS icon. Both formats are a short index followed by PNG images."""

import struct
from pathlib import Path

from PySide6.QtCore import QBuffer, QSize
from PySide6.QtGui import QImageReader

_ICO_SIZES = (16, 24, 32, 48, 64, 256)
_ICNS_SIZES = {b"ic11": 32, b"ic12": 64, b"ic07": 128, b"ic08": 256, b"ic09": 512, b"ic10": 1024}


def write_icon(drawing: Path, path: Path) -> None:
    """Writes an `.ico` or `.icns` file, as the suffix of `path` says."""
    path.write_bytes(_icns(drawing) if path.suffix == ".icns" else _ico(drawing))


def _ico(drawing: Path) -> bytes:
    index, images = struct.pack("<3H", 0, 1, len(_ICO_SIZES)), b""
    for size in _ICO_SIZES:
        image = _png(drawing, size)
        offset = 6 + 16 * len(_ICO_SIZES) + len(images)
        index += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(image), offset)
        images += image
    return index + images


def _icns(drawing: Path) -> bytes:
    return _chunk(b"icns", b"".join(_chunk(kind, _png(drawing, size)) for kind, size in _ICNS_SIZES.items()))


def _chunk(kind: bytes, body: bytes) -> bytes:
    return kind + struct.pack(">I", 8 + len(body)) + body


def _png(drawing: Path, size: int) -> bytes:
    reader, buffer = QImageReader(str(drawing)), QBuffer()
    reader.setScaledSize(QSize(size, size))
    if not reader.read().save(buffer, "PNG"):
        raise ValueError(f"{drawing}: {reader.errorString()}")
    return buffer.data().data()
