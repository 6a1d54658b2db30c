"""Words that stand where a unit would, and that no figure was read by. They are asked about, and never guessed."""

import re

from floodplanner.domain.language import tr
from floodplanner.files.reading.cells.numbers import is_dash
from floodplanner.files.reading.cells.units import as_word, factor, is_other_than_pieces, is_unit
from floodplanner.files.reading.cells.words import is_about_money, is_ditto
from floodplanner.files.reading.choices import Settlement
from floodplanner.files.reading.grid import cell_text
from floodplanner.files.reading.tables.table_reader import TableReader

_LONGEST_REMARK = 80
# Many tables need none of these, so they are compiled when first used.
_ONE_THING = (
    r"[条顶张辆颗口頂面把桶盞雙付副根具架艘瓶罐本份領粒隻臺管幅床式略]|太空包|[沙砂][包袋]"
    r"|(n[or]|num(ber)?|un?|various|item|count|pce|pair|sheet|drum|can|kit|panel|(sand|big|bulk)bag|st(k|ück))s?|[개매장대本枚]"
)
_PACK = r"(pallet|box|carton|crate|bundle|pack|bale|case|skid|棧板|[板箱捆綑束盒籠])"
_PACK_SIZE = (
    rf"\d ?([包袋個只塊片條入件]|(bag|pc|piece|unit|block)s?)? ?(/|per |a ) ?{_PACK}(?![a-z])"
    rf"|\b{_PACK}(e?s)? of \d|[每一1]{_PACK} ?\d"
)
_THOUSANDS = (
    r"(\bin|\bqty|\bquantity|[(\[:]) ?1?k\W*$|(?<![a-z\d.])1?k ?(units|bags|pcs|pieces|[包袋個塊只])"
    r"|\bthousand (sand ?)?(bags|units|pcs|pieces|blocks)|\b(thous|thsd|tsd)\b"
    r"|[a-z量數存] ?[/÷] ?1,?000\W*$|\b1e3\b|: ?[千仟]$"
)


def check_unit_columns(table: TableReader, records: list[int]) -> None:
    """A column headed 單位 may also name offices, so it must have the look of units."""
    rows = table.frame.sheet.rows
    for column in table.units.columns if not table.choices.bulk else ():
        first_rows = {cell_text(rows[number].get(column)): number for number in reversed(records)}
        has_units = any(map(is_unit, first_rows))
        for text, number in first_rows.items():
            if _is_unknown_unit(text, has_units) and not (table.form.is_lanes and table.choices.unit):
                _doubt_unit(table, text, number, column)


def check_stated_unit(table: TableReader, number: int, column: int, text: str) -> None:
    """For a title, a note, or the header of the quantities."""
    if not table.form.is_tally or table.choices.scale or table.choices.bulk:
        return
    words = as_word(text)
    if all(table.units.scale(each) == 1 for each in table.figure_columns):
        if re.search(_THOUSANDS, words) and not is_about_money(words):
            message = tr("“{text}” may mean that the figures are thousands. Say whether they are.")
            thousands = Settlement(tr("All figures are in {unit}").format(unit="1,000"), "scale", 1000)
            offers = thousands, Settlement(tr("Take the figures as they are"), "scale", 1)
            table.doubt(message.format(text=text[:60]), number, column, *offers)
        elif (stated := re.search(r"(?:\b[Uu]nits?|\b[單单]位) ?[:：] ?(\w+)\W*$", text)) and _is_unknown_unit(
            stated[1]
        ):
            _doubt_unit(table, stated[1], number, column)


def check_pack_sizes(table: TableReader, records: list[int], column: int) -> None:
    """For a column of remarks."""
    rows = table.frame.sheet.rows
    for cell, number in {rows[number].get(column): number for number in reversed(records)}.items():
        if isinstance(cell, str) and len(cell) < _LONGEST_REMARK:
            _check_pack_size(table, number, column, cell)


def _check_pack_size(table: TableReader, number: int, column: int, text: str) -> None:
    """Beside "50 bags a bundle", 3 may be bags or bundles, unless something says which."""
    if not table.form.is_tally or table.choices.bulk or not re.search(r"\d", text):
        return
    units = (table.units.of_row(number, each)[0] or table.units.of_column(each) for each in table.figure_columns)
    if re.search(_PACK_SIZE, as_word(text)) and not any(units):
        message = tr("“{text}” gives a pack size. If this row counts packs, enter the number of pieces.")
        table.doubt(message.format(text=text[:60]), number, column, _as_they_are())


def _is_unknown_unit(text: str, is_among_units: bool = False) -> bool:
    word = as_word(text).rstrip(".")
    if not word.isalpha() or is_unit(word) or factor(word, "") or is_other_than_pieces(word):
        return False
    if is_dash(text) or is_ditto(text) or re.fullmatch(_ONE_THING, word):
        return False
    if word.isascii():
        return is_among_units or text.islower()
    return len(word) <= 1 + is_among_units


def _doubt_unit(table: TableReader, unit: str, number: int, column: int) -> None:
    if table.form.is_lanes:
        message = tr("The unit “{unit}” is not known. Give the figures in km or minutes.")
        table.doubt(message.format(unit=unit), number, column, table.leaving_out(columns=[column]))
    else:
        message = tr("The unit “{unit}” is not known. If it is more than one piece, enter the number of pieces.")
        table.doubt(message.format(unit=unit), number, column, _as_they_are())


def _as_they_are() -> Settlement:
    return Settlement(tr("Take the figures as they are"), "bulk", "keep")
