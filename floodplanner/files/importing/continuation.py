"""A history or a stock list that is kept on several sheets, such as one for each year or each stockpile."""

import re
from collections.abc import Sequence
from contextlib import suppress

from floodplanner.domain import schema
from floodplanner.domain.errors import InputError
from floodplanner.domain.names import name_key
from floodplanner.files.reading.layout.forms import form_of
from floodplanner.files.reading.tables.quantities import read_quantities
from floodplanner.files.reading.tables.row_groups import Group
from floodplanner.files.reading.tables.table_reader import TableReader

_NOT_THE_RECORD = re.compile(
    r"\b(example|sample|template|old|draft|copy|backup|test|forecast|plan(ned)?|orders?|purchases?)\b"
    r"|範例|範本|舊|草稿|備份|複本|副本|測試|預估|計畫|採購",
    re.I,
)


def continuations(first: TableReader, rivals: Sequence[TableReader]) -> list[TableReader]:
    """The sheets with the same columns that repeat nothing. One that does is a copy or a summary."""
    alike = [each for each in rivals if _is_alike(each, first)]
    parts: list[TableReader] = []
    repeats = _shares_stockpiles if first.form.table is schema.ALLOCATIONS else _repeats
    events = _on_trial(first) if alike else []
    for each in alike:
        added = _on_trial(each)
        if not any(repeats(old, new) for new in added for old in events):
            parts.append(each)
            events += added
    return parts


def _is_alike(other: TableReader, first: TableReader) -> bool:
    sheet = other.frame.sheet
    ours, theirs = ({role.column for role in each.roles.values()} - {schema.DATE} for each in (first, other))
    return ours == theirs and not sheet.hidden and not _NOT_THE_RECORD.search(sheet.name)


def _on_trial(table: TableReader) -> list[Group]:
    """Read without leaving a problem or a new name behind."""
    reading = table.reading.afresh()
    with suppress(InputError):
        return read_quantities(TableReader(table.frame, form_of(table.form.table, reading), reading))
    return []


def _repeats(one: Group, other: Group) -> bool:
    """By name, or by date, since a copy may spell the name otherwise. With no dates, only the same figures tell."""
    same_name = name_key(one.name) == name_key(other.name)
    if one.date and other.date:
        is_same = one.date == other.date or (same_name and one.includes(other.date))
        return is_same and bool(_entries(one) & _entries(other))
    return same_name and bool(one.units) and one.units == other.units


def _shares_stockpiles(one: Group, other: Group) -> bool:
    """Then it is another count or a plan. So may one be in which nothing could be read."""
    return not other.units or bool({*map(name_key, one.units)} & {*map(name_key, other.units)})


def _entries(event: Group) -> set[tuple[str, str]]:
    return {(name_key(site), name_key(material)) for site, units in event.units.items() for material in units}
