"""Chooses the language of `tr`.

The catalogues are Qt's, but are read here without Qt, which the command line never loads.
"""

import os
import struct
import sys
from functools import cache
from pathlib import Path

from floodplanner.domain.language import use_translator
from floodplanner.locations import RESOURCES

LANGUAGES = {"en": "English", "zh_TW": "繁體中文"}
"""Each language's code, and its name in that language."""

_QM_MAGIC_BYTES = 16
_QM_MESSAGES = 0x69
_QM_END, _QM_TRANSLATION, _QM_SOURCE = 1, 3, 6

_current = "en"


def use_language(code: str) -> None:
    """Makes `tr` speak one of `LANGUAGES`. Any other code, such as one from stale settings, means English."""
    global _current
    _current = code if code in LANGUAGES else "en"
    catalogue = {} if _current == "en" else read_catalogue(catalogue_path(_current))
    use_translator(lambda text: catalogue.get(text, text))


def current_language() -> str:
    return _current


def system_language() -> str:
    """The one of `LANGUAGES` that suits the user's system. The variable LANGUAGE overrides it on every platform."""
    for name in os.environ.get("LANGUAGE", "").split(":") + _system_locales():
        language, *rest = name.lower().split(".")[0].replace("-", "_").split("_")
        if language == "zh" and "hans" not in rest and {"hant", "tw", "hk", "mo"} & set(rest):
            return "zh_TW"
        if language == "en":
            break
    return "en"


def _system_locales() -> list[str]:
    if sys.platform == "win32":
        import ctypes
        import locale

        return [locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")]
    names = [os.environ[key] for key in ("LC_ALL", "LC_MESSAGES", "LANG") if os.environ.get(key)][:1]
    return names or (_apple_locales() if sys.platform == "darwin" else [])


def _apple_locales() -> list[str]:
    # An application started from the Finder has no locale variables.
    import plistlib

    try:
        preferences = plistlib.loads((Path.home() / "Library/Preferences/.GlobalPreferences.plist").read_bytes())
    except (OSError, ValueError):
        return []
    return list(preferences.get("AppleLanguages", ()))


def catalogue_path(code: str) -> Path:
    """The compiled catalogue. Its source stands beside it, with the suffix `.ts`."""
    return RESOURCES / "translations" / f"floodplanner_{code}.qm"


@cache
def read_catalogue(path: Path) -> dict[str, str]:
    """The translation of each English text in a file made by lrelease."""
    sections = dict(_records(path.read_bytes()[_QM_MAGIC_BYTES:]))
    messages = _records(sections.get(_QM_MESSAGES, b""))
    sources = (body.decode("utf-8") for tag, body in messages if tag == _QM_SOURCE)
    translations = (body.decode("utf-16-be") for tag, body in messages if tag == _QM_TRANSLATION)
    return dict(zip(sources, translations, strict=True))


def _records(data: bytes) -> list[tuple[int, bytes]]:
    # Sections and a message's fields alike are a tag, a length and a body; only the end of a message is a bare tag.
    records, at = [], 0
    while at < len(data):
        if data[at] == _QM_END:
            at += 1
            continue
        tag, size = struct.unpack_from(">Bi", data, at)
        end = at + 5 + max(size, 0)
        records.append((tag, data[at + 5 : end]))
        at = end
    return records
