"""Fixtures for window tests. pytest-qt fails a test when a slot raises, and the task runner re-raises in a slot."""

import gc
import time
from collections import deque

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QFileDialog

from floodplanner.gui import dialogs
from floodplanner.gui.document import Document
from floodplanner.gui.frame import look
from floodplanner.gui.frame.main_window import MainWindow
from floodplanner.gui.theme import theme
from tests.builders import flood, valley


@pytest.fixture(autouse=True)
def _application(qapp):
    theme().choose("light")
    # As in the app, widgets must never be collected on a worker thread.
    gc.disable()
    yield
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect(0)
    gc.enable()
    qapp.clipboard().clear()


class User:
    """Answers modal dialogs from a script. A dialog that the test did not expect fails it."""

    def __init__(self):
        self.answers = deque()
        self.files = deque()
        self.told = []
        self.suggested = []

    def answer(self, parent, question, advice, answers, details=""):
        self.told.append(f"{question}\n{advice}\n{details}")
        assert self.answers, f"Unexpected dialog: {self.told[-1]}"
        return list(answers).index(self.answers.popleft())

    def pick_file(self, parent, title, start, kinds):
        self.suggested.append(start)
        assert self.files, f"Unexpected file dialog: {title}"
        return str(self.files.popleft()), kinds


@pytest.fixture(autouse=True)
def user(monkeypatch):
    person = User()
    monkeypatch.setattr(dialogs, "ask", person.answer)
    monkeypatch.setattr(QFileDialog, "getOpenFileName", person.pick_file)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", person.pick_file)
    return person


@pytest.fixture
def document(qapp):
    """The valley with two floods. Use `document.load(project)` for another."""
    document = Document(valley(flood("Small", X=2), flood("Large", X=4, Y=6)))
    yield document
    document.tasks.shut_down()


@pytest.fixture
def finish(qapp):
    """`finish(document)` waits until its tasks, and any that they start, have delivered."""

    def wait(document, timeout_s=120):
        deadline = time.monotonic() + timeout_s
        qapp.processEvents()
        while not document.tasks.idle:
            assert time.monotonic() < deadline, "A task did not finish."
            time.sleep(0.005)
            qapp.processEvents()

    return wait


@pytest.fixture
def window(qapp):
    """The real main window, on its Start page."""
    window = MainWindow()
    window.resize(1366, 700)
    window.show()
    window.activateWindow()
    qapp.processEvents()
    yield window
    window.shut_down()
    window.autosave.discard()
    window.hide()
    window.deleteLater()
    look.choose_language("en")


@pytest.fixture
def opened(qtbot, document, finish):
    """`opened(PageClass, project, plan)` shows a page of the document and waits until it is drawn."""

    def show(page_class, project=None, plan=None):
        if project:
            document.load(project, plan)
        page = page_class(document)
        qtbot.addWidget(page)
        page.resize(1170, 660)
        page.show()
        finish(document)
        return page

    return show
