from datetime import datetime

import pytest

from floodplanner.domain.errors import InputError
from floodplanner.domain.night.clock import clock_text, on_step, read_time
from tests.nights import at


@pytest.mark.parametrize(
    "text",
    [
        "2310", "23:10", "23.10", "２３：１０", "下午11:10", "晚上11點10分", "11:10 PM", "11:10pm",
        "23時10分", "23:10:00",
        "2026-08-07 23:10", "2026-08-07T23:10", "2026/8/7 下午 11:10:00", "115/08/07 23:10",
        "115.8.7 2310", "1150807 2310",
        "11508072310", "民國115年8月7日 23時10分", "8/7 23:10", "8月7日(五) 23:10",
        "7/8/2026 23:10", "8/7/2026 11:10 PM", "今天 23:10", "今晚11:10",
        "7 Aug 2026 23:10", "07-Aug-26 23:10", "Aug 7, 2026 11:10 PM", "Friday, August 7th at 11:10pm", "7 Aug 2310",
        "八月七日 23:10", "晚上十一點十分",
    ],
)  # fmt: skip
def test_times_as_people_type_them(text):
    assert read_time(text, at("22:00")) == at("23:10")


@pytest.mark.parametrize(
    ("text", "now", "ahead", "meant"),
    [
        ("0010", "23:50", False, "00:10"),
        ("2350", "00:10", False, "23:50"),
        ("24:00", "23:50", False, "00:00"),
        ("上午12:10", "23:50", False, "00:10"),
        ("晚上12點半", "23:50", False, "00:30"),
        ("凌晨2點", "23:50", True, "02:00"),
        ("11:00", "21:00", True, "11:00"),
        ("20:50", "21:00", True, "20:50"),
        ("明天 9:00", "21:00", True, "09:00"),
        ("昨晚11:10", "01:00", False, "23:10"),
    ],
)
def test_a_time_with_no_date_falls_on_the_right_side_of_midnight(text, now, ahead, meant):
    assert read_time(text, at(now), ahead=ahead) == at(meant)


@pytest.mark.parametrize(
    "text",
    [
        "", "23", "25:00", "23:60", "23.1", "soon", "2026-08-07", "115/13/01 10:00", "3/4 10:00", "上午13:00",
        "31 Feb 2026 10:00", "Aug 7", "7 Augur 23:10", "7 Aug 2026",
    ],
)  # fmt: skip
def test_what_is_no_clear_time_is_refused(text):
    with pytest.raises(InputError, match="Write it like"):
        read_time(text, at("22:00"))


def test_the_new_year_is_crossed():
    assert read_time("1/1 00:10", datetime(2026, 12, 31, 23)) == datetime(2027, 1, 1, 0, 10)


def test_steps_count_from_each_midnight():
    assert [on_step(at(clock), 25) for clock in ("23:21", "23:46", "00:01")] == [at("23:45"), at("00:00"), at("00:25")]


def test_a_far_time_is_shown_with_its_date():
    assert [clock_text(at(clock), at("22:00")) for clock in ("02:00", "11:00")] == ["02:00", "8/8 11:00"]
