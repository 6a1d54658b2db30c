"""Line charts, described once for the window and the PDF."""

from collections.abc import Callable, Sequence
from itertools import chain, pairwise
from typing import NamedTuple

from floodplanner.domain.comparison import Score
from floodplanner.domain.findings import Investment
from floodplanner.domain.language import tr
from floodplanner.domain.payback import has_unpriced_shortage
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.reports import tables, wording

_MOST_STEPS = 400

Point = tuple[float, float]


class Axis(NamedTuple):
    """Its title carries the unit."""

    title: str
    show: Callable[[float], str] = wording.amount


class Line(NamedTuple):
    """Points by rising x. The last line of a chart is the plan's."""

    label: str
    points: Sequence[Point]
    stepped: bool = False
    """Nothing between two points is known to do better than the first."""

    @property
    def path(self) -> list[Point]:
        if not self.stepped:
            return list(self.points)
        steps = (((x, before), (x, y)) for (_, before), (x, y) in pairwise(self.points))
        return [*self.points[:1], *chain.from_iterable(steps)]


class Curve(NamedTuple):
    """A chart."""

    title: str
    x: Axis
    y: Axis
    lines: Sequence[Line]
    dotted: bool = True
    """Each point is a plan, and gets a dot."""
    marked: Point | None = None
    """This plan."""


def saving_curve(project: Project, plan: Plan) -> Curve | None:
    """What spending on moves saves a flood. `None` with fewer than two points."""
    table = tables.curve_table(project, plan)
    x, y = tables.curve_axes(table)
    points = [
        (a, b) for row in table.rows if isinstance(a := row[x], float | int) and isinstance(b := row[y], float | int)
    ]
    if len(set(points)) < 2:
        return None
    line = Line(tr("Best plan found"), sorted(points))
    return Curve(table.title, Axis(table.columns[x].title), Axis(table.columns[y].title), [line], marked=points[-1])


def budget_curves(project: Project, budgets: Sequence[Plan], plan: Plan | None = None) -> list[Curve]:
    """The floods covered, and the cost of a flood, against spending: point for point `wording.budgets_on_curve`."""
    plans = wording.budgets_on_curve(plan, budgets)
    x = Axis(tables.money_column(tr("Spending for the period"), project).title)

    def curve(title: str, y: Axis, height: Callable[[Plan, Investment], float], stepped: bool = False) -> Curve:
        marked = (plan.investment.spending, height(plan, plan.investment)) if plan and plan.investment else None
        points = [(its.spending, height(each, its)) for each, its in plans]
        return Curve(title, x, y, [Line(tr("Best plan found"), points, stepped)], marked=marked)

    title, cost = tr("What money saves in floods"), tr("Cost per flood")
    if any(has_unpriced_shortage(project, each) for each, _ in plans):
        title, cost = tr("Cost of what is delivered"), tr("Deliveries per flood")
    return [
        curve(
            tr("What money buys in cover"),
            Axis(tr("Floods served in full"), wording.chance),
            lambda _, its: its.covered,
            stepped=True,
        ),
        curve(title, Axis(tables.money_column(cost, project).title), lambda each, _: each.expected_cost),
    ]


def cost_curves(project: Project, scores: Sequence[Score]) -> Curve | None:
    """Exceedance curves, as river engineers draw them for discharge. If a score fails a flood, of what is delivered."""
    served, lines = all(None not in score.costs for score in scores), []
    for score in scores:
        costs = [cost or 0 for cost in score.costs] if served else score.delivered_costs
        if len(costs) == len(project.floods()) > 1:
            lines.append(Line(wording.score_name(score), _exceedance(costs, project.probabilities())))
    x = Axis(tables.money_column(tr("Cost of a flood") if served else tr("Cost of what is delivered"), project).title)
    y = Axis(tr("Chance of costing more"), wording.chance)
    return Curve(tr("How much a flood may cost"), x, y, lines, dotted=False) if lines else None


def _exceedance(costs: Sequence[float], probabilities: Sequence[float]) -> list[Point]:
    ranked = sorted(zip(costs, probabilities, strict=True))
    points: list[Point] = []
    drawn = left = 1.0
    for number, (cost, probability) in enumerate(ranked, 1):
        left = max(0.0, left - probability)
        if drawn - left >= 1 / _MOST_STEPS or number in (1, len(ranked)):
            points += [(cost, drawn), (cost, left)]
            drawn = left
    return points
