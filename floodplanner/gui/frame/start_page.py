"""The first page: the ways to begin."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QListWidget, QListWidgetItem, QSizePolicy, QVBoxLayout

from floodplanner.domain.language import tr
from floodplanner.files.samples import samples
from floodplanner.gui import dialogs, preferences
from floodplanner.gui.document import Document
from floodplanner.gui.exporting import export_template
from floodplanner.gui.frame.project_files import ProjectFiles
from floodplanner.gui.page import Page
from floodplanner.gui.theme import colours
from floodplanner.gui.widgets.basics import Button, Label, plain_tooltip, row
from floodplanner.gui.widgets.icons import icon
from floodplanner.gui.writing import project_title


class Choice(Button):
    """A card to press, with a title and a sentence."""

    def __init__(self, picture: str, title: str, description: str, pressed: Callable[[], object]) -> None:
        super().__init__("", pressed, "card")
        self.setAccessibleName(title)
        self.setAccessibleDescription(description)
        self.setAutoDefault(True)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        self._picture, self._icon = picture, QLabel()
        heading = row(self._icon)
        heading.addWidget(Label(title, "heading", wrap=True), 1)
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(12, 8, 12, 8)
        self._layout.addLayout(heading)
        self._description = Label(description, "muted", wrap=True)
        self._layout.addWidget(self._description, 1, Qt.AlignmentFlag.AlignTop)

    def set_compact(self, compact: bool) -> None:
        self._description.setHidden(compact)
        self.setToolTip(plain_tooltip(self._description.text() if compact else ""))

    def recolour(self) -> None:
        self._icon.setPixmap(icon(self._picture, colours().accent).pixmap(QSize(20, 20), self.devicePixelRatio()))

    # A button sizes itself by its text, and would ignore the layout.
    def sizeHint(self) -> QSize:
        return self._layout.sizeHint()

    def minimumSizeHint(self) -> QSize:
        return self._layout.minimumSize()


class StartPage(Page):
    margins = (28, 14, 28, 8)

    def __init__(self, document: Document, files: ProjectFiles) -> None:
        super().__init__(document)
        self._files = files
        self.headline.setProperty("role", "title")
        self.headline.setText(tr("Where should the stock go?"))
        self.header.addWidget(Button(tr("Five-minute walk-through"), document.help_requested.emit))
        purpose = tr("Decide what to buy and where to keep it before the rains, and dispatch the trucks on the night.")
        self.body.addWidget(Label(purpose, "muted", wrap=True))
        self._add_heading(tr("Begin with your own data"))
        self.body.addLayout(self._ways_to_begin())
        self.recent = QListWidget()
        self.recent.setAccessibleName(tr("Recent files"))
        self.recent.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.recent.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self.recent.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.recent.itemClicked.connect(self._open_recent)
        self.recent.itemActivated.connect(self._open_recent)
        lower = QGridLayout()
        lower.setHorizontalSpacing(24)
        lower.addWidget(Label(tr("Or try a sample"), "heading"), 0, 0)
        lower.addWidget(Label(tr("Recent files"), "heading"), 0, 1)
        lower.addLayout(self._samples(), 1, 0)
        lower.addWidget(self.recent, 1, 1)
        lower.setColumnStretch(0, 3)
        lower.setColumnStretch(1, 2)
        self.body.addSpacing(4)
        self.body.addLayout(lower)
        self.body.addStretch(1)
        self.body.addWidget(Label(tr("You can also drop a project, a workbook or a CSV file on this window."), "muted"))
        self.watch(files.recent_changed)
        for choice in self.findChildren(Choice):
            self.compacted.connect(choice.set_compact)

    def refresh(self) -> None:
        for choice in self.findChildren(Choice):
            choice.recolour()
        self.recent.clear()
        for path in preferences.recent_files():
            item = QListWidgetItem(icon("open", colours().muted), f"{path.name}   ({path.parent})", self.recent)
            item.setToolTip(plain_tooltip(str(path)))
            item.setData(Qt.ItemDataRole.UserRole, str(path))
        self.recent.setWordWrap(not self.recent.count())
        if not self.recent.count():
            QListWidgetItem(tr("Files that you open or save are listed here."), self.recent).setFlags(
                Qt.ItemFlag.NoItemFlags
            )

    def _add_heading(self, text: str) -> None:
        self.body.addSpacing(4)
        self.body.addWidget(Label(text, "heading"))

    def _ways_to_begin(self) -> QHBoxLayout:
        files, layout = self._files, QHBoxLayout()
        save_template = partial(export_template, self, self.document)
        for choice in (
            (
                "import",
                tr("Import from Excel"),
                tr("Your distance table and flood history, as they are."),
                self._import,
            ),
            ("open", tr("Open a project"), tr("A saved project, or a project workbook."), files.choose_and_open),
            (
                "template",
                tr("New from template"),
                tr("With the river office's materials and truck."),
                files.new_from_template,
            ),
            ("new", tr("New empty project"), tr("Type or paste everything here."), files.new),
            ("workbook", tr("Blank workbook"), tr("Fill it in with Excel, then open it here."), save_template),
        ):
            layout.addWidget(Choice(*choice), 1)
        return layout

    def _samples(self) -> QGridLayout:
        grid = QGridLayout()
        grid.setSpacing(10)
        for place, sample in enumerate(samples()):
            choice = Choice("map", sample.title, sample.description, partial(self._files.open, sample.path))
            grid.addWidget(choice, *divmod(place, 2))
            grid.setColumnStretch(place % 2, 1)
        return grid

    def _import(self) -> None:
        answer = 0
        if self.document.is_open:
            question = tr("Import into “{name}”, or into a new project?").format(name=project_title(self.document))
            answer = dialogs.ask(self, question, "", [tr("This project"), tr("A new project"), tr("Cancel")])
        if answer == 0:
            self._files.import_table()
        elif answer == 1:
            self._files.new(self._files.import_table)

    def _open_recent(self, item: QListWidgetItem) -> None:
        # One click both clicks and activates on some desktops.
        if (name := item.data(Qt.ItemDataRole.UserRole)) and not self.document.tasks.running("open"):
            self._files.open(Path(name))
