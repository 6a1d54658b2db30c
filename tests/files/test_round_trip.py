"""Project -> file -> project loses no input, whatever things are called."""

import dataclasses
import datetime
import itertools
import random

import pytest

from floodplanner.domain import project as types
from floodplanner.domain.names import name_key
from floodplanner.files.store import load_project, save_project
from tests.files.examples import full_project

HOSTILE = (
    *(
        "=1+1",
        "+1",
        "-",
        "@home",
        "#N/A",
        "'quoted",
        '"a", b',
        "<b>&amp;",
        "{0}",
        "%s",
        "007",
        "7",
        "1e3",
        "1,200",
        "TRUE",
    ),
    *(
        "NA",
        "None",
        "x",
        "2024-07-25",
        "113/07/25",
        "Total",
        "合計",
        "Notes",
        "註：一",
        "Site",
        "Stockpile",
        "Material",
    ),
    *(
        "Probability",
        "Date",
        "Latitude",
        "Fixed cost",
        "Minimum stock",
        "Quantity",
        "Name",
        "Bags (t)",
        "km",
        "同上",
        "Ｓ１",
        "s1",
        "S1",
        "S 1",
        "臺",
        "台",
    ),
    *("a\tb", "a\nb", "a\r\nb", "a\x00b", "a\ufffeb", "a\ud800b", "_x0041_", "_x005F_", "🌊", "\u202eab", "long" * 80),
)


class Dice(random.Random):
    def name(self):
        if self.random() < 0.8:
            return self.choice(HOSTILE)
        return "".join(chr(self.choice((self.randrange(33, 127), self.randrange(0x4E00, 0x9FFF)))) for _ in range(3))

    def names(self, least=1):
        return list({name_key(name): name for name in (self.name() for _ in range(self.randint(least, 4)))}.values())

    def some(self, items):
        return self.sample(items, self.randint(0, len(items)))

    def maybe(self, value):
        return self.choice((None, value))

    def size(self):
        return self.choice((self.randint(1, 999), 10 ** self.uniform(-6, 4)))

    def figure(self):
        return self.choice((0, self.size(), self.size()))

    def units(self, materials, least=1):
        return {name: self.choice((least, 12, 2024, 10**9)) for name in self.some(materials)}

    def placed(self, places, materials):
        return {place: row for place in self.some(places) if (row := self.units(materials))}

    def place(self):
        return self.randint(1, 9), self.maybe(self.uniform(-90, 90)), self.maybe(self.uniform(-180, 180))

    def day(self):
        return datetime.date(1850, 1, 1) + datetime.timedelta(self.randrange(70_000))


def random_project(seed):
    dice = Dice(seed)
    materials, stockpiles, sites, trucks = dice.names(), dice.names(), dice.names(), dice.names()
    lanes = list(itertools.product(stockpiles, sites))
    closures = list(itertools.starmap(types.Closure, itertools.product(stockpiles, [*sites, None])))
    weighted = dice.random() < 0.5
    figure, size, maybe = dice.figure, dice.size, dice.maybe
    return types.Project(
        types.Settings(dice.choice(("", dice.name())), dice.name(), size(), size(), size(), figure(), figure()),
        tuple(
            types.Material(name, size(), figure(), figure(), figure(), maybe(7), maybe(figure()), maybe(figure()))
            for name in materials
        ),
        tuple(types.Stockpile(name, *dice.place(), dice.units(materials, least=0), figure()) for name in stockpiles),
        tuple(types.Site(name, *dice.place(), maybe(size())) for name in sites),
        tuple(types.TruckType(name, size(), size(), maybe(0), figure(), figure()) for name in trucks),
        {lane: dice.choice((figure(), figure(), types.NO_ROAD)) for lane in lanes},
        {lane: figure() for lane in dice.some(lanes)},
        tuple(
            types.Scenario(
                name, dice.placed(sites, materials), dice.random() if weighted else None, tuple(dice.some(closures)[:2])
            )
            for name in dice.names(0)
        ),
        tuple(types.Event(name, dice.placed(sites, materials), maybe(dice.day())) for name in dice.names(0)),
        {name: dice.placed(stockpiles, materials) for name in dice.names(0)},
        dice.placed(stockpiles, materials),
        {
            pair: dice.choice((figure(), types.NO_ROAD))
            for pair in dice.some(list(itertools.product(stockpiles, repeat=2)))
        },
        what_ifs=tuple(
            types.WhatIf(name, tuple(dice.some(stockpiles)), maybe(figure()), maybe(90), dice.units(trucks, least=0))
            for name in dice.names(0)
        ),
    )


def without_zeros(project):
    """What is absent is 0, so the two spellings are one input."""

    def positive(by_place):
        rows = {place: {name: n for name, n in row.items() if n} for place, row in by_place.items()}
        return {place: row for place, row in rows.items() if row}

    return dataclasses.replace(
        project,
        scenarios=tuple(dataclasses.replace(each, demand=positive(each.demand)) for each in project.scenarios),
        history=tuple(dataclasses.replace(each, demand=positive(each.demand)) for each in project.history),
        allocations={name: positive(allocation) for name, allocation in project.allocations.items()},
    )


def renamed(value, new_names):
    if isinstance(value, str):
        return new_names.get(value, value)
    if dataclasses.is_dataclass(value):
        return type(value)(**{field: renamed(item, new_names) for field, item in vars(value).items()})
    if isinstance(value, dict):
        return dict(renamed(tuple(value.items()), new_names))
    if isinstance(value, tuple):
        return getattr(value, "_make", tuple)(renamed(item, new_names) for item in value)
    return value


@pytest.mark.parametrize("suffix", [".xlsx", ".floodplan"])
@pytest.mark.parametrize("seed", range(40))
def test_any_project_comes_back_as_it_was(tmp_path, suffix, seed):
    project = random_project(seed)
    save_project(project, tmp_path / f"project{suffix}")
    assert without_zeros(load_project(tmp_path / f"project{suffix}")) == project


@pytest.mark.parametrize("name", HOSTILE, ids=lambda name: ascii(name[:12]))
def test_a_hostile_name_comes_back_from_every_table(tmp_path, name):
    old_names = ("Valley", "Block", "B", "Y", "Hired", "007", "Undated", "Current")
    project = renamed(full_project(), dict.fromkeys(old_names, name) | {"X": "Bend"})
    save_project(project, tmp_path / "project.xlsx")
    assert without_zeros(load_project(tmp_path / "project.xlsx")) == project
