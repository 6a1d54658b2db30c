from floodplanner.gui.charts.timetable import MIXED
from tests.gui.charts.days import timetable


def test_a_return_takes_the_road_to_the_next_stockpile_and_the_truck_waits_there():
    table = timetable()
    # X to B is 40 km, Y to A 30 km and Y to B 20 km, at a km a minute.
    assert table.back_min.tolist() == [50, 70, 110]
    assert table.next_min.tolist() == [70, 70, 110]


def test_a_load_of_two_materials_is_mixed():
    assert timetable().cargo.tolist() == [0, MIXED, 0]


def test_filters_combine():
    table = timetable()
    assert table.matching(site="Y").tolist() == [False, True, True]
    assert table.matching(site="Y", stockpile="A").tolist() == [False, True, False]
    assert table.matching(truck="T1", layer=1).tolist() == [False, False, False]


def test_stock_falls_when_a_truck_leaves_and_deliveries_rise_when_it_finishes():
    table = timetable()
    assert [part.tolist() for part in table.levels(0, 0)] == [[0, 0, 10], [7, 5, 4]]
    assert [part.tolist() for part in table.levels(3, 0)] == [[0, 40, 90], [0, 1, 3]]
