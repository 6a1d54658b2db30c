from PySide6.QtGui import QFont, QFontMetricsF

from floodplanner.gui.charts.name_layout import fit_names


def test_names_wrap_then_take_two_tiers_then_slant_as_room_runs_out():
    metrics = QFontMetricsF(QFont())
    word = metrics.horizontalAdvance("Reservoir") + 8
    roomy, wrapped, tiered, slanted, upright = (
        fit_names(["Reservoir Outfall", "Weir"], share * word, metrics) for share in (3, 1, 0.55, 0.4, 0.1)
    )
    assert (roomy.tiers, wrapped.tiers, tiered.tiers) == (1, 1, 2)
    assert roomy.depth < wrapped.depth < tiered.depth
    assert (tiered.slant_deg, slanted.slant_deg, upright.slant_deg) == (0, 60, 90)


def test_slanted_names_leave_a_low_chart_most_of_its_height():
    metrics, names = QFontMetricsF(QFont()), ["The yard on the far bank of the river"]
    low, tall = (fit_names(names, 25, metrics, height) for height in (180, 500))
    assert low.depth < 0.4 * 180 < tall.depth
