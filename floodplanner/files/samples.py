"""The sample projects that ship with the program, and the blank template."""

import os
from pathlib import Path
from typing import NamedTuple

from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project
from floodplanner.files.atomic import replacing
from floodplanner.files.store import WORKBOOK_SUFFIX, load_project, save_project
from floodplanner.locations import SAMPLE_EXTRACT, SAMPLES

BLANK = "blank"
_EXTRACTS = {"district-roads": {".pbf": SAMPLE_EXTRACT}}


class Sample(NamedTuple):
    name: str
    title: str
    description: str
    path: Path


def samples() -> tuple[Sample, ...]:
    texts = {
        "river-office": (
            tr("River office"),
            tr("The case of Yan, Lin and Ku (2022), with 120 synthetic floods around its published average demand."),
        ),
        "river-office-average": (
            tr("River office, average demand"),
            tr("The case of Yan, Lin and Ku (2022) with one flood: its published average demand."),
        ),
        "river-office-scarce": (
            tr("River office, scarce stock"),
            tr("The river office's 120 synthetic floods, with a made-up small stock and a cost for each unit short."),
        ),
        "district": (
            tr("Synthetic district"),
            tr("A made-up district with map coordinates, a flood history and a current allocation to improve on."),
        ),
        "district-short": (
            tr("District, too little stock"),
            tr("The made-up district with prices, a budget and a candidate yard: what to buy, move, open and close."),
        ),
        "district-fleet": (
            tr("District, mixed fleet"),
            tr("The made-up district with its own and hired trucks at their prices, and two sites that cannot wait."),
        ),
        "district-night": (
            tr("District, a flood night"),
            tr("A made-up night, two hours in: orders are out, a truck has broken down, and an urgent call has come."),
        ),
        "district-roads": (
            tr("Synthetic district with roads"),
            tr(
                "The made-up district on made-up roads and rivers: routes on the map, and a night with a closed bridge."
            ),
        ),
    }
    return tuple(Sample(name, *text, SAMPLES / f"{name}{WORKBOOK_SUFFIX}") for name, text in texts.items())


def write_sample(name: str, out: str | os.PathLike[str]) -> None:
    paths = {sample.name: sample.path for sample in samples()}
    if name == BLANK:
        save_project(Project(), out)
    elif name not in paths:
        message = tr("There is no sample named “{name}”. Choose one of: {names}.")
        raise InputError(message.format(name=name, names=", ".join([*paths, BLANK])))
    elif original := {WORKBOOK_SUFFIX: paths[name], **_EXTRACTS.get(name, {})}.get(Path(out).suffix.lower()):
        with replacing(out) as file:
            file.write(original.read_bytes())
    else:
        save_project(load_project(paths[name]), out)
