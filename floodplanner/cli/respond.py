"""`floodplanner respond`"""

import argparse
from dataclasses import replace
from functools import partial
from pathlib import Path

from floodplanner.cli.arguments import Commands, add_command, add_solver_flags, known_name, read_project
from floodplanner.cli.exits import explain
from floodplanner.cli.outputs import add_output_flags, check_plan_outputs, hand_over, write_all
from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.project import AVERAGE, Closure, Project, Scenario


def add_respond(commands: Commands) -> None:
    parser = add_command(commands, "respond", tr("give dispatch orders for one flood, from the stock as it lies"))
    parser.add_argument("--scenario", metavar="NAME", required=True, help=tr("the flood: a scenario or a past event"))
    parser.add_argument("--allocation", metavar="NAME", required=True, help=tr("where the stock is"))
    goal = parser.add_mutually_exclusive_group()
    for name, purpose in (
        ("soonest", tr("finish as soon as possible, instead of at the least cost")),
        ("contractor", tr("earn the contractor the most, instead of costing the least")),
    ):
        goal.add_argument(f"--{name}", dest="goal", action="store_const", const=name, default="cheapest", help=purpose)
    parser.add_argument(
        "--close-road",
        metavar=("STOCKPILE", "SITE"),
        nargs=2,
        action="append",
        default=[],
        help=tr("close a road; may be repeated"),
    )
    parser.add_argument(
        "--close-stockpile",
        metavar="NAME",
        action="append",
        default=[],
        help=tr("cut a stockpile off; may be repeated"),
    )
    parser.add_argument(
        "--save-stock",
        metavar=("NAME", "OUT"),
        nargs=2,
        help=tr("write a copy of the project in which the allocation NAME is the stock left"),
    )
    add_solver_flags(parser)
    add_output_flags(parser)
    parser.set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    from floodplanner.cli.running import Run
    from floodplanner.files.store import check_project_path, save_project
    from floodplanner.planning.respond import respond

    name, copy = (args.save_stock[0].strip(), Path(args.save_stock[1])) if args.save_stock else ("", None)
    if copy:
        check_project_path(copy)
        if not name:
            raise InputError(tr("--save-stock: give the new allocation a name."))
    check_plan_outputs(args, copy)
    project = read_project(args.file)
    flood = _flood(project, args)
    allocation = known_name(args.allocation, project.allocations, "--allocation")
    plan, unmet = Run(args, project.settings.currency).plan(
        partial(respond, project, flood, allocation, goal=args.goal)
    )
    code = hand_over(args, project, plan)
    if copy and plan.response:
        after = replace(project, allocations={**project.allocations, name: plan.response.stock_left})
        code = write_all([(copy, partial(save_project, after))]) or code
    return explain(unmet) if unmet else code


def _flood(project: Project, args: argparse.Namespace) -> Scenario:
    floods = {flood.name: flood for flood in project.scenarios}
    for event in project.history:
        floods.setdefault(event.name, Scenario(event.name, event.demand))
    floods.setdefault(AVERAGE, project.average_flood())
    flood = floods[known_name(args.scenario, floods, "--scenario")]

    stockpiles, sites = [each.name for each in project.stockpiles], [each.name for each in project.sites]
    closures = [Closure(known_name(name, stockpiles, "--close-stockpile")) for name in args.close_stockpile]
    closures += [
        Closure(known_name(stockpile, stockpiles, "--close-road"), known_name(site, sites, "--close-road"))
        for stockpile, site in args.close_road
    ]
    return replace(flood, closures=tuple(dict.fromkeys((*flood.closures, *closures))))
