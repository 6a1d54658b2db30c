"""The notes and validation that guide someone who fills in the workbook."""

from collections.abc import Iterator

from openpyxl.comments import Comment
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from floodplanner.domain import schema
from floodplanner.domain.column import Column, Kind, Table
from floodplanner.domain.language import tr
from floodplanner.domain.night import schema as night
from floodplanner.domain.night.records import ENTRY_KINDS

_LAST_ROW = 1_048_576
_SPARE_COLUMNS = 50
_LONGEST_MESSAGE = 255  # Excel refuses a file with a longer one.


def note(*paragraphs: str) -> Comment:
    return Comment("\n".join(filter(None, paragraphs)), "floodplanner", height=150, width=300)


def invitation(table: Table) -> str:
    """For the first free header cell of a table that grows to the right."""
    if schema.listing_across(table) is schema.STOCKPILES:
        return tr("From here on, give each stockpile a column, headed by its name.")
    if schema.listing_across(table) is schema.SITES:
        return tr("From here on, give each site a column, headed by its name.")
    return tr("From here on, give each material a column, headed by its name.")


def validations(table: Table, width: int) -> Iterator[DataValidation]:
    if table is schema.SETTINGS:
        for row, column in enumerate(table.columns, 2):
            yield from _rule(column, f"B{row}", f"B{row}")
        return
    for position, column in enumerate(table.columns, 1):
        letter = get_column_letter(position)
        if listing := _listing(table, column):
            yield _choice(listing, f"{letter}2:{letter}{_LAST_ROW}")
        else:
            yield from _rule(column, f"{letter}2", f"{letter}{_LAST_ROW}")
    if table.across:
        first, last = get_column_letter(len(table.columns) + 1), get_column_letter(width + _SPARE_COLUMNS)
        yield _choice(schema.listing_across(table), f"{first}1:{last}1")
        yield from _rule(table.across, f"{first}2", f"{last}{_LAST_ROW}")


def _listing(table: Table, column: Column) -> Table | None:
    """The other table whose names this column takes."""
    others = (other for other in (schema.STOCKPILES, schema.SITES, schema.TRUCKS, night.VEHICLES) if other is not table)
    return next((other for other in others if other.columns[0].header == column.header), None)


def _choice(listing: Table, cells: str) -> DataValidation:
    rule = DataValidation(type="list", formula1=f"'{listing.sheet}'!$A$2:$A$5000", errorStyle="warning")
    return _applied(rule, cells, tr("This name is not on the sheet {sheet}. Add it there.").format(sheet=listing.sheet))


def _rule(column: Column, first: str, last: str) -> Iterator[DataValidation]:
    limits = {"lowest": f"{column.lowest:,.0f}", "highest": f"{column.highest:,.0f}"}
    if column in (table.across for table in schema.MATRICES):
        formula = f'OR({first}="{schema.NO_ROAD_MARK}",AND(ISNUMBER({first}),{first}>=0))'
        rule, message = DataValidation(type="custom", formula1=formula), tr("Enter 0 or more, or x for no road.")
    elif column is night.ENTRY:
        rule = DataValidation(type="list", formula1=f'"{",".join(ENTRY_KINDS)}"', errorStyle="warning")
        message = tr(column.tip)
    elif column.positive:
        rule = DataValidation(type="decimal", operator="greaterThan", formula1="0")
        message = tr("Enter a number above 0.")
    elif column.kind in (Kind.WHOLE, Kind.NUMBER):
        whole = column.kind is Kind.WHOLE
        bounds = f"{column.lowest:.0f}", f"{column.highest:.0f}"
        rule = DataValidation("whole" if whole else "decimal", *bounds, operator="between")
        if column.highest < schema.MOST_UNITS:
            message = tr("Enter a number from {lowest} to {highest}.")
        else:
            message = tr("Enter a whole number, {lowest} or more.") if whole else tr("Enter {lowest} or more.")
    else:
        return  # Names are free, and dates have many spellings that Excel does not know.
    yield _applied(rule, f"{first}:{last}", message.format(**limits))


def _applied(rule: DataValidation, cells: str, message: str) -> DataValidation:
    rule.add(cells)
    rule.allowBlank = rule.showErrorMessage = True
    rule.error = message[:_LONGEST_MESSAGE]
    return rule
