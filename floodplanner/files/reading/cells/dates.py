"""Reading dates: Excel's, ISO, ROC (113/07/25, 1130725, 113年7月25日), and day or month first."""

import datetime
import re
from collections.abc import Iterable
from contextlib import suppress

from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.units import folded
from floodplanner.files.reading.formats.number_formats import serial_date
from floodplanner.files.reading.grid import Cell, CellError, Dressed, Unreadable, cell_text

ORDERS = ("ymd", "dmy", "mdy")
_ROC_YEAR_0 = 1911
_FIRST_ROC_YEAR = 1945
_MONTHS = "january|february|march|april|may|june|july|august|september|october|november|december"
_CLOCK = re.compile(r"(?:t|\s+)(?:上午|下午)?\s*\d{1,2}:\d\d.*$|(?<=日)\s*\d+[時點:].*$")
_ASIDE = re.compile(
    r"\(.*\)|\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\b|(?<=\d)(?:st|nd|rd|th)\b|中華民國|民國?|西元|^'"
    r"|^r(?:oc)?\.?\s*(?=\d)"
)
_UNTIL = re.compile(r"\s*(?:[~至到–—]|\bto\b|\s-\s).*|(?<=[/.月]\d\d)-\d.*|(?<=[/.月]\d)-\d.*|(?<=日)-\d.*")


def read_date(cell: Cell, orders: Iterable[str] = ORDERS) -> datetime.date:
    """`orders` are those that the date may be written in. Of a period, this is the first day. Raises CellError."""
    if isinstance(cell, Unreadable):
        raise cell.error()
    readings = _readings(cell)
    dates = sorted({readings[order] for order in orders if order in readings} or set(readings.values()))
    if not dates:
        raise CellError(tr("“{value}” is not a date. Write it like 2024-07-25.").format(value=cell_text(cell)))
    if len(dates) > 1:
        message = tr("“{text}” could be {first} or {second}. Write it like 2024-07-25, or choose the order of dates.")
        raise CellError(message.format(text=cell_text(cell), first=dates[0], second=dates[-1]))
    return _not_too_early(dates[0], cell_text(cell))


def _not_too_early(date: datetime.date, text: str) -> datetime.date:
    """The ROC's years came to Taiwan in 1945. A smaller one is of a Japanese era, or lacks its century."""
    if _ROC_YEAR_0 < date.year < _FIRST_ROC_YEAR and str(date.year) not in folded(text):
        message = tr("“{text}” would be in {year}, as a year of the ROC. Write the year in full, like 2024-07-25.")
        raise CellError(message.format(text=text, year=date.year))
    return date


def year_in(text: str) -> int | None:
    """The one year that a title or the name of a sheet gives: 2024, 113年, or 113 on its own."""
    found = re.findall(r"(?<![\d.])((?:19|20)\d\d(?!\d)|\d{2,3}(?= ?年)|^(?:[89]|1[0-4])\d$)", folded(text))
    years = {int(digits) + (_ROC_YEAR_0 if len(digits) < 4 else 0) for digits in found}
    return years.pop() if len(years) == 1 else None


def period_order(cell: Cell) -> tuple[int, ...]:
    """For sorting periods that are no dates, such as May, 5月 or 2024 Q2."""
    numbers = [int(each) for part in re.findall(r"\d{1,9}|[a-z]+", folded(cell_text(cell))) if (each := _digits(part))]
    return tuple(sorted(numbers, key=lambda number: number < 32))


def _digits(part: str) -> str:
    return part if part.isdigit() else _month_number(part)


def possible_orders(cells: Iterable[Cell]) -> tuple[str, ...]:
    """The orders that fit every one of these dates: 25/07/2024 settles what 03/10/2024 means."""
    fitting = [readings for cell in set(cells) if (readings := _readings(cell))]
    return tuple(order for order in ORDERS if all(order in readings for readings in fitting)) or ORDERS


def is_date(cell: Cell) -> bool:
    """Whether the cell can only be a date. A bare number may be a quantity."""
    is_spelt = isinstance(cell, str) and not re.fullmatch(r"[\d,]*\.?[\d,]*", cell) and not lacks_day(cell)
    return isinstance(cell, datetime.date) or (is_spelt and bool(_readings(cell)))


def lacks_day(cell: Cell) -> bool:
    return not isinstance(cell, datetime.date) and len(_parts(cell)) < 3


def date_from_parts(year: Cell, month: Cell | None, day: Cell | None) -> tuple[datetime.date, bool]:
    """The date, and whether all of it was given. Logs leave an unknown day blank, or write 0."""
    texts = [re.sub(r"民國|[年月日號度\s]|[.,]0+$", "", folded(cell_text(cell))) for cell in (year, month, day)]
    texts[1] = _month_number(texts[1]) or texts[1]
    known = [text if text.strip("0-") else "1" for text in texts]
    date = _date(texts[0], known[1], known[2], year_first=True)
    if date is None:
        shown = " / ".join(map(cell_text, (year, month, day)))
        raise CellError(tr("{parts} is not a year, month and day. Correct them.").format(parts=shown))
    return _not_too_early(date, cell_text(year)), known == texts


def is_day(cell: Cell) -> bool:
    return bool(re.fullmatch(r"\d{1,2}[日號]?", folded(cell_text(cell))))


def with_year(cell: Cell | None, year: Cell) -> str:
    """A month and day, as in 7/25 or 7月25日, written out with this year. Blank for anything else."""
    parts = _parts(cell) if isinstance(cell, str) and "年" not in cell else []
    if len(parts) != 2 or any(part.isdigit() and len(part) > 2 for part in parts):
        return ""
    number = date_from_parts(year, None, None)[0].year
    return "/".join([str(number), *parts] if "月" in cell_text(cell) else [*parts, str(number)])


def _month_number(word: str) -> str:
    months = enumerate(_MONTHS.split("|"), 1)
    return next((str(number) for number, name in months if len(word) > 2 and name.startswith(word)), "")


def _parts(cell: Cell) -> list[str]:
    text = folded(cell_text(cell.number if isinstance(cell, Dressed) else cell))
    text = text.replace("號", "日")
    text = _UNTIL.sub("", _CLOCK.sub("", _ASIDE.sub("", text).strip()))
    if re.fullmatch(r"\d{5}([.,]\d+)?", text):
        return str(serial_date(int(text[:5]))).split("-") if 10_000 <= int(text[:5]) < 80_000 else []
    if compact := re.fullmatch(r"(\d{2,4})(\d\d)(\d\d)(\.0)?", text):
        return [compact[1], compact[2], compact[3]]
    if re.search(r"[^\da-z\s/.,\-年月日]", text):
        return []
    # Some systems pad a year of the ROC to four digits.
    return re.findall(r"\d+|[a-z]+", re.sub(r"^0(?=[01]\d\d\D)", "", text))


def _readings(cell: Cell) -> dict[str, datetime.date]:
    """What the cell means in each order. A date that has only one meaning has it in every order."""
    if isinstance(cell, datetime.date):
        return dict.fromkeys(ORDERS, cell)
    parts = _parts(cell)
    if not parts or len(parts) > 3:
        return {}
    roc = bool(re.search(r"民|年|^r(oc)?\W*\d", folded(cell_text(cell))))
    named = [part for part in parts if part.isalpha()]
    numbers = [part for part in parts if not part.isalpha()]
    if named:
        if len(named) > 1 or not numbers or (len(numbers) == 1 and len(numbers[0]) != 4):
            return {}
        year, *day = numbers if len(numbers[0]) == 4 else reversed(numbers)
        only = _date(year, _month_number(named[0]), day[0] if day else "1")
    elif roc or len(parts[0]) > 2 or (len(parts) == 3 and int(parts[0]) > 31):
        year, month, first = (*parts, "1", "1")[:3]
        only = _date(year, month, first, year_first=True)
    elif len(parts) == 3:
        first, second, third = parts
        each = (_date(first, second, third), _date(third, second, first), _date(third, first, second))
        return {order: date for order, date in zip(ORDERS, each, strict=True) if date}
    else:
        only = _date(parts[1], parts[0], "1") if len(parts) == 2 and len(parts[1]) == 4 else None
    return dict.fromkeys(ORDERS, only) if only else {}


def _date(year: str, month: str, day: str, year_first: bool = False) -> datetime.date | None:
    """A short year that comes first, or has three digits, is a year of the Republic of China."""
    with suppress(ValueError, OverflowError):
        number = int(year)
        if len(year) == 3 or (len(year) < 3 and year_first):
            if not 0 < number < 200:
                return None
            number += _ROC_YEAR_0
        elif len(year) == 2:
            number += 2000 if number <= datetime.date.today().year % 100 + 1 else 1900
        elif len(year) != 4:
            return None
        return datetime.date(number, int(month), int(day))
    return None
