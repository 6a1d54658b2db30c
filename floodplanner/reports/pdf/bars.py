"""For each material, bars of the stock against capacity, with the part that some flood uses set apart."""

from typing import NamedTuple

from PySide6.QtGui import QColor

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.reports import wording
from floodplanner.reports.colours import MUTED, material_colours
from floodplanner.reports.pdf.legend import LEGEND_HEIGHT, draw_legend
from floodplanner.reports.pdf.paper import GAP, LEFT, WIDTH, Paper
from floodplanner.reports.shortening import Shortener

_PANEL_WIDTH, _TITLE_HEIGHT, _ROW_HEIGHT, _BAR_HEIGHT = 840, 60, 46, 30
_EMPTY_SHOWN_UP_TO, _MOST_BARS = 8, 12
_FURTHEST_CAPACITY = 2.5
"""As a multiple of the longest bar. Beyond it, drawing the capacity to scale would flatten the bars."""


class _Bar(NamedTuple):
    stockpile: str
    stock: int
    used: int
    capacity: int | None


class _Panel(NamedTuple):
    material: str
    colour: str
    bars: list[_Bar]
    remark: str

    @property
    def longest(self) -> int:
        return max((bar.stock for bar in self.bars), default=0) or 1

    @property
    def capacities(self) -> list[int]:
        """Those that can be drawn."""
        return [bar.capacity for bar in self.bars if bar.capacity and bar.capacity <= _FURTHEST_CAPACITY * self.longest]

    @property
    def height(self) -> float:
        return _TITLE_HEIGHT + _ROW_HEIGHT * (len(self.bars) + bool(self.remark)) + GAP


def draw_stock_bars(paper: Paper, project: Project, plan: Plan) -> None:
    panels = _panels(project, plan)
    pairs = [panels[start : start + 2] for start in range(0, len(panels), 2)]
    for pair in pairs:
        height = max(panel.height for panel in pair)
        if pair is pairs[0]:
            paper.make_room(_TITLE_HEIGHT + LEGEND_HEIGHT + height)
            paper.paragraph(tr("Stock at each stockpile, in units"), paper.styles.caption)
            capacity = [(tr("Capacity"), None)] if any(panel.capacities for panel in panels) else []
            draw_legend(paper, [(tr("Used in some flood"), MUTED), (tr("Never used"), _pale(MUTED)), *capacity])
        paper.make_room(height)
        for x, panel in zip((LEFT, LEFT + WIDTH - _PANEL_WIDTH), pair, strict=False):
            _draw_panel(paper, x, panel)
        paper.y += height


def _panels(project: Project, plan: Plan) -> list[_Panel]:
    used, panels = plan.most_used(), []
    for material, colour in material_colours(project).items():
        bars = [
            _Bar(
                each.name, plan.allocation[each.name][material], used[each.name, material], each.capacity.get(material)
            )
            for each in project.stockpiles
        ]
        if len(bars) > _EMPTY_SHOWN_UP_TO:
            bars = sorted((bar for bar in bars if bar.stock), key=lambda bar: -bar.stock)
        rest = sum(bar.stock for bar in bars[_MOST_BARS:])
        remark = tr("At the other stockpiles: {units}").format(units=wording.units(rest)) if rest else ""
        panels.append(_Panel(material, colour, bars[:_MOST_BARS], remark if bars else tr("No stock")))
    return panels


def _draw_panel(paper: Paper, x: float, panel: _Panel) -> None:
    styles, top = paper.styles, paper.y + _TITLE_HEIGHT
    paper.text(x, paper.y, styles.total.shortened(panel.material, _PANEL_WIDTH), styles.total)
    names = min(max((styles.note.width(bar.stockpile) for bar in panel.bars), default=0), 0.42 * _PANEL_WIDTH)
    numbers = max((styles.cell.width(wording.count(bar.stock)) for bar in panel.bars), default=0)
    start, room = x + names + 16, _PANEL_WIDTH - names - numbers - 36
    scale = room / max([panel.longest, *panel.capacities])
    shorten = Shortener((bar.stockpile for bar in panel.bars), styles.note.width)
    for bar in panel.bars:
        upper = top + (_ROW_HEIGHT - _BAR_HEIGHT) / 2
        paper.text(x, top + 3, shorten(bar.stockpile, names), styles.note)
        paper.box(start, upper, bar.stock * scale, _BAR_HEIGHT, _pale(panel.colour))
        paper.box(start, upper, bar.used * scale, _BAR_HEIGHT, panel.colour)
        if bar.capacity and bar.capacity in panel.capacities:
            paper.outline(start, upper, bar.capacity * scale, _BAR_HEIGHT)
        paper.text(x + _PANEL_WIDTH, top, wording.count(bar.stock), styles.cell, "right")
        top += _ROW_HEIGHT
    paper.text(x, top + 3, panel.remark, styles.note)


def _pale(colour: str) -> str:
    full = QColor(colour)
    return QColor(*(255 - (255 - part) * 2 // 5 for part in (full.red(), full.green(), full.blue()))).name()
