"""The ways into the log: a form for each kind of entry, and the one press that moves a truck on."""

from dataclasses import replace
from datetime import datetime, timedelta
from itertools import chain, count
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.night.records import Entry, EntryKind
from floodplanner.domain.night.situation import Request
from floodplanner.domain.roads.records import Point
from floodplanner.gui import dialogs
from floodplanner.gui.night.doubts import objections
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.night.entry_fields import EntryFields
from floodplanner.gui.night.entry_form import EntryForm
from floodplanner.planning.night.duty import departure, next_request_name
from floodplanner.reports.night import wording
from floodplanner.reports.wording import numbers

_CALL_KEPT = timedelta(minutes=30)


class _Call(NamedTuple):
    """A request that was left while its site is added."""

    time: datetime
    site: str
    typed: dict[str, str]


class Entering:
    """Each method ends in a recorded entry or an open form."""

    def __init__(self, parent: QWidget, duty: Duty) -> None:
        self._parent, self._duty = parent, duty
        self._left: _Call | None = None

    def new(self, kind: EntryKind, *, vehicle: str = "", stockpile: str = "", site: str = "") -> None:
        if kind == "breach":
            self.at_point(kind, None)
        elif kind == "request":
            self._new_request(site)
        else:
            self._open(Entry(self._duty.now(), kind, "", vehicle, stockpile, site))

    def at_point(self, kind: EntryKind, point: Point | None, road: str = "") -> None:
        """A stretch of the road map that closes or opens, or a breach, whose request is asked for next."""
        draft = Entry(self._duty.now(), kind, note=road, point=point)
        if kind != "breach":
            self._open(draft)
            return
        call = self._call_left()
        names = (tr("Breach {number}").format(number=number) for number in count(1))
        name = next(name for name in chain([call.site] if call else [], names) if not self._listed(name))
        form = self._open(replace(draft, site=name))
        form.accepted.connect(lambda: self._new_request(form.fields.entry().site, call))

    def revise(self, request: Request) -> None:
        """The due time is filled in, since a blank one would start the deadline again."""
        entry = Entry(self._duty.now(), "request", request.name, site=request.site, due=request.due)
        self._open(replace(entry, units=request.units, note=request.note))

    def switch_priority(self, *requests: Request) -> None:
        """They all have it, or all lack it."""
        project = self._duty.document.project
        names = [request.name for request in requests]
        if requests[0].priority:
            log = tuple(entry for entry in project.log if entry.kind != "priority" or entry.request not in names)
        else:
            log = (*project.log, *(Entry(self._duty.situation.at, "priority", name) for name in names))
        self._duty.edit(replace(project, log=log), priority_command(*requests))

    def correct(self, entry: Entry) -> None:
        EntryForm(self._parent, self._duty, entry, correcting=True).open()

    def remove(self, entry: Entry) -> None:
        question = tr("Remove “{entry}” from the log?").format(entry=wording.entry_text(entry, self._duty.now()))
        advice = "\n".join(problem.message for problem in objections(self._duty, None, entry))
        if dialogs.ask(self._parent, question, advice, [tr("Remove"), tr("Cancel")]) == 0:
            self._duty.remove(entry)

    def advance(self, vehicle: str) -> None:
        """Records what this truck was due to do next. Anything less than certain opens the form instead."""
        situation = self._duty.situation
        state, order = situation.vehicles[vehicle], situation.next_orders.get(vehicle)
        if not state.in_service:
            stockpile = state.haul.stockpile if state.haul else ""
            self.new("returned" if state.haul else "in service", vehicle=vehicle, stockpile=stockpile)
        elif state.haul:
            self.record(Entry(self._duty.now(), "delivered", vehicle=vehicle))
        elif order:
            self.record(departure(order, self._duty.now()))
        elif proposed := self._duty.dispatch.by_vehicle.get(vehicle):
            self._open(departure(proposed[0], self._duty.now()))
        else:
            self.new("departed", vehicle=vehicle)

    def record(self, entry: Entry) -> None:
        """At once if nothing speaks against it; otherwise its form opens, and says what does."""
        if objections(self._duty, entry):
            self._open(entry).submit()
        else:
            self._duty.record(entry)

    def _new_request(self, site: str, call: _Call | None = None) -> None:
        left, self._left = self._call_left(), None
        if left and not site and (site := self._listed(left.site)):
            call = left
        name = next_request_name(self._duty.document.project)
        form = self._open(Entry(self._duty.now(), "request", name, site=site))
        if call:
            form.fields.type_again(call.typed)
        form.rejected.connect(lambda: self._keep(form.fields))
        form.breach_wanted.connect(lambda: self.at_point("breach", None))

    def _keep(self, fields: EntryFields) -> None:
        if fields.unlisted_site:
            self._left = _Call(self._duty.now(), fields.unlisted_site, fields.typed())

    def _call_left(self) -> _Call | None:
        return self._left if self._left and abs(self._duty.now() - self._left.time) <= _CALL_KEPT else None

    def _listed(self, site: str) -> str:
        """Its name as the list has it, or nothing."""
        return next(
            (each.name for each in self._duty.situation.project.sites if name_key(each.name) == name_key(site)), ""
        )

    def _open(self, draft: Entry) -> EntryForm:
        form = EntryForm(self._parent, self._duty, draft)
        form.open()
        return form


def priority_command(*requests: Request) -> str:
    """What `switch_priority` would do."""
    text = tr("End the priority of {request}") if requests[0].priority else tr("Give {request} priority")
    return text.format(request=numbers.names(request.name for request in requests))
