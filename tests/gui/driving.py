"""Using the window as a person does: by menu, button and keyboard."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication


def menu_action(window, text):
    (action,) = (each for each in window.menuBar().findChildren(QAction) if each.text() == text)
    return action


def choose(window, text):
    QApplication.processEvents()
    action = menu_action(window, text)
    assert action.isEnabled(), f"{text} is disabled"
    action.trigger()


def press(parent, text):
    QApplication.processEvents()
    buttons = parent.findChildren(QAbstractButton)
    button = next(each for each in buttons if each.isVisible() and text in (each.text(), each.accessibleName()))
    assert button.isEnabled(), f"{text} is disabled"
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def begin_typing(view, row, column, text):
    view.setFocus()
    view.go_to(row, column)
    QTest.keyClick(view, Qt.Key.Key_F2)
    editor = view.indexWidget(view.currentIndex())
    editor.selectAll()
    QTest.keyClick(editor, Qt.Key.Key_Delete)
    QTest.keyClicks(editor, text)
    return editor


def type_in(view, row, column, text):
    QTest.keyClick(begin_typing(view, row, column, text), Qt.Key.Key_Return)
    QApplication.processEvents()


def keys(window, text):
    """Types wherever the focus is. A tab and a newline stand for those keys."""
    for letter in text:
        key = {"\t": Qt.Key.Key_Tab, "\n": Qt.Key.Key_Return}.get(letter, letter)
        QTest.keyClick(window.focusWidget(), key)
        QApplication.processEvents()


def paste(view, row, column, text):
    QApplication.clipboard().setText(text)
    view.setFocus()
    view.go_to(row, column)
    QTest.keyClick(view, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)


def shortcut(window, key, modifiers=Qt.KeyboardModifier.ControlModifier):
    QApplication.processEvents()
    QTest.keyClick(window.windowHandle(), key, modifiers)
    QApplication.processEvents()
