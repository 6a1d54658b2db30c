"""A plan's findings as titled tables, shared by the terminal, Excel, PDF and the window."""

from floodplanner.reports.tables.assumptions import assumption_tables
from floodplanner.reports.tables.comparison import score_table, value_table
from floodplanner.reports.tables.decisions import (
    bill_table,
    budget_table,
    curve_axes,
    curve_table,
    fleet_table,
    purchase_table,
    range_table,
    transfer_table,
    what_if_orders_table,
    what_if_table,
    yard_table,
)
from floodplanner.reports.tables.dispatch import (
    contractor_table,
    loading_lists,
    movement_table,
    order_sheets,
    scenario_table,
    trip_table,
)
from floodplanner.reports.tables.figures import figure_cells
from floodplanner.reports.tables.risks import loss_table, shortage_table, shortfall_table, storage_table
from floodplanner.reports.tables.stock import (
    allocation_table,
    coverage_table,
    round_table,
    starting_stock_table,
    stock_left_table,
    stock_use_table,
)
from floodplanner.reports.tables.table import Cell, Column, Kind, Row, Table, money_column

__all__ = [
    "Cell",
    "Column",
    "Kind",
    "Row",
    "Table",
    "allocation_table",
    "assumption_tables",
    "bill_table",
    "budget_table",
    "contractor_table",
    "coverage_table",
    "curve_axes",
    "curve_table",
    "figure_cells",
    "fleet_table",
    "loading_lists",
    "loss_table",
    "money_column",
    "movement_table",
    "order_sheets",
    "purchase_table",
    "range_table",
    "round_table",
    "scenario_table",
    "score_table",
    "shortage_table",
    "shortfall_table",
    "starting_stock_table",
    "stock_left_table",
    "stock_use_table",
    "storage_table",
    "transfer_table",
    "trip_table",
    "value_table",
    "what_if_orders_table",
    "what_if_table",
    "yard_table",
]
