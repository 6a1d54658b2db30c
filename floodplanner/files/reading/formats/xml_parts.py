"""Streaming the XML inside .xlsx and .ods files."""

from collections.abc import Callable
from xml.parsers import expat
from zipfile import ZipFile

from floodplanner.files.reading.grid import damaged

Attributes = dict[str, str]


class LocalNames(dict[str, str]):
    """Tags without their prefixes, which writers choose freely."""

    def __missing__(self, tag: str) -> str:
        self[tag] = tag.rpartition(":")[2]
        return self[tag]


def stream(
    archive: ZipFile,
    part: str,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    parser.StartDoctypeDeclHandler = _refuse_doctype
    with archive.open(part) as file:
        while chunk := file.read(1 << 20):
            parser.Parse(chunk, False)
    parser.Parse(b"", True)


def _refuse_doctype(*_: object) -> None:
    # No spreadsheet has one, and its entities could expand without bound.
    raise damaged()


def elements(archive: ZipFile, part: str, *tags: str) -> list[tuple[str, Attributes]]:
    """The elements with these tags, in order, with the prefixes taken off tags and attributes."""
    found, local = [], LocalNames()

    def start(tag: str, attributes: Attributes) -> None:
        if local[tag] in tags:
            found.append((local[tag], {local[key]: value for key, value in attributes.items()}))

    stream(archive, part, start)
    return found
