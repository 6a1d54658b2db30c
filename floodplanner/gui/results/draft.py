"""A page's work in hand. What the user types belongs in the project, so that it is saved and can be undone."""

from typing import Self

from PySide6.QtCore import QObject, Signal

from floodplanner.gui.document import Document


class Draft(QObject):
    """It belongs to the document and not to a page, so that it survives a switch of language."""

    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.document = document
        document.replaced.connect(self.reset)
        self.reset()

    @classmethod
    def of(cls, document: Document) -> Self:
        return document.findChild(cls) or cls(document)

    def reset(self) -> None:
        """Starts afresh, as when another project is opened."""
        raise NotImplementedError
