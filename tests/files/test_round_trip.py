"""Project -> file -> project loses no input, whatever things are called."""

import dataclasses
import datetime

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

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

names = st.sampled_from(HOSTILE) | st.text(min_size=1, max_size=6).filter(
    lambda text: text == text.strip() and name_key(text)
)
figures = st.integers(0, 999) | st.floats(1e-6, 1e4)
sizes = st.floats(1e-3, 1e3)
units = st.integers(0, 10**9)


def maybe(strategy):
    return st.none() | strategy


@st.composite
def projects(draw):
    def named(least=1):
        return draw(st.lists(names, min_size=least, max_size=3, unique_by=name_key))

    def rows(kind, row_names, *fields):
        return tuple(kind(name, *map(draw, fields)) for name in row_names)

    def by_material(values):
        return st.dictionaries(st.sampled_from(materials), values)

    def placed(places):
        return st.dictionaries(st.sampled_from(places), by_material(st.integers(1, 10**9)).filter(bool))

    materials, stockpiles, sites = named(), named(), named()
    lanes = [(stockpile, site) for stockpile in stockpiles for site in sites]
    place = st.integers(1, 9), maybe(st.floats(-90, 90)), maybe(st.floats(-180, 180))
    closure = st.builds(types.Closure, st.sampled_from(stockpiles), maybe(st.sampled_from(sites)))
    closures = st.lists(closure, max_size=2, unique=True).map(tuple)
    probability = draw(st.sampled_from([st.none(), st.floats(0, 1)]))
    days = st.dates(datetime.date(1850, 1, 1), datetime.date(2100, 1, 1))
    return types.Project(
        types.Settings(draw(st.just("") | names), draw(names), *map(draw, (sizes, sizes, sizes, figures, figures))),
        rows(types.Material, materials, figures, figures, figures, figures, units, maybe(figures)),
        rows(types.Stockpile, stockpiles, *place, by_material(units)),
        rows(types.Site, sites, *place),
        rows(types.TruckType, named(), sizes, sizes, maybe(units), figures, figures),
        {lane: draw(figures | st.just(types.NO_ROAD)) for lane in lanes},
        draw(st.dictionaries(st.sampled_from(lanes), figures)),
        rows(types.Scenario, named(0), placed(sites), probability, closures),
        rows(types.Event, named(0), placed(sites), maybe(days)),
        {name: draw(placed(stockpiles)) for name in named(0)},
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
@settings(max_examples=30, derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck))
@given(project=projects())
def test_any_project_comes_back_as_it_was(tmp_path, suffix, project):
    save_project(project, tmp_path / f"project{suffix}")
    assert without_zeros(load_project(tmp_path / f"project{suffix}")) == project


@pytest.mark.parametrize("name", HOSTILE, ids=lambda name: ascii(name[:12]))
def test_a_hostile_name_comes_back_from_every_table(tmp_path, name):
    project = renamed(
        full_project(), dict.fromkeys(("Valley", "Block", "B", "Y", "Hired", "007", "Undated", "Current"), name)
    )
    save_project(project, tmp_path / "project.xlsx")
    assert without_zeros(load_project(tmp_path / "project.xlsx")) == project
