"""Cells whose text is in several fonts, where a line through it or a raised digit changes what it says."""

from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

from floodplanner.files.reading.grid import Markings


class Font(NamedTuple):
    """As much of a font as bears on meaning."""

    struck: bool = False
    raised: bool = False


Run: TypeAlias = tuple[str, Font | None]
"""A stretch of text in one font. With no font of its own it has the cell's."""


def standing_text(runs: Iterable[Run], cell_font: Font, markings: Markings, row: int, column: int) -> str:
    """The text that is not struck out; or all of it, if all is. What is struck out is entered in `markings`."""
    standing = struck = ""
    for text, own in runs:
        font = own or cell_font
        if font.struck:
            struck += text
        elif font.raised and text.strip()[:1].isdigit() and standing.strip() and not standing.endswith(("m", "M")):
            # The mark of a footnote must not become one more digit. That of m³ may.
            standing += f"[{text.strip()}]"
        else:
            standing += text
    standing, struck = standing.strip(), struck.strip()
    if struck and standing:
        markings.corrected[row, column] = struck
        return standing.lstrip("→⇒> ") or standing
    if struck:
        markings.strike(row, column)
    return standing or struck
