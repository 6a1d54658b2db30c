"""`floodplanner check`"""

import argparse

from floodplanner.cli import console
from floodplanner.cli.arguments import Commands, add_command
from floodplanner.cli.exits import BAD_INPUT, SUCCESS
from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr


def add_check(commands: Commands) -> None:
    add_command(commands, "check", tr("list every problem in the data")).set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    from floodplanner.files.store import open_file

    try:
        problems = open_file(args.file, with_plan=False, with_night=True).problems
    except InputError as unreadable:
        problems = list(unreadable.problems)
    for problem in sorted(problems, key=lambda problem: problem.warning):
        console.note(console.problem_line(problem))
    errors = sum(not problem.warning for problem in problems)
    if errors:
        verdict = tr("{file} cannot be planned yet. Errors: {errors}. Warnings: {warnings}.")
    elif problems:
        verdict = tr("{file} can be planned. Warnings: {warnings}.")
    else:
        verdict = tr("{file} can be planned. No problems were found.")
    console.say(verdict.format(file=args.file.name, errors=errors, warnings=len(problems) - errors))
    return BAD_INPUT if errors else SUCCESS
