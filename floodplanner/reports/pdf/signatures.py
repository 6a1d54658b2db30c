"""Lines to sign on, under the briefing's first page and under each list of orders."""

from collections.abc import Sequence

from floodplanner.reports import outline
from floodplanner.reports.colours import MUTED
from floodplanner.reports.pdf.paper import GAP, LEFT, WIDTH, Paper

SIGNING_HEIGHT = 190


def draw_signatures(paper: Paper, roles: Sequence[str] = ()) -> None:
    """By default for those who sign a list."""
    roles, style = roles or outline.signatures(), paper.styles.note
    width = (WIDTH + GAP) / len(roles)
    paper.make_room(SIGNING_HEIGHT)
    line = paper.y + SIGNING_HEIGHT - style.line_height - GAP
    for number, role in enumerate(roles):
        x = LEFT + number * width
        paper.line([(x, line), (x + width - GAP, line)], MUTED)
        paper.text(x, line + 6, role, style)
    paper.y += SIGNING_HEIGHT
