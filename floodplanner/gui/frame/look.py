"""The language and the appearance: each follows the system until the user chooses."""

from functools import cache
from typing import get_args

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QTranslator
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QApplication

from floodplanner.gui import preferences
from floodplanner.gui.theme import Appearance, theme
from floodplanner.translation import LANGUAGES, current_language, system_language, use_language

SYSTEM = "system"
# Left to itself, a system in another language may draw Chinese with Simplified or Japanese letter shapes.
_TAIWANESE_FONTS = ("Microsoft JhengHei UI", "PingFang TC", "Noto Sans CJK TC")  # not translated


def chosen_language() -> str:
    code = preferences.recall("language")
    return code if code in LANGUAGES else SYSTEM


def choose_language(code: str) -> None:
    preferences.remember("language", code)
    _speak(code)


def choose_appearance(appearance: Appearance) -> None:
    preferences.remember("appearance", appearance)
    theme().choose(appearance)


def restore_look() -> None:
    _speak(chosen_language())
    remembered = preferences.recall("appearance")
    theme().choose(next((each for each in get_args(Appearance) if each == remembered), "system"))


def _speak(code: str) -> None:
    use_language(system_language() if code == SYSTEM else code)
    _prefer_fonts(_TAIWANESE_FONTS if current_language() == "zh_TW" else ())
    translator = _qt_translator()
    QCoreApplication.removeTranslator(translator)
    if translator.load(f"qtbase_{current_language()}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        QCoreApplication.installTranslator(translator)


def _prefer_fonts(fallbacks: tuple[str, ...]) -> None:
    font = QApplication.font()
    families = [font.family(), *(name for name in fallbacks if QFontDatabase.hasFamily(name))]
    if families[1:] != font.families()[1:]:
        font.setFamilies(families)
        QApplication.setFont(font)


@cache
def _qt_translator() -> QTranslator:
    """For Qt's own buttons and file dialogs."""
    return QTranslator()
