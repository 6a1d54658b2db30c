"""Projects and plans as pandas DataFrames, by sheet name. No other module imports pandas, and the bundle has none."""

import datetime
import decimal
import math
import numbers
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from floodplanner.domain import schema
from floodplanner.domain.errors import InputError, Problem
from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.files import roads_sheet
from floodplanner.files.reading.grid import Cell, Dated, FileError, FileSheet
from floodplanner.files.reading.limits import Budget
from floodplanner.files.reading.workbook import read_project
from floodplanner.files.writing.workbook import workbook_tables

_NO_HEADER = "Unnamed: "  # What pandas calls a column whose header is blank.


def project_from_frames(frames: Mapping[str, pd.DataFrame]) -> Project:
    """Reads the sheets of a workbook, as `pandas.read_excel(file, sheet_name=None)` gives them.

    It raises the InputError that the workbook would. Its cells count as in Excel: a frame's first row is row 2.
    """
    if not isinstance(frames, Mapping) or not all(isinstance(frame, pd.DataFrame) for frame in frames.values()):
        raise InputError(tr("Give a dict of DataFrames by sheet name, as read_excel(file, sheet_name=None) does."))
    budget = Budget()
    try:
        sheets = [_sheet(str(name), frame, budget) for name, frame in frames.items()]
    except FileError as error:
        raise InputError([Problem(str(error))]) from error
    return read_project(sheets, file="")[0]


def project_to_frames(project: Project) -> dict[str, pd.DataFrame]:
    """The sheets of the workbook that `save_project` would write."""
    frames = {table.sheet: _frame(rows[0], rows[1:]) for table, rows in workbook_tables(project)}
    if project.roads:
        header, *packed = roads_sheet.roads_cells(project.roads)
        frames[roads_sheet.SHEET] = _frame([header], zip(packed))
    return frames


def plan_to_frames(plan: Plan) -> dict[str, pd.DataFrame]:
    """The plan's tables, with English names in every language. docs/python.md lists their columns."""
    if not isinstance(plan, Plan):
        raise InputError(tr("Give a plan, as solve or invest returns it."))
    materials = list(dict.fromkeys(material for held in plan.allocation.values() for material in held))
    floods, moving = plan.scenarios, plan.investment or plan.relocation
    transfers, purchases = moving.transfers if moving else (), plan.investment.purchases if plan.investment else {}

    def each(units: Mapping[str, int]) -> list[int]:
        return [units.get(material, 0) for material in materials]

    tables: dict[str, tuple[list[str], Iterable[Sequence[Any]]]] = {
        "Summary": (
            ["Method", "Status", "Expected cost", "Lower bound"],
            [(plan.method, plan.status, plan.expected_cost, plan.lower_bound)],
        ),
        "Allocation": (["Stockpile", *materials], ((name, *each(held)) for name, held in plan.allocation.items())),
        "Transfers": (
            ["Material", "From", "To", "Units"],
            ((move.material, move.source, move.target, move.units) for move in transfers),
        ),
        "Purchases": (["Stockpile", *materials], ((name, *each(bought)) for name, bought in purchases.items())),
        "Scenarios": (
            ["Scenario", "Probability", "Cost", "Trips", "Trucks", "Finish (min)"],
            ((f.name, f.probability, f.cost, len(f.trips), f.trucks_used, f.finish_min) for f in floods),
        ),
        "Trips": (
            [
                "Scenario",
                "Truck",
                "Truck type",
                "Stockpile",
                "Site",
                "Start (min)",
                "Finish (min)",
                "Return to",
                *materials,
            ],
            (
                (
                    flood.name,
                    t.truck,
                    t.truck_type,
                    t.stockpile,
                    t.site,
                    t.start_min,
                    t.finish_min,
                    t.return_to,
                    *each(t.load),
                )
                for flood in floods
                for t in flood.trips
            ),
        ),
        "Shortages": (
            ["Scenario", "Site", *materials],
            ((flood.name, site, *each(short)) for flood in floods for site, short in flood.shortage.items()),
        ),
    }
    return {name: pd.DataFrame(list(rows), columns=header) for name, (header, rows) in tables.items()}


def _frame(header: Sequence[Any], rows: Iterable[Sequence[Any]]) -> pd.DataFrame:
    """Blanks and dates get the types that `read_excel` gives them."""

    def typed(value: Any) -> Any:
        if value is None or value == "":
            return math.nan
        return pd.Timestamp(value).as_unit("us") if isinstance(value, datetime.date) else value

    return pd.DataFrame([list(map(typed, row)) for row in rows], columns=list(header))


def _sheet(name: str, frame: pd.DataFrame, budget: Budget) -> FileSheet:
    sheet = FileSheet(name)
    for number, values in enumerate(_rows(frame), 1):
        if row := {column: cell for column, cell in enumerate(map(_cell, values), 1) if cell != ""}:
            budget.spend(len(row))
            sheet.rows[number] = row
    _keep_midnights(sheet)
    return sheet


def _keep_midnights(sheet: FileSheet) -> None:
    """To pandas, midnight and a bare date are one value. On a sheet that has times of day, it is midnight."""
    if any(isinstance(cell, Dated) for row in sheet.rows.values() for cell in row.values()):
        for row in sheet.rows.values():
            row |= {
                key: Dated.at(cell, datetime.timedelta()) for key, cell in row.items() if type(cell) is datetime.date
            }


def _rows(frame: pd.DataFrame) -> Iterator[Iterable[Any]]:
    """An index that holds names, as after `pivot` or `set_index`, gives the first columns. Row numbers do not."""
    index = frame.index
    labelled = any(name is not None for name in index.names) or not pd.api.types.is_integer_dtype(index)
    if labelled and len(index):
        frame = frame.reset_index(names=[name or "" for name in index.names], allow_duplicates=True)
    if not isinstance(frame.columns, pd.RangeIndex):  # With header=None, the headers are among the rows.
        for level in range(frame.columns.nlevels):
            yield ("" if str(name).startswith(_NO_HEADER) else name for name in frame.columns.get_level_values(level))
    # Column by column, which keeps each one's own type.
    yield from zip(*(column.array for _, column in frame.items()), strict=True)


def _cell(value: Any) -> Cell:
    """A blank is the empty text."""
    if isinstance(value, str):
        return value.strip()
    if pd.api.types.is_scalar(value) and pd.isna(value):
        return ""
    if isinstance(value, bool | np.bool_):
        return str(value).upper()
    if isinstance(value, datetime.datetime):
        clock = datetime.timedelta(hours=value.hour, minutes=value.minute, seconds=value.second)
        return Dated.at(value, clock) if clock else value.date()
    if isinstance(value, datetime.date | datetime.timedelta):
        return value
    if isinstance(value, numbers.Real | decimal.Decimal):
        # By way of its digits, or a 32-bit 0.1 would become 0.10000000149.
        number = float(str(value)) if isinstance(value, int | np.floating) else float(value)
        return number if math.isfinite(number) else schema.NO_ROAD_MARK if number > 0 else str(number)
    return str(value)
