"""The night as the page shows it: the time, the situation then, and the orders planned from it."""

from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Self

from PySide6.QtCore import QObject, Qt, Signal

from floodplanner.domain.errors import FloodplannerError
from floodplanner.domain.language import tr
from floodplanner.domain.night.clock import minutes, on_step
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Entry
from floodplanner.domain.night.replay import replay
from floodplanner.domain.night.situation import Situation
from floodplanner.domain.project import Project
from floodplanner.gui.document import Document
from floodplanner.gui.night.resuming import OVER_AFTER
from floodplanner.gui.tasks import Task
from floodplanner.planning.night.duty import issue_orders, mark_told
from floodplanner.reports.night import wording

_TASK = "night"


def wall_clock() -> datetime:
    return datetime.now().replace(second=0, microsecond=0)


class Duty(QObject):
    """Holds nothing that the project and the clock do not give again. Every change is one step of Undo, on the disk."""

    planned = Signal()
    """There are orders, better orders, or a reason why there are none."""
    _first_found = Signal(object, object)
    _broke = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.document = document
        self.dispatch = Dispatch(replay(Project()), ())
        """Until `ready`, it holds the issued orders and no more."""
        self.ready = False
        """The orders take in every entry."""
        self.failure: FloodplannerError | None = None
        self.drilled_from: Path | None = None
        """The file that the drill under way is a copy of."""
        self._shown: tuple[Project, datetime] | None = None
        self._planned_at = datetime.min
        self._unfinished = False
        self._first_found.connect(self._take_first, Qt.ConnectionType.QueuedConnection)
        self._broke.connect(self._give_up, Qt.ConnectionType.QueuedConnection)
        document.replaced.connect(self._forget)

    @classmethod
    def of(cls, document: Document) -> Self:
        """It belongs to the document, so that it survives a switch of language."""
        return document.findChild(cls) or cls(document)

    @property
    def situation(self) -> Situation:
        return self.dispatch.situation

    @property
    def improving(self) -> bool:
        """There are orders, and a search that may replace them goes on: after news, or at a new time step."""
        return self.ready and self._unfinished

    @property
    def last_entry(self) -> datetime | None:
        return max((entry.time for entry in self.document.project.log), default=None)

    def now(self) -> datetime:
        """What a new entry is stamped with. A clock that is behind the last shift's must not hide their entries."""
        return max(self.document.project.drill_clock or wall_clock(), self.last_entry or datetime.min)

    def past_night(self) -> datetime | None:
        """The end of a log that is over a day old. The board stays there, or every truck would be days overdue."""
        last = self.last_entry
        return last if last and not self.document.project.drill_clock and wall_clock() - last > OVER_AFTER else None

    def catch_up(self) -> None:
        """Replays the log up to now. Plans again after news, and at each time step."""
        project, at = self.document.project, self.past_night() or self.now()
        # A switch of language drops the search.
        dropped = self._unfinished and not self.document.tasks.running(_TASK)
        if self._shown == (project, at) and not dropped:
            return
        before, self._shown = self._shown, (project, at)
        situation, step_min = replay(project, at), project.settings.step_min
        news = before is None or _facts(before[0]) != _facts(project)
        if news or abs(at - self._planned_at) > minutes(step_min + 1):
            self.dispatch, self.ready = _as_issued(situation), False
        else:
            reissued = _numbers(situation) != _numbers(self.situation)
            self.dispatch = replace(self.dispatch, situation=situation)
            if not (dropped or reissued or on_step(at, step_min) != on_step(self._planned_at, step_min)):
                return
        self._plan(project, at)

    def edit(self, project: Project, description: str) -> None:
        self.document.edit(project, description, urgent=True)

    def record(self, entry: Entry, replacing: Entry | None = None) -> None:
        project, text = self.document.project, wording.entry_text(entry, self.now())
        description = tr("Correct to {entry}").format(entry=text) if replacing else text
        self.edit(replace(project, log=self.log_with(entry, replacing)), description)

    def remove(self, entry: Entry) -> None:
        description = tr("Remove {names}").format(names=wording.entry_text(entry, self.now()))
        self.edit(replace(self.document.project, log=self.log_with(None, entry)), description)

    def log_with(self, entry: Entry | None, replacing: Entry | None = None) -> tuple[Entry, ...]:
        """The log with an entry added, put in another's place, or with that other removed."""
        log, new = self.document.project.log, (entry,) if entry else ()
        place = next((place for place, old in enumerate(log) if old is replacing), len(log))
        return (*log[:place], *new, *log[place + 1 :])

    def issue(self) -> None:
        project = issue_orders(self.document.project, self.dispatch)
        self.edit(project, tr("Issue no. {number} of the orders").format(number=project.issues[-1].number))

    def tell(self, *vehicles: str) -> None:
        project = self.document.project
        for vehicle in vehicles:
            project = mark_told(project, vehicle)
        self.edit(project, tr("Told {vehicles}").format(vehicles=", ".join(vehicles)))

    def _plan(self, project: Project, at: datetime) -> None:
        solver = self.document.solver

        def work(task: Task) -> Dispatch:
            from floodplanner.planning.night.dispatching import dispatch

            def first(found: Dispatch) -> None:
                self._first_found.emit(task, found)

            try:
                return dispatch(project, at, first=first, solver=solver, stop=task.stop)
            except FloodplannerError:
                raise
            except Exception:
                self._broke.emit(task)
                raise

        self._planned_at, self._unfinished, self.failure = at, True, None
        self.document.tasks.start(_TASK, "", work, self._take_last, self._fail)

    def _take_first(self, task: Task, dispatch: Dispatch) -> None:
        # A search that is superseded is told to stop. Orders that still hold are not swapped for a first draft.
        if self._unfinished and not self.ready and not task.stop.is_set():
            self._take(dispatch)

    def _take_last(self, dispatch: Dispatch) -> None:
        self._unfinished = False
        self._take(dispatch)

    def _take(self, dispatch: Dispatch) -> None:
        self.dispatch, self.ready = replace(dispatch, situation=self.situation), True
        self.planned.emit()

    def _fail(self, error: FloodplannerError) -> None:
        self.dispatch = _as_issued(self.situation)
        self.failure, self.ready, self._unfinished = error, False, False
        self.planned.emit()

    def _give_up(self, task: Task) -> None:
        """A fault of the program is reported like any other. The board must not go on saying that it is working."""
        if not task.stop.is_set():
            self._fail(FloodplannerError(tr("Planning failed. The log and the issued orders are not affected.")))

    def _forget(self) -> None:
        self.document.tasks.drop(_TASK)
        self._shown, self._unfinished, self.ready = None, False, False
        self.drilled_from = None


def _as_issued(situation: Situation) -> Dispatch:
    """The standing orders, but for any that name something which has since been removed from the project."""
    sites = {site.name for site in situation.project.sites}
    orders = (
        order
        for order in situation.standing
        if order.vehicle in situation.vehicles and order.site in sites
        if order.load.keys() <= situation.stock.get(order.stockpile, {}).keys()
    )
    return Dispatch(situation, tuple(orders))


def _facts(project: Project) -> Project:
    """Issuing the orders, telling a driver and moving a drill's clock are no news."""
    return replace(project, issues=(), drill_clock=None)


def _numbers(situation: Situation) -> list[int]:
    return [issue.number for issue in situation.project.issues]
