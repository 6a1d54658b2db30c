import pytest

from floodplanner.files.text_width import text_width
from floodplanner.reports.shortening import Shortener
from floodplanner.reports.ticks import enclosing

LEVEES = ["濁水溪左岸西螺堤防", "濁水溪左岸莿桐堤防", "濁水溪右岸西螺堤防", "濁水溪右岸溪州堤防", "北港溪虎尾堤防段"]


@pytest.mark.parametrize(
    ("names", "width", "shown"),
    [
        (LEVEES[:2], 18, LEVEES[:2]),
        (LEVEES[:2], 9, ["…西螺堤防", "…莿桐堤防"]),
        (LEVEES, 10, ["…左岸西螺…", "…莿桐堤防", "…右岸西螺…", "…溪州堤防", "北港溪虎…"]),
        (["八掌溪左岸中埔忠義橋護岸", "朴子溪右岸灣內堤防上游段"], 10, ["…中埔忠義…", "…灣內堤防…"]),
        (["Left bank km 112 north", "Left bank km 113 north"], 7, ["…112 n…", "…113 n…"]),
        (["North Estuary Levee", "North East Embankment"], 10, ["…Estuary…", "…East Emb…"]),
        (["Only one long name"], 8, ["Only on…"]),
        (["堤防甲", "堤防乙"], 1, ["…", "…"]),
    ],
)
def test_a_name_that_is_cut_keeps_what_tells_it_apart(names, width, shown):
    shorten = Shortener(names, lambda text: text_width(text.replace("…", ".")))
    assert [shorten(name, width) for name in names] == shown


def test_names_that_differ_in_two_far_places_keep_both():
    names = [f"濁水溪{bank}岸第四河川分署轄管之{town}堤防" for bank in "左右" for town in ("西螺", "莿桐")]
    shorten = Shortener(names, len)
    assert len({shorten(name, 7) for name in names}) == 4


@pytest.mark.parametrize(
    ("values", "whole", "ticks"),
    [([3, 97], False, [0, 20, 40, 60, 80, 100]), ([0, 2], True, [0, 1, 2]), ([50, 50], False, [50, 55])],
)
def test_ticks_enclose_the_values(values, whole, ticks):
    assert enclosing(values, whole) == ticks


def test_the_reach_of_a_levee_stays_though_no_other_reach_is_on_show():
    names = ["北港溪左岸新街堤防(一工區)", "八掌溪左岸菁寮堤防(上游段)", "八掌溪左岸菁寮堤防(下游段)"]
    assert Shortener(names, len)(names[0], 10) == "…新街堤防(一工區)"
