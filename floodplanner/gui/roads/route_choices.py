"""The row that says which routes to take, and for what truck."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QWidget

from floodplanner.domain.language import tr
from floodplanner.domain.project import Project
from floodplanner.domain.roads.records import Roads
from floodplanner.domain.roads.truck import heaviest_truck
from floodplanner.gui.widgets.basics import Label, plain_tooltip, row


class RouteChoices(QWidget):
    """Starts from the choices that the project's roads were measured with."""

    def __init__(self, project: Project, changed: Callable[[], None]) -> None:
        super().__init__()
        roads = project.roads or Roads("")
        self._closed, self._estimate = roads.closed, heaviest_truck(project, Roads(""))
        truck = heaviest_truck(project, roads)
        self.route = QComboBox()
        self.route.setAccessibleName(tr("Route"))
        self.route.addItems([tr("Fastest route"), tr("Shortest route")])
        self.route.setCurrentIndex(roads.shortest)
        self.weight = _figure(tr("Laden weight (t)"), truck.weight_t, decimals=1)
        tip = tr("The heaviest truck with its load, as on weight-limit signs. At first an estimate from Trucks.")
        self.weight.setToolTip(plain_tooltip(tip))
        self.tallness = _figure(tr("Height (m)"), truck.height_m, decimals=2)
        self.closures = QCheckBox(tr("Keep the closed stretches ({count})").format(count=len(roads.closed)))
        self.closures.setChecked(True)
        figures = (part for box in (self.weight, self.tallness) for part in (Label(box.accessibleName()), box))
        self.setLayout(layout := row(self.route, *figures, self.closures, None))
        layout.setContentsMargins(0, 0, 0, 0)
        self.closures.setVisible(bool(roads.closed))
        for signal in (
            self.route.activated,
            self.weight.valueChanged,
            self.tallness.valueChanged,
            self.closures.toggled,
        ):
            signal.connect(lambda _: changed())

    def applied_to(self, roads: Roads) -> Roads:
        """A truck that was left at its estimate goes on following the Trucks sheet."""
        truck = (self.weight.value(), self.tallness.value())
        weight_t, height_m = (None, None) if truck == self._estimate else truck
        closed = self._closed if self.closures.isChecked() else ()
        shortest = self.route.currentIndex() == 1
        return replace(roads, shortest=shortest, truck_weight_t=weight_t, truck_height_m=height_m, closed=closed)


def _figure(name: str, value: float, decimals: int) -> QDoubleSpinBox:
    box = QDoubleSpinBox(decimals=decimals, minimum=0.1, maximum=999)
    box.setAccessibleName(name)
    box.setKeyboardTracking(False)
    box.setValue(value)
    return box
