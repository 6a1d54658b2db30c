"""Telling a text file's encoding."""

import codecs
import re
from contextlib import suppress

from floodplanner.domain.language import tr
from floodplanner.files.reading.grid import FileError, damaged

ENCODINGS = ("utf-8", "utf-16", "cp950", "cp1252", "gbk", "cp932", "cp949")
"""Those offered by name. The first four are told automatically."""

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SAMPLE_BYTES = 200_000


def decode(contents: bytes, chosen: str = "") -> tuple[str, str]:
    """The text, and a note if its encoding had to be guessed. A byte-order mark overrules any choice."""
    marked = next((encoding for mark, encoding in _MARKS.items() if contents.startswith(mark)), "")
    encoding = marked or chosen or _unicode(contents)
    if encoding:
        return _strictly(contents, encoding), ""
    for encoding, plausible in (("cp950", _reads_as_chinese), ("cp1252", _reads_as_western)):
        with suppress(UnicodeDecodeError):
            text = contents.decode(encoding)
            if plausible(text[:_SAMPLE_BYTES]):
                note = tr("The text was read as {encoding}. If names look garbled, choose its encoding.")
                return text, note.format(encoding=encoding)
    raise FileError(tr("The encoding of this file cannot be told. Save it as CSV UTF-8, or choose its encoding."))


def _unicode(contents: bytes) -> str:
    sample = contents[:_SAMPLE_BYTES]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 8:
        return "utf-16-le" if odd > even else "utf-16-be"
    if len(re.findall(rb"[\x00-\x08\x0e-\x19]", sample)) > 2 + len(sample) / 50:
        raise damaged()
    # UTF-8 with a few stray bytes is still UTF-8: any code page would garble all the rest.
    text = contents.decode("utf-8", "replace")
    wrong = text.count("\ufffd") - contents.count("\ufffd".encode())
    right = len(text) - len(text.encode("ascii", "ignore")) - wrong
    return "utf-8" if wrong <= right / 2 else ""


def _strictly(contents: bytes, encoding: str) -> str:
    try:
        return contents.decode(encoding).lstrip("\ufeff")
    except UnicodeDecodeError as error:
        line = contents[: error.start].decode(encoding, "replace").count("\n") + 1
        message = tr("Line {line} is not valid {encoding} text. Retype it, or choose the file's encoding.")
        raise FileError(message.format(line=line, encoding=encoding)) from error
    except (LookupError, UnicodeError) as error:
        message = tr("“{encoding}” is not a known encoding. Choose one of: {known}.")
        raise FileError(message.format(encoding=encoding, known=", ".join(ENCODINGS))) from error


def _reads_as_chinese(text: str) -> bool:
    """Western accents often decode as Big5 too, but as rare characters that stand alone inside Latin words."""
    pairs = [character.encode("cp950", "replace") for character in set(text) if not character.isascii()]
    common = sum(0xA1 <= pair[0] <= 0xC6 for pair in pairs)
    in_words = re.search(r"[^\x00-\x7f]{2}", text) or any(pair[0] <= 0xC6 and pair[-1] >= 0xA1 for pair in pairs)
    # Four in ten Big5 characters end in an ASCII byte. None of mainland China's or Korea's do.
    foreign = len(pairs) >= 30 and all(pair[-1] >= 0xA1 for pair in pairs)
    return common >= 0.7 * len(pairs) and bool(in_words) and not foreign


def _reads_as_western(text: str) -> bool:
    return not re.search(r"[\x80-\x9f\xa1-\uffff]{4}", text)
