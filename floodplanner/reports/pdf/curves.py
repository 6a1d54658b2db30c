"""Draws the line charts that `reports.curves` describes."""

from floodplanner.domain.language import tr
from floodplanner.reports.colours import HEADING, MUTED, RIVAL
from floodplanner.reports.curves import Curve
from floodplanner.reports.pdf.legend import LEGEND_HEIGHT, draw_legend
from floodplanner.reports.pdf.paper import GAP, LEFT, WIDTH, Paper, Point
from floodplanner.reports.ticks import enclosing

_PLOT_HEIGHT, _HEIGHT_OF_THE_REST = 430, 250


def draw_curve(paper: Paper, curve: Curve | None) -> None:
    if curve is None:
        return
    style, x_axis, y_axis, lines = paper.styles.note, curve.x, curve.y, curve.lines
    colours = [HEADING if line is lines[-1] else RIVAL for line in lines]
    paper.make_room(_PLOT_HEIGHT + _HEIGHT_OF_THE_REST + LEGEND_HEIGHT)
    paper.paragraph(curve.title, paper.styles.caption)
    keys = [(line.label, colour) for line, colour in zip(lines, colours, strict=True)]
    draw_legend(paper, [*keys, (tr("This plan"), RIVAL)] if curve.marked else keys)
    paper.paragraph(y_axis.title, style, gap=GAP)
    shown = [*(point for line in lines for point in line.points), *([curve.marked] if curve.marked else [])]
    xs, ys = (enclosing(list(values), whole=False) for values in zip(*shown, strict=True))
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
    for number, (line, colour) in enumerate(zip(lines, colours, strict=True)):
        # Each is thinner than the one below it, so that equal curves both show.
        paper.line([at(*point) for point in line.path], colour, 5 * (len(lines) - number))
        for across, down in (at(*point) for point in line.points if curve.dotted):
            paper.box(across - 8, down - 8, 16, 16, colour)
    if curve.marked:
        across, down = at(*curve.marked)
        paper.box(across - 13, down - 13, 26, 26, RIVAL)
    paper.y = bottom + 14 + 2 * style.line_height + GAP
