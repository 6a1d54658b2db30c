import pytest


@pytest.fixture
def shown(qtbot):
    """`shown(chart)` puts a chart on the screen and paints it."""

    def show(chart, width=640, height=420):
        qtbot.addWidget(chart)
        chart.resize(width, height)
        with qtbot.waitActive(chart):
            chart.show()
            chart.activateWindow()
        chart.grab()
        return chart

    return show
