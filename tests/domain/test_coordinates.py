import pytest

from floodplanner.domain.coordinates import parse_position, straight_km
from floodplanner.domain.taiwan_grid import Grid, from_grid, named_grid

# EPSG:3826 to EPSG:4326 by PROJ 9.5.1: the north coast, the far west, south and east, and the middle.
PROJ = {
    (313411.44, 2790930.63): (25.225748, 121.629356),
    (150000, 2560000): (23.1389096, 120.023538),
    (225000, 2423000): (21.9044714, 120.7580358),
    (355000, 2767000): (25.0073984, 122.0402473),
    (196000, 2634000): (23.8092573, 120.470027),
}


@pytest.mark.parametrize(("metres", "position"), PROJ.items())
def test_twd97_agrees_with_proj_within_ten_centimetres(metres, position):
    assert straight_km(from_grid(*metres, Grid()), position) < 1e-4
    assert straight_km(from_grid(*metres, named_grid("EPSG:3825")), (position[0], position[1] - 2)) < 1e-4


@pytest.mark.parametrize(
    "text",
    [
        "25.225748, 121.629356",
        "25.225748,121.629356",
        "121.629356 25.225748",
        "25,225748; 121,629356",
        "25,225748 121,629356",
        "(２５．２２５７４８，１２１．６２９３５６)",
        "POINT (121.629356 25.225748)",
        "lat: 25.225748 lon: 121.629356",
        "25°13'32.7\"N 121°37'45.7\"E",
        "25°13′32.7″N121°37′45.7″E",
        "E 121º37'45.7'' N 25º13'32.7''",
        "N25°13.545' E121°37.761'",
        "25 13 32.7 N, 121 37 45.7 E",
        "北緯25度13分32.7秒 東經121度37分45.7秒",
        "313411.44 2790930.63",
        "313411,2790931",
        "2790930.63, 313411.44",
        "313,411.44 2,790,930.63",
        "TWD97 X=313411.44 Y=2790930.63",
        "E313411 N2790931",
    ],
)
def test_one_place_however_it_is_typed(text):
    assert straight_km(parse_position(text), (25.225748, 121.629356)) < 0.001


@pytest.mark.parametrize("text", ["-17.5, -48.25", "48°15'W 17°30'S", "-17°30' -48°15'"])
def test_south_and_west(text):
    assert parse_position(text) == (-17.5, -48.25)


def test_twd67_is_converted_only_when_it_is_named():
    named, plain = parse_position("TWD67 196000 2634000"), parse_position("196000 2634000")
    assert straight_km(named, plain) == pytest.approx(0.854, abs=0.002)
    assert named[0] < plain[0]
    assert named[1] > plain[1]
    # The same point in TWD67 degrees, by PROJ.
    assert straight_km(parse_position("TWD67 23.8091751, 120.4700292"), named) < 1e-4
    assert not named_grid("TWD97 X 196767.67, 1967 levee").is_twd67


@pytest.mark.parametrize(
    "text",
    ["", "Levee 4", "25.2", "23,81", "1 2 3", "95, 121", "25N 24N", "25°61' 121°", "313411 25.2", "nan nan", "1.96e5"],
)
def test_what_is_no_position_is_refused_with_the_remedy(text):
    with pytest.raises(ValueError, match="TWD97"):
        parse_position(text)
