"""Reading numbers as people type them: 1,200 · 60,5 · 1.2萬 · ６０．５ · 850 m · 1 h 30 min."""

import datetime
import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache

from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.units import factor, folded
from floodplanner.files.reading.grid import Cell, CellError, Dressed, Percentage, Unreadable, cell_text

_DASHES = {"-", "--", "---", "–", "—", "——", "─", "−", "/", "\\", "無", "无", "none", "nil"}
_NO_ROAD = {"x", "×", "✕", "✗", "╳", "no road", "closed", "不通", "無路", "無道路", "封閉", "中斷"}
_UNLIMITED = {"unlimited", "no limit", "∞", "不限", "無限", "無限制", "無上限"}
_DIGITS = r"(?:\d(?:[\d.,]|[ '’](?=\d{3}(?!\d)))*|[.,]\d+)(?:e[+-]?\d{1,3})?"
_TERM = re.compile(rf"({_DIGITS})\s*((?:m\^?3)|[^\d.,]*\.?)\s*")
_SIGN = re.compile(r"'?\s*(?P<sign>[-−–+]?)\s*(?:nt\$|ntd|us\$|[$€£¥])?\s*")
_SCALES = {"億": 10**8, "萬": 10**4, "万": 10**4, "千": 10**3, "仟": 10**3, "百": 100}
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:[ '’.,]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}")
# Nearly every number in a text file is one of these, which mean the same everywhere.
_PLAIN = re.compile(r"[0-9]{1,15}(?:\.(?:[0-9]{1,2}|[0-9]{4,}))?")
_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_HEDGE = re.compile(
    r"^(大?[約约]|about|approx(imately|\.)?|around|roughly|ca?\.|[~≈])\s*|\s*(左右|上下|\(?approx\.?\)?)$"
)
# In these units three decimals are ordinary, so 1,250 may well be one and a quarter.
_LARGE_UNITS = {"km": 1.0, "h": 1.0, "t": 1.0, "m3": 1.0, "°": 1.0, "min": 60.0}


def is_dash(cell: Cell | None) -> bool:
    """Whether the cell is one of the ways to write that there is nothing."""
    return isinstance(cell, str) and folded(cell) in _DASHES


def is_no_road(cell: Cell | None) -> bool:
    return isinstance(cell, str) and folded(cell) in _NO_ROAD


def is_unlimited(cell: Cell | None) -> bool:
    return isinstance(cell, str) and folded(cell) in _UNLIMITED


def is_figure(cell: Cell | None) -> bool:
    """Whether the cell was meant as a number, be it readable or not."""
    if not isinstance(cell, str):
        return cell is not None and not isinstance(cell, datetime.date)
    return bool(_PLAIN.fullmatch(cell)) or _is_spelt_figure(cell)


def is_rough_figure(cell: Cell | None) -> bool:
    """Whether the cell is a figure that is hedged, or a range: 約6分鐘, about 100, 10-15 min."""
    if not isinstance(cell, str) or is_figure(cell):
        return False
    return is_figure(re.sub(r"^[<>≥≤]|^\d{1,3} ?[-~–至到] ?(?=[1-9]\d{0,2}(\D|$))|[+?]$", "", unhedged(cell)))


def unhedged(text: str) -> str:
    return _HEDGE.sub("", folded(text))


@lru_cache(maxsize=16384)
def _is_spelt_figure(cell: str) -> bool:
    text = _unsigned(folded(cell))[1]
    terms = _terms(text)
    units = (_scaled(word)[1] for _, word in terms)
    known = all(not word or any(factor(word, unit) for unit in ("", "km", "min", "t", "m3", "°")) for word in units)
    return (bool(terms) and known) or bool(re.fullmatch(r"\d+:\d\d(:\d\d)?|[\d.,]+ ?%", text))


def decimal_marks(cells: Iterable[Cell | None]) -> set[str]:
    """The decimal marks that these cells prove to be in use."""
    texts = {folded(cell) for cell in cells if isinstance(cell, str) and not cell.isdigit()}
    marks = {_own_mark(digits) for text in texts for digits, _ in _terms(_unsigned(text)[1])}
    return marks - {""}


def thousands_mark(cell: Cell) -> str:
    """The mark in a number such as 1,200, which may separate thousands or decimals."""
    either = _EITHER.fullmatch(folded(cell)) if isinstance(cell, str) else None
    return either[1] if either else ""


def may_be_two_figures(cell: Cell | None) -> bool:
    """As 120 300 may, where 1 200 and 12 000 are surely thousands."""
    halves = re.fullmatch(r"([1-9]\d\d?) ([1-9]\d\d)", cell) if isinstance(cell, str) and " " in cell else None
    return halves is not None and int(halves[2]) < 5 * int(halves[1])


def read_number(cell: Cell, unit: str = "", *, stated: str = "", decimal: str = "") -> float:
    """The number in `unit`. A cell that names no unit is in the unit `stated`. Raises CellError."""
    if isinstance(cell, str) and _PLAIN.fullmatch(cell):
        return _converted(float(cell), stated, unit, cell)
    if isinstance(cell, Unreadable):
        raise cell.error()
    if isinstance(cell, Dressed):
        is_own = _measures(cell.suffix) if unit else factor(cell.suffix, "") not in (None, 1)
        own = cell.suffix if is_own else ""
        return _converted(cell.number, own or stated, unit, cell)
    if isinstance(cell, Percentage):
        return float(f"{100 * cell:.14g}") if unit == "%" else _converted(float(cell), stated, unit, cell)
    if isinstance(cell, int | float):
        return _converted(cell, stated, unit, cell)
    if isinstance(cell, datetime.timedelta) and unit in ("min", "h"):
        return _converted(cell.total_seconds(), "s", unit, cell)
    if not isinstance(cell, str):
        message = tr("This cell holds the date or time {text}. Format it as a number, and type the number again.")
        raise CellError(message.format(text=cell))
    negative, text = _unsigned(folded(cell))
    number = _read_text(text, cell, unit, stated, decimal)
    return -number if negative else number


def read_in_own_unit(cell: Cell, spelling: str, decimal: str) -> float:
    """The number of tonnes, litres or pallets, whether or not the cell repeats that unit. Raises CellError."""
    if isinstance(cell, str):
        cell = re.sub(rf"\s*{re.escape(spelling)}\.?$", "", folded(cell))
    return read_number(cell.number if isinstance(cell, Dressed) else cell, decimal=decimal)


def _measures(word: str) -> bool:
    return any(factor(word, unit) for unit in ("km", "min", "t", "m3", "km/h"))


def _unsigned(text: str) -> tuple[bool, str]:
    if re.fullmatch(r"\([\d.,]+\)", text):
        return True, text[1:-1]
    sign = _SIGN.match(text)
    return (sign["sign"] not in "+", text[sign.end() :]) if sign else (False, text)


def _terms(text: str) -> list[tuple[str, str]]:
    """Each run of digits with the word after it, or nothing if the text is more than that."""
    terms, position = [], 0
    while match := _TERM.match(text, position):
        terms.append((match[1], match[2].strip()))
        position = match.end()
    return terms if position == len(text) and all(word for _, word in terms[:-1]) else []


def _scaled(word: str) -> tuple[int, str]:
    return (_SCALES[word[0]], word[1:].strip()) if word[:1] in _SCALES and word != "千米" else (1, word)


def _read_text(text: str, cell: str, unit: str, stated: str, decimal: str) -> float:
    if unit in ("min", "h") and (clock := re.fullmatch(r"(\d{1,4}):([0-5]\d)(?::([0-5]\d))?", text)):
        return _converted(int(clock[1]) * 3600 + int(clock[2]) * 60 + int(clock[3] or 0), "s", unit, cell)
    terms = _terms(text)
    # 10² folds to 102.
    if not terms or any(unicodedata.category(each) == "No" for each in re.sub("[mM]³", "", cell)):
        raise _not_a_number(cell)
    if len(terms) == 1 and terms[0][1] == "%" and not unit:
        return float(_value(terms[0][0], cell, decimal, fine=True) / 100)
    scales, words = zip(*(_scaled(word) for _, word in terms), strict=True)
    in_parts = unit in ("min", "h") and all(words) and len(set(words)) == len(words)
    falling = not any(words[:-1]) and list(scales) == sorted(set(scales), reverse=True)
    # 1萬2 is colloquial for 12,000, and also reads as 10,002.
    if not in_parts and (not falling or (len(terms) > 1 and scales[-1] == 1 and len(terms[-1][0]) < 3)):
        raise _not_a_number(cell)
    total = 0.0
    for (digits, _), scale, word in zip(terms, scales, words, strict=True):
        spelling = word or words[-1] or ("" if not unit and scales[0] > 1 else stated)
        fine = unit in _LARGE_UNITS and (factor(spelling or unit, unit) or 0) >= _LARGE_UNITS[unit]
        total += _converted(float(_value(digits, cell, decimal, fine or scale > 1) * scale), spelling, unit, cell)
    return total


def _own_mark(digits: str) -> str:
    """The decimal mark that these digits imply on their own, if any."""
    marks = re.findall("[.,]", digits)
    if not marks or _EITHER.fullmatch(digits):
        return ""
    if len(marks) > 1 and len(set(marks)) == 1:
        return {",": ".", ".": ","}[marks[0]] if _GROUPED.fullmatch(digits) else ""
    return str(marks[-1])


def _value(digits: str, cell: str, decimal: str, fine: bool) -> Decimal:
    """`decimal` is the mark in use, if known; "?" if either is likely."""
    mark = _own_mark(digits) or decimal
    if (either := _EITHER.fullmatch(digits)) and mark not in (".", ","):
        if decimal or fine != (either[1] == "."):
            message = tr("“{text}” could be {large} or {small}. Retype it as a number, or choose the decimal mark.")
            small = digits.replace(",", ".").rstrip("0").rstrip(".")
            raise CellError(message.format(text=cell, large=digits.replace(either[1], ""), small=small))
        mark = "."
    mantissa, _, exponent = digits.partition("e")
    whole, _, fraction = mantissa.partition(mark if mark == "," else ".")
    if not re.fullmatch(r"\d*", fraction) or not (re.fullmatch(r"\d*", whole) or _GROUPED.fullmatch(whole)):
        raise _not_a_number(cell)
    return Decimal(f"{''.join(filter(str.isdigit, whole)) or 0}.{fraction}e{exponent or 0}")


def _converted(number: float, spelling: str, unit: str, cell: Cell) -> float:
    if not spelling:
        return number
    ratio = factor(spelling, unit)
    if ratio is None:
        if unit and _measures(spelling):
            message = tr("“{text}” is not in {unit}. Enter it in {unit}.")
            raise CellError(message.format(text=cell_text(cell), unit=unit))
        raise _not_a_number(cell_text(cell))
    # 4300 m must be exactly the 4.3 km that would have been typed.
    return number if ratio == 1 else float(f"{number * ratio:.14g}")


def _not_a_number(text: str) -> CellError:
    return CellError(tr("“{value}” is not a number. Enter a number.").format(value=text[:60]))
