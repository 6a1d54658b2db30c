"""Taiwan's map grids, TWD97 and TWD67, as latitude and longitude.

Both are transverse Mercator grids of two degrees (TM2). The projection is Krüger's series in the third flattening n,
cut after n³, which is good to a millimetre this near the central meridian.
"""

import cmath
import math
import re
import unicodedata
from typing import NamedTuple

_SCALE = 0.9999
_FALSE_EASTING_M = 250_000
_EASTINGS_M = (50_000, 450_000)
_NORTHINGS_M = (2_400_000, 2_950_000)


class _Ellipsoid(NamedTuple):
    """The figure of the earth on which a grid is drawn."""

    radius_m: float
    flattening: float

    @property
    def n(self) -> float:
        return self.flattening / (2 - self.flattening)

    @property
    def metres_per_radian(self) -> float:
        """On the grid, along the central meridian."""
        return _SCALE * self.radius_m / (1 + self.n) * (1 + self.n**2 / 4)


_GRS80 = _Ellipsoid(6_378_137, 1 / 298.257222101)
_GRS67 = _Ellipsoid(6_378_160, 1 / 298.25)


class Grid(NamedTuple):
    """The system that a pair of coordinates is in. The figures alone cannot tell."""

    is_twd67: bool = False
    meridian: int = 121
    """119 for Penghu, Kinmen and Matsu."""


def named_grid(text: str) -> Grid:
    """TWD97 on the main island, unless the text names another."""
    text = unicodedata.normalize("NFKC", text).casefold()
    is_twd67 = re.search(r"twd\W?_?(19)?67|\b382[78]\b|[xyen]_?67(?![\d.])|(?<![\d.])67_?([xy]|[坐座]標)", text)
    is_offshore = re.search(r"epsg\W*382[57]|zone\W*119|119\s*[度°]?分帶|tm2\W*119", text)
    return Grid(bool(is_twd67), 119 if is_offshore else 121)


def is_easting(metres: float) -> bool:
    return _EASTINGS_M[0] <= metres <= _EASTINGS_M[1]


def is_northing(metres: float) -> bool:
    return _NORTHINGS_M[0] <= metres <= _NORTHINGS_M[1]


def from_grid(easting_m: float, northing_m: float, grid: Grid) -> tuple[float, float]:
    """Latitude and longitude, as GPS and OpenStreetMap have them."""
    if grid.is_twd67:
        easting_m, northing_m = _twd67_to_twd97(easting_m, northing_m)
    n = _GRS80.n
    plane = complex(northing_m, easting_m - _FALSE_EASTING_M) / _GRS80.metres_per_radian
    sphere = plane - _series(plane, n / 2 - 2 * n**2 / 3 + 37 * n**3 / 96, n**2 / 48 + n**3 / 15, 17 * n**3 / 480)
    conformal = math.asin(math.sin(sphere.real) / math.cosh(sphere.imag))
    correction = _series(conformal, 2 * n - 2 * n**2 / 3 - 2 * n**3, 7 * n**2 / 3 - 8 * n**3 / 5, 56 * n**3 / 15)
    from_meridian = math.atan2(math.sinh(sphere.imag), math.cos(sphere.real))
    return round(math.degrees(conformal + correction.real), 7), round(grid.meridian + math.degrees(from_meridian), 7)


def from_twd67_degrees(latitude: float, longitude: float) -> tuple[float, float]:
    """By way of the TWD67 grid, for which the shift to TWD97 is known."""
    n = _GRS67.n
    angle, from_meridian = math.radians(latitude), math.radians(longitude - 121)
    eccentricity = 2 * math.sqrt(n) / (1 + n)
    slope = math.sinh(math.atanh(math.sin(angle)) - eccentricity * math.atanh(eccentricity * math.sin(angle)))
    east = math.atanh(math.sin(from_meridian) / math.hypot(1, slope))
    sphere = complex(math.atan2(slope, math.cos(from_meridian)), east)
    terms = (n / 2 - 2 * n**2 / 3 + 5 * n**3 / 16, 13 * n**2 / 48 - 3 * n**3 / 5, 61 * n**3 / 240)
    plane = (sphere + _series(sphere, *terms)) * _GRS67.metres_per_radian
    return from_grid(plane.imag + _FALSE_EASTING_M, plane.real, Grid(is_twd67=True))


def _series(angle: complex, *coefficients: float) -> complex:
    """c1 sin(2 angle) + c2 sin(4 angle) + ..."""
    return sum(coefficient * cmath.sin(2 * order * angle) for order, coefficient in enumerate(coefficients, 1))


def _twd67_to_twd97(x_m: float, y_m: float) -> tuple[float, float]:
    """The four-parameter shift in common use for the main island: about 828 m east and 207 m south."""
    a, b = 0.00001549, 0.000006521
    return x_m + 807.8 + a * x_m + b * y_m, y_m - 248.6 + a * y_m + b * x_m
