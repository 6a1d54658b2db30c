"""What a director must be told before signing."""

import datetime
from dataclasses import replace

import pytest

from floodplanner import invest, solve
from floodplanner.domain.appraisal import Appraisal
from floodplanner.domain.findings import FleetNeed, Haste, Investment, Shortfall, Transfer
from floodplanner.domain.moves import haulage
from floodplanner.domain.plan import WhatIfResult
from floodplanner.domain.project import Event, Stockpile, WhatIf
from floodplanner.domain.what_if_results import changed_by
from floodplanner.reports import outline, tables, wording
from floodplanner.reports.briefing import answers
from floodplanner.reports.dossier import Dossier
from floodplanner.reports.wording.what_if import what_if_headline
from tests.builders import TRUCK, block, blocks, flood, valley
from tests.reports import plans

PROJECT = replace(plans.PROJECT, materials=(block(purchase_cost=100),))
MOVE = Transfer("Block", "B", "A", 7)


def short_plan(cause="stock", stopped=False, **changes):
    """Its five blocks are one too few for the large flood."""
    small, large = plans.plan().scenarios
    investment = Investment("Current", {}, (), 900, 680, 0.5, 1350, 0, 1000, 0)
    return plans.plan(
        method="investment",
        status="partial",
        stopped=stopped,
        allocation=blocks(A=5, B=0),
        scenarios=(small, replace(large, shortage=blocks(X=1))),
        shortfalls=(Shortfall("Large", "X", "Block", 1, cause),),
        investment=replace(investment, **changes),
    )


def said(project, plan):
    return {answer.topic: answer.text for answer in answers(Dossier(project, plan))}


@pytest.mark.parametrize("invests", [True, False])
@pytest.mark.parametrize("today", [0.25, 0.5, 0.75])
def test_the_headline_warns_if_today_serves_more_floods(today, invests):
    plan = replace(short_plan(), appraisal=Appraisal(today=plans.score(shortage_chance=today)))
    headline = wording.headline(PROJECT, plan if invests else replace(plan, investment=None, method="stochastic"))
    assert ("Beware" in headline) == (today < 0.5)
    assert ("“Current”, left as it is, serves more floods in full: 75%, against 50%." in headline) == (today < 0.5)


@pytest.mark.parametrize(
    ("project", "plan", "needs"),
    [
        (PROJECT, short_plan("trucks", beyond_money=True), "more trucks"),
        (PROJECT, short_plan(beyond_money=True), "more trucks, loading slots, roads or storage"),
        (plans.PROJECT, short_plan(beyond_money=True), "a purchase cost for Block"),
        (
            PROJECT,
            replace(short_plan(beyond_money=True), budgets=(short_plan("unloading", beyond_money=True),)),
            "more unloading slots",
        ),
    ],
)
def test_what_money_cannot_buy_is_named_in_both_places(project, plan, needs):
    assert wording.headline(project, plan).endswith(f"No budget was found that would do: it also takes {needs}.")
    assert said(project, plan)["buy"].endswith(f", and also {needs}.")


@pytest.mark.parametrize("stopped", [True, False])
def test_a_search_that_was_cut_short_is_marked_wherever_it_is_stated(stopped):
    what_if, other = WhatIf("Less", budget=500), short_plan(stopped=stopped, spending=400, purchases=blocks(A=4))
    project = replace(PROJECT, what_ifs=(what_if,))
    plan = replace(short_plan(), what_ifs=(WhatIfResult(what_if, other),), budgets=(other,))
    sections = {each.topic: each.tables for each in outline.sections(Dossier(project, plan))}
    (figures, orders), (budgets,) = sections["what_ifs"], sections["budgets"]
    assert said(project, plan)["budget"].count("(search cut short)") == 2 * stopped
    for text in (figures.rows[1][0], orders.rows[1][0], budgets.rows[0][-1], what_if_headline(project, plan)):
        assert ("(search cut short)" in text) == stopped
    assert ("cut short" in said(project, other)["certainty"]) == stopped
    assert [row[1:] for row in orders.rows] == [("Nothing", "Nothing", "B"), ("4 × Block", "Nothing", "B")]


def test_haulage_takes_the_cheapest_truck_that_can_carry_the_load():
    """Seven blocks are four loads of 100 km, which take one truck less than a day."""
    trucks = (
        replace(TRUCK, cost_per_km=2, cost_per_truck=50),
        replace(TRUCK, name="One at a time", volume_m3=1, cost_per_km=1.5),
        replace(TRUCK, name="Too light", weight_t=4),
        replace(TRUCK, name="None to be had", fleet=0),
    )
    assert haulage(replace(PROJECT, trucks=trucks), [MOVE, Transfer("Block", None, "A", 3)]) == (850, 4)


@pytest.mark.parametrize("budget", [1000, 1700, None])
def test_the_list_that_is_signed_gives_the_haulage_and_whether_the_budget_has_room(budget):
    project = replace(PROJECT, trucks=(replace(TRUCK, cost_per_km=2),))
    plan = short_plan(transfers=(MOVE,), budget=budget)
    notes = (table(project, plan).note for table in (tables.transfer_table, tables.bill_table))
    for text in (*notes, said(project, plan)["move"]):
        assert "about NTD 800, for 4 trips there and back." in text
        assert ("The budget has no room for that: only NTD 100 is left." in text) == (budget == 1000)
    what_if = WhatIf("Same", budget=budget)
    beside = said(replace(project, what_ifs=(what_if,)), replace(plan, what_ifs=(WhatIfResult(what_if, plan),)))
    assert "for NTD 900 plus about NTD 800 of haulage" in beside["budget"]
    assert ("that is over the budget" in wording.headline(project, plan)) == (budget == 1000)


def test_more_money_is_not_called_useless_after_a_search_that_was_cut_short():
    dearer = short_plan(stopped=True, spending=5000, covered=0.25)
    text = said(PROJECT, replace(short_plan(), budgets=(dearer,), budgets_tried=True))["budget"]
    assert text.endswith("The search was cut short before it showed what more money would do.")
    assert [row[0] for row in tables.budget_table(PROJECT, (dearer,), short_plan()).rows] == [900]


def test_a_point_of_the_curve_that_is_also_a_what_if_is_told_once():
    what_if, dearer = WhatIf("More", budget=5000), short_plan(spending=4000, covered=0.75)
    plan = replace(short_plan(), budgets=(dearer,), what_ifs=(WhatIfResult(what_if, dearer),))
    for what_ifs in ((), (what_if,)):
        assert said(replace(PROJECT, what_ifs=what_ifs), plan)["budget"].count("NTD 4,000") == 1


def test_the_what_if_that_serves_more_floods_is_the_news():
    what_if = WhatIf("More", budget=5000)
    plan = replace(short_plan(), what_ifs=(WhatIfResult(what_if, plans.plan()),))
    headline = what_if_headline(replace(PROJECT, what_ifs=(what_if,)), plan)
    assert headline == "“More” helps most: 0% of floods run short, against 50% under the plan."


def test_the_period_is_set_against_the_rate_of_past_floods():
    history = tuple(Event(str(year), blocks(X=1), datetime.date(year, 8, 1)) for year in (2011, 2014, 2020))
    note = wording.period_note(replace(PROJECT, history=history), short_plan())
    assert note.endswith("The history has 3 floods in 10 years, or 0.3 a year.")
    assert "history" not in wording.period_note(replace(PROJECT, history=(*history, Event("Undated"))), short_plan())


def test_a_smaller_fleet_is_offered_only_where_it_is_smaller():
    plan = plans.plan(fleet=FleetNeed(3, {"Truck": 3}, 3, "Large", 3, {"90": 2, "95": 3, "100": 3}))
    assert wording.fleet_notes(PROJECT, plan)[-1] == "For 90% of floods, 2 trucks would do."
    short = replace(short_plan(), fleet=plan.fleet)
    notes, table = wording.fleet_notes(PROJECT, short), tables.fleet_table(PROJECT, short)
    assert notes[-1] == "With 2 trucks, up to 10% of floods would get less than this plan brings them."
    assert "not the floods served in full: 50% run short" in table.note


def test_larger_floods_say_what_the_stock_of_the_plan_itself_would_serve():
    project = valley(flood("Small", X=2), flood("Large", X=10), materials=(block(0, purchase_cost=100),))
    project = replace(project, what_ifs=(WhatIf("Larger", flood_percent=120),))
    plan = invest(project)
    plan = replace(
        plan, what_ifs=(WhatIfResult(project.what_ifs[0], invest(changed_by(project, project.what_ifs[0]))),)
    )
    warning = "“Larger” needs other purchases: this plan's own stock would serve at most 50% of floods in full."
    assert what_if_headline(project, plan) == warning
    assert any(warning in each.text for each in answers(Dossier(project, plan)))


def test_a_fleet_well_above_its_bound_says_that_fewer_may_do():
    project = valley(flood(X=10))
    plan = solve(project)
    loose = replace(plan, fleet=replace(plan.fleet, sufficient=16, lower_bound=13))
    assert wording.fleet_notes(project, loose)[-2].startswith("Fewer may do, though not under 13")


def test_the_trucks_that_a_larger_budget_takes_are_told_with_the_contract():
    def with_trucks(plan, count):
        return replace(plan, fleet=FleetNeed(count, {"Truck": count}, count, "Large", count))

    plan, dearer = with_trucks(short_plan(), 2), with_trucks(short_plan(spending=4000, covered=1), 5)
    text = said(PROJECT, replace(plan, budgets=(dearer,)))["trucks"]
    assert text.endswith("With a larger budget, serving 100% of floods in full would take 5 trucks.")
    assert "larger budget" not in said(PROJECT, plan)["trucks"]
    assert [row[-2] for row in tables.budget_table(PROJECT, (dearer,), plan).rows] == [2, 5]


def test_a_what_if_that_fails_the_same_floods_by_more_is_not_called_harmless():
    what_if, other = WhatIf("Larger", flood_percent=120), short_plan()
    other = replace(other, scenarios=(other.scenarios[0], replace(other.scenarios[1], shortage=blocks(X=4))))
    project, plan = (
        replace(PROJECT, what_ifs=(what_if,)),
        replace(short_plan(), what_ifs=(WhatIfResult(what_if, other),)),
    )
    for text in (what_if_headline(project, plan), said(project, plan)["budget"]):
        assert "The mean flood is then short of 2 × Block; under this plan, of 0.5 × Block." in text


def test_page_one_says_why_a_site_goes_short():
    assert "the sites dearest to reach go short" in said(PROJECT, short_plan())["stock"]


def test_a_fleet_for_every_flood_is_counted_only_with_all_the_stock_and_no_other_limit():
    def lacking(*shortfalls, **changes):
        return replace(short_plan(beyond_money=True, **changes), shortfalls=shortfalls)

    project = replace(PROJECT, trucks=(replace(TRUCK, fleet=4),))
    few, many, bay = (
        Shortfall("Large", "X", "Block", 1, *why) for why in [("trucks", 2), ("trucks", 9), ("loading", 2)]
    )
    plan = lacking(few, Shortfall("Large", "Y", "Block", 1, "stock", 1))
    assert wording.beyond_money(project, plan) == "more trucks"
    assert wording.beyond_money(project, replace(plan, budgets=(lacking(many),))) == "about 13 trucks in all"
    assert wording.beyond_money(project, lacking(many, bay, budget=None)) == "more trucks and more loading slots"


@pytest.mark.parametrize("capacity", [5, 6])
def test_stock_for_every_flood_says_when_the_yards_in_use_cannot_hold_it(capacity):
    project = replace(PROJECT, stockpiles=(Stockpile("A", capacity={"Block": capacity}), Stockpile("B")))
    assert ("cannot hold that much Block" in said(project, short_plan())["buy"]) == (capacity == 5)


@pytest.mark.parametrize("departures", [1, 2])
def test_a_rent_that_may_only_buy_a_loading_bay_says_so(departures):
    yards = Stockpile("A", departures, fixed_cost=500), Stockpile("B")
    project = replace(PROJECT, stockpiles=yards, settings=replace(PROJECT.settings, deadline_h=1 / 6))
    project = replace(project, scenarios=(flood(X=6),))
    assert ("only for its loading bay" in " ".join(wording.yard_notes(project, short_plan()))) == (departures == 1)


@pytest.mark.parametrize("per_km", [0, 2])
def test_timetables_that_save_km_are_not_said_to_finish_early(per_km):
    project = replace(PROJECT, trucks=(replace(TRUCK, cost_per_km=per_km),))
    plan = plans.plan(fleet=FleetNeed(2, {"Truck": 2}, 2, "Large", 5, finish_min=600))
    assert ("to finish early" in wording.timetable_note(project, plan)) == (not per_km)
    assert ("with the 5 trucks of the plan's timetables" in " ".join(wording.fleet_notes(project, plan))) == (
        not per_km
    )


def test_what_haste_would_gain_and_cost_is_said():
    project = replace(PROJECT, trucks=(replace(TRUCK, cost_per_km=2),))
    quick = {each.name: Haste(120, 5, 700) for each in plans.plan().scenarios}
    plan = plans.plan(fleet=FleetNeed(2, {"Truck": 2}, 2, "Large", 5, finish_min=600, haste=quick))
    assert wording.fleet_notes(project, plan)[2].startswith(
        "With 5 trucks, every flood could be done in 2 h, for up to"
    )
    assert wording.haste_note(project, plan, plan.scenarios[0]).endswith(
        "700 more, 5 trucks could bring the same loads in 2 h."
    )
