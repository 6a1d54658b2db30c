import pytest

from floodplanner.gui.charts.ticks import Names, clock, numbers, whole_numbers


@pytest.mark.parametrize(
    ("scale", "low", "high", "room", "labels"),
    [
        (numbers, 0, 2_500_000, 3, ["0", "1,000,000", "2,000,000"]),
        (numbers, 23.01, 23.16, 4, ["23.05", "23.10", "23.15"]),
        (whole_numbers, -0.1, 2.2, 20, ["0", "1", "2"]),
        (clock, -20, 100, 4, ["0:00", "0:30", "1:00", "1:30"]),
        (clock, 0, 6000, 3, ["0:00", "48:00", "96:00"]),
        (Names(["A", "", "C"]), -0.5, 2.5, 9, ["A", "C"]),
        (Names("ABCDEF"), -0.5, 5.5, 3, ["A", "C", "E"]),
        (Names([]), -0.5, 5.5, 3, []),
    ],
)
def test_ticks_are_round_and_few_enough(scale, low, high, room, labels):
    assert [label for _, label in scale(low, high, room)] == labels
