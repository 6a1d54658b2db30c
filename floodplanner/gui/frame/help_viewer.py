"""The offline help."""

from PySide6.QtGui import QTextCursor
from PySide6.QtWidgets import QDialog, QTabWidget, QTextBrowser, QVBoxLayout, QWidget

from floodplanner.domain.language import tr, tr_later
from floodplanner.gui.dialogs import fit_screen
from floodplanner.locations import RESOURCES
from floodplanner.translation import current_language

_TOPICS = {"walkthrough": tr_later("Five-minute walk-through"), "glossary": tr_later("Glossary")}


class HelpViewer(QDialog):
    """Not modal, so that it can be followed beside the window."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("floodplanner help"))
        fit_screen(self, 620, 600)
        self.tabs = QTabWidget()
        for topic, title in _TOPICS.items():
            self.tabs.addTab(_article(topic), tr(title))
        QVBoxLayout(self).addWidget(self.tabs)

    def show_topic(self, topic: str) -> None:
        self.tabs.setCurrentIndex(list(_TOPICS).index(topic))
        self.show()
        self.raise_()
        self.activateWindow()


def _article(topic: str) -> QTextBrowser:
    browser = QTextBrowser(openLinks=False)
    browser.document().setDocumentMargin(16)
    browser.document().setIndentWidth(22)
    browser.setMarkdown((RESOURCES / "help" / current_language() / f"{topic}.md").read_text(encoding="utf-8"))
    # Qt sets Markdown with no room to breathe.
    block = browser.document().begin()
    while block.isValid():
        style = block.blockFormat()
        style.setLineHeight(120, style.LineHeightTypes.ProportionalHeight.value)
        style.setTopMargin(16 if style.headingLevel() else 3)
        style.setBottomMargin(4)
        QTextCursor(block).setBlockFormat(style)
        block = block.next()
    return browser
