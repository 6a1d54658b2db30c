"""Reading the sheets of a flood night: the vehicles, the log, and the orders that were issued."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from functools import partial

from floodplanner.domain import schema
from floodplanner.domain.column import Table
from floodplanner.domain.coordinates import parse_position
from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key, nearest
from floodplanner.domain.night import schema as night
from floodplanner.domain.night.records import ENTRY_KINDS, Entry, EntryKind, Issue, Order, Vehicle, kind_name
from floodplanner.domain.project import Project
from floodplanner.domain.roads.records import Point
from floodplanner.files.reading.cells.dates import read_date
from floodplanner.files.reading.cells.numbers import is_dash
from floodplanner.files.reading.cells.times import next_moment, read_moment, time_text
from floodplanner.files.reading.cells.words import LIKE, header_key, header_rank, is_ditto
from floodplanner.files.reading.file_reading import Reading
from floodplanner.files.reading.grid import CellError, FileSheet, Row, cell_text
from floodplanner.files.reading.layout.forms import TRUCK_SIZES, form_of
from floodplanner.files.reading.layout.frames import find_frame
from floodplanner.files.reading.layout.sheet_names import name_rank
from floodplanner.files.reading.name_register import Register
from floodplanner.files.reading.tables.table_reader import TableReader

_SPELLINGS: dict[EntryKind, str] = {
    "request": "requested|需求|申請|請求|通報需求|需求通報",
    "departed": "departure|depart|dispatched|出發|出車|發車|已出發",
    "delivered": "delivery|unloaded|送達|已送達|卸貨完成",
    "returned": "return|退回|運回|退料|已退回",
    "out of service": "breakdown|broken down|停止出勤|停用|故障|停駛|停止服務",
    "in service": "back in service|恢復出勤|恢復使用|恢復服務|修復|復駛",
    "closed": "close|closure|封閉|封路|道路封閉|中斷",
    "opened": "open|reopened|開放|開通|搶通|恢復通行",
    "received": "receipt|入庫|進料|收料",
    "counted": "count|stocktake|盤點|清點",
    "breach": "new breach|new site|破堤|潰堤|新增破堤點|新增搶險點|新增災點",
    "priority": "serve first|優先|優先供應",
}
_TRUCK_TYPE = schema.TRUCKS.columns[0]
_NO = ("", "no", "false", "0", "否")


def night_sheets(sheets: list[FileSheet], reading: Reading) -> dict[str, FileSheet]:
    """The sheet for each of the night's tables, by the table's English name.

    The name is not enough: older workbooks may call their truck types Vehicles, or keep a diary called Log.
    """
    found: dict[str, FileSheet] = {}
    for table in night.TABLES:
        named = sorted((sheet for sheet in sheets if name_rank(sheet, table)), key=lambda s: -name_rank(s, table))
        if sheet := next((sheet for sheet in named if has_night_headers(sheet, table, reading)), None):
            found[table.sheet] = sheet
    return found


def has_night_headers(sheet: FileSheet, table: Table, reading: Reading) -> bool:
    form = form_of(table, reading)
    headers = find_frame(sheet, form, reading).headers.values()
    columns = *table.columns, TRUCK_SIZES[0] if reading.importing else schema.TRUCKS.column("weight_t")
    has = {each.field for each in columns if any(header_rank(h, each)[0] >= LIKE for h in headers)}
    if table is night.VEHICLES:
        # Vehicle may head a list of truck types too, where Plate cannot.
        plates = (h for h in headers if header_rank(h, night.VEHICLE)[0] >= LIKE > header_rank(h, _TRUCK_TYPE)[0])
        if reading.importing and "weight_t" in has and ("driver" in has or any(plates)):
            return "name" in has
        return "name" in has and bool(has & {"truck", "driver"}) and ("stockpile" in has or "weight_t" not in has)
    if table is night.LOG:
        return has >= {"time", "kind"} and bool(has & {"request", "vehicle"})
    return has >= {column.field for column in table.columns} - {"closed"}


def read_night(project: Project, reader_of: Callable[[Table], TableReader | None]) -> Project:
    """The project with whatever its workbook holds of a night."""
    if table := reader_of(night.VEHICLES):
        project = replace(project, vehicles=read_vehicles(table, project))
    if table := reader_of(night.LOG):
        project = replace(project, log=read_log(table, project))
    if table := reader_of(night.ORDERS):
        project = replace(project, issues=_read_issues(table))
    if table := reader_of(night.NIGHT):
        for row in _rows(table):
            soonest = row.text("soonest").casefold() not in _NO
            project = replace(project, soonest=soonest, drill_clock=row.moment("drill_clock"))
    return project


def read_vehicles(table: TableReader, project: Project) -> tuple[Vehicle, ...]:
    if not table.frame.body or not table.require(night.VEHICLES.columns[0]):
        return ()
    trucks = _register(table, schema.TRUCKS, [truck.name for truck in project.trucks])
    vehicles = []
    for row in _rows(table):
        if row.is_remark(trucks.find(row.text("truck")) or table.reading.stockpiles.find(row.text("stockpile"))):
            continue
        truck, stockpile = row.name("truck", trucks), row.name("stockpile", table.reading.stockpiles)
        if not table.column(night.TRUCK) and len(trucks.names) == 1 and not table.column(TRUCK_SIZES[0]):
            truck = trucks.names[0]
        vehicles.append(Vehicle(row.text("name"), truck, stockpile, row.text("driver"), row.text("phone")))
        table.row_numbers[vehicles[-1].name,] = row.number
    return tuple(vehicles)


def read_log(table: TableReader, project: Project) -> tuple[Entry, ...]:
    if not table.frame.body or not table.require(night.TIME, night.ENTRY):
        return ()
    reading = table.reading
    kinds = {
        header_key(word): kind for kind in ENTRY_KINDS for word in (kind_name(kind), kind, *_SPELLINGS[kind].split("|"))
    }
    vehicles = _register(table, night.VEHICLES, [vehicle.name for vehicle in project.vehicles])
    requests = {name_key(entry.request): entry.request for entry in project.log}
    materials = table.across_names(reading.materials)
    rows = list(_rows(table))
    breaches = [entry.site for entry in project.log if entry.kind == "breach"]
    breaches += [row.text("site") for row in rows if kinds.get(header_key(row.text("kind"))) == "breach"]
    new_sites = {name_key(name): name for name in reversed(breaches)}
    above = next(filter(None, (row.dated_time() for row in rows)), None) or max(
        (entry.time for entry in project.log), default=None
    )
    entries: list[Entry] = []
    for row in rows:
        kind = kinds.get(header_key(typed := row.text("kind")))
        if row.is_remark(kind):
            continue
        if kind is None:
            row.error("kind", _unknown_kind(typed))
        time = row.time(above, first=not entries)
        above = time or above
        names = (
            row.name("vehicle", vehicles),
            row.name("stockpile", reading.stockpiles),
            new_sites.get(name_key(row.text("site"))) or row.name("site", reading.sites),
        )
        request = "" if is_dash(row.text("request")) else row.text("request")
        due, units = row.moment("due", above, ahead=True), row.units(materials)
        if time and kind:
            request = requests.setdefault(name_key(request), request)
            entries.append(Entry(time, kind, request, *names, due, row.text("note"), units, row.point()))
            table.row_numbers[str(len(entries)),] = row.number
    return tuple(entries)


def _unknown_kind(typed: str) -> str:
    names = [kind_name(kind) for kind in ENTRY_KINDS]
    message = tr("“{text}” is not a kind of entry. Enter one of: {kinds}.").format(text=typed, kinds=", ".join(names))
    meant = nearest(typed, names)
    return f"{message} {tr('Did you mean “{name}”?').format(name=meant)}" if meant else message


def _read_issues(table: TableReader) -> tuple[Issue, ...]:
    """A row with no stockpile holds no order: it stands for a driver who was stood down, or for an empty issue."""
    materials = table.across_names(table.reading.materials)
    issues: dict[int, Issue] = {}
    for row in _rows(table):
        number, time, vehicle = row.whole("number"), row.moment("time", required=True), row.text("vehicle")
        if not time:
            continue
        closed = tuple(filter(None, row.text("closed").split("; ")))
        issue = issues.get(number) or Issue(number, time, basis=row.text("basis"), closed=closed)
        if row.text("to_call").casefold() not in _NO and vehicle not in issue.to_call:
            issue = replace(issue, to_call=(*issue.to_call, vehicle))
        if row.text("stockpile"):
            start, finish = row.moment("start", time, required=True), row.moment("finish", time, required=True)
            load = {material: units for material, units in row.units(materials).items() if units}
            if start and finish:
                order = Order(vehicle, row.text("stockpile"), row.text("site"), start, finish, load, row.whole("trip"))
                issue = replace(issue, orders=(*issue.orders, order))
        issues[number] = issue
    return tuple(replace(issue, to_call=tuple(sorted(issue.to_call))) for issue in issues.values())


def _register(table: TableReader, listing: Table, names: list[str]) -> Register:
    return Register(listing, names, table.reading.choices.matches, closed=True)


def _rows(table: TableReader) -> Iterator["_Fields"]:
    """A ditto mark stands for the cell above it. A note that says "same" stays as it was typed."""
    columns = {role.column.field: column for column, role in table.roles.items() if not role.name}
    above: Row = {}
    for number, row in table.rows():
        above = {
            column: above.get(column, cell) if is_ditto(cell) and column != columns.get("note") else cell
            for column, cell in row.items()
        }
        yield _Fields(table, columns, number, above)


class _Fields:
    """The cells of one row, by their fields. Each fault is reported at its cell."""

    def __init__(self, table: TableReader, columns: dict[str, int], number: int, row: Row) -> None:
        self._table, self._columns, self.number, self._row = table, columns, number, row
        self._cells = {field: row[column] for field, column in columns.items() if column in row}
        self._texts = {field: table.text(number, columns[field], cell) for field, cell in self._cells.items()}

    def error(self, field: str, message: str) -> None:
        self._table.error(message, self.number, self._columns.get(field, 1))

    def text(self, field: str) -> str:
        return self._texts.get(field, "")

    def is_remark(self, sign_of_a_record: object) -> bool:
        """A total, a repeated header, or a line of words such as a signature, is skipped."""
        if sign_of_a_record:
            return False
        if len(self._row) == 1 and not self._table.count_figures(self._row) and "name" not in self._cells:
            self._table.leave_out(self.number, self._row)
            return True
        return self._table.is_remark(self.number, self._row)

    def name(self, field: str, register: Register) -> str:
        """In a project's own workbook an unknown name is kept for the checks, so that it opens and can be corrected."""
        text, reading = self.text(field), self._table.reading
        if not text or (found := register.find(text)) or is_dash(text):
            return (found or "") if text else ""
        if reading.importing and register in (reading.stockpiles, reading.sites):
            return self._table.listed(register, text, self.number, self._columns[field]) or text
        return text

    def whole(self, field: str) -> int:
        if not (self.text(field).isascii() and self.text(field).isdigit() and len(self.text(field)) < 10):
            self.error(field, tr("“{value}” is not a number. Enter a number.").format(value=self.text(field)))
            return 0
        return int(self.text(field))

    def units(self, materials: dict[int, str]) -> dict[str, int]:
        read = {
            name: self._table.checked(self.number, column, self._row.get(column)) for column, name in materials.items()
        }
        return {name: int(units) for name, units in read.items() if units is not None}

    def point(self) -> Point | None:
        """In two cells, or as a pair in one."""
        halves = [text for text in map(self.text, ("latitude", "longitude")) if text and not is_dash(text)]
        try:
            return Point(*parse_position("; ".join(halves))) if halves else None
        except ValueError as error:
            self.error("latitude" if self.text("latitude") else "longitude", str(error))
            return None

    def moment(
        self, field: str, near: datetime | None = None, *, ahead: bool = False, required: bool = False
    ) -> datetime | None:
        if not required and (field not in self._cells or is_dash(self._cells[field])):
            return None
        return self._read(field, partial(read_moment, near=near, ahead=ahead))

    def time(self, above: datetime | None, first: bool) -> datetime | None:
        """Of a log's row. The first may lie any way from the date that a later row gives."""
        return self._read("time", partial(read_moment, near=above) if first else partial(next_moment, above=above))

    def dated_time(self) -> datetime | None:
        """The row's time if it carries its own date. Nothing is reported."""
        with suppress(CellError):
            return read_moment(self._typed("time"), None)
        return None

    def _read(self, field: str, read: Callable[[str], datetime]) -> datetime | None:
        try:
            return read(self._typed(field))
        except CellError as error:
            self.error(field, str(error))
            return None

    def _typed(self, field: str) -> str:
        if field not in self._cells:
            raise CellError(tr("The time is missing. Enter it, like 23:10."))
        text = time_text(self._cells[field])
        if field != "time" or "day" not in self._cells:
            return text
        with suppress(CellError):
            return str(read_moment(text, None))
        with suppress(CellError):
            return f"{read_date(self._cells['day'])} {text}"
        return f"{cell_text(self._cells['day'])} {text}"
