"""The styles of an .xlsx file, as far as they change what a cell means."""

from collections.abc import Callable
from typing import NamedTuple
from zipfile import ZipFile

from floodplanner.files.reading.formats.number_formats import dresser
from floodplanner.files.reading.formats.rich_text import Font
from floodplanner.files.reading.formats.xml_parts import Attributes, elements
from floodplanner.files.reading.grid import Cell

FONT_TAGS = ("strike", "vertAlign", "color", "sz")
_BLACK = ("000000", "1")
"""As red, green and blue, and as the theme's colour for text."""
_SECTIONS = ("numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs")


class Styles(NamedTuple):
    """All are by the number of the style, as cells spell it."""

    dressers: dict[str, Callable[[float], Cell]]
    fonts: dict[str, Font]
    struck: set[str]


def read_styles(archive: ZipFile, part: str | None, from_1904: bool) -> Styles:
    codes: dict[str, str] = {}
    fonts: list[Font] = []
    styles: list[Attributes] = []
    section = ""
    for tag, attributes in elements(archive, part, "numFmt", "xf", "font", *FONT_TAGS, *_SECTIONS) if part else ():
        if tag in _SECTIONS:
            section = tag
        elif section == "numFmts":
            codes[attributes["numFmtId"]] = attributes.get("formatCode", "")
        elif section == "fonts" and tag == "font":
            fonts.append(Font())
        elif section == "fonts":
            fonts[-1] = restyled(fonts[-1], tag, attributes)
        elif section == "cellXfs":
            styles.append(attributes)
    formats = [style.get("numFmtId", "0") for style in styles]
    by_format = {each: dresser(int(each), codes.get(each), from_1904) for each in set(formats)}
    numbered = {str(number): font for number, font in enumerate(fonts)}
    by_style = {str(number): numbered.get(style.get("fontId", "0"), Font()) for number, style in enumerate(styles)}
    return Styles(
        {str(number): dress for number, each in enumerate(formats) if (dress := by_format[each])},
        by_style,
        {number for number, font in by_style.items() if font.struck},
    )


def restyled(font: Font, tag: str, attributes: Attributes) -> Font:
    """`tag` is one of `FONT_TAGS`."""
    if tag == "strike":
        return font._replace(struck=attributes.get("val", "1") in ("1", "true"))
    if tag == "color":
        colour = attributes.get("rgb", "")[-6:] or attributes.get("theme", "")
        return font._replace(colour="" if colour in _BLACK else colour)
    if tag == "sz":
        return font._replace(size=attributes.get("val", ""))
    return font._replace(raised=attributes.get("val") in ("superscript", "subscript"))
