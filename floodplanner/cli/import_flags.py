"""From the flags of `floodplanner import` to the choices for one file, and back from an answer to its flag."""

import argparse
import re
from contextlib import suppress
from typing import Any

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Table
from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.night import schema as night
from floodplanner.domain.own_names import stored_name
from floodplanner.domain.project import CURRENT
from floodplanner.files.reading.choices import Choices, Role, Settlement
from floodplanner.files.reading.grid import Area, column_letters
from floodplanner.files.reading.layout import forms

SOURCES = {
    schema.MATERIALS: "materials",
    schema.STOCKPILES: "stockpiles",
    schema.SITES: "sites",
    schema.TRUCKS: "trucks",
    schema.DISTANCES: "distances",
    schema.HISTORY: "history",
    schema.ALLOCATIONS: "allocation",
    night.VEHICLES: "vehicles",
    night.LOG: "log",
}
"""The flag of each table, in the order of reading: the lists bring the names that the others use."""
_ANSWERS = ("across", "hidden", "struck", "counts", "bulk", "namesakes", "zero", "available", "grid", "coordinates")
_MARKS = {"point": ".", "comma": ","}
_TALLY = {"material": schema.MATERIAL, "quantity": schema.QUANTITY}


def _list_roles(table: Table) -> dict[str, Column]:
    """A figure's role is its English header, without the unit: purchase cost."""
    name, *others = forms.list_columns(table)
    figures = {each.header.lower().partition(" (")[0]: each for each in others if each not in forms.COORDINATES}
    coordinates = {each.field: each for each in others if each in forms.COORDINATES}
    return {"name": name, name.header.lower(): name} | coordinates | figures


_ROLES = {
    schema.DISTANCES: {"stockpile": forms.ORIGIN, "site": forms.DESTINATION, "route": forms.ROUTE}
    | {"distance": schema.DISTANCE, "time": schema.TRAVEL_TIME},
    schema.HISTORY: {"event": schema.EVENT, "date": schema.DATE, "site": schema.SITE, **_TALLY}
    | {"year": forms.YEAR, "month": forms.MONTH, "day": forms.DAY},
    schema.ALLOCATIONS: {"stockpile": forms.STORED_AT, **_TALLY},
} | {table: _list_roles(table) for table in forms.LISTS}
_NIGHT_ROLES = {
    night.VEHICLES: {
        each.header.lower().partition(" (")[0]: each for each in (*night.VEHICLES.columns, *forms.TRUCK_SIZES)
    },
    night.LOG: {each.header.lower(): each for each in (*night.LOG_WITH_POINTS.columns, night.DAY)},
}
_ROLES |= _NIGHT_ROLES


def applies(table: Table, word: str) -> bool:
    """Any word that is not a role is a material's name. Outside the lists, that may be Weight too."""
    rivals = [roles for each, roles in _ROLES.items() if each not in forms.LISTS or table in forms.LISTS]
    rivals = [roles for roles in rivals if table in _NIGHT_ROLES or roles not in _NIGHT_ROLES.values()]
    is_material = not any(word.lower() in roles for roles in rivals)
    has_materials = table in (schema.HISTORY, schema.ALLOCATIONS, schema.STOCKPILES, night.LOG)
    return word.lower() in (*_ROLES[table], "ignore") or (is_material and has_materials)


def choices_for(table: Table, args: argparse.Namespace) -> Choices:
    """Raises InputError."""
    return Choices(
        header_row=args.header_row,
        roles={
            header: _role(table, word)
            for word, header in args.column
            if applies(table, word) and not _is_for_a_list(table, word, args)
        },
        unit=args.unit or "",
        decimal=_MARKS.get(args.decimal, ""),
        date_order=args.dates or "",
        matches=dict(args.match),
        add_names=args.add_names,
        known_only=args.known_only,
        allocation=stored_name(args.name.strip()) or CURRENT,
        material=args.for_material.strip(),
        leave_out=tuple(area for text in args.leave_out if (area := _area(table, text, args))),
        scale=int(_answer(table, args.scale) or 0),
        **{name: _answer(table, getattr(args, name)) for name in _ANSWERS},
    )


def flag_of(settlement: Settlement, table: Table, args: argparse.Namespace) -> str:
    """As it is typed, in quotes that work in every shell."""
    choice, value = settlement.choice, settlement.value
    if isinstance(value, list):
        return " ".join(flag_of(settlement._replace(value=each), table, args) for each in value)
    if choice == "roles":
        ((key, role),) = value.items()
        word = next(word for word, column in _ROLES[table].items() if column is role.column)
        choice, value = "column", f"{word}={column_letters(key) if isinstance(key, int) else key}"
    elif choice in ("leave_out", "scale", *_ANSWERS) and _has_several(args):
        value = f"{SOURCES[table]}={value}"
    elif choice == "material":
        choice = "for_material"
    elif choice == "decimal":
        value = next(word for word, mark in _MARKS.items() if mark == value)
    text = " ".join(str(value).split())
    quoted = text if re.fullmatch(r"[\w=:.-]+", text) else f'"{text}"'
    return f"--{choice.replace('_', '-')} {quoted}"


def _answer(table: Table, given: list[tuple[str, str]]) -> Any:
    """The one for this table's file, or else the one for all files."""
    return dict(given).get(SOURCES[table]) or dict(given).get("", "")


def _has_several(args: argparse.Namespace) -> bool:
    return sum(bool(getattr(args, flag)) for flag in SOURCES.values()) > 1


def _is_for_a_list(table: Table, word: str, args: argparse.Namespace) -> bool:
    given = (each for each in forms.LISTS if getattr(args, SOURCES[each]))
    return word.lower() not in _ROLES[table] and any(word.lower() in _ROLES[each] for each in given)


def _role(table: Table, word: str) -> Role | None:
    column, across = _ROLES[table].get(word.lower()), table.across if table in (schema.STOCKPILES, night.LOG) else None
    return None if word.lower() == "ignore" else Role(column) if column else Role(across or schema.QUANTITY, word)


def _area(table: Table, text: str, args: argparse.Namespace) -> Area | None:
    """With several files it must say which it is for, or it would take the same cells out of each."""
    source, _, cells = text.partition("=")
    if source not in SOURCES.values():
        source, cells = "" if _has_several(args) else SOURCES[table], text
    with suppress(ValueError):
        if source and getattr(args, source):
            return Area.parse(cells) if source == SOURCES[table] else None
    message = tr("--leave-out {text} names no cells. Write C7, 7:9 or D; with several files, such as history=C7.")
    raise InputError(message.format(text=text))
