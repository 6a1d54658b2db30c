"""Scenarios or past events: the table, and beside it the spread of demand at each site."""

import numpy as np
from PySide6.QtCore import QSize
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from floodplanner.domain import schema
from floodplanner.domain.column import Table
from floodplanner.domain.language import tr
from floodplanner.gui.charts.spread import Spread, SpreadChart
from floodplanner.gui.demand.editors import FloodEditor
from floodplanner.gui.document import Document
from floodplanner.gui.widgets.basics import Label, row
from floodplanner.gui.widgets.chooser import Chooser
from floodplanner.reports import wording
from floodplanner.reports.colours import material_colours

_ROOM_FOR_CHART = QSize(760, 260)


class FloodTab(QWidget):
    def __init__(self, document: Document, table: Table) -> None:
        super().__init__()
        self._document, self._table = document, table
        self.editor = FloodEditor(document, table)
        self.chart = SpreadChart()
        self.material = Chooser(tr("Material"), self._draw, letters=18)
        self._beside = QWidget()
        right = QVBoxLayout(self._beside)
        right.setContentsMargins(0, 0, 0, 0)
        right.addWidget(self.chart, 1)
        right.addLayout(row(None, Label(tr("Material"), "muted"), self.material))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(12)
        layout.addWidget(self.editor, 5)
        layout.addWidget(self._beside, 3)

    def minimumSizeHint(self) -> QSize:
        return self.editor.minimumSizeHint()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """On a small or scaled screen the table needs all the room."""
        self._beside.setVisible(self.width() >= _ROOM_FOR_CHART.width() and self.height() >= _ROOM_FOR_CHART.height())

    def refresh(self) -> None:
        self.editor.refresh()
        self.material.offer(self.editor.rows.materials)
        self._draw()

    def _draw(self) -> None:
        project, floods = self._document.project, self.editor.rows.floods
        if not floods or not project.materials:
            self.chart.set_title(tr("Demand at each site"))
            if self._table is schema.SCENARIOS and project.history:
                self.chart.when_empty = tr("There are no scenarios. Generate some above, or plan on the past events.")
            else:
                self.chart.when_empty = tr("There are no floods here yet. Type or paste them, or import a history.")
            self.chart.show_rows([], "", "")
            return
        material = project.materials[self.material.currentIndex()].name
        weights = np.array(project.probabilities() if self._table is schema.SCENARIOS else [1.0] * len(floods))
        weights = weights.clip(0) if weights.max() > 0 else np.ones(len(floods))
        units = {site.name: np.zeros(len(floods)) for site in project.sites}
        for position, flood in enumerate(floods):
            for site, needs in flood.demand.items():
                if site in units:
                    units[site][position] = needs.get(material, 0)
        colour, rows = material_colours(project)[material], []
        for site, values in units.items():
            hit = values > 0
            share = weights[hit].sum() / weights.sum()
            label = f"{site} · {wording.percent(round(share, 2) or share)}"
            rows.append(Spread.of(label, values[hit].tolist() or [0], weights[hit].tolist() or [1], colour))
        self.chart.set_title(tr("Demand for {material} at each site").format(material=material))
        self.chart.show_rows(rows, tr("Units, when needed"), tr("Site, and share of floods"))
