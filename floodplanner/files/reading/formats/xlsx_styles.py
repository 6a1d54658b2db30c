"""The styles of an .xlsx file, as far as they change what a cell means."""

from collections.abc import Callable
from typing import NamedTuple
from zipfile import ZipFile

from floodplanner.files.reading.formats.number_formats import dresser
from floodplanner.files.reading.formats.rich_text import Font
from floodplanner.files.reading.formats.xml_parts import Attributes, elements
from floodplanner.files.reading.grid import Cell

FONT_TAGS = ("strike", "vertAlign")
_SECTIONS = ("numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs")


class Styles(NamedTuple):
    """Both are by the number of the style, as cells spell it."""

    dressers: dict[str, Callable[[float], Cell]]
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
    struck_fonts = {str(number) for number, font in enumerate(fonts) if font.struck}
    return Styles(
        {str(number): dress for number, each in enumerate(formats) if (dress := by_format[each])},
        {str(number) for number, style in enumerate(styles) if style.get("fontId", "0") in struck_fonts},
    )


def restyled(font: Font, tag: str, attributes: Attributes) -> Font:
    """`tag` is one of `FONT_TAGS`."""
    if tag == "strike":
        return font._replace(struck=attributes.get("val", "1") in ("1", "true"))
    return font._replace(raised=attributes.get("val") in ("superscript", "subscript"))
