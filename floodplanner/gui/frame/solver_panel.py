"""The choice of solver, and the state of the Gurobi licence."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QComboBox, QFileDialog, QFormLayout

from floodplanner.domain.language import tr
from floodplanner.gui import preferences
from floodplanner.gui.document import Document
from floodplanner.gui.widgets.basics import Button, Card, Label, row
from floodplanner.gui.widgets.messages import Message
from floodplanner.reports import wording

if TYPE_CHECKING:
    from floodplanner.solvers.gurobi import Licence

GUROBI_FOLDER = "gurobi_folder"


def apply_gurobi_folder() -> None:
    """Through the environment, so that no solver is imported before the window is up."""
    if folder := preferences.recall(GUROBI_FOLDER):
        os.environ["FLOODPLANNER_GUROBI"] = folder


class SolverPanel(Card):
    def __init__(self, document: Document) -> None:
        super().__init__(tr("Solver"))
        self._tasks = document.tasks
        self.choice = QComboBox()
        self.choice.setAccessibleName(tr("Solver"))
        self.choice.addItem(tr("Automatic: Gurobi where its licence allows, else HiGHS"), "auto")
        self.choice.addItem("Gurobi", "gurobi")
        self.choice.addItem("HiGHS", "highs")
        self.choice.setCurrentIndex(self.choice.findData(document.solver))
        self.state = Message()
        self.version, self.limit, self.expiry, self.folder = Label(), Label(), Label(), Label(wrap=True)
        facts = QFormLayout()
        facts.setHorizontalSpacing(16)
        facts.addRow(Label(tr("Gurobi version"), "muted"), self.version)
        facts.addRow(Label(tr("Size limit"), "muted"), self.limit)
        facts.addRow(Label(tr("Licence expires"), "muted"), self.expiry)
        facts.addRow(Label(tr("Your own Gurobi"), "muted"), self.folder)
        self.choose_button = Button(tr("Choose its folder…"), self._choose_folder)
        self.forget_button = Button(tr("Forget it"), self._forget_folder)
        self.body.addWidget(self.choice)
        self.body.addWidget(self.state)
        self.body.addLayout(facts)
        self.body.addLayout(row(self.choose_button, self.forget_button, None))
        self.body.addStretch(1)
        self._look_up()

    def abandon(self) -> None:
        self._tasks.drop("licence")

    def _choose_folder(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self, tr("The folder that holds gurobipy")):
            preferences.remember(GUROBI_FOLDER, folder)
            self._look_up()

    def _forget_folder(self) -> None:
        preferences.remember(GUROBI_FOLDER, "")
        self.folder.setText(tr("Not set, from the next start"))
        self.forget_button.setEnabled(False)

    def _look_up(self) -> None:
        folder = preferences.recall(GUROBI_FOLDER)
        self.folder.setText(folder or tr("Not set"))
        self.forget_button.setEnabled(bool(folder))
        self.state.say(tr("Looking for Gurobi…"))

        def look_up() -> "Licence":
            from floodplanner.solvers import gurobi

            if folder:
                gurobi.use_folder(Path(folder))
            return gurobi.licence()

        self._tasks.start(
            "licence", "", lambda _: look_up(), self._show, lambda error: self.state.say(str(error), "error")
        )

    def _show(self, licence: "Licence") -> None:
        if not licence.installed:
            self.state.say(tr("Gurobi was not found. HiGHS, which is built in, does all the planning."))
        elif not licence.usable:
            text = tr("Gurobi's licence is missing or has expired. HiGHS, which is built in, does all the planning.")
            self.state.say(text, "warning")
        elif licence.size_limit is not None:
            text = tr("Gurobi has its restricted licence, which is for evaluation only. Larger models go to HiGHS.")
            self.state.say(text, "warning")
        else:
            self.state.say(tr("Gurobi has a full licence."), "good")
        self.version.setText(licence.version or "–")
        if not licence.usable:
            self.limit.setText("–")
        elif licence.size_limit is None:
            self.limit.setText(tr("No limit"))
        else:
            limit = wording.count(licence.size_limit)
            self.limit.setText(tr("{limit} variables, {limit} constraints").format(limit=limit))
        self.expiry.setText(str(licence.expires) if licence.expires else tr("Never") if licence.usable else "–")
