"""Telling when two spellings are one name."""

import difflib
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from floodplanner.domain.language import tr

_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u2060\ufeff\u00ad\0"))
_ALIKE = _INVISIBLE | dict.fromkeys(map(ord, "‐‑‒–—−"), "-") | {ord("臺"): "台", ord("’"): "'"}


@lru_cache(maxsize=4096)
def name_key(name: str) -> str:
    """The same for names that differ only in case, spaces or character width."""
    return "".join(unicodedata.normalize("NFKC", name).translate(_ALIKE).casefold().split())


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that this one most resembles, if any does."""
    by_key = {name_key(candidate): candidate for candidate in known}
    close = difflib.get_close_matches(name_key(name), by_key, n=1, cutoff=0.5)
    return by_key[close[0]] if close else None


def is_misspelling(text: str, known: Iterable[str]) -> bool:
    """Whether the text is within a slip of the keyboard of a known name."""
    return bool(difflib.get_close_matches(name_key(text), [name_key(name) for name in known], n=1, cutoff=0.82))


def unknown_name(name: str, known: Iterable[str], listed_in: str) -> str:
    """The message for a name that the table `listed_in` lacks."""
    suggestion = nearest(name, known)
    if suggestion is None:
        return tr("“{name}” is not listed in {table}. Correct the name, or add it there.").format(
            name=name, table=tr(listed_in)
        )
    return tr("“{name}” is not listed in {table}. Did you mean “{nearest}”? Correct the name, or add it there.").format(
        name=name, table=tr(listed_in), nearest=suggestion
    )
