import random

import pytest

from floodplanner.formulation.instance import Size
from floodplanner.scheduling.packing import fullness, pack, split

TRUCK = Size(10, 26.6)


@pytest.mark.parametrize("seed", range(40))
def test_loads_carry_everything_and_fit(seed):
    rng = random.Random(seed)
    sizes = tuple(Size(10 ** rng.uniform(-3, 0.9), 10 ** rng.uniform(-3, 1.3)) for _ in range(rng.randint(1, 15)))
    units = tuple(rng.randint(0, int(3 / fullness([size], TRUCK, [1])) + 1) for size in sizes)
    loads = pack(sizes, TRUCK, units)
    assert [sum(load[m] for load in loads) for m in range(len(units))] == list(units)
    assert all(0 < fullness(sizes, TRUCK, load) <= 1 + 1e-9 for load in loads)


def test_heavy_and_bulky_goods_are_mixed():
    # Apart, they fill two trucks by weight and two by volume.
    assert sorted(pack((Size(2.5, 1), Size(0.1, 4)), TRUCK, (8, 12))) == [(2, 4), (3, 4), (3, 4)]


def test_loads_can_be_split_into_more_trips():
    assert sorted(split([(2, 1)], 3)) == [(0, 1), (1, 0), (1, 0)]
