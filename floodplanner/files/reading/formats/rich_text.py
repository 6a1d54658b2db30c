"""Cells whose text is in several fonts, where a line, a raised digit or another colour changes what it says."""

from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

from floodplanner.files.reading.grid import Markings


class Font(NamedTuple):
    """As much of a font as bears on meaning."""

    struck: bool = False
    raised: bool = False
    colour: str = ""
    """Blank for black."""
    size: str = ""


Run: TypeAlias = tuple[str, Font | None]
"""A stretch of text in one font. With no font of its own it has the cell's."""


def standing_text(runs: Iterable[Run], cell_font: Font, markings: Markings, row: int, column: int) -> str:
    """The text that is not struck out; or all of it, if all is. What is struck out is entered in `markings`."""
    standing = struck = ""
    last = cell_font
    for text, own in runs:
        font = own or cell_font
        if font.struck:
            struck += text
        elif font.raised and text.strip()[:1].isdigit() and standing.strip() and not standing.endswith(("m", "M")):
            # The mark of a footnote must not become one more digit. That of m³ may.
            standing += f"[{text.strip()}]"
        elif standing.isdecimal() and text.isdecimal() and _stands_apart(last, font, cell_font.size):
            standing += f"[{text}]"
        else:
            standing, last = standing + text, font
    standing, struck = standing.strip(), struck.strip()
    if struck and standing:
        markings.corrected[row, column] = struck
        return standing.lstrip("→⇒> ") or standing
    if struck:
        markings.strike(row, column)
    return standing or struck


def _stands_apart(before: Font, after: Font, usual_size: str) -> bool:
    """A grey 12 and then a red 10 are a figure and its correction, and not 1210."""
    is_resized = (before.size or usual_size).removesuffix(".0") != (after.size or usual_size).removesuffix(".0")
    return before.raised != after.raised or before.colour != after.colour or is_resized
