"""What to buy, move, open and close: the lists behind the answers."""

from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project
from floodplanner.gui.charts.curve import CurveChart
from floodplanner.gui.results.panels import Notes, Scrolled, TablePanel
from floodplanner.reports import tables, wording
from floodplanner.reports.curves import Curve

_CHART_HEIGHT_PX = 240


class OrdersTab(Scrolled):
    """A plan that is no investment has only transfers, with what fewer of them would save."""

    def __init__(self) -> None:
        super().__init__()
        self.purchases, self.transfers, self.yards, self.bill = (TablePanel(fitted=True) for _ in range(4))
        self.payback, self.curve = Notes(), CurveChart()
        self.curve.setMinimumHeight(_CHART_HEIGHT_PX)
        for part in (self.purchases, self.transfers, self.payback, self.curve, self.yards, self.bill):
            self.body.addWidget(part)
        self.body.addStretch(1)

    def show_orders(self, project: Project, plan: Plan, move_notes: list[str], saving: Curve | None) -> None:
        self.purchases.show_table(tables.purchase_table(project, plan))
        self.transfers.show_table(tables.transfer_table(project, plan))
        self.yards.show_table(tables.yard_table(project, plan))
        self.bill.show_table(tables.bill_table(project, plan))
        for panel in (self.purchases, self.yards, self.bill):
            panel.setVisible(plan.investment is not None)
        self.payback.say([wording.sentences(move_notes)] if self.transfers.model.rows else [])
        self.curve.show_curve(saving)
        self.curve.setVisible(self.curve.curve is not None)
