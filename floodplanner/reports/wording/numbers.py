"""Numbers, quantities and lists of names, as people read them."""

import math
from collections.abc import Callable, Iterable, Mapping
from typing import TypeVar

from floodplanner.domain.comparison import Range
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project

SMALL_SUM = 100
_MOST_MATERIALS = 5
_Units = TypeVar("_Units", int, float)


def count(value: float) -> str:
    return f"{round(value):,}"


def decimal(value: float) -> str:
    """With up to three decimals and none that are zero; a small value keeps three significant digits."""
    places = 2 - math.floor(math.log10(abs(value))) if 1e-9 < abs(value) < 0.1 else 3
    return f"{round(value, places) + 0:,.{places}f}".rstrip("0").rstrip(".")


def amount(value: float) -> str:
    """Money, to the whole unit. Only a sum below `SMALL_SUM` keeps its cents."""
    # A half rounds up, as it does in Excel, which shows the same figures.
    value += math.copysign(1e-7, value)
    return f"{round(value, 2) + 0:,.2f}".removesuffix(".00") if abs(value) < SMALL_SUM else count(value)


def money(value: float, currency: str = "", *, up: bool = False) -> str:
    """Money in a sentence: `NTD 318,698`. A word such as `euros` or `元` follows the number.

    A sum that has to be enough is rounded `up`.
    """
    number = amount(math.ceil(value - 1e-6) if up else value)
    return f"{number} {currency}" if currency.islower() or currency.endswith("元") else f"{currency} {number}".strip()


def chance(share: float) -> str:
    """A share of floods, to the whole per cent. One that is nearly none or all keeps a decimal.

    So does one that lies halfway, or it and its complement would add up to 101%.
    """
    halfway = abs(share * 100 % 1 - 0.5) < 1e-6
    rounded = round(share, 2 if 0.01 <= share <= 0.99 and not halfway else 3)
    return percent(rounded if 0 < rounded < 1 else min(1.0, max(0.0, share)))


def percent(share: float) -> str:
    """A share that is not quite none or all is never rounded to 0% or 100%."""
    if 1e-9 < share < 0.00005:
        return "<0.01%"
    if 0.99995 <= share < 1 - 1e-9:
        return ">99.99%"
    return f"{decimal(round(share * 100, 2))}%"


def clock(minutes: float) -> str:
    """Time since the start as `h:mm`, with seconds only where a time step has them."""
    whole_minutes, seconds = divmod(round(minutes * 60), 60)
    text = f"{whole_minutes // 60}:{whole_minutes % 60:02}"
    return f"{text}:{seconds:02}" if seconds else text


def duration(minutes: float) -> str:
    hours, rest = divmod(round(minutes, 3), 60)
    if hours and rest:
        return tr("{hours} h {minutes} min").format(hours=count(hours), minutes=decimal(rest))
    return tr("{hours} h").format(hours=count(hours)) if hours else tr("{minutes} min").format(minutes=decimal(rest))


def span(figure: Range, show: Callable[[float], str] = amount) -> str:
    """The figure itself or, while a gap is open, the two values that it lies between."""
    low, high = show(figure.low), show(figure.high)
    # A cent is exact for money, but the same tolerance is a whole percentage point for a share.
    if low == high or (figure.exact and show is not percent):
        return show(figure.value)
    return tr("{low} to {high}").format(low=low, high=high)


def units(number: float) -> str:
    return tr("1 unit") if number == 1 else tr("{count} units").format(count=count(number))


def trucks(number: float, by_type: Mapping[str, int] | None = None) -> str:
    """`3 trucks` or, where there is a choice of types, `3 trucks (2 × Flatbed, 1 × Van)`."""
    total = tr("1 truck") if number == 1 else tr("{count} trucks").format(count=count(number))
    return tr("{trucks} ({types})").format(trucks=total, types=load(by_type)) if by_type and len(by_type) > 1 else total


def trips(number: int) -> str:
    return tr("1 trip") if number == 1 else tr("{count} trips").format(count=count(number))


def floods(number: int) -> str:
    return tr("1 flood") if number == 1 else tr("{count} floods").format(count=count(number))


def past_events(number: int) -> str:
    return tr("1 past event") if number == 1 else tr("{count} past events").format(count=count(number))


def sentences(texts: Iterable[str]) -> str:
    """A paragraph. A Chinese full stop takes no space after it."""
    return "".join(text if text.endswith("。") else f"{text} " for text in texts if text).rstrip()


def names(items: Iterable[str], most: int = 4) -> str:
    """`A, B and C`, or `A, B, C and 9 more`. A name that repeats stands once."""
    listed = list(dict.fromkeys(items))
    if len(listed) <= 1:
        return "".join(listed)
    if len(listed) > most:
        rest = count(len(listed) - most + 1)
        return tr("{names} and {count} more").format(names=_commas(listed[: most - 1]), count=rest)
    return tr("{names} and {last}").format(names=_commas(listed[:-1]), last=listed[-1])


def quoted_names(items: Iterable[str]) -> str:
    """For names that may hold commas of their own."""
    return names(tr("“{name}”").format(name=name) for name in items)


def times(number: str, material: str) -> str:
    """In Chinese the number goes last, or it would run into a name such as 2噸防汛塊."""
    return tr("{count} × {material}").format(count=number, material=material)


def in_order(project: Project, units_by_name: Mapping[str, _Units]) -> dict[str, _Units]:
    """In the project's order of materials, so that one total can be read against another."""
    return {each.name: units_by_name[each.name] for each in project.materials if each.name in units_by_name}


def load(units_by_name: Mapping[str, int]) -> str:
    """`2 × Block, 5 × Sand bags`"""
    return _commas([times(count(number), name) for name, number in units_by_name.items() if number])


def brief_load(units_by_name: Mapping[str, int]) -> str:
    """As `load`, for a sentence that a table backs up: of many materials it gives the first few."""
    listed = [times(count(number), name) for name, number in units_by_name.items() if number]
    return _commas(listed) if len(listed) <= _MOST_MATERIALS else names(listed, _MOST_MATERIALS)


def mean_load(units_by_name: Mapping[str, float]) -> str:
    """As `load`, for expected units: `20 × Block, 0.4 × Sand bags`."""
    shown = {name: count(n) if n >= 10 else decimal(float(f"{n:.2g}")) for name, n in units_by_name.items() if n > 1e-9}
    return _commas([times(number, name) for name, number in shown.items()])


def _commas(items: list[str]) -> str:
    text = "".join(items[:1])
    for item in items[1:]:
        text = tr("{names}, {next}").format(names=text, next=item)
    return text
