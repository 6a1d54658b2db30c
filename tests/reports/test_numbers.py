import pytest

from floodplanner.domain.comparison import Range
from floodplanner.domain.project import Project
from floodplanner.reports import wording
from floodplanner.reports.tables import Column
from tests.builders import block


@pytest.mark.parametrize(
    ("show", "value", "text"),
    [
        (wording.count, 1234567, "1,234,567"),
        (wording.decimal, 1200.0, "1,200"),
        (wording.decimal, 12.50, "12.5"),
        (wording.decimal, 0.000123456, "0.000123"),
        (wording.decimal, -1e-12, "0"),
        (wording.amount, -0.001, "0"),
        (wording.amount, 307697.175, "307,697"),
        (wording.amount, 12.505, "12.51"),
        (wording.chance, 0.2917, "29%"),
        (wording.chance, 0.0002, "0.02%"),
        (wording.chance, 0.9958, "99.6%"),
        (wording.mean_load, {"Block": 20.366667, "Sand": 0.0417, "Rope": 0}, "20 × Block, 0.042 × Sand"),
        (wording.sentences, ["One.", "", "二。", "三。"], "One. 二。三。"),
        (wording.money, 318698.0, "318,698"),
        (wording.money, 318724.32, "318,724"),
        (wording.percent, 0.0261, "2.61%"),
        (wording.percent, 0.00001, "<0.01%"),
        (wording.percent, 0.99999, ">99.99%"),
        (wording.percent, sum([0.1] * 10), "100%"),
        (wording.clock, 50, "0:50"),
        (wording.clock, 1500, "25:00"),
        (wording.clock, 7.5, "0:07:30"),
        (wording.duration, 0, "0 min"),
        (wording.duration, 120, "2 h"),
        (wording.duration, 130, "2 h 10 min"),
        (wording.units, 1, "1 unit"),
        (wording.trucks, 1200, "1,200 trucks"),
        (wording.names, "A", "A"),
        (wording.names, "ABA", "A and B"),
        (wording.names, "ABCD", "A, B, C and D"),
        (wording.names, "ABCDE", "A, B, C and 2 more"),
        (wording.load, {"{Block}": 2, "Sand": 0, "Rope": 1000}, "2 × {Block}, 1,000 × Rope"),
    ],
)
def test_formats(show, value, text):
    assert show(value) == text


def test_a_currency_code_leads_and_a_word_follows():
    assert [wording.money(5, currency) for currency in ("NT$", "euros", "元")] == ["NT$ 5", "5 euros", "5 元"]


def test_a_figure_with_a_gap_open_is_a_range():
    assert wording.span(Range(100, 100, 100.001)) == "100"
    assert wording.span(Range(100, 90, 100)) == "90 to 100"


def test_a_range_of_less_than_a_percentage_point_is_still_a_range():
    assert wording.span(Range(0.002, 0.001, 0.004), wording.percent) == "0.1% to 0.4%"


def test_a_total_lists_materials_in_the_order_of_the_project():
    project = Project(materials=tuple(block(name=name) for name in ("Sand", "Block", "Wire")))
    assert wording.load(wording.in_order(project, {"Wire": 1, "Sand": 2})) == "2 × Sand, 1 × Wire"


def test_a_column_of_tenths_lines_up():
    assert [Column("t", "tenths").text(value) for value in (84, 0.0833, 0.01, 0)] == ["84.0", "0.1", "< 0.1", "0.0"]
