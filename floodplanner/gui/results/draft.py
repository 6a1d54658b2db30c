"""Work in hand that is no part of the project."""

from collections.abc import Callable
from typing import ClassVar, Self

from PySide6.QtCore import QObject, Signal

from floodplanner.gui.document import Document
from floodplanner.gui.undo_steps import Edit, State


class Draft(QObject):
    """It belongs to the document and not to a page, so that it survives a switch of language."""

    changed = Signal()
    page: ClassVar[str]
    """The key of the page that shows it."""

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

    def revise(self, become: Callable[[State], None], before: State, after: State, description: str) -> None:
        """A change that can be undone. Undoing it turns to the draft's page, so that it is never unseen."""

        def show(state: State) -> None:
            become(state)
            self.document.page_requested.emit(self.page)

        self.document.undo_stack.push(Edit(show, before, after, description))
