"""Line charts: the chance of each cost, and the saving against units moved."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from floodplanner.domain.comparison import Score
from floodplanner.domain.findings import Relocation
from floodplanner.domain.language import tr
from floodplanner.domain.project import Project
from floodplanner.reports import tables, wording
from floodplanner.reports.colours import HEADING, MUTED, RIVAL
from floodplanner.reports.pdf.legend import LEGEND_HEIGHT, draw_legend
from floodplanner.reports.pdf.paper import GAP, LEFT, WIDTH, Paper, Point
from floodplanner.reports.ticks import enclosing

_PLOT_HEIGHT, _HEIGHT_OF_THE_REST = 430, 250
_MOST_STEPS = 400


class _Axis(NamedTuple):
    title: str
    show: Callable[[float], str] = wording.decimal
    whole: bool = False


class _Curve(NamedTuple):
    label: str
    colour: str
    points: list[Point]


def draw_cost_curves(paper: Paper, project: Project, scores: Sequence[Score]) -> None:
    """Exceedance curves, as river engineers draw them for discharge. The last score is the plan's."""
    curves = []
    for score in scores:
        costs = [cost for cost in score.costs if cost is not None]
        if len(costs) == len(project.floods()) > 1:
            steps = _exceedance(costs, project.probabilities())
            curves.append(_Curve(wording.score_name(score), HEADING if score is scores[-1] else RIVAL, steps))
    if curves:
        x = _Axis(tables.money_column(tr("Cost of a flood"), project).title)
        _draw(paper, tr("How much a flood may cost"), x, _Axis(tr("Chance of costing more"), wording.percent), curves)


def draw_saving_curve(paper: Paper, project: Project, relocation: Relocation) -> None:
    table = tables.curve_table(project, relocation)
    # Where the starting allocation fails a flood there is no saving to show, but there are costs.
    start = relocation.start_cost
    known: list[Point] = [
        (point.moves, point.expected_cost if start is None else start - point.expected_cost)
        for point in relocation.curve
        if point.expected_cost is not None
    ]
    if len(known) > 1:
        x, y = _Axis(table.columns[0].title, whole=True), _Axis(table.columns[1 if start is None else 2].title)
        _draw(paper, tr("What moving stock gains"), x, y, [_Curve("", HEADING, known)])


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


def _draw(paper: Paper, title: str, x_axis: _Axis, y_axis: _Axis, curves: Sequence[_Curve]) -> None:
    style = paper.styles.note
    paper.make_room(_PLOT_HEIGHT + _HEIGHT_OF_THE_REST + LEGEND_HEIGHT)
    paper.paragraph(title, paper.styles.caption)
    if curves[0].label:
        draw_legend(paper, [(curve.label, curve.colour) for curve in curves])
    paper.paragraph(y_axis.title, style, gap=GAP)
    xs = enclosing([x for curve in curves for x, _ in curve.points], x_axis.whole)
    ys = enclosing([y for curve in curves for _, y in curve.points], y_axis.whole)
    left = LEFT + max(*(style.width(y_axis.show(y)) + 16 for y in ys), style.width(x_axis.show(xs[0])) / 2)
    right, bottom = LEFT + WIDTH - style.width(x_axis.show(xs[-1])) / 2, paper.y + _PLOT_HEIGHT

    def at(x: float, y: float) -> Point:
        return left + (right - left) * (x - xs[0]) / (xs[-1] - xs[0]), bottom - _PLOT_HEIGHT * (y - ys[0]) / (
            ys[-1] - ys[0]
        )

    for y in ys:
        paper.line([at(xs[0], y), at(xs[-1], y)])
        paper.text(left - 16, at(0, y)[1] - style.line_height / 2, y_axis.show(y), style, "right")
    for x in xs:
        across = at(x, 0)[0]
        paper.line([(across, bottom), (across, bottom + 10)], MUTED)
        paper.text(across, bottom + 14, x_axis.show(x), style, "centre")
    paper.text((left + right) / 2, bottom + 14 + style.line_height, x_axis.title, style, "centre")
    for number, curve in enumerate(curves):
        # Each is thinner than the one below it, so that equal curves both show.
        paper.line([at(*point) for point in curve.points], curve.colour, 5 * (len(curves) - number))
        for across, down in (at(*point) for point in curve.points if x_axis.whole):
            paper.box(across - 8, down - 8, 16, 16, curve.colour)
    paper.y = bottom + 14 + 2 * style.line_height + GAP
