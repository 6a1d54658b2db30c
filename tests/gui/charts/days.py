"""Timetables in the valley. Its places are drawn at A = 0, B = 1, X = 3 and Y = 4."""

from floodplanner.domain.plan import Trip
from floodplanner.gui.charts.timetable import Timetable
from tests.builders import block, valley

PROJECT = valley(deadline_h=2, materials=(block(), block(name="Bag")))
STOCK = {"A": {"Block": 7, "Bag": 9}, "B": {"Block": 3, "Bag": 0}}
TRIPS = (
    Trip("T1", "Truck", "A", "X", 0, 10, "B", {"Block": 2}),
    Trip("T2", "Truck", "A", "Y", 10, 40, "A", {"Block": 1, "Bag": 4}),
    Trip("T1", "Truck", "B", "Y", 70, 90, "B", {"Block": 2}),
)


def timetable(trips=TRIPS):
    return Timetable(PROJECT, STOCK, trips)


def rush():
    """2,000 trips by 200 trucks, of which half leave in the sixth hour."""
    starts = sorted([*range(1000), *(300 + number % 60 for number in range(1000))])
    return timetable(
        [TRIPS[0]._replace(truck=f"T{n % 200}", start_min=at, finish_min=at + 10) for n, at in enumerate(starts)]
    )


def showing(chart, table=None, layer=None, **filters):
    table = table or timetable()
    chart.show_trips(table, table.matching(layer=layer, **filters), layer)
    chart.picked.connect(chart.select)
    return chart
