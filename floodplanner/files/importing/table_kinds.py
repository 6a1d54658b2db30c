"""Telling which kind of table a file holds."""

import re
from collections.abc import Sequence

from floodplanner.domain import schema
from floodplanner.domain.column import Kind, Table
from floodplanner.domain.night import schema as night
from floodplanner.domain.project import Project
from floodplanner.files.importing.finding import likeliest_on, lists_truck_types
from floodplanner.files.reading.cells.material_words import materials_in
from floodplanner.files.reading.cells.quantity_words import Counts, only_counts, speaks_of_stock, what_is_counted
from floodplanner.files.reading.cells.units import factor, without_unit
from floodplanner.files.reading.cells.words import header_rank
from floodplanner.files.reading.choices import FLOODS, Choices
from floodplanner.files.reading.file_reading import Reading
from floodplanner.files.reading.grid import FileSheet, cell_text
from floodplanner.files.reading.layout.column_contents import Contents
from floodplanner.files.reading.layout.forms import (
    COORDINATES,
    DESTINATION,
    LISTS,
    ORIGIN,
    STORED_AT,
    YEAR,
)
from floodplanner.files.reading.tables.night import has_night_headers
from floodplanner.files.reading.tables.sized_names import size_column
from floodplanner.files.reading.tables.table_reader import TableReader

IMPORTABLE = (schema.DISTANCES, schema.HISTORY, schema.ALLOCATIONS, *LISTS)
_RANKS = {table: place - len(LISTS) for place, table in enumerate(LISTS)} | {night.VEHICLES: 1, night.LOG: 2}


def sheets_to_take_first(sheets: Sequence[FileSheet], project: Project, file: str) -> list[FileSheet]:
    """Lists bring the names that other tables use, so they come first, a kind at a time. The night's come last."""
    shown = [sheet for sheet in sheets if sheet.rows and not sheet.hidden]
    if len(shown) < 2:
        return shown or list(sheets)
    ranks = [_RANKS.get(likeliest_table([sheet], project, file), 0) for sheet in shown]
    return [sheet for sheet, rank in zip(shown, ranks, strict=True) if rank == min(ranks)]


def likeliest_table(sheets: Sequence[FileSheet], project: Project, file: str) -> Table:
    reading = Reading(file, project, Choices())
    for table in (night.LOG, night.VEHICLES):
        if any(has_night_headers(sheet, table, reading) for sheet in sheets[:1]):
            return table
    distances, history, stock, materials, stockpiles, sites, trucks = (
        likeliest_on(sheets, table, reading) for table in IMPORTABLE
    )
    if lists_truck_types(trucks):
        return schema.TRUCKS
    says_stock = speaks_of_stock(file, stock.frame.sheet.name, *stock.frame.titles)
    counted = stock.frame.headers.get(stock.column(schema.QUANTITY), "")
    says_stock = says_stock or what_is_counted(counted) is Counts.STOCK
    if listing := _likeliest_list(materials, stockpiles, sites, distances, stock, file):
        has_log = (
            history.column(schema.DATE)
            and header_rank(history.frame.headers.get(history.column(schema.EVENT), ""), schema.EVENT)[0]
        )
        # A stock list may give coordinates too. They come first, unless the project has them.
        are_placed = project.stockpiles and all(each.latitude is not None for each in project.stockpiles)
        if listing is schema.STOCKPILES and says_stock and stockpiles.across and are_placed:
            return schema.ALLOCATIONS
        if not has_log:
            return listing
    headers = history.frame.headers
    event, site = (headers.get(history.column(column), "") for column in (schema.EVENT, schema.SITE))
    is_of_yards = header_rank(site, schema.STOCKPILE)[0]
    if history.across_kind == FLOODS and not says_stock and not is_of_yards:
        return schema.HISTORY
    has_events = header_rank(event, schema.EVENT)[0] or history.column(schema.DATE) or history.column(YEAR)
    is_history = has_events or (not says_stock and _looks_like_history(history))
    if is_history and not is_of_yards and history.frame.score >= distances.frame.score:
        return schema.HISTORY
    if _counts_materials(stock):
        return schema.ALLOCATIONS
    return schema.ALLOCATIONS if stock.frame.score + says_stock > distances.frame.score else schema.DISTANCES


def _counts_materials(found: TableReader) -> bool:
    """Whether the usual materials head its columns, though the project may not have them yet."""
    names = found.across.values()
    return sum(materials_in(name) == [name] for name in names) > len(names) / 2 or (
        bool(found.column(STORED_AT)) and only_counts(found.frame.headers.get(found.column(schema.QUANTITY), ""))
    )


def _looks_like_history(found: TableReader) -> bool:
    """By its title, or by counting pieces under the names of sites."""
    frame = found.frame
    counts_pieces = any(factor(without_unit(text)[1], "") for text in frame.headers.values())
    is_titled = re.search("(?i)歷年|歷史|歷次|history", " ".join([frame.sheet.name, *frame.titles]))
    return bool(is_titled or (found.across_kind and counts_pieces))


def _likeliest_list(
    materials: TableReader,
    stockpiles: TableReader,
    sites: TableReader,
    distances: TableReader,
    stock: TableReader,
    file: str,
) -> Table | None:
    """A list has each name once, and coordinates, prices or sizes."""
    if _is_listing(materials):
        sizes = [role for role in materials.roles.values() if role.column.kind is Kind.NUMBER]
        if sizes and not header_rank(stock.frame.headers.get(stock.column(STORED_AT), ""), STORED_AT)[0]:
            return schema.MATERIALS
    best = max((stockpiles, sites), key=lambda each: _evidence(each, file))
    has_positions = any(map(best.column, COORDINATES))
    # Any two columns of text and one of figures can be read as lanes, so a header must say that they are.
    lane = (ORIGIN, DESTINATION, schema.DISTANCE)
    said = [header_rank(distances.frame.headers.get(distances.column(each), ""), each)[0] for each in lane]
    has_lanes = all(map(distances.column, lane)) and (all(said[:2]) or said[2])
    # X and Y may be sites.
    is_matrix = (
        not _has_position(best)
        or sum(len(text) > 1 and bool(best.reading.sites.find(text)) for text in best.frame.headers.values()) > 1
    )
    return best.form.table if has_positions and _is_listing(best) and not has_lanes and not is_matrix else None


def _is_listing(found: TableReader) -> bool:
    rows, name, size = found.frame.sheet.rows, found.column(found.form.columns[0]), size_column(found.frame)
    names = [(rows[number][name], rows[number].get(size)) for number in found.frame.body if name in rows[number]]
    return len(set(names)) > 0.8 * len(names)


def _has_position(found: TableReader) -> bool:
    """Whether the headers say so, or the figures are as fine as degrees or as large as the grid's metres."""
    if all(len(found.frame.headers.get(column, "")) > 1 for each in COORDINATES if (column := found.column(each))):
        return True
    cells = [cell_text(cell) for each in COORDINATES for cell in found.frame.cells(found.column(each), 5)]
    return any(re.search(r"\d{3}[,\s]?\d{3}|[.,]\d{4}|[°度]", text) for text in cells)


def _evidence(found: TableReader, file: str) -> tuple[float, int, bool, bool]:
    """That a list of places is of this table's: by its names, by their header, by its titles, or as the one lacking."""
    wanted, frame = found.form.table.columns[0], found.frame
    column = found.column(found.form.columns[0])
    known = Contents(frame, column).share_in(found.form.contents[found.form.columns[0]])
    captions = [re.sub(r"s\b", "", text) for text in (file, frame.sheet.name, *frame.titles)]
    return (
        known,
        header_rank(frame.headers.get(column, ""), wanted)[0],
        any(header_rank(text, wanted)[0] for text in captions),
        found.form.contents[found.form.columns[0]].open,
    )
