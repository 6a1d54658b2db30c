"""What the Plan button does, and with which solver."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QFormLayout, QHBoxLayout, QSpinBox, QVBoxLayout, QWidget

from floodplanner.domain import schema
from floodplanner.domain.language import tr
from floodplanner.domain.own_names import shown_name
from floodplanner.domain.project import CURRENT, Settings
from floodplanner.gui.document import Document
from floodplanner.gui.frame.planner import METHOD_NAMES, METHODS_WITH_ALLOCATION, PlanMethod, Planner, PlanRequest
from floodplanner.gui.frame.solver_panel import SolverPanel
from floodplanner.gui.widgets.basics import Button, Card, Label, row
from floodplanner.gui.widgets.figure_field import FigureField
from floodplanner.gui.widgets.messages import Message


class OptionalNumber(QWidget):
    def __init__(self, caption: str, value: int | None, lowest: int, usual: int) -> None:
        super().__init__()
        self.tick = QCheckBox(caption)
        self.number = QSpinBox(minimum=lowest, maximum=10**9)
        self.number.setGroupSeparatorShown(True)
        self.number.setAccessibleName(caption)
        self.number.setValue(usual if value is None else value)
        self.tick.setChecked(value is not None)
        self.number.setEnabled(value is not None)
        self.tick.toggled.connect(self.number.setEnabled)
        layout = row(self.tick, None, self.number)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    def value(self) -> int | None:
        self.number.interpretText()
        return self.number.value() if self.tick.isChecked() and self.isEnabled() else None


class OptionsDialog(QDialog):
    def __init__(self, parent: QWidget, document: Document, planner: Planner) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Plan options"))
        self._document, self._planner = document, planner
        request = planner.request
        self._methods: dict[PlanMethod, str] = {
            "investment": tr("Recommended. Weighs what buying, moving and each yard cost against what they save."),
            "stochastic": tr(
                "The paper's question: the best place for the stock over all floods, if moving were free."
            ),
            "deterministic": tr("Plans for one flood only: the average of them all."),
            "heuristic": tr("The paper's method: it fixes one stockpile in each round. It may miss the best plan."),
            "network": tr("The paper's full model, truck by truck. It is a cross-check for small cases."),
        }
        self.method = QComboBox()
        for method in self._methods:
            self.method.addItem(tr(METHOD_NAMES[method]), method)
        self.method.setCurrentIndex(self.method.findData(request.method))
        self._method_note = Label(role="muted", wrap=True)
        self.stock = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._stock_note = Label(role="muted", wrap=True)
        self._uses: list[tuple[str | None, str | None]] = []
        self._list_uses((request.start_from, request.scored))
        blanks = {"budget": tr("no limit"), "floods_in_period": "1", "cover_percent": "0"}
        self.goals = {
            field: FigureField(schema.SETTINGS.column(field), getattr(document.project.settings, field), blank)
            for field, blank in blanks.items()
        }
        self.fault = Message()
        self.max_moves = OptionalNumber(tr("Most units to move"), request.max_moves, 0, 100)
        limit = None if document.time_limit_s is None else round(document.time_limit_s)
        self.time_limit = OptionalNumber(tr("Time limit (seconds)"), limit, 1, 60)
        self.solver = SolverPanel(document)
        self.plan_button = Button(tr("Plan"), self._accept_and_plan, "primary")
        self.plan_button.setDefault(True)
        self.plan_button.setEnabled(document.is_open)
        self._lay_out()
        self.method.currentIndexChanged.connect(self._follow_method)
        self.stock.currentIndexChanged.connect(self._explain)
        self._explain()

    def accept(self) -> None:
        try:
            self._keep_goals()
        except ValueError as error:
            self.fault.say(str(error), "error")
            return
        start_from, scored = self._use()
        request = PlanRequest(self.method.currentData(), start_from, self.max_moves.value(), scored)
        self._planner.choose(request, self.solver.choice.currentData(), self.time_limit.value())
        super().accept()

    @property
    def _invests(self) -> bool:
        return bool(self.method.currentData() == "investment")

    def _keep_goals(self) -> None:
        """They are the project's own settings, so this is an edit. Raises ValueError with the remedy."""
        if self._invests and self._document.is_open:
            project, typed = self._document.project, {name: field.value() for name, field in self.goals.items()}
            goals: dict[str, Any] = {
                name: getattr(Settings(), name) if figure is None else figure for name, figure in typed.items()
            }
            description = tr("Edit {table}").format(table=tr(schema.SETTINGS.sheet))
            self._document.edit(replace(project, settings=replace(project.settings, **goals)), description)

    def _list_uses(self, chosen: tuple[str | None, str | None]) -> None:
        """Fills the stock list with what the method can do. A use is (the allocation to start from, that to score)."""
        names = sorted(self._document.project.allocations, key=lambda name: name != CURRENT)
        uses: dict[tuple[str | None, str | None], str] = {}
        if not self._invests:
            uses[None, None] = tr("Place it afresh")
        elif CURRENT not in names:
            uses[None, None] = tr("Start with no stock")
        uses |= {(name, None): tr("Start from “{name}”").format(name=shown_name(name)) for name in names}
        if not self._invests:
            uses |= {(None, name): tr("Score “{name}” as it stands").format(name=shown_name(name)) for name in names}
        self._uses = list(uses)
        with QSignalBlocker(self.stock):
            self.stock.clear()
            self.stock.addItems(list(uses.values()))
            self.stock.setCurrentIndex(self._uses.index(chosen) if chosen in uses else 0)

    def _follow_method(self) -> None:
        self._list_uses(self._uses[self.stock.currentIndex()])
        self._explain()

    def _lay_out(self) -> None:
        form = self._form = QFormLayout()
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        form.addRow(tr("Method"), self.method)
        form.addRow(self._method_note)
        form.addRow(tr("Stock"), self.stock)
        form.addRow(self._stock_note)
        for field in self.goals.values():
            form.addRow(field.title, field)
        form.addRow(self.max_moves)
        form.addRow(self.time_limit)
        form.addRow(
            Label(tr("At the limit, or when you press Stop, the best plan so far is kept."), "muted", wrap=True)
        )
        for note in (self._method_note, self._stock_note):
            note.setMinimumHeight(note.fontMetrics().lineSpacing() * 2 + 8)
        what = Card(tr("What to plan"))
        what.body.addLayout(form)
        what.body.addStretch(1)
        cards = QHBoxLayout()
        cards.setSpacing(10)
        what.setMinimumWidth(self.fontMetrics().averageCharWidth() * 60)
        cards.addWidget(what, 1)
        cards.addWidget(self.solver, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(cards)
        layout.addWidget(self.fault)
        layout.addLayout(row(None, self.plan_button, Button(tr("OK"), self.accept), Button(tr("Cancel"), self.reject)))

    def _use(self) -> tuple[str | None, str | None]:
        return self._uses[self.stock.currentIndex() if self.stock.isEnabled() else 0]

    def _explain(self) -> None:
        method = self.method.currentData()
        self._method_note.setText(self._methods[method])
        self.stock.setEnabled(method in METHODS_WITH_ALLOCATION)
        start_from, scored = self._use()
        self.max_moves.setEnabled(start_from is not None and not self._invests)
        self._form.setRowVisible(self.max_moves, not self._invests)
        for field in self.goals.values():
            self._form.setRowVisible(field, self._invests)
        if not self.stock.isEnabled():
            note = tr("This method always places the stock afresh.")
        elif self._invests and start_from is None:
            note = tr("Everything is bought. If you have stock, first enter it on the Network page, under Allocations.")
        elif self._invests:
            note = tr("A move is made only if the budget allows it, and it pays within the period or is needed.")
        elif start_from is not None:
            note = tr("Of the cheapest plans, takes the one that moves the fewest units, and lists the transfers.")
        elif scored is not None:
            note = tr("Leaves the stock where it is, and finds what the floods would cost.")
        else:
            note = tr("Puts the stock wherever is best, regardless of where it is today.")
        self._stock_note.setText(note)

    def _accept_and_plan(self) -> None:
        self.accept()
        if self.result() == QDialog.DialogCode.Accepted:
            self._planner.plan()
