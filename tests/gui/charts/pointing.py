"""Using a chart with the mouse, and reading it as an eye would."""

from itertools import combinations

from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QToolTip


def pixel(chart, x, y):
    """Where the values lie in the plot's viewport."""
    return chart.view.mapFromScene(chart.plot.mapViewToScene(QPointF(x, y)))


def click(chart, x, y):
    QTest.mouseClick(chart.view.viewport(), Qt.MouseButton.LeftButton, pos=pixel(chart, x, y))


def hover(chart, x, y):
    """The tooltip that appears."""
    QTest.mouseMove(chart.window().windowHandle(), chart.view.viewport().mapTo(chart.window(), pixel(chart, x, y)))
    return QToolTip.text()


def colour_at(chart, x, y):
    return chart.view.viewport().grab().toImage().pixelColor(pixel(chart, x, y)).name().upper()


def words(chart):
    chart.grab()
    return [text for text, _ in chart.labels]


def overlaps(chart):
    chart.grab()
    return [(one, other) for (one, box), (other, area) in combinations(chart.labels, 2) if box.intersects(area)]


def tick_labels(axis):
    return [label for _, label in axis.ticks()]
