"""Limits on size, well above real use, so that a wrong file is refused quickly and in bounded memory."""

from floodplanner.domain.language import tr
from floodplanner.files.reading.grid import FileError

MOST_FILE_MB = 50
MOST_UNPACKED_MB = 200
MOST_WEB_PAGE_MB = 10
MOST_ROWS = 300_000
MOST_CELLS = 2_000_000
MOST_BLANKS = 8_000_000
MOST_SHEETS = 500
MOST_TABLES = 200
MOST_NAMES = 1_000
MOST_PROBLEMS = 1_000


def check_megabytes(size_bytes: int, limit_mb: int) -> None:
    if size_bytes > limit_mb * 1e6:
        message = tr("This file holds {size} MB, and the limit is {limit} MB. Copy only the table into a new file.")
        raise FileError(message.format(size=f"{size_bytes / 1e6:,.0f}", limit=limit_mb))


def check_count(cells: int, rows: int = 0, sheets: int = 0) -> None:
    """Only cells and rows that hold something count."""
    if cells > MOST_CELLS:
        message, limit = (
            tr("This file has more than {limit} filled cells. Copy only the table into a new file."),
            MOST_CELLS,
        )
    elif rows > MOST_ROWS:
        message, limit = (
            tr("This file has more than {limit} filled rows. Copy only the table into a new file."),
            MOST_ROWS,
        )
    elif sheets > MOST_SHEETS:
        message, limit = tr("This file has more than {limit} sheets. Copy only the table into a new file."), MOST_SHEETS
    else:
        return
    raise FileError(message.format(limit=f"{limit:,}"))


def check_blanks(count: int) -> None:
    """Formatted cells and empty lines cost time, though no memory."""
    if count > MOST_BLANKS:
        message = tr("This file has more than {limit} empty cells or lines. Copy only the table into a new file.")
        raise FileError(message.format(limit=f"{MOST_BLANKS:,}"))


class Budget:
    """Counts what has been read from one file."""

    def __init__(self) -> None:
        self.cells = self.rows = 0

    def spend(self, cells: int, rows: int = 1) -> None:
        self.cells += cells
        self.rows += rows
        check_count(self.cells, self.rows)
