"""What the time-space diagram and the truck timeline share: the trips shown, the one selected, and their colours."""

from collections.abc import Iterator

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtGui import QColor

from floodplanner.domain.language import tr
from floodplanner.domain.project import Project
from floodplanner.gui.charts.base import Chart
from floodplanner.gui.charts.canvas import Frame
from floodplanner.gui.charts.legend import Key, Mark
from floodplanner.gui.charts.overview import Overview
from floodplanner.gui.charts.timetable import MIXED, Mask, Timetable
from floodplanner.reports import wording


class TripChart(Chart):
    picked = Signal(int)
    """The user chose this trip, or none (-1)."""

    def __init__(self, name: str, x_side: str, overview: str) -> None:
        """`overview` says what the strip beside the plot shows."""
        super().__init__(x_side=x_side)
        self.overview = Overview(self.plot, overview)
        self.plot_row.addWidget(self.overview)
        self.plot.invertY()
        self.setAccessibleName(name)
        self.timetable = Timetable(Project(), {}, ())
        self.shown: Mask = self.timetable.matching()
        self.layer: int | None = None
        """The number of the one material to show. With none, the trucks show."""
        self.selected = -1
        self.allow_zoom(x=True, y=True)
        self.add_command(tr("Show every trip"), self.zoom_to_all, "End")
        self.add_command(tr("Next trip"), lambda: self._step(1), "PgDown")
        self.add_command(tr("Previous trip"), lambda: self._step(-1), "PgUp")
        self.add_command(tr("Select no trip"), lambda: self.picked.emit(-1), "Esc")

    def show_trips(self, timetable: Timetable, shown: Mask, layer: int | None = None) -> None:
        self.timetable, self.shown, self.layer, self.selected = timetable, shown, layer, -1
        self.redraw()
        self.zoom_home()

    def redraw(self) -> None:
        super().redraw()
        if not self.shown.any():
            self.say(tr("No trip matches the layer and the filters.") if len(self.shown) else tr("No truck is sent."))

    def select(self, trip: int) -> None:
        self.selected = trip
        self.refresh()

    def zoom_to_all(self) -> None:
        raise NotImplementedError

    def trip_at(self, frame: Frame, x: float, y: float) -> int:
        """-1 if no trip is near the pixel."""
        raise NotImplementedError

    def pick(self, frame: Frame, x: float, y: float) -> None:
        self.picked.emit(self.trip_at(frame, x, y))

    def describe(self, frame: Frame, x: float, y: float) -> str:
        number = self.trip_at(frame, x, y)
        if number < 0:
            return ""
        trip = self.timetable.trips[number]
        return "\n".join(
            (
                tr("Truck {truck} ({type})").format(truck=trip.truck, type=trip.truck_type),
                wording.load(trip.load),
                tr("{time}  starts loading at {place}").format(
                    time=wording.clock(trip.start_min), place=trip.stockpile
                ),
                tr("{time}  is unloaded at {place}").format(time=wording.clock(trip.finish_min), place=trip.site),
                tr("{time}  is back at {place}").format(
                    time=wording.clock(self.timetable.back_min[number]), place=trip.return_to
                ),
            )
        )

    def lit(self) -> Mask:
        """The selected truck's whole day, whatever the filters say. A material's layer still shows only its loads."""
        if self.selected < 0:
            return np.zeros_like(self.shown)
        return self.timetable.matching(truck=self.timetable.trips[self.selected].truck, layer=self.layer)

    def busy_min(self) -> tuple[float, float]:
        """From the first departure shown to the last return."""
        if not self.shown.any():
            return 0, min(120, self.timetable.deadline_min)
        ends = self.timetable.back_min if self.layer is None else self.timetable.finish_min
        return float(self.timetable.start_min[self.shown].min()), float(ends[self.shown].max())

    def last_min(self) -> float:
        return float(self.timetable.back_min.max(initial=self.timetable.deadline_min))

    def cargoes(self, among: Mask) -> Iterator[tuple[str, QColor, Mask]]:
        """The name, colour and trips of each kind of load."""
        cargo = self.timetable.cargo if self.layer is None else np.full(len(among), self.layer)
        for kind in sorted(set(cargo[among].tolist()), key=lambda kind: (kind == MIXED, kind)):
            if kind == MIXED:
                yield tr("Mixed load"), self.ink.tint(self.ink.text, 0.85), among & (cargo == kind)
            else:
                yield self.timetable.materials[kind], QColor(self.timetable.colours[kind]), among & (cargo == kind)

    def cargo_keys(self, mark: Mark) -> list[Key]:
        return [Key(name, colour, mark) for name, colour, _ in self.cargoes(self.shown)]

    def _step(self, way: int) -> None:
        numbers = np.flatnonzero(self.shown)
        ahead = numbers[numbers > self.selected] if way > 0 else numbers[numbers < self.selected][::-1]
        if len(ahead):
            self.picked.emit(int(ahead[0]))
