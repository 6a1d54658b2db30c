"""Results go to standard output; progress, warnings and errors to standard error."""

import codecs
import io
import os
import re
import sys
import unicodedata
from collections.abc import Sequence
from typing import TextIO

from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr

_MOST_WARNINGS = 10
_WIDTH_OF_A_LOG = 160
_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_PLAIN_SIGNS = {"“": '"', "”": '"', "’": "'", "×": "x", "–": "-", "—": "-", "→": "->"}


def prepare() -> None:
    """A console that cannot show a character gets the nearest that it can, or a question mark."""
    codecs.register_error(__name__, _nearest_character)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=__name__)


def say(text: str) -> None:
    _write(sys.stdout, text)


def note(text: str) -> None:
    _write(sys.stderr, text)


def warning(text: str) -> None:
    note(problem_line(Problem(text, warning=True)))


def error(text: str) -> None:
    note(problem_line(Problem(text)))


def problem_line(problem: Problem) -> str:
    return (tr("Warning: {problem}") if problem.warning else tr("Error: {problem}")).format(problem=problem)


def warn_of(problems: Sequence[Problem]) -> None:
    """The first few, so that they do not bury the result."""
    for problem in problems[:_MOST_WARNINGS]:
        note(problem_line(problem))
    if len(problems) > _MOST_WARNINGS:
        note(tr("To see all {count} warnings, run: floodplanner check FILE").format(count=len(problems)))


def width(stream: TextIO | None) -> int:
    try:
        return max(40, os.get_terminal_size(stream.fileno()).columns or 80) - 1 if stream else _WIDTH_OF_A_LOG
    except (OSError, ValueError):
        return _WIDTH_OF_A_LOG


def _write(stream: TextIO | None, text: str) -> None:
    if stream is None:  # A windowed Windows program has no console.
        return
    try:
        # A name from a file must not be able to send commands to the terminal.
        print(_CONTROLS.sub(" ", text), file=stream, flush=True)
    except OSError:
        # The reader has gone, as after `| head`. The files that were asked for must still be written.
        with open(os.devnull, "wb") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), stream.fileno())


def _nearest_character(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    character = error.object[error.start]
    unaccented = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _PLAIN_SIGNS.get(character) or unaccented or "?", error.start + 1
