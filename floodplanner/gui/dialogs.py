"""Questions, error reports and file choosers. All modal talk with the user passes through here."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox, QWidget

from floodplanner.domain.language import tr
from floodplanner.gui import preferences
from floodplanner.gui.widgets.basics import plain_caption
from floodplanner.locations import exists

_LINES_SHOWN = 6


def ask(parent: QWidget | None, question: str, advice: str, answers: Sequence[str], details: str = "") -> int:
    """The place of the answer chosen. The first is the default, and Esc gives the last."""
    box = QMessageBox(parent)
    box.setWindowTitle("floodplanner")
    box.setIcon(QMessageBox.Icon.Warning)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{question}\n\n{advice}".strip())
    box.setDetailedText(details)
    roles = [QMessageBox.ButtonRole.DestructiveRole] * len(answers)
    roles[-1], roles[0] = QMessageBox.ButtonRole.RejectRole, QMessageBox.ButtonRole.AcceptRole
    buttons = [box.addButton(plain_caption(answer), role) for answer, role in zip(answers, roles, strict=True)]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])
    box.exec()
    chosen = box.clickedButton()
    box.deleteLater()
    return next((place for place, button in enumerate(buttons) if button is chosen), len(buttons) - 1)


def report(parent: QWidget | None, summary: str, error: Exception, offers: Sequence[str] = ()) -> int:
    """Shows an error; a long list of problems goes under Details. Returns as `ask` does, with Close last."""
    lines = str(error).splitlines()
    long = len(lines) > _LINES_SHOWN
    advice = "\n".join([*lines[:_LINES_SHOWN], "…"] if long else lines)
    return ask(parent, summary, advice, [*offers, tr("Close")], str(error) if long else "")


def choose_file(parent: QWidget, title: str, kinds: str) -> Path | None:
    """`kinds` is a Qt name filter."""
    QTimer.singleShot(0, _label_chooser)
    name, _ = QFileDialog.getOpenFileName(parent, title, str(preferences.last_folder()), kinds)
    return _chosen(name)


def choose_target(parent: QWidget, title: str, kind: str, suggestion: Path) -> Path | None:
    """A file to write, always with the suggestion's extension. `kind` names that type of file."""
    suffix = suggestion.suffix
    start = preferences.last_folder() / suggestion
    QTimer.singleShot(0, _label_chooser)
    name, _ = QFileDialog.getSaveFileName(parent, title, str(start), f"{kind} (*{suffix})")
    path = _chosen(name)
    if path is None or path.suffix.lower() == suffix:
        return path
    # The file dialog asked about replacing the name as typed, which is not the file that will be written.
    path = path.with_name(path.name + suffix)
    question = tr("{name} already exists. Replace it?").format(name=path.name)
    return None if exists(path) and ask(parent, question, "", [tr("Replace"), tr("Cancel")]) else path


def _label_chooser() -> None:
    """Where the system has no file dialog, Qt shows its own, and its catalogue lacks these two labels."""
    if isinstance(chooser := QApplication.activeModalWidget(), QFileDialog):
        chooser.setLabelText(QFileDialog.DialogLabel.LookIn, tr("Look in:"))
        chooser.setLabelText(QFileDialog.DialogLabel.FileType, tr("Files of type:"))


def _chosen(name: str) -> Path | None:
    if not name:
        return None
    preferences.remember("folder", str(Path(name).parent))
    return Path(name)


def fit_screen(dialog: QWidget, width: int, height: int) -> None:
    """Gives it this size, or as much of it as the screen has room for beside the dialog's frame."""
    room = dialog.screen().availableSize()
    dialog.resize(min(width, room.width() - 40), min(height, room.height() - 60))
