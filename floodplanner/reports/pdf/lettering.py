"""Fonts, and the measuring and breaking of text. All lengths in this package are in tenths of a millimetre."""

import re

from PySide6.QtGui import QColor, QFont, QFontMetricsF, QTextLayout, QTextOption

from floodplanner.reports.colours import HEADING, MUTED
from floodplanner.reports.shortening import unbroken

# Qt takes each character from the first of these that has it. Some of Noto's Chinese cannot be searched for in a PDF.
_FAMILIES = [
    "Segoe UI", "Helvetica Neue", "Liberation Sans", "DejaVu Sans",
    "Microsoft JhengHei", "PingFang TC", "WenQuanYi Micro Hei",
]  # fmt: skip
_LIST_OF_MATERIALS = re.compile(r"[^、×→·]+ × [\d,.]+(、[^、×]+ × [\d,.]+)+")
_NOT_PRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")


class Style:
    def __init__(self, size: int, colour: str = "#1B1F23", bold: bool = False) -> None:
        self.font = QFont(_FAMILIES)
        self.font.setPixelSize(size)
        self.font.setBold(bold)
        self.font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        self.colour = QColor(colour)
        self.line_height = 1.42 * size
        self.baseline = 1.06 * size
        self._metrics = QFontMetricsF(self.font)
        self._widths: dict[str, float] = {}

    def width(self, text: str) -> float:
        if text not in self._widths:
            self._widths[text] = self._metrics.horizontalAdvance(printable(text))
        return self._widths[text]

    def wrap(self, text: str, width: float) -> list[str]:
        """Lines that fit the width, broken between words where that will do. A line break is kept."""
        if "\n" in text:
            return [line for part in text.split("\n") for line in self.wrap(part, width)]
        if self.width(text) <= width + 0.5:
            return [text]
        text = printable(text)
        option = QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout = QTextLayout(_with_whole_chainages(unbroken(text)), self.font)
        layout.setTextOption(option)
        layout.beginLayout()
        lines, pairs = [], text.encode("utf-16-le")  # Qt counts in UTF-16.
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width + 0.5)
            start = 2 * line.textStart()
            lines.append(pairs[start : start + 2 * line.textLength()].decode("utf-16-le").rstrip())
        layout.endLayout()
        for number in range(1, len(lines)):
            if lines[number] == ")":  # A chainage in brackets is one word, which was just too long.
                word = lines[number - 1]
                cut = word.rfind("~") + 1 or (len(word) + 1) // 2
                lines[number - 1 : number + 1] = word[:cut], word[cut:] + ")"
        return lines

    def wrap_cell(self, text: str, width: float) -> list[str]:
        """Chinese may break anywhere, so a list of materials that needs several lines has one to a line."""
        if _LIST_OF_MATERIALS.fullmatch(text) and self.width(text) > width + 0.5:
            text = text.replace("、", "\n")
        return self.wrap(text, width)

    def shortened(self, text: str, width: float) -> str:
        """For a label that has one line. Long names tend to differ at their ends, so the middle goes."""
        if self.width(text) <= width:
            return text
        for kept in range(min(len(text), 200) // 2, 0, -1):
            if self.width(short := f"{text[:kept]}…{text[-kept:]}") <= width:
                return short
        return "…"


class TextStyles:
    """Made for each document, since a font's caches belong to one thread."""

    def __init__(self) -> None:
        self.title = Style(64, HEADING, bold=True)
        self.heading = Style(46, HEADING, bold=True)
        self.headline = Style(42)
        self.figure = Style(46, bold=True)
        self.caption = Style(35, bold=True)
        self.prose = Style(35)
        self.cell = Style(31)
        self.total = Style(31, bold=True)
        self.header = Style(29, "#FFFFFF", bold=True)
        self.note = Style(28, MUTED)


def printable(text: str) -> str:
    return _NOT_PRINTABLE.sub(" ", text)


def _with_whole_chainages(text: str) -> str:
    """For finding the breaks only. With stand-ins of about the same width, a range may part but a chainage may not."""
    text = re.sub(r"(?<=\d[Kk])\N{FULLWIDTH PLUS SIGN}(?=\d)", "W", text)
    return re.sub(r"(?<=\d)[~-](?=\d+[Kk][+W]\d)", "\N{EM DASH}", text)
