"""Narrowing a table's columns until all are in view: first by folding the headers, and only then by cutting names."""

import math
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

from floodplanner.reports.shortening import Shortener

Measure: TypeAlias = Callable[[str], int]

_MOST_LINES = 3
# A line may end after a space, a plus or a Chinese character, but not before punctuation or after a bracket.
_PIECE = re.compile(r"[(（「]*(?:[\u2e80-\u9fff]|[^\s\u2e80-\u9fff（「+]+|.)[)）」，、：:+]*[^\S\n]*")


class Need(NamedTuple):
    """What one column needs, in pixels."""

    whole: int
    folded: int
    """With its header on several lines, and nothing cut."""
    least: int


def fitted_widths(needs: Sequence[Need], room: int) -> list[int]:
    """If even the least will not fit, the table scrolls anyway, and so nothing is cut."""
    whole, folded, least = ([need[stage] for need in needs] for stage in range(3))
    if sum(whole) <= room:
        return whole
    for wide, narrow in ((whole, folded), (folded, least)):
        if sum(narrow) <= room:
            share = (room - sum(narrow)) / (sum(wide) - sum(narrow))
            return [low + int(share * (high - low)) for low, high in zip(narrow, wide, strict=True)]
    return folded


def longest_piece(title: str, measure: Measure) -> int:
    return max((measure(piece.strip()) for piece in _PIECE.findall(title)), default=0)


def folded_width(title: str, measure: Measure) -> int:
    """The narrowest at which the whole title fits in a header."""
    width = max(longest_piece(title, measure), math.ceil(measure(title) / _MOST_LINES))
    while len(_lines(title, width, measure)) > _MOST_LINES and width < measure(title):
        width += 4
    return width


def folded_title(title: str, width: int, measure: Measure, shorten: Shortener) -> str:
    """In lines of this width, and cut if there would be too many."""
    lines, room = _lines(title, width, measure), _MOST_LINES * width
    while len(lines) > _MOST_LINES and room > 0:
        lines, room = _lines(shorten(title, room).replace("\n", " "), width, measure), room - 8
    return "\n".join(lines)


def _lines(title: str, width: int, measure: Measure) -> list[str]:
    lines = []
    for paragraph in title.split("\n"):
        lines.append("")
        for piece in _PIECE.findall(paragraph):
            if lines[-1] and measure((lines[-1] + piece).rstrip()) > width:
                lines.append("")
            lines[-1] += piece
    return [line.rstrip() for line in lines]
