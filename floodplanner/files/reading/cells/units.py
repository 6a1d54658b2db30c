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
    "t": {
        1: "t mt ton tons tonne tonnes metricton metrictons tonnage 噸 噸數 公噸 トン 톤",
        1e-3: "kg kgs 公斤 千克",
        1e-6: "g 公克",
        0.00045359237: "lb lbs",
    },
    "m3": {1: "m3 m^3 cbm cubicmetres cubicmeters 立方公尺 立方米 立方 方", 1e-3: "l litre litres liter liters 公升"},
    "%": {1: "%"},
    "°": {1: "° deg degrees 度"},
    "": {
        1: "unit units pc pcs piece pieces ea each qty bag bags block blocks 個 塊 包 袋 只 件 組 座 顆 條 片 張 支 "
        "輛 台 部 捲 卷 枚 套 sack sacks roll rolls set sets 單位 數量 元 ntd twd usd nt$ $",
        1e3: "000 000s '000 '000s",
        0.01: "%",
    },
}
_FACTORS = {
    unit: {word: factor for factor, words in spellings.items() for word in words.split()}
    for unit, spellings in _SPELLINGS.items()
}
_FACTORS["h"] = {word: factor / 60 for word, factor in _FACTORS["min"].items()}
_ALL = {word for factors in _FACTORS.values() for word in factors}
_SCALES = {
    word: scale
    for scale, words in {
        10: "tens 十",
        12: "dozens dozen doz 打",
        1e2: "hundreds hundred 百 佰",
        1e3: "thousands thousand tausend 千 仟 천",
        1e4: "萬 만",
        1e6: "millions million",
    }.items()
    for word in words.split()
}
_SCALED = re.compile(
    rf"(?:(?P<times>[x×*])?(?P<digits>0\.0*1|\d{{1,3}}(?:[,.]?000)*)(?:'?s(?=of|$))?|(?P<word>{'|'.join(_SCALES)}))"
    r"(?:of)?(?P<rest>\D*)"
)
_POWER = re.compile(r"10(?:\^([1-6])|([²³⁴⁶]))")
_PACKS = re.compile(
    r"pallets?|box(es)?|cartons?|crates?|bundles?|packs?|bales?|lots?|(truck|lorry)?loads?|棧板|[板箱捆綑批]|車次?"
)
_BRACKETED = re.compile(r"[(\[【]\s*(?:in\s+|units?\s*:\s*|單位\s*:?\s*)?([^()\[\]【】]+?)\s*[)\]】]")
_SIZE_OF_ONE = re.compile(
    r"(?<=\()(t|kg|m3|公?噸|公斤|立方公尺) ?/ ?([個塊包袋只件組座顆輛台車]|units?|pcs?|piece|each|bag|truck)(?=\))"
)
_TRAILING = re.compile(
    r"(?:[\s_,/:-]+(?:in\s+)?|(?<=[^\x00-\x7f])(?=[a-z]|公里|公尺|分鐘|小時))([x×] ?[\d,]+|[^\s_,:-]+)$"
)
_DECLARING = re.compile(
    r"(?P<firmly>\bunits?\b\s*(?:of\b|[:=])?|單位\s*[:=為是]?|단위\s*:?)|\bin\b|以|(?=(?:×|\bx) ?1[0,.]*0(?!\d))"
)
_EACH_STANDS_FOR = re.compile(r"(?:\bper|\bmultiples of|\beach \w+ (?:is|=|means)|\b1 ?=|每) ?(1[0,]*00)(?![\d,])")
_PHRASE = re.compile(r"\s*((?:[^\W_]|[ ×*'^]|(?<=\d)[,.](?=\d)){1,40})")
_AFTER_COMMA = re.compile(r"(?:distances?|times?|距離|里程|時間)\s*[,/-]\s*([a-z]+)\.?$")
_PLAIN = re.compile(
    r"\b(km|kilomet(?:re|er)s|met(?:re|er)s|miles|minutes|hours|thousands|hundreds|millions)\b"
    r"|百?公尺|公里|英里|分鐘|小時|[千仟萬百][包袋個塊只件]"
)
# The Simplified Chinese and Japanese forms of the characters in the words that we know.
_TRADITIONAL = str.maketrans(
    "仓库数点风灾块吨单个备注储场抢险离时间终总计称项钟现盘资发结领购费价额编号经纬标车运输载体积种类说录历电话员复损调拨"
    "废应实务单単総歴残",
    "倉庫數點風災塊噸單個備註儲場搶險離時間終總計稱項鐘現盤資發結領購費價額編號經緯標車運輸載體積種類說錄歷電話員複損調撥"
    "廢應實務單單總歷殘",
)


def folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().strip()


def as_word(text: str) -> str:
    """Folded, and in Traditional characters, for looking up among the words that we know."""
    if "10" in text:  # Folding would turn 10³ into 103.
        text = _POWER.sub(lambda power: str(10 ** int(folded(power[1] or power[2]))), text)
    return folded(text) if text.isascii() else folded(text).translate(_TRADITIONAL).replace("台風", "颱風")


@lru_cache(maxsize=4096)
def factor(spelling: str, unit: str) -> float | None:
    """How many of `unit` make one of `spelling`, as in km, 千包 or 1,000 bags; `None` if it measures something else."""
    word, factors = as_word(spelling).replace(" ", "").rstrip(".").replace("万", "萬"), _FACTORS[unit]
    if not unit and (priced := re.fullmatch("元?/(.+)", word)) and factors.get(priced[1]) == 1:
        return 1  # A price for one piece.
    if word in factors or unit not in ("", "km") or not (scaled := _SCALED.fullmatch(word)):
        return factors.get(word)
    digits = scaled["digits"] or ""
    scale = _SCALES.get(scaled["word"]) or float(digits if digits.startswith("0.") else re.sub("[,.]", "", digits))
    if not scaled["rest"]:
        return scale if not unit and (scaled["times"] or not digits or re.fullmatch("1,?000s?|100s", word)) else None
    rest = re.sub("^(sandbags|items|[沙砂][包袋])$", "units", scaled["rest"])
    return scale * factors[rest] if rest in factors and rest != "%" else None


def is_time(spelling: str) -> bool:
    """On its own, m is metres."""
    return bool(factor(spelling, "min")) and not factor(spelling, "km")


def is_same_unit(one: str, other: str) -> bool:
    """As m³ and 立方公尺 are."""
    sizes = ((factor(one, measure), factor(other, measure)) for measure in ("t", "m3"))
    return as_word(one) == as_word(other) or any(first and first == second for first, second in sizes)


def is_bulk(spelling: str) -> bool:
    """Whether a quantity in this unit is a weight, a volume or a number of packs, and so no number of pieces."""
    return bool(factor(spelling, "t") or factor(spelling, "m3") or _PACKS.fullmatch(as_word(spelling)))


@lru_cache(maxsize=4096)
def is_other_than_pieces(text: str) -> bool:
    """For a column of units, which may hold a length or a phrase: 50包/棧板, US tons. A 25 kg bag is a piece."""
    word = as_word(text)
    is_piece = re.search(r"\b(bag|sack|block|piece|pc|roll)s?\b|[包袋塊個捲]", word)
    is_measure = factor(word, "km") or re.search(r"\bton|kg|cubic|m[23]|噸|公斤|[立平]方", word)
    return is_bulk(word) or bool(re.search(r"pallet|棧板|carton|[箱捆車]|^k$", word) or (is_measure and not is_piece))


def is_unit(text: str) -> bool:
    """For a whole cell, where "100 bags" is a figure."""
    word = as_word(text).strip("()[] ")
    return word in _ALL or (not word[:1].isdigit() and _names_unit(word))


def _names_unit(word: str) -> bool:
    """In "Tarp (4 m)" and "Rope (20 pcs)" the brackets hold a size. A scale is a power of ten."""
    if word[:1].isdigit() and not re.match(r"(1[0,.]*00|0\.0*1)(?!\d)", word) and word not in _ALL:
        return False
    return word in _ALL or bool(factor(word, "") or factor(word, "km") or _PACKS.fullmatch(word))


@lru_cache(maxsize=4096)
def split_unit(header: str) -> tuple[str, str]:
    """Takes "Distance (km)" or "drivingTime_hrs" apart into the rest, folded, and the unit."""
    text = as_word(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header))
    text = _SIZE_OF_ONE.sub(r"\1", text.replace("cubic met", "cubicmet"))
    if is_unit(text):
        return "", text.strip("()[] ")
    for match in (*_BRACKETED.finditer(text), _TRAILING.search(text)):
        if match and _names_unit(unit := match[1].replace(" ", "")):
            return (text[: match.start()] + text[match.end() :]).strip(), unit
    return text, ""


def stated_units(text: str) -> list[str]:
    """The units that a title or a note states. A unit that follows a figure, as in "over 50 km", states nothing."""
    text = as_word(text)
    enclosed = [word for pattern in (_BRACKETED, _AFTER_COMMA) for word in pattern.findall(text) if _names_unit(word)]
    plain = (match for match in _PLAIN.finditer(text) if not re.search(r"(\d|per|每)\s*$", text[: match.start()]))
    unenclosed = [match[0] for match in plain if not text[match.end() :].startswith(("/", " per"))]
    return [*declared_units(text), *enclosed] or unenclosed


def declared_units(text: str) -> list[str]:
    """Those that are stated in so many words: "Unit: 1,000 bags", "in metres", "以千包計"."""
    text = as_word(text)
    units = [f"x{digits}" for digits in _EACH_STANDS_FOR.findall(text)]
    for word in _DECLARING.finditer(text):
        phrase = match[1].strip() if (match := _PHRASE.match(text, word.end())) else ""
        # An office is a 單位 too, and its name may begin like a unit.
        is_whole = bool(word["firmly"]) and bool(re.search("[局署處課科隊站所股室府廠]", phrase.partition(" ")[0]))
        ends = [end for end in range(len(phrase), 0, -1) if _ends_word(phrase, end, is_whole)]
        starts = (phrase[:end].strip() for end in ends)
        if word["firmly"] and re.fullmatch(r"1[0,.]*0", phrase):
            units.append(f"x{phrase}")
        elif unit := next((each for each in starts if _names_unit(each) or (word["firmly"] and factor(each, ""))), ""):
            units.append(unit)
    return units


def _ends_word(phrase: str, end: int, is_whole: bool) -> bool:
    following = phrase[end : end + 1]
    return following in ("", " ") or not (is_whole or following.isascii())


def without_unit(header: str) -> tuple[str, str]:
    """Takes "Sand bags (個)" or "E1 (km)" apart into the name, as it is typed, and the unit."""
    match = re.fullmatch(r"(.+?)\s*[(（\[](?:(?i:units?|單位)\s*[:：]\s*|in )?([^()（）]+)[)）\]]", header, re.DOTALL)
    return (match[1], as_word(match[2])) if match and _names_unit(as_word(match[2])) else (header, "")
