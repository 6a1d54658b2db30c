import pytest

from floodplanner.files.text_width import text_width


@pytest.mark.parametrize(("text", "width"), [("S1", 2), ("S1 堤防", 7), ("De\u0301po\u0302t", 5)])
def test_chinese_characters_are_twice_as_wide_and_accents_take_no_room(text, width):
    assert text_width(text) == width
