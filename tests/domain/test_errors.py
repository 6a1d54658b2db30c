import pytest

from floodplanner.domain.errors import InputError, Problem
from floodplanner.translation import use_language


@pytest.mark.parametrize(
    ("problem", "place"),
    [
        (Problem("!", table="Trucks", row=("Site",), column="Weight (t)"), "卡車, Site, 載重（公噸）"),
        (Problem("!", table="Vehicles", row=("P",), column="Stockpile"), "車輛, P, 儲備場"),
        (Problem("!", table="Allocations", row=("Current", "A"), column="Fleet"), "配置, 現況, A, Fleet"),
        (Problem("!", table="Trucks", file="a.xlsx", sheet="Trucks", cell="B2"), "a.xlsx, Trucks, B2"),
    ],
)
def test_a_place_is_translated_but_for_the_names_that_the_user_gave(problem, place):
    use_language("zh_TW")
    assert str(InputError([problem])) == f"{place}: !"
