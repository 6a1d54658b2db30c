"""`floodplanner compare`"""

import argparse
import sys
from functools import partial
from pathlib import Path

from floodplanner.cli import console
from floodplanner.cli.arguments import Commands, add_command, add_solver_flags, read_project
from floodplanner.cli.exits import IMPOSSIBLE, NO_PLAN
from floodplanner.cli.outputs import check_kind, check_outputs, write_all
from floodplanner.domain.language import tr


def add_compare(commands: Commands) -> None:
    parser = add_command(commands, "compare", tr("compare the methods and every named allocation"))
    add_solver_flags(parser)
    parser.add_argument("--json", metavar="OUT", type=Path, help=tr("write the comparison as JSON"))
    parser.set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    from floodplanner.cli.running import Run
    from floodplanner.files.plan_json import write_comparison_json
    from floodplanner.planning.compare import compare
    from floodplanner.reports.text import comparison_text

    check_outputs(args.file, args.json)
    check_kind(args.json, "json")
    project = read_project(args.file)
    comparison = Run(args, project.settings.currency).call(partial(compare, project))
    console.say(comparison_text(project, comparison, console.width(sys.stdout)))
    code = write_all([(args.json, partial(write_comparison_json, comparison))])
    if comparison.hn:
        return code
    proven = any(score.kind == "stochastic" and score.failed_scenarios for score in comparison.scores)
    return IMPOSSIBLE if proven and not comparison.stopped else NO_PLAN
