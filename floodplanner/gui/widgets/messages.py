"""What a page says in place: a remark, a warning that a result is out of date, or what to do next."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from floodplanner.domain.language import tr
from floodplanner.gui.document import Document
from floodplanner.gui.widgets.basics import Button, Label, Tone, plain_caption, row, set_tone

Offer = tuple[str, Callable[[], object]]
"""A button's text, and what it does."""


class OfferButton(Button):
    """A button that is there only while something is on offer."""

    def __init__(self, primary: bool = False) -> None:
        super().__init__("", self._take, "primary" if primary else "plain")
        self._offer: Offer | None = None
        self.hide()

    def set(self, offer: Offer | None) -> None:
        self._offer = offer
        self.setText(plain_caption(offer[0]) if offer else "")
        self.setVisible(offer is not None)

    def _take(self) -> None:
        if self._offer:
            self._offer[1]()


class Message(QFrame):
    """A tinted strip, hidden while it has nothing to say."""

    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "message")
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self._label = Label(wrap=True)
        self._label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.button = OfferButton()
        layout = self._layout = QHBoxLayout(self)
        layout.setContentsMargins(12, 6, 8, 6)
        layout.addWidget(self._label, 1)
        layout.addWidget(self.button)
        self.hide()

    def add_button(self, button: Button) -> None:
        """One that is there whatever is said."""
        self._layout.addWidget(button)

    def text(self) -> str:
        return self._label.text()

    def say(self, text: str, tone: Tone = "info", offer: Offer | None = None) -> None:
        self._label.setText(text)
        self.button.set(offer)
        set_tone(self, tone)
        if text and self.parent() is None:
            # Showing it now would open a window. The layout that takes it will show it.
            self.setAttribute(Qt.WidgetAttribute.WA_WState_ExplicitShowHide, False)
        else:
            self.setVisible(bool(text))

    def clear(self) -> None:
        self.say("")


class StaleBanner(Message):
    """Shows itself while the document's plan is out of date."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        document.plan_changed.connect(self._update)
        document.tasks.changed.connect(self._update)
        self._update()

    def _update(self) -> None:
        if self._document.plan_stale:
            text = tr("The inputs have changed since this plan was made, so it is out of date.")
            again = (tr("Plan again"), self._document.plan_requested.emit)
            self.say(text, "warning", None if self._document.tasks.running("plan") else again)
        else:
            self.clear()


class EmptyState(QWidget):
    """Stands in for content that does not exist yet."""

    def __init__(self) -> None:
        super().__init__()
        self.title = Label(role="headline", wrap=True)
        self.advice = Label(role="muted", wrap=True)
        self.button = OfferButton(primary=True)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(80, 20, 80, 20)
        layout.setSpacing(12)
        layout.addStretch(2)
        for label in (self.title, self.advice):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            layout.addWidget(label)
        layout.addLayout(row(None, self.button, None))
        self._others = row(None, None)
        layout.addLayout(self._others)
        layout.addStretch(3)

    def add_button(self, button: Button) -> None:
        """Another way on, under the main one."""
        self._others.insertWidget(self._others.count() - 1, button)

    def say(self, title: str, advice: str, offer: Offer | None = None) -> None:
        self.title.setText(title)
        self.advice.setText(advice)
        self.button.set(offer)
