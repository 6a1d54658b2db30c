"""Units of measure, as headers, titles and cells spell them. A project's own unit has the factor 1."""

import re
import unicodedata
from functools import lru_cache

_SPELLINGS: dict[str, dict[float, str]] = {
    "km": {
        1: "km kms kilometre kilometres kilometer kilometers 公里 千米",
        1e-3: "m metre metres meter meters 公尺 米",
        1.609344: "mi mile miles 英里 英哩 哩",
        0.0003048: "ft feet 英尺",
        0.0009144: "yd yards",
        1.852: "nmi 海里 浬",
    },
    "min": {
        1: "min mins minute minutes m 分 分鐘 分钟",
        60: "h hr hrs hour hours 時 小時 小时",
        1 / 60: "s sec secs second seconds 秒",
        1440: "d day days 天",
    },
    "km/h": {1: "km/h km/hr kmh kph 公里/小時 公里/時", 1.609344: "mph", 3.6: "m/s"},
    "t": {1: "t ton tons tonne tonnes 噸 公噸", 1e-3: "kg kgs 公斤", 1e-6: "g 公克", 0.00045359237: "lb lbs"},
    "m3": {1: "m3 m^3 cbm 立方公尺 立方米", 1e-3: "l litre litres liter liters 公升"},
    "%": {1: "%"},
    "°": {1: "° deg degrees 度"},
    "": {
        1: "unit units pc pcs piece pieces ea each qty bag bags block blocks 個 塊 包 袋 只 件 組 座 顆 條 箱 片 張 支 "
        "輛 台 部 單位 數量 元 ntd twd usd nt$ $",
        1e3: "thousand thousands 000 000s '000 '000s 千 千個 千塊 千包 千袋 千元 仟元",
        1e4: "萬 萬個 萬塊 萬包 萬袋 萬元",
        0.01: "%",
    },
}
_FACTORS = {
    unit: {word: factor for factor, words in spellings.items() for word in words.split()}
    for unit, spellings in _SPELLINGS.items()
}
_FACTORS["h"] = {word: factor / 60 for word, factor in _FACTORS["min"].items()}
_ALL = {word for factors in _FACTORS.values() for word in factors}
_BRACKETED = re.compile(r"[(\[【]\s*(?:in\s+|units?\s*:\s*|單位\s*:?\s*)?([^()\[\]【】]+?)\s*[)\]】]")
_TRAILING = re.compile(r"(?:[\s_,/:-]+(?:in\s+)?|(?<=[^\x00-\x7f])(?=[a-z]|公里|公尺|分鐘|小時))([^\s_,:-]+)$")
_DECLARED = re.compile(
    r"(?:\bunits?\b\s*[:=]?|單位\s*[:=為]?|\bin\b|以)\s*([a-z]+|公里|公尺|英里|分鐘|小時|[^\W\da-z]{1,3})"
)
_AFTER_COMMA = re.compile(r"(?:distances?|times?|距離|里程|時間)\s*[,/-]\s*([a-z]+)\.?$")
_PLAIN = re.compile(r"\b(km|kilomet(?:re|er)s|met(?:re|er)s|miles|minutes|hours)\b|(公里|公尺|英里|分鐘|小時)")


def folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().strip()


def factor(spelling: str, unit: str) -> float | None:
    """How many of `unit` make one of `spelling`; `None` if it measures something else."""
    return _FACTORS[unit].get(folded(spelling).replace(" ", "").rstrip("."))


def is_time(spelling: str) -> bool:
    """On its own, m is metres."""
    return bool(factor(spelling, "min")) and not factor(spelling, "km")


def is_unit(text: str) -> bool:
    return folded(text).strip("()[] ") in _ALL


@lru_cache(maxsize=4096)
def split_unit(header: str) -> tuple[str, str]:
    """Takes "Distance (km)" or "drivingTime_hrs" apart into the rest, folded, and the unit."""
    text = folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header))
    if is_unit(text):
        return "", text.strip("()[] ")
    for match in (*_BRACKETED.finditer(text), _TRAILING.search(text)):
        if match and (unit := match[1].replace(" ", "")) in _ALL:
            return (text[: match.start()] + text[match.end() :]).strip(), unit
    return text, ""


def stated_units(text: str) -> list[str]:
    """The units that a title or a note states. A unit that follows a figure, as in "over 50 km", states nothing."""
    text = folded(text)
    declared = [
        word for pattern in (_DECLARED, _BRACKETED, _AFTER_COMMA) for word in pattern.findall(text) if word in _ALL
    ]
    plain = (match for match in _PLAIN.finditer(text) if not re.search(r"(\d|per|每)\s*$", text[: match.start()]))
    return declared or [match[0] for match in plain if not text[match.end() :].startswith(("/", " per"))]


def without_unit(header: str) -> tuple[str, str]:
    """Takes "Sand bags (個)" or "E1 (km)" apart into the name, as it is typed, and the unit."""
    match = re.fullmatch(r"(.+?)\s*[(（\[](?:(?i:units?|單位)\s*[:：]\s*)?([^()（）]+)[)）\]]", header, re.DOTALL)
    return (match[1], folded(match[2])) if match and is_unit(match[2]) else (header, "")
