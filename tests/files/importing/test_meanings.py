"""What changes the meaning of figures under words that the reader does not know, and what only looks as if it did."""

import zipfile

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from floodplanner.domain.project import Project
from floodplanner.domain.schema import ALLOCATIONS, DISTANCES, HISTORY, MATERIALS
from floodplanner.files.reading.choices import Choices
from floodplanner.files.reading.ledger import Fate

BAGS = "|Depot,Sand bags|A,12"


def stock(outcome):
    assert outcome.project, outcome.problems
    return outcome.project.allocations["Current"]


def floods(outcome):
    assert outcome.project, outcome.problems
    return [event.name for event in outcome.project.history]


@pytest.mark.parametrize(
    ("text", "cell", "bags"),
    [
        *(
            (title + BAGS, "A1", 12000)
            for title in ("Stock in K", "Unit: kpcs", "單位:K包", "Bags (thous.)", "Stock / 1000", "數量：千")
        ),
        ("Depot,Material,Qty (k units)|A,Sand bags,12", "C1", 12000),
        ("Unit: gross" + BAGS, "A1", 12),
        ("單位：籠" + BAGS, "A1", 12),
        ("Depot,Material,Qty,Unit|A,Sand bags,12,skids", "D2", 12),
        ("倉庫,品名,規格,數量|A,Sand bags,50包/捆,12", "C2", 12),
        ("倉庫,品名,數量,備註|A,Sand bags,12,每捆100個", "D2", 12),
        ("Depot,Material,Description,Qty|A,Sand bags,bundle of 100,12", "C2", 12),
        ("倉庫,品名,箱數|A,Sand bags,12", "C1", 12),
        ("Depot,Material,Pallets on hand|A,Sand bags,12", "C1", 12),
        ("倉庫,品名,建議量|A,Sand bags,12", "C1", 12),
        ("倉庫,現有,目標|,Sand bags,Block|A,12,500", "C1", 12),
    ],
)
def test_it_stops_at_its_cell_and_the_first_answer_settles_it(read, errors, text, cell, bags):
    outcome = read(ALLOCATIONS, text)
    assert [found for found, _ in errors(outcome)] == [cell]
    (doubt,) = (problem for problem in outcome.problems if not problem.warning)
    choices = outcome.settlements[doubt][0].applied(Choices())
    assert stock(read(ALLOCATIONS, text, choices=choices)) == {"A": {"Sand bags": bags}}


@pytest.mark.parametrize(
    "text",
    [
        *(title + BAGS for title in ("Depot K", "Levee 12K+300", "Thousand Oaks", "Unit: Works", "單位：工務課")),
        "倉庫,品名,規格,數量,單位|A,Sand bags,50包/捆,12,包",
        "倉庫,品名,規格,數量|A,Sand bags,25kg/包,12",
        "倉庫,品名,數量,單位|A,Sand bags,12,太空包|A,Block,0,頂",
        "Depot,Material,Qty,Unit|A,Sand bags,12,Nos.|A,Block,0,pcs",
    ],
)
def test_what_only_looks_like_a_unit_needs_no_answer(read, text):
    assert stock(read(ALLOCATIONS, text)) == {"A": {"Sand bags": 12}}


@pytest.mark.parametrize(
    ("table", "text", "cell"),
    [
        (ALLOCATIONS, "Depot,Block|A,120 300|B,40", "B2"),
        (ALLOCATIONS, "Bags are counted in hundreds|Depot,Block,Sand bags|A,4,3", "A1"),
        (HISTORY, "Event,Site,Block|Kai,X,4|?,Y,2", "A3"),
        (HISTORY, "Event,Date,Site,Block|Kai,2567-07-25,X,4", "B2"),
        (DISTANCES, "From,To,Distance,Unit|A,X,3,km|A,Y,5,km|B,X,9,km|B,Y,2,里", "D5"),
        (DISTANCES, "From,To,km,備註|A,X,3,車程6分鐘|A,Y,5,車程9分鐘|B,X,9,車程20分鐘|B,Y,2,", "D2"),
    ],
)
def test_it_stops_at_its_cell(read, errors, table, text, cell):
    assert [found for found, _ in errors(read(table, text))] == [cell]


def test_other_figures_show_that_a_space_separates_thousands(read):
    outcome = read(ALLOCATIONS, "Depot,Block|A,120 300|B,1 200")
    assert stock(outcome) == {"A": {"Block": 120300}, "B": {"Block": 1200}}


def in_two_fonts(book, first, second):
    def finish(sheet):
        sheet["B2"] = CellRichText(TextBlock(InlineFont(**first), "12"), TextBlock(InlineFont(**second), "10"))

    return book("Depot,Block|A,1", finish)


@pytest.mark.parametrize(
    ("first", "second"), [({}, {"color": "FFFF0000"}), ({}, {"sz": 6}), ({"vertAlign": "superscript"}, {})]
)
def test_digits_that_stand_apart_are_not_joined(read, book, errors, first, second):
    assert [cell for cell, _ in errors(read(ALLOCATIONS, in_two_fonts(book, first, second)))] == ["B2"]


def test_digits_that_look_alike_are_one_figure(read, book):
    path = in_two_fonts(book, {}, {"rFont": "Arial", "b": True, "sz": 11, "color": "FF000000"})
    assert stock(read(ALLOCATIONS, path)) == {"A": {"Block": 1210}}


@pytest.mark.parametrize("mark", ["…", "=", "do", "same as previous", "承上", "同前列", "↑同"])
def test_a_mark_repeats_the_event(read, mark):
    assert floods(read(HISTORY, f"Event,Site,Block|Kai,X,4|{mark},Y,2|Mo,X,1")) == ["Kai", "Mo"]


@pytest.mark.parametrize(
    "text",
    [
        "Event,Site,Block|Kai,X,40|Mo,X,12|113年度,X,52|Lu,X,5|112年度,X,5",
        "Event,Site,Block|FY24,X,52|Kai,X,40|Mo,X,12|FY23,X,5|Lu,X,5",
        "Event,Site,Block,Sand bags|Kai,X,40,3|Mo,X,12,4|Mo,Y,1,9|Season,X,52,7|Season,Y,1,9|Lu,X,5,0",
        "Event,Site,Block|Kai,X,40|Mo,X,12|本年度,X,52|Lu,X,5|本年度,X,5",
        "Event,Date,Site,Block|Kai,113/7/25,X,40|Mo,113/10/3,X,12|113年全年,113/12/31,X,52|Lu,112/9/3,X,5",
        "Site,Material,Kai,Mo,112年,Lu,113年|X,Block,1,2,3,40,40|Y,Block,4,0,4,12,12",
    ],
)
def test_an_event_that_adds_up_its_neighbours_is_a_total(read, text):
    outcome = read(HISTORY, text)
    assert floods(outcome) == ["Kai", "Mo", "Lu"]
    assert outcome.sheets[0].ledger.counts()[Fate.TOTAL]


def test_an_event_that_may_add_up_by_chance_stays_with_a_note(read):
    outcome = read(HISTORY, "Event,Site,Block|Kai,X,10|Mo,X,10|Lu,X,20")
    assert floods(outcome) == ["Kai", "Mo", "Lu"]
    assert [problem.cell for problem in outcome.problems if "adds up" in problem.message] == ["A4"]


@pytest.mark.parametrize("name", ["Maria", "0823", "6月"])
def test_a_flood_like_the_one_before_it_is_no_total(read, name):
    assert floods(read(HISTORY, f"Event,Site,Block|Kai,X,10|{name},X,10|Lu,Y,7")) == ["Kai", name, "Lu"]


def test_every_stock_under_each_of_two_words_may_be_two_counts(read, errors):
    text = "Depot,Block,{}|A,100,Spring|B,50,Spring|A,90,Autumn|B,45,Autumn"
    assert [cell for cell, _ in errors(read(ALLOCATIONS, text.format("Season")))] == ["C4"]
    assert stock(read(ALLOCATIONS, text.format("Season"), counts="latest")) == {"A": {"Block": 90}, "B": {"Block": 45}}
    assert stock(read(ALLOCATIONS, text.format("Batch"))) == {"A": {"Block": 190}, "B": {"Block": 95}}


@pytest.mark.parametrize("project", [None, Project()])
@pytest.mark.parametrize("table", [ALLOCATIONS, DISTANCES, MATERIALS])
@pytest.mark.parametrize(
    "text",
    ["Truck type,Payload (t),Volume (m3),Count|Small,8,12,4|Big,25,30,2", "車種,載重(噸),數量|小貨車,3,4|板車,25,2"],
)
def test_a_list_of_truck_types_is_called_that(read, errors, text, table, project):
    ((_, message),) = errors(read(table, text, project))
    assert "list of truck types" in message


def test_the_parts_of_a_workbook_may_begin_with_a_dot(read, book, tmp_path):
    with zipfile.ZipFile(book("Depot,Block|A,4")) as plain, zipfile.ZipFile(tmp_path / "dot.xlsx", "w") as dotted:
        for name in plain.namelist():
            dotted.writestr(f"./{name}", plain.read(name))
    assert stock(read(ALLOCATIONS, tmp_path / "dot.xlsx")) == {"A": {"Block": 4}}
