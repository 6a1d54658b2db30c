"""The controls that make scenarios from the history."""

import dataclasses
from collections.abc import Callable

from PySide6.QtWidgets import QSpinBox, QWidget

from floodplanner.domain.errors import FloodplannerError
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project, Scenario
from floodplanner.gui.document import Document, Run
from floodplanner.gui.widgets.basics import Button, Card, Label, plain_tooltip, row
from floodplanner.gui.widgets.messages import Message
from floodplanner.planning.scenarios import generation
from floodplanner.planning.scenarios.record import (
    describe_record,
    history_warnings,
    replacement_warnings,
    stock_warnings,
    with_scenarios,
)
from floodplanner.reports import wording

_KEY = "scenarios"
_PAPERS_COUNT = 120


class Generator(Card):
    def __init__(self, document: Document, generated: Callable[[], object]) -> None:
        super().__init__()
        self._document, self._generated = document, generated
        least, most = (round(100 * (limit - 1)) for limit in generation.GROWTH_LIMITS)
        self.count = _spin(1, generation.MOST_SCENARIOS, _PAPERS_COUNT, tr("How many synthetic floods to generate."))
        self.growth = _spin(least, most, 0, tr("Raises all demand by this share, to allow for a worsening climate."))
        self.growth.setSuffix("%")
        self.seed = _spin(0, 999_999, generation.DEFAULT_SEED, tr("The same seed gives the same floods."))
        self.generate_button = Button(tr("Generate scenarios"), self._generate)
        self.events_button = Button(tr("Use each past event as it was"), self._use_events)
        self.source = Label(role="muted", wrap=True)
        self.message = Message()
        fields: list[QWidget] = []
        for text, box in ((tr("Number of floods"), self.count), (tr("Growth"), self.growth), (tr("Seed"), self.seed)):
            box.setAccessibleName(text)
            fields += [Label(text), box]
        self.body.addLayout(row(*fields, self.generate_button, None))
        below = row(self.source, self.events_button)
        below.setStretch(0, 1)
        self.body.addLayout(below)
        self.body.addWidget(self.message)
        self._made: tuple[Scenario, ...] | None = None
        self._made_from: tuple[Scenario, ...] = ()
        self._remarks: tuple[str, ...] = ()

    @property
    def basis(self) -> Project:
        """The project with the scenarios that it had before generating, so that a second try does not compound."""
        project = self._document.project
        return dataclasses.replace(project, scenarios=self._made_from) if project.scenarios is self._made else project

    @property
    def growth_factor(self) -> float:
        return 1 + self.growth.value() / 100

    def refresh(self) -> None:
        project = self._document.project
        self.generate_button.setEnabled(bool(project.scenarios or project.history))
        self.events_button.setVisible(bool(project.history))
        if project.scenarios or project.history:
            self.source.setText(describe_record(self.basis))
        else:
            self.source.setText(tr("Import a history, or enter the average demand as one scenario."))
        remarks = self._remarks if project.scenarios is self._made else ()
        self.message.say("\n".join([*history_warnings(project), *remarks, *stock_warnings(project)]), "warning")

    def _generate(self) -> None:
        count, seed, growth = self.count.value(), self.seed.value(), self.growth_factor
        self._replace(lambda project: generation.generate(project, count, seed=seed, growth=growth))

    def _use_events(self) -> None:
        growth = self.growth_factor
        self._replace(lambda project: generation.events_as_scenarios(project, growth=growth))

    def _replace(self, make: Callable[[Project], tuple[Scenario, ...]]) -> None:
        document, project = self._document, self.basis

        def work(_: Run) -> tuple[tuple[Scenario, ...], tuple[str, ...]]:
            scenarios = make(project)
            return scenarios, tuple(replacement_warnings(project))

        def done(outcome: tuple[tuple[Scenario, ...], tuple[str, ...]]) -> None:
            (self._made, self._remarks), self._made_from = outcome, project.scenarios
            document.edit(with_scenarios(document.project, self._made), tr("Generate scenarios"))
            text = tr("The scenarios were replaced with {floods}. Undo brings the old ones back.")
            document.notified.emit(text.format(floods=wording.floods(len(self._made))))
            self._made = document.project.scenarios  # An edit that changes nothing keeps the earlier, equal tuple.
            self.refresh()
            self._generated()

        document.compute(_KEY, tr("Generating scenarios"), work, done, self._refuse)

    def _refuse(self, error: FloodplannerError) -> None:
        self.message.say(str(error).partition("\n")[0], "error")


def _spin(least: int, most: int, value: int, tooltip: str) -> QSpinBox:
    box = QSpinBox(minimum=least, maximum=most, value=value)
    box.setFixedWidth(box.fontMetrics().horizontalAdvance("000000") + 40)
    box.setToolTip(plain_tooltip(tooltip))
    return box
