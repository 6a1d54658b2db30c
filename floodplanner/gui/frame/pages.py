"""The pages in working order. Each is imported and built when it is first shown, or once the app is idle."""

import importlib
from collections import deque
from functools import partial

from PySide6.QtCore import QCoreApplication, QEvent, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QScrollArea, QStackedWidget

from floodplanner.domain.language import tr, tr_later
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.gui.document import Document
from floodplanner.gui.frame.project_files import ProjectFiles
from floodplanner.gui.frame.start_page import StartPage
from floodplanner.gui.page import Page
from floodplanner.gui.theme import COMPACT_BELOW, compact_style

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
# Importing these, and pyqtgraph with them, would hold up the first window.
_LATE = {
    "network": ("floodplanner.gui.network.page", "NetworkPage"),
    "demand": ("floodplanner.gui.demand.page", "DemandPage"),
    "stockpile": ("floodplanner.gui.stockpile.page", "StockpilePage"),
    "dispatch": ("floodplanner.gui.dispatch.page", "DispatchPage"),
    "map": ("floodplanner.gui.map.page", "MapPage"),
    "compare": ("floodplanner.gui.compare.page", "ComparePage"),
    "night": ("floodplanner.gui.night.page", "NightPage"),
    "respond": ("floodplanner.gui.respond.page", "RespondPage"),
}
PAGE_MODULES = tuple(module for module, _ in _LATE.values())
_LAYOUT_DEPTH = 8


def first_page(project: Project, plan: Plan | None) -> str:
    """The one that a project opens at."""
    return "night" if project.log or project.drill_clock else "stockpile" if plan else "network"


class PageStack(QStackedWidget):
    def __init__(self, document: Document, files: ProjectFiles) -> None:
        super().__init__()
        self._document, self._files = document, files
        self._pages: dict[str, Page] = {}
        self._areas: dict[str, QScrollArea] = {}
        self._steps = deque(partial(step, key) for key in PAGE_TITLES for step in (self._page, self._area))
        self._compact = False

    def bring_up(self, key: str) -> Page:
        page = self._page(key)
        self.setCurrentWidget(self._area(key))
        # Otherwise the page is painted before its layouts settle, and again after.
        for _ in range(_LAYOUT_DEPTH):
            QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        return page

    def prepare(self, key: str) -> None:
        self._area(key)

    def prepare_one(self) -> None:
        """Takes one short step in building the pages ahead, so that showing them later is quick."""
        if self._steps:
            self._steps.popleft()()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._compact != (self.height() < COMPACT_BELOW):
            self._compact = not self._compact
            self.setStyleSheet(compact_style(self._compact))
            for page in self._pages.values():
                page.set_compact(self._compact)

    def _page(self, key: str) -> Page:
        if key not in self._pages:
            page = self._pages[key] = self._build(key)
            page.setAccessibleName(tr(PAGE_TITLES[key]))
            page.set_compact(self._compact)
            # Until it has its area, nothing else would delete it with the window.
            self.destroyed.connect(page.deleteLater)
        return self._pages[key]

    def _area(self, key: str) -> QScrollArea:
        if key not in self._areas:
            page, area = self._page(key), QScrollArea(widgetResizable=True)
            area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            # In this order the page gets a new parent, and so is styled again, only once.
            self.addWidget(area)
            area.setWidget(page)
            # The area makes it opaque, and Qt paints such a widget once by itself and once more with its parent.
            page.setAutoFillBackground(False)
            area.viewport().setAutoFillBackground(False)
            page.ensurePolished()
            self._areas[key] = area
        return self._areas[key]

    def _build(self, key: str) -> Page:
        if key == "start":
            return StartPage(self._document, self._files)
        self._document.tasks.wait_for_preload()
        module, name = _LATE[key]
        needs = (self._document, self._files) if key == "night" else (self._document,)
        page: Page = getattr(importlib.import_module(module), name)(*needs)
        return page
