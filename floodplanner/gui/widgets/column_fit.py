"""Narrowing a table's columns until all are in view: first by folding the headers, and only then by cutting names."""

import math
import re
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple, TypeAlias

from floodplanner.reports.shortening import Shortener

Measure: TypeAlias = Callable[[str], int]

_MOST_LINES, _STEP = 3, 8
# A line may end after a space, a plus or a Chinese character, but not before punctuation or inside a short bracket.
_PIECE = re.compile(r"[(（「]*(?:(?<=（)\w{1,3}）|[\u2e80-\u9fff]|[^\s\u2e80-\u9fff（「+]+|.)[)）」，、：:+]*[^\S\n]*")


class Need(NamedTuple):
    """What one column needs, in pixels."""

    whole: int
    folded: int
    """With its header on several lines, and nothing cut."""
    least: int


def fitted_widths(needs: Sequence[Need], room: int) -> list[int]:
    """If even the least will not fit, the table scrolls, but no further than it must."""
    whole, folded, least = ([need[stage] for need in needs] for stage in range(3))
    if sum(whole) <= room:
        return whole
    for wide, narrow in ((whole, folded), (folded, least)):
        if sum(narrow) <= room:
            share = (room - sum(narrow)) / (sum(wide) - sum(narrow))
            return [low + int(share * (high - low)) for low, high in zip(narrow, wide, strict=True)]
    return least


class Titles:
    """One table's column titles. It remembers its answers, since the table asks again after every edit."""

    def __init__(self, titles: Sequence[str], measure: Measure) -> None:
        # Wrapping a method of Qt's directly would make PySide load all its signatures, which takes 0.1 s.
        self._measure = cache(lambda text: measure(text))
        self._shorten = Shortener(titles, self._measure)
        self.need = cache(self._need)
        self.fitted = cache(self._fitted)

    def _need(self, title: str) -> Need:
        measure = self._measure
        least = max((measure(piece.strip()) for piece in _PIECE.findall(title)), default=0)
        whole = max(map(measure, title.split("\n")))
        widths = range(max(least, math.ceil(measure(title) / _MOST_LINES)), whole, _STEP)
        folded = next((width for width in widths if len(_lines(title, width, measure)) <= _MOST_LINES), whole)
        return Need(whole, folded, least)

    def _fitted(self, title: str, width: int) -> str:
        """In lines of this width, and cut if there would be too many."""
        lines, room = _lines(title, width, self._measure), _MOST_LINES * width
        while len(lines) > _MOST_LINES and room > 0:
            lines, room = _lines(self._shorten(title, room).replace("\n", " "), width, self._measure), room - _STEP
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
