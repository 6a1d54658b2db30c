"""The dialog that fills the distances from an extract. It shows what would change before anything does."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QComboBox, QDialog, QProgressBar, QTabWidget, QVBoxLayout, QWidget

from floodplanner.domain.errors import FloodplannerError
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project
from floodplanner.domain.roads.records import Roads
from floodplanner.gui import dialogs
from floodplanner.gui.dialogs import fit_screen
from floodplanner.gui.document import Document
from floodplanner.gui.results.panels import Notes, Scrolled, TablePanel, offer_tab
from floodplanner.gui.roads.route_choices import RouteChoices
from floodplanner.gui.tasks import Task
from floodplanner.gui.widgets.basics import Button, Label, row
from floodplanner.gui.widgets.messages import Message
from floodplanner.reports import roads as report
from floodplanner.reports import wording
from floodplanner.roads.extract import Extract, StoppedError
from floodplanner.roads.filling import Cell, Difference, entered_cells, filled, large_differences
from floodplanner.roads.survey import Survey, survey, survey_extract

_TASK = "roads"
_MOST_LINES = 4


class _Found(NamedTuple):
    survey: Survey
    differences: list[Difference]
    entered: list[Cell]


class RoadsDialog(QDialog):
    """Modal, so the project stays as it is until the distances are filled."""

    def __init__(self, parent: QWidget | None, document: Document) -> None:
        super().__init__(parent, modal=True)
        self._document, self._project = document, document.project
        self._roads = document.project.roads
        """The map in hand: the project's, or the one last read."""
        self._unread: Path | None = None
        self._found: _Found | None = None
        self.setWindowTitle(tr("Distances from a road map"))
        self.source, self.headline = Label(wrap=True), Label(role="heading", wrap=True)
        self.choices = RouteChoices(self._project, self._measure)
        self.progress = QProgressBar(textVisible=False)
        self.message, self.notes = Message(), Notes()
        self.differences, self.stops = (TablePanel(titled=False, whole_rows=True) for _ in range(2))
        self.tabs, self.keep = QTabWidget(), QComboBox()
        self.fill_button = Button(tr("Fill the distances"), self._fill, "primary")
        self._lay_out()
        document.tasks.progressed.connect(self._show_progress)
        self.finished.connect(lambda _: document.tasks.drop(_TASK))
        self._measure()

    def read(self, path: Path) -> None:
        self._unread = path
        self._measure()

    def _lay_out(self) -> None:
        self.tabs.addTab(self.differences, tr("Large differences"))
        self.tabs.addTab(self.stops, tr("Places and their roads"))
        remarks = Scrolled(self.notes)
        remarks.body.addStretch(1)
        self.tabs.addTab(remarks, tr("Remarks"))
        self.keep.setAccessibleName(tr("What happens to your own figures"))
        self.keep.addItems(
            [
                tr("Replace my figures with the map's"),
                tr("Keep mine where the difference is large"),
                tr("Keep all of mine, and fill only the blanks"),
            ]
        )
        first = row(Button(tr("Choose an extract…"), self._choose))
        first.addWidget(self.source, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(first)
        for part in (self.choices, self.headline, self.progress, self.message):
            layout.addWidget(part)
        layout.addWidget(self.tabs, 100)
        layout.addStretch(1)
        layout.addLayout(row(self.keep, None, self.fill_button, Button(tr("Cancel"), self.reject)))
        fit_screen(self, 860, 600)

    def _choose(self) -> None:
        kinds = f"{tr('OpenStreetMap extracts')} (*.pbf *.osm *.gz *.bz2);;{tr('All files')} (*)"
        if path := dialogs.choose_file(self, tr("Choose an extract…"), kinds):
            self.read(path)

    def _measure(self) -> None:
        self._found = None
        for part in (self.tabs, self.keep, self.progress):
            part.hide()
        self.fill_button.setEnabled(False)
        self.message.clear()
        if self._unread is None and self._roads is None:
            self.headline.setText(tr("Choose an OpenStreetMap extract that covers your stockpiles and sites."))
            self.source.setText(tr("Download one before the season, such as taiwan-latest.osm.pbf from Geofabrik."))
            return
        roads = self.choices.applied_to(self._roads or Roads(""))
        self.source.setText(tr("Roads from {name}").format(name=self._unread.name if self._unread else roads.source))
        self.headline.setText(tr("Measuring. A whole country takes some minutes to read."))
        self.progress.setRange(0, 0)
        self.progress.show()
        work = partial(_surveyed, self._project, roads, self._unread)
        self._document.tasks.start(_TASK, tr("Measuring the roads"), work, self._show, self._refuse)

    def _show_progress(self) -> None:
        for task in self._document.tasks.shown:
            if task.key == _TASK and task.progress and task.progress.fraction:
                self.progress.setRange(0, 1000)
                self.progress.setValue(round(1000 * task.progress.fraction))

    def _show(self, found: _Found | None) -> None:
        if found is None:
            return
        self._found, self._roads, self._unread = found, found.survey.roads, None
        self.headline.setText(report.headline(found.survey))
        warnings = report.warnings(self._project, found.survey)
        self.message.say(_first_lines(warnings), "warning")
        self.notes.say([*warnings, *report.notes(found.survey)])
        self.differences.show_table(report.differences_table(found.differences))
        self.stops.show_table(report.stops_table(found.survey))
        self.tabs.setTabText(0, f"{tr('Large differences')} ({wording.count(len(found.differences))})")
        offer_tab(self.tabs, self.differences, bool(found.differences))
        self.tabs.setCurrentWidget(self.differences if found.differences else self.stops)
        self.progress.hide()
        self.tabs.show()
        self.keep.setVisible(bool(found.entered))
        self.fill_button.setEnabled(True)

    def _refuse(self, error: FloodplannerError) -> None:
        self.progress.hide()
        self.headline.setText(tr("Nothing was measured, and the project is as it was."))
        self.message.say(_first_lines(str(error).splitlines()), "error")

    def _fill(self) -> None:
        assert self._found
        found = self._found
        kept = ([], [each.cell for each in found.differences], found.entered)[self.keep.currentIndex()]
        self._document.edit(filled(self._project, found.survey, kept), tr("Fill the distances"))
        self._document.notified.emit(report.headline(found.survey))
        self.accept()


def _surveyed(project: Project, roads: Roads, extract: Path | None, task: Task) -> _Found | None:
    """`None` if it was abandoned."""
    try:
        if extract:
            found = survey_extract(project, Extract(extract, task.report, task.stop), replace(roads, packed=""))
        else:
            found = survey(project, roads)
    except StoppedError:
        return None
    return _Found(found, large_differences(project, found), entered_cells(project, found))


def _first_lines(lines: list[str]) -> str:
    return "\n".join([*lines[:_MOST_LINES], "…"] if len(lines) > _MOST_LINES else lines)
