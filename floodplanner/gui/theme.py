"""Light and dark colours. The system chooses, unless the user has."""

from dataclasses import asdict, dataclass
from functools import cache
from string import Template
from typing import Literal, TypeAlias

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

from floodplanner.locations import RESOURCES

Appearance: TypeAlias = Literal["system", "light", "dark"]


@dataclass(frozen=True)
class Colours:
    """Each is `#rrggbb`. A `_fill` is a background on which `text` can be read."""

    window: str
    surface: str
    """Behind cards, tables and charts."""
    stripe: str
    border: str
    grid: str
    text: str
    muted: str
    accent: str
    on_accent: str
    accent_fill: str
    good: str
    good_fill: str
    warning: str
    warning_fill: str
    error: str
    error_fill: str
    sidebar: str


LIGHT = Colours(
    window="#f3f5f8",
    surface="#ffffff",
    stripe="#f7f9fb",
    border="#d0d7e0",
    grid="#e5e9ef",
    text="#1a2433",
    muted="#5a6778",
    accent="#0b66c3",
    on_accent="#ffffff",
    accent_fill="#dcebfb",
    good="#17753f",
    good_fill="#e0f3e7",
    warning="#915900",
    warning_fill="#fdf1d6",
    error="#bd2a26",
    error_fill="#fde4e2",
    sidebar="#13283f",
)
DARK = Colours(
    window="#171c23",
    surface="#20262f",
    stripe="#252c36",
    border="#3c4654",
    grid="#313a46",
    text="#e5eaf1",
    muted="#9eabbb",
    accent="#62adf7",
    on_accent="#0a1a2b",
    accent_fill="#213d5c",
    good="#66cf91",
    good_fill="#1d3829",
    warning="#f0bb55",
    warning_fill="#40341a",
    error="#ff8c85",
    error_fill="#4a2525",
    sidebar="#0e141c",
)

COMPACT_BELOW = 560
"""The height under which a page or a dialog saves room."""


class Theme(QObject):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.colours = LIGHT
        self.appearance: Appearance = "system"
        self.style_sheet = ""
        """For the main window. On the application, it would style a page anew for each part added while it is built."""
        self._applied = False
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._apply)

    def choose(self, appearance: Appearance) -> None:
        self.appearance = appearance
        schemes = {"system": Qt.ColorScheme.Unknown, "light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
        # Where the platform honours this, title bars and native dialogs match.
        QGuiApplication.styleHints().setColorScheme(schemes[appearance])
        self._apply()

    def _apply(self) -> None:
        system_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        wanted = DARK if self.appearance == "dark" or (self.appearance == "system" and system_dark) else LIGHT
        application = QApplication.instance()
        if (self._applied and wanted is self.colours) or not isinstance(application, QApplication):
            return
        if not self._applied:
            application.setStyle("Fusion")
        self.colours, self._applied = wanted, True
        application.setPalette(_palette(wanted))
        sheet = Template((RESOURCES / "style.qss").read_text(encoding="utf-8"))
        self.style_sheet = sheet.substitute(asdict(wanted), icons=(RESOURCES / "icons").as_posix())
        self.changed.emit()


@cache
def theme() -> Theme:
    return Theme()


def colours() -> Colours:
    return theme().colours


def compact_style(compact: bool) -> str:
    """To lay over the style sheet in a low window."""
    return (RESOURCES / "compact.qss").read_text(encoding="utf-8") if compact else ""


def blend(start: str, end: str, share: float) -> QColor:
    """The colour `share` of the way from one to the other."""
    one, other = QColor(start), QColor(end)
    channels = ((one.red(), other.red()), (one.green(), other.green()), (one.blue(), other.blue()))
    red, green, blue = (round(low + (high - low) * share) for low, high in channels)
    return QColor(red, green, blue)


def _palette(chosen: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(chosen.surface), QColor(chosen.window))
    texts = (role.WindowText, role.Text, role.ButtonText)
    for roles, colour in (
        ((*texts, role.ToolTipText), chosen.text),
        ((role.Base, role.Button, role.ToolTipBase), chosen.surface),
        ((role.AlternateBase,), chosen.stripe),
        ((role.Highlight, role.Link, role.LinkVisited, role.Accent), chosen.accent),
        ((role.HighlightedText,), chosen.on_accent),
        ((role.PlaceholderText,), chosen.muted),
        ((role.Mid,), chosen.border),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in texts:
        palette.setColor(QPalette.ColorGroup.Disabled, each, blend(chosen.muted, chosen.window, 0.35))
    return palette
