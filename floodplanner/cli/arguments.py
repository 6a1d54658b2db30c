"""The arguments that several commands take, and what they refer to."""

import argparse
import math
from collections.abc import Iterable
from pathlib import Path
from typing import TypeAlias

from floodplanner.cli import console
from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key, nearest
from floodplanner.domain.own_names import stored_name
from floodplanner.domain.project import Project

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


def add_command(commands: Commands, name: str, purpose: str) -> argparse.ArgumentParser:
    """A command that works on a project."""
    parser = commands.add_parser(name, help=purpose, description=purpose)
    parser.add_argument("file", metavar="FILE", type=Path, help=tr("a workbook or a .floodplan file"))
    return parser


def add_solver_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--solver",
        choices=("auto", "gurobi", "highs"),
        default="auto",
        help=tr("auto, the default, gives Gurobi every model that its licence can hold, and HiGHS the rest"),
    )
    parser.add_argument(
        "--time-limit", metavar="SECONDS", type=_seconds, help=tr("stop after this long, with the best result so far")
    )


def read_project(path: Path, with_night: bool = False) -> Project:
    """Raises InputError, with every error and its cell, unless the project can be planned."""
    from floodplanner.kernel.compiling import compile_in_background

    compile_in_background()
    from floodplanner.files.store import open_file

    project, _, problems = open_file(path, with_plan=False, with_night=with_night)
    console.warn_of([problem for problem in problems if problem.warning])
    if errors := [problem for problem in problems if not problem.warning]:
        raise InputError(errors)
    return project


def known_name(typed: str, names: Iterable[str], flag: str) -> str:
    """The project's own spelling of a name that was typed after `flag`."""
    from floodplanner.reports import wording

    known = list(names)
    alike = [typed] if typed in known else [name for name in known if name_key(name) == name_key(typed)]
    alike = alike or [name for name in known if name == stored_name(typed)]  # As a report shows it: 現況.
    if len(set(alike)) == 1:
        return alike[0]
    if not known:
        message = tr("{flag}: there is no “{name}”, and the project has none to choose from. Add one to the file.")
    elif nearest(typed, known):
        message = tr("{flag}: there is no “{name}”. Did you mean “{nearest}”? The project has {names}.")
    else:
        message = tr("{flag}: there is no “{name}”. The project has {names}.")
    listed = wording.names((f"“{name}”" for name in known), most=8)
    raise InputError(message.format(flag=flag, name=typed, nearest=nearest(typed, known), names=listed))


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0 < seconds < math.inf:
        raise argparse.ArgumentTypeError(tr("give a number of seconds, such as 60"))
    return seconds
