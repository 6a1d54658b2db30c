"""`floodplanner solve`"""

import argparse
from functools import partial
from pathlib import Path

from floodplanner.cli import console
from floodplanner.cli.arguments import Commands, add_command, add_solver_flags, known_name, read_project
from floodplanner.cli.exits import explain
from floodplanner.cli.extras import add_range_flag, hand_over_season, in_time
from floodplanner.cli.outputs import add_output_flags, check_plan_outputs, write_all
from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project


def add_solve(commands: Commands) -> None:
    parser = add_command(commands, "solve", tr("find where to keep the stock, and schedule every truck"))
    parser.add_argument(
        "--method",
        choices=("stochastic", "deterministic", "heuristic", "network"),
        default="stochastic",
        help=tr("stochastic, the default, finds the least expected cost over all floods"),
    )
    start = parser.add_mutually_exclusive_group()
    start.add_argument("--allocation", metavar="NAME", help=tr("score a named allocation instead of choosing one"))
    start.add_argument("--from", dest="start", metavar="NAME", help=tr("start from a named allocation and move little"))
    parser.add_argument("--max-moves", metavar="N", type=_moves, help=tr("with --from: move at most N units"))
    parser.add_argument(
        "--risks", action="store_true", help=tr("also try the loss of each stockpile, and more storage at each")
    )
    add_range_flag(parser)
    add_solver_flags(parser)
    add_output_flags(parser)
    parser.add_argument(
        "--mps", metavar="OUT", type=Path, help=tr("with --method network: write the model as MPS, and do not solve it")
    )
    parser.set_defaults(run=_run)


def _moves(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(tr("give a whole number of units, such as 100"))
    return int(text)


def _run(args: argparse.Namespace) -> int:
    _check_flags(args)
    check_plan_outputs(args, args.mps)
    project = read_project(args.file)
    if args.method == "network":
        _state_size(project)
    if args.mps:
        return write_all([(args.mps, partial(_write_mps, project))])
    allocation, start = (
        None if name is None else known_name(name, project.allocations, flag)
        for name, flag in ((args.allocation, "--allocation"), (args.start, "--from"))
    )

    from floodplanner.cli.running import Run
    from floodplanner.planning.solve import solve

    run = Run(args, project.settings.currency)
    plan, unmet = run.plan(
        partial(solve, project, method=args.method, allocation=allocation, start_from=start, max_moves=args.max_moves),
        briefed=bool(args.pdf or args.xlsx or args.ranges),
    )
    if plan.relocation and not unmet and in_time(run, tr("what fewer moves would save")):
        from floodplanner.planning.relocation import add_saving_curve

        plan = run.call(partial(add_saving_curve, project, plan))
    if args.risks and in_time(run, tr("the risks")):
        from floodplanner.planning.risks import add_risks

        plan = run.call(partial(add_risks, project, plan))
    code = hand_over_season(args, project, plan, run)
    return explain(unmet) if unmet else code


def _check_flags(args: argparse.Namespace) -> None:
    if args.max_moves is not None and args.start is None:
        raise InputError(tr("--max-moves counts moves from a named allocation. Add --from NAME."))
    if args.mps and args.method != "network":
        raise InputError(tr("--mps writes the network model. Add --method network."))
    if args.mps and any((args.allocation, args.start, args.risks, args.ranges, args.json, args.xlsx, args.pdf)):
        raise InputError(tr("--mps writes the model without solving it, so it goes with --method network alone."))


def _state_size(project: Project) -> None:
    from floodplanner.planning.network_export import network_size

    variables, constraints = network_size(project)
    size = tr("The network model has {variables} variables and {constraints} constraints.")
    console.note(size.format(variables=f"{variables:,}", constraints=f"{constraints:,}"))


def _write_mps(project: Project, path: Path) -> None:
    from floodplanner.files.atomic import replacing
    from floodplanner.planning.network_export import mps_lines

    with replacing(path) as file:
        file.writelines(f"{line.rstrip()}\n".encode() for line in mps_lines(project))
