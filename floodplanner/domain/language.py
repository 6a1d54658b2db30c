"""The one door through which text for people is translated.

Write `tr("Whole sentence with {names}.").format(names=...)`, always on a string literal, so that Qt's lupdate finds it.
"""

from collections.abc import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """The text in the language now in use."""
    return _translate(text)


def tr_later(text: str) -> str:
    """Marks a constant for translation; pass it to `tr` where it is shown."""
    return text


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate
