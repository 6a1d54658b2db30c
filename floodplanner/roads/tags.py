"""What OpenStreetMap's tags mean for a truck."""

import math
import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple, TypeAlias

from floodplanner.domain.roads.road_map import Kind

Tags: TypeAlias = Mapping[str, str]

HIGHWAYS = {
    "motorway": (Kind.MOTORWAY, 80),
    "motorway_link": (Kind.MOTORWAY, 40),
    "trunk": (Kind.MAIN, 60),
    "trunk_link": (Kind.MAIN, 40),
    "primary": (Kind.MAIN, 50),
    "primary_link": (Kind.MAIN, 40),
    "secondary": (Kind.SECONDARY, 45),
    "secondary_link": (Kind.SECONDARY, 35),
    "tertiary": (Kind.SECONDARY, 40),
    "tertiary_link": (Kind.SECONDARY, 30),
    "unclassified": (Kind.STREET, 30),
    "residential": (Kind.STREET, 25),
    "road": (Kind.STREET, 20),
    "service": (Kind.TRACK, 15),
    "living_street": (Kind.STREET, 10),
    "track": (Kind.TRACK, 10),
}
"""By the value of `highway`: how it is drawn, and a laden truck's speed in km/h."""

_ACCESS_KEYS = ("motorcar", "motor_vehicle", "vehicle", "access")
"""The most specific first."""
_BARRED = {"no", "private", "military", "permit"}
_LOCAL = {"destination", "delivery", "customers", "agricultural", "forestry", "discouraged"}
_FIXED_BARRIERS = {
    "block", "bollard", "bus_trap", "cycle_barrier", "debris", "jersey_barrier", "kissing_gate", "log",
    "motorcycle_barrier", "stile", "turnstile",
}  # fmt: skip
_TONNES = {
    "": 1,
    "t": 1,
    "ton": 1,
    "tons": 1,
    "tonnes": 1,
    "噸": 1,
    "公噸": 1,
    "kg": 1e-3,
    "st": 0.907,
    "lbs": 4.536e-4,
}
_METRES = {"": 1, "m": 1, "公尺": 1, "米": 1, "cm": 0.01, "ft": 0.3048, "'": 0.3048, "in": 0.0254, '"': 0.0254}
_KMH = {"": 1, "km/h": 1, "mph": 1.609}
_FIGURE = re.compile(r"(\d+(?:\.\d+)?) *([^\d\s.]*)")
_LONGEST_NAME = 80


class Way(NamedTuple):
    """The fields of `road_map.WAY`, with the name as text."""

    kind: Kind
    speed_kmh: int = 1
    forward: bool = False
    backward: bool = False
    bridge: bool = False
    tunnel: bool = False
    ford: bool = False
    no_heavy_goods: bool = False
    local_only: bool = False
    heavy_local_only: bool = False
    max_weight_t: float = math.inf
    max_height_m: float = math.inf
    name: str = ""


class Obstacle(NamedTuple):
    """What stands at one node of a road."""

    barrier: bool
    ford: bool
    max_weight_t: float
    max_height_m: float


def read_way(tags: Tags) -> Way | None:
    """`None` for what is neither a river, a ferry nor a road that is open to motor traffic."""
    if tags.get("route") == "ferry":
        return Way(Kind.FERRY)
    if tags.get("highway") not in HIGHWAYS:
        return Way(Kind.RIVER, name=_name(tags)) if tags.get("waterway") == "river" else None
    access, heavy = _access(tags, _ACCESS_KEYS), _access(tags, ("hgv", *_ACCESS_KEYS))
    if (access in _BARRED and heavy in _BARRED) or _is_set(tags, "area") or tags.get("smoothness") == "impassable":
        return None
    kind, speed_kmh = HIGHWAYS[tags["highway"]]
    return Way(
        kind,
        max(1, round(min(speed_kmh, _figure(tags, _KMH, "maxspeed", "maxspeed:hgv")))),
        *_directions(tags),
        bridge=_is_set(tags, "bridge"),
        tunnel=tags.get("tunnel") == "yes",
        ford=_is_set(tags, "ford"),
        no_heavy_goods=heavy in _BARRED,
        local_only=access in _LOCAL and heavy in _LOCAL,
        heavy_local_only=heavy in _LOCAL,
        max_weight_t=_max_weight_t(tags),
        max_height_m=_max_height_m(tags),
        name=_name(tags),
    )


def read_obstacle(tags: Tags) -> Obstacle | None:
    """A gate is taken to open, unless it is marked as closed to traffic."""
    access = _access(tags, ("hgv", *_ACCESS_KEYS))
    barrier = "barrier" in tags and (access in _BARRED or (not access and tags["barrier"] in _FIXED_BARRIERS))
    ford = _is_set(tags, "ford") or tags.get("highway") == "ford"
    obstacle = Obstacle(barrier, ford, _max_weight_t(tags), _max_height_m(tags))
    return None if obstacle == (False, False, math.inf, math.inf) else obstacle


def _is_set(tags: Tags, key: str) -> bool:
    return tags.get(key, "no") != "no"


def _access(tags: Tags, keys: tuple[str, ...]) -> str:
    return next((tags[key].split(";")[0].strip() for key in keys if key in tags), "")


def _directions(tags: Tags) -> tuple[bool, bool]:
    """(forward, backward)"""
    implied = tags["highway"] == "motorway" or tags.get("junction") in ("roundabout", "circular")
    one_way = tags.get("oneway:hgv") or tags.get("oneway") or ("yes" if implied else "no")
    # Nobody can say which way a reversible road will run on the night.
    forward = one_way not in ("-1", "reverse", "reversible")
    return forward, one_way not in ("yes", "true", "1", "reversible")


def _max_weight_t(tags: Tags) -> float:
    return _figure(tags, _TONNES, "maxweight", "maxweight:hgv", "maxweightrating", "maxweightrating:hgv")


def _max_height_m(tags: Tags) -> float:
    return _figure(tags, _METRES, "maxheight", "maxheight:physical")


def _figure(tags: Tags, units: Mapping[str, float], *keys: str) -> float:
    """The lowest limit under any of the keys. Words such as `none` and `default` set none."""
    lowest = math.inf
    for key in filter(tags.__contains__, keys):
        text = unicodedata.normalize("NFKC", tags[key]).lower()
        text = re.sub(r",(?=\d{3}\b)", "", text).replace(",", ".")
        for value in text.split(";"):
            # 12'6" is a sum.
            total = sum(float(number) * units.get(unit, 1) for number, unit in _FIGURE.findall(value))
            lowest = min(lowest, total or math.inf)
    return lowest


def _name(tags: Tags) -> str:
    """One printable line: anyone may have typed it."""
    name = tags.get("bridge:name") or tags.get("name") or tags.get("ref") or ""
    return " ".join("".join(letter if letter.isprintable() else " " for letter in name).split())[:_LONGEST_NAME]
