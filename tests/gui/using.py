"""Using the result pages with the mouse and the keyboard."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QInputDialog


def press(button):
    assert button.isVisible() and button.isEnabled()
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def choose(chooser, text):
    wanted = chooser.findText(text)
    assert wanted >= 0
    while chooser.currentIndex() != wanted:
        QTest.keyClick(chooser, Qt.Key.Key_Down if chooser.currentIndex() < wanted else Qt.Key.Key_Up)


def tab_titles(tabs):
    return [tabs.tabText(at) for at in range(tabs.count()) if tabs.tabBar().tabRect(at).width()]


def turn_to(tabs, title):
    at = next(at for at in range(tabs.count()) if tabs.tabText(at) == title)
    QTest.mouseClick(tabs.tabBar(), Qt.MouseButton.LeftButton, pos=tabs.tabBar().tabRect(at).center())
    assert tabs.currentIndex() == at


def click_cell(view, row, column=0):
    QTest.mouseClick(
        view.viewport(), Qt.MouseButton.LeftButton, pos=view.visualRect(view.table.index(row, column)).center()
    )


def paste(view, text):
    view.go_to(0, 0)
    QApplication.clipboard().setText(text)
    QTest.keyClick(view, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)


def texts(panel):
    model = panel.model
    return [[model.index(row, at).data() for at in range(model.columnCount())] for row in range(model.rowCount())]


def keep_as(button, name):
    press(button)
    dialog = next(each for each in button.window().findChildren(QInputDialog) if each.isVisible())
    dialog.setTextValue(name)
    dialog.accept()
