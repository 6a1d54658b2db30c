"""The shapes in which each table of a project may be found in a sheet."""

from dataclasses import dataclass, field, replace

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Kind, Table
from floodplanner.domain.language import tr_later
from floodplanner.domain.night import schema as night
from floodplanner.files.reading.file_reading import Reading
from floodplanner.files.reading.name_register import Register


def _also(column: Column, synonyms: str) -> Column:
    return replace(column, synonyms=(*column.synonyms, *synonyms.split("|")))


def _date_part(header: str, synonyms: str) -> Column:
    return Column(header, header.lower(), Kind.WHOLE, schema.DATE.tip, schema.DATE.blank, tuple(synonyms.split("|")))


ORIGIN = _also(schema.STOCKPILE, "from|origin|source|start|起點|出發地|起運點|起始點|起|從")
DESTINATION = _also(schema.SITE, "to|destination|target|end|迄點|訖點|終點|目的地|到達地|迄|到")
YEAR = _date_part(tr_later("Year"), "yr|yyyy|start year|年|年度|年份|民國年|西元年")
MONTH = _date_part(tr_later("Month"), "mon|mm|start month|月|月份")
DAY = _date_part(tr_later("Day"), "dd|start day|日")
STORED_AT = _also(schema.STOCKPILE, "location|place|site|地點|位置")
_LONG = (schema.MATERIAL, schema.QUANTITY)


@dataclass(frozen=True)
class Form:
    table: Table
    columns: tuple[Column, ...]
    """Those that are known by their headers."""
    contents: dict[Column, Register] = field(default_factory=dict)
    """The names that a column should hold."""
    across: tuple[Register, ...] = ()
    """The names that may head further columns."""
    place: Column | None = None

    @property
    def is_lanes(self) -> bool:
        return self.table in (schema.DISTANCES, schema.TRAVEL_TIMES)

    @property
    def is_tally(self) -> bool:
        return schema.QUANTITY in self.columns

    def heads_a_column(self, text: str) -> bool:
        return any(register.find(text) for register in self.across)


def form_of(table: Table, reading: Reading) -> Form:
    materials, stockpiles, sites = reading.materials, reading.stockpiles, reading.sites
    columns: tuple[Column, ...]
    if table in (schema.DISTANCES, schema.TRAVEL_TIMES):
        columns = (ORIGIN, DESTINATION, schema.DISTANCE, schema.TRAVEL_TIME)
        return Form(table, columns, {ORIGIN: stockpiles, DESTINATION: sites}, (stockpiles, sites))
    if table in (schema.SCENARIOS, schema.HISTORY):
        columns = (*table.columns, *_LONG, *((YEAR, MONTH, DAY) if table is schema.HISTORY else ()))
        return Form(table, columns, {schema.SITE: sites, schema.MATERIAL: materials}, (materials, sites), schema.SITE)
    if table is schema.ALLOCATIONS:
        contents = {STORED_AT: stockpiles, schema.MATERIAL: materials}
        return Form(table, (schema.ALLOCATION, STORED_AT, *_LONG), contents, (materials, stockpiles), STORED_AT)
    if table is schema.TRANSFER_DISTANCES:
        return Form(table, table.columns, across=(stockpiles,))
    if table is night.LOG:
        return Form(table, (*night.LOG_WITH_POINTS.columns, night.DAY), across=(materials,))
    if table is schema.SETTINGS:
        return Form(table, (schema.SETTING, schema.VALUE))
    return Form(table, table.columns, across=(materials,) if table.across else ())
