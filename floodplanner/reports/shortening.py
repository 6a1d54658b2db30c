"""Cutting long names to fit, in the window and in the PDF, so that they can still be told apart.

Levees are named from the general to the particular: 濁水溪左岸西螺堤防, 濁水溪左岸莿桐堤防. Cut at the end, or in the
middle, they all read the same.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import combinations
from operator import itemgetter

_CUT = "…"
_WORD_SO_FAR = re.compile(r"([A-Za-z]+|[0-9]+)$")
_REACH = re.compile(r"(?<=[(（])[^()（）]+[區段][)）]$")
"""As in 新街堤防(一工區). Such a levee has other reaches, though they may not be on show."""
_BANK = re.compile(r".{1,5}[溪河川][左右]岸(?=..)")
"""As in 八掌溪左岸中埔護岸. What follows is the place's own name, by which people know it."""
_FORKS_TRIED = 4


class Shortener:
    """For names that are shown together. `measure` gives the width of a text."""

    def __init__(self, names: Iterable[str], measure: Callable[[str], float]) -> None:
        self._names, self._measure = tuple(dict.fromkeys(names)), measure
        self._known: dict[tuple[str, int], str] = {}

    def __call__(self, name: str, width: float) -> str:
        """The name if it fits, or else the parts of it that the fewest other names share."""
        key = (name, int(width))
        if key not in self._known:
            self._known[key] = name if self._measure(name) <= width else self._cut(name, width)
        return self._known[key]

    def _cut(self, name: str, width: float) -> str:
        others = [other for other in self._names if other != name]
        unseen = [_REACH.sub("\0", name)] if _REACH.search(name) else []
        own = bank.end() if (bank := _BANK.match(name)) else 0
        forks = sorted({_fork(name, other) for other in others + unseen} or {0}, reverse=True)[:_FORKS_TRIED]
        forks = sorted({*forks, own}, reverse=True) if own else forks
        starts = [*((fork,) for fork in forks), *((first, second) for second, first in combinations(forks, 2))]
        ranked = []
        for each in starts:
            if kept := self._most_that_fits(name, each, width):
                # One piece reads better than two. Among equals, it shows most of a place's own name or of the forks.
                text, shown = _text(name, kept), sum({fork, min(fork + 1, len(name) - 1)} <= kept for fork in forks)
                is_nameless = bool(own) and not {own, own + 1} <= kept
                of_own = sum(at >= own for at in kept) if own else 0
                mistakes = _mistakable(text, others), _mistakable(text, unseen)
                ranked.append(((*mistakes, is_nameless, len(each), -of_own, -shown), text))
        return min(ranked, key=itemgetter(0))[1] if ranked else _CUT

    def _most_that_fits(self, name: str, starts: tuple[int, ...], width: float) -> set[int]:
        fitting: set[int] = set()
        for kept in _growing(len(name), starts):
            if self._measure(_text(name, kept)) > width:
                break
            fitting = kept.copy()
        return fitting


def _text(name: str, kept: set[int]) -> str:
    return re.sub(r"\s*\0+\s*", _CUT, "".join(letter if at in kept else "\0" for at, letter in enumerate(name)))


def _fork(name: str, other: str) -> int:
    """Where the name parts from the other, taken back to the start of a word or a number."""
    at = next((at for at, letter in enumerate(name) if other[at : at + 1] != letter), len(name) - 1)
    word = _WORD_SO_FAR.search(name[: at + 1])
    return word.start() if word else at


def _growing(length: int, starts: tuple[int, ...]) -> Iterator[set[int]]:
    """Ever more positions: onwards from each start in turn and, once the name's end is in, backwards."""
    kept = set(starts)
    yield kept
    onwards = (start + step for step in range(1, length) for start in reversed(starts) if start + step < length)
    for at in (*onwards, *range(starts[0] - 1, -1, -1)):
        if at not in kept:
            kept.add(at)
            yield kept


def _mistakable(text: str, others: list[str]) -> int:
    """How many of the other names it could stand for."""
    pattern = re.compile(".*".join(map(re.escape, text.split(_CUT))), re.DOTALL)
    return sum(pattern.fullmatch(other) is not None for other in others)


def unbroken(text: str) -> str:
    """So that no line ends between a figure and what it counts."""
    return text.replace(" × ", "\xa0×\xa0")
