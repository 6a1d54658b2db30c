from dataclasses import replace

from floodplanner.reports import tables
from floodplanner.reports.text import clipped, plan_text, table_text
from tests.reports.plans import PROJECT, crowded, plan, response


def test_a_plan_gives_allocation_cost_proof_and_trucks():
    lines = [line.split() for line in plan_text(PROJECT, plan(), 80).splitlines()]
    assert ["A", "7"] in lines
    assert ["Cost", "per", "flood", "NTD", "450", "Proven", "optimal"] in lines
    assert ["Trucks", "needed", "1"] in lines


def test_a_season_lists_its_largest_shortfalls_and_a_response_all_of_them():
    project, season = crowded(["A"], ["Block"], floods=20)
    orders = replace(season, response=response().response)
    listed = [
        sum(line.startswith("Flood ") for line in plan_text(project, each, 80).splitlines())
        for each in (season, orders)
    ]
    assert listed == [12, 20]


def test_chinese_names_line_up():
    table = tables.Table("", (tables.Column("Name"), tables.Column("Units", "count")), [("里港", 5), ("Ligang", 1200)])
    assert table_text(table, 80).splitlines()[2:] == ["里港        5", "Ligang  1,200"]


def test_a_wide_table_continues_below_and_loses_no_column():
    materials = [f"Material {n:02}" for n in range(15)]
    project, wide = crowded(["North", "South"], materials)
    lines = table_text(tables.allocation_table(project, wide.allocation), 60).splitlines()
    assert max(map(len, lines)) <= 60
    headers = [line for line in lines if line.startswith("Stockpile")]
    assert [name for line in headers for name in line.split("  ")[1:]] == materials


def test_a_name_cannot_break_a_line_or_command_the_terminal():
    text = plan_text(*crowded(["North\n\x1b[2J"], ["Block"]), 80)
    assert "North  [2J" in text
    assert "\x1b" not in text


def test_a_progress_line_fills_its_width_exactly():
    assert (clipped("規劃中", 5), clipped("ab", 4)) == ("規劃 ", "ab  ")
