"""Tiny synthetic extracts. Spots are km east and north of one origin, so a route's length can be read off the test."""

import math
from dataclasses import replace
from xml.sax.saxutils import quoteattr

from floodplanner.domain.project import Project, Site, Stockpile, TruckType
from floodplanner.domain.roads.records import Point, Roads
from floodplanner.roads.extract import Extract
from floodplanner.roads.filling import filled
from floodplanner.roads.survey import survey_extract
from tests.builders import block, flood

MISSING = None
"""A node that a way names and the extract lacks."""


def at(east_km, north_km):
    return Point(23.5 + north_km / 111.195, 120.5 + east_km / 111.195 / math.cos(math.radians(23.5)))


def way(*spots, **tags):
    """A street, unless the tags say otherwise."""
    return spots, ({} if {"route", "waterway"} & set(tags) else {"highway": "unclassified"}) | tags


def osm(*ways, node_tags=None):
    def tagged(tags):
        return "".join(f"<tag k={quoteattr(key)} v={quoteattr(value)}/>" for key, value in tags.items())

    ids = {spot: number for number, spot in enumerate(dict.fromkeys(s for spots, _ in ways for s in spots), 1)}
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<osm version="0.6">']
    for spot, number in ids.items():
        if spot is not MISSING:
            (latitude, longitude), tags = at(*spot), tagged((node_tags or {}).get(spot, {}))
            lines.append(f'<node id="{number}" lat="{latitude:.7f}" lon="{longitude:.7f}">{tags}</node>')
    for number, (spots, tags) in enumerate(ways, 1):
        refs = "".join(f'<nd ref="{ids[spot]}"/>' for spot in spots)
        lines.append(f'<way id="{number}">{refs}{tagged(tags)}</way>')
    return "\n".join([*lines, "</osm>"])


def places(stockpiles, sites, load_t=10):
    """The truck weighs 1.5 * load + 1.25 t: 16.2 t unless another load is given."""
    return Project(
        materials=(block(),),
        stockpiles=tuple(Stockpile(name, 1, *at(*spot)) for name, spot in stockpiles.items()),
        sites=tuple(Site(name, 1, *at(*spot)) for name, spot in sites.items()),
        trucks=(TruckType("Truck", load_t, 10),),
        scenarios=(flood(**dict.fromkeys(sites, 2)),),
    )


def measure(folder, project, text, close=(), **choices):
    path = folder / "map.osm"
    path.write_text(text, "utf-8")
    return survey_extract(project, Extract(path), Roads("", closed=tuple(at(*spot) for spot in close), **choices))


def river_town(**bridge_tags):
    """From (0, 0) to (4, 0) is 4 km over Town Bridge, and 10 km over Upper Bridge, 3 km to the north."""
    return (
        way((0, 0), (1.9, 0)),
        way((1.9, 0), (2, 0), (2.1, 0), **{"bridge": "yes", "name": "Town Bridge"} | bridge_tags),
        way((2.1, 0), (4, 0)),
        way((0, 0), (0, 3), (1.9, 3)),
        way((1.9, 3), (2.1, 3), bridge="yes", name="Upper Bridge"),
        way((2.1, 3), (4, 3), (4, 0)),
        way((2.05, -2), (2.05, 5), waterway="river", name="Long River"),
    )


def town(folder, **changes):
    """The river town with its distances filled. Stockpile A is west of the river; stockpile B and site X are east."""
    project = places({"A": (0, 0), "B": (4, 2)}, {"X": (4, 0)})
    return replace(filled(project, measure(folder, project, osm(*river_town()))), **changes)
