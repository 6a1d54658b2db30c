"""The night on the map: the lanes driven and still to drive, closed roads, and where each truck should be now."""

from collections import Counter

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPainter

from floodplanner.domain.language import tr
from floodplanner.domain.night.clock import minutes
from floodplanner.domain.night.situation import Situation, VehicleState
from floodplanner.domain.project import Project
from floodplanner.gui.charts.canvas import Frame, draw_lines
from floodplanner.gui.charts.flow_map import FlowMap
from floodplanner.gui.charts.ink import pen
from floodplanner.gui.charts.labels import Labels
from floodplanner.gui.charts.legend import Key
from floodplanner.gui.night.diagram import legs
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.night.entering import Entering
from floodplanner.gui.theme import colours
from floodplanner.reports.map.flows import Flows
from floodplanner.reports.map.geography import Geography, locate

_TRUCK_PX = 5


class NightMap(FlowMap):
    """Stockpiles are sized by their stock now, sites by what they still need, and lanes by what is still to go."""

    def __init__(self, duty: Duty, entering: Entering) -> None:
        super().__init__()
        self._duty, self._entering = duty, entering
        self.driven: list[tuple[int, int]] = []
        self.trucks: list[tuple[str, int, int, float]] = []
        """Each is (vehicle, from, to, the share of the way behind it)."""
        self._located: tuple[object, Geography] | None = None
        self.view.setMinimumHeight(200)

    def follow(self) -> None:
        dispatch = self._duty.dispatch
        situation, project = dispatch.situation, dispatch.situation.project
        stockpiles = {each.name: at for at, each in enumerate(project.stockpiles)}
        sites = {each.name: len(stockpiles) + at for at, each in enumerate(project.sites)}
        amounts = np.array([*(situation.tonnes(situation.stock[name]) for name in stockpiles), *([0.0] * len(sites))])
        for each in dispatch.requests:
            amounts[sites[each.request.site]] += situation.tonnes(Counter(each.request.units) - Counter(each.delivered))
        to_go: dict[tuple[int, int], float] = {}
        self.driven = []
        for leg in legs(dispatch):
            lane = (stockpiles[leg.stockpile], sites[leg.site])
            if leg.stage == "past":
                self.driven.append(lane)
            elif leg.stage != "failed":
                to_go[lane] = to_go.get(lane, 0) + situation.tonnes(leg.load)
        closed = [
            (stockpiles[a], sites[b])
            for a, b in project.distances_km
            if a in stockpiles and b in sites and project.has_road((a, b)) and not situation.is_open((a, b))
        ]
        self.trucks = [
            (name, *_position(situation, state, stockpiles, sites)) for name, state in situation.vehicles.items()
        ]
        names = [*stockpiles, *sites]
        self.show_flows(
            Flows(self._locate(project), names, len(stockpiles), amounts, to_go, closed, tr("tonnes"), None)
        )

    def draw(self) -> None:
        super().draw()
        keys = [
            Key(tr("Stockpile, sized by stock"), self.ink.accent),
            Key(tr("Site, sized by what it still needs"), self.ink.danger, "dot"),
            Key(tr("Delivered"), self.ink.muted, "line"),
            Key(tr("Under way or planned"), self.ink.accent, "line"),
            Key(tr("Closed road"), self.ink.danger, "dashes"),
            Key(tr("Truck, where it should be by now"), self.ink.text, "dot"),
            Key(tr("Overdue or out of service"), colours().warning, "dot"),
        ]
        self.set_legend(keys)

    def paint(self, painter: QPainter, frame: Frame) -> None:
        if self.flows is None:
            return
        driven = self._ends(frame, sorted(set(self.driven)))
        draw_lines(painter, driven[~np.isnan(driven).any(1)], pen(self.ink.muted, 1.5))
        super().paint(painter, frame)
        situation, (centres, radii) = self._duty.situation, self._marks(frame)
        labels = Labels(painter, frame, self.ink.ground)
        for _, box in self.labels:
            labels.keep_clear(box)
        marks, beside = [], Counter[int]()
        for name, start, end, share in self.trucks:
            x, y = centres[start] + share * (centres[end] - centres[start])
            if np.isnan(x) or name not in situation.vehicles:
                continue
            if share in (0, 1):  # Those that stand at a place line up under its mark, which they would hide.
                place = end if share else start
                x, y = x + 2.4 * _TRUCK_PX * beside[place], y + radii[place] + _TRUCK_PX + 2
                beside[place] += 1
            well = situation.vehicles[name].in_service and not situation.overdue_min(name)
            ink = self.ink.text if well else QColor(colours().warning)
            painter.setPen(pen(self.ink.ground))
            painter.setBrush(ink)
            painter.drawEllipse(QPointF(x, y), _TRUCK_PX, _TRUCK_PX)
            labels.keep_clear_of(x, y, _TRUCK_PX)
            marks.append((name, QPointF(x, y), ink))
        for name, at, ink in marks:
            any(labels.write(name, at, ink, away=away) for away in (_TRUCK_PX + 2, 20))

    def _locate(self, project: Project) -> Geography:
        """A schematic takes too long to lay out anew every minute."""
        network = (project.stockpiles, project.sites, project.distances_km, project.roads)
        if self._located is None or self._located[0] != network:
            self._located = network, locate(project)
        return self._located[1]


def _position(
    situation: Situation, state: VehicleState, stockpiles: dict[str, int], sites: dict[str, int]
) -> tuple[int, int, float]:
    """A loaded truck is placed by the clock. An empty one stands where it was last reported."""
    if not (haul := state.haul):
        place = sites[state.site] if state.site else stockpiles[state.stockpile]
        return place, place, 0
    driving = max(minutes(1), haul.expected - haul.departed - minutes(situation.project.settings.unloading_min))
    return (
        stockpiles[haul.stockpile],
        sites[haul.site],
        min(1, ((haul.ended or situation.at) - haul.departed) / driving),
    )
