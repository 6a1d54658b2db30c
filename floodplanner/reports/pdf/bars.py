"""For each material, bars of the stock against capacity, with the part that some flood uses set apart."""

from typing import NamedTuple

from PySide6.QtGui import QColor

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.reports import wording
from floodplanner.reports.colours import MUTED
from floodplanner.reports.pdf.legend import LEGEND_HEIGHT, draw_legend
from floodplanner.reports.pdf.paper import GAP, LEFT, WIDTH, Paper
from floodplanner.reports.shortening import Shortener
from floodplanner.reports.stock_bars import NEVER_USED_TINT, MaterialBars, stock_bars

_PANEL_WIDTH, _TITLE_HEIGHT, _ROW_HEIGHT, _BAR_HEIGHT = 840, 60, 46, 30
_EMPTY_SHOWN_UP_TO, _MOST_BARS = 8, 12
_ROWS_KEPT_TOGETHER = 2


class _Panel(NamedTuple):
    shown: MaterialBars
    remark: str

    @property
    def height(self) -> float:
        return _TITLE_HEIGHT + _ROW_HEIGHT * (len(self.shown.bars) + bool(self.remark)) + GAP


def draw_stock_bars(paper: Paper, project: Project, plan: Plan) -> None:
    panels = [_panel(each) for each in stock_bars(project, plan, plan.most_used())]
    pairs = [panels[start : start + 2] for start in range(0, len(panels), 2)]
    heights = [max(panel.height for panel in pair) for pair in pairs]
    for pair, height in zip(pairs, heights, strict=True):
        if pair is pairs[0]:
            paper.make_room(_TITLE_HEIGHT + LEGEND_HEIGHT + sum(heights[:_ROWS_KEPT_TOGETHER]))
            paper.paragraph(tr("Stock at each stockpile, in units"), paper.styles.caption)
            limited = any(bar.capacity for each in panels for bar in each.shown.bars)
            capacity = [(tr("Capacity"), None)] if limited else []
            draw_legend(paper, [(tr("Most used"), MUTED), (tr("Never used"), _pale(MUTED)), *capacity])
        paper.make_room(height)
        for x, panel in zip((LEFT, LEFT + WIDTH - _PANEL_WIDTH), pair, strict=False):
            _draw_panel(paper, x, panel)
        paper.y += height


def _panel(shown: MaterialBars) -> _Panel:
    """Paper has room for the largest bars only."""
    bars = shown.bars
    if len(bars) > _EMPTY_SHOWN_UP_TO:
        bars = sorted((bar for bar in bars if bar.stock), key=lambda bar: -bar.stock)
    rest = sum(bar.stock for bar in bars[_MOST_BARS:])
    remark = tr("At the other stockpiles: {units}").format(units=wording.units(rest)) if rest else ""
    return _Panel(shown._replace(bars=bars[:_MOST_BARS]), remark if bars else tr("No stock"))


def _draw_panel(paper: Paper, x: float, panel: _Panel) -> None:
    shown, styles, top = panel.shown, paper.styles, paper.y + _TITLE_HEIGHT
    paper.text(x, paper.y, styles.total.shortened(shown.material, _PANEL_WIDTH), styles.total)
    names = min(max((styles.note.width(bar.stockpile) for bar in shown.bars), default=0), 0.55 * _PANEL_WIDTH)
    numbers = max((styles.cell.width(wording.count(bar.stock)) for bar in shown.bars), default=0)
    start, room = x + names + 16, _PANEL_WIDTH - names - numbers - 36
    scale = room / shown.reach
    shorten = Shortener((bar.stockpile for bar in shown.bars), styles.note.width)
    for bar in shown.bars:
        upper = top + (_ROW_HEIGHT - _BAR_HEIGHT) / 2
        paper.text(x, top + 3, shorten(bar.stockpile, names), styles.note)
        paper.box(start, upper, bar.stock * scale, _BAR_HEIGHT, _pale(shown.colour))
        paper.box(start, upper, bar.used * scale, _BAR_HEIGHT, shown.colour)
        if bar.capacity and bar.capacity <= shown.reach:
            paper.outline(start, upper, bar.capacity * scale, _BAR_HEIGHT)
        elif bar.capacity:  # Off the scale, so left open.
            end, lower = start + room, upper + _BAR_HEIGHT
            paper.line([(end, upper), (start, upper), (start, lower), (end, lower)], MUTED)
        paper.text(x + _PANEL_WIDTH, top, wording.count(bar.stock), styles.cell, "right")
        top += _ROW_HEIGHT
    paper.text(x, top + 3, panel.remark, styles.note)


def _pale(colour: str) -> str:
    full = QColor(colour)
    return QColor(
        *(round(255 - (255 - part) * NEVER_USED_TINT) for part in (full.red(), full.green(), full.blue()))
    ).name()
