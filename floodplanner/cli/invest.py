"""`floodplanner invest`"""

import argparse
from functools import partial
from pathlib import Path

from floodplanner.cli import console
from floodplanner.cli.arguments import Commands, add_command, add_solver_flags, known_name, read_project
from floodplanner.cli.exits import explain
from floodplanner.cli.extras import add_range_flag, hand_over_season
from floodplanner.cli.outputs import add_output_flags, check_plan_outputs
from floodplanner.domain import schema
from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.season_checks import fraction_warning


def add_invest(commands: Commands) -> None:
    parser = add_command(commands, "invest", tr("find what to buy, move, open and close within a budget"))
    parser.add_argument(
        "--from", dest="start", metavar="NAME", help=tr("start from this allocation, not today's stock")
    )
    parser.add_argument(
        "--budget", metavar="N", type=partial(_setting, "budget"), help=tr("spend at most this, whatever Settings say")
    )
    parser.add_argument(
        "--cover",
        metavar="PERCENT",
        type=partial(_setting, "cover_percent"),
        help=tr("serve at least this share of floods in full, whatever Settings say"),
    )
    add_range_flag(parser)
    add_solver_flags(parser)
    add_output_flags(parser)
    parser.set_defaults(run=_run)


def _setting(field: str, text: str) -> float:
    """Read as its cell would be, so that 1,200,000, 120萬 and 90% all do."""
    from floodplanner.files.reading.cells.numbers import read_number
    from floodplanner.files.reading.grid import CellError

    column = schema.SETTINGS.column(field)
    try:
        figure = read_number(text, column.unit)
    except CellError as error:
        raise argparse.ArgumentTypeError(str(error)) from None
    if fault := column.fault(figure):
        raise argparse.ArgumentTypeError(fault)
    return figure


def _run(args: argparse.Namespace) -> int:
    check_plan_outputs(args)
    project = read_project(args.file)
    start = None if args.start is None else known_name(args.start, project.allocations, "--from")
    if args.cover and (doubt := fraction_warning(args.cover)):
        console.warning(f"--cover: {doubt}")

    from floodplanner.cli.running import Run
    from floodplanner.planning.invest import invest

    run = Run(args, project.settings.currency)
    try:
        plan, unmet = run.plan(
            partial(invest, project, start_from=start, budget=args.budget, cover=args.cover),
            briefed=bool(args.pdf or args.xlsx or args.ranges),
        )
    except InputError as error:
        raise _with_cells(error, args.file) from None
    code = hand_over_season(args, project, plan, run)
    return explain(unmet) if unmet else code


def _with_cells(error: InputError, path: Path) -> InputError:
    from floodplanner.files.reading.workbook import located
    from floodplanner.files.store import is_project_file

    return error if is_project_file(path) else InputError(located(path, error.problems))
