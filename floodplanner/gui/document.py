"""The open project, its undo stack and its results. Pages talk to this, never to each other."""

import threading
from collections import deque
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Literal, TypeAlias, TypedDict

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoStack

from floodplanner.domain.checks import check
from floodplanner.domain.comparison import Comparison
from floodplanner.domain.errors import FloodplannerError, Problem
from floodplanner.domain.language import tr
from floodplanner.domain.own_names import BY_HAND
from floodplanner.domain.plan import Plan
from floodplanner.domain.progress import Progress
from floodplanner.domain.project import Project
from floodplanner.domain.right_of_way import right_of_way
from floodplanner.domain.throughput import Bottleneck, bottlenecks
from floodplanner.gui.new_project import new_project
from floodplanner.gui.staleness import allocations_behind, same_inputs, same_plan
from floodplanner.gui.tasks import Result, Task, TaskRunner
from floodplanner.gui.undo_steps import Edit, PlanStep
from floodplanner.locations import SAMPLES

SolverChoice: TypeAlias = Literal["auto", "gurobi", "highs"]

_EARLIER_PLANS_KEPT = 2  # A large plan takes some hundred MB.


class Run(TypedDict):
    """The keywords that every planning function takes."""

    solver: SolverChoice
    time_limit: float | None
    progress: Callable[[Progress], None]
    stop: threading.Event


class Document(QObject):
    replaced = Signal()
    """Another project was opened. The three signals below follow, while `loading` holds."""
    project_changed = Signal()
    plan_changed = Signal()
    """There is another plan, or it went stale or fresh."""
    plan_finished = Signal()
    """A run of the Plan button ended with a plan."""
    comparison_changed = Signal()
    problems_changed = Signal()
    loaded = Signal()
    loading = False
    state_changed = Signal()
    """The file's name, the modified mark or `save_failure` may have changed."""
    urgently_edited = Signal()
    """An urgent edit was made, undone or redone. The autosave writes it at once, and the project file follows."""

    # Pages emit these, and the window acts on them.
    plan_requested = Signal()
    page_requested = Signal(str)
    import_requested = Signal()
    help_requested = Signal()
    problem_requested = Signal(object)
    """Show the cell of this `Problem`."""
    notified = Signal(str)
    """A passing remark for the status bar."""
    file_written = Signal(object)
    """The `Path` of a file that was saved or exported."""

    def __init__(self, project: Project | None = None, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.tasks = TaskRunner(self)
        self.undo_stack = QUndoStack(self)
        self.solver: SolverChoice = "auto"
        self.time_limit_s: float | None = None
        self.project = project or new_project()
        self.is_open = project is not None
        self.path: Path | None = None
        """The project file that Save writes. Never a workbook."""
        self.fingerprint: str | None = None
        """Of `path`, as this window last read or wrote it. Save does not write over anything else unasked."""
        self.save_failure = ""
        """Why an urgent edit is not in the project file, or not on the disk at all, until a later save succeeds."""
        self.source: Path | None = None
        """The user's file that the project was read from, if any."""
        self.imported: set[Path] = set()
        """Files that data was read from. Nothing is ever written over them."""
        self.problems: tuple[Problem, ...] = ()
        self.bottlenecks: list[Bottleneck] = []
        self.plan: Plan | None = None
        self.comparison: Comparison | None = None
        self.plan_stale = False
        self.comparison_stale = False
        self.plan_project = self.project
        """The inputs that `plan` belongs to. Draw and export the plan with these."""
        self.comparison_project = self.project
        self._saved_project: Project | None = self.project
        self._saved_plan: Plan | None = None
        self._saved_comparison: Comparison | None = None
        self._plan_steps: deque[PlanStep] = deque()
        self._earlier_plans: deque[tuple[Plan, Project]] = deque(maxlen=_EARLIER_PLANS_KEPT)
        self._computing: dict[str, tuple[Project, tuple[str, ...]]] = {}

    @property
    def fresh_plan(self) -> Plan | None:
        return None if self.plan_stale else self.plan

    @property
    def fresh_comparison(self) -> Comparison | None:
        return None if self.comparison_stale else self.comparison

    @property
    def edited(self) -> bool:
        """Inputs differ from the file. The undo stack cannot tell, since it also holds plans."""
        return self.project is not self._saved_project

    @property
    def modified(self) -> bool:
        """Inputs differ from the file, or no file holds the latest results. A sample's are not worth a question."""
        sample = self.path is None and self.source is not None and self.source.parent == SAMPLES
        results = ((self.fresh_plan, self._saved_plan), (self.fresh_comparison, self._saved_comparison))
        return self.edited or (not sample and any(fresh is not None and fresh is not saved for fresh, saved in results))

    def load(
        self,
        project: Project,
        plan: Plan | None = None,
        *,
        comparison: Comparison | None = None,
        path: Path | None = None,
        source: Path | None = None,
        problems: Iterable[Problem] | None = None,
        fingerprint: str | None = None,
    ) -> None:
        """Starts afresh with another project. `problems` are those found in reading it, if it was read."""
        for key in (*self._computing, "check"):
            self.tasks.drop(key)
        self._computing.clear()
        self.project = self.plan_project = self.comparison_project = self._saved_project = project
        self.plan = self._saved_plan = plan
        self.comparison = self._saved_comparison = comparison
        self.plan_stale = self.comparison_stale = False
        self.path, self.source, self.is_open = path, source or path, True
        self.fingerprint, self.save_failure = fingerprint, ""
        self.imported = {source} if source and source != path else set()
        self.problems, self.bottlenecks = tuple(problems or ()), []
        if problems is None:
            self.recheck()
        else:
            self._seek_bottlenecks(project)
        self._plan_steps.clear()
        self._earlier_plans.clear()
        self.undo_stack.clear()
        self.loading = True
        for signal in (self.replaced, self.project_changed, self.plan_changed, self.comparison_changed):
            signal.emit()
        self.problems_changed.emit()
        self.loading = False
        self.loaded.emit()
        self.state_changed.emit()

    @right_of_way()
    def edit(self, project: Project, description: str, *, urgent: bool = False) -> None:
        """The only way to change the inputs. The description follows "Undo" in the menu.

        An urgent edit, such as an entry in the flood night's log, is on the disk when this returns.
        """
        if project != self.project:
            self.is_open = True
            become = self._become_urgently if urgent else self._become
            self.undo_stack.push(Edit(become, self.project, project, description))

    def set_plan(self, plan: Plan, project: Project) -> None:
        """`project` is the one that was planned. Undo brings back a plan that this one replaces."""
        if self.plan is None or same_plan(self.plan, plan):
            self._swap_plan(plan, project)
        elif self.plan_stale:
            self._earlier_plans.appendleft((self.plan, self.plan_project))  # It returns with its inputs.
            self._swap_plan(plan, project)
        else:
            self._plan_steps.append(PlanStep(self._swap_plan, plan, project))
            self.undo_stack.push(self._plan_steps[-1])
            if len(self._plan_steps) > _EARLIER_PLANS_KEPT:
                self._plan_steps.popleft().forget()

    def set_comparison(self, comparison: Comparison, project: Project) -> None:
        self.comparison, self.comparison_project = comparison, project
        self._judge_results()
        self.comparison_changed.emit()
        self.state_changed.emit()

    def recheck(self) -> None:
        project = self.project
        self.tasks.start("check", "", lambda _: check(project), lambda found: self.set_problems(found, project))

    def set_problems(self, problems: Iterable[Problem], project: Project) -> None:
        self.problems = tuple(problems)
        self._seek_bottlenecks(project)
        self.problems_changed.emit()

    def _seek_bottlenecks(self, checked: Project) -> None:
        def keep(found: list[Bottleneck]) -> None:
            if found != self.bottlenecks:
                self.bottlenecks = found
                self.problems_changed.emit()

        sound = all(problem.warning for problem in self.problems)
        self.tasks.start("bottlenecks", "", lambda _: bottlenecks(checked) if sound else [], keep)

    def mark_saved(
        self,
        path: Path,
        project: Project,
        plan: Plan | None,
        comparison: Comparison | None = None,
        fingerprint: str | None = None,
    ) -> None:
        """Records what was written, which is no longer the present state if the user edited meanwhile."""
        self.path, self._saved_project, self._saved_plan = path, project, plan
        self._saved_comparison, self.fingerprint, self.save_failure = comparison, fingerprint, ""
        self.state_changed.emit()

    def mark_save_failure(self, reason: str) -> None:
        self.save_failure = reason
        self.state_changed.emit()
        if reason:
            self.notified.emit(reason)

    def mark_unsaved(self) -> None:
        self._saved_project = None
        self.state_changed.emit()

    def compute(
        self,
        key: str,
        title: str,
        work: Callable[[Run], Result],
        done: Callable[[Result], object],
        failed: Callable[[FloodplannerError], object] | None = None,
        *,
        allocations: Iterable[str] = (),
    ) -> None:
        """A stoppable task on the present inputs. It is abandoned if they, or the named allocations, change."""
        solver, time_limit_s = self.solver, self.time_limit_s

        def run(task: Task) -> Result:
            return work(Run(solver=solver, time_limit=time_limit_s, progress=task.report, stop=task.stop))

        self._computing[key] = (self.project, tuple(allocations))
        self.tasks.start(key, title, run, done, failed, stoppable=True)

    def _swap_plan(self, plan: Plan | None, project: Project) -> tuple[Plan | None, Project]:
        before = (self.plan, self.plan_project)
        self.plan, self.plan_project = plan, project
        self._judge_results()
        self.plan_changed.emit()
        self.state_changed.emit()
        return before

    def _become_urgently(self, project: Project) -> None:
        self.project = project
        self.urgently_edited.emit()  # Before the pages redraw, which takes longer and might fail.
        self._become(project)

    def _become(self, project: Project) -> None:
        self.project = project
        abandoned = self._abandon_outdated_work()
        self.recheck()
        plan_was_stale, comparison_was_stale = self.plan_stale, self.comparison_stale
        self._recall_plan()
        self._judge_results()
        self.project_changed.emit()
        # A result that is still fresh follows the project, whose title or coordinates may be new.
        if self.plan and not (plan_was_stale and self.plan_stale):
            self.plan_changed.emit()
        if self.comparison and not (comparison_was_stale and self.comparison_stale):
            self.comparison_changed.emit()
        self.state_changed.emit()
        if abandoned:
            self.notified.emit(tr("The run was cancelled because its inputs changed."))

    def _recall_plan(self) -> None:
        """An earlier plan takes the place of one that does not fit the inputs, if it fits them."""
        if self.plan and self._earlier_plans and not self._fits(self.plan, self.plan_project):
            for at, earlier in enumerate(self._earlier_plans):
                if self._fits(*earlier):
                    self._earlier_plans[at], (self.plan, self.plan_project) = (self.plan, self.plan_project), earlier
                    return

    def _fits(self, plan: Plan, planned: Project) -> bool:
        return same_inputs(planned, self.project, allocations_behind(plan))

    def _abandon_outdated_work(self) -> bool:
        abandoned = False
        for key, (project, allocations) in list(self._computing.items()):
            if not self.tasks.running(key):
                del self._computing[key]
            elif not same_inputs(project, self.project, allocations):
                self.tasks.drop(key)
                abandoned = True
        return abandoned

    def _judge_results(self) -> None:
        if self.plan:
            self.plan_stale = not self._fits(self.plan, self.plan_project)
        if self.comparison:
            names = {*self.project.allocations, *self.comparison_project.allocations}
            if not any(score.name == BY_HAND for score in self.comparison.scores):
                names.discard(BY_HAND)  # Trying figures out beside a comparison does not outdate it.
            self.comparison_stale = not same_inputs(self.comparison_project, self.project, names)
        if not self.plan_stale:
            self.plan_project = self.project
        if not self.comparison_stale:
            self.comparison_project = self.project
