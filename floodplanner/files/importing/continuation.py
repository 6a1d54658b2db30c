"""A history that is kept on several sheets, such as one for each year."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress

from floodplanner.domain.errors import InputError
from floodplanner.domain.names import name_key
from floodplanner.files.reading.layout.forms import form_of
from floodplanner.files.reading.tables.quantities import read_tallies
from floodplanner.files.reading.tables.row_groups import Group
from floodplanner.files.reading.tables.table_reader import TableReader

_NOT_THE_RECORD = re.compile(
    r"\b(example|sample|template|old|draft|copy|backup|test|forecast)\b|範例|範本|舊|草稿|備份|複本|副本|測試|預估",
    re.I,
)


def continuations(first: TableReader, rivals: Sequence[TableReader]) -> list[TableReader]:
    """The sheets with the same columns that repeat nothing. One that does is a copy or a summary."""
    alike = [each for each in rivals if _is_alike(each, first)]
    parts: list[TableReader] = []
    events = _on_trial(first) if alike else []
    for each in alike:
        added = _on_trial(each)
        if not any(_entries(old) & _entries(new) for new in added for old in events if _is_same(old, new)):
            parts.append(each)
            events += added
    return parts


def joined(sheets: Iterable[list[Group]]) -> list[Group]:
    """The events of all sheets. As within one sheet, a name that comes round again gets its date."""
    by_name: dict[str, list[Group]] = {}
    events = []
    for group in (group for groups in sheets for group in groups):
        namesakes = by_name.setdefault(name_key(group.name), [])
        if same := next((each for each in namesakes if each.includes(group.date)), None):
            for site, units in group.units.items():
                same.units.setdefault(site, {}).update(units)
        else:
            namesakes.append(group)
            events.append(group)
    for group in (group for namesakes in by_name.values() if len(namesakes) > 1 for group in namesakes):
        group.name = f"{group.name} ({group.date})"
    return events


def _is_alike(other: TableReader, first: TableReader) -> bool:
    sheet = other.frame.sheet
    same_columns = {role.column for role in other.roles.values()} == {role.column for role in first.roles.values()}
    return same_columns and not sheet.hidden and not _NOT_THE_RECORD.search(sheet.name)


def _on_trial(table: TableReader) -> list[Group]:
    """Read without leaving a problem or a new name behind."""
    reading = table.reading.afresh()
    with suppress(InputError):
        return read_tallies(TableReader(table.frame, form_of(table.form.table, reading), reading))
    return []


def _is_same(one: Group, other: Group) -> bool:
    """By name, or by date, since a copy may spell the name otherwise."""
    same_name = name_key(one.name) == name_key(other.name) and one.includes(other.date)
    return same_name or (one.date is not None and one.date == other.date)


def _entries(event: Group) -> set[tuple[str, str]]:
    return {(name_key(site), name_key(material)) for site, units in event.units.items() for material in units}
