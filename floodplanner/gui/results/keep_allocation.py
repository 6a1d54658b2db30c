"""Adding an allocation to the project, under a name that the user gives."""

from dataclasses import replace

from PySide6.QtWidgets import QInputDialog, QWidget

from floodplanner.domain.language import tr
from floodplanner.domain.names import name_key
from floodplanner.domain.own_names import shown_name, stored_name
from floodplanner.domain.project import CURRENT, Units
from floodplanner.gui import dialogs
from floodplanner.gui.document import Document


def keep_allocation(parent: QWidget, document: Document, allocation: Units, suggestion: str) -> None:
    dialog = QInputDialog(parent)
    dialog.setWindowTitle(tr("Keep as an allocation"))
    dialog.setLabelText(
        tr("Name of the allocation (“{name}” stands for today's stock):").format(name=shown_name(CURRENT))
    )
    dialog.setTextValue(suggestion)
    dialog.textValueSelected.connect(lambda name: _keep(parent, document, allocation, name.strip() or suggestion))
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()


def _keep(parent: QWidget, document: Document, allocation: Units, name: str) -> None:
    project, name = document.project, stored_name(name)
    taken = next((known for known in project.allocations if name_key(known) == name_key(name)), None)
    if taken is not None:
        question = tr("There is already an allocation named “{name}”. Replace it?").format(name=shown_name(taken))
        if dialogs.ask(parent, question, "", [tr("Replace"), tr("Cancel")]):
            return
    name = taken or name
    held = {stockpile: {m: units for m, units in row.items() if units} for stockpile, row in allocation.items()}
    document.edit(replace(project, allocations={**project.allocations, name: held}), tr("Keep an allocation"))
    document.notified.emit(
        tr("Kept as “{name}”. It is on the Network page, under Allocations.").format(name=shown_name(name))
    )
