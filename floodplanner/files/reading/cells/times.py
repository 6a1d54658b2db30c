"""Reading a cell as a date and clock time."""

import datetime

from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.files.reading.grid import Cell, CellError, Dated, Unreadable, cell_text

_DAY = datetime.timedelta(days=1)
_EXCEL_DAY_0 = datetime.datetime(1899, 12, 30)
_SERIAL_DAYS = range(30_000, 110_000)


def time_text(cell: Cell) -> str:
    """The cell as someone would type it, whichever way the spreadsheet stored it. Raises CellError."""
    if isinstance(cell, Unreadable):
        raise cell.error()
    if isinstance(cell, Dated):
        return str(_to_the_second(datetime.datetime(cell.year, cell.month, cell.day) + cell.clock))
    if isinstance(cell, float) and (0 < cell < 1 or (int(cell) in _SERIAL_DAYS and not cell.is_integer())):
        cell = datetime.timedelta(days=cell)
    if isinstance(cell, datetime.timedelta) and (0 <= cell.days < 3 or cell.days in _SERIAL_DAYS):
        # A full date may be formatted to show only its time.
        moment = _to_the_second(_EXCEL_DAY_0 + cell)
        return str(moment if cell.days in _SERIAL_DAYS else moment.time())
    return cell_text(cell)


def read_moment(text: str, near: datetime.datetime | None, *, ahead: bool = False) -> datetime.datetime:
    """As `read_time`, but it raises CellError."""
    from floodplanner.domain.night.clock import read_time  # Slow to load, and most workbooks have no night.

    try:
        return read_time(text, near, ahead=ahead)
    except InputError as error:
        raise CellError(str(error)) from None


def next_moment(text: str, above: datetime.datetime | None) -> datetime.datetime:
    """The time of a log's row. With no date it is up to twelve hours after the row above, or six before it."""
    moment = read_moment(text, above)
    if above and above - moment > _DAY / 4 and moment != read_moment(text, above + _DAY):
        message = tr("“{text}” could be before or after the row above. Write it with its date, like 2026-08-07 23:10.")
        raise CellError(message.format(text=text))
    return moment


def _to_the_second(moment: datetime.datetime) -> datetime.datetime:
    """Spreadsheets count in days, so 23:10 may be stored as 23:09:59.9997."""
    return (moment + datetime.timedelta(seconds=0.5)).replace(microsecond=0)
