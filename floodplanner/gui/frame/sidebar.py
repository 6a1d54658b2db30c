"""The pages in their groups, and the Plan button."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, QSize, Qt
from PySide6.QtGui import QFontMetrics, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QFrame, QLabel, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from floodplanner.domain.language import tr
from floodplanner.gui.document import Document
from floodplanner.gui.frame.pages import GROUP_TITLES, PAGE_TITLES, REACHED_FROM
from floodplanner.gui.frame.planner import Planner
from floodplanner.gui.widgets.basics import Button, Label, plain_tooltip, row
from floodplanner.gui.widgets.icons import icon

_TALLEST_STEP, _SHORTEST_STEP = 38, 22
_HEADING_SHARE = 0.75
_ROOM_FOR_ALL = 620
_BESIDE_TITLE = 78
_ICONS_ONLY_BELOW, _ICONS_WIDTH = 1100, 60
_PAGE_KEY = Qt.ItemDataRole.UserRole


class _Steps(QListWidget):
    """A row for each page, under headings that cannot be chosen."""

    def __init__(self) -> None:
        super().__init__()
        self.by_key: dict[str, QListWidgetItem] = {}
        for key, title in PAGE_TITLES.items():
            if key in GROUP_TITLES:
                self._add_heading(GROUP_TITLES[key])
            if key not in REACHED_FROM:
                self.by_key[key] = QListWidgetItem(icon(key, "#cfdbe8"), " " + tr(title), self)
                self.by_key[key].setData(_PAGE_KEY, key)
        self._titled = [(item, item.text()) for item in map(self.item, range(self.count()))]

    def show_titles(self, shown: bool) -> None:
        for item, title in self._titled:
            item.setText(title if shown else "")
            item.setToolTip("" if shown else title.strip())

    def resizeEvent(self, event: QResizeEvent) -> None:
        """The steps close up on a small or scaled screen, so that all stay in view."""
        shares = [1 if self.item(place).data(_PAGE_KEY) else _HEADING_SHARE for place in range(self.count())]
        fitting = (self.height() - self.count() * (2 * self.spacing() + 1)) / sum(shares)
        for place, share in enumerate(shares):
            self.item(place).setSizeHint(QSize(0, int(share * max(_SHORTEST_STEP, min(_TALLEST_STEP, fitting)))))
        super().resizeEvent(event)

    def _add_heading(self, title: str) -> None:
        heading, font = QListWidgetItem(title and tr(title), self), self.font()
        font.setPixelSize(12)
        heading.setFont(font)
        heading.setFlags(Qt.ItemFlag.NoItemFlags)
        heading.setTextAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignBottom)
        if not title:
            self.setItemWidget(heading, QFrame(frameShape=QFrame.Shape.HLine))


class Sidebar(QFrame):
    def __init__(self, document: Document, planner: Planner, show_options: Callable[[], object]) -> None:
        super().__init__()
        self._document, self._planner = document, planner
        self.setObjectName("rail")
        self._full_width = max(188, self.fontMetrics().averageCharWidth() * 26)
        self._at_night = False
        self.setFixedWidth(self._full_width)
        self.steps = _Steps()
        self.steps.setIconSize(QSize(20, 20))
        self.steps.setSpacing(1)
        font = self.font()
        font.setPixelSize(14)  # As in the style sheet.
        titles = (item.text() for item in self.steps.by_key.values())
        self._snug_width = max(map(QFontMetrics(font).horizontalAdvance, titles)) + _BESIDE_TITLE
        self.steps.setAccessibleName(tr("Pages"))
        self.steps.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.steps.currentItemChanged.connect(self._request_page)
        self.steps.itemClicked.connect(self._request_page)
        self.plan_button = Button(tr("Plan"), planner.plan, "primary")
        self.summary = Label(role="muted", wrap=True)
        self.summary.setAlignment(Qt.AlignmentFlag.AlignCenter)
        logo = QLabel()
        logo.setPixmap(QApplication.windowIcon().pixmap(QSize(28, 28), self.devicePixelRatio()))
        brand = row(logo, Label("floodplanner", "headline"), None)
        brand.setContentsMargins(6, 2, 0, 6)
        self._brand = QWidget()
        self._brand.setLayout(brand)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(10, 12, 10, 12)
        layout.addWidget(self._brand)
        layout.addWidget(self.steps, 1)
        layout.addWidget(self.summary)
        layout.addWidget(self.plan_button)
        self._options = Button(tr("Options…"), show_options)
        layout.addWidget(self._options)
        for signal in (document.state_changed, document.tasks.changed, planner.options_changed):
            signal.connect(self._update)
        self._update()

    def mark(self, key: str) -> None:
        with QSignalBlocker(self.steps):
            self.steps.setCurrentItem(self.steps.by_key[REACHED_FROM.get(key, key)])
        # At night, a large button called Plan would be taken for the way to get orders.
        for part in (self.plan_button, self._options):
            part.setVisible(key != "night")
        self._at_night = key == "night"
        self._fit_window()

    def _fit_window(self) -> None:
        """In a small window the night's board needs the room more than the names of the pages do."""
        narrow, low = self.window().width() < _ICONS_ONLY_BELOW, self.window().height() < _ROOM_FOR_ALL
        icons_only = narrow and self._at_night
        self.setFixedWidth(_ICONS_WIDTH if icons_only else self._snug_width if narrow else self._full_width)
        self.steps.show_titles(not icons_only)
        self._brand.setVisible(not low and not narrow)
        # In a low window it would push the last pages out of view. The button's tooltip says the same.
        self.summary.setVisible(not low and not self._at_night)

    def showEvent(self, event: QShowEvent) -> None:
        self.window().installEventFilter(self)
        self._fit_window()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._fit_window()
        return False

    def _request_page(self, step: QListWidgetItem) -> None:
        if key := step.data(_PAGE_KEY):
            self._document.page_requested.emit(key)

    def _update(self) -> None:
        running = self._document.tasks.running("plan")
        self.plan_button.setEnabled(self._document.is_open and not running)
        self.plan_button.setText(tr("Planning…") if running else tr("Plan"))
        self.summary.setText(self._planner.summary() if self._document.is_open else "")
        purpose = tr("Find where the stock should go (F5)")
        self.plan_button.setToolTip(plain_tooltip(f"{purpose}\n{self.summary.text()}".strip()))
