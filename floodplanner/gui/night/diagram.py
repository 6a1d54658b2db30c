"""The night as a time-space diagram: what has been driven, a line for now, and the plan below it."""

from collections.abc import Iterator
from datetime import datetime, time
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPainter

from floodplanner.domain.language import tr, tr_later
from floodplanner.domain.night.clock import clock_text, minutes
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Load
from floodplanner.gui.charts import ticks
from floodplanner.gui.charts.base import Chart
from floodplanner.gui.charts.canvas import Frame, distances, draw_arrowheads, draw_boxes, draw_lines, segments
from floodplanner.gui.charts.ink import faded, pen
from floodplanner.gui.charts.labels import Labels
from floodplanner.gui.charts.legend import Key
from floodplanner.gui.night.duty import Duty
from floodplanner.reports.wording import numbers

Stage: TypeAlias = Literal["past", "under way", "planned", "failed"]

_STAGES: dict[Stage, str] = {
    "past": tr_later("Delivered"),
    "under way": tr_later("Under way"),
    "planned": tr_later("Still to leave"),
    "failed": tr_later("Stranded or returned"),
}
_REACH_PX = 7


class Leg(NamedTuple):
    """One load, from the gate to the end of unloading."""

    stage: Stage
    vehicle: str
    stockpile: str
    site: str
    leaves: datetime
    ends: datetime
    load: Load


def legs(dispatch: Dispatch) -> Iterator[Leg]:
    situation = dispatch.situation
    for haul in situation.hauls:
        stage: Stage = "past" if haul.state == "delivered" else "under way" if haul.state == "under way" else "failed"
        ends = haul.ended or max(haul.expected, situation.at)
        yield Leg(stage, haul.vehicle, haul.stockpile, haul.site, haul.departed, ends, haul.load)
    for order in dispatch.orders:
        leaves = situation.departure_time(order)
        yield Leg("planned", order.vehicle, order.stockpile, order.site, leaves, order.finish, order.load)


class NightDiagram(Chart):
    """Places across and the clock running down. A click on a trip lights its truck's whole night."""

    def __init__(self, duty: Duty) -> None:
        super().__init__(x_side="top")
        self._duty, self._dispatch = duty, duty.dispatch
        self.legs: list[Leg] = []
        self.lit = ""
        self._columns: dict[tuple[str, str], int] = {}
        """The x of each ("stockpile", name) and ("site", name)."""
        self._lines = np.empty((0, 4))
        self._midnight = datetime.min
        self._home: object = None
        self.setAccessibleName(tr("Time-space diagram"))
        self.plot.invertY()
        self.allow_zoom(x=False, y=True)

    def follow(self) -> None:
        """Keeps the whole night in view, unless the user has zoomed."""
        midnight, unmoved = self._midnight, self._home in (None, self.plot.viewRange()[1])
        self._dispatch = self._duty.dispatch
        self.redraw()
        if unmoved or midnight != self._midnight:
            self.zoom_home()

    def draw(self) -> None:
        situation = self._dispatch.situation
        self.legs = list(legs(self._dispatch))
        self._midnight = datetime.combine(min(self._moments()).date(), time())
        sources = {leg.stockpile for leg in self.legs}
        targets = {leg.site for leg in self.legs} | {each.site for each in situation.requests if each.units}
        places = [("stockpile", each.name) for each in situation.project.stockpiles if each.name in sources]
        places += [("", ""), *(("site", each.name) for each in situation.project.sites if each.name in targets)]
        self._columns = {place: x for x, place in enumerate(places)}
        self._lines = np.reshape([self._line(leg) for leg in self.legs], (-1, 4))
        self.set_axes("", tr("Time"), x=ticks.Names([name for _, name in places]), y=_time_of_day)
        self.plot.setXRange(-0.6, len(places) - 0.4, padding=0)
        shown = [stage for stage in _STAGES if any(leg.stage == stage for leg in self.legs)]
        keys = [Key(tr(_STAGES[s]), self._colour(s), "dashes" if s == "planned" else "arrow") for s in shown]
        self.set_legend([*keys, Key(tr("Due"), self.ink.danger, "dot"), Key(tr("Now"), self.ink.text, "line")])
        if not self.legs:
            self.say(tr("No truck is sent."))

    def zoom_home(self) -> None:
        first, last = self._y(min(self._moments())), self._y(max(self._moments()))
        self.plot.setYRange(first, max(last, first + 60), padding=0.06)
        self._home = self.plot.viewRange()[1]

    def pick(self, frame: Frame, x: float, y: float) -> None:
        leg = self._leg_at(frame, x, y)
        self.lit = leg.vehicle if leg else ""
        self.refresh()

    def describe(self, frame: Frame, x: float, y: float) -> str:
        if not (leg := self._leg_at(frame, x, y)):
            return ""
        leaves, ends = (clock_text(moment, self._dispatch.situation.at) for moment in (leg.leaves, leg.ends))
        route = f"{leaves} {leg.stockpile} → {ends} {leg.site}"
        return f"{leg.vehicle} · {tr(_STAGES[leg.stage])}\n{route}\n{numbers.load(leg.load)}"

    def paint(self, painter: QPainter, frame: Frame) -> None:
        if not self._columns:
            return
        situation, labels = self._dispatch.situation, Labels(painter, frame, self.ink.ground)
        now = frame.y(self._y(situation.at))
        draw_boxes(painter, segments(0, 0, frame.width, max(0, now)), faded(self.ink.muted, 0.08))
        x = frame.x(np.array([at for (kind, _), at in self._columns.items() if kind])).round() + 0.5
        draw_lines(painter, segments(x, 0, x, frame.height), pen(self.ink.rule))
        lines = frame.ends(self._lines)
        for stage in _STAGES:
            for lit in (False, True):
                among = [leg.stage == stage and (self.lit in ("", leg.vehicle)) == lit for leg in self.legs]
                own, colour = lines[np.array(among, dtype=bool)], faded(self._colour(stage), 1 if lit else 0.15)
                draw_lines(painter, own, pen(colour, 2.4 if stage == "under way" else 1.3, dashed=stage == "planned"))
                draw_arrowheads(painter, own, colour, 8)
        draw_lines(painter, segments(0, now, frame.width, now), pen(self.ink.text, 1.5))
        labels.write(f"{tr('Now')} {situation.at:%H:%M}", QPointF(0, now), self.ink.text, ((1, -1), (1, 1)), 2)
        self._paint_due_times(painter, frame, labels)
        for leg, (x1, y1, x2, y2) in zip(self.legs, lines, strict=True):
            if leg.vehicle == self.lit or (not self.lit and leg.stage in ("under way", "failed")):
                spots = (QPointF(x1 + share * (x2 - x1), y1 + share * (y2 - y1)) for share in (0.5, 0.3, 0.7, 0.15))
                any(labels.write(leg.vehicle, spot, self._colour(leg.stage), ((0, 0),)) for spot in spots)

    def _paint_due_times(self, painter: QPainter, frame: Frame, labels: Labels) -> None:
        for request in self._dispatch.situation.requests:
            if request.units:
                at = QPointF(frame.x(self._columns["site", request.site]), frame.y(self._y(request.due)))
                painter.setPen(pen(self.ink.ground))
                painter.setBrush(self.ink.danger)
                painter.drawEllipse(at, 5, 5)
                labels.write(f"{request.name} {request.due:%H:%M}", at, self.ink.danger, away=7)

    def _line(self, leg: Leg) -> list[float]:
        """A load that never arrived stops between the stockpiles and the sites."""
        start, end = self._columns["stockpile", leg.stockpile], self._columns["site", leg.site]
        return [start, self._y(leg.leaves), self._columns["", ""] if leg.stage == "failed" else end, self._y(leg.ends)]

    def _moments(self) -> list[datetime]:
        return [self._dispatch.situation.at, *(moment for leg in self.legs for moment in (leg.leaves, leg.ends))]

    def _y(self, moment: datetime) -> float:
        return (moment - self._midnight) / minutes(1)

    def _colour(self, stage: Stage) -> QColor:
        return {"past": self.ink.muted, "failed": self.ink.danger}.get(stage, self.ink.accent)

    def _leg_at(self, frame: Frame, x: float, y: float) -> Leg | None:
        away = distances(frame.ends(self._lines), x, y)
        return self.legs[away.argmin()] if away.min(initial=np.inf) <= _REACH_PX else None


def _time_of_day(low: float, high: float, room: int) -> list[ticks.Tick]:
    return [(at, f"{int(at) // 60 % 24:02}:{int(at) % 60:02}") for at, _ in ticks.clock(low, high, room)]
