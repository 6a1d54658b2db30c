"""`floodplanner scenarios`"""

import argparse
import sys
from functools import partial
from pathlib import Path

from floodplanner.cli import console
from floodplanner.cli.arguments import Commands, add_command, add_solver_flags
from floodplanner.cli.exits import NO_PLAN, SUCCESS
from floodplanner.cli.outputs import write_all
from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project


def add_scenarios(commands: Commands) -> None:
    parser = add_command(commands, "scenarios", tr("write a copy of a project with scenarios made from its history"))
    parser.add_argument("out", metavar="OUT", type=Path, help=tr("a workbook or a .floodplan file"))
    kind = parser.add_mutually_exclusive_group(required=True)
    kind.add_argument("--count", metavar="N", type=int, help=tr("generate this many synthetic floods"))
    kind.add_argument("--events", action="store_true", help=tr("take each past event as it was"))
    parser.add_argument("--seed", metavar="K", type=int, default=1, help=tr("the same seed gives the same floods"))
    parser.add_argument(
        "--growth", metavar="FACTOR", type=float, default=1.0, help=tr("multiply all demand by this, such as 1.2")
    )
    parser.add_argument(
        "--study", action="store_true", help=tr("also plan on ever more scenarios, up to N, to see how many are enough")
    )
    add_solver_flags(parser)
    parser.set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    from floodplanner.files.store import check_project_path, load_project, save_project
    from floodplanner.planning.scenarios.generation import events_as_scenarios, generate
    from floodplanner.planning.scenarios.record import (
        describe_record,
        history_warnings,
        replacement_warnings,
        stock_warnings,
        with_scenarios,
    )

    if args.study and args.events:
        raise InputError(tr("--study needs --count, the most scenarios to try."))
    check_project_path(args.out, args.file)
    project = load_project(args.file)
    if args.events:
        scenarios = events_as_scenarios(project, growth=args.growth)
    else:
        scenarios = generate(project, args.count, seed=args.seed, growth=args.growth)
        console.say(describe_record(project))
    made = with_scenarios(project, scenarios)
    for warning in (*history_warnings(project), *replacement_warnings(project), *stock_warnings(made)):
        console.warning(warning)
    code = write_all([(args.out, partial(save_project, made))])
    return _study(args, project) if args.study and code == SUCCESS else code


def _study(args: argparse.Namespace, project: Project) -> int:
    from floodplanner.cli.running import Run
    from floodplanner.planning.scenarios.study import study_scenarios
    from floodplanner.reports.scenario_study import study_table, study_verdict
    from floodplanner.reports.text import table_text

    job = partial(study_scenarios, project, args.count, seed=args.seed, growth=args.growth)
    study = Run(args, project.settings.currency).call(job)
    console.say(f"\n{study_verdict(study)}")
    if not study.sizes:
        return NO_PLAN
    console.say(f"\n{table_text(study_table(project, study), console.width(sys.stdout))}")
    return SUCCESS
