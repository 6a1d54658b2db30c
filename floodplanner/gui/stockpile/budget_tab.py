"""What each further sum buys. Any point of the curve opens as the plan."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.gui.charts.curve import CurveChart
from floodplanner.gui.document import Document
from floodplanner.gui.results.panels import Scrolled, TablePanel, beside, column
from floodplanner.gui.stockpile.budgets import TASK, Budgets
from floodplanner.gui.widgets.basics import Button, Label, row
from floodplanner.gui.widgets.messages import OfferButton
from floodplanner.reports import tables, wording
from floodplanner.reports.curves import Curve, budget_curves

_CHART_HEIGHT_PX = 230


class BudgetFigures(NamedTuple):
    """Worked out off the interface thread."""

    rows: list[Plan]
    points: list[Plan]
    curves: Sequence[Curve | None]
    table: tables.Table

    @classmethod
    def of(cls, project: Project, plan: Plan) -> "BudgetFigures":
        return cls(
            [each for each, _ in wording.distinct_budgets(plan, plan.budgets)],
            [each for each, _ in wording.budgets_on_curve(plan, plan.budgets)],
            budget_curves(project, plan.budgets, plan),
            tables.budget_table(project, plan.budgets, plan),
        )


class BudgetTab(QWidget):
    """Two charts and a table of the same plans, which fill in while the search runs."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._budgets = document, Budgets.of(document)
        self._rows: list[Plan] = []
        self._points: list[Plan] = []
        self.charts = (CurveChart(), CurveChart())
        self.table = TablePanel(titled=False, fitted=True, whole_rows=True)
        self.table.view.setSortingEnabled(False)
        self.state, self.run = Label(role="muted", wrap=True), OfferButton()
        self.open_button = Button(tr("Open this plan"), self._open_selected)
        scrolled = Scrolled()
        scrolled.body.addLayout(beside(*self.charts))
        scrolled.body.addWidget(self.table)
        scrolled.body.addStretch(1)
        bar = row(self.state, self.run, self.open_button)
        bar.setStretch(0, 1)
        layout = column(parent=self)
        layout.addLayout(bar)
        layout.addWidget(scrolled, 1)
        for chart in self.charts:
            chart.setMinimumHeight(_CHART_HEIGHT_PX)
            chart.picked.connect(self._open)
        self.table.view.activated.connect(self._open_selected)
        self.table.view.row_chosen.connect(self._offer)
        document.tasks.changed.connect(self._offer)

    def show_figures(self, figures: BudgetFigures) -> None:
        self._rows, self._points = figures.rows, figures.points
        for chart, curve in zip(self.charts, figures.curves, strict=True):
            chart.show_curve(curve)
            chart.setVisible(len(self._rows) > 1)
        self.table.show_table(figures.table)
        self._offer()

    def _offer(self) -> None:
        budgets, fresh = self._budgets, self._document.fresh_plan is not None
        if self._document.tasks.running(TASK):
            self.state.setText(tr("Trying other budgets… Each plan appears as it is found."))
            self.run.set((tr("Stop"), self._document.tasks.stop))
        elif self._document.plan and self._document.plan.budgets_tried:
            several = len(self._rows) > 1
            self.state.setText(
                tr("Click a point, or choose a row, to open that plan.")
                if several
                else tr("No other budget gives another plan.")
            )
            self.run.set(None)
        else:
            self.state.setText(tr("Not every budget has been tried."))
            self.run.set((tr("Try other budgets"), budgets.work_out) if fresh else None)
        chosen = [self._rows[place] for place in self.table.view.selected_rows() if place < len(self._rows)]
        self.open_button.setEnabled(fresh and len(chosen) == 1 and chosen[0] is not self._document.plan)

    def _open_selected(self) -> None:
        if rows := self.table.view.selected_rows():
            self._budgets.open(self._rows[rows[0]])

    def _open(self, place: int) -> None:
        self._budgets.open(self._points[place])
