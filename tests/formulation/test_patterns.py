from floodplanner.formulation.instance import Size
from floodplanner.formulation.load_patterns import fullest_loads, units_that_fit

BLOCKS, TRUCK = (Size(2, 1), Size(5, 1)), Size(10, 20)


def test_only_loads_with_no_room_left_are_listed():
    assert set(fullest_loads(BLOCKS, TRUCK, [99, 99], limit=10)) == {(5, 0), (2, 1), (0, 2)}


def test_no_load_has_more_than_is_wanted():
    assert set(fullest_loads(BLOCKS, TRUCK, [3, 1], limit=10)) == {(3, 0), (2, 1)}


def test_many_light_materials_are_not_listed():
    assert fullest_loads((Size(0.01, 0.01),) * 15, TRUCK, [5000] * 15, limit=600) is None


def test_a_truck_is_filled_to_the_last_bit():
    assert units_that_fit(Size(0.1, 0), 0.3, 1, wanted=9) == 3
