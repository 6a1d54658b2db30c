"""The shapes in which each table of a project may be found in a sheet."""

from dataclasses import dataclass, field, replace
from functools import cache

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Kind, Table
from floodplanner.domain.language import tr_later
from floodplanner.domain.night import schema as night
from floodplanner.files.reading.cells.quantity_words import Counts
from floodplanner.files.reading.file_reading import Reading
from floodplanner.files.reading.name_register import Register


def _also(column: Column, synonyms: str) -> Column:
    return replace(column, synonyms=(*column.synonyms, *synonyms.split("|")))


def _date_part(header: str, synonyms: str) -> Column:
    return Column(header, header.lower(), Kind.WHOLE, schema.DATE.tip, schema.DATE.blank, tuple(synonyms.split("|")))


ORIGIN = _also(schema.STOCKPILE, "from|origin|source|start|起點|出發地|起運點|起始點|起|從")
DESTINATION = _also(schema.SITE, "to|destination|target|end|迄點|訖點|終點|目的地|到達地|迄|到")
ROUTE = Column(
    tr_later("Route"),
    "route",
    Kind.NAME,
    schema.DISTANCES.tip,
    "",
    ("lane", "from to", "od", "路線", "路段", "起迄", "起訖"),
)
"""Both ends in one cell, as in S1→E1."""
YEAR = _date_part(tr_later("Year"), "yr|yyyy|start year|年|年度|年份|民國年|西元年")
MONTH = _date_part(tr_later("Month"), "mon|mm|start month|月|月份")
DAY = _date_part(tr_later("Day"), "dd|start day|日")
STORED_AT = _also(schema.STOCKPILE, "location|place|site|地點|位置")

LISTS = (schema.MATERIALS, schema.STOCKPILES, schema.SITES, schema.TRUCKS)
"""The tables that have a row for each name, in the order in which they are best imported."""
NORTH, EAST = (
    replace(_also(schema.SITES.column(field), words), header=header)
    for field, header, words in (
        ("latitude", tr_later("Latitude or Y"), "latitude|northing|y|y97|twd97 y|y坐標|y座標|縱坐標|縱座標|北緯"),
        ("longitude", tr_later("Longitude or X"), "longitude|easting|x|x97|twd97 x|x坐標|x座標|橫坐標|橫座標|東經"),
    )
)
POSITION = Column(
    tr_later("Both coordinates"), "position", Kind.TEXT, NORTH.tip, NORTH.blank,
    ("coordinates", "position", "gps", "twd97", "twd67", "wgs84", "lat lon", "坐標", "座標", "經緯度"),
)  # fmt: skip
COORDINATES = (NORTH, EAST, POSITION)
_MORE_WORDS = {
    schema.MATERIALS: {
        "name": "項目及說明|工程項目|工作項目|工項|工料名稱",
        "weight_t": "單重|單件重量|單個重量|單塊重量|每個重量|每塊重量|每袋重量|每包重量|每單位重量|單位重|淨重",
        "volume_m3": "單件體積|單個體積|單塊體積|每個體積|每塊體積|每袋體積|每包體積|每單位體積",
        "handling_cost": "裝卸單價|吊裝費|吊掛費|吊放費|搬運費|搬運費用",
        "cost_per_km": "每公里費用|每公里成本|運輸費|運輸費用",
        "purchase_cost": "unit cost|cost|價格|售價|報價|合約單價|契約單價",
    },
    schema.TRUCKS: {
        "name": "vehicle type|車輛種類|車輛類型|車輛型式|車別|機具名稱|機具種類|車輛名稱",
        "weight_t": "load capacity|max load|最大載重|最大載重量|核定載重|額定載重|可載重量|載重噸數|載運量|裝載量",
        "volume_m3": "車斗容積|車斗容量|車斗體積|車廂容積|貨斗容積|裝載容積",
        "fleet": "quantity|qty|number|trucks|輛數|台數|臺數|車數|車輛數量|可用數量|可調度數量|可用車輛數",
        "cost_per_km": "每公里單價|運費 元/公里|運費 元/km|費用 元/公里|費用 元/km|單價 元/公里|單價 元/km",
        "cost_per_truck": "call-out cost|出勤費|出車費用|基本費|每車出車費",
    },
}
_LONG = (schema.MATERIAL, schema.QUANTITY)


@dataclass(frozen=True)
class Form:
    """What to look for in a sheet, for one table of the project."""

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

    @property
    def is_list(self) -> bool:
        """Of places, materials or truck types, to be imported."""
        return self.table in LISTS and bool(self.contents)

    @property
    def counts(self) -> Counts:
        """What its quantities are."""
        return Counts.STOCK if self.table is schema.ALLOCATIONS else Counts.USE

    def heads_a_column(self, text: str) -> bool:
        return any(register.find(text) for register in self.across)


@cache
def list_columns(table: Table) -> tuple[Column, ...]:
    """Those of a list that is imported, which may word its headers and give its coordinates in more ways."""
    words = _MORE_WORDS.get(table, {})
    own = (each for each in table.columns if each.unit != "°")
    name, *figures = (_also(each, words[each.field]) if each.field in words else each for each in own)
    return _also(name, "name|名稱"), *figures, *(COORDINATES if table in (schema.STOCKPILES, schema.SITES) else ())


TRUCK_SIZES = tuple(each for each in list_columns(schema.TRUCKS) if each.unit)
"""The payload and the load space, which a list of vehicles may give too."""


def form_of(table: Table, reading: Reading) -> Form:
    materials, stockpiles, sites = reading.materials, reading.stockpiles, reading.sites
    columns: tuple[Column, ...]
    if table in (schema.DISTANCES, schema.TRAVEL_TIMES):
        columns = (ORIGIN, DESTINATION, *([ROUTE] if reading.importing else []), schema.DISTANCE, schema.TRAVEL_TIME)
        return Form(table, columns, {ORIGIN: stockpiles, DESTINATION: sites}, (stockpiles, sites))
    if table in (schema.SCENARIOS, schema.HISTORY):
        columns = (*table.columns, *_LONG, *((YEAR, MONTH, DAY) if table is schema.HISTORY else ()))
        return Form(table, columns, {schema.SITE: sites, schema.MATERIAL: materials}, (materials, sites), schema.SITE)
    if table is schema.ALLOCATIONS:
        contents = {STORED_AT: stockpiles, schema.MATERIAL: materials}
        return Form(table, (schema.ALLOCATION, STORED_AT, *_LONG), contents, (materials, stockpiles), STORED_AT)
    if table in LISTS and reading.importing:
        columns = list_columns(table)
        return Form(table, columns, {columns[0]: getattr(reading, table.field)}, (materials,) if table.across else ())
    if table is night.VEHICLES and reading.importing:
        return Form(table, (*table.columns, *TRUCK_SIZES))
    if table is schema.TRANSFER_DISTANCES:
        return Form(table, table.columns, across=(stockpiles,))
    if table is night.LOG:
        return Form(table, (*night.LOG_WITH_POINTS.columns, night.DAY), across=(materials,))
    if table is schema.SETTINGS:
        return Form(table, (schema.SETTING, schema.VALUE))
    return Form(table, table.columns, across=(materials,) if table.across else ())
