"""Headers of quantities that mean nothing without the one that spans them, such as 數量, 現有 or 5噸."""

from collections.abc import Mapping

from floodplanner.files.reading.cells.material_words import materials_in, with_size
from floodplanner.files.reading.cells.quantity_words import Counts, only_counts, what_is_counted
from floodplanner.files.reading.cells.words import is_aside, is_total
from floodplanner.files.reading.grid import Cell, Row, cell_text


def report_headers(upper: Row, headers: dict[int, str], counts: Counts) -> dict[int, str]:
    """Opening, Issued and Closing may each span a Quantity and a Value; a material its Target and its Stock."""
    counted = {column: what_is_counted(text) for column, text in headers.items()}
    spans = {column: _spanning(upper, column) for column in headers if counted[column] is Counts.UNSAID}
    if len(set(spans.values())) > 1 and all(map(what_is_counted, spans.values())):
        return {column: f"{text} {headers[column]}" for column, text in spans.items()}
    bare = [column for column, text in headers.items() if only_counts(text)]
    names = {column: _spanning(upper, column) for column in bare if counted[column] in (counts, Counts.UNSAID)}
    if (
        not 1 < len(names) == len(set(names.values()))
        or not all(names.values())
        or any(map(what_is_counted, names.values()))
    ):
        return {}
    others = (text for column, text in headers.items() if column > min(names) and column not in bare)
    return names if all(map(is_aside, others)) else {}


def sized_headers(upper: dict[int, str], sizes: Row, titles: list[str]) -> dict[int, str]:
    """A row of tonnages, under their material or under a title that names just one. Empty for any other row."""
    titled = {name for text in titles for name in materials_in(text)}
    headers = {}
    for column, cell in sizes.items():
        named = materials_in(_spanning(upper, column)) if upper else list(titled)
        sized = with_size(named[0], cell_text(cell)) if len(named) == 1 else ""
        headers[column] = cell_text(cell) if is_total(cell) else sized
    return headers if all(headers.values()) and not all(map(is_total, headers.values())) else {}


def _spanning(upper: Mapping[int, Cell], column: int) -> str:
    return cell_text(upper.get(max((each for each in upper if each <= column), default=0)))
