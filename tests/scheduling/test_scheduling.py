from dataclasses import replace

import numpy as np

from floodplanner.domain.project import Site, Stockpile
from floodplanner.formulation.counts import Detail
from floodplanner.planning.conclusion import floods_of
from floodplanner.scheduling import rota, timetable
from floodplanner.scheduling.annealing import Annealing
from floodplanner.scheduling.bays import Bays
from floodplanner.scheduling.day import Job
from floodplanner.scheduling.ground import Ground
from floodplanner.solvers.clock import Clock
from floodplanner.solvers.session import Session
from tests.builders import TRUCK, block, flood, roads, valley

AX, AY, BX, BY = (Job(0, i, j, (1,)) for i in (0, 1) for j in (0, 1))


def instance(steps, **changes):
    return floods_of(valley(flood(X=1), deadline_h=steps / 6, **changes))[1]


def annealing(problem, jobs, stock):
    return Annealing(problem, 0, np.full((2, 1), stock), jobs, [1], seed=0, clock=Clock())


def test_a_bay_takes_as_many_trucks_as_it_has_room_for():
    bays = Bays(Ground(instance(9, stockpiles=(Stockpile("A", 2), Stockpile("B")), sites=(Site("X", 3), Site("Y"))), 0))
    bays.book(0, 0, 0)
    assert bays.earliest(0, 0) == 0
    bays.book(0, 0, 0)
    assert bays.earliest(0, 0) == 1
    bays.book(0, 0, 0, trucks=-1)
    assert bays.earliest(0, 0) == 0


def test_long_trips_have_fewer_slots():
    # In 4 steps, trips of 3 can start only at steps 0 and 1.
    ground = Ground(instance(4), 0)
    assert timetable.crowded(ground, [AY, AY, AX, AX]) == Detail()
    assert timetable.crowded(ground, [AY, AY, AY]) == Detail(frozenset({0}), frozenset({1}))


def test_the_solver_finds_a_timetable_or_none():
    tight = instance(4)
    with Session("highs") as session:
        assert sorted(timetable.exact(tight, [AX, AY, AY, AX], session)) == [(0, AY), (1, AY), (2, AX), (3, AX)]
        # Both must start at step 0 of B, or reach X at step 4.
        assert timetable.exact(tight, [BX, BX], session) is None


def test_annealing_finds_the_order_with_the_least_empty_driving():
    # List scheduling takes the long trip first, and drives 30 + 10 km empty. The other way round it is 15 + 20.
    priced = instance(9, distances_km=roads(BX=15), trucks=(replace(TRUCK, cost_per_km=1),))
    assert rota.schedule(Ground(priced, 0), [AX, BY], [1]) == ([[(0, BY), (5, AX)]], [])
    assert annealing(priced, [AX, BY], stock=1).run(200) == ([[(0, AX), (3, BY)]], 0)


def test_annealing_fetches_a_load_from_a_stockpile_on_the_way():
    # B to Y alone takes all 4 steps, so both loads must come from A, if it has them.
    tight = instance(4, distances_km=roads(AX=10, AY=10, BX=90, BY=40))
    assert annealing(tight, [AX, BY], stock=1).run(200)[1] > 0
    (tour,), overtime = annealing(tight, [AX, BY], stock=9).run(200)
    assert (sorted(job for _, job in tour), overtime) == ([AX, AY], 0)


def test_annealing_takes_no_more_from_a_stockpile_than_it_has():
    # All three loads would be in time from A, but it has stock for only two.
    tight = instance(5, distances_km=roads(AX=10, AY=10, BX=90, BY=50))
    (tour,), overtime = annealing(tight, [AX, BY, BY], stock=2).run(500)
    assert overtime > 0 and sum(job.i == 0 for _, job in tour) <= 2


def test_the_load_worth_least_for_its_time_is_shed():
    search = annealing(instance(3, materials=(block(shortage_cost=500),)), [AX, AX, BY], stock=2)
    assert search.run(200)[1] > 0
    assert search.shed_until_in_time(200) == [[(0, AX), (2, AX)]]
