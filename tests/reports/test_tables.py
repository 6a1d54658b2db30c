from dataclasses import replace

from floodplanner.domain.comparison import Range
from floodplanner.reports import tables, wording
from floodplanner.reports.colours import material_colours
from floodplanner.reports.practice import with_plan
from tests.reports.plans import PROJECT, comparison, crowded, full_plan, plan, score

LARGE = plan().scenarios[1]


def test_reserve_is_what_no_flood_takes():
    assert tables.stock_use_table(PROJECT, plan()).rows == [
        ("Block", "A", 7, "No limit", 4, 3),
        ("Block", "B", 3, "No limit", 2, 1),
    ]


def test_movements_add_up_each_lane():
    table = tables.movement_table(PROJECT, LARGE)
    assert table.rows == [("A", "X", 10, 2, 4), ("B", "Y", 20, 1, 2)]
    assert table.total == ("Total", None, None, 3, 6)


def test_each_truck_and_each_stockpile_gets_its_own_trips():
    assert [[row[1] for row in sheet.rows] for sheet in tables.order_sheets(LARGE)] == [[0, 20], [0]]
    assert [listed.total[2] for listed in tables.loading_lists(PROJECT, LARGE)] == ["4 × Block", "2 × Block"]


def test_the_curve_counts_savings_from_the_starting_cost():
    assert [row[2:] for row in tables.curve_table(PROJECT, full_plan()).rows] == [
        (0, 540, 0, None),
        (300, 480, 60, 5),
        (1050, 450, 90, 12),
    ]


def test_an_undone_round_is_shown():
    assert [row[3] for row in tables.round_table(PROJECT, full_plan().rounds).rows] == ["Undone", "Fixed"]


def test_table_7_gives_numbers_ranges_and_blanks():
    table = tables.value_table(PROJECT, comparison(hn=Range(450, 430, 450), eev=None))
    values = {row[0]: row[1] for row in table.rows}
    assert (values["WS"], values["HN"], values["VSS"]) == (400, "430 to 450", "Not available")
    assert values["EVPI / WS"] == "7.5% to 12.5%"


def test_table_8_tells_a_failure_from_an_open_search():
    scores = [
        score(lower_bound=500.0),
        score(expected_cost=None, failed_scenarios=("Large",)),
        score(expected_cost=None),
    ]
    expected = [row[1] for row in tables.score_table(PROJECT, scores).rows]
    assert expected == ["500 to 540", "Demand not met", "Not available"]


def test_a_cost_in_the_average_flood_is_never_set_against_an_expected_cost():
    average = plan(method="deterministic")
    assert "plan" not in [each.kind for each in with_plan(PROJECT, comparison(), average).scores]
    tried = replace(score("", "deterministic", expected_cost=470.0), allocation=average.allocation)
    own = with_plan(PROJECT, comparison(scores=(score(), tried)), average).scores[-1]
    assert (own.kind, own.expected_cost) == ("plan", 470)


def test_fifteen_materials_have_fifteen_colours():
    project, _ = crowded(["A"], [f"M{n}" for n in range(15)])
    assert len(set(material_colours(project).values())) == 15


def test_a_fleet_that_is_too_small_is_no_contract():
    project, short = crowded(["A"], ["Block"])
    short = replace(short, fleet=replace(short.fleet, by_share={"100": 1}))
    few = replace(short, shortfalls=(replace(short.shortfalls[0], cause="trucks"),))
    for each, is_contract in ((short, True), (few, False)):
        assert bool(tables.fleet_table(project, each).rows) == is_contract
        assert bool(wording.fleet_bound_notes(project, each)) == is_contract
        assert bool(wording.timetable_note(PROJECT, each)) == is_contract
        assert ("Trucks needed" in [figure[0] for figure in wording.key_figures(project, each)]) == is_contract
        assert ("Trucks needed" in [column.title for column, _ in tables.figure_cells(project, each)]) == is_contract


def test_the_stock_is_said_to_be_used_up_only_if_it_is():
    used, stranded = ({"A": {"Block": a}, "B": {"Block": b}} for a, b in ((4, 2), (1, 5)))
    assert tables.stock_use_table(PROJECT, plan(allocation=used)).note.startswith("There is no reserve")
    assert "does not deliver it" in tables.stock_use_table(PROJECT, plan(allocation=stranded)).note


def test_the_assumptions_give_the_bays():
    first, second = PROJECT.stockpiles
    project = replace(PROJECT, stockpiles=(first, replace(second, departures_per_step=3)))
    rows = dict(tables.assumption_tables(project, plan())[0].rows)
    assert (rows["Departures per step"], rows["Departures per step: B"], rows["Arrivals per step"]) == (1, 3, 1)
