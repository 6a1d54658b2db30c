"""`floodplanner sample`"""

import argparse
from functools import partial
from pathlib import Path

from floodplanner.cli import console
from floodplanner.cli.arguments import Commands
from floodplanner.cli.exits import SUCCESS
from floodplanner.cli.outputs import write_all
from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr


def add_sample(commands: Commands) -> None:
    purpose = tr("list the sample projects, or write one out")
    parser = commands.add_parser("sample", help=purpose, description=purpose, usage="floodplanner sample [NAME OUT]")
    parser.add_argument("name", metavar="NAME", nargs="?", help=tr("a sample, or blank for the empty template"))
    parser.add_argument("out", metavar="OUT", nargs="?", type=Path, help=tr("a workbook or a .floodplan file"))
    parser.set_defaults(run=_run)


def _run(args: argparse.Namespace) -> int:
    from floodplanner.files.samples import BLANK, samples, write_sample

    if args.out:
        return write_all([(args.out, partial(write_sample, args.name))])
    if args.name:
        raise InputError(tr("Say where to write it: floodplanner sample {name} project.xlsx").format(name=args.name))
    listed = {sample.name: sample.description for sample in samples()} | {BLANK: tr("The empty template.")}
    width = max(map(len, listed))
    console.say("\n".join(f"{name:{width}}  {description}" for name, description in listed.items()))
    return SUCCESS
