"""Stock that cannot meet the demand has one cost by every route, however the time is shared out."""

import math
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from floodplanner import ImpossibleError, NoPlanError, solve
from floodplanner.domain.comparison import score_of
from floodplanner.domain.findings import Shortfall
from floodplanner.domain.loads import added_up
from floodplanner.domain.payback import is_rough, saving_over
from floodplanner.domain.project import Scenario, Site, Stockpile, TruckType, WhatIf
from floodplanner.domain.what_if_results import changed_by
from floodplanner.planning.appraisal import add_appraisal
from floodplanner.planning.compare import score
from floodplanner.planning.invest import invest
from floodplanner.planning.investment_question import Question
from floodplanner.planning.other_budgets import add_budget_curve, budget_curve
from floodplanner.reports import outline, wording
from floodplanner.reports.briefing import answers
from floodplanner.reports.curves import budget_curves
from floodplanner.reports.dossier import Dossier
from floodplanner.reports.practice import against_practice
from floodplanner.solvers import clock
from floodplanner.solvers.session import Session
from tests.builders import TRUCK, bags_or_a_block, block, blocks, case, flood, roads, valley


def unmet(run, *arguments, **options):
    with pytest.raises((ImpossibleError, NoPlanError)) as caught:
        run(*arguments, **options)
    return caught.value.plan


@pytest.fixture
def counted_time(monkeypatch):
    """The clock runs on the work done, and not on the machine's speed."""
    work = []
    count = Session.count_work
    monkeypatch.setattr(Session, "count_work", lambda self, done: (work.append(done), count(self, done)))
    monkeypatch.setattr(clock, "time", SimpleNamespace(monotonic=lambda: sum(work) / 1e6))


def short_office():
    """One flood lacks stock. Another is served, but its proof would take all the time there is."""
    project = case("river-office")
    large = replace(project.average_flood(), name="Large", probability=None)
    served = changed_by(replace(project, scenarios=(large,)), WhatIf("", flood_percent=60)).scenarios[0]
    piles = [each.name for each in project.stockpiles]
    each_holds = {
        material.name: math.ceil(0.8 * sum(row.get(material.name, 0) for row in large.demand.values()) / len(piles))
        for material in project.materials
    }
    return replace(
        project,
        scenarios=(replace(served, name="Served"), large),
        materials=tuple(replace(each, available=len(piles) * each_holds[each.name]) for each in project.materials),
        trucks=(TruckType("Large", 22, 99, 6, 95), TruckType("Small", 11, 99, 10, 60)),
        stockpiles=tuple(replace(each, capacity={}) for each in project.stockpiles),
        allocations={"Current": dict.fromkeys(piles, each_holds)},
    )


def test_a_time_limit_leaves_time_for_the_floods_that_go_short(counted_time):
    project = short_office()
    plan = unmet(solve, project, allocation="Current", time_limit=0.6)
    assert [bool(each.shortage) for each in plan.scenarios] == [False, True]
    costs = [
        plan.scenarios[1].cost,
        score(project, "Current", time_limit=0.6).delivered_costs[1],
        unmet(invest, project, budget=0, time_limit=0.6).scenarios[1].cost,
        invest(project, budget=0, cover=50, time_limit=1.2).scenarios[1].cost,
    ]
    assert max(costs) < 1.01 * min(costs)


def test_progress_shows_no_made_up_shortage_cost():
    project, costs = valley(flood(X=6), materials=(block(2, purchase_cost=300),)), []
    project = replace(project, allocations={"Current": blocks(A=2)})
    for run in (solve, lambda *given, **options: invest(*given, budget=0, **options)):
        unmet(run, project, progress=lambda progress: costs.append(progress.best_cost))
    assert set(costs) == {None, 220}


def test_a_difference_within_the_luck_of_the_search_is_no_saving():
    project = valley(flood(X=6), materials=(block(2),), allocations={"Current": blocks(A=2)})
    exact = score_of(project, unmet(solve, project, allocation="Current"), "", "plan")
    assert saving_over(replace(exact, delivered_cost=220.5), exact) == 0.5
    assert saving_over(replace(exact, delivered_cost=220.5, margin=1), exact) == 0
    rough = replace(exact, delivered_cost=250, margin=40)
    assert (saving_over(rough, exact), is_rough(rough), is_rough(exact)) == (30, True, False)


def test_doing_nothing_saves_nothing_against_doing_nothing():
    project = valley(flood(X=6), materials=(block(2),), allocations={"Current": blocks(A=2)})
    plan = add_appraisal(project, unmet(invest, project, budget=0))
    dear = replace(plan.appraisal, today=replace(plan.appraisal.today, delivered_cost=300))
    practice = against_practice(project, replace(plan, appraisal=dear))
    assert [each.delivered_cost for each in practice.scores] == [220, 220]
    assert wording.comparison_headline(project, practice).endswith("does just as well.")


def test_a_point_of_the_curve_names_the_budget_that_would_do():
    project = bags_or_a_block()
    points = [each for each in budget_curve(project, unmet(invest, project)) if each.status == "partial"]
    assert {each.investment.budget_needed for each in points} == {1300}


@pytest.mark.parametrize(("lanes", "said"), [(roads(), False), (roads(AY=None, BY=None), True)])
def test_no_budget_is_said_to_do_only_after_a_whole_search(lanes, said, monkeypatch):
    monkeypatch.setattr(clock, "_GRACE_S", 600)
    project = valley(flood(X=2, Y=2), materials=(block(0, purchase_cost=300),), distances_km=lanes)
    plan = unmet(invest, project, budget=300, time_limit=None if said else 0)
    assert ("No budget was found" in wording.headline(project, plan)) is said


def short_briefing(**changes):
    """Two blocks serve three floods of the four. The budget buys nine, and the last flood needs twenty."""
    floods = *(flood(name, X=2) for name in "abc"), flood("Morakot", X=4, Y=16)
    today = {"materials": (block(1, purchase_cost=100),), "allocations": {"Current": blocks(A=1)}}
    project = valley(*floods, **today | changes)
    return Dossier(project, add_budget_curve(project, unmet(invest, project, budget=800)))


def test_page_one_names_a_much_cheaper_plan_that_serves_as_many_floods_and_what_it_lacks():
    said = {each.topic: each.text for each in answers(short_briefing(what_ifs=(WhatIf("Lean", budget=100),)))}
    assert said["budget"] == (
        "A plan for only NTD 100 also serves 75% of floods in full. "
        "The mean flood is then short of 4.5 × Block; under this plan, of 2.8 × Block. "
        "For NTD 1,900, 100% of floods are served in full, at NTD 755 a flood.\n"
        "These what-ifs have no result beside this plan: “Lean”."
    )
    assert "That happens in Morakot." in said["stock"]


def test_the_report_has_the_stock_before_the_plan():
    (section,) = (each for each in outline.sections(short_briefing()) if each.topic == "today")
    assert section.tables[0].rows == [("A", 1), ("B", 0)]


def test_the_site_that_lacks_the_most_is_named_first():
    plan = unmet(solve, valley(flood("a", X=1, Y=9), flood("b", X=1), materials=(block(0),)))
    assert "at Y and X" in wording.shortage_note(plan)
    assert "at Y and X" in wording.shortfall_notes(valley(), plan.shortfalls, most=1)[0]


def test_a_short_budget_buys_the_most_tonnes_and_not_the_most_pieces():
    materials = block(0, purchase_cost=300), block(0, name="Bag", weight_t=0.5, purchase_cost=100)
    project = replace(bags_or_a_block(), materials=materials)
    assert unmet(invest, project).investment.purchases == {"A": {"Block": 1, "Bag": 1}}


def test_a_yard_that_few_trucks_depend_on_is_not_closed_to_pay_for_stock():
    # One truck brings 24 blocks from A in the time, and 6 from B.
    project = valley(
        flood(X=24),
        deadline_h=4,
        materials=(block(16, handling_cost=0, cost_per_km=0, purchase_cost=100),),
        stockpiles=(Stockpile("A", fixed_cost=400), Stockpile("B")),
        trucks=(replace(TRUCK, fleet=1),),
        allocations={"Current": blocks(A=16)},
    )
    assert unmet(invest, project, budget=800).allocation == blocks(A=20, B=0)


def test_stock_that_no_flood_draws_on_is_not_bought(monkeypatch):
    def lavish(question, dire, objective, session):
        result = search(question, dire, objective, session)
        return replace(result, stock=result.stock + np.array([[2], [0]]), spending=result.spending + 200)

    search = Question._least_short
    monkeypatch.setattr(Question, "_least_short", lavish)
    few = {"trucks": (replace(TRUCK, fleet=1),), "materials": (block(0, purchase_cost=100),)}
    plan = unmet(invest, valley(flood(X=10), deadline_h=5 / 6, distances_km=roads(BX=None), **few), budget=900)
    assert plan.investment.purchases == blocks(A=6)


@pytest.mark.parametrize("cover", [0, 50])
def test_where_more_money_does_not_help_a_limited_fleet_is_named(cover):
    few = {"trucks": (replace(TRUCK, fleet=1),), "materials": (block(0, purchase_cost=100),)}
    project = valley(flood("Small", X=2), flood("Large", X=10), deadline_h=5 / 6, distances_km=roads(BX=None), **few)
    plan = invest(project, budget=900, cover=cover) if cover else unmet(invest, project, budget=900)
    notes = wording.budget_notes(project, plan := add_budget_curve(project, plan), plan.investment)
    assert notes[-1] == "No budget was found that serves every flood: that also takes about 2 trucks in all."


def test_a_fleet_that_is_too_small_is_told_which_trucks_to_add():
    trucks = (replace(TRUCK, fleet=1), replace(TRUCK, name="Van", weight_t=1, fleet=1))
    project = valley(flood(X=10), deadline_h=5 / 6, distances_km=roads(BX=None), trucks=trucks)
    plan = unmet(solve, project)
    assert wording.fleet_notes(project, plan)[-1] == "Add about 1 truck (1 × Truck), and plan again."
    assert wording.cure(project, plan.shortfalls[0]) == "Add about 1 truck (1 × Truck) to the fleet."


def test_with_no_budget_stock_that_trucks_could_not_carry_is_not_said_to_be_lacking():
    few = {"trucks": (replace(TRUCK, fleet=1),), "materials": (block(0, purchase_cost=100),)}
    plan = unmet(invest, valley(flood(X=10), deadline_h=5 / 6, distances_km=roads(BX=None), **few))
    assert plan.investment.purchases == blocks(A=6)
    assert [(each.units, each.cause, each.cure) for each in plan.shortfalls] == [(4, "trucks", 1)]


@pytest.mark.parametrize(("gap", "unfinished"), [(0, False), (0.5, True)])
def test_a_search_for_the_most_that_ran_out_of_its_share_of_the_time_says_so(monkeypatch, gap, unfinished):
    def hurried(question, dire, objective, session):
        result = search(question, dire, objective, session)
        session.clock.cut_short = True
        return replace(result, bound=(1 - gap) * result.value)

    search = Question._least_short
    monkeypatch.setattr(Question, "_least_short", hurried)
    project = valley(flood(X=10), materials=(block(0, purchase_cost=100),))
    assert unmet(invest, project, budget=500, time_limit=600).unfinished == unfinished


@pytest.mark.parametrize("shortage_cost", [None, 1000])
def test_a_missed_cover_gets_its_cause_whatever_a_shortage_costs(shortage_cost):
    materials = (block(0, purchase_cost=100, shortage_cost=shortage_cost),)
    few = {"trucks": (replace(TRUCK, fleet=1),), "materials": materials, "distances_km": roads(BX=None)}
    project = valley(flood("Small", X=2), flood("Large", X=10), deadline_h=5 / 6, **few)
    plan = unmet(invest, project, cover=80)
    assert [(each.scenario, each.units, each.cause, each.cure) for each in plan.shortfalls] == [
        ("Large", 4, "trucks", 1)
    ]


@pytest.mark.parametrize(("stock", "fleet", "said"), [(10, 1, True), (6, 1, False), (10, 3, False)])
def test_a_whole_fleet_that_leaves_stock_undelivered_is_pointed_out(stock, fleet, said):
    few = {"trucks": (replace(TRUCK, fleet=fleet),), "materials": (block(stock, shortage_cost=1000),)}
    project = valley(flood(X=10), deadline_h=5 / 6, distances_km=roads(BX=None), **few)
    assert ("whole fleet" in " ".join(wording.fleet_notes(project, solve(project)))) == said


@pytest.mark.parametrize(("blocks_needed", "covered", "bought"), [(400, 0.5, (9, 1)), (20, 0, (10, 0))])
def test_a_flood_is_not_failed_by_a_trifle_to_bring_more_to_one_that_fails_anyway(blocks_needed, covered, bought):
    """One bag serves the small flood. It costs the large one a block: a trifle of 400, but not of 20."""
    materials = block(0, purchase_cost=100), block(0, name="Bag", weight_t=0.02, volume_m3=0.01, purchase_cost=5)
    floods = Scenario("Small", {"X": {"Bag": 1}}), flood("Large", X=blocks_needed)
    plan = unmet(invest, valley(*floods, materials=materials), budget=1000)
    totals = added_up(plan.allocation.values())
    assert (plan.investment.covered, (totals["Block"], totals["Bag"])) == (covered, bought)


@pytest.mark.parametrize(("blocks_needed", "bought"), [(400, (9, 3)), (20, (10, 2))])
def test_a_material_is_not_left_a_trifle_short_to_buy_one_that_runs_out_anyway(blocks_needed, bought):
    """The third bag costs the flood a block: a trifle of 400, but not of 20."""
    materials = block(0, purchase_cost=100), block(0, name="Bag", weight_t=0.02, volume_m3=0.01, purchase_cost=5)
    large = Scenario("Large", {"X": {"Block": blocks_needed, "Bag": 3}})
    totals = added_up(unmet(invest, valley(large, materials=materials), budget=1010).allocation.values())
    assert (totals["Block"], totals["Bag"]) == bought


def test_a_trifling_shortage_is_not_passed_on_to_another_material():
    light = {"weight_t": 0.02, "volume_m3": 0.01}
    materials = (
        block(0, purchase_cost=100),
        block(0, name="Bag", purchase_cost=5, **light),
        block(0, name="Mat", purchase_cost=4, **light),
    )
    large = Scenario("Large", {"X": {"Block": 400, "Bag": 3, "Mat": 3}})
    totals = added_up(unmet(invest, valley(large, materials=materials), budget=1022).allocation.values())
    assert totals == {"Block": 9, "Bag": 3, "Mat": 3}


def test_only_what_the_bays_can_pass_is_bought():
    """X can unload three loads in time. Buying all 200 blocks would cost more than buying none."""
    project = valley(flood(X=200), deadline_h=0.5, materials=(block(0, purchase_cost=500, shortage_cost=1000),))
    assert invest(project).investment.purchases == blocks(A=6)


def test_the_contract_keeps_to_the_deadlines_of_the_sites():
    project = valley(flood(X=2), sites=(Site("X", deadline_h=6), Site("Y", deadline_h=8)))
    assert wording.fleet_notes(project, solve(project))[0].endswith("within each site's deadline, of 6 h to 8 h.")


def test_a_few_blocks_are_a_larger_shortfall_than_many_bags():
    project = valley(materials=(block(), block(name="Bag", weight_t=0.02)))
    short = [Shortfall("Flood", "X", "Bag", 900, "stock", 900), Shortfall("Flood", "X", "Block", 9, "stock", 9)]
    assert "9 × Block" in wording.shortfall_notes(project, short, most=1)[0]


def test_the_curve_prices_the_next_tenth_of_the_floods_and_climbs_in_steps():
    """No evenly spaced sum falls between the ninth flood's 95 blocks and the tenth's 100."""
    floods = [flood(f"F{n}", X=need) for n, need in enumerate([1] * 8 + [95, 100])]
    project = valley(*floods, materials=(block(0, purchase_cost=100),))
    plan = add_budget_curve(project, unmet(invest, project, budget=500))
    line = budget_curves(project, plan.budgets, plan)[0].lines[0]
    assert line.path[-4:] == [
        (9500, pytest.approx(0.8)),
        (9500, pytest.approx(0.9)),
        (10_000, pytest.approx(0.9)),
        (10_000, 1),
    ]


def test_the_price_of_the_lacking_stock_is_not_passed_off_as_the_price_of_every_flood():
    """Only B reaches Y. The budget cannot pay its rent, so 10 more blocks alone would still leave Y without."""
    yards = Stockpile("A"), Stockpile("B", fixed_cost=5000)
    terms = {"stockpiles": yards, "materials": (block(0, purchase_cost=100),), "distances_km": roads(AY=None)}
    project = valley(flood("Small", X=5), flood("Large", X=5, Y=10), **terms)
    plan = unmet(invest, project, budget=500)
    alone, with_curve = (answers(Dossier(project, each))[1].text for each in (plan, add_budget_curve(project, plan)))
    assert alone.endswith("with the yards and moves that it needs, the budget comes to NTD 6,500.")
    assert with_curve.endswith("the plan found for every flood spends NTD 6,500. That plan also uses B.")
