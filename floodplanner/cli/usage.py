"""Translates what argparse itself writes: the headings of the help, and its complaints."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager

from floodplanner.domain.language import tr, tr_later

# Word for word as argparse passes them to gettext. One that a later Python rewords stays in English.
_TEXTS = {
    tr_later("usage: "),
    tr_later("positional arguments"),
    tr_later("options"),
    tr_later("show this help message and exit"),
    tr_later("%(prog)s: error: %(message)s"),
    tr_later("argument %(argument_name)s: %(message)s"),
    tr_later("the following arguments are required: %s"),
    tr_later("one of the arguments %s is required"),
    tr_later("unrecognized arguments: %s"),
    tr_later("not allowed with argument %s"),
    tr_later("ignored explicit argument %r"),
    tr_later("expected one argument"),
    tr_later("expected at least one argument"),
    tr_later("expected %s arguments"),
    tr_later("invalid %(type)s value: %(value)r"),
    tr_later("invalid choice: %(value)r (choose from %(choices)s)"),
}


@contextmanager
def translated_usage() -> Iterator[None]:
    """Python ships no catalogue for argparse, so its two gettext functions are stood in for while this lasts."""
    module = vars(argparse)
    own = {name: module[name] for name in ("_", "ngettext")}
    module.update(_=_translated, ngettext=lambda one, many, count: _translated(one if count == 1 else many))
    try:
        yield
    finally:
        module.update(own)


def _translated(text: str | None) -> str | None:
    line = text and text.removesuffix("\n")
    return text.replace(line, tr(line)) if text and line and line in _TEXTS else text
