import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from floodplanner.files.reading.cells.numbers import decimal_marks, is_figure, read_number
from floodplanner.files.reading.grid import CellError, Dressed


@pytest.mark.parametrize(
    ("cell", "unit", "number"),
    [
        ("1,200", "", 1200),
        ("1,200,000", "", 1_200_000),
        ("1.200.000", "", 1_200_000),
        ("1.234,5", "", 1234.5),
        ("1 234,5", "", 1234.5),
        ("1\u202f234", "", 1234),
        ("1'234.5", "", 1234.5),
        ("12,34,567", "", 1_234_567),
        ("1.2E+03", "", 1200),
        ("'40", "", 40),
        ("1.2萬", "", 12_000),
        ("1.255萬", "", 12_550),
        ("1萬2千", "", 12_000),
        ("3萬5000個", "", 35_000),
        ("40 塊", "", 40),
        ("NT$ 4,200", "", 4200),
        ("12.5%", "", 0.125),
        ("−5", "", -5),
        ("(5)", "", -5),
        ("６０．５", "km", 60.5),
        ("60,5", "km", 60.5),
        ("0,125", "km", 0.125),
        ("4.125", "km", 4.125),
        (".5", "km", 0.5),
        ("60.5公里", "km", 60.5),
        ("4,300 m", "km", 4.3),
        ("10 miles", "km", 16.09344),
        ("1 h 30 min", "min", 90),
        ("1小時30分", "min", 90),
        ("1:30", "min", 90),
        ("90 min", "h", 1.5),
        ("500 kg", "t", 0.5),
        ("2.7 m³", "m3", 2.7),
        (datetime.timedelta(hours=26), "min", 1560),
        (Dressed(850, "850 m", "m"), "km", 0.85),
    ],
)
def test_numbers_as_people_type_them(cell, unit, number):
    assert read_number(cell, unit) == number
    assert is_figure(cell)


@pytest.mark.parametrize(
    "text",
    ["", "NaN", "inf", "n/a", "about 40", "10-20", "10~20", "1,2,3", "1.2.3", "12 34", "1/2", "10²", "1萬2", "5 km"],
)
def test_what_is_not_one_number_is_refused(text):
    with pytest.raises(CellError):
        read_number(text)


@pytest.mark.parametrize(("text", "unit", "decimal"), [("1,250", "km", ""), ("1.250", "", ""), ("1,250", "", "?")])
def test_an_ambiguous_number_names_both_readings(text, unit, decimal):
    with pytest.raises(CellError, match=r"1250 or 1\.25"):
        read_number(text, unit, decimal=decimal)


def test_other_cells_prove_the_decimal_mark():
    assert decimal_marks(["1,250", "60,5 km", 3.5, None]) == {","}
    assert read_number("1,250", "km", decimal=",") == 1.25
    assert read_number("1.250", "km", decimal=",") == 1250


def test_a_cell_unit_overrules_the_header():
    assert [read_number(cell, "km", stated="m") for cell in (4300, "4.3 km")] == [4.3, 4.3]


def test_a_date_is_never_a_number():
    with pytest.raises(CellError, match="date"):
        read_number(datetime.date(2024, 5, 4), "km")


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.text("0123456789.,' -eE%萬千kmh:()$", max_size=9), st.sampled_from(["", "km", "min"]))
def test_any_text_gives_a_number_or_a_message(text, unit):
    try:
        assert isinstance(read_number(text, unit), int | float)
    except CellError as error:
        assert text in str(error)
