"""Recognising headers, totals and notes, in English and Chinese."""

import re
import unicodedata
from functools import cache, lru_cache

from floodplanner.domain.column import Column, Kind
from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.units import as_word, factor, folded, is_time, is_unit, split_unit, without_unit
from floodplanner.files.reading.grid import Cell, Row, cell_text

EXACT, SYNONYM, LIKE, MENTIONED = 40, 30, 20, 10
"""How well a header names a column."""

_SUFFIX = re.compile(r"(names?|名稱|名|別)$|(id|code|no|編號|代號|代碼)$")
_SUM = re.compile(
    r"(grand|sub)?totals?|sum|overall|all(depots|stockpiles|sites|warehouses|yards|events|locations)|summe|gesamt"
    r"|總和|總數|總量|加總|全部|總庫存|합계|소계|총계|.*(合計|總計|小計|共計|累計)(數量|數|量|欄)?"
)
_STATISTIC = re.compile(
    r"average|mean|avg|min(imum)?|max(imum)?|nearest|shortest|farthest|longest|.{0,4}平均(值|距離)?"
    r"|最[大小遠近短長](值|距離)?"
)
_NOTE = re.compile(
    r"[*※#`]|(notes?|remarks?|sources?|units?|updated|(prepared|checked|approved) by|exported|generated|printed|tel"
    r"|phone|contact|page)\b\s*(\d*\s*[:.]|$)"
    r"|(備註|附註|註意?|說明|資料來源|來源|單位|製表.{0,2}|填表.{0,2}|承辦.?|審核|主管|(更新|列印)日期|聯絡.{1,2}|電話)"
    r"\s*(\d*\s*[:.、]|$)|以下空白"
)
# Some words mark a header wherever they stand. Others do only at its end, since Long Bridge is a place.
_ASIDE = re.compile(
    r"\b(notes?|remarks?|comments?|total|subtotal|average|nearest|serial|costs?|price|latitude|longitude|rainfall"
    r"|capacity|updated|unnamed|workers|crew|staff|(tele)?phone|mobile|fax|contact|postcode|zip|sku|barcode|elevation"
    r"|casualties|deaths|fees?|fares?|lead time|warranty|population|households|twd ?[69]7|wgs ?84|ntd|twd|usd)\b|^#$|%"
    r"|備註|附註|備考|合計|總計|小計|總數|平均|最近|最短|金額|經費|費用|單價|總價|緯度|經度|座標|坐標|人力|人次|人數|工時|電話"
    r"|複價|占比|佔比|比[例率]|百分比|機具|風速|限[重高寬]|載重|戶數|人口|統一?編|手機|分機|傳真|郵遞區號|雨量|水位|樁號|規格|비고"
    r"|(\b(memo|description|sum|mean|min|max|no|nr|id|code|ref|index|seq|s n|rank|row|unit|uom|value|lat|lon|lng|long"
    r"|rain|level|depth|area|weight|volume|size|height|width|tel|ext|address|date|year|month|day|quarter|week|toll"
    r"|extension|built|part number|shelf|category|wind|speed|grade|class|priority|rating|share|rent)"
    r"|廠商(名稱)?|承包商|災情|概[述況要]|摘要|說明|最大|最小|編號|序號|項次|代[號碼]|[料單文案]號|單位|面積|[長寬高深]度|高程|重量|單重|體積|地址|容量|[佔占]地|日期|年[度份]"
    r"|月份|年月|[季期]別|費|[等分]級|順[序位]|年限|交貨?期|租金|成本|^序|번호)$"
)
_ROOM = re.compile(
    r"(場地|場區|基地|倉庫|倉儲|(備料|儲料|儲備|堆置|料|全)場|器材|物資|備料)?(總|最大|設計|可用|合計|總計|全部)?"
    r"(可?(堆置|堆放|存放|儲存|儲放|儲備))?"
    r"(總?容量(合計|總計|上限)?|面積|空間|庫容量?|坪數|[佔占]地(面積)?|可?容納(數?量|噸數|重量)?)"
    r"|(最大可?|可)(堆置|堆放|存放|儲存|儲放|儲備|庫存|儲|存)(數?量|塊數|噸數|重量)|(堆置|堆放|存放|儲存|儲放|容量)上限"
    r"|(total|max(imum)?)?(yard|depot|stockpile|warehouse|storage|floor|usable)?(capacity|area|space)"
    r"|max(imum)?(tonnes|tons|tonnage|storage)"
)
_KEPT = "堆置|堆放|存放|儲存|儲放|儲備|庫存|儲|存"
_FITS = (
    rf"(總|最大|設計|可用)?(可?({_KEPT}))?(容量(上限)?|可?容納(數?量|數)?)|(最大可?|最高|可)({_KEPT})(數?量|數)"
    rf"|(({_KEPT})量?|數量)?上限|\b(max(imum)?\W+)?(storage )?capacity\b|\bmax(imum)?( stock)?\b"
)
_PACKING = re.compile(r"\b(pack(age|ing)?|case|box|lot) ?size|包裝")
_CONTINUED = re.compile(r"(?i)\s*[(（]\s*(cont(\.|'?d\.?|inued)|[續续]上?頁?)\s*[)）]$")
_DITTO = re.compile(
    r"-? ?([\"'`,“”‘’′〃〝〞〟‵々↑↓⇧⇩^]{1,2}|//) ?-?|ditto\W*(marks?)?|do\.|-do-|idem|id\.|ibid\.?|same"
    r"|(same (\w+ )?)?as (above|before|prev(ious)?\.?)|see above|saa|dito|cont(\.|'?d\.?|inued)|[續续]"
    r"|d/o|same (event|flood|storm|typhoon|place|site)"
    r"|↑?[同仝承][上前]([述列欄筆項]|颱風|事件|地點)?|↑同|上同|[同仝如][上前右左]|[同仝]|상동"
)


@lru_cache(maxsize=4096)
def header_key(text: str) -> str:
    return re.sub(r"[\W_]+", "", as_word(text))


@lru_cache(maxsize=4096)
def tidied(name: str) -> str:
    """With letters, digits and spaces of the usual width. Chinese text keeps its own punctuation."""
    if name.isascii():
        return name
    is_chinese = re.search("[\u3400-\u9fff]", name)
    wide = "[\xa0０-９Ａ-Ｚａ-ｚ]" if is_chinese else "[\xa0\u3000！-～]"
    return re.sub(wide, lambda match: unicodedata.normalize("NFKC", match[0]), unicodedata.normalize("NFC", name))


@lru_cache(maxsize=4096)
def spaced_words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+|[#%]", as_word(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text))))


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
    pattern = r"[^\n()\[\]/\\]+" if rest.isascii() else r"[\u3400-\u9fff]+|[^\u3400-\u9fff\n()\[\]/\\]+"
    parts = [header_key(part) for part in re.findall(pattern, rest)]
    parts = [part for part in parts if part]
    if parts and parts[0] in spellings and (not column.unit or all(part in spellings for part in parts)):
        return LIKE, unit
    known = (word for word in (column.header.lower(), *column.synonyms) if len(word) > 1)
    words = f" {spaced_words(header)} "
    mentioned = any((f" {word} " if word.isascii() else word) in words for word in known)
    return (MENTIONED, unit) if mentioned and (column.kind in (Kind.NAME, Kind.DATE) or unit) else (0, unit)


def without_word(header: str, column: Column) -> str:
    """What is left of a header once a word for the column is taken from its start or its end."""
    word = "|".join(map(re.escape, sorted((column.header.lower(), *column.synonyms), key=len, reverse=True)))
    return re.sub(rf"^(max\w*\W+)?({word})(\W+(of|for)\b)?|({word})\W*$", "", folded(header), count=1)


def is_sum(cell: Cell | None) -> bool:
    """Whether the cell labels figures that should add up others."""
    if not isinstance(cell, str):
        return False
    label = re.sub(r"\(.*\)", "", folded(cell))
    in_words = re.search(r" (sub)?total\W*$|^(sub)?total( (units|used|stock|for|of|all)\b|\s*[:-])", label)
    return bool(_SUM.fullmatch(header_key(label)) or in_words)


def is_total(cell: Cell | None) -> bool:
    """A sum, an average, a least or a most."""
    return isinstance(cell, str) and _is_total(cell)


@lru_cache(maxsize=4096)
def _is_total(label: str) -> bool:
    return is_sum(label) or bool(_STATISTIC.fullmatch(header_key(re.sub(r"\(.*\)", "", folded(label)))))


def is_note(cell: Cell | None) -> bool:
    return isinstance(cell, str) and bool(_NOTE.match(as_word(cell)))


def is_numbered_note(row: Row) -> bool:
    """A small number, and then a sentence."""
    texts = [cell_text(cell) for cell in row.values()] if len(row) == 2 else ["", ""]
    is_numbered = re.fullmatch(r"\(?\d\d?[.、)]?", folded(texts[0]))
    return bool(is_numbered and re.search(r"(?:[a-z]{2,}[^a-z]+){2}[a-z]|[\u3400-\u9fff]{5}", folded(texts[1])))


def is_aside(header: str) -> bool:
    """Whether a column is one that people keep beside their figures: remarks, totals, serial numbers and the like."""
    if _PACKING.search(as_word(header)):
        return False  # It may say what the other figures count.
    words = spaced_words(re.sub(r"(?<=.)[(（][^%]*[)）]$", "", header))
    return is_total(header) or bool(_ASIDE.search(words)) or is_room(header) or bool(room_for(header))


def room_for(header: str) -> str:
    """The material that a header such as 消波塊容量(個) or "Capacity: Sand bags" gives the room for, or nothing."""
    text = unicodedata.normalize("NFKC", without_unit(header)[0]).strip()
    rest = re.sub(rf"(?i)^({_FITS})(\W+(of|for)\b)?|的?\(?({_FITS})\)?$", "", text, count=1).strip(" \n:-_/,")
    name = without_unit(re.sub(r"^\((.*)\)$", r"\1", rest))[0]
    is_material = header_key(name) and not _ASIDE.search(spaced_words(name)) and not _ROOM.fullmatch(header_key(text))
    return name if rest != text and is_material and not factor(name, "t") and not is_unit(name) else ""


def is_room(header: str) -> bool:
    """Whether it says how large a yard is, in tonnes or square metres or the like, and names no material."""
    bare = re.sub(r"[(\[].*[)\]]$|(in )?\b(m2|sqm)$|平方公尺$", "", as_word(header))
    return any(_ROOM.fullmatch(header_key(text)) for text in (bare, split_unit(header)[0]))


def is_room_in_pieces(header: str) -> bool:
    """As 可堆置容量(塊). With a single material, that is its capacity."""
    return is_room(header) and bool(re.search(r"[塊包袋個顆]|\b(units|pcs|pieces|blocks|bags)\b", as_word(header)))


def is_about_money(text: str) -> bool:
    return bool(re.search(r"\b(values?|costs?|prices?|ntd|twd|usd)\b|金額|經費|價|元", as_word(text)))


def without_continued(name: str) -> str:
    """After a page break, "Gaemi (cont.)" is still Gaemi."""
    return _CONTINUED.sub("", name) or name


def is_ditto(cell: Cell | None) -> bool:
    return isinstance(cell, str) and _is_ditto(cell)


@lru_cache(maxsize=4096)
def _is_ditto(text: str) -> bool:
    return bool(_DITTO.fullmatch(folded(text).strip("()")))
