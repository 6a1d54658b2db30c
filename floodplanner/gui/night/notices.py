"""The strips around the board: that this is a drill, and the one thing that most needs putting right."""

from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta
from functools import partial

from PySide6.QtWidgets import QWidget

from floodplanner.domain import schema
from floodplanner.domain.errors import InputError, Problem
from floodplanner.domain.language import tr
from floodplanner.domain.own_names import shown_name
from floodplanner.domain.project import CURRENT, Project
from floodplanner.gui.frame.project_files import ProjectFiles
from floodplanner.gui.night import duty as clocks
from floodplanner.gui.night.drill import STEP_MIN, Drill
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.results.panels import column
from floodplanner.gui.widgets.basics import Button, Tone
from floodplanner.gui.widgets.messages import Message, Offer
from floodplanner.reports.night import wording

_CLOCKS_DIFFER = timedelta(minutes=10)

Notice = tuple[str, Tone, Offer | None]
_NOTHING: Notice = ("", "info", None)


class Notices(QWidget):
    """Each notice comes with the button that deals with it.

    `notice` comes and goes with what is typed, so the page places it under the tables, which then stay where they are.
    """

    def __init__(self, duty: Duty, files: ProjectFiles, drill: Drill, list_vehicles: Callable[[], object]) -> None:
        super().__init__()
        self._duty, self._files, self._drill, self._list_vehicles = duty, files, drill, list_vehicles
        document = self._document = duty.document
        self.drill, self.unsaved, self.notice = Message(), Message(), Message()
        strip = self.drill.layout()
        assert strip
        strip.setContentsMargins(12, 2, 8, 2)
        self.drill.add_button(Button(tr("+{minutes} min (F12)").format(minutes=STEP_MIN), drill.step))
        self.drill.add_button(Button(tr("Set the clock") + "…", drill.ask_time))
        self.drill.add_button(Button(tr("End the drill"), drill.end))
        column(self.drill, self.unsaved, parent=self).setSpacing(4)
        document.state_changed.connect(self.refresh)

    def refresh(self) -> None:
        drilling = self._document.project.drill_clock is not None
        self.drill.say(tr("This is a drill, on a copy. The clock stands still.") if drilling else "", "good")
        self.unsaved.say(*(self._about_file_failure() or _NOTHING))
        self.setVisible(drilling or bool(self.unsaved.text()))
        urgent = self._about_inputs() or self._about_time()
        self.notice.say(*(urgent or self._about_file() or self._about_prices() or _NOTHING))

    def _about_file_failure(self) -> Notice | None:
        text = tr("The latest entries are not in the project file. {reason}").format(reason=self._document.save_failure)
        return (text, "error", (tr("Save"), self._files.save)) if self._document.save_failure else None

    def _about_inputs(self) -> Notice | None:
        project, failure = self._document.project, self._duty.failure
        if not project.vehicles:
            text = tr("Orders go to named trucks, and none is listed yet.")
            return text, "warning", (tr("Make the list from Trucks"), self._list_vehicles)
        if isinstance(failure, InputError):
            problem = failure.problems[0]
            if _is_a_blank_cost(project, problem):
                text = tr(
                    "Materials lacks a handling or transport cost. With 0 in the blanks, the orders go by the trucks' "
                    "costs and by time. The real figures can be entered later, on the Network page."
                )
                return text, "warning", (tr("Enter 0 and go on"), self._zero_blank_costs)
            return str(problem), "error", (tr("Show it"), partial(self._document.problem_requested.emit, problem))
        if failure:
            return str(failure), "error", None
        if CURRENT not in project.allocations and not any(any(r.values()) for r in self._duty.situation.stock.values()):
            text = tr("There is no stock to send. Enter today's on the Network page as “{name}”, or count it (F8).")
            offer = (tr("Go to Network"), partial(self._document.page_requested.emit, "network"))
            return text.format(name=shown_name(CURRENT)), "warning", offer
        return None

    def _zero_blank_costs(self) -> None:
        project = self._document.project
        materials = tuple(
            replace(each, handling_cost=each.handling_cost or 0, cost_per_km=each.cost_per_km or 0)
            for each in project.materials
        )
        self._duty.edit(replace(project, materials=materials), tr("Enter 0 for the materials' blank costs"))

    def _about_time(self) -> Notice | None:
        last = self._duty.last_entry
        if last is None or self._document.project.drill_clock:
            return None
        if self._duty.past_night():
            text = tr("This log ended on {time}, and the board shows that moment. Before a new flood, close it (More).")
        elif last - clocks.wall_clock() > _CLOCKS_DIFFER:
            text = tr("The last entry, of {time}, is ahead of this computer's clock. Correct the entry or the clock.")
        else:
            return None
        return text.format(time=wording.dated(last)), "warning", (tr("Start a drill") + "…", self._drill.offer)

    def _about_file(self) -> Notice | None:
        document = self._document
        wanted = document.path is None and not document.project.drill_clock
        text = tr("Save the project once. Every entry then goes into that file, for the next shift.")
        return (text, "info", (tr("Save as…"), self._files.save_as)) if wanted else None

    def _about_prices(self) -> Notice | None:
        """Only until the first orders are issued."""
        project = self._document.project
        used = {vehicle.truck for vehicle in project.vehicles}
        free = [truck.name for truck in project.trucks if truck.name in used and not truck.cost_per_km]
        if project.issues or not free:
            return None
        text = tr("A truck type has no cost per km, so the orders take driving empty to be free. Enter a rough one.")
        place = Problem(
            "", table=schema.TRUCKS.sheet, row=(free[0],), column=schema.TRUCKS.column("cost_per_km").header
        )
        offer = (tr("Show it"), partial(self._document.problem_requested.emit, place))
        return text, "info", offer


def _is_a_blank_cost(project: Project, problem: Problem) -> bool:
    return problem.table == schema.MATERIALS.sheet and any(
        (problem.row, problem.column) == ((material.name,), schema.MATERIALS.column(field).header)
        for material in project.materials
        for field in ("handling_cost", "cost_per_km")
        if getattr(material, field) is None
    )
