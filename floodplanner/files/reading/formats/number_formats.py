"""What a spreadsheet's number format says about the number in a cell."""

import datetime
import re
from collections.abc import Callable
from functools import partial

from floodplanner.files.reading.grid import Cell, Dated, Dressed, Percentage

# Built-in formats are known by their number alone. Those from 27 to 58 are East Asian.
_TIMES = {18, 19, 20, 21, 32, 33, 45, 46, 47}
_DATES = {14, 15, 16, 17, 22, *range(27, 37), *range(50, 59)} - _TIMES
_DATE_AND_TIME = 22
_PERCENTAGES = {9, 10}
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[(?![hms]+\])[^\]]*\]', re.IGNORECASE)


def dresser(format_id: int, code: str | None, from_1904: bool) -> Callable[[float], Cell] | None:
    """The function that gives a number in this format its meaning, if it is more than a plain number."""
    if code is None:
        code = "h" if format_id in _TIMES else "d" if format_id in _DATES else "0%" if format_id in _PERCENTAGES else ""
    section = code.split(";")[0]
    bare = re.sub(r"general|g/通用格式|e[+-]", "0", _LITERAL.sub("", section).lower())
    if re.search("[yde]", bare) or re.fullmatch("m+", bare):
        return partial(_date, from_1904=from_1904, shows_time="h" in bare or format_id == _DATE_AND_TIME)
    if re.search(r"[hs]|\[m", bare):
        return _duration
    if "%" in bare:
        return Percentage
    if re.fullmatch("00+", section):
        return lambda number: Dressed(number, f"{number:0{len(section)}.15g}")
    suffix = "".join(quoted + escaped for quoted, escaped in _LITERAL.findall(section)).strip()
    # A trailing comma shows the number in thousands, so the suffix is not the stored number's unit.
    if any(map(str.isalpha, suffix)) and not bare.rstrip().endswith(","):
        return lambda number: Dressed(number, f"{number:.15g} {suffix}", suffix)
    return None


def serial_date(number: float, from_1904: bool = False) -> datetime.date | float:
    """Excel's day number as a date, or the number itself if it is out of range."""
    if not 1 <= number < 2_900_000:
        return number
    # Excel counts a 29 February 1900 that never was.
    start = datetime.date(1904, 1, 1) if from_1904 else datetime.date(1899, 12, 30 if number >= 61 else 31)
    return start + datetime.timedelta(days=int(number))


def _date(number: float, from_1904: bool, shows_time: bool) -> Cell:
    day = serial_date(number, from_1904)
    if isinstance(day, datetime.date) and (shows_time or number % 1):
        return Dated.at(day, datetime.timedelta(days=number % 1))
    return day


def _duration(days: float) -> Cell:
    return datetime.timedelta(milliseconds=round(days * 86_400_000)) if abs(days) < 1e6 else days
