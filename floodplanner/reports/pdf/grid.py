"""Tables on paper: cells wrap, headers repeat on each page, and a wide table continues below in bands."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from floodplanner.domain.language import tr
from floodplanner.reports.colours import HEADING, SHADE
from floodplanner.reports.pdf.lettering import Style
from floodplanner.reports.pdf.paper import BOTTOM, GAP, LEFT, TOP, WIDTH, Paper
from floodplanner.reports.tables import Table

_PAD_X, _PAD_Y = 14, 7
_INDENT = 24
"""Keeps a column of words apart from the numbers that end just before it."""
_WIDEST_KEY, _MOST_STRETCH = 420, 260
_WIDEST_HEADER_WORD, _FOLDED_HEADER_WORD = 280, 132
"""A longer word is a name in Chinese, which folds anywhere."""
_MOST_LINES = 24
_KEPT_WHOLE = 900
"""A table up to this height moves to the next page rather than split."""


class _Row(NamedTuple):
    cells: list[list[str]]
    style: Style
    fill: str | None

    @property
    def height(self) -> float:
        return max(map(len, self.cells)) * self.style.line_height + 2 * _PAD_Y


class _Band(NamedTuple):
    widths: list[float]
    numeric: list[bool]
    indents: list[float]
    header: _Row
    rows: list[_Row]

    @property
    def height(self) -> float:
        return self.header.height + sum(row.height for row in self.rows)


class Grid:
    """A table, measured and ready to draw."""

    def __init__(self, paper: Paper, table: Table, captioned: bool = True, least_lines: int = 1) -> None:
        """Rows that are signed in need more than one line."""
        self._paper, self._table, self._least_lines = paper, table, least_lines
        self._caption = table.title if captioned else ""
        kinds = [column.kind for column in table.columns]
        self._indents = [0.0, *(_INDENT if before != kind == "text" else 0 for before, kind in pairwise(kinds))]
        self._texts = [table.texts(row) for row in table.rows]
        needed = [self._width_needed(index, _WIDEST_HEADER_WORD) for index in range(len(table.columns))]
        if sum(needed) > WIDTH:
            needed = [self._width_needed(index, _FOLDED_HEADER_WORD) for index in range(len(table.columns))]
            needed[: table.keys] = [min(width, _WIDEST_KEY + 2 * _PAD_X) for width in needed[: table.keys]]
        self._bands = [self._band(indexes, needed) for indexes in table.bands(needed, WIDTH)]
        self._bands[1:] = [band for band in self._bands[1:] if band.rows]
        styles = paper.styles
        self._lead = sum(
            len(style.wrap(text, WIDTH)) * style.line_height + 14
            for text, style in ((self._caption, styles.caption), (table.note, styles.note))
            if text
        )

    @property
    def height(self) -> float:
        return self._lead + sum(band.height + GAP for band in self._bands)

    @property
    def opening_height(self) -> float:
        """What must fit on the page where the table begins."""
        return self._lead + _opening(self._bands[0])

    def draw(self) -> None:
        paper = self._paper
        paper.make_room(self.opening_height)
        paper.paragraph(self._caption, paper.styles.caption, gap=6)
        paper.paragraph(self._table.note, paper.styles.note)
        for band in self._bands:
            if band is not self._bands[0]:
                paper.make_room(_opening(band))
            self._draw_header(band, continued=paper.y == TOP and band is not self._bands[0])
            for row in band.rows:
                # A total never stands alone on a page.
                follower = band.rows[-1].height if self._table.total and row is band.rows[-2] else 0
                if paper.y + row.height + follower > BOTTOM:
                    paper.new_page()
                    self._draw_header(band, continued=True)
                self._draw_row(band, row)
            paper.y += GAP

    def _width_needed(self, index: int, longest_unfolded: float) -> float:
        """A Chinese header can fold anywhere, and does if it is longer than `longest_unfolded`."""
        styles, table = self._paper.styles, self._table
        column = table.columns[index]
        word = max(map(styles.header.width, column.title.split()), default=0)
        total = max(map(styles.total.width, column.text(table.total[index]).split("\n"))) if table.total else 0
        widest = max(
            [
                min(word, _WIDEST_HEADER_WORD)
                if column.title.isascii() or word <= longest_unfolded
                else _FOLDED_HEADER_WORD,
                total,
                *(styles.cell.width(part) for row in self._texts for part in row[index].split("\n")),
            ]
        )
        return min(widest, WIDTH) + 2 * _PAD_X + self._indents[index]

    def _band(self, indexes: list[int], needed: list[float]) -> _Band:
        styles, table = self._paper.styles, self._table
        titles = [column.title for column in table.columns]
        roomy = [max(needed[i], min(styles.header.width(titles[i]), _WIDEST_KEY) + 2 * _PAD_X) for i in indexes]
        widths = _fitted([needed[index] for index in indexes], roomy)

        def row(texts: Sequence[str], style: Style, fill: str | None = None) -> _Row:
            cells = [
                style.wrap_cell(texts[index], width - 2 * _PAD_X - self._indents[index])
                for index, width in zip(indexes, widths, strict=True)
            ]
            cells[-1][:0] = [""] * (0 if fill else self._least_lines - len(cells[-1]))
            return _Row(
                [lines if len(lines) <= _MOST_LINES else [*lines[:_MOST_LINES], "…"] for lines in cells], style, fill
            )

        rows = [row(texts, styles.cell) for texts in self._texts if any(texts[i] for i in indexes[table.keys :])]
        if table.total and rows:
            rows.append(row(table.texts(table.total), styles.total, SHADE))
        numeric = [table.columns[index].kind != "text" for index in indexes]
        return _Band(
            widths, numeric, [self._indents[index] for index in indexes], row(titles, styles.header, HEADING), rows
        )

    def _draw_header(self, band: _Band, continued: bool) -> None:
        if continued:
            self._paper.paragraph(tr("{title}, continued").format(title=self._table.title), self._paper.styles.caption)
        self._draw_row(band, band.header)

    def _draw_row(self, band: _Band, row: _Row) -> None:
        paper, x, height = self._paper, float(LEFT), row.height
        if row.fill:
            paper.box(x, paper.y, sum(band.widths), height, row.fill)
        for lines, width, numeric, indent in zip(row.cells, band.widths, band.numeric, band.indents, strict=True):
            for number, line in enumerate(lines):
                top = paper.y + _PAD_Y + number * row.style.line_height
                paper.text(
                    x + width - _PAD_X if numeric else x + _PAD_X + indent,
                    top,
                    line,
                    row.style,
                    "right" if numeric else "left",
                )
            x += width
        paper.y += height
        paper.line([(LEFT, paper.y), (x, paper.y)])


def _opening(band: _Band) -> float:
    whole = band.height
    return whole if whole <= _KEPT_WHOLE else band.header.height + sum(row.height for row in band.rows[:3])


def _fitted(needed: list[float], roomy: list[float]) -> list[float]:
    """Spare room first keeps headers on one line. With too little room, the widest columns wrap."""
    spare, wanted = WIDTH - sum(needed), sum(roomy) - sum(needed)
    if spare >= wanted:
        return [width + min((spare - wanted) / len(roomy), _MOST_STRETCH) for width in roomy]
    if spare >= 0:
        return [least + (most - least) * spare / wanted for least, most in zip(needed, roomy, strict=True)]
    room = float(WIDTH)
    for narrower, width in enumerate(sorted(needed)):
        limit = room / (len(needed) - narrower)
        if width > limit:
            break
        room -= width
    return [min(width, limit) for width in needed]
