"""Editing an allocation by hand, with its cost worked out after each change."""

from PySide6.QtWidgets import QGridLayout, QWidget

from floodplanner.domain.comparison import Comparison, Range, Score
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.own_names import BY_HAND, shown_name
from floodplanner.domain.project import CURRENT, Units
from floodplanner.gui.compare.cost_spread import CostSpread
from floodplanner.gui.compare.trial import Trial, misfits
from floodplanner.gui.document import Document
from floodplanner.gui.results.keep_allocation import keep_allocation
from floodplanner.gui.results.panels import column
from floodplanner.gui.results.units_grid import UnitsGrid
from floodplanner.gui.staleness import same_inputs
from floodplanner.gui.widgets.basics import Button, Label, StatTile, row
from floodplanner.gui.widgets.chooser import Chooser
from floodplanner.gui.widgets.messages import Message
from floodplanner.reports import wording

_MISFITS_SHOWN = 3


class TrialTab(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self.trial = document, Trial.of(document)
        self._starts: list[Units] = []
        self.start = Chooser(tr("The allocation to start from"), self._start_over, letters=18)
        self.keep = Button(tr("Keep as allocation…"), self._keep)
        self.grid = UnitsGrid(tr("Your allocation"), self.trial.edit)
        self.warnings, self.verdict, self.spread = Message(), Message(), CostSpread()
        self.expected = StatTile(tr("Cost per flood"))
        left = column(self.grid, self.warnings)
        left.insertLayout(0, row(Label(tr("Start from")), self.start, None))
        left.addLayout(row(self.keep, None))
        right = column(self.expected, self.verdict, self.spread)
        right.setStretch(2, 100)
        right.addStretch(1)
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(14)
        for place, side in enumerate((left, right)):
            layout.addLayout(side, 0, place)
            layout.setColumnStretch(place, 1)
        document.tasks.changed.connect(self._show_verdict)

    def refresh(self) -> None:
        project, plan = self._document.project, self._document.fresh_plan
        self._offer_starts()
        held = self.trial.held()
        self.grid.show_units(held, [each.name for each in project.stockpiles], [m.name for m in project.materials])
        cells, totals = misfits(project, held, plan.allocation if plan else {})
        self.grid.cells.set_problems({cell: Problem(text, warning=True) for cell, text in cells.items()})
        faults = [*cells.values(), *totals]
        self.warnings.say("\n".join(faults[:_MISFITS_SHOWN] + ["…"] * (len(faults) > _MISFITS_SHOWN)), "warning")
        score, currency = self.trial.score, project.settings.currency
        if score and score.expected_cost is not None and score.worst_cost is not None:
            worst = tr("Costliest flood: {cost}").format(cost=wording.money(score.worst_cost, currency))
            self.expected.set(wording.money(score.expected_cost, currency), worst)
        elif score:
            self.expected.set(wording.money(score.delivered_cost, currency), tr("Cost of what is delivered"))
        else:
            self.expected.set("–")
        comparison = self._comparison()
        rivals = [rival for rival in comparison.scores if rival.name != BY_HAND] if comparison else []
        self.spread.show_scores(project, [score, *rivals] if score else rivals)
        self._show_verdict()

    def _comparison(self) -> Comparison | None:
        """The last one, while nothing but the figures on this tab has changed since."""
        document = self._document
        others = [name for name in document.comparison_project.allocations if name != BY_HAND]
        return document.comparison if same_inputs(document.comparison_project, document.project, others) else None

    def _offer_starts(self) -> None:
        document = self._document
        allocations, comparison = document.project.allocations, self._comparison()
        names = sorted((name for name in allocations if name != BY_HAND), key=lambda name: name != CURRENT)
        named = [(shown_name(name), allocations[name]) for name in names]
        planned = [(tr("The stockpile plan"), document.fresh_plan.allocation)] if document.fresh_plan else []
        scores = comparison.scores if comparison else ()
        compared = [(wording.score_name(score), score.allocation) for score in scores if score.kind != "named"]
        starts = [*planned, *named, *compared, (tr("Empty stockpiles"), {})]
        self._starts = [allocation for _, allocation in starts]
        self.start.offer([name for name, _ in starts])
        if not self.trial.edited:
            self.start.setCurrentIndex(0)
            self.trial.start = self._starts[0]

    def _show_verdict(self) -> None:
        score, again = self.trial.score, (tr("Work out its cost"), self.trial.work_out)
        if self.trial.running:
            self.verdict.say(tr("Working it out…"))
        elif self.trial.error:
            self.verdict.say(self.trial.error, "error", again)
        elif score is None:
            self.verdict.say(tr("Change a figure, and its cost is worked out."), "info", again)
        elif score.expected_cost is None:
            notes = [_service(score), *wording.failure_notes(score)]
            self.verdict.say("\n".join(notes), "error" if score.failed_scenarios else "warning")
        else:
            self.verdict.say(wording.sentences(self._against_the_best(score, score.expected_cost)))

    def _against_the_best(self, score: Score, cost: float) -> list[str]:
        plan, comparison = self._document.fresh_plan, self._comparison()
        currency = self._document.project.settings.currency
        notes = [_service(score)]
        # A deterministic plan's cost is for the average flood alone, and a partial plan's for less than the demand.
        if plan and plan.method != "deterministic" and plan.status != "partial":
            notes.append(_difference(cost, plan.expected_cost, tr("The stockpile plan"), currency))
        elif comparison and comparison.hn:
            notes.append(_difference(cost, comparison.hn.value, tr("Best if moving were free"), currency))
        if score.lower_bound is not None and not Range(cost, score.lower_bound, cost).exact:
            text = tr("A better dispatch may cost less, but not under {bound}.")
            notes.append(text.format(bound=wording.money(score.lower_bound, currency)))
        return notes

    def _start_over(self) -> None:
        self.trial.edit(self._starts[self.start.currentIndex()])

    def _keep(self) -> None:
        keep_allocation(self, self._document, self.trial.held(), tr("My allocation"))


def _service(score: Score) -> str:
    if not score.shortage_chance:
        return tr("It serves every flood.")
    text = tr("It runs short in {share} of floods; the mean flood lacks {units}.")
    return text.format(share=wording.chance(score.shortage_chance), units=wording.mean_load(score.units_short))


def _difference(cost: float, rival_cost: float, rival: str, currency: str) -> str:
    extra = round(cost - rival_cost, 2)
    if extra == 0:
        return tr("It costs the same as “{name}”.").format(name=rival)
    text = tr("It costs {amount} more than “{name}”.") if extra > 0 else tr("It costs {amount} less than “{name}”.")
    return text.format(amount=wording.money(abs(extra), currency), name=rival)
