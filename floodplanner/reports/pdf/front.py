"""The first page: the decision, the key figures and, in a briefing, the director's questions."""

from collections.abc import Sequence

from floodplanner.domain.language import tr
from floodplanner.reports import outline, wording
from floodplanner.reports.briefing import Answer, answers
from floodplanner.reports.colours import ALERT, CAUTION, FIRM, HEADING, SHADE
from floodplanner.reports.dossier import Dossier
from floodplanner.reports.pdf.lettering import Style
from floodplanner.reports.pdf.paper import BOTTOM, GAP, LEFT, WIDTH, Paper
from floodplanner.reports.pdf.signatures import SIGNING_HEIGHT, draw_signatures

_TILE_HEIGHT, _TILE_PAD, _TILE_GAP = 190, 22, 20
_ANSWER_SIZES = (35, 33, 31, 29, 27)
"""The answers are set in the largest type that keeps them all on the page, with room to sign."""
_BETWEEN_ANSWERS = 26
_MOST_DETAIL_LINES = 6


def draw_front(paper: Paper, dossier: Dossier) -> None:
    project, plan, styles = dossier.project, dossier.plan, paper.styles
    paper.paragraph(outline.title(project, plan), styles.title, gap=0)
    recommends = not plan.response and plan.fixed_allocation is None and plan.status != "partial"
    paper.heading(tr("Recommendation") if recommends else tr("Summary"))
    paper.paragraph(wording.headline(project, plan), styles.headline, gap=GAP)
    _tiles(paper, wording.key_figures(project, plan), ALERT if plan.status == "partial" else HEADING)
    if plan.response:
        for note in outline.response_opening(project, plan) + wording.solver_notes(plan.solver_use):
            paper.paragraph(note, styles.prose)
    else:
        _answers(paper, answers(dossier))
        draw_signatures(paper)
        paper.new_page()


def _answers(paper: Paper, said: Sequence[Answer]) -> None:
    for size in _ANSWER_SIZES:
        question, prose = Style(size, HEADING, bold=True), Style(size)
        lines = sum(len(prose.wrap(answer.text, WIDTH)) for answer in said)
        height = len(said) * (question.line_height + _BETWEEN_ANSWERS) + lines * prose.line_height
        if paper.y + height + SIGNING_HEIGHT <= BOTTOM:
            break
    for answer in said:
        paper.make_room(question.line_height + prose.line_height)
        mark = Style(size - 6, FIRM if answer.holds else CAUTION, bold=True)
        paper.text(
            LEFT + WIDTH, paper.y + question.baseline - mark.baseline, wording.firmness(answer.holds), mark, "right"
        )
        paper.paragraph(answer.question, question, gap=0)
        paper.paragraph(answer.text, prose, gap=_BETWEEN_ANSWERS)


def _tiles(paper: Paper, figures: Sequence[wording.Figure], colour: str) -> None:
    styles, width = paper.styles, (WIDTH + _TILE_GAP) / len(figures) - _TILE_GAP
    room = width - 2 * _TILE_PAD
    # A figure is never shortened: it is set smaller.
    shrink = min(1.0, room / max(styles.figure.width(figure.value) for figure in figures))
    large = Style(max(1, int(styles.figure.font.pixelSize() * shrink)), bold=True)
    details = max(len(_detail_lines(figure.detail, styles.note, room)) for figure in figures)
    height = _TILE_HEIGHT + (details - 1) * styles.note.line_height
    paper.make_room(height)
    for number, (label, value, detail) in enumerate(figures):
        x = LEFT + number * (width + _TILE_GAP)
        paper.box(x, paper.y, width, height, SHADE)
        paper.box(x, paper.y, 6, height, colour)
        paper.text(x + _TILE_PAD, paper.y + 18, styles.note.shortened(label, room), styles.note)
        paper.text(x + _TILE_PAD, paper.y + 112 - large.baseline, value, large)
        for line, text in enumerate(_detail_lines(detail, styles.note, room)):
            paper.text(x + _TILE_PAD, paper.y + 130 + line * styles.note.line_height, text, styles.note)
    paper.y += height + GAP


def _detail_lines(text: str, style: Style, room: float) -> list[str]:
    """Only the end may go: a cut in the middle of a list would give one material the amount of another."""
    lines = style.wrap(text, room)
    return lines if len(lines) <= _MOST_DETAIL_LINES else [*lines[: _MOST_DETAIL_LINES - 1], "…"]
