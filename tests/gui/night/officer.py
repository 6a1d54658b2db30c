"""A duty officer at the real window: keys go wherever the focus is, and the clock is the test's to move."""

import time
from datetime import datetime

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QMenu

from floodplanner.domain.night.records import Vehicle
from floodplanner.domain.project import Material, Project, Settings, Site, Stockpile, TruckType
from tests.gui.charts.pointing import click
from tests.roads.maps import at

EVENING = datetime(2026, 8, 7, 22, 40)
BLOCK, BAG = "2噸型混凝土防汛塊", "太空包（已裝填砂石）"
YARDS = ("第五河川分署水上防汛器材倉庫", "朴子溪東石大橋下儲備場", "北港溪崙子橋高灘地堆置場")
SITES = ("八掌溪左岸後庄堤防3K+200", "朴子溪右岸蒜頭糖廠護岸", "北港溪南港村排水閘門", "急水溪新營段<舊鐵橋>")
PLATES = ("KLA-1207", "KLB-3356", "KEC-8841")
KM = ((10, 20, 30, 25), (18, 8, 22, 30), (32, 21, 9, 40))
DISTRICT = Project(
    Settings("測試轄區（合成資料）", "NTD", deadline_h=6),
    (Material(BLOCK, 2, 1, 600, 30, 90), Material(BAG, 1, 1, 200, 10, 120)),
    tuple(Stockpile(name) for name in YARDS),
    tuple(Site(name) for name in SITES),
    (TruckType("20噸吊卡車", 10, 20, 3, 15),),
    {(yard, site): km for yard, row in zip(YARDS, KM, strict=True) for site, km in zip(SITES, row, strict=True)},
    allocations={"Current": {yard: {BLOCK: 30, BAG: 40} for yard in YARDS}},
    vehicles=tuple(
        Vehicle(plate, "20噸吊卡車", yard, f"駕駛{letter}", f"0900-000-00{number}")
        for number, (plate, yard, letter) in enumerate(zip(PLATES, YARDS, "甲乙丙", strict=True))
    ),
)


class Officer:
    def __init__(self, window):
        self.window, self.document, self.clock = window, window.document, EVENING

    @property
    def page(self):
        assert self.window.page_key == "night"
        return self.window.show_page("night")

    @property
    def log(self):
        return self.document.project.log

    @property
    def form(self):
        return next((each for each in self.window.findChildren(QDialog) if each.isVisible()), None)

    def settle(self):
        deadline, quiet = time.monotonic() + 120, 0
        while quiet < 2:
            assert time.monotonic() < deadline, "A task did not finish."
            QApplication.processEvents()
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            quiet = quiet + 1 if self.document.tasks.idle else 0
            time.sleep(0 if quiet else 0.02)

    def wait_until(self, clock):
        self.clock = clock
        self.page.follow_clock()
        self.settle()

    def press(self, *keys):
        """Such as "F2" or "Ctrl+Return"."""
        for key in keys:
            control, _, name = key.rpartition("+")
            modifier = Qt.KeyboardModifier.ControlModifier if control else Qt.KeyboardModifier.NoModifier
            QTest.keyClick(self._focus(), getattr(Qt.Key, f"Key_{name}"), modifier)
            self.settle()

    def type(self, text):
        """A newline is Enter. Chinese comes through the input method."""
        for letter in text:
            if letter in "\n\t":
                self.press("Return" if letter == "\n" else "Tab")
            elif letter.isascii():
                QTest.keyClick(self._focus(), letter)
            else:
                event = QInputMethodEvent()
                event.setCommitString(letter)
                QApplication.sendEvent(self._focus(), event)

    def enter(self, key, text):
        self.press(key)
        self.type(text)
        self.press("Ctrl+Return")

    def advance(self, digits):
        self.press("Escape")
        self.type(digits + "\n")

    def choose(self, button, *captions):
        menu = button if hasattr(button, "aboutToShow") else button.menu()
        for caption in captions:
            menu.aboutToShow.emit()
            action = next(each for each in menu.actions() if each.text().startswith(caption))
            menu = action.menu()
        assert action.isEnabled()
        action.trigger()
        self.settle()

    def choose_on_map(self, east_km, north_km, caption):
        self.page.tabs.setCurrentWidget(self.page.map)
        self.settle()
        click(self.page.map, *at(east_km, north_km)[::-1])
        (menu,) = (each for each in self.page.map.findChildren(QMenu) if each.isVisible())
        menu.close()
        self.choose(menu, caption)

    def board(self):
        board = self.page.board
        tables = (board.trucks.table, board.calls.table, board.requests.table, board.stock)
        return [[list(map(str, row)) for row in view.table.rows] for view in tables]

    def _focus(self):
        """With no window manager, nothing else activates a dialog or the window under it."""
        top = self.form or self.window
        if not top.isActiveWindow():
            top.activateWindow()
            QTest.qWaitForWindowActive(top)
        return top.focusWidget() or top
