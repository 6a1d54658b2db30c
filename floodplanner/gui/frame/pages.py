"""The pages in working order. Each is imported and built when it is first shown, or once the app is idle."""

import importlib

from PySide6.QtCore import QCoreApplication, QEvent, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QScrollArea, QStackedWidget

from floodplanner.domain.language import tr, tr_later
from floodplanner.gui.document import Document
from floodplanner.gui.frame.project_files import ProjectFiles
from floodplanner.gui.frame.start_page import StartPage
from floodplanner.gui.network.page import NetworkPage
from floodplanner.gui.page import Page
from floodplanner.locations import RESOURCES

PAGE_TITLES = {
    "start": tr_later("Start"),
    "network": tr_later("Network"),
    "demand": tr_later("Demand"),
    "stockpile": tr_later("Stockpile plan"),
    "dispatch": tr_later("Dispatch"),
    "map": tr_later("Map"),
    "compare": tr_later("Compare"),
    "night": tr_later("Flood night"),
    "respond": tr_later("What-if on one flood"),
}
GROUP_TITLES = {"network": tr_later("Data"), "stockpile": tr_later("Season"), "night": ""}
"""The sidebar's headings, each by the first page under it. The night is a group of one, set apart by a line."""
REACHED_FROM = {"respond": "dispatch"}
"""Pages that the sidebar does not list, each with the page that leads to it."""
# These load pyqtgraph, which would hold up the first window.
_CHARTED = {
    "demand": ("floodplanner.gui.demand.page", "DemandPage"),
    "stockpile": ("floodplanner.gui.stockpile.page", "StockpilePage"),
    "dispatch": ("floodplanner.gui.dispatch.page", "DispatchPage"),
    "map": ("floodplanner.gui.map.page", "MapPage"),
    "compare": ("floodplanner.gui.compare.page", "ComparePage"),
    "night": ("floodplanner.gui.night.page", "NightPage"),
    "respond": ("floodplanner.gui.respond.page", "RespondPage"),
}
CHARTED_MODULES = tuple(module for module, _ in _CHARTED.values())
_LAYOUT_DEPTH = 8
_COMPACT_BELOW = 560


class PageStack(QStackedWidget):
    def __init__(self, document: Document, files: ProjectFiles) -> None:
        super().__init__()
        self._document, self._files = document, files
        self._built: dict[str, tuple[Page, QScrollArea]] = {}
        self._tried: set[str] = set()
        self._compact = False

    def bring_up(self, key: str) -> Page:
        if key not in self._built:
            self._add(key)
        page, area = self._built[key]
        self.setCurrentWidget(area)
        # Otherwise the page is painted before its layouts settle, and again after.
        for _ in range(_LAYOUT_DEPTH):
            QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        return page

    def prepare_one(self) -> None:
        """Builds a page ahead, in an idle moment, so that showing it later is quick."""
        if key := next((key for key in PAGE_TITLES if key not in self._built and key not in self._tried), None):
            self._tried.add(key)
            self._add(key).ensurePolished()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._compact != (self.height() < _COMPACT_BELOW):
            self._compact = not self._compact
            self.setStyleSheet((RESOURCES / "compact.qss").read_text(encoding="utf-8") if self._compact else "")
            for page, _ in self._built.values():
                page.set_compact(self._compact)

    def _add(self, key: str) -> Page:
        page, area = self._build(key), QScrollArea(widgetResizable=True)
        page.setAccessibleName(tr(PAGE_TITLES[key]))
        page.set_compact(self._compact)
        area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        # In this order the page gets a new parent, and so is styled again, only once.
        self.addWidget(area)
        area.setWidget(page)
        # The area makes it opaque, and Qt paints such a widget once by itself and once more with its parent.
        page.setAutoFillBackground(False)
        area.viewport().setAutoFillBackground(False)
        self._built[key] = page, area
        return page

    def _build(self, key: str) -> Page:
        if key == "start":
            return StartPage(self._document, self._files)
        if key == "network":
            return NetworkPage(self._document)
        self._document.tasks.wait_for_preload()
        module, name = _CHARTED[key]
        needs = (self._document, self._files) if key == "night" else (self._document,)
        page: Page = getattr(importlib.import_module(module), name)(*needs)
        return page
