"""`floodplanner import`"""

import argparse
from functools import partial
from pathlib import Path

from floodplanner.cli.arguments import Commands, add_command
from floodplanner.domain.language import tr
from floodplanner.domain.project import CURRENT

_FILE_FLAGS = ("materials", "stockpiles", "sites", "trucks", "distances", "history", "allocation")


def add_import(commands: Commands) -> None:
    purpose = tr("write a copy of a project with your own tables in it; with none, convert it")
    parser = add_command(commands, "import", purpose)
    parser.add_argument("out", metavar="OUT", type=Path, help=tr("a workbook or a .floodplan file"))
    parser.add_argument("--distances", metavar="F", type=Path, help=tr("a table of distances or travel times"))
    parser.add_argument("--history", metavar="F", type=Path, help=tr("past floods; they replace the scenarios too"))
    parser.add_argument("--allocation", metavar="F", type=Path, help=tr("stock by stockpile and material"))
    parser.add_argument("--stockpiles", metavar="F", type=Path, help=tr("a list of stockpiles, with coordinates"))
    parser.add_argument("--sites", metavar="F", type=Path, help=tr("a list of sites, with coordinates"))
    parser.add_argument("--materials", metavar="F", type=Path, help=tr("a list of materials, with prices or sizes"))
    parser.add_argument("--trucks", metavar="F", type=Path, help=tr("a list of truck types, with their payloads"))
    parser.add_argument("--vehicles", metavar="F", type=Path, help=tr("a list of vehicles and their drivers"))
    parser.add_argument("--log", metavar="F", type=Path, help=tr("entries to add to the flood night's log"))
    choices = parser.add_argument_group(tr("choices, for what cannot be told from the files"))
    choices.add_argument(
        "--column",
        metavar="ROLE=HEADER",
        type=_pair,
        action="append",
        default=[],
        help=tr(
            "what the column with this header or letter holds: stockpile, site, distance, time, event, date, "
            "year, month, day, material, quantity, route, name, latitude, longitude, position, a header of the "
            "project's list, ignore, or a material's name; may be repeated"
        ),
    )
    choices.add_argument(
        "--match",
        metavar="OLD=NEW",
        type=_pair,
        action="append",
        default=[],
        help=tr("read the name OLD as NEW, or leave it out if NEW is empty; may be repeated"),
    )
    choices.add_argument("--add-names", action="store_true", help=tr("add unknown names to the project"))
    choices.add_argument("--known-only", action="store_true", help=tr("leave out every unknown name"))
    choices.add_argument(
        "--sheet", metavar="NAME", action="append", default=[], help=tr("the sheet to read; may be repeated")
    )
    choices.add_argument("--header-row", metavar="N", type=int, help=tr("the row of the headers; 0 if there is none"))
    choices.add_argument("--unit", choices=("km", "m", "mi", "min", "h"), help=tr("the unit of distances or times"))
    choices.add_argument("--decimal", choices=("point", "comma"), help=tr("the decimal mark of numbers typed as text"))
    choices.add_argument("--dates", choices=("ymd", "dmy", "mdy"), help=tr("the order of year, month and day"))
    choices.add_argument("--encoding", metavar="NAME", default="", help=tr("a text file's encoding, such as cp950"))
    choices.add_argument("--name", default=CURRENT, help=tr("the allocation's name, if not Current"))
    purpose = tr("the material of a history or a stock list that has no column for it")
    choices.add_argument("--for-material", metavar="NAME", default="", help=purpose)
    _add_answers(parser)
    parser.set_defaults(run=_run)


def _add_answers(parser: argparse.ArgumentParser) -> None:
    answers = parser.add_argument_group(tr("answers to doubts; a message gives the flags that answer it"))
    purpose = tr("cells not to read, such as C7, 7:9 or D; with several files, such as history=C7; may be repeated")
    answers.add_argument("--leave-out", metavar="CELLS", action="append", default=[], help=purpose)
    purpose = tr("each quantity of 1 stands for N units")
    answers.add_argument("--scale", metavar="N", type=partial(_answer, ()), action="append", default=[], help=purpose)
    for flag, options, purpose in (
        ("--across", ("sites", "floods"), tr("what heads the columns of a history")),
        ("--hidden", ("read", "skip"), tr("hidden rows and columns")),
        ("--struck", ("read", "skip"), tr("struck-out cells")),
        ("--counts", ("latest", "sum"), tr("stock that is listed under several dates")),
        ("--bulk", ("convert", "keep"), tr("figures by weight, by volume or in packs")),
        ("--namesakes", ("join", "split"), tr("undated events of one name on several sheets")),
        ("--zero", ("no-road",), tr("a distance of 0 between two places")),
        ("--available", ("update", "keep"), tr("each material's Available, when stock is imported")),
        ("--grid", ("twd97", "twd67"), tr("the system of the coordinates")),
        ("--coordinates", ("swap", "keep"), tr("latitudes and longitudes that seem swapped")),
    ):
        shown, parse = f"{{{','.join(options)}}}", partial(_answer, options)
        answers.add_argument(flag, metavar=shown, type=parse, action="append", default=[], help=purpose)


def _answer(options: tuple[str, ...], text: str) -> tuple[str, str]:
    """The flag of the file that it is for, or blank for all; and one of the options or, with none, a scale."""
    source, _, answer = text.rpartition("=")
    if source not in ("", *_FILE_FLAGS) or (options and answer not in options):
        raise argparse.ArgumentTypeError(tr("“{text}” is not an answer; see --help").format(text=text))
    if not options and not (answer.isdecimal() and 0 < int(answer[:9]) <= 10**6):
        raise argparse.ArgumentTypeError(tr("give a whole number from 1 to 1000000"))
    return source, answer


def _pair(text: str) -> tuple[str, str]:
    left, sign, right = text.partition("=")
    if not sign or not left.strip():
        raise argparse.ArgumentTypeError(tr("give two names with = between them"))
    return left.strip(), right.strip()


def _run(args: argparse.Namespace) -> int:
    from floodplanner.cli.import_run import run_import

    return run_import(args)
