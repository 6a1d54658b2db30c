"""The spread of cost over the floods, for each allocation."""

from collections.abc import Iterable

from floodplanner.domain.comparison import Score
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project
from floodplanner.gui.charts.spread import Spread, SpreadChart
from floodplanner.reports import wording
from floodplanner.reports.tables.table import money_column


class CostSpread(SpreadChart):
    def __init__(self) -> None:
        super().__init__(tr("Spread of cost over the floods"))
        self.when_empty = tr("An allocation shows here once it has been tried on every flood.")

    def show_scores(self, project: Project, scores: Iterable[Score]) -> None:
        """If one fails a flood, all show what they deliver: beside the others' full costs it would look cheap."""
        weights, listed = project.probabilities(), list(scores)
        served = all(None not in score.costs for score in listed)
        rows = [
            Spread.of(wording.score_name(score), costs, weights)
            for score in listed
            if len(costs := [cost or 0 for cost in score.costs] if served else score.delivered_costs) == len(weights)
        ]
        self.view.setMinimumHeight(60 + len(rows) * (self.fontMetrics().height() + 6))
        self.show_rows(
            rows,
            money_column(tr("Cost of one flood") if served else tr("Cost of what is delivered"), project).title,
            "",
        )
