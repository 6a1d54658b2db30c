from dataclasses import replace
from typing import get_args

import pytest

from floodplanner import ImpossibleError
from floodplanner.domain.comparison import Range
from floodplanner.domain.findings import Cause, Coverage, FleetNeed, Shortfall, SolverReason, SolverUse, Transfer
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Closure
from floodplanner.planning.invest import invest
from floodplanner.planning.other_budgets import add_budget_curve
from floodplanner.reports import wording
from floodplanner.reports.curves import budget_curves
from floodplanner.reports.outline import response_opening
from tests.builders import bags_or_a_block, block
from tests.reports.plans import PROJECT, comparison, crowded, full_plan, plan, response, score


def said_of(shown):
    return " ".join([wording.headline(PROJECT, shown), wording.status(shown), wording.proof(PROJECT, shown)])


@pytest.mark.parametrize(
    "unproven",
    [
        plan(status="feasible", lower_bound=405.0),
        plan(status="feasible", lower_bound=405.0, stopped=True),
        plan(status="partial"),
        response(response=replace(response().response, goal="soonest", proven=False)),
        response(response=replace(response().response, goal="contractor", proven=False)),
    ],
)
def test_only_a_proof_is_called_optimal(unproven):
    assert "optimal" not in said_of(unproven).lower()
    assert "impossible" not in said_of(unproven).lower()


def test_an_open_gap_is_given_with_its_bound():
    assert "less than NTD 405, so a better one saves 10% at most" in said_of(plan(status="feasible", lower_bound=405.0))


@pytest.mark.parametrize(
    ("proven", "scope"),
    [
        (plan(method="deterministic"), "average flood alone"),
        (plan(fixed_allocation="Current"), "no dispatch from this stock"),
        (plan(relocation=replace(full_plan().relocation, max_moves=7)), "at most 7 moves"),
        (response(status="feasible", response=replace(response().response, goal="soonest")), "finishes sooner"),
    ],
)
def test_a_proof_says_what_it_covers(proven, scope):
    assert scope in wording.proof(PROJECT, proven)


def test_every_reason_for_a_solver_has_its_own_note():
    notes = dict(
        zip(
            get_args(SolverReason),
            wording.solver_notes(SolverUse("gurobi", r, 3) for r in get_args(SolverReason)),
            strict=True,
        )
    )
    assert len(set(notes.values())) == len(notes)
    assert [reason for reason, note in notes.items() if "evaluation only" in note] == ["evaluation"]


def test_a_contract_says_what_fewer_trucks_serve_and_what_it_costs_in_money_and_time():
    fleet = FleetNeed(5, {"Big": 2, "Small": 3}, 4, "Large", 9, {"90": 2, "95": 3, "100": 5}, 120, finish_min=1440)
    assert wording.fleet_notes(PROJECT, plan(fleet=fleet)) == [
        "Contract for 5 trucks (2 × Big, 3 × Small): enough to serve every flood within the deadline of 24 h.",
        "The longest flood then takes 24 h; with the 9 trucks of the plan's timetables it takes 30 min.",
        "With only 5 trucks there is no time for a breakdown or a slow road, so allow spare trucks.",
        "With so few trucks, haulage costs NTD 120 more a flood than is shown.",
        "For 95% of floods 3 trucks would do, and for 90%, 2.",
    ]


def test_the_most_that_a_better_plan_could_save_is_not_rounded_down_to_a_whole_per_cent():
    found = replace(plan(), status="feasible")
    assert "up to 1.36%" in wording.gap_note(replace(found, lower_bound=found.expected_cost * (1 - 0.0136)))


def test_orders_do_not_recommend_a_fleet_other_than_their_own():
    notes = " ".join(response_opening(PROJECT, response(fleet=FleetNeed(1, {"Truck": 1}, 1, "Large", 2))))
    assert "Contract for" not in notes
    assert "1 truck could deliver the same" in notes


def test_a_shortfall_names_flood_site_material_size_cause_and_cure():
    assert wording.shortfall_notes(PROJECT, [Shortfall("Large", "X", "Block", 3, "storage", 3, ("A", "B"))]) == [
        "“Large” is short of 3 × Block at X. The stockpiles within reach have too little storage. "
        "Add storage for at least 3 units at A and B."
    ]


@pytest.mark.parametrize("cure", [None, 2])
def test_every_cause_has_its_own_cure(cure):
    shortfalls = [Shortfall("Large", "X", "Block", 3, cause, cure) for cause in get_args(Cause)]
    assert (
        len(set(map(wording.cause, shortfalls)))
        == len({wording.cure(PROJECT, each) for each in shortfalls})
        == len(shortfalls)
    )


@pytest.mark.parametrize(("hours", "text"), [(80 / 60, "1.34 h"), (1.1, "1.1 h")])
def test_a_deadline_that_cures_is_never_rounded_down(hours, text):
    assert text in wording.cure(PROJECT, Shortfall("Large", "X", "Block", 3, "road_time", hours))


def test_a_stockpile_that_is_cut_off_is_told_from_a_closed_road():
    today = replace(PROJECT.scenarios[1], closures=(Closure("A"), Closure("B", "X")))
    orders = response(response=replace(response().response, flood=today))
    assert wording.order_notes(orders)[1:] == ["Cut off: A.", "Closed: B to X."]


def test_a_response_says_how_much_of_its_cost_is_for_shortage():
    short = response(scenarios=(replace(plan().scenarios[1], shortage={"Y": {"Block": 2}}),))
    notes = wording.response_notes(replace(PROJECT, materials=(block(shortage_cost=150),)), short)
    assert "Of the cost, NTD 300 is the shortage cost of what is not delivered." in notes


def test_no_stockpile_is_called_the_weakest_before_all_are_tried():
    risks = full_plan().risks
    assert wording.risk_notes(PROJECT, plan(risks=risks))[0].startswith("Losing A would hurt most")
    stopped = plan(risks=replace(risks, losses=risks.losses[1:], storage=()))
    assert wording.risk_notes(PROJECT, stopped) == ["The run was stopped before every stockpile had been tried."]


def test_short_stock_has_a_contract_too_unless_it_is_the_trucks_that_are_short():
    project, short = crowded(["A"], ["Block"])
    assert wording.fleet_notes(project, short)[0].startswith("Contract for 1 truck: enough to carry all that this plan")
    few = replace(short, shortfalls=(replace(short.shortfalls[0], cause="trucks"),))
    assert wording.fleet_notes(project, few)[0].startswith("The fleet is too small")


def test_a_shortage_that_is_paid_for_is_named():
    small, large = plan().scenarios
    note = wording.shortage_note(plan(scenarios=(small, replace(large, shortage={"Y": {"Block": 2}}))))
    assert note.startswith("A flood is short of up to 2 × Block. Shortages fall at Y. It affects 1 flood")


def test_hundreds_of_shortfalls_share_a_note_whose_cure_does_for_all():
    shortfalls = [Shortfall(f"F{n}", site, "Block", n, "stock", 2 * n) for n in range(1, 201) for site in "XY"]
    assert wording.shortfall_notes(PROJECT, shortfalls) == [
        "200 floods are short of Block at X and Y: by 400 × Block at worst, in “F200”. There is too little stock. "
        "For the whole flood, add at least 400 units to the stock."
    ]


def test_the_largest_shortfalls_come_first_and_the_rest_are_counted():
    notes = wording.shortfall_notes(
        PROJECT, [Shortfall(f"F{n}", f"Site {n}", "Block", n, "no_road") for n in range(1, 11)], most=2
    )
    assert [note[:5] for note in notes[:2]] == ["“F10”", "“F9” "]
    assert "8 floods" in notes[2]


def test_additions_and_removals_are_told_from_moves():
    transfers = (Transfer("Block", "B", "A", 5), Transfer("Block", None, "A", 2), Transfer("Sand", "B", None, 1))
    moved = plan(relocation=replace(full_plan().relocation, transfers=transfers))
    notes = wording.move_notes(PROJECT, moved)
    assert notes[0] == "Moving 5 × Block would cost NTD 750."
    assert notes[1] == "What that saves a flood has not been worked out."  # Today's cost is that of another stock.
    assert notes[2].startswith("Add 2 × Block")
    assert notes[3].startswith("Remove 1 × Sand")


def test_coverage_names_the_scarcest_material():
    rows = [Coverage("Block", 10, 0.9, 10, 12, 15), Coverage("Sand", 4, 0.5, 5, 6, 7), Coverage("Rope", 9, 1, 1, 1, 1)]
    (note,) = wording.coverage_notes(plan(), rows)
    assert "Sand, lasts in 50% of floods. To cover them all, add 3 × Sand, 5 × Block" in note
    assert "Rope" not in note


def test_the_contractor_s_view_stands_beside_the_cheapest_payment():
    notes = " ".join(wording.response_notes(PROJECT, response()))
    assert "paid NTD 680 and spends NTD 80 on trucks, for a profit of NTD 600" in notes
    assert "pays NTD 600, or NTD 80 less" in notes


def test_a_comparison_with_a_gap_open_gives_ranges_and_warns_of_the_tie_break():
    notes = " ".join(wording.comparison_notes(PROJECT, comparison(hn=Range(450, 430, 450))))
    assert "NTD 30 to NTD 50 a flood (EVPI)" in notes
    assert "NTD 90 to NTD 110 a flood (VSS)" in notes
    assert "tie-break" in notes


def test_an_allocation_that_fails_a_flood_is_not_given_a_saving():
    short = {"shortage_chance": 0.5, "units_short": {"Block": 2}, "delivered_cost": 300}
    failing = comparison(
        scores=(score(expected_cost=None, failed_scenarios=("Large",), **short), score("", "stochastic"))
    )
    assert wording.comparison_headline(PROJECT, failing).endswith(
        "“Current” runs short in 50% of floods, and what it delivers costs NTD 300 a flood."
    )
    assert "“Current” cannot serve 1 flood: Large." in wording.comparison_notes(PROJECT, failing)


def test_progress_gives_the_best_cost_and_gap():
    assert (
        wording.progress_text(Progress("Refining", 0.5, 200, 150), "NTD") == "Refining | 50% | best NTD 200 | gap 25%"
    )


def test_a_plan_that_delivers_the_most_names_the_one_that_serves_more_floods():
    project = bags_or_a_block()
    with pytest.raises(ImpossibleError) as unmet:
        invest(project)
    plan = add_budget_curve(project, unmet.value.plan)
    assert (plan.investment.covered, plan.investment.spending) == (0, 400)
    assert wording.budget_notes(project, plan, plan.investment)[0] == (
        "This plan aims to deliver the most. Another serves more floods in full: 50%, for NTD 300. "
        "The mean flood is then short of 5 × Bag (25 t); under this plan, of 0.5 × Block, 3 × Bag (18 t)."
    )
    cover, _ = budget_curves(project, plan.budgets, plan)
    assert (cover.marked, cover.lines[0].points) == ((400, 0), [(0, 0), (300, 0.5), (1300, 1)])
