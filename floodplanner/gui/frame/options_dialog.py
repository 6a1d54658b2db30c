"""What the Plan button does, and with which solver."""

from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QFormLayout, QHBoxLayout, QSpinBox, QVBoxLayout, QWidget

from floodplanner.domain.language import tr
from floodplanner.gui.document import Document
from floodplanner.gui.frame.planner import METHOD_NAMES, METHODS_WITH_ALLOCATION, PlanMethod, Planner, PlanRequest
from floodplanner.gui.frame.solver_panel import SolverPanel
from floodplanner.gui.widgets.basics import Button, Card, Label, row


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
        self._planner = planner
        request = planner.request
        self._methods: dict[PlanMethod, str] = {
            "stochastic": tr("Recommended. Finds the allocation with the least expected cost over all the floods."),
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
        self._uses = self._list_uses(list(document.project.allocations))
        self.stock.setCurrentIndex(self._uses.index((request.start_from, request.scored)))
        self.max_moves = OptionalNumber(tr("Most units to move"), request.max_moves, 0, 100)
        limit = None if document.time_limit_s is None else round(document.time_limit_s)
        self.time_limit = OptionalNumber(tr("Time limit (seconds)"), limit, 1, 60)
        self.solver = SolverPanel(document)
        self.plan_button = Button(tr("Plan"), self._accept_and_plan, "primary")
        self.plan_button.setDefault(True)
        self.plan_button.setEnabled(document.is_open)
        self._lay_out()
        self.method.currentIndexChanged.connect(self._explain)
        self.stock.currentIndexChanged.connect(self._explain)
        self._explain()

    def accept(self) -> None:
        start_from, scored = self._use()
        request = PlanRequest(self.method.currentData(), start_from, self.max_moves.value(), scored)
        self._planner.choose(request, self.solver.choice.currentData(), self.time_limit.value())
        super().accept()

    def _list_uses(self, names: list[str]) -> list[tuple[str | None, str | None]]:
        """Fills the stock list, and gives (start from, score) for each entry."""
        self.stock.addItem(tr("Place it afresh"))
        self.stock.addItems([tr("Start from “{name}”").format(name=name) for name in names])
        self.stock.addItems([tr("Score “{name}” as it stands").format(name=name) for name in names])
        return [(None, None), *((name, None) for name in names), *((None, name) for name in names)]

    def _lay_out(self) -> None:
        form = QFormLayout()
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        form.addRow(tr("Method"), self.method)
        form.addRow(self._method_note)
        form.addRow(tr("Stock"), self.stock)
        form.addRow(self._stock_note)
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
        layout.addLayout(row(None, self.plan_button, Button(tr("OK"), self.accept), Button(tr("Cancel"), self.reject)))

    def _use(self) -> tuple[str | None, str | None]:
        return self._uses[self.stock.currentIndex() if self.stock.isEnabled() else 0]

    def _explain(self) -> None:
        method = self.method.currentData()
        self._method_note.setText(self._methods[method])
        self.stock.setEnabled(method in METHODS_WITH_ALLOCATION)
        start_from, scored = self._use()
        self.max_moves.setEnabled(start_from is not None)
        if not self.stock.isEnabled():
            note = tr("This method always places the stock afresh.")
        elif start_from is not None:
            note = tr("Of the cheapest plans, takes the one that moves the fewest units, and lists the transfers.")
        elif scored is not None:
            note = tr("Leaves the stock where it is, and finds what the floods would cost.")
        else:
            note = tr("Puts the stock wherever is best, regardless of where it is today.")
        self._stock_note.setText(note)

    def _accept_and_plan(self) -> None:
        self.accept()
        self._planner.plan()
