"""The colours of the marked sheet, with how many cells have each, and what became of the cell that is selected."""

from collections import Counter

from PySide6.QtGui import QColor, QPainter, QPixmap
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QWidget

from floodplanner.domain.language import tr, tr_later
from floodplanner.files.reading.ledger import Fate
from floodplanner.gui.theme import blend, colours
from floodplanner.gui.widgets.basics import Label

_CAPTIONS = {
    Fate.USED: tr_later("Cells used: {count}"),
    Fate.HEADER: tr_later("Headers: {count}"),
    Fate.REMARK: tr_later("Left out: {count}"),
    Fate.DOUBTED: tr_later("In doubt: {count}"),
}
_SWATCH = 14


def fill_of(fate: Fate) -> QColor:
    fills = {Fate.USED: colours().good_fill, Fate.HEADER: colours().accent_fill, Fate.DOUBTED: colours().error_fill}
    return QColor(fills[fate]) if fate in fills else blend(colours().window, colours().border, 0.5)


class Legend(QWidget):
    """One line, below the sheet."""

    def __init__(self) -> None:
        super().__init__()
        self.counts = {fate: Label() for fate in _CAPTIONS}
        self.selected = Label(role="muted")
        self.selected.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(6)
        for fate, label in self.counts.items():
            layout.addWidget(_swatch(fill_of(fate)))
            layout.addWidget(label)
            layout.addSpacing(12)
        layout.addWidget(_swatch(QColor(colours().warning_fill)))
        layout.addWidget(Label(tr("Has a note")))
        layout.addSpacing(12)
        layout.addWidget(self.selected, 1)

    def show_counts(self, fates: Counter[Fate | None]) -> None:
        counts = Counter[Fate]()
        for fate, count in fates.items():
            if fate:
                counts[fate if fate in _CAPTIONS else Fate.REMARK] += count
        for fate, label in self.counts.items():
            label.setText(tr(_CAPTIONS[fate]).format(count=f"{counts[fate]:,}"))


def _swatch(fill: QColor) -> Label:
    picture = QPixmap(_SWATCH, _SWATCH)
    picture.fill(fill)
    with QPainter(picture) as painter:
        painter.setPen(QColor(colours().muted))
        painter.drawRect(0, 0, _SWATCH - 1, _SWATCH - 1)
    label = Label()
    label.setPixmap(picture)
    return label
