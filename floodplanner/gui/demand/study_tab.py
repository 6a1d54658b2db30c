"""How many scenarios are enough: runs the study and shows it."""

import dataclasses
from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QScrollArea, QVBoxLayout, QWidget

from floodplanner.domain.errors import FloodplannerError
from floodplanner.domain.language import tr
from floodplanner.domain.own_names import THE_PLAN
from floodplanner.domain.project import Project
from floodplanner.domain.study import Study
from floodplanner.gui.demand.generator import Generator
from floodplanner.gui.demand.study_charts import AllocationChart, CostChart
from floodplanner.gui.document import Document, Run
from floodplanner.gui.staleness import inputs_digest
from floodplanner.gui.widgets.basics import Button, Label, row
from floodplanner.gui.widgets.messages import EmptyState, Message
from floodplanner.gui.widgets.table_model import TableModel, ViewColumn
from floodplanner.gui.widgets.table_view import TableView
from floodplanner.planning.scenarios.record import record_of
from floodplanner.reports.scenario_study import study_table, study_verdict

_KEY = "scenario study"
_FEWEST_TRIED = 20


class StudyTab(QWidget):
    def __init__(self, document: Document, generator: Generator) -> None:
        super().__init__()
        self._document, self._generator = document, generator
        self.message, self.empty = Message(), EmptyState()
        self.verdict, self.note = Label(role="heading", wrap=True), Label(role="muted", wrap=True)
        self.costs, self.allocations = CostChart(tr("Expected cost")), AllocationChart(tr("Stock placed elsewhere"))
        self.charts, self.model = QWidget(), TableModel()
        self.results = QScrollArea(widgetResizable=True)
        self._lay_out()

    @property
    def study(self) -> Study | None:
        return self._document.project.study

    def refresh(self) -> None:
        self.results.setVisible(self.study is not None)
        self.empty.setVisible(self.study is None)
        self.message.clear()
        if self.study is None:
            advice = tr(
                "This plans on ever more synthetic floods, up to the number above, and scores each plan and each "
                "named allocation on fresh floods that none of them has seen. A large project may take some minutes."
            )
            self.empty.say(tr("How many scenarios are enough?"), advice, (tr("Find out"), self.run))
            return
        if self.study.inputs_digest != _digest(self._generator.basis, self.study):
            self.message.say(tr("The inputs have changed since this study, so it is out of date."), "warning")
        table = study_table(self._document.project, self.study)
        self.verdict.setText(study_verdict(self.study))
        self.note.setText(table.note)
        self.model.set_table(
            [ViewColumn(each.title, each.kind != "text", each.text) for each in table.columns], table.rows
        )
        self.costs.show_trials(self.study.sizes, self._document.project.settings.currency or tr("Cost"))
        self.allocations.show_trials(self.study.sizes, tr("% of a material"))

    def run(self) -> None:
        project, controls = self._generator.basis, self._generator
        largest, seed, growth = (
            max(_FEWEST_TRIED, controls.count.value()),
            controls.seed.value(),
            controls.growth_factor,
        )
        plan = self._document.fresh_plan
        # The study places the available stock, so a plan that buys more is no rival for it.
        present = {THE_PLAN: plan.allocation} if plan and not (plan.investment and plan.investment.purchases) else {}

        def work(run: Run) -> Study:
            from floodplanner.planning.scenarios.study import study_scenarios

            candidates = dataclasses.replace(project, allocations={**present, **project.allocations})
            return study_scenarios(candidates, largest, seed=seed, growth=growth, **run)

        self.message.clear()
        self.empty.say(tr("Planning on ever more scenarios…"), tr("Stop, in the status bar, keeps what is finished."))
        self._document.compute(
            _KEY,
            tr("Studying scenarios"),
            work,
            partial(self._show, project),
            self._refuse,
            allocations=project.allocations,
        )

    def _show(self, project: Project, study: Study) -> None:
        if study.sizes:
            kept = dataclasses.replace(study, inputs_digest=_digest(project, study))
            self._document.edit(dataclasses.replace(self._document.project, study=kept), tr("Study the scenarios"))
        self.refresh()

    def _refuse(self, error: FloodplannerError) -> None:
        self.refresh()
        self.message.say(str(error).partition("\n")[0], "error")

    def _lay_out(self) -> None:
        head = row(self.verdict, Button(tr("Run again"), self.run))
        head.setStretch(0, 1)
        charts = QHBoxLayout(self.charts)
        charts.addWidget(self.costs, 3)
        charts.addWidget(self.allocations, 2)
        inside = QWidget()
        results = QVBoxLayout(inside)
        results.addLayout(head)
        results.addWidget(self.charts, 5)
        results.addWidget(TableView(self.model), 4)
        results.addWidget(self.note)
        self.results.setWidget(inside)
        inside.setAutoFillBackground(False)
        self.results.viewport().setAutoFillBackground(False)
        layout = QVBoxLayout(self)
        for part, stretch in ((self.message, 0), (self.results, 1), (self.empty, 1)):
            layout.addWidget(part, stretch)
        for box in (layout, results, charts):
            box.setContentsMargins(0, 0, 0, 0)


def _digest(project: Project, study: Study) -> str:
    return inputs_digest(record_of(project), (str(trial.candidate.label) for trial in study.named))
