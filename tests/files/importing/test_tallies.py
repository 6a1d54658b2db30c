from datetime import date

import openpyxl
import pytest

from floodplanner.domain.project import Event, Material, Project, Scenario
from floodplanner.domain.schema import ALLOCATIONS, HISTORY, QUANTITY
from floodplanner.files.reading.choices import Role
from tests.builders import block, valley

EVENTS = (
    Event("Kai", {"X": {"Block": 4, "Sand bags": 1200}, "Y": {"Block": 2}}, date(2024, 7, 25)),
    Event("Mo", {"Y": {"Sand bags": 3}}, date(2009, 8, 8)),
)
HEADER = "Event,Date,Site,Block,Sand bags|"
ROWS = "Kai,2024-07-25,X,4,1200|Kai,2024-07-25,Y,2,0|Mo,2009-08-08,Y,0,3"
LAYOUTS = [
    HEADER + ROWS,
    "Event,Date,Site,Block (unit),Sand bags(單位:包)|" + ROWS,
    "Flood log|Rows,3||" + HEADER + ROWS + "|Total,,,6,1203|註：單位為個|製表：林,,審核：王",
    "颱風名稱,發生日期,搶險地點,Block(個),Sand bags（包）|"
    "Kai,113/07/25,X,4,0.12萬|,,Y,2,-|,,小計,6,1200|Mo,98/08/08,Y,,3",
    "事件 Event,日期 Date,地點 Site,Block,Sand bags|" + ROWS,
    "Event,Date,Site,Quantity,|,,,Block,Sand bags|" + ROWS,
    "Event,Date,Site,Used,|,,,Block,Sand bags|,,,pcs,bags|" + ROWS,
    HEADER + "Kai,2024-07-25|,,X,4,1200|,,Y,2|Mo,2009-08-08|,,Y,0,3",
    HEADER + "Kai,2024-07-26,X,1,1200|Mo,2009-08-08,Y,0,3|KAI,2024-07-25,Y,2,0|Kai,,X,3,",
    "No.,Event,Date,Site,Block,Sand bags,Total,Rainfall (mm),Remarks|"
    "1,Kai,2024-07-25,X,4,1200,1204,350.5,bad|2,Kai,2024-07-25,Y,2,0,2,350.5,|3,Mo,2009-08-08,Y,0,3,3,900,",
    "Event,Date,X,,Y,,Total,|,,Block,Sand bags,Block,Sand bags,Block,Sand bags|"
    "Kai,2024-07-25,4,1200,2,,6,1200|Mo,2009-08-08,,,-,3,0,3",
    "年度,颱風,日期,地點,Block,Sand bags|113,Kai,7月25日,X,4,1200|,,,Y,2,0|98年,Mo,8月8日,Y,0,3",
    "Year,Event,Date,Site,Block,Sand bags|2024,Kai,25/7,X,4,1200|,Kai,26 Jul,Y,2,0|2009,Mo,8/8,Y,0,3",
    "颱風,年度,月份,日期,地點,Block,Sand bags|Kai,113,7,25,X,4,1200|,,,,Y,2,0|Mo,98,8,8,Y,0,3",
    "Event,YYYY,MM,DD,Site,Block,Sand bags|Kai,2024,7,25,X,4,1200|,,,,Y,2,0|Mo,2009,8,8,Y,0,3",
    HEADER + ROWS + "|合計,,X,4,1200|,,Y,2,3",
    HEADER + ROWS + "||By site|,,Site,Block,Sand bags|,,X,4,1200|,,Y,2,3",
    "Event,Date,Site,Block,Sand bags,出動人力(人)|" + ROWS + ",12",
    "Event,Date,Site,variable,value|Kai,2024-07-25,X,Block,4|,,,Sand bags,1200|,,Y,Block,2|Mo,2009-08-08,Y,Sand bags,3",
    "Day,Month,Year,Type,DisasterID,Location,Block,Sand bags|"
    "25,7,2024,Flood,Kai,X,4,1200|25.0,7.0,2024,Flood,Kai,Y,2,0|8,8,2009,Storm,Mo,Y,0,3",
    "Typhoon,Date,Place,Item,Qty,Unit|"
    'Kai,25/07/2024,X,Block,4,pcs|,,,Sand bags,"1,200",bags|,,Y,Block,2,pcs|Mo,08/08/2009,Y,Sand bags,3,bags',
]
KNOWN_ONLY = [
    "Event,Date,Block,,Sand bags,|,,X,Y,X,Y|Kai,2024-07-25,4,2,1200,|Mo,2009-08-08,,,,3",
    "Event,Date,Site,Block used,Sand bags數量|" + ROWS,
    "Name,Occurred,Levee,Block,Sand bags|" + ROWS,
    "事件,搶險日期,地點,材料,數量,單位|Kai,113.7.25,X,Block,4,塊|,,,Sand bags,1.2,千包|,,Y,Block,2,|"
    "Mo,98.8.8,Y,Sand bags,3,包",
    "Sand_bags,BLOCK,Where,When,Storm|1200,4,x,45498,Kai|0,2,Ｙ,45498,Kai|3,0,y,40033,Mo",
    "Event,Date,Material,X,Y|Kai,2024-07-25,Block,4,2|,,Sand bags,1200,|Mo,2009-08-08,Sand bags,,3",
]


def notes(outcome):
    return " ".join(problem.message for problem in outcome.problems)


@pytest.mark.parametrize("text", LAYOUTS + KNOWN_ONLY)
def test_layouts_of_one_history(read, text):
    outcome = read(HISTORY, text)
    assert outcome.project, outcome.problems
    assert outcome.project.history == EVENTS
    assert outcome.project.scenarios == tuple(Scenario(event.name, event.demand) for event in EVENTS)


@pytest.mark.parametrize("text", LAYOUTS)
def test_an_empty_project_takes_its_materials_from_the_history(read, text):
    outcome = read(HISTORY, text, Project())
    assert outcome.project, outcome.problems
    assert outcome.project.history == EVENTS
    assert outcome.project.materials == (Material("Block"), Material("Sand bags"))


def test_repeated_rows_add_up_with_a_note(read):
    outcome = read(HISTORY, HEADER + "Kai,,X,1,0|Kai,,X,2,0")
    assert outcome.project.history[0].demand == {"X": {"Block": 3}}
    assert "repeats row 2" in notes(outcome)


def test_a_name_that_comes_round_again_is_another_event(read):
    history = read(HISTORY, HEADER + "Haitang,2005-07-18,X,1,0|Haitang,2017-07-30,X,2,0").project.history
    assert [event.name for event in history] == ["Haitang (2005-07-18)", "Haitang (2017-07-30)"]


def test_dates_name_the_events_where_nothing_else_does(read):
    history = read(HISTORY, "Date,Site,Block|1130725,X,1|,Y,2|1131003,X,3").project.history
    assert [(event.name, len(event.demand)) for event in history] == [("2024-07-25", 2), ("2024-10-03", 1)]


def test_two_events_on_one_day_get_a_note(read):
    assert "“Kia” has the same date" in notes(read(HISTORY, HEADER + "Kai,1130725,X,1,0|Kia,1130725,Y,2,0"))


def test_whole_units_settle_a_mark_with_a_note(read):
    outcome = read(HISTORY, "Event;Site;Block|Kai;X;1,200|Kai;Y;1.500")
    assert outcome.project.history[0].demand == {"X": {"Block": 1200}, "Y": {"Block": 1500}}
    assert "thousands" in notes(outcome)


def test_an_event_called_total_is_an_event(read):
    assert read(HISTORY, HEADER + "Total,,X,1,0").project.history[0].name == "Total"


def test_every_fault_in_one_pass(read, errors):
    rows = "Kai,01/02/2024,X,-1,2.5|Kai,,XX,#N/A,n/a|Kai,,,1,|Kai,,XX,1,"
    found = dict(errors(read(HISTORY, HEADER + rows)))
    expected = {"B2": "could be", "D2": "negative", "E2": "whole", "D3": "#N/A", "E3": "n/a", "C3": "“X”", "C4": "Site"}
    assert found.keys() == expected.keys()
    assert all(words in found[cell] for cell, words in expected.items())


@pytest.mark.parametrize(
    ("text", "cell", "words"),
    [
        ("Event,Site,Block,Gabions|Kai,X,1,2", "D1", "“Gabions” is not listed"),
        ("Event,Site,Blok|Kai,X,1", "C1", "Did you mean “Block”"),
        ("Event,Site,Block (t)|Kai,X,1", "C1", "Figures in t"),
        ("Event,Site,Block,block|Kai,X,1,2", "D1", "more than once"),
        ("Event,Site,Quantity|Kai,X,1", "C1", "which material"),
        ("Event,Block|Kai,1", "A1", "“Site”"),
        (HEADER + ",,X,1,0", "A2", "Event"),
        (HEADER + "Kai,2024-07-25,X,1,0|,2019-01-01,X,1,0", "A3", "Event"),
        (HEADER + "Kai,2024-07-25,X,1,200,0", "F2", "more fields"),
    ],
)
def test_a_fault_is_named_with_its_cell(read, errors, text, cell, words):
    ((found, message),) = errors(read(HISTORY, text))
    assert found == cell
    assert words in message


def test_choices_settle_what_cannot_be_told(read):
    text = "Event;Date;Site;Affected;Dead|Kai;01/02/2024;X;1.200;3"
    roles = {"affected": Role(QUANTITY, "Block"), "E": None}
    outcome = read(HISTORY, text, roles=roles, decimal=",", date_order="dmy")
    assert outcome.project.history == (Event("Kai", {"X": {"Block": 1200}}, date(2024, 2, 1)),)


@pytest.mark.parametrize(
    "text",
    [
        "Stockpile,Block,Sand bags|A,4,|B,6,1|Total,10,1",
        "Item,Region,Address,Total|Block,North,A,4|Block,North,B,6|Sand bags,North,B,1",
        "品項,A,B,合計|Block,4,6,10|Sand bags,0,1,1",
        ",A,B|Block,4,6|Sand bags,0,1",
        ",Block,Sand bags,Capacity|A,4,0,99|B,6,1,99",
    ],
)
def test_layouts_of_one_stock(read, text):
    outcome = read(ALLOCATIONS, text)
    assert outcome.project, outcome.problems
    assert outcome.project.allocations == {"Current": {"A": {"Block": 4}, "B": {"Block": 6, "Sand bags": 1}}}


def test_stock_keeps_other_allocations_and_fills_a_blank_available(read):
    project = valley(materials=(block(None),), allocations={"Old": {}})
    merged = read(ALLOCATIONS, "Depot,Stock|A,4|B,3", project, allocation="May").project
    assert list(merged.allocations) == ["Old", "May"]
    assert merged.materials[0].available == 7


def test_invisible_differences_are_evened_out_in_new_names(read):
    project = read(HISTORY, "Event,Site,Sand\u00a0bags|Bie\u0308,X,1", Project()).project
    assert project.history == (Event("Bi\u00eb", {"X": {"Sand bags": 1}}),)


def test_an_unknown_site_over_its_materials_is_named(read, errors):
    text = "Event,X,,Z,|,Block,Sand bags,Block,Sand bags|Kai,4,1200,2,"
    assert [cell for cell, _ in errors(read(HISTORY, text))] == ["D1"]


def test_a_day_and_month_that_could_be_swapped_are_refused(read, errors):
    assert [cell for cell, _ in errors(read(HISTORY, "Year,Event,Date,Site,Block|2024,Kai,3/10,X,4"))] == ["C2"]


def test_a_flood_that_needed_nothing_may_have_a_dash_for_its_site(read):
    history = read(HISTORY, HEADER + ROWS + "|Dry,2020-05-01,-,-,-").project.history
    assert history == (*EVENTS, Event("Dry", {}, date(2020, 5, 1)))


def test_a_year_that_excel_added_is_noted(read, tmp_path):
    book = openpyxl.Workbook()
    for row in (["年度", "颱風", "日期", "地點", "Block"], [113, "Kai", date(2026, 7, 25), "X", 4]):
        book.active.append(row)
    book.save(tmp_path / "log.xlsx")
    assert "2026-07-25 is not in the year" in notes(read(HISTORY, tmp_path / "log.xlsx"))


def test_a_total_may_stand_under_the_year(read):
    outcome = read(HISTORY, "年度,颱風,地點,Block,Sand bags|113,Kai,X,4,1200|98,Mo,Y,2,3|總計,,,6,1203")
    assert [event.name for event in outcome.project.history] == ["Kai", "Mo"]
