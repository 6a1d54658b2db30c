"""Positions as people type them: 23.8105, 120.4712 · 23°48'37.8"N 120°28'16.3"E · 313411.44 2790930.63."""

import math
import re
import unicodedata
from typing import NamedTuple, TypeAlias

from floodplanner.domain.language import tr
from floodplanner.domain.taiwan_grid import Grid, from_grid, from_twd67_degrees, is_easting, is_northing, named_grid

Position: TypeAlias = tuple[float, float]
"""(latitude, longitude), in decimal degrees."""

_EARTH_RADIUS_KM = 6371.0088
_SIGNS = {"º": "°", "˚": "°", "度": "°", "′": "'", "’": "'", "‘": "'", "分": "'", "″": '"', "”": '"', "“": '"'}
_SIGNS |= {"秒": '"', "−": "-", "、": ",", "''": '"'}
_WORDS = {
    "n": r"北緯|緯度|latitude|lat|northing|north",
    "s": r"南緯|south",
    "e": r"東經|經度|longitude|long|lon|lng|easting|east",
    "w": r"西經|west",
    " ": r"twd\W?(?:19)?[69]7|wgs\W?(?:19)?84|epsg\W*\d{4}|tm2|point|[坐座]標|公尺|[xy()\[\]=]|(?<!\d):|(?<=\d) ?m\b",
}
_NUMBER = r"\d+(?:[.,]\d+)?"
_METRES = r"\d{1,3}(?:,\d{3})+(?:\.\d+)?"
_SEXAGESIMAL = rf"(\d+) *[°: -] *(?:({_NUMBER}) *'?|(\d+) *[': -] *({_NUMBER}) *\"?)"
_COORDINATE = re.compile(rf"([nsew]?) *([-+]?)(?:({_METRES})|({_NUMBER}) *°?|{_SEXAGESIMAL}) *([nsew]?)")
_LONGEST_TEXT = 120


class Coordinate(NamedTuple):
    """One half of a position, in degrees or in the metres of a grid."""

    value: float
    axis: str = ""
    """The letter n if it says that it runs north or south, e if east or west."""


def parse_position(text: str) -> Position:
    """Degrees in either order, or TWD97 metres; TWD67 if the text says so. Raises ValueError with the remedy."""
    return position_of(*parse_pair(text), named_grid(text))


def parse_pair(text: str) -> tuple[Coordinate, Coordinate]:
    """The two coordinates of a text, in the order typed. It must split into two in just one way."""
    plain = _plain(text) if len(text) <= _LONGEST_TEXT else ""
    for gaps in (r" *[;/] *| *, +", " *, *", r" +|(?<=[nsew])(?=\d)|(?<=[\d\"'])(?=[nsew])"):
        halves = (
            (_coordinate(plain[: gap.start()]), _coordinate(plain[gap.end() :])) for gap in re.finditer(gaps, plain)
        )
        pairs = {(first, second) for first, second in halves if first and second}
        alike = [pair for pair in pairs if bool(pair[0].axis) == bool(pair[1].axis)]
        # "23,81" is one number with a decimal comma, more likely than two whole degrees.
        if len(alike) == 1 and not re.fullmatch(r"-?\d{1,3},\d+", plain):
            return alike[0]
    message = tr("“{text}” is not a position. Type it like 23.8105, 120.4712, or as TWD97 X and Y in metres.")
    raise ValueError(message.format(text=text[:60]))


def parse_coordinate(text: str) -> Coordinate:
    """Raises ValueError with the remedy."""
    coordinate = _coordinate(_plain(text)) if len(text) <= _LONGEST_TEXT else None
    if coordinate is None:
        message = tr("“{text}” is not a coordinate. Type it like 23.8105 or 23°48'37.8\"N, or as TWD97 metres.")
        raise ValueError(message.format(text=text[:60]))
    return coordinate


def position_of(first: Coordinate, second: Coordinate, grid: Grid) -> Position:
    """The first is the latitude, unless the two show otherwise. Raises ValueError with the remedy."""
    north, east = (second, first) if is_east_first(first, second) else (first, second)
    if is_easting(east.value) and is_northing(north.value):
        return from_grid(east.value, north.value, grid)
    if abs(north.value) > 90 or abs(east.value) > 180 or north.axis == "e" or east.axis == "n":
        message = tr("{first} and {second} are neither a latitude and a longitude, nor TWD97 metres. Correct them.")
        raise ValueError(message.format(first=f"{first.value:.10g}", second=f"{second.value:.10g}"))
    position = round(north.value, 7), round(east.value, 7)
    return from_twd67_degrees(*position) if grid.is_twd67 else position


def is_east_first(first: Coordinate, second: Coordinate) -> bool:
    """Whether the figures themselves show that the longitude, or the easting, comes first."""
    if abs(first.value) > 180:
        return is_easting(first.value)
    return first.axis == "e" or second.axis == "n" or abs(first.value) > 90


def straight_km(one: Position, other: Position) -> float:
    """Along the great circle."""
    north, other_north, east = (math.radians(each) for each in (one[0], other[0], other[1] - one[1]))
    across = math.cos(north) * math.cos(other_north) * math.sin(east / 2) ** 2
    return 2 * _EARTH_RADIUS_KM * math.asin(min(1, math.sqrt(math.sin((other_north - north) / 2) ** 2 + across)))


def _plain(text: str) -> str:
    """With one spelling for each sign and direction, and without the words that only name the system."""
    for _ in range(2):  # Folding makes some of these signs, and spoils others.
        for sign, usual in _SIGNS.items():
            text = text.replace(sign, usual)
        text = unicodedata.normalize("NFKC", text).casefold()
    for letter, words in _WORDS.items():
        text = re.sub(words, letter, text)
    return " ".join(text.split())


def _coordinate(plain: str) -> Coordinate | None:
    match = _COORDINATE.fullmatch(plain.strip())
    if not match or (match[1] and match[9]):
        return None
    before, sign, grouped, decimal, degrees, only_minutes, minutes, seconds, after = match.groups("")
    if grouped and ("." in grouped or grouped.count(",") > 1 or int(grouped.partition(",")[0]) > 180):
        decimal = grouped.replace(",", "")
    parts = [
        float(part.replace(",", ".") or 0) for part in (decimal or grouped or degrees, only_minutes or minutes, seconds)
    ]
    if max(parts[1:]) >= 60 or (degrees and parts[0] > 180):
        return None
    value, direction = parts[0] + parts[1] / 60 + parts[2] / 3600, before or after
    axis = {"n": "n", "s": "n", "e": "e", "w": "e"}.get(direction, "")
    return Coordinate(-value if sign == "-" or direction in ("s", "w") else value, axis)
