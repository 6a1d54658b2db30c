from dataclasses import replace
from datetime import datetime, time

import openpyxl
import pytest

from floodplanner.domain.errors import InputError
from floodplanner.domain.night.records import Issue
from floodplanner.domain.night.replay import replay
from floodplanner.files.store import load_project, open_file, save_project
from tests.builders import flood
from tests.nights import at, delivered, departed, entry, night, order, request

HEADER = ["Time", "Entry", "Request", "Vehicle", "Stockpile", "Site", "Due", "Note", "Block"]


@pytest.fixture
def workbook(tmp_path):
    def write(*rows, sheet="Log", project=None):
        path = tmp_path / "night.xlsx"
        save_project(project or night(scenarios=(flood(X=1),)), path)
        book = openpyxl.load_workbook(path)
        for name in {sheet, "Log"} & set(book.sheetnames):
            del book[name]
        typed = book.create_sheet(sheet)
        for row in rows:
            typed.append(row)
        book.save(path)
        return path

    return write


def received(when):
    return [when, "received", None, None, "A", None, None, None, 1]


@pytest.mark.parametrize("suffix", [".xlsx", ".floodplan"])
def test_the_whole_night_travels_with_the_file(tmp_path, suffix):
    log = (
        request("23:00", "007", "X", 4, due="00:00"),
        departed("23:50", "P", "A", "X", 2),
        delivered("00:00", "P"),
        entry("00:01", "counted", 0, stockpile="B", note="=1+1 夜間盤點"),
    )
    issues = (
        Issue(1, at("23:01"), (order("P", "A", "X", "23:50", "00:00", 2),), ("P", "Q"), "B0000001"),
        Issue(2, at("00:02")),
    )
    project = night(*log, scenarios=(flood(X=1),), issues=issues, soonest=True, drill_clock=at("00:05"))
    save_project(project, tmp_path / f"night{suffix}")
    opened = open_file(tmp_path / f"night{suffix}", with_night=True)
    assert (opened.project, opened.problems) == (project, [])
    assert replay(opened.project).basis == replay(project).basis


def test_times_follow_the_row_above_across_midnight_and_out_of_order(workbook):
    typed = ["115/08/07 22:50", 2310, "下午11:40", time(0, 20), "23:55", datetime(2026, 8, 8), 46242.125]
    log = load_project(workbook(HEADER, *map(received, typed))).log
    assert [each.time for each in log] == [*map(at, ["22:50", "23:10", "23:40", "00:20", "23:55", "00:00", "03:00"])]


def test_a_chinese_log_with_a_title_and_a_column_of_dates(workbook):
    path = workbook(
        ["值班日誌"],
        ["日期", "時間", "事項", "需求編號", "車號", "儲備場", "搶險點", "期限", "Block"],
        ["115/8/7", "2350", "需求", "R1", None, None, "ｘ", "0200", 4],
        [None, "0010", "出車", None, "p", "A", "X", None, 2],
        ["值班人員：林"],
        sheet="日誌",
    )
    assert load_project(path).log == (request("23:50", "R1", "X", 4, "02:00"), departed("00:10", "P", "A", "X", 2))


@pytest.mark.parametrize(
    ("rows", "cell"),
    [
        ([received("23:10")], "A2"),
        ([received(at("21:00")), received("10:00")], "A3"),
        ([received(at("21:00")), received(10)], "A3"),
        ([received(at("21:00")), received(None)], "A3"),
        ([received(at("21:00").date())], "A2"),
        ([[at("21:00"), "recieve it", None, None, "A"]], "B2"),
        ([[at("21:00"), "request", "R1", None, None, "X", "dawn", None, 1]], "G2"),
        ([[*received(at("21:00"))[:-1], 1.5]], "I2"),
    ],
)
def test_a_cell_that_cannot_be_read_is_named(workbook, rows, cell):
    with pytest.raises(InputError) as refusal:
        load_project(workbook(HEADER, *rows))
    assert [(problem.sheet, problem.cell) for problem in refusal.value.problems] == [("Log", cell)]


def test_an_untrue_entry_is_an_error_at_its_cell_that_leaves_the_season_alone(workbook):
    path = workbook(
        HEADER, received(at("21:00")), [], ["21:10", "delivered", None, "Q"], ["21:20", "closed", *[None] * 3, "Z"]
    )
    assert [problem.cell for problem in open_file(path, with_night=True).problems] == ["D4", "F5"]
    assert open_file(path).problems == []


def test_a_diary_called_log_and_truck_types_called_vehicles_are_read_as_before(workbook):
    season = replace(night(scenarios=(flood(X=1),)), vehicles=())
    assert load_project(workbook(["Time", "Entry"], ["May", "Prices updated"], project=season)) == season
    book = openpyxl.load_workbook(path := workbook(project=season))
    book["Trucks"]["A1"], book["Trucks"].title = "Vehicle", "Vehicles"
    book.save(path)
    assert load_project(path) == season
