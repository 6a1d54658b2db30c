"""Recognising headers, totals and notes, in English and Chinese."""

import re
import unicodedata
from functools import cache, lru_cache

from floodplanner.domain.column import Column, Kind
from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.units import factor, folded, is_time, split_unit
from floodplanner.files.reading.grid import Cell

EXACT, SYNONYM, LIKE, MENTIONED = 40, 30, 20, 10
"""How well a header names a column."""

_SUFFIX = re.compile(r"(names?|名稱|名|別)$|(id|code|no|編號|代號|代碼)$")
_TOTAL = re.compile(
    r"(grand|sub)?totals?|sum|average|mean|avg|min(imum)?|max(imum)?|nearest|shortest|farthest|longest"
    r"|平均(值|距離)?|最[大小遠近短長](值|距離)?|總和|總數|總量|.*(合計|總計|小計|共計|累計|合计|总计)(數量|數|量|欄)?"
)
_NOTE = re.compile(
    r"[*※#`]|(notes?|remarks?|sources?|units?|updated|prepared by|checked by|exported|generated)\b\s*(\d*\s*[:.]|$)"
    r"|(備註|附註|註|注意?|說明|資料來源|來源|單位|製表.{0,2}|填表.{0,2}|承辦.?|審核|主管|更新日期)\s*(\d*\s*[:.、]|$)|以下空白"
)
# Some words mark a header wherever they stand. Others do only at its end, since Long Bridge is a place.
_ASIDE = re.compile(
    r"\b(notes?|remarks?|comments?|total|subtotal|average|nearest|serial|cost|price|latitude|longitude|rainfall"
    r"|capacity|updated|unnamed|workers|crew|staff)\b|^#$|%|備註|附註|合計|總計|小計|總數|平均|最近|最短|金額|經費|費用|單價|緯度|經度|座標|坐標"
    r"|人力|人次|工時"
    r"|(\b(memo|description|sum|mean|min|max|no|id|index|seq|row|unit|uom|value|lat|lon|long|rain|level|depth|area"
    r"|phone|tel|address|date|year|month|day)"
    r"|說明|最大|最小|編號|序號|項次|單位|雨量|水位|面積|長度|電話|地址|容量|日期|年度)$"
)


@lru_cache(maxsize=4096)
def header_key(text: str) -> str:
    return re.sub(r"[\W_]+", "", folded(text))


def tidied(name: str) -> str:
    """With letters, digits and spaces of the usual width. Chinese text keeps its own punctuation."""
    is_chinese = re.search("[\u3400-\u9fff]", name)
    wide = "[\xa0０-９Ａ-Ｚａ-ｚ]" if is_chinese else "[\xa0\u3000！-～]"
    return re.sub(wide, lambda match: unicodedata.normalize("NFKC", match[0]), unicodedata.normalize("NFC", name))


def _words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+|[#%]", folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text))))


@cache
def _spellings(column: Column, translated: str) -> dict[str, int]:
    """An earlier synonym is a better one."""
    headers = (column.header, translated)
    bare = [header.partition(" (")[0] for header in headers]
    ranks = {header_key(word): SYNONYM + 5 - min(n, 5) for n, word in reversed(list(enumerate(column.synonyms)))}
    return ranks | {header_key(word): SYNONYM + 6 for word in bare} | {header_key(word): EXACT for word in headers}


def header_rank(header: str, column: Column) -> tuple[int, str]:
    """How well the header names the column (0: not at all), and the unit that it gives."""
    return _rank(header, column, tr(column.header))


@lru_cache(maxsize=8192)
def _rank(header: str, column: Column, translated: str) -> tuple[int, str]:
    spellings = _spellings(column, translated)
    rest, unit = split_unit(header)
    if header_key(header) in spellings:
        return spellings[header_key(header)], unit if column.unit else ""
    key = header_key(rest)
    if rank := spellings.get(key) or spellings.get(key.removesuffix("s")):
        return min(rank, SYNONYM), unit
    if not rest and column.unit and factor(unit, column.unit) and (column.unit != "min" or is_time(unit)):
        return LIKE, unit
    if column.kind is Kind.NAME and (suffix := _SUFFIX.search(key)) and key[: suffix.start()] in spellings:
        return LIKE + (5 if suffix[1] else 0), unit
    # Two languages, a remark in brackets, or the corner of a matrix, whose first part names the rows.
    parts = [header_key(part) for part in re.findall(r"[\u3400-\u9fff]+|[^\u3400-\u9fff\n()\[\]/\\]+", rest)]
    parts = [part for part in parts if part]
    if parts and parts[0] in spellings and (not column.unit or all(part in spellings for part in parts)):
        return LIKE, unit
    known = (word for word in (column.header.lower(), *column.synonyms) if len(word) > 1)
    mentioned = any(f" {word} " in f" {_words(header)} " if word.isascii() else word in header for word in known)
    return (MENTIONED, unit) if mentioned and (column.kind in (Kind.NAME, Kind.DATE) or unit) else (0, unit)


def without_word(header: str, column: Column) -> str:
    """What is left of a header once a word for the column is taken from its start or its end."""
    word = "|".join(map(re.escape, sorted((column.header.lower(), *column.synonyms), key=len, reverse=True)))
    return re.sub(rf"^(max\w*\W+)?({word})(\W+(of|for)\b)?|({word})\W*$", "", folded(header), count=1)


def is_total(cell: Cell | None) -> bool:
    if not isinstance(cell, str):
        return False
    label = re.sub(r"\(.*\)", "", folded(cell))
    return bool(
        _TOTAL.fullmatch(header_key(label)) or re.search(r" (sub)?total\W*$|^total (units|used|for|of)\b", label)
    )


def is_note(cell: Cell | None) -> bool:
    return isinstance(cell, str) and bool(_NOTE.match(folded(cell)))


def is_aside(header: str) -> bool:
    """Whether a column is one that people keep beside their figures: remarks, totals, serial numbers and the like."""
    return is_total(header) or bool(_ASIDE.search(_words(re.sub(r"(?<=.)[(（][^%]*[)）]$", "", header))))


def is_ditto(cell: Cell | None) -> bool:
    return cell in ('"', "〃", "″", "”", "同上", "ditto")
