"""What a click on the night's road map offers: to close or reopen a road, or to add a breach."""

from functools import partial

import numpy as np
from PySide6.QtWidgets import QMenu, QWidget

from floodplanner.domain.language import tr
from floodplanner.domain.roads.records import Point
from floodplanner.domain.roads.road_map import RoadMap
from floodplanner.gui.charts.canvas import distances
from floodplanner.gui.charts.road_painting import REACH_PX
from floodplanner.gui.night.entering import Entering
from floodplanner.gui.widgets.basics import plain_caption
from floodplanner.reports.map.basemap import Layer
from floodplanner.reports.map.flows import Flows
from floodplanner.reports.map.lines import View
from floodplanner.reports.roads import road_name

_SPOTS_TRIED = np.linspace(0.02, 0.98, 49)
"""Along a stretch. Its very ends belong to other stretches too."""


def map_menu(
    parent: QWidget, entering: Entering, flows: Flows, layers: list[Layer], view: View, x: float, y: float
) -> QMenu:
    """The choices for a pixel."""
    assert flows.geography.basemap
    menu, roads = QMenu(parent), flows.geography.basemap.roads
    closed = [road for road in flows.closed_roads if distances(view.pixels(road.segments), x, y).min() <= REACH_PX]
    for road in closed:
        caption = tr("Reopen {road}").format(road=road_name(road.name))
        menu.addAction(plain_caption(caption) + "…", partial(entering.at_point, "opened", road.point, road.name))
    if not closed and (stretch := _stretch_at(layers, x, y)) is not None:
        caption, name = tr("Close {road}"), roads.name(stretch)
        close = partial(entering.at_point, "closed", _point_on(roads, stretch, view, x, y), name)
        menu.addAction(plain_caption(caption.format(road=road_name(name))) + "…", close)
    menu.addAction(tr("Add a breach here") + "…", partial(entering.at_point, "breach", _rounded(*view.degrees(x, y))))
    menu.aboutToHide.connect(menu.deleteLater)
    return menu


def _stretch_at(layers: list[Layer], x: float, y: float) -> int | None:
    """A bridge within reach wins over the roads that lead to it."""
    near = []
    for layer in layers:
        away = distances(layer.segments, x, y)
        if layer.role != "river" and away.min(initial=np.inf) <= REACH_PX:
            near.append((layer.role != "bridge", away.min(), int(layer.stretches[away.argmin()])))
    return min(near)[2] if near else None


def _point_on(roads: RoadMap, stretch: int, view: View, x: float, y: float) -> Point:
    """On the stretch itself: from far out, the clicked pixel may lie nearer to a road that is not even drawn."""
    shares = [0.5] if roads.stretches["bridge"][stretch] else _SPOTS_TRIED
    spots = np.array([roads.line(stretch, along, along)[0] for along in np.multiply(shares, roads.length_m[stretch])])
    longitude, latitude = spots[np.hypot(*(view.pixels(spots) - (x, y)).T).argmin()]
    return _rounded(latitude, longitude)


def _rounded(latitude: float, longitude: float) -> Point:
    """To about a metre, as the form shows it."""
    return Point(round(float(latitude), 5), round(float(longitude), 5))
