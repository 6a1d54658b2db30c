"""What to buy, move, open and close: hand-worked cases, and tiny random ones against every first stage there is."""

import math
import random
from dataclasses import replace
from itertools import product

import pytest

from floodplanner import ImpossibleError, InputError, solve
from floodplanner.domain.project import Stockpile
from floodplanner.domain.verifier import verify
from floodplanner.planning.invest import invest
from floodplanner.planning.other_budgets import budget_curve
from floodplanner.planning.scenarios.generation import generate
from tests.builders import TRUCK, block, blocks, case, flood, roads, valley


def office(*floods, start=None, material=None, stockpiles=None, **settings):
    """The valley, with A and B 50 km apart: a move costs 150."""
    start, stockpiles = start or {}, stockpiles or valley().stockpiles
    materials = (block(sum(start.values()), **material or {"shortage_cost": 1000, "purchase_cost": 300}),)
    project = valley(*floods, materials=materials, stockpiles=stockpiles, allocations={"Current": blocks(**start)})
    return replace(project, settings=replace(project.settings, **settings))


@pytest.mark.parametrize(("floods", "moved"), [(4, 0), (6, 4)])
def test_stock_moves_only_if_the_floods_of_the_period_pay_for_it(floods, moved, solver):
    # A block at A saves 30 a flood, so it takes 5 floods to pay for its move.
    plan = invest(office(flood(X=4), start={"B": 10}, floods_in_period=floods), solver=solver)
    assert (plan.status, plan.allocation) == ("optimal", blocks(A=moved, B=10 - moved))
    assert plan.investment.total == moved * 150 + floods * 4 * (110 if moved else 140)


def test_a_budget_buys_whole_units_where_they_are_needed(solver):
    bill = invest(office(flood(X=6)), budget=1000, solver=solver).investment
    assert (bill.purchases, bill.spending, bill.total) == (blocks(A=3), 900, 900 + 3 * 110 + 3 * 1000)


def test_a_yard_closes_when_emptying_it_costs_less_than_keeping_it(solver):
    yards = Stockpile("A", fixed_cost=50), Stockpile("B", fixed_cost=400)
    plan = invest(office(flood(X=2), start={"A": 2, "B": 2}, stockpiles=yards), solver=solver)
    assert (plan.allocation, plan.investment.spending) == (blocks(A=4, B=0), 50 + 2 * 150)


def test_weight_on_the_worst_floods_buys_for_a_rare_one(solver):
    floods = flood("usual", 0.9, X=2), flood("rare", 0.1, X=6)
    assert invest(office(*floods), solver=solver).investment.purchases == blocks(A=2)
    bill = invest(office(*floods, tail_weight_percent=80, tail_percent=20), solver=solver).investment
    assert (bill.purchases, bill.tail_cost) == (blocks(A=6), pytest.approx((660 + 220) / 2))


def test_a_covered_flood_is_served_even_where_a_shortage_is_cheaper(solver):
    floods = flood("usual", 0.9, X=2), flood("rare", 0.1, X=6)
    plan = invest(office(*floods, material={"shortage_cost": 50, "purchase_cost": 300}), cover=90, solver=solver)
    assert (plan.status, [each.cost for each in plan.scenarios]) == ("optimal", [2 * 110, 6 * 50])


def test_with_no_shortage_cost_the_floods_beyond_the_cover_still_get_what_there_is(solver):
    floods = flood("usual", 0.9, X=2), flood("rare", 0.1, X=6)
    plan = invest(office(*floods, material={"purchase_cost": 300}), cover=90, solver=solver)
    assert (plan.status, plan.investment.total) == ("optimal", pytest.approx(600 + 220))
    assert plan.scenarios[1].shortage == {"X": {"Block": 4}}


def test_a_flood_that_the_trucks_cannot_serve_is_not_counted_on_for_the_cover(solver):
    # One truck brings 6 blocks to X in 5 steps, but only 2 to Y. So the cover takes the flood that needs more stock.
    project = office(flood("far", 0.5, Y=4), flood("near", 0.5, X=6), deadline_h=5 / 6)
    project = replace(
        project, trucks=(replace(TRUCK, fleet=1),), materials=(block(0, shortage_cost=200, purchase_cost=300),)
    )
    plan = invest(project, cover=50, solver=solver)
    assert (plan.status, plan.investment.purchases, plan.investment.covered) == ("optimal", blocks(A=6), 0.5)


@pytest.mark.parametrize(("shortage_cost", "cover"), [(None, 0), (50, 100)])
def test_too_small_a_budget_delivers_the_most_and_names_one_that_would_do(shortage_cost, cover, solver):
    project = office(flood(X=6), material={"shortage_cost": shortage_cost, "purchase_cost": 300})
    with pytest.raises(ImpossibleError) as caught:
        invest(project, budget=1000, cover=cover, solver=solver)
    plan = caught.value.plan
    assert (plan.status, plan.scenarios[0].units_short, plan.investment.budget_needed) == ("partial", 3, 1800)


def test_no_move_takes_money_from_a_block_that_a_rare_flood_lacks(solver):
    # Two moves would save 60 in every flood, and cost the one block that the budget can buy.
    floods = flood("usual", 0.999, X=8), flood("rare", 0.001, X=12)
    with pytest.raises(ImpossibleError) as refusal:
        invest(office(*floods, start={"B": 10}, material={"purchase_cost": 300}), budget=300, solver=solver)
    bill = refusal.value.plan.investment
    assert (bill.purchases, bill.transfers) == (blocks(A=1), ())


def test_a_flood_that_no_purchase_lets_the_trucks_serve_is_proven_impossible():
    # Two trucks have the steps for 3 trips to Y between them, but neither has for a second.
    project = office(flood(Y=6), material={"purchase_cost": 300}, deadline_h=5 / 6)
    with pytest.raises(ImpossibleError) as caught:
        invest(replace(project, trucks=(replace(TRUCK, fleet=2, cost_per_km=1),), distances_km=roads(AY=None)))
    assert caught.value.plan.scenarios[0].units_short == 2


def test_stock_that_must_move_needs_a_budget_and_a_road():
    closed = Stockpile("A"), Stockpile("B", capacity={"Block": 0})
    project = office(flood(X=2), start={"B": 2}, stockpiles=closed)
    with pytest.raises(InputError, match="at least 300"):
        invest(project, budget=100)
    with pytest.raises(InputError, match="no road"):
        invest(replace(project, distances_km=roads(BX=None, AY=None)))


def test_a_stop_at_the_start_leaves_today_as_it_is():
    plan = invest(office(flood(X=6), start={"B": 2}), time_limit=0)
    assert plan.investment.lower_bound <= plan.investment.total <= 2 * 140 + 4 * 1000


def test_the_curve_runs_from_nothing_to_every_flood_covered():
    project = office(flood("usual", 0.9, X=4), flood("rare", 0.1, X=6))
    curve = sorted((plan.investment.budget, plan.investment.covered) for plan in budget_curve(project, invest(project)))
    assert (curve[0], curve[-2], curve[-1]) == ((0, 0), (1200, 0.9), (1800, 1))


def test_a_point_covers_what_the_roads_allow_where_the_stock_would_cover_more():
    floods = flood("a", X=1), flood("b", X=2), flood("cut off", Y=1), flood("large", X=9)
    project = replace(
        office(*floods, material={"purchase_cost": 300}, budget=700), distances_km=roads(AY=None, BY=None)
    )
    with pytest.raises(ImpossibleError) as unmet:
        invest(project)
    (point,) = (each for each in budget_curve(project, unmet.value.plan) if each.investment.budget == 700)
    assert (point.status, point.investment.covered, point.investment.spending) == ("optimal", 0.5, 600)


def test_the_verifier_checks_the_bill():
    project = office(flood(X=6), start={"B": 2}, floods_in_period=6)
    plan = invest(project)
    wrong = {
        "do not add up": {"purchases": blocks(A=3)},
        "over the budget": {"budget": 10},
        "the total is": {"total": 1, "lower_bound": 1},
        "the tail cost is": {"tail_cost": 1},
        "sends more": {"transfers": plan.investment.transfers * 2},
    }
    for fault, changes in wrong.items():
        assert fault in " ".join(verify(project, replace(plan, investment=replace(plan.investment, **changes))))


def test_few_trucks_on_a_short_day_are_planned_to_a_proof():
    # Trip counts alone let five trucks do far more in five hours than they can, and left a gap of a fifth.
    project = case("invest-small")
    bill = invest(replace(project, scenarios=generate(project, 12, seed=1)), solver="highs").investment
    assert bill.lower_bound == pytest.approx(bill.total, rel=1e-6)


def test_a_small_district_with_few_trucks_and_a_weight_on_the_worst_floods():
    plan = invest(case("invest-small"), solver="highs")
    assert (plan.status, plan.investment.total) == ("optimal", pytest.approx(1_449_099.40, abs=0.006))


def random_office(seed):
    rng = random.Random(seed)
    floods = [flood(f"F{n}", p, X=rng.randint(0, 3), Y=rng.randint(0, 2)) for n, p in enumerate((0.5, 0.3, 0.2))]
    yards = tuple(Stockpile(name, capacity={"Block": 4}, fixed_cost=rng.choice([0, 90, 500])) for name in "AB")
    project = office(
        *floods,
        start={"A": rng.randint(0, 2), "B": rng.randint(0, 2)},
        material={"shortage_cost": rng.choice([600, 2000]), "purchase_cost": rng.choice([None, 120, 700, 700])},
        stockpiles=yards,
        deadline_h=rng.randint(5, 8) / 6,
        floods_in_period=rng.choice([0.5, 3, 9]),
        tail_weight_percent=rng.choice([0, 60]),
        tail_percent=30,
        cover_percent=rng.choice([0, 0, 50]),
    )
    return replace(project, trucks=(replace(TRUCK, fleet=rng.choice([None, 2]), cost_per_truck=rng.choice([0, 40])),))


def every_first_stage(project):
    """(spending, total, covered) by allocation, each scored on its own."""
    settings, price, today = project.settings, project.materials[0].purchase_cost, project.allocations["Current"]
    a_today, b_today = today["A"]["Block"], today["B"]["Block"]
    found = {}
    for a, b in product(range(5), repeat=2):
        bought, moved = a + b - a_today - b_today, max(0, a_today - a) + max(0, b_today - b)
        if bought < 0 or (bought and price is None):
            continue
        fixed = sum(yard.fixed_cost for yard, units in zip(project.stockpiles, (a, b), strict=True) if units)
        spending = bought * (price or 0) + 150 * moved + fixed
        plan = solve(replace(project, allocations={"It": blocks(A=a, B=b)}), allocation="It", solver="highs")
        tenths = sorted(each.cost for each in plan.scenarios for _ in range(round(10 * each.probability)))
        weight = settings.tail_weight_percent / 100
        per_flood = (1 - weight) * plan.expected_cost + weight * sum(tenths[-3:]) / 3
        found[a, b] = spending, spending + settings.floods_in_period * per_flood, 1 - plan.shortage_chance
    return found


@pytest.mark.parametrize("seed", range(12))
def test_the_total_is_the_best_of_all_first_stages_and_falls_with_the_budget(seed):
    project = random_office(seed)
    options, totals = every_first_stage(project), []
    today = options[tuple(row["Block"] for row in project.allocations["Current"].values())]
    cover = project.settings.cover_percent / 100 - 1e-9
    for budget in (today[0], today[0] + 800, 1e6):
        allowed = [total for spending, total, covered in options.values() if spending <= budget and covered >= cover]
        try:
            plan = invest(project, budget=budget, solver="highs")
            assert plan.status == "optimal"
            totals.append(plan.investment.total)
        except ImpossibleError:
            totals.append(math.inf)
        assert totals[-1] == pytest.approx(min(allowed, default=math.inf), rel=1e-6)
    assert totals[0] * (1 + 1e-6) >= totals[1] >= totals[2] * (1 - 1e-6)
    assert totals[0] <= today[1] * (1 + 1e-6) or today[2] < cover
