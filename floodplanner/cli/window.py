"""`floodplanner [FILE]`"""

import argparse
from pathlib import Path

from floodplanner.cli import console
from floodplanner.cli.desktop import has_display, missing_libraries
from floodplanner.cli.solve import add_solve
from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr


def add_window(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", nargs="?", type=Path, help=tr("a workbook or a .floodplan file"))
    parser.set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    if not has_display():
        return _plan_in_terminal(args.file)
    if message := missing_libraries(window=True):
        raise InputError(message)
    from floodplanner.gui.app import run

    return run(args.file)


def _plan_in_terminal(path: Path | None) -> int:
    from floodplanner.files.samples import samples

    path = path or samples()[0].path
    message = tr(
        "There is no display to open the window on, so {file} is planned here instead. See also: floodplanner --help"
    )
    console.note(message.format(file=path.name))
    parser = argparse.ArgumentParser()
    add_solve(parser.add_subparsers())
    args = parser.parse_args(["solve", "--", str(path)])
    return int(args.run(args))
