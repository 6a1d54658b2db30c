from datetime import date

import openpyxl
import pytest

from floodplanner.domain.project import Event
from floodplanner.domain.schema import ALLOCATIONS, HISTORY

KAI, MO = "Kai,2024-07-25,X,4|Kai,2024-07-25,Y,2", "Mo,2009-08-08,Y,3"
EVENTS = (
    Event("Kai", {"X": {"Block": 4}, "Y": {"Block": 2}}, date(2024, 7, 25)),
    Event("Mo", {"Y": {"Block": 3}}, date(2009, 8, 8)),
)


@pytest.fixture
def read_sheets(read, tmp_path):
    def run(sheets, **choices):
        book = openpyxl.Workbook()
        for name, text in sheets.items():
            sheet = book.create_sheet(name)
            for line in f"Event,Date,Site,Block|{text}".split("|"):
                sheet.append(line.split(","))
        book.save(tmp_path / "log.xlsx")
        return read(HISTORY, tmp_path / "log.xlsx", **choices)

    return run


@pytest.mark.parametrize(
    "sheets", [{"113": KAI, "98": MO}, {"North": f"Kai,2024-07-25,X,4|{MO}", "South": "KAI,2024-07-26,Y,2"}]
)
def test_sheets_that_continue_each_other_are_one_history(read_sheets, sheets):
    outcome = read_sheets(sheets)
    assert outcome.project.history == EVENTS
    assert "were read too" in outcome.problems[0].message


@pytest.mark.parametrize("other", [{"Sheet2": "Kai,2024-07-25,X,9"}, {"Sheet2": "凱米,2024-07-25,X,4"}, {"範例": MO}])
def test_a_copy_or_an_example_is_left_out_with_a_note(read_sheets, other):
    outcome = read_sheets({"Log": KAI} | other)
    assert outcome.project.history == EVENTS[:1]
    assert "Only this sheet" in outcome.problems[0].message


def test_a_chosen_sheet_is_read_alone(read_sheets):
    assert read_sheets({"113": KAI, "98": MO}, sheet="98").project.history == EVENTS[1:]


def test_a_name_that_comes_round_again_gets_its_date(read_sheets):
    outcome = read_sheets({"113": KAI, "98": MO.replace("Mo", "Kai")})
    assert [event.name for event in outcome.project.history] == ["Kai (2024-07-25)", "Kai (2009-08-08)"]


def test_a_fault_on_a_later_sheet_is_placed_there(read_sheets):
    problems = read_sheets({"113": KAI, "98": "Mo,2009-08-08,Y,-3"}).problems
    assert [(each.sheet, each.cell) for each in problems if not each.warning] == [("98", "D2")]


def test_a_sheet_may_name_its_event_and_one_that_sums_up_the_others_is_no_event(read, book):
    path = book(Summary="Site,Block|X,4|Y,5", Kai="Site,Block|X,4|Y,2", Mo="Site,Block|Y,3")
    assert [(each.name, each.demand) for each in read(HISTORY, path).project.history] == [
        (each.name, each.demand) for each in EVENTS
    ]


@pytest.mark.parametrize(
    "sheets",
    [
        {"A": "Material,Qty|Block,4", "B": "Material,Qty|Block,3"},
        {"North": "Depot,Block|A,4", "South": "Depot,Block|B,3", "Purchases": "Depot,Block|C,9"},
        {"最新": "Depot,Block|A,4|B,3", "112年": "Depot,Block|A,9|B,9"},
        {"5月": "Depot,Block|A,9|B,9", "6月": "Depot,Block|A,4|B,3", "4月": "Depot,Block|A,8|B,8"},
    ],
)
def test_stock_may_have_a_sheet_for_each_stockpile_or_district_or_count(read, book, sheets):
    assert read(ALLOCATIONS, book(**sheets)).project.allocations["Current"] == {"A": {"Block": 4}, "B": {"Block": 3}}
