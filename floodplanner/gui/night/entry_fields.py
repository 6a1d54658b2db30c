"""The fields that each kind of entry needs, and the way from an entry to them and back."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime
from typing import Any, NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from floodplanner.domain import schema
from floodplanner.domain.coordinates import parse_position
from floodplanner.domain.errors import InputError, Problem
from floodplanner.domain.language import tr, tr_later
from floodplanner.domain.night.clock import clock_text, read_time
from floodplanner.domain.night.records import Entry, EntryKind
from floodplanner.domain.night.situation import Situation
from floodplanner.domain.project import Project
from floodplanner.domain.roads.records import Point
from floodplanner.gui.night.name_field import NameField, NameList
from floodplanner.gui.widgets.basics import Label
from floodplanner.gui.widgets.schema_columns import parse_cell
from floodplanner.reports.wording.numbers import duration


class Form(NamedTuple):
    """How one kind of entry is asked for."""

    title: str
    advice: str
    fields: tuple[str, ...]
    """Those of `Entry`, in the order in which a caller gives them. The note and the time follow."""


_ROAD = tr_later("Give both ends for one road, or only one place for all of its roads.")
FORMS: Mapping[EntryKind, Form] = {
    "request": Form(tr_later("New request"), tr_later("What a site needs, and by when."), ("site", "units", "due")),
    "departed": Form(
        tr_later("Departed"), tr_later("It has left the gate, loaded."), ("vehicle", "stockpile", "site", "units")
    ),
    "delivered": Form(
        tr_later("Delivered"), tr_later("Change only units that differ from the load."), ("vehicle", "units")
    ),
    "returned": Form(
        tr_later("Load returned"),
        tr_later("The load is back in stock, and the truck gets orders again. If it cannot drive, press F7 next."),
        ("vehicle", "stockpile"),
    ),
    "out of service": Form(
        tr_later("Out of service"), tr_later("It gets no orders. A load aboard is sent again."), ("vehicle",)
    ),
    "in service": Form(
        tr_later("Truck back in service"), tr_later("It is empty and free, at a stockpile."), ("vehicle", "stockpile")
    ),
    "closed": Form(tr_later("Road closed"), _ROAD, ("stockpile", "site")),
    "opened": Form(tr_later("Road reopened"), _ROAD, ("stockpile", "site")),
    "received": Form(tr_later("Stock received"), tr_later("The units are added to the stock."), ("stockpile", "units")),
    "counted": Form(
        tr_later("Stock counted"), tr_later("The units replace the stock. Leave blank what was not counted."),
        ("stockpile", "units"),
    ),
    "breach": Form(
        tr_later("New breach"), tr_later("A site that nobody listed. Its distances come from the road map."),
        ("point", "site"),
    ),
    "priority": Form(tr_later("Priority"), tr_later("It gets stock and trucks before the others."), ("request",)),
}  # fmt: skip
_TITLES = {
    "point": tr_later("Coordinates"),
    "vehicle": tr_later("Vehicle"),
    "stockpile": tr_later("Stockpile"),
    "site": tr_later("Site"),
    "due": tr_later("Due"),
    "note": tr_later("Note"),
    "time": tr_later("Time"),
    "request": tr_later("Request"),
}


class EntryFields(QWidget):
    """A row for each field. The choices of a name show in `choices`, which the owner places."""

    edited = Signal()

    def __init__(self, situation: Situation, draft: Entry, *, follow_vehicle: bool) -> None:
        """With `follow_vehicle`, choosing a vehicle fills in its next order or its load."""
        super().__init__()
        self._situation, self._draft = situation, draft
        self.choices = NameList()
        self.boxes: dict[str, QLineEdit] = {}
        """By the field of `Entry`."""
        self.units: dict[str, QLineEdit] = {}
        """By material."""
        self.in_order: list[QLineEdit] = []
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for field in (*self._own_fields(), "note", "time", *(("request",) if draft.kind == "request" else ())):
            if field == "units":
                self._add_units()
            else:
                self.boxes[field] = self._add(tr(_TITLES[field]), self._box(field))
        self._fill(draft)
        if follow_vehicle and isinstance(vehicle := self.boxes.get("vehicle"), NameField):
            vehicle.chosen.connect(self._follow_vehicle)

    @property
    def unlisted_site(self) -> str:
        """What a request has for its site, if that is no part of any site's name."""
        box = self.boxes.get("site")
        is_unlisted = self._draft.kind == "request" and isinstance(box, NameField) and box.fits_none
        return box.text().strip() if box and is_unlisted else ""

    def typed(self) -> dict[str, str]:
        """What a caller has said besides the site, by the titles of the fields, whether it can be read or not."""
        return {box.accessibleName(): box.text() for box in self._said()}

    def type_again(self, typed: Mapping[str, str]) -> None:
        for box in self._said():
            box.setText(typed.get(box.accessibleName(), ""))
        self.edited.emit()

    def _said(self) -> list[QLineEdit]:
        return [*self.units.values(), self.boxes["due"], self.boxes["note"]]

    def box_of(self, problem: Problem) -> QLineEdit | None:
        return self.units.get(problem.column) or self.boxes.get(problem.column.lower().replace("latitude", "point"))

    def entry(self) -> Entry:
        """Raises InputError, with the column, at the first field that cannot be read."""
        read: dict[str, Any] = {field: self._read(field, box) for field, box in self.boxes.items()}
        entry = replace(self._draft, **read)
        if not self.units:
            return entry
        units = {name: self._count(name, box) for name, box in self.units.items() if box.text().strip()}
        haul = state.haul if (state := self._situation.vehicles.get(entry.vehicle)) else None
        as_loaded = entry.kind == "delivered" and not self._draft.units and haul and units == haul.load
        return replace(entry, units={} if as_loaded else units)

    def _own_fields(self) -> tuple[str, ...]:
        """With a road map, a point on a road may stand for its two ends."""
        draft, fields = self._draft, FORMS[self._draft.kind].fields
        if draft.kind not in ("closed", "opened"):
            return fields
        if draft.point and not (draft.stockpile or draft.site):
            return ("point",)
        return (*fields, "point") if self._situation.project.roads or draft.point else fields

    def _box(self, field: str) -> QLineEdit:
        project = self._situation.project
        if field == "vehicle":
            return NameField({each.name: each.driver for each in project.vehicles}, self.choices, numbered=False)
        if field == "point":
            box = QLineEdit(placeholderText=tr("Such as 23.8105, 120.4712, or TWD97 X and Y"))
            box.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled, False)
            return box
        if field in ("stockpile", "site") and self._draft.kind != "breach":
            places = project.stockpiles if field == "stockpile" else project.sites
            return NameField({each.name: "" for each in places}, self.choices, numbered=True)
        return QLineEdit(placeholderText=_due_hint(project) if field == "due" else "")

    def _add_units(self) -> None:
        # A material that the project has lost still shows, so that the entry can be put right.
        for name in dict.fromkeys([*(each.name for each in self._situation.project.materials), *self._draft.units]):
            box = self.units[name] = self._add(name, QLineEdit())
            box.setAlignment(Qt.AlignmentFlag.AlignRight)
            box.setMaximumWidth(110)
            box.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled, False)  # Zhuyin takes the digit keys.

    def _add(self, title: str, box: QLineEdit) -> QLineEdit:
        box.setAccessibleName(title)
        (box.chosen if isinstance(box, NameField) else box.textEdited).connect(lambda *_: self.edited.emit())
        self._form.addRow(Label(title), box)
        self.in_order.append(box)
        return box

    def _fill(self, entry: Entry, sparing: tuple[str, ...] = ()) -> None:
        for field, box in self.boxes.items():
            if field not in sparing:
                text = self._text(getattr(entry, field))
                box.set_name(text) if isinstance(box, NameField) else box.setText(text)
        for name, box in self.units.items():
            box.setText(str(entry.units.get(name, "")))

    def _follow_vehicle(self) -> None:
        field, situation = self.boxes["vehicle"], self._situation
        assert isinstance(field, NameField)
        entry = Entry(self._draft.time, self._draft.kind)
        state, order = situation.vehicles.get(field.name), situation.next_orders.get(field.name)
        if entry.kind == "departed" and order:
            entry = replace(entry, stockpile=order.stockpile, site=order.site, units=order.load)
        elif entry.kind != "departed" and state and state.haul:
            entry = replace(entry, stockpile=state.haul.stockpile, units=state.haul.load)
        self._fill(entry, sparing=("vehicle", "note", "time"))
        self.edited.emit()

    def _text(self, value: str | datetime | Point | None) -> str:
        return clock_text(value, self._situation.at) if isinstance(value, datetime) else str(value or "")

    def _read(self, field: str, box: QLineEdit) -> str | datetime | Point | None:
        text, column = box.text().strip(), field.capitalize()
        if isinstance(box, NameField):
            if text and not box.name:
                message = tr("“{text}” does not pick out one name. Type more of it, or choose with the arrow keys.")
                if field == "site" and self.unlisted_site and self._situation.project.roads:
                    message = tr(
                        "No site is called “{text}”. If it is new, add it as a breach; what you typed is kept."
                    )
                elif field == "site" and self.unlisted_site:
                    message = tr(
                        "No site is called “{text}”. If it is new, add it under Network; what you typed is kept."
                    )
                raise InputError([Problem(message.format(text=text), column=column)])
            return box.name
        if field == "point":
            return self._point(text)
        if field not in ("time", "due"):
            return text
        drafted: datetime | None = getattr(self._draft, field)
        if text == self._text(drafted) or not text:
            return drafted if text or field == "time" else None
        # An old entry is corrected near its own time, and one that is added to a past night near that night.
        near = min(self._draft.time, self._situation.at)
        try:
            return read_time(text, near, ahead=field == "due")
        except InputError as error:
            raise InputError([Problem(str(error), column=column)]) from error

    def _point(self, text: str) -> Point | None:
        if text == self._text(self._draft.point):
            return self._draft.point
        try:
            return Point(*parse_position(text)) if text else None
        except ValueError as error:
            raise InputError([Problem(str(error), column="Latitude")]) from error

    def _count(self, material: str, box: QLineEdit) -> int:
        try:
            return int(parse_cell(schema.QUANTITY, box.text().strip()) or 0)
        except ValueError as error:
            raise InputError([Problem(f"{material}: {error}", column=material)]) from error


def _due_hint(project: Project) -> str:
    if any(site.deadline_h for site in project.sites):
        return tr("Such as 0230. Blank: the site's usual deadline")
    return tr("Such as 0230. Blank: {time} after the call").format(time=duration(60 * project.settings.deadline_h))
