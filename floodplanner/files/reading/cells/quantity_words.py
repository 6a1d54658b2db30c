"""What the header of a column of quantities says that they count. A stock report has several such columns."""

import enum
import re

from floodplanner.files.reading.cells.material_words import materials_in
from floodplanner.files.reading.cells.words import header_key, spaced_words


class Counts(enum.Enum):
    """What a column of quantities counts."""

    STOCK = enum.auto()
    """What is there now."""
    USE = enum.auto()
    """What was needed, or taken."""
    OTHER = enum.auto()
    """An earlier stock, a target or a receipt."""
    UNSAID = enum.auto()
    """A quantity, with no word on which."""


_NO_QUANTITY = re.compile(
    r"\b(costs?|price|value|date|no|id|code|weight|ntd|unit)$|金額|價|費|日期|編號|[料單]號|重量|單位$"
)
# The first that fits counts: an opening stock is no stock.
_WORDS = {
    Counts.OTHER: re.compile(
        r"\b(opening|beginning|initial|previous|prior|brought forward|b f|last (year|month)|safety|min(imum)?"
        r"|max(imum)?|target|book|planned|cumulative|reorder|recommended"
        r"|order(ed)?|received|receipts?|purchase[ds]?|bought|added|returned|damaged"
        r"|scrapped|short(fall|age)|difference|variance|adjustments?)\b|^(stock |qty )?in$"
        r"|上[期月年季]|前[期月年]|期初|[月年]初|去年|帳面|安全|最低|應[備有儲]|目標|計畫|建議"
        r"|累[計積]|核定|申請|預[估定]|原有|購|入庫|進[貨料]|收料|收入|撥入|增加|新增|補充|退"
        r"|報廢|損|不足|短缺|差[額異]|盤[盈虧]"
    ),
    Counts.USE: re.compile(
        r"\b(demand|need(ed)?|required|requested|used?|usage|issue[ds]|consumed|consumption|delivered|dispatched)\b"
        r"|^(stock |qty )?out$|需求|使用|(?<!可)用量|領用|消耗|耗用|動用|出[庫貨料]|發[出放料]"
        r"|實發|領料|支[出用]|撥出|減少"
    ),
    Counts.STOCK: re.compile(
        r"\b(on hand|closing|ending|balance|carried forward|c f|stock|inventory|remaining"
        r"|left|held|physical|available|counted)\b"
        r"|結存|結餘|餘量|剩餘|期末|[月年]底|現[有存]|庫存|在庫|存量|實存|實盤|盤點[數量]|可用|재고"
    ),
    Counts.UNSAID: re.compile(r"\b(qty|quantity|actual|count|pcs|pieces)\b|數量|수량"),
}
_ONLY_COUNTS = re.compile(
    r"(?:[\d年月日度底初末]|目前|現[有存況在]|實[際有存盤]|[本上前]?期|[本上前](?=[年月])|[入出在]?庫|存|儲[備放]?|備料|堆置|盤點|結|剩?餘"
    r"|應[備有儲]|不足|安全|核定|帳面|差[額異]|報廢|新增|購入|撥[入出]"
    r"|可用|搶[險修]|[使領動耗]?用|消耗|需求|投[入放]|[塊包個總]?數|量"
    r"|current|actual|opening|closing|received|issued|balance|inventory|stock|in|onhand|level|qty|quantity|used|units)+"
)


def only_counts(header: str) -> bool:
    """Whether it says no more than that these are quantities, as 現有庫存(塊) does, and so names no material."""
    key = header_key(re.sub(r"[(（][^()（）]*[)）]$", lambda aside: aside[0] * bool(materials_in(aside[0])), header))
    return bool(_ONLY_COUNTS.fullmatch(key[:40]) and re.search(r"[^\d年月日度底初末]", key))


def counts_a_load(header: str) -> bool:
    """Whether it gives the pieces that one truck carries, as 每車載運(塊) does."""
    words = spaced_words(header)
    is_load = re.search(r"[每單][車趟]|[塊包袋個] [車趟]|載|\b(per (truck|trip|load)|payload|capacity)\b", words)
    is_pieces = re.search(r"[塊包袋個顆](數量?)?( [車趟])?$|\b(blocks|bags|pieces|pcs|units)\b", words)
    return bool(is_load and is_pieces) and not re.search("元|費|價|cost|price", words)


def speaks_of_stock(*captions: str) -> bool:
    """Whether a table's titles call it a stock list, and say nothing of what fits."""
    words = spaced_words(" ".join(captions))
    return bool(re.search(r"stock(?! ?pile)|inventory|庫存|存量|盤點", words)) and not re.search(
        "capacit|容量|上限", words
    )


def what_is_counted(header: str) -> Counts | None:
    """`None` if the header names no quantity."""
    words = spaced_words(header)
    return (
        None if _NO_QUANTITY.search(words) else next((key for key, each in _WORDS.items() if each.search(words)), None)
    )
