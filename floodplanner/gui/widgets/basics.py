"""Labels, buttons and cards in the theme's looks. Text is always plain, since it may be the user's."""

import html
from collections.abc import Callable
from typing import Literal, TypeAlias

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

Tone: TypeAlias = Literal["info", "good", "warning", "error"]


def plain_tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is rich text. This shows any text as it is, and wraps it."""
    return f'<p style="white-space: pre-wrap">{html.escape(text)}</p>' if text else ""


def plain_caption(text: str) -> str:
    """For buttons, tabs and menus, where & would mark a shortcut."""
    return text.replace("&", "&&")


def set_tone(widget: QWidget, tone: Tone) -> None:
    if widget.property("tone") != tone:
        widget.setProperty("tone", tone)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def row(*widgets: QWidget | None) -> QHBoxLayout:
    """Widgets side by side. `None` takes up the slack."""
    layout = QHBoxLayout()
    layout.setSpacing(8)
    for widget in widgets:
        if widget is None:
            layout.addStretch(1)
        else:
            layout.addWidget(widget)
    return layout


class Label(QLabel):
    def __init__(
        self,
        text: str = "",
        role: Literal["body", "title", "headline", "heading", "figure", "muted"] = "body",
        *,
        wrap: bool = False,
    ) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setProperty("role", role)
        self.setWordWrap(wrap)
        self.setText(text)


class Button(QPushButton):
    def __init__(
        self, text: str, pressed: Callable[[], object], role: Literal["plain", "primary", "flat", "card"] = "plain"
    ) -> None:
        super().__init__(plain_caption(text))
        self.setProperty("role", role)
        self.setAutoDefault(False)
        self.clicked.connect(lambda: pressed())


class Card(QFrame):
    """A raised panel with an optional heading. Add to `body`."""

    def __init__(self, heading: str = "") -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.body = QVBoxLayout(self)
        self.body.setContentsMargins(12, 10, 12, 10)
        if heading:
            self.body.addWidget(Label(heading, "heading", wrap=True))


class StatTile(Card):
    """One figure, with what it is above and a remark below."""

    def __init__(self, caption: str, tooltip: str = "") -> None:
        super().__init__()
        self.caption = Label(caption, "muted", wrap=True)
        self.figure = Label(role="figure")
        self.remark = Label(role="muted", wrap=True)
        self.body.setContentsMargins(12, 6, 8, 6)
        self.body.setSpacing(0)
        for label in (self.caption, self.figure, self.remark):
            self.body.addWidget(label)
        self.body.addStretch(1)
        self.setToolTip(plain_tooltip(tooltip))

    def set(self, figure: str, remark: str = "", tone: Tone = "info") -> None:
        self.figure.setText(figure)
        self.remark.setText(remark)
        set_tone(self.figure, tone)
