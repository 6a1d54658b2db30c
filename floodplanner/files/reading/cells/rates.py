"""What a price is for. A project's costs are for one unit, so one by the trip, hour or tonne must not pass for them."""

import re

from floodplanner.domain.column import Column
from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.units import as_word

_TRIP = r"趟|車次|^(?!.*出[車勤]).*[每/單] ?次|\b(trips?|journeys?)\b|(\bper |/ ?)(truck)?(load|run|delivery)\b"
_HOUR = r"小時|[每/] ?時|時[薪租]|\b(h|hrs?|hours?|hourly)\b"
_TONNE = r"(?<!\d)(?<!\d公)噸|\b(t|tkm|tons?|tonnes?)\b"
_KM = r"公里|\b(t?km|kilomet(re|er)s?|miles?)\b"
_SEVERAL = r"([/每]|\bper) ?\d[\d,.]* ?(公[噸斤里]|噸|(t|kg|km|tons?|tonnes?)\b)"
_UNFITTING = {
    "cost_per_km": rf"{_TRIP}|{_HOUR}|{_TONNE}|{_SEVERAL}|[次時日天月]|公斤|立方|\b(day|daily|month|mile|kg|m3)\b",
    "cost_per_truck": rf"{_TRIP}|{_HOUR}|{_TONNE}|[時月]|公里|\b(month|km|mile)\b",
    "handling_cost": rf"{_TRIP}|{_HOUR}|{_TONNE}|{_SEVERAL}|{_KM}",
    "purchase_cost": rf"{_TRIP}|{_HOUR}|{_TONNE}|{_SEVERAL}|{_KM}",
}
_ONE_TONNE = r"延?公?噸|\b(t|(metric )?ton(ne)?)\b"
_ONE_KM = r"公里|\b(km|kilomet(re|er))\b"
_FILLERS = r"新[台臺]幣|[千仟萬]?元|[含未]稅|^\d{3,4}年度?|[每的]|\b(per|a|in|ntd?|twd|usd)\b|[\W_・‧]"
_COST = "(費用?|費率|成本|單價|costs?|rates?|fees?|charges?|price)"
_COST_NAMES = {
    "cost_per_km": rf"(運|運輸|運送|運費|transport|haulage|freight)?{_COST}?|運價",
    "handling_cost": rf"(裝卸|吊運|吊裝|吊掛|吊放|搬運|handling){_COST}",
    "purchase_cost": "(採購|購置|購買|合約|契約|材料)?(單價|價格)|售價|報價|(採購|購置|購買)成本"
    "|(unit|purchase)?price|purchasecost",
}


def cost_by_the_tonne(header: str) -> str:
    """The material's field that this header prices by the tonne or the tonne-km.

    Blank unless every word of it is understood: "per 10 tonnes" and "per tonne, within 5 km" are other prices.
    """
    rest, tonnes = re.subn(_ONE_TONNE, " ", re.sub(r"\btkm\b", "t km", _set_apart(header)))
    rest, kms = re.subn(_ONE_KM, " ", rest)
    if tonnes != 1 or kms > 1:
        return ""
    name = re.sub(_FILLERS, "", rest)
    fields = ("cost_per_km",) if kms else ("handling_cost", "purchase_cost")
    is_price = name or re.search(r"[每元/$]|\bper\b", rest)  # Tonne-km alone is the work done.
    return next((field for field in fields if is_price and re.fullmatch(_COST_NAMES[field], name)), "")


def speaks_of_tonnes(text: str) -> bool:
    """Whether a title or a remark says that some price is by the tonne, without giving one of its own."""
    words = _set_apart(text)
    is_per_tonne = re.search(
        r"(元 ?/|(ntd|twd|usd|\$) ?/|每|\bper) ?(延?公?噸|(t|tkm|ton|tonne)\b)|噸\W?公里|[以按]公?噸計價", words
    )
    return bool(is_per_tonne) and not re.search(r"\d ?元|\$ ?\d|\d ?(ntd|twd|usd)|(ntd|twd|usd) ?\d", words)


def _set_apart(text: str) -> str:
    """With spaces between Chinese and Latin letters, which would count as one word."""
    return " ".join(re.sub(r"[a-z][a-z\d]*", r" \g<0> ", as_word(text)).split())


def is_other_rate(header: str, wanted: Column) -> bool:
    return bool(re.search(_UNFITTING.get(wanted.field, "(?!)"), _set_apart(header)))


def rate_advice(header: str) -> str:
    """What to enter in place of this price. Blank if it is of none of the three kinds."""
    words = _set_apart(header)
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
