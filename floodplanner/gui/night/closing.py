"""Closing the night: its record is put away, the flood joins the history, and the stock left becomes today's."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from floodplanner.domain.language import tr
from floodplanner.domain.night.outlook import outlook
from floodplanner.domain.night.situation import Situation
from floodplanner.domain.project import Project
from floodplanner.files.store import PROJECT_SUFFIX, save_project
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.night.line_dialog import LineDialog
from floodplanner.gui.widgets.messages import Message
from floodplanner.gui.writing import FileWriter, file_name, project_title
from floodplanner.locations import exists
from floodplanner.planning.night.duty import close_night, loads_aboard
from floodplanner.reports.night import wording
from floodplanner.reports.wording import numbers


def offer_to_close(page: QWidget, duty: Duty) -> None:
    project, warning = duty.document.project, Message()
    warning.say("\n".join(_loose_ends(duty.situation)), "warning")
    advice = tr(
        "This adds the flood to the history, makes the stock left today's stock, and empties the log. "
        "The night is first saved as a file of its own, from which its report can still be made. Name the flood:"
    )
    began = min((entry.time for entry in project.log), default=duty.now())
    LineDialog(page, tr("Close the night"), advice, f"{began:%Y-%m-%d}", partial(_close, page, duty), warning).open()


def _loose_ends(situation: Situation) -> Iterator[str]:
    if waiting := [each.request.name for each in outlook(situation) if each.state not in ("done", "cancelled")]:
        yield tr("Not yet complete: {requests}.").format(requests=numbers.names(waiting))
    if loaded := loads_aboard(situation):
        yield loaded
    if closed := wording.all_closed(replace(situation, closed_points=tuple(situation.closed_tonight))):
        text = tr("These count as open again: {roads}. If one stays closed, enter it again in the next flood.")
        yield text.format(roads=numbers.names(closed))


def _close(page: QWidget, duty: Duty, name: str) -> None:
    """The log is emptied only once its copy is on the disk. The copy's papers bear the flood's name."""
    document, night = duty.document, duty.document.project
    closed = close_night(night, name)
    named = replace(night, settings=replace(night.settings, name=f"{night.settings.name} {name}".strip()))
    written = partial(_finish, duty, night, closed)
    writer = FileWriter(page.window(), document, tr("floodplanner project"), partial(save_project, named), written)
    record = file_name(f"{project_title(document)} {name}", PROJECT_SUFFIX)
    beside = document.path.parent / record if document.path else None
    if beside and not exists(beside):
        writer.to(beside)
    else:
        writer.ask(beside or record)


def _finish(duty: Duty, night: Project, closed: Project, record: Path) -> None:
    if duty.document.project is night:
        duty.edit(closed, tr("Close the night; its log is kept in {name}").format(name=record.name))
    else:
        duty.document.notified.emit(tr("Something was entered meanwhile, so the night is still open."))
