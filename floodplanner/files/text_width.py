"""How wide a text is, in a terminal or in a column of a sheet."""

import unicodedata


def text_width(text: str) -> int:
    """A Chinese character takes two cells, and an accent on the letter before it none."""
    if text.isascii():
        return len(text)
    return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in "WF") for c in text)
