"""A4 pages that are filled from the top down, and painted once their number is known."""

import sys
from collections.abc import Callable, Sequence
from functools import partial
from typing import Literal

from PySide6.QtCore import QBuffer, QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPagedPaintDevice, QPageSize, QPainter, QPdfWriter, QPen
from PySide6.QtWidgets import QApplication

from floodplanner.domain.errors import SaveError
from floodplanner.domain.language import tr
from floodplanner.reports.colours import HEADING, MUTED, RULE
from floodplanner.reports.pdf.lettering import Style, TextStyles, printable

LEFT, WIDTH, TOP, BOTTOM = 170, 1760, 170, 2760
GAP = 30

_DOTS_PER_INCH, _A4_WIDTH, _A4_HEIGHT = 254, 2100, 2970
_ROOM_UNDER_A_HEADING = 420
_SHARE_BEFORE = {"left": 0.0, "centre": 0.5, "right": 1.0}

Point = tuple[float, float]


class Paper:
    def __init__(self, title: str, footer: str) -> None:
        _start_application()
        self.styles = TextStyles()
        self.y: float = TOP
        """Where the next block begins."""
        self._title, self._footer = title, footer
        self._pages: list[list[Callable[[QPainter], None]]] = [[]]
        self._marks = self._pages[0]

    def new_page(self) -> None:
        if self._marks:
            self._marks = []
            self._pages.append(self._marks)
        self.y = TOP

    def make_room(self, height: float) -> None:
        if self.y + height > BOTTOM:
            self.new_page()

    def begin_slip(self, height: float) -> None:
        """Makes room for it, under a line to cut along unless it begins the page."""
        self.make_room(height + 2 * GAP)
        if self.y != TOP:
            self.line([(LEFT / 2, self.y + GAP / 2), (WIDTH + 1.5 * LEFT, self.y + GAP / 2)], MUTED, dashed=True)
            self.y += 2 * GAP

    def heading(self, text: str, room_below: float = 0) -> None:
        """With as much room below it as the next block needs, so that it never ends a page."""
        self.y += GAP if self._marks else 0
        self.make_room(3 * self.styles.heading.line_height + max(room_below, _ROOM_UNDER_A_HEADING))
        self.paragraph(text, self.styles.heading, gap=6)
        self.line([(LEFT, self.y), (LEFT + WIDTH, self.y)], HEADING, 3)
        self.y += GAP

    def paragraph(self, text: str, style: Style, gap: float = 14) -> None:
        if not text:
            return
        for line in style.wrap(text, WIDTH):
            self.make_room(style.line_height)
            self.text(LEFT, self.y, line, style)
            self.y += style.line_height
        self.y += gap

    def text(
        self, x: float, top: float, text: str, style: Style, align: Literal["left", "centre", "right"] = "left"
    ) -> None:
        if text:
            start = QPointF(x - _SHARE_BEFORE[align] * style.width(text), top + style.baseline)
            self._marks.append(partial(_paint_text, start, printable(text), style))

    def box(self, x: float, top: float, width: float, height: float, colour: str) -> None:
        self._marks.append(lambda painter: painter.fillRect(QRectF(x, top, width, height), QColor(colour)))

    def outline(self, x: float, top: float, width: float, height: float) -> None:
        self.line([(x, top), (x + width, top), (x + width, top + height), (x, top + height), (x, top)], MUTED)

    def line(self, points: Sequence[Point], colour: str = RULE, width: float = 2, dashed: bool = False) -> None:
        self._marks.append(partial(_paint_line, points, colour, width, dashed))

    def draw(self, paint: Callable[[QPainter], None]) -> None:
        """Whatever text, boxes and lines cannot show."""
        self._marks.append(paint)

    def as_pdf(self) -> bytes:
        buffer = QBuffer()
        buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(buffer)
        writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        writer.setPageMargins(QMarginsF())
        writer.setResolution(_DOTS_PER_INCH)
        writer.setTitle(printable(self._title))
        writer.setCreator("floodplanner")
        self.paint(writer, tr("The PDF could not be drawn. Close other programs to free some memory, and try again."))
        return bytes(buffer.data().data())

    def paint(self, device: QPagedPaintDevice, failure: str = "") -> None:
        """Each page is scaled to fit the device's. Raises SaveError, with `failure` or else about a printer."""
        painter = QPainter()
        if not painter.begin(device):
            raise SaveError(failure or tr("The printer did not take the job. Check it, or save a PDF instead."))
        try:
            taken = self._paint_pages(painter, device)
        finally:
            ended = painter.end()
        if taken < len(self._pages) or not ended:
            message = tr(
                "The print job was cut off, so some of its {count} pages are missing. Print again, or save a PDF."
            )
            raise SaveError(failure or message.format(count=len(self._pages)))

    def _paint_pages(self, painter: QPainter, device: QPagedPaintDevice) -> int:
        """The number of pages that the device took."""
        scale = min(device.width() / _A4_WIDTH, device.height() / _A4_HEIGHT)
        painter.scale(scale, scale)
        for done, marks in enumerate(self._pages):
            if done and not device.newPage():
                return done
            self._marks = marks.copy()
            self._add_footer(done + 1)
            for paint in self._marks:
                paint(painter)
        return len(self._pages)

    def _add_footer(self, number: int) -> None:
        style, top = self.styles.note, BOTTOM + 55
        page = tr("Page {number} of {count}").format(number=number, count=len(self._pages))
        right = f"{self._footer}  |  {page}"
        self.line([(LEFT, top - 10), (LEFT + WIDTH, top - 10)])
        self.text(LEFT, top, style.shortened(self._title, WIDTH - style.width(right) - 2 * GAP), style)
        self.text(LEFT + WIDTH, top, right, style, "right")


def _start_application() -> None:
    if QApplication.instance() is None:
        # Fonts need an application. Only Linux may lack a display, and only there has the offscreen platform any fonts.
        QApplication(["floodplanner", *(["-platform", "offscreen"] if sys.platform == "linux" else [])])


def _paint_text(start: QPointF, text: str, style: Style, painter: QPainter) -> None:
    painter.setFont(style.font)
    painter.setPen(style.colour)
    painter.drawText(start, text)


def _paint_line(points: Sequence[Point], colour: str, width: float, dashed: bool, painter: QPainter) -> None:
    pen = QPen(QColor(colour), width, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    painter.setPen(pen)
    painter.drawPolyline([QPointF(x, y) for x, y in points])
