"""`floodplanner import`"""

import argparse
from pathlib import Path

from floodplanner.cli.arguments import Commands, add_command
from floodplanner.domain.language import tr
from floodplanner.domain.project import CURRENT


def add_import(commands: Commands) -> None:
    purpose = tr("write a copy of a project with your own tables in it; with none, convert it")
    parser = add_command(commands, "import", purpose)
    parser.add_argument("out", metavar="OUT", type=Path, help=tr("a workbook or a .floodplan file"))
    parser.add_argument("--distances", metavar="F", type=Path, help=tr("a table of distances or travel times"))
    parser.add_argument("--history", metavar="F", type=Path, help=tr("past floods; they replace the scenarios too"))
    parser.add_argument("--allocation", metavar="F", type=Path, help=tr("stock by stockpile and material"))
    choices = parser.add_argument_group(tr("choices, for what cannot be told from the files"))
    choices.add_argument(
        "--column",
        metavar="ROLE=HEADER",
        type=_pair,
        action="append",
        default=[],
        help=tr(
            "what the column with this header or letter holds: stockpile, site, distance, time, event, date, "
            "year, month, day, material, quantity, ignore, or a material's name; may be repeated"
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
    choices.add_argument(
        "--sheet", metavar="NAME", action="append", default=[], help=tr("the sheet to read; may be repeated")
    )
    choices.add_argument("--header-row", metavar="N", type=int, help=tr("the row of the headers; 0 if there is none"))
    choices.add_argument("--unit", choices=("km", "m", "mi", "min", "h"), help=tr("the unit of distances or times"))
    choices.add_argument("--decimal", choices=("point", "comma"), help=tr("the decimal mark of numbers typed as text"))
    choices.add_argument("--dates", choices=("ymd", "dmy", "mdy"), help=tr("the order of year, month and day"))
    choices.add_argument("--encoding", metavar="NAME", default="", help=tr("a text file's encoding, such as cp950"))
    choices.add_argument("--name", default=CURRENT, help=tr("the allocation's name, if not Current"))
    parser.set_defaults(run=_run)


def _pair(text: str) -> tuple[str, str]:
    left, sign, right = text.partition("=")
    if not sign or not left.strip():
        raise argparse.ArgumentTypeError(tr("give two names with = between them"))
    return left.strip(), right.strip()


def _run(args: argparse.Namespace) -> int:
    from floodplanner.cli.import_run import run_import

    return run_import(args)
