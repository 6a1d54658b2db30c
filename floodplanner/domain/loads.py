"""Adding up units, material by material."""

from collections import Counter
from collections.abc import Iterable, Mapping


def added_up(loads: Iterable[Mapping[str, int]]) -> Counter[str]:
    return sum(map(Counter, loads), Counter[str]())
