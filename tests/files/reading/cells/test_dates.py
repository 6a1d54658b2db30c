from datetime import date

import pytest

from floodplanner.files.reading.cells.dates import date_from_parts, possible_orders, read_date
from floodplanner.files.reading.grid import CellError


@pytest.mark.parametrize(
    "cell",
    [
        *("2024-07-25", "2024/7/25", "2024.07.25", "20240725", "2024年7月25日", "2024-07-25T08:30:00+08:00"),
        *("113/07/25", "113.7.25", "113-07-25", "1130725", "113年7月25日", "民國113年7月25日", "１１３／０７／２５"),
        *("113/07/25(四)", "113/7/25~113/7/27", "113/7/25-27", "113年7月25日至27日", "2024/7/25 下午 03:00"),
        *("R113.7.25", "ROC 113/7/25", "民113.7.25", "113年7月25號"),
        *("25/07/2024", "7/25/2024", "25.07.2024", "25-07-2024", "7/25/24"),
        *("25 Jul 2024", "25-Jul-24", "July 25th, 2024", "Thursday, 25 July 2024"),
        *(45498.0, "45498", 1130725.0, date(2024, 7, 25)),
    ],
)
def test_spellings_of_one_day(cell):
    assert read_date(cell) == date(2024, 7, 25)


@pytest.mark.parametrize("cell", ["98/08/08", "980808", "0980808", "098/08/08", "98年8月8日"])
def test_a_two_digit_roc_year(cell):
    assert read_date(cell) == date(2009, 8, 8)


@pytest.mark.parametrize("text", ["2024-02-30", "113/13/01", "soon", "7/25", "7月25日", "12", "1/2/3/4"])
def test_what_is_no_date_is_refused(text):
    with pytest.raises(CellError, match="not a date"):
        read_date(text)


def test_day_or_month_first_is_never_guessed():
    with pytest.raises(CellError, match="2024-03-10 or 2024-10-03"):
        read_date("03/10/2024")


def test_another_date_settles_the_order():
    assert read_date("03/10/2024", possible_orders(["03/10/2024", "25/07/2024"])) == date(2024, 10, 3)
    assert read_date("03/10/2024", possible_orders(["03/10/2024", "07/25/2024"])) == date(2024, 3, 10)


def test_three_columns():
    assert date_from_parts("113", "7.0", 25.0) == (date(2024, 7, 25), True)
    assert date_from_parts(1999.0, "Dec", "0") == (date(1999, 12, 1), False)
