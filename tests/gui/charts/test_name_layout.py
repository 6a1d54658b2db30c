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
