"""`floodplanner distances`"""

import argparse
import math
import sys
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from floodplanner.cli import console
from floodplanner.cli.arguments import Commands, add_command
from floodplanner.cli.outputs import check_outputs, write_all
from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project
from floodplanner.domain.roads.records import Point, Roads

if TYPE_CHECKING:
    from floodplanner.roads.survey import Survey

_MOST_DIFFERENCES = 40


def add_distances(commands: Commands) -> None:
    purpose = tr("write a copy of a project with distances and travel times from a road map")
    parser = add_command(commands, "distances", purpose)
    parser.add_argument("out", metavar="OUT", type=Path, help=tr("a workbook or a .floodplan file"))
    extract = tr("an OpenStreetMap extract; without it, the roads that the project has kept")
    parser.add_argument("--roads", metavar="EXTRACT", type=Path, help=extract)
    parser.add_argument("--shortest", action="store_true", help=tr("take the shortest routes, not the fastest"))
    parser.add_argument(
        "--close",
        metavar=("LATITUDE", "LONGITUDE"),
        nargs=2,
        type=float,
        action="append",
        default=[],
        help=tr("shut the stretch of road nearest to this point, both ways; may be repeated"),
    )
    weight = tr("the heaviest truck's laden weight; without it, an estimate from its load")
    parser.add_argument("--truck-weight", metavar="TONNES", type=_size, help=weight)
    parser.add_argument("--truck-height", metavar="METRES", type=_size, help=tr("that truck's height"))
    parser.add_argument("--keep-typed", action="store_true", help=tr("fill only the figures that are blank"))
    parser.set_defaults(run=_run)


def _size(text: str) -> float:
    try:
        size = float(text)
    except ValueError:
        size = math.nan
    if not 0 < size < 1000:
        raise argparse.ArgumentTypeError(tr("give a number above 0, such as 3.5"))
    return size


def _run(args: argparse.Namespace) -> int:
    from floodplanner.files.store import check_project_path, load_project, save_project
    from floodplanner.reports import roads as report
    from floodplanner.reports.text import table_text
    from floodplanner.roads.filling import entered_cells, filled, large_differences

    check_project_path(args.out, args.file)
    check_outputs(args.roads or Path(), args.out)
    project = load_project(args.file)
    found = _survey(project, args)
    console.say("\n".join([report.headline(found), *report.notes(found)]))
    if differences := large_differences(project, found):
        table = report.differences_table(differences[:_MOST_DIFFERENCES])
        console.say(f"\n{table_text(table, console.width(sys.stdout))}")
        outcome = (
            tr("Large differences: {count}. Your figures were kept.")
            if args.keep_typed
            else tr("Large differences: {count}. The map's figures replace yours; --keep-typed keeps them.")
        )
        console.say(outcome.format(count=len(differences)))
    for warning in report.warnings(project, found):
        console.warning(warning)
    changed = filled(project, found, entered_cells(project, found) if args.keep_typed else ())
    return write_all([(args.out, partial(save_project, changed))])


def _survey(project: Project, args: argparse.Namespace) -> "Survey":
    from floodplanner.cli.progress import ProgressLine
    from floodplanner.roads.extract import Extract
    from floodplanner.roads.survey import survey, survey_extract

    closed = tuple(map(Point._make, args.close))
    if not all(abs(point.latitude) <= 90 and abs(point.longitude) <= 180 for point in closed):
        raise InputError(tr("--close takes a latitude and then a longitude, in decimal degrees, such as 23.81 120.47."))
    choices = Roads("", "", args.shortest, args.truck_weight, args.truck_height, closed)
    if not args.roads:
        if project.roads is None:
            raise InputError(tr("This project has no roads yet. Name an OpenStreetMap extract after --roads."))
        return survey(project, replace(choices, packed=project.roads.packed, source=project.roads.source))
    line = ProgressLine("")

    def report(progress: Progress) -> None:
        line.report(progress)
        line.show()

    try:
        return survey_extract(project, Extract(args.roads, report), choices)
    finally:
        line.clear()
