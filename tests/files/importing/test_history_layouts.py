"""Histories with a column for each site or for each flood, and tables that have no column for materials."""

import datetime

import pytest

from floodplanner.domain import schema
from floodplanner.domain.project import Material, Project, Site, Stockpile
from floodplanner.files.importing.table_kinds import likeliest_table
from floodplanner.files.reading.choices import Choices
from floodplanner.files.reading.formats.any_format import read_sheets

BLOCKS, BAGS = Material("消波塊", 5), Material("太空包", 1)
KNOWN = Project(sites=(Site("東石堤防"), Site("灣內")), materials=(BLOCKS, BAGS))
ONE = {"凱米颱風": {"東石堤防": {"消波塊": 10}, "灣內": {"消波塊": 20}}, "梅姬颱風": {"灣內": {"消波塊": 5}}}
BOTH = ONE | {"凱米颱風": {"東石堤防": {"消波塊": 10, "太空包": 1}, "灣內": {"消波塊": 20, "太空包": 2}}}
WIDE = "事件,日期,東石堤防,灣內|凱米颱風,113/07/25,10,20|梅姬颱風,105/09/27,,5"
WIDE_BAGS = "事件,日期,東石堤防,灣內|凱米颱風,113/07/25,1,2"


def floods(outcome):
    assert outcome.project, outcome.problems
    return {event.name: event.demand for event in outcome.project.history}


def answered(outcome, label):
    return next(each for offers in outcome.settlements.values() for each in offers if each.label == label).applied(
        Choices()
    )


@pytest.mark.parametrize("project", [KNOWN, Project()])
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("消波塊用量|事件,東石堤防,灣內,合計,備註|凱米颱風,10,20,30,夜間|梅姬颱風,,5,5|合計,10,25,35", ONE),
        ("消波塊|序號,名稱,東石堤防(塊),灣內(塊),災情|1,凱米颱風,10,20,潰堤|2,梅姬颱風,-,5,溢堤", ONE),
        ("消波塊|事件,朴子溪,八掌溪,|,東石堤防,灣內,合計|凱米颱風,10,20,30|梅姬颱風,,5,5", ONE),
        ("消波塊|事件,東石堤防,,灣內,|,數量,金額,數量,金額|凱米颱風,10,900,20,1800|梅姬颱風,,,5,450", ONE),
        ("消波塊|堤段,鄉鎮,凱米颱風,梅姬颱風,合計|東石堤防,東石,10,,10|灣內,六腳,20,5,25|合計,,30,5,35", ONE),
        ("消波塊|堤段,113年,105年,|,凱米颱風,梅姬颱風,合計|東石堤防,10,,10|灣內,20,5,25", ONE),
        (f"消波塊|{WIDE}||太空包|{WIDE_BAGS}", BOTH),
        ("事件,東石堤防,,灣內,|,消波塊,太空包,消波塊,太空包|凱米颱風,10,1,20,2|梅姬颱風,,,5", BOTH),
        ("事件,消波塊,,太空包,|,東石堤防,灣內,東石堤防,灣內|凱米颱風,10,20,1,2|梅姬颱風,,5", BOTH),
        ("事件,東石堤防 消波塊,東石堤防太空包,灣內-消波塊,太空包(灣內)|凱米颱風,10,1,20,2|梅姬颱風,,,5,", BOTH),
        (
            "事件,日期,東石堤防,灣內|消波塊|凱米颱風,113/07/25,10,20|梅姬颱風,105/09/27,,5|太空包|凱米颱風,113/07/25,1,2",
            BOTH,
        ),
    ],
)
def test_sites_or_floods_may_head_the_columns(read, book, project, text, expected):
    path = book(text)
    assert likeliest_table(read_sheets(path), project, path.name) is schema.HISTORY
    assert floods(read(schema.HISTORY, path, project)) == expected


def test_each_material_may_have_a_sheet(read, book):
    assert floods(read(schema.HISTORY, book(消波塊=WIDE, 太空包=WIDE_BAGS), KNOWN)) == BOTH
    sized = read(schema.HISTORY, book(**{"鼎塊(2T)": WIDE, "鼎塊(5T)": WIDE_BAGS}), Project())
    assert floods(sized)["凱米颱風"]["灣內"] == {"鼎塊(2T)": 20, "鼎塊(5T)": 2}


@pytest.mark.parametrize("head", ["堤段,凱米(113.7.25),梅姬 105/9/27", "堤段,凱米,梅姬|日期,113/07/25,105/09/27"])
def test_floods_that_head_columns_keep_their_dates(read, head):
    history = read(schema.HISTORY, f"消波塊|{head}|東石堤防,10,|灣內,20,5", KNOWN).project.history
    assert [(each.name, str(each.date)) for each in history] == [("凱米", "2024-07-25"), ("梅姬", "2016-09-27")]


def test_a_date_takes_its_year_from_its_sheet_but_not_from_a_span_of_years(read, errors):
    text = "日期,事件,地點,消波塊|7月25日,凱米,灣內,10"
    assert read(schema.HISTORY, f"113年搶險用料|{text}", KNOWN).project.history[0].date == datetime.date(2024, 7, 25)
    assert errors(read(schema.HISTORY, f"98至113年搶險用料|{text}", KNOWN))[0][0] == "A3"


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("事件,副瀨,灣內|凱米,10,20", "Each column is a site"),
        ("堤段,凱米,梅姬|副瀨,10,|灣內,20,", "Each column is a flood"),
    ],
)
def test_headers_that_say_nothing_are_asked_about(read, errors, text, answer):
    asked = read(schema.HISTORY, text, Project())
    assert "a column for each site" in errors(asked)[0][1]
    outcome = read(schema.HISTORY, text, Project(), across=answered(asked, answer).across, material="鼎塊")
    assert floods(outcome)["凱米"] == {"副瀨": {"鼎塊": 10}, "灣內": {"鼎塊": 20}}


def test_the_material_is_the_only_one_or_is_asked_for(read, errors):
    assert floods(read(schema.HISTORY, WIDE, Project(materials=(BLOCKS,)))) == ONE
    asked = read(schema.HISTORY, WIDE, KNOWN)
    assert "which material" in errors(asked)[0][1]
    assert floods(read(schema.HISTORY, WIDE, KNOWN, answered(asked, "It is “消波塊”"))) == ONE
    assert (
        "“太空包” is not listed" in errors(read(schema.HISTORY, f"太空包|{WIDE}", Project(materials=(BLOCKS,))))[0][1]
    )


def test_a_total_of_sites_must_add_up(read, errors):
    assert errors(read(schema.HISTORY, "消波塊|事件,東石堤防,灣內,合計|凱米,10,20,31", KNOWN))[0][0] == "D3"


@pytest.mark.parametrize(
    "text",
    [
        "備料場,現有庫存(塊)|甲場,30",
        "備料場,應備數量,實際數量,不足數量|甲場,40,30,10",
        "備料場,目前存量,可堆置數量(塊)|甲場,30塊,90",
        "備料場,上月結存,本月入庫,本月使用,本月結存|甲場,25,10,5,30",
    ],
)
def test_a_word_for_stock_names_no_material(read, errors, text):
    assert "which material" in errors(read(schema.ALLOCATIONS, text, Project()))[0][1]
    for outcome in (
        read(schema.ALLOCATIONS, text, Project(), material="5噸鼎塊"),
        read(schema.ALLOCATIONS, f"114年5噸鼎塊庫存表|{text}", Project()),
        read(schema.ALLOCATIONS, text, Project(materials=(Material("5噸鼎塊"),))),
    ):
        assert outcome.project.allocations == {"Current": {"甲場": {"5噸鼎塊": 30}}}


def test_a_material_is_taken_from_a_header_that_also_says_stock(read):
    outcome = read(schema.ALLOCATIONS, "備料場,消波塊庫存(塊),太空包庫存(只)|甲場,30,4", Project())
    assert outcome.project.allocations["Current"] == {"甲場": {"消波塊": 30, "太空包": 4}}


@pytest.mark.parametrize(
    "text",
    [
        "備料場,消波塊,|,2噸,5噸|甲場,10,5|乙場,0,0",
        "各場消波塊數量|備料場,2噸,5T,合計|甲場,10,5,15|乙場,0,0,0",
        "備料場,2噸消波塊,,5噸消波塊,|,應備,現有,應備,現有|甲場,20,10,8,5",
    ],
)
def test_a_header_is_completed_by_what_spans_it(read, book, text):
    assert likeliest_table(read_sheets(book(text)), Project(), "book.xlsx") is schema.ALLOCATIONS
    stock = read(schema.ALLOCATIONS, book(text), Project()).project.allocations["Current"]
    assert stock["甲場"] == {"2噸消波塊": 10, "5噸消波塊": 5}


def test_sizes_tell_materials_of_one_name_apart(read):
    text = "存放地點,器材名稱,規格,數量|甲場,消波塊,2噸,10|甲場,,5噸,5|甲場,太空包,1噸,3"
    assert read(schema.ALLOCATIONS, text, Project()).project.allocations["Current"] == {
        "甲場": {"2噸消波塊": 10, "5噸消波塊": 5, "太空包": 3}
    }


@pytest.mark.parametrize("table", [schema.STOCKPILES, schema.ALLOCATIONS])
@pytest.mark.parametrize(
    ("header", "materials", "capacity"),
    [
        ("可堆置容量(塊)", (BLOCKS,), {"消波塊": 900}),
        ("可堆置容量(塊)", (BLOCKS, BAGS), {}),
        ("可堆置容量(噸)", (BLOCKS,), {}),
        ("可堆置容量(包)", (BLOCKS,), {}),
    ],
)
def test_room_in_pieces_is_the_capacity_for_a_single_material(read, table, header, materials, capacity):
    project = Project(materials=materials, stockpiles=(Stockpile("甲場"),))
    outcome = read(table, f"消波塊庫存表|備料場,{header},現有庫存(塊),年租金|甲場,900,300,5|合計,900,300,5", project)
    assert outcome.project.stockpiles[0].capacity == capacity
