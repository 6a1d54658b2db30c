"""From arguments to an exit code."""

import argparse
import atexit
import gc
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from functools import partial
from importlib import import_module

from floodplanner.cli import console
from floodplanner.cli.arguments import Commands
from floodplanner.cli.exits import BAD_INPUT, NO_PLAN, explain
from floodplanner.cli.usage import translated_usage
from floodplanner.domain.errors import FloodplannerError
from floodplanner.domain.language import tr
from floodplanner.domain.names import nearest
from floodplanner.files.text_width import text_width
from floodplanner.locations import RESOURCES
from floodplanner.translation import system_language, use_language

_Parser = partial(argparse.ArgumentParser, allow_abbrev=False)
_COMMANDS = {
    "solve": "solve",
    "invest": "invest",
    "compare": "compare",
    "respond": "respond",
    "dispatch": "dispatch",
    "import": "importing",
    "distances": "distances",
    "scenarios": "scenarios",
    "check": "check",
    "sample": "sample",
}
"""In the order of the help, each with the module whose `add_COMMAND` declares it."""


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    with _seldom_collecting() if words and words[0] in _COMMANDS else nullcontext():
        return _run(words)


@contextmanager
def _seldom_collecting() -> Iterator[None]:
    """A command keeps nearly all that it makes, so searching for garbage, as it runs and at exit, gains little."""
    thresholds = gc.get_threshold()
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


def _run(words: list[str]) -> int:
    use_language(system_language())
    console.prepare()
    try:
        with translated_usage():
            args = _parse(words)
    except SystemExit as ending:  # After --help, --version or a mistake in usage, which argparse has explained.
        return BAD_INPUT if ending.code else 0
    try:
        return int(args.run(args))
    except FloodplannerError as error:
        return explain(error)
    except KeyboardInterrupt:
        console.note(tr("Stopped."))
        return NO_PLAN
    except MemoryError:
        console.error(tr("There is not enough memory. Close other programs, or use fewer scenarios."))
        return BAD_INPUT


def _parse(words: list[str]) -> argparse.Namespace:
    parser = _Parser(
        prog="floodplanner",
        usage=f"floodplanner [FILE]\n{' ' * text_width(tr('usage: '))}floodplanner COMMAND ...",  # not translated
        description=tr("Plans flood-fighting stockpiles and schedules every truck. With no command, opens the window."),
        epilog=tr("Exit codes: 0 success, 2 bad input or usage, 3 proven impossible, 4 stopped with no plan."),
    )
    parser.add_argument("--version", action=_Version, nargs=0, help=tr("show the version"))
    commands: Commands = parser.add_subparsers(
        prog="floodplanner", title=tr("commands"), metavar="COMMAND", required=True
    )
    # A command that is named needs no other to be loaded.
    for name in words[:1] if words and words[0] in _COMMANDS else _COMMANDS:
        getattr(import_module(f"floodplanner.cli.{_COMMANDS[name]}"), f"add_{name}")(commands)
    for command in commands.choices.values():
        command.allow_abbrev = False  # An abbreviation that works today would be a promise too.
    if words and (words[0] in commands.choices or words[0].startswith("-")):
        return parser.parse_args(words)
    if words and "." not in words[0] and not os.path.lexists(words[0]):
        message = tr("“{word}” is neither a command nor a file.").format(word=words[0])
        meant = nearest(words[0], commands.choices)
        parser.error(f"{message} {tr('Did you mean “{name}”?').format(name=meant)}" if meant else message)
    from floodplanner.cli.window import add_window

    # argparse cannot offer both an optional file and sub-commands in one place.
    window = _Parser(prog="floodplanner", usage=parser.usage)
    add_window(window)
    return window.parse_args(words)


class _Version(argparse.Action):
    """Looks the version up only when it is asked for, since that takes longer than the rest of the start."""

    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        import tomllib
        from importlib import metadata

        try:
            version = metadata.version("floodplanner")
        except metadata.PackageNotFoundError:  # A checkout that is run without being installed.
            version = tomllib.loads((RESOURCES.parent / "pyproject.toml").read_text("utf-8"))["project"]["version"]
        console.say(f"{parser.prog} {version}")
        parser.exit()
