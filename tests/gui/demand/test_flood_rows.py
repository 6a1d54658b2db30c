import datetime

import pytest

from floodplanner.domain import schema
from floodplanner.domain.project import Closure, Event, Scenario
from floodplanner.gui.demand.flood_rows import DETAIL, FIRST_MATERIAL, NAME, SITE, FloodRows
from tests.builders import flood, valley

SMALL, LARGE = flood("Small", X=2), flood("Large", closures=[Closure("A")], X=4, Y=6)
ROWS = FloodRows(valley(SMALL, LARGE), schema.SCENARIOS)


def pasted(top, *rows):
    return {(top + down, column): value for down, row in enumerate(rows) for column, value in enumerate(row)}


def test_a_flood_has_a_row_for_each_site_or_one_with_none():
    rows = FloodRows(valley(Scenario("Dry"), LARGE), schema.SCENARIOS)
    assert list(rows) == [["Dry", None, None, 0], ["Large", None, "X", 4], ["Large", None, "Y", 6]]
    assert (rows.find("Large", "Y"), rows.find("Large"), rows.find("Other")) == (2, 1, None)


def test_an_edit_leaves_the_other_floods_and_the_closures_alone():
    small, large = ROWS.edited({(2, FIRST_MATERIAL): 9})
    assert small is SMALL
    assert large == flood("Large", closures=[Closure("A")], X=4, Y=9)


def test_the_first_probability_leaves_the_rest_to_the_other_floods_and_later_ones_do_not():
    floods = FloodRows(valley(SMALL, LARGE, flood(X=1)), schema.SCENARIOS).edited({(2, DETAIL): 0.5})
    assert [each.probability for each in floods] == [0.25, 0.5, 0.25]
    floods = FloodRows(valley(*floods), schema.SCENARIOS).edited({(2, DETAIL): 0.1})
    assert [each.probability for each in floods] == [0.25, 0.1, 0.25]


def test_a_new_name_renames_the_whole_flood():
    assert ROWS.edited({(1, NAME): "Huge"}) == (SMALL, flood("Huge", closures=[Closure("A")], X=4, Y=6))


def test_another_floods_name_moves_the_row_there():
    assert ROWS.edited({(2, NAME): "Small"}) == (flood("Small", X=2, Y=6), flood("Large", None, [Closure("A")], X=4))


def test_a_row_that_is_begun_gets_a_name_and_a_free_site():
    assert ROWS.edited({(3, NAME): "New"})[2] == Scenario("New", {"X": {}})
    assert FloodRows(valley(SMALL), schema.SCENARIOS).edited({(1, FIRST_MATERIAL): 5}) == (flood("Small", X=2, Y=5),)
    assert FloodRows(valley(), schema.SCENARIOS).edited({(0, FIRST_MATERIAL): 5}) == (flood("Flood 1", X=5),)


def test_a_pasted_block_may_give_each_name_and_date_once():
    day = datetime.date(2009, 8, 8)
    cells = pasted(0, ["Morakot", day, "X", 1], [None, None, "Y", 2], ["Later", None, "Y", 3])
    assert FloodRows(valley(), schema.HISTORY).edited(cells) == (
        Event("Morakot", flood(X=1, Y=2).demand, day),
        Event("Later", flood(Y=3).demand),
    )


def test_removing_or_clearing_a_floods_last_row_removes_the_flood():
    assert ROWS.without([0]) == ROWS.edited(pasted(0, [None] * 4)) == (LARGE,)
    assert ROWS.without([1])[1].demand == {"Y": {"Block": 6}}


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({(2, SITE): "X"}, "row for X already"),
        ({(2, SITE): None}, "no site"),
        ({(1, NAME): None}, "needs a name"),
        ({(3, NAME): "Large"}, "row for every site"),
        (pasted(3, ["New", None, None, 5]), "no site"),
    ],
)
def test_an_edit_that_would_lose_or_guess_a_figure_is_refused(cells, words):
    with pytest.raises(ValueError, match=words):
        ROWS.edited(cells)
