"""The night on the map: the lanes driven and still to drive, closed roads, and where each truck should be now."""

from collections import Counter
from dataclasses import replace
from functools import partial

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPainter
from shiboken6 import isValid

from floodplanner.domain.language import tr
from floodplanner.domain.night.clock import minutes
from floodplanner.domain.night.situation import Situation, VehicleState
from floodplanner.domain.project import Project
from floodplanner.gui.charts import road_painting
from floodplanner.gui.charts.canvas import Floats, Frame, draw_lines
from floodplanner.gui.charts.flow_map import FlowMap
from floodplanner.gui.charts.ink import pen
from floodplanner.gui.charts.labels import Labels
from floodplanner.gui.charts.legend import Key
from floodplanner.gui.night.diagram import legs
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.night.entering import Entering
from floodplanner.gui.night.map_menu import map_menu
from floodplanner.gui.theme import colours
from floodplanner.reports.map.flows import Flows, along_roads
from floodplanner.reports.map.geography import Geography, locate

_TRUCK_PX = 5
_TASK = "night map"


class NightMap(FlowMap):
    """Stockpiles are sized by their stock now, sites by what they still need, and lanes by what is still to go."""

    def __init__(self, duty: Duty, entering: Entering) -> None:
        super().__init__()
        self._duty, self._entering = duty, entering
        self.driven: list[tuple[int, int]] = []
        self.trucks: list[tuple[str, int, int, float]] = []
        """Each is (vehicle, from, to, the share of the way behind it)."""
        self._truck_marks: list[tuple[str, QPointF, QColor]] = []
        self._on_routes: dict[str, Floats | None] = {}
        self._located: tuple[object, Geography] | None = None

    def follow(self) -> None:
        dispatch = self._duty.dispatch
        situation, project = dispatch.situation, dispatch.situation.project
        stockpiles = {each.name: at for at, each in enumerate(project.stockpiles)}
        sites = {each.name: len(stockpiles) + at for at, each in enumerate(project.sites)}
        amounts = np.array([*(situation.tonnes(situation.stock[name]) for name in stockpiles), *([0.0] * len(sites))])
        for each in dispatch.requests:
            amounts[sites[each.request.site]] += situation.tonnes(Counter(each.request.units) - Counter(each.delivered))
        to_go: dict[tuple[int, int], float] = {}
        driven = set()
        for leg in legs(dispatch):
            lane = (stockpiles[leg.stockpile], sites[leg.site])
            if leg.stage == "past":
                driven.add(lane)
            elif leg.stage != "failed":
                to_go[lane] = to_go.get(lane, 0) + situation.tonnes(leg.load)
        closed = [
            (stockpiles[a], sites[b])
            for a, b in project.distances_km
            if a in stockpiles and b in sites and project.has_road((a, b)) and not situation.is_open((a, b))
        ]
        trucks = [(name, *_position(situation, state, stockpiles, sites)) for name, state in situation.vehicles.items()]
        names = [*stockpiles, *sites]

        def laid_out() -> Flows:
            flows = Flows(self._locate(project), names, len(stockpiles), amounts, to_go, closed, tr("tonnes"), None)
            if flows.geography.basemap is None:
                return flows
            with_driven = replace(flows, lanes=dict.fromkeys(driven, 0.0) | to_go)
            return replace(along_roads(with_driven, project, situation.closed_points), lanes=to_go)

        self._duty.document.tasks.drop(_TASK)
        self._duty.document.tasks.start(_TASK, "", lambda _: laid_out(), partial(self._show, sorted(driven), trucks))

    def _show(self, driven: list[tuple[int, int]], trucks: list[tuple[str, int, int, float]], flows: Flows) -> None:
        if not isValid(self):  # A switch of language has deleted the page.
            return
        self.driven, self.trucks = driven, trucks
        moving = ((name, (start, end), share) for name, start, end, share in trucks if 0 < share < 1)
        self._on_routes = {name: flows.routes.spot(lane, share) for name, lane, share in moving if flows.routes}
        known = self.flows.names if self.flows else flows.names
        self.show_flows(flows)
        (west, east), (south, north) = self.plot.viewRange()
        added = flows.geography.points[len(known) :]
        if ((added < (west, south)) | (added > (east, north))).any():  # A new breach lies out of view.
            self.zoom_home()

    def pick(self, frame: Frame, x: float, y: float) -> None:
        """On a road map, a click beside the places offers the entries that have a point."""
        was_lit = self.selected >= 0
        super().pick(frame, x, y)
        if self.flows and self.flows.geography.basemap and self.selected < 0 and not was_lit:
            view = self.map_view(frame)
            menu = map_menu(self, self._entering, self.flows, self.flows.geography.basemap.layers(view), view, x, y)
            menu.popup(self.view.mapToGlobal(self.view.mapFromScene(self.plot.mapToScene(QPointF(x, y)))))

    def draw(self) -> None:
        super().draw()
        on_roads = self.flows if self.flows and self.flows.geography.basemap else None
        if on_roads and on_roads.drawn_places().size == len(on_roads.names):
            self.set_title(tr("Click a bridge or a road to close it, or any spot to add a breach"))
        keys = [
            Key(tr("Stockpile, sized by stock"), self.ink.accent),
            Key(tr("Site, sized by what it still needs"), self.ink.danger, "dot"),
            Key(tr("Delivered"), self.ink.muted, "line"),
            Key(
                tr("Under way or planned"),
                road_painting.route_colour(on_roads, self.ink) if on_roads else self.ink.accent,
                "line",
            ),
            *([Key(tr("Closed road"), self.ink.danger, "dashes")] if self.flows and self.flows.closed else []),
            Key(tr("Truck, where it should be by now"), self.ink.text, "dot"),
            Key(tr("Overdue or out of service"), colours().warning, "dot"),
        ]
        self.set_legend(keys + (road_painting.keys(on_roads, self.ink) if on_roads else []))

    def paint_under_lanes(self, painter: QPainter, frame: Frame) -> None:
        if self.flows and self.flows.routes:
            segments, line = self.flows.routes.lines.seen(self.map_view(frame))
            driven = segments[self.flows.routes.totals(dict.fromkeys(self.driven, 1))[line] > 0]
        else:
            driven = self._ends(frame, self.driven)
        draw_lines(painter, driven[~np.isnan(driven).any(1)], pen(self.ink.muted, 1.5))

    def paint_over_places(self, painter: QPainter, frame: Frame, labels: Labels) -> None:
        situation, (centres, radii) = self._duty.situation, self._marks(frame)
        self._truck_marks, beside = [], Counter[int]()
        for name, start, end, share in self.trucks:
            x, y = centres[start] + share * (centres[end] - centres[start])
            if (spot := self._on_routes.get(name)) is not None:
                x, y = self.map_view(frame).pixels(spot)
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
            self._truck_marks.append((name, QPointF(x, y), ink))

    def write_names(self, labels: Labels) -> None:
        for name, at, ink in self._truck_marks:
            any(labels.write(name, at, ink, away=away) for away in (_TRUCK_PX + 2, 20))

    def _locate(self, project: Project) -> Geography:
        """A schematic takes too long to lay out anew every minute."""
        network = (project.stockpiles, project.sites, project.distances_km, project.roads)
        located = self._located
        if located is None or located[0] != network:
            located = self._located = network, locate(project)
        return located[1]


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
