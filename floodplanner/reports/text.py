"""Results as plain text for a terminal."""

import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence

from floodplanner.domain.comparison import Comparison
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.files.text_width import text_width
from floodplanner.reports import outline, wording
from floodplanner.reports.briefing import Answer, answers
from floodplanner.reports.dossier import Dossier
from floodplanner.reports.tables import Table

_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")
_GAP = "  "


def plan_text(project: Project, plan: Plan, width: int) -> str:
    dossier = Dossier(project, plan)
    figures = [[label, value, detail] for label, value, detail in wording.key_figures(project, plan)]
    blocks: list[Iterable[str]] = [
        [_heading(outline.title(project, plan)), wording.headline(project, plan)],
        _aligned(figures, [False, True, False]),
    ]
    if plan.response:
        blocks.append([*outline.response_opening(project, plan), *wording.solver_notes(plan.solver_use)])
    else:
        blocks.append([line for answer in answers(dossier) for line in _answer_lines(answer)])
    last = [] if plan.response else [outline.method_section(project, plan)]
    for section in (*outline.sections(dossier), *last):
        blocks += _section(outline.abridged(project, section, plan), width)
    return _joined(blocks)


def comparison_text(project: Project, comparison: Comparison, width: int) -> str:
    section = outline.comparison_section(project, comparison)
    return _joined([*_section(section, width), wording.solver_notes(comparison.solver_use)])


def table_text(table: Table, width: int) -> str:
    return _joined([_table_block(table, width, table.title)])


def clipped(text: str, width: int) -> str:
    """One line, cut or padded to exactly this width."""
    text = one_line(text)[:width]
    while text_width(text) > width:
        text = text[:-1]
    return text + " " * (width - text_width(text))


def _answer_lines(answer: Answer) -> list[str]:
    mark = wording.firmness(answer.holds)
    question = f"{answer.question} [{mark}]" if mark else answer.question
    return [question, *(_GAP + paragraph for paragraph in answer.paragraphs)]


def _table_lines(table: Table, width: int) -> Iterator[str]:
    """A table that is wider than the terminal continues below, in bands."""
    rows = [[column.title for column in table.columns], *map(table.texts, table.rows)]
    if table.total:
        rows.append(table.texts(table.total))
    numeric = [column.kind != "text" for column in table.columns]
    widths = [each + len(_GAP) for each in _widths(rows)]
    for number, band in enumerate(table.bands(widths, width + len(_GAP))):
        if number:
            yield ""
        header, *body = _aligned([[row[index] for index in band] for row in rows], [numeric[index] for index in band])
        rule = "-" * max(text_width(header), min(width, max(map(text_width, body), default=0)))
        yield from (header, rule, *body[:-1], rule, body[-1]) if table.total else (header, rule, *body)


def _section(section: outline.Section, width: int) -> list[Iterable[str]]:
    blocks: list[Iterable[str]] = [[_heading(section.title), *section.notes]]
    for table in section.tables:
        blocks.append(_table_block(table, width, "" if table.title == section.title else table.title))
    return blocks


def _table_block(table: Table, width: int, caption: str) -> list[str]:
    return [*([caption] if caption else []), *_table_lines(table, width), *textwrap.wrap(table.note, width)]


def one_line(text: str) -> str:
    return _CONTROLS.sub(" ", text)


def _heading(text: str) -> str:
    return f"== {text} =="


def _joined(blocks: Iterable[Iterable[str]]) -> str:
    return "\n\n".join(filter(None, ("\n".join(map(one_line, block)) for block in blocks)))


def _widths(rows: Sequence[Sequence[str]]) -> list[int]:
    return [max(map(text_width, column)) for column in zip(*rows, strict=True)]


def _aligned(rows: Sequence[Sequence[str]], numeric: Sequence[bool]) -> Iterator[str]:
    widths = _widths(rows)
    for row in rows:
        padding = [" " * (width - text_width(text)) for text, width in zip(row, widths, strict=True)]
        cells = (pad + text if right else text + pad for text, pad, right in zip(row, padding, numeric, strict=True))
        yield _GAP.join(cells).rstrip()
