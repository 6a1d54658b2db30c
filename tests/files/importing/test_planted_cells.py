"""Something is planted in a good file. The result is right, or an error names that place."""

import random

import pytest

from floodplanner.domain.project import Site
from floodplanner.domain.schema import ALLOCATIONS, DISTANCES, HISTORY
from floodplanner.files.importing.importer import import_table
from floodplanner.files.reading.choices import Choices
from floodplanner.files.reading.grid import Area, FileSheet
from tests.builders import block, valley

PROJECT = valley(materials=(block(), block(name="Sand bags")), sites=(Site("P"), Site("Q")), distances_km={})
MATERIALS = ["Block", "Sand bags"]


def records(table, rng):
    """Every figure of the table, by its names."""
    names = {ALLOCATIONS: ["A", "B"], HISTORY: [(event, site) for event in ("Kai", "Mo") for site in "PQ"]}
    if table is DISTANCES:
        return {(depot, site): rng.randint(2, 99) for depot in "AB" for site in "PQ"}
    rows = [(name,) if isinstance(name, str) else name for name in names[table]]
    return {(*row, material): rng.randint(2, 900) for row in rows for material in MATERIALS}


def laid_out(table, figures, is_wide, rng):
    """A header and its rows, with the figures' columns in any order."""
    words = {
        ALLOCATIONS: [["Depot", "Material", "Qty"], ["倉庫", "品名", "數量"]],
        HISTORY: [["Event", "Site", "Item", "Used"], ["颱風", "地點", "品名", "數量"]],
        DISTANCES: [["From", "To", "km"], ["起點", "迄點", "距離(公里)"]],
    }[table][rng.random() < 0.5]
    if not is_wide:
        return [words, *([*names, figure] for names, figure in figures.items())]
    across = sorted({names[-1] for names in figures}, key=lambda _: rng.random())
    down = dict.fromkeys(names[:-1] for names in figures)
    return [words[:-2] + across, *([*names, *(figures[*names, each] for each in across)] for names in down)]


def put(sheet, rows, top, left):
    for number, row in enumerate(rows, top):
        for column, value in enumerate(row, left):
            sheet.rows.setdefault(number, {})[column] = value if isinstance(value, str) else float(value)
    sheet.rows = {number: dict(sorted(row.items())) for number, row in sorted(sheet.rows.items())}


def read_back(table, project):
    if table is DISTANCES:
        return dict(project.distances_km)
    groups = (
        {(): project.allocations["Current"]} if table is ALLOCATIONS else {(e.name,): e.demand for e in project.history}
    )
    return {
        (*g, place, name): n for g, units in groups.items() for place, row in units.items() for name, n in row.items()
    }


def plant_stray_figure(sheet, table, figures, is_wide, top, left, rng):
    rows = laid_out(table, figures, is_wide, rng)
    put(sheet, rows, top, left)
    around = [(r, c) for r in range(1, top + len(rows) + 3) for c in range(1, left + len(rows[0]) + 3)]
    number, column = rng.choice([(r, c) for r, c in around if c not in sheet.rows.get(r, ())])
    put(sheet, [[rng.randint(2, 900)]], number, column)
    return [Area(range(number, number + 1)), Area(columns=range(column, column + 1))]


def plant_second_table(sheet, table, figures, is_wide, top, left, rng):
    first = next(iter(figures))[0]
    halves = [{names: n for names, n in figures.items() if (names[0] == first) == side} for side in (True, False)]
    one, other = (
        laid_out(table, half, wide, rng) for half, wide in zip(halves, (is_wide, rng.random() < 0.5), strict=True)
    )
    put(sheet, one, top, left)
    if rng.random() < 0.5:
        top += len(one) + rng.randint(0, 2)
    else:
        top, left = top + rng.choice([0, 0, 1]), left + len(one[0]) + rng.randint(0, 2)
    put(sheet, other, top, left)
    return [Area(range(top, top + len(other)), range(left, left + len(other[0])))]


def plant_struck_row(sheet, table, figures, is_wide, top, left, rng):
    rows = laid_out(table, figures, is_wide, rng)
    place = rng.randint(1, len(rows))
    rows.insert(place, [each if isinstance(each, str) else rng.randint(2, 900) for each in rng.choice(rows[1:])])
    put(sheet, rows, top, left)
    for column in sheet.rows[top + place]:
        sheet.markings.strike(top + place, column)
    return []


@pytest.mark.parametrize("plant", [plant_stray_figure, plant_second_table, plant_struck_row])
@pytest.mark.parametrize("table", [ALLOCATIONS, HISTORY, DISTANCES], ids=lambda table: table.sheet)
def test_the_result_is_right_or_an_error_names_the_place(table, plant):
    for seed in range(60):
        rng, sheet = random.Random(seed), FileSheet("Sheet1")
        figures, top = records(table, rng), rng.randint(1, 4)
        if top > 2:
            put(sheet, [["River office, 2024"]], 1, 1)
        places = plant(sheet, table, figures, rng.random() < 0.5, top, rng.randint(1, 3), rng)
        outcome = import_table(PROJECT, table, [sheet], "planted.xlsx", Choices())
        if outcome.project:
            assert read_back(table, outcome.project) == figures, (seed, sheet.rows)
            assert None not in outcome.sheets[0].ledger.counts(), (seed, sheet.rows)
        else:
            named = [Area.parse(each.cell) for each in outcome.problems if each.cell and not each.warning]
            hits = [
                cell
                for cell in named
                for area in places
                if cell.rows[0] in area.rows and cell.columns[0] in area.columns
            ]
            assert hits, (seed, sheet.rows, [str(each) for each in outcome.problems])
