"""The language and the appearance: each follows the system until the user chooses."""

from functools import cache
from typing import get_args

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QTranslator

from floodplanner.gui import preferences
from floodplanner.gui.theme import Appearance, theme
from floodplanner.translation import LANGUAGES, current_language, system_language, use_language

SYSTEM = "system"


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
    translator = _qt_translator()
    QCoreApplication.removeTranslator(translator)
    if translator.load(f"qtbase_{current_language()}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        QCoreApplication.installTranslator(translator)


@cache
def _qt_translator() -> QTranslator:
    """For Qt's own buttons and file dialogs."""
    return QTranslator()
