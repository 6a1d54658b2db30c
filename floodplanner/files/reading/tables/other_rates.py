"""Prices by the trip, the hour or the tonne, which a project does not have and which must not pass for its costs."""

import re

from floodplanner.domain.column import Column
from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.units import as_word

_TRIP = r"趟|車次|^(?!.*出[車勤]).*[每/單] ?次|\b(trips?|journeys?)\b|(\bper |/ ?)(truck)?(load|run|delivery)\b"
_HOUR = r"小時|[每/] ?時|時[薪租]|\b(h|hrs?|hours?|hourly)\b"
_TONNE = r"(?<!\d)(?<!\d公)噸|\b(t|tons?|tonnes?)\b"
_UNFITTING = {
    "cost_per_km": rf"{_TRIP}|{_HOUR}|{_TONNE}|[次時日天月]|\b(day|daily|month|mile)\b",
    "cost_per_truck": rf"{_TRIP}|{_HOUR}|{_TONNE}|[時月]|公里|\b(month|km|mile)\b",
    "handling_cost": rf"{_TRIP}|{_HOUR}",
    "purchase_cost": rf"{_TRIP}|{_HOUR}",
}


def is_other_rate(header: str, wanted: Column) -> bool:
    return bool(re.search(_UNFITTING.get(wanted.field, "(?!)"), as_word(header)))


def rate_advice(header: str) -> str:
    """What to enter in place of this price. Blank if it is of none of the three kinds."""
    words = as_word(header)
    if re.search(_TRIP, words):
        text = tr(
            "“{header}” is a price per trip, and the program has none. Leave it out, and enter a Cost per km in "
            "Trucks: the price divided by the km of a typical round trip."
        )
    elif re.search(_HOUR, words):
        text = tr(
            "“{header}” is a price per hour, and the program has none. Leave it out, and enter a Cost per km in "
            "Trucks: the price divided by the km driven in a typical hour of work."
        )
    elif re.search(_TONNE, words):
        text = tr(
            "“{header}” is a price per tonne. Leave it out, and enter it in Materials, times the tonnes of one unit: "
            "as the cost per km if it is for each km, or else as the handling cost."
        )
    else:
        text = ""
    return text.format(header=header)
