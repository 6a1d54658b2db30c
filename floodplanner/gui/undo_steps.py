"""What the undo stack holds."""

from collections.abc import Callable
from typing import TypeAlias

from PySide6.QtGui import QUndoCommand

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project

Planned: TypeAlias = tuple[Plan | None, Project]


class Edit(QUndoCommand):
    """Projects are frozen and share their unchanged parts, so keeping both sides costs little."""

    def __init__(self, become: Callable[[Project], None], before: Project, after: Project, description: str) -> None:
        super().__init__(description)
        self._become, self._before, self._after = become, before, after

    def redo(self) -> None:
        self._become(self._after)

    def undo(self) -> None:
        self._become(self._before)


class PlanStep(QUndoCommand):
    """A plan that took the place of another. It holds whichever is not shown, with the findings that it has gained."""

    def __init__(self, swap: Callable[[Plan | None, Project], Planned], plan: Plan, project: Project) -> None:
        super().__init__(tr("Plan again"))
        self._swap = swap
        self._other: Planned | None = (plan, project)

    def redo(self) -> None:
        if self._other:
            self._other = self._swap(*self._other)

    def undo(self) -> None:
        self.redo()

    def forget(self) -> None:
        """Frees the plan's memory. The step then does nothing."""
        self._other = None
