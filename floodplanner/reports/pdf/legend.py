"""The key to a chart's colours."""

from collections.abc import Sequence

from floodplanner.reports.pdf.paper import LEFT, WIDTH, Paper
from floodplanner.reports.shortening import Shortener

LEGEND_HEIGHT = 60

_SWATCH_WIDTH, _SWATCH_HEIGHT, _SPACE = 44, 24, 50


def draw_legend(paper: Paper, keys: Sequence[tuple[str, str | None]]) -> None:
    """Labels with their colours; no colour stands for an outline."""
    style, x = paper.styles.note, float(LEFT)
    shorten = Shortener((label for label, _ in keys), style.width)
    for label, colour in keys:
        if colour:
            paper.box(x, paper.y + 8, _SWATCH_WIDTH, _SWATCH_HEIGHT, colour)
        else:
            paper.outline(x, paper.y + 8, _SWATCH_WIDTH, _SWATCH_HEIGHT)
        shown = shorten(label, WIDTH / len(keys) - _SWATCH_WIDTH - _SPACE)
        paper.text(x + _SWATCH_WIDTH + 12, paper.y, shown, style)
        x += _SWATCH_WIDTH + style.width(shown) + _SPACE
    paper.y += LEGEND_HEIGHT
