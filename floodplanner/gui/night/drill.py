"""A drill: a copy of the project, on a clock that the user sets."""

from dataclasses import replace
from datetime import datetime

from PySide6.QtWidgets import QCheckBox, QWidget

from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.night.clock import clock_text, minutes, read_time
from floodplanner.files.store import PROJECT_SUFFIX
from floodplanner.gui.frame.project_files import ProjectFiles
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.night.line_dialog import LineDialog
from floodplanner.gui.writing import file_name
from floodplanner.reports.night import wording

STEP_MIN = 10


class Drill:
    """The copy has no file, and can never be saved over the one that it was made from."""

    def __init__(self, page: QWidget, duty: Duty, files: ProjectFiles) -> None:
        self._page, self._duty, self._document, self._files = page, duty, duty.document, files

    def offer(self) -> None:
        at = self._duty.situation.at
        keep = QCheckBox(tr("Go on from the present log"))
        keep.setChecked(bool(self._document.project.log))
        keep.setEnabled(keep.isChecked())

        def take(text: str) -> None:
            clock = self._read(text, at) if keep.isChecked() else read_time(text, at)
            keeping = keep.isChecked()
            self._files.when_safe(lambda: self._start(clock, keeping))

        advice = tr("A drill runs on a copy, so your project is not touched. Its clock moves only when you move it. "
                    "At what time does it begin?")  # fmt: skip
        LineDialog(self._page, tr("Start a drill"), advice, wording.dated(at), take, keep).open()

    def ask_time(self) -> None:
        now = self._duty.now()
        advice = tr("What time is it in the drill?")
        LineDialog(
            self._page, tr("Set the clock"), advice, f"{now:%H:%M}", lambda text: self._set(self._read(text, now))
        ).open()

    def step(self) -> None:
        if self._document.project.drill_clock:
            self._set(self._duty.now() + minutes(STEP_MIN))

    def end(self) -> None:
        """Goes back to the file that the drill was copied from or, if that is not known, asks for one."""
        if self._duty.drilled_from:
            self._files.open(self._duty.drilled_from)
        else:
            self._files.choose_and_open()

    def _read(self, text: str, near: datetime) -> datetime:
        clock, last = read_time(text, near), self._duty.last_entry
        if last and clock < last:
            message = tr("The clock cannot stand before the last entry, at {time}. Give a later time, or its date.")
            raise InputError(message.format(time=wording.dated(last)))
        return clock

    def _start(self, clock: datetime, keep_log: bool) -> None:
        document = self._document
        original, protected = document.path or document.source, {*document.imported, document.path}
        copy, named_after = replace(document.project, drill_clock=clock), None
        if original and not copy.settings.name:
            named_after = original.parent / file_name(tr("{name} drill").format(name=original.stem), PROJECT_SUFFIX)
        document.load(copy if keep_log else replace(copy, log=(), issues=()), source=named_after)
        document.imported = set(filter(None, protected))
        self._duty.drilled_from = original

    def _set(self, clock: datetime) -> None:
        description = tr("Set the clock to {time}").format(time=clock_text(clock, self._duty.now()))
        self._duty.edit(replace(self._document.project, drill_clock=clock), description)
