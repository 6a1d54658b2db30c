from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from floodplanner.gui.charts.spread import Spread, SpreadChart
from floodplanner.gui.theme import DARK, theme
from tests.gui.charts.pointing import hover, tick_labels


def chart_of(*names):
    chart = SpreadChart("Costs")
    chart.show_rows([Spread.of(name, [0, 1000, 4000], [0.5, 0.25, 0.25]) for name in names], "Cost (NTD)", "")
    return chart


def save(chart):
    next(action for action in chart.actions() if "PNG" in action.text()).trigger()


def test_the_copy_key_puts_a_picture_on_the_clipboard(shown, qtbot):
    chart = shown(chart_of("A"))
    chart.setFocus()
    qtbot.keyClick(chart, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    assert QApplication.clipboard().image().size() == chart.size() * 2


def test_it_saves_as_png_at_twice_the_size(shown, user, tmp_path):
    chart = shown(chart_of("A"))
    user.files.append(tmp_path / "圖")
    save(chart)
    picture = QImage(str(tmp_path / "圖.png"))
    assert picture.size() == chart.size() * 2
    assert len({picture.pixel(x, picture.height() // 2) for x in range(picture.width())}) > 2


def test_a_picture_that_cannot_be_saved_is_reported(shown, user, tmp_path):
    user.files.append(tmp_path / "no such folder" / "chart.png")
    user.answers.append("Close")
    save(shown(chart_of("A")))
    assert "chart.png could not be saved" in user.told[0]


def test_it_follows_the_theme(shown):
    chart = shown(chart_of("A"))
    theme().choose("dark")
    assert chart.image().pixelColor(chart.width() * 2 - 30, 200).name() == DARK.surface


def test_a_name_is_never_read_as_html(shown):
    assert "&lt;b&gt;A&lt;/b&gt;" in hover(shown(chart_of("<b>A</b>")), 500, 0)


def test_names_are_thinned_only_when_they_would_overlap(shown):
    names = [f"Site {number}" for number in range(100)]
    assert tick_labels(shown(chart_of(*names[:10])).y_axis) == names[:10]
    crowded = shown(chart_of(*names))
    assert len(crowded.y_axis.ticks()) * crowded.fontMetrics().height() <= crowded.frame().height


def test_the_legend_wraps_in_a_narrow_chart(shown):
    assert shown(chart_of("A"), width=260).legend.height() > shown(chart_of("A"), width=900).legend.height()


def test_a_spread_weighs_the_floods():
    # The mean is 0.25 * 1000 + 0.25 * 4000, and three floods in four cost at most 1000.
    assert Spread.of("A", [0, 1000, 4000], [0.5, 0.25, 0.25])[1:7] == (0, 0, 1000, 4000, 4000, 1250)
