"""The answers for a director, on plans that are really solved. In the valley a move from B to A costs 150 a block."""

from dataclasses import replace

import pytest

from floodplanner import ImpossibleError, compare, solve
from floodplanner.domain.appraisal import Appraisal, Draw
from floodplanner.domain.findings import FleetNeed
from floodplanner.domain.project import NO_ROAD, Event, Stockpile, WhatIf
from floodplanner.planning.appraisal import add_appraisal
from floodplanner.planning.invest import invest
from floodplanner.planning.other_budgets import add_budget_curve, budget_curve
from floodplanner.planning.relocation import add_saving_curve
from floodplanner.planning.scenarios.generation import events_as_scenarios, generate
from floodplanner.planning.scenarios.record import with_scenarios
from floodplanner.planning.what_if import plan_what_if
from floodplanner.reports import outline, tables, wording
from floodplanner.reports.briefing import answers
from floodplanner.reports.certainty import Ranged
from floodplanner.reports.dossier import Dossier
from floodplanner.reports.practice import with_plan
from floodplanner.reports.text import plan_text
from floodplanner.reports.wording.what_if import what_if_headline
from tests.builders import block, blocks, flood, roads, valley
from tests.reports import plans


def at_b(*floods, period=1, **changes):
    """Eight blocks moved to A save 30 each in the large flood, and four of them in the small one: 180 for 1,200."""
    floods = floods or (flood("large", X=8), flood("small", X=4))
    project = valley(*floods, **{"allocations": {"Current": blocks(B=10)}} | changes)
    return replace(project, settings=replace(project.settings, floods_in_period=period))


def planned(project, **options):
    try:
        plan = add_saving_curve(project, solve(project, start_from="Current", solver="highs", **options))
    except ImpossibleError as unmet:
        plan = unmet.plan
    return add_appraisal(project, plan, solver="highs")


def said(project, plan, **beside):
    return {answer.topic: answer.text for answer in answers(Dossier(project, plan, **beside))}


def test_moves_that_lose_money_are_advised_against_and_the_figures_are_those_of_staying():
    project = at_b()
    plan = planned(project)
    assert wording.headline(project, plan) == (
        "Move nothing: this plan's moves would cost NTD 1,200, to save NTD 180 a flood. "
        "That pays back only after 6.7 floods, and the period has 1 flood."
    )
    cost, costliest, *_ = wording.key_figures(project, plan)
    assert (cost.value, cost.detail, costliest.value) == ("NTD 840", "With the moves: NTD 660", "NTD 1,120")
    assert said(project, plan)["yards"] == "Keep B. Leave A empty."
    assert not tables.transfer_table(project, plan).to_sign


def test_the_same_moves_are_advised_for_a_period_in_which_they_pay():
    project = at_b(period=7)
    plan = planned(project)
    assert wording.headline(project, plan).startswith("Move stock, for NTD 1,200. It pays back after 6.7 floods.")
    assert said(project, plan)["yards"] == "Keep B. Open A."
    assert tables.transfer_table(project, plan).to_sign


def test_where_only_the_first_moves_pay_it_says_which():
    project = at_b(period=6)  # Each of the first four saves 30 a flood, and so pays after five.
    plan = planned(project)
    assert wording.headline(project, plan).startswith("Move less than this plan shows")
    assert "Moving only 4 × Block, for NTD 600, does pay" in said(project, plan)["move"]


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"distances_km": roads(BX=None)}, "takes the chance of a shortage from 100% to 0%"),
        ({"stockpiles": (Stockpile("A"), Stockpile("B", capacity={"Block": 5}))}, "must move in any case"),
        ({"transfer_km": {("B", "A"): NO_ROAD}}, "no road joins"),
    ],
)
def test_moves_that_are_not_a_matter_of_money_are_never_advised_against(changes, reason):
    project = at_b(**changes)
    plan = planned(project)
    assert reason in said(project, plan)["move"]
    assert "Move nothing" not in wording.headline(project, plan)


def test_a_yard_that_is_given_up_counts_towards_one_payback_everywhere():
    stockpiles = Stockpile("A"), Stockpile("B", fixed_cost=600)
    project = at_b(flood(X=10), period=4, stockpiles=stockpiles)
    text = plan_text(project, planned(project), 200)
    # (10 x 150 - 600) / 300
    assert text.count("pays back") == text.count("It pays back after 3 floods.") == 3


def test_too_little_stock_says_how_likely_what_where_and_what_to_buy():
    project = at_b(flood("huge", X=13), flood("small", X=4), materials=(block(purchase_cost=500),))
    plan = planned(project)
    found = said(project, plan)
    assert found["stock"].startswith(
        "No: 50% of floods run short. A flood is short of up to 3 × Block. Shortages fall at X. Where stock runs out"
    )
    assert found["buy"] == "To have enough for every flood, buy 3 × Block, for NTD 1,500."
    assert "It saves NTD 210 a flood." in found["move"]
    assert found["trucks"].startswith("Contract for 1 truck")


def test_the_costliest_flood_is_not_the_one_that_is_left_shortest():
    project = at_b(flood("short", X=13), flood("dear", Y=10))
    with pytest.raises(ImpossibleError) as unmet:
        solve(replace(project, allocations={"Current": blocks(A=10)}), allocation="Current")
    assert wording.key_figures(project, unmet.value.plan)[1] == ("Costliest flood", "NTD 1,300", "dear")


def test_a_limit_on_moves_leaves_one_saving_and_one_cost_for_today():
    project = at_b()
    plan, comparison = planned(project, max_moves=2), compare(project, solver="highs")
    section = outline.comparison_section(project, comparison, plan)
    assert "at NTD 780 a flood. That is NTD 60 less than “Current”" in section.notes[0]
    rows = {row[0]: row[1:] for row in section.tables[0].rows}
    assert rows["The stockpile plan"][:2] == (300, 780)
    assert rows["Current"][:2] == (0, 840) and rows["Current"][-1] is None
    assert with_plan(project, with_plan(project, comparison, plan), plan) == with_plan(project, comparison, plan)
    stopped = replace(comparison, scores=comparison.scores[-1:], stopped=True)
    assert with_plan(project, stopped, plan).scores[0].name == "Current"


def test_the_reserve_is_the_same_figure_on_every_table():
    project = valley(flood("x", X=6), flood("y", Y=6), allocations={"Even": blocks(A=5, B=5)})
    use = tables.stock_use_table(project, solve(project, allocation="Even"))
    assert [row[-1] for row in use.rows] == [0, 0]
    assert use.note.endswith("what the largest flood leaves of the whole stock: 4 × Block.")


def test_no_section_has_a_bare_table():
    project = at_b()
    bare = replace(plans.plan(), risks=replace(plans.full_plan().risks, storage=()))
    sections = outline.sections(Dossier(project, bare))
    assert all(table.rows for section in sections for table in section.tables)
    assert "No capacity limits any stockpile" in sections[-1].notes[-1]


def investing(**settings):
    """Of four floods, today's four blocks serve two. A block costs 500, and one that is short 2,000."""
    floods = [flood(f"{units} blocks", X=units) for units in (2, 4, 6, 10)]
    stockpiles = Stockpile("A", fixed_cost=100), Stockpile("B", fixed_cost=900)
    materials = (block(4, shortage_cost=2000, purchase_cost=500),)
    project = valley(*floods, materials=materials, stockpiles=stockpiles, allocations={"Current": blocks(B=4)})
    return replace(project, settings=replace(project.settings, floods_in_period=2, **settings))


def test_an_investment_answers_all_six_questions_and_its_lists_add_up_to_its_bill():
    project = investing(budget=1700)
    plan = add_appraisal(project, invest(project, solver="highs"), solver="highs")
    plan = replace(plan, budgets=tuple(budget_curve(project, plan, solver="highs")), budgets_tried=True)
    found = said(project, plan)
    assert found["stock"].startswith(
        "Not as it stands: “Current” runs short in 50% of floods. This plan runs short in 25%"
    )
    assert found["buy"].startswith("Buy 2 × Block, for NTD 1,000.")
    assert found["move"].startswith("Move 4 × Block, for NTD 600. It saves NTD 900 in fixed costs.")
    assert found["yards"] == (
        "Open A. Close B. Y loses most: its nearest stock is then 30 km away, against 20 km today. "
        "The yards in use cost NTD 100 for the period."
    )
    less, more = found["budget"].split("flood. ")
    assert "50% of floods are served" in less and int(less.split()[2].replace(",", "")) < 1700
    assert int(more.split()[2].replace(",", "")) > 1700
    lists = [section.tables[0] for section in outline.sections(Dossier(project, plan))[:3]]
    assert [(table.total[-1], table.to_sign) for table in lists] == [(1000, True), (600, True), (1700, False)]


def test_a_cover_beyond_the_budget_names_the_budget_that_would_do():
    project = investing(budget=1700, cover_percent=100)
    with pytest.raises(ImpossibleError) as unmet:
        invest(project, solver="highs")
    headline = wording.headline(project, unmet.value.plan)
    assert headline.endswith("That is short of the 100% asked for. A budget of NTD 3,700 would do.")


def must_be_met(**settings):
    return replace(investing(**settings), materials=(block(4, purchase_cost=500),))


def test_with_no_limit_it_says_that_it_buys_for_the_largest_flood_and_which_yards_change():
    project = must_be_met()
    plan = invest(project, solver="highs")
    assert "Open 1 yard. Close 1 yard." in wording.headline(project, plan)
    assert "It buys for the very largest flood" in said(project, plan)["buy"]
    assert "against the cost of 2 floods in the period" in said(project, plan)["certainty"]
    (coverage,) = (each for each in outline.sections(Dossier(project, plan)) if each.topic == "coverage")
    assert coverage.notes[0] == "This counts the plan's purchases as stock."


def test_delivering_less_is_never_shown_as_a_saving():
    project = must_be_met(budget=1700)
    with pytest.raises(ImpossibleError) as unmet:
        invest(project, solver="highs")
    plan = add_budget_curve(project, unmet.value.plan, solver="highs")
    assert wording.headline(project, plan).endswith(
        "75% of floods are then served in full. Serving every flood would take a budget of NTD 3,700."
    )
    assert "50% of floods are served in full." in said(project, plan)["budget"]
    assert wording.key_figures(project, plan)[0].label == "Deliveries per flood"
    table = tables.budget_table(project, plan.budgets, plan)
    assert table.columns[3].title == "Short in the mean flood" and "when less is delivered" in table.note
    assert [row[3] == "Nothing" for row in table.rows] == [False] * (len(table.rows) - 1) + [True]


def test_an_unfinished_curve_claims_nothing_of_the_budgets_that_it_has_not_tried():
    project = investing(budget=1700)
    plan = invest(project, solver="highs")
    begun = replace(plan, budgets=(next(budget_curve(project, plan, solver="highs")),))
    text = said(project, begun)["budget"]
    assert text.endswith("Not every budget has been tried.") and "No plan that spends less" not in text


def test_more_money_is_said_to_be_of_no_use_only_above_what_the_plan_spends():
    project = investing()
    plan = add_budget_curve(project, invest(project, solver="highs"), solver="highs")
    assert said(project, plan)["budget"].endswith("No budget tried above this plan's spending gives a better plan.")


def test_a_what_if_that_buys_its_way_out_names_the_spending():
    project = replace(must_be_met(), what_ifs=(larger := WhatIf("Larger", flood_percent=120),))
    plan = invest(project, solver="highs")
    plan = replace(plan, what_ifs=(plan_what_if(project, plan, larger, solver="highs"),))
    assert what_if_headline(project, plan).endswith("own stock would serve at most 75% of floods in full.")
    assert "What if “Larger”: for NTD 4,700, 100% of floods" in said(project, plan)["budget"]
    project = replace(project, what_ifs=(smaller := WhatIf("Smaller", flood_percent=80),))
    plan = replace(plan, what_ifs=(plan_what_if(project, plan, smaller, solver="highs"),))
    assert what_if_headline(project, plan).endswith("the spending is NTD 2,700, against NTD 3,700.")


def test_a_search_that_was_cut_short_says_so_on_the_first_page():
    fleet = FleetNeed(257, {"Truck": 257}, 19, "Large", 257)
    found = said(plans.PROJECT, plans.plan(status="feasible", lower_bound=300.0, stopped=True, fleet=fleet))
    assert "perhaps only 19" in found["trucks"]
    assert "might save up to 33.33%" in found["certainty"]


def generated(events):
    project = valley(history=tuple(Event(f"E{n}", {"X": {"Block": 2}, "Y": {"Block": 1}}) for n in range(events)))
    return with_scenarios(project, generate(project, 20))


def test_generated_floods_and_a_thin_history_are_owned_up_to():
    text = said(generated(9), plans.plan())["certainty"]
    assert text.startswith("The figures rest on 20 floods generated from 9 past events. That is too few to trust")
    assert "too few" not in said(generated(10), plans.plan())["certainty"]


def test_a_thin_history_is_owned_up_to_when_its_events_were_copied_into_the_scenarios():
    project = generated(3)
    notes = wording.origin_notes(with_scenarios(project, events_as_scenarios(project)))
    assert "3 past events, taken as they were" in notes[0] and "too few" in notes[1]


def test_the_events_are_remembered_when_the_history_changes_and_forgotten_with_the_floods():
    project = generated(9)
    assert "from 9 past events" in wording.origin_notes(replace(project, history=()))[0]
    assert "The history has changed since." in wording.origin_notes(replace(project, history=project.history[1:]))[2]
    assert "generated" not in wording.origin_notes(replace(project, scenarios=(flood(X=1),)))[0]


def test_a_saving_that_may_be_a_cost_is_never_a_negative_sum():
    note = wording.saving_range_note(plans.PROJECT, Ranged("saving", "", -2809, -5189, 13.63, True))
    assert note == "Other floods cost from NTD 5,200 more to NTD 100 less."


def test_advice_that_holds_is_marked_apart_from_advice_that_does_not():
    draws = tuple(Draw(n > 1, 400 + 40 * n, 0, n, {"Block": 5 + n}) for n in (1, 2, 3))
    found = {each.topic: each for each in answers(Dossier(generated(9), plans.plan(appraisal=Appraisal(draws=draws))))}
    assert [found[topic].holds for topic in ("stock", "buy", "trucks", "budget")] == [True, True, False, None]
    assert found["trucks"].text.endswith("Other floods call for 1 to 3 trucks.")
    assert found["certainty"].text.endswith("On them a flood costs NTD 440 to NTD 520 on average.")
    too_few = plans.plan(appraisal=Appraisal(draws=draws[:2]))
    assert {each.holds for each in answers(Dossier(generated(9), too_few))} == {None}


def test_a_plan_stopped_before_todays_stock_is_scored_still_says_that_it_is_not_enough():
    project = valley(flood(X=6), materials=(block(2, purchase_cost=200),), allocations={"Current": blocks(A=2)})
    assert said(project, invest(project, solver="highs"))["stock"] == (
        "Not as it stands: to serve every flood, “Current” lacks 4 × Block. "
        "With the purchases, every flood is served in full."
    )


@pytest.mark.parametrize("cost_per_km", [0, 2])
def test_a_move_says_when_its_cost_leaves_out_the_trucks(cost_per_km):
    project = investing(budget=1700)
    project = replace(project, trucks=(replace(project.trucks[0], cost_per_km=cost_per_km),))
    answer = said(project, invest(project, solver="highs"))["move"]
    assert answer.startswith("Move 4 × Block, for NTD 600.")
    assert ("come on top: about NTD 400, for 2 trips there and back." in answer) == bool(cost_per_km)
