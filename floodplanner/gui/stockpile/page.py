"""The Stockpile plan page: what to do before the season, what that costs, and how sure that is."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from floodplanner.domain.coverage import coverage
from floodplanner.domain.findings import Coverage, Investment
from floodplanner.domain.language import tr
from floodplanner.domain.moves import haulage_rate
from floodplanner.domain.payback import advised
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project, Settings
from floodplanner.gui.document import Document
from floodplanner.gui.exporting import export_plan
from floodplanner.gui.results.contracted_fleet import contract_offer
from floodplanner.gui.results.keep_allocation import keep_allocation
from floodplanner.gui.results.panels import FigureRow, Notes, Overflow, Scrolled, Split, TablePanel, offer_tab
from floodplanner.gui.results.plan_page import PlanPage, digest
from floodplanner.gui.staleness import same_plan
from floodplanner.gui.stockpile.answers_tab import AnswersTab
from floodplanner.gui.stockpile.budget_tab import BudgetFigures, BudgetTab
from floodplanner.gui.stockpile.budgets import Budgets
from floodplanner.gui.stockpile.orders_tab import OrdersTab
from floodplanner.gui.stockpile.risks_tab import RisksTab
from floodplanner.gui.stockpile.stock_tab import StockTab
from floodplanner.gui.widgets.basics import Button, Card, plain_tooltip, row
from floodplanner.gui.widgets.messages import Message, OfferButton
from floodplanner.gui.widgets.tabs import Tabs
from floodplanner.reports import tables, wording
from floodplanner.reports.briefing import Answer, answers
from floodplanner.reports.curves import Curve, saving_curve
from floodplanner.reports.dossier import Dossier

_ROUGH_GAP = 0.1


class _Digest(NamedTuple):
    """What takes a pass over every trip or every flood."""

    answers: list[Answer]
    figures: list[wording.Figure]
    shortage_chance: float
    most_used: Mapping[tuple[str, str], int]
    use: tables.Table
    coverage: tuple[Coverage, ...]
    shortfalls: tables.Table
    shortfall_notes: list[str]
    ranges: tables.Table
    fleet_notes: list[str]
    move_notes: list[str]
    saving: Curve | None
    budgets: BudgetFigures | None

    @classmethod
    def of(cls, project: Project, plan: Plan) -> "_Digest":
        return cls(
            answers(Dossier(project, plan)),
            wording.key_figures(project, plan),
            advised(project, plan).shortage_chance,
            plan.most_used(),
            tables.stock_use_table(project, plan),
            coverage(project, plan.allocation),
            tables.shortfall_table(project, plan.shortfalls) if plan.shortfalls else tables.shortage_table(plan),
            [] if _only_money_lacks(plan) else wording.shortfall_notes(project, plan.shortfalls, most=2),
            tables.range_table(project, plan),
            wording.fleet_notes(project, plan),
            wording.move_notes(project, plan),
            saving_curve(project, plan),
            BudgetFigures.of(project, plan) if plan.investment else None,
        )


class StockpilePage(PlanPage):
    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Plan to see what to buy, where the stock should go, and what floods will cost."))
        self._shown: Plan | None = None
        self.keep = Button(tr("Keep as allocation…"), self._keep)
        self.keep.setToolTip(tr("Add this allocation to the project under a name, to compare it or to respond from it"))
        self.excel = Button(tr("Excel report…"), partial(self._export, ".xlsx"))
        self.pdf = Button(tr("PDF briefing…"), partial(self._export, ".pdf"))
        self.summary, self.alarm, self.figures, self.tabs = Notes(), Message(), FigureRow(), Tabs()
        self.unfinished, self.other_budget = Message(), Message()
        for part in (self.summary, self.unfinished, self.other_budget, self.alarm, self.figures):
            self.body.addWidget(part)
        self.body.addWidget(self.tabs, 1)
        self.solvers = Notes(muted=True)
        foot = row(self.solvers, self.keep, self.excel, self.pdf)
        foot.setStretch(0, 1)
        self.body.addLayout(foot)
        self.fewer = OfferButton()
        self._add_tabs()
        self.set_empty(True)

    def refresh(self) -> None:
        super().refresh()
        plan = self.document.plan
        if not same_plan(plan, self._shown):
            # The last plan must not pass for this one while its digest is being worked out.
            self._shown = None
            self.content.hide()

    def show_plan(self, project: Project, plan: Plan) -> None:
        digest(self, partial(_Digest.of, project, plan), partial(self._show, project, plan))

    def _add_tabs(self) -> None:
        self.stock, self.risks = StockTab(), RisksTab(self.document)
        self.allocation, self.use, self.shortfalls, self.rounds = (TablePanel() for _ in range(4))
        self.answers, self.orders, self.budgets = AnswersTab(), OrdersTab(), BudgetTab(self.document)
        self.coverage, self.coverage_note, self.fleet_note = TablePanel(titled=False, fitted=True), Notes(), Notes()
        use, self._fleet = Overflow(self.use), Card(tr("Trucks needed"))
        amounts = Split(self.allocation, use)
        enough = Scrolled(self.coverage_note, self.coverage, self._fleet)
        amounts.give_table(0.55)
        self._fleet.body.addWidget(self.fleet_note)
        self._fleet.body.addLayout(row(self.fewer, None))
        enough.body.addStretch(1)
        for tab, title in (
            (self.answers, tr("Answers")),
            (self.orders, tr("Buy and move")),
            (self.budgets, tr("Other budgets")),
            (self.stock, tr("Stock")),
            (amounts, tr("Allocation")),
            (use.tab, tr("Stock used")),
            (self.shortfalls, tr("Shortfalls")),
            (enough, tr("Is the stock enough?")),
            (self.risks, tr("Resilience and storage")),
            (self.rounds, tr("Heuristic rounds")),
        ):
            self.tabs.addTab(tab, title)
        self.compacted.connect(partial(use.set_apart, self.tabs))
        # The headline, the answers and the tabs' titles say the same as these.
        for part in (self.figures, self.allocation.title, self.use.title, self.shortfalls.title):
            self.compacted.connect(part.setHidden)
        self.set_compact(False)

    def _show(self, project: Project, plan: Plan, found: _Digest) -> None:
        if plan is not self.document.plan:
            return
        self._shown = plan
        for button in (self.keep, self.excel, self.pdf):
            button.setEnabled(not self.document.plan_stale)
        self.headline.setText(wording.headline(project, plan))
        self.summary.say([wording.proof(project, plan)])
        rough = tr("The search was cut short, and a much better plan may exist. Give it more time before you act.")
        self.unfinished.say(rough if plan.stopped and plan.gap > _ROUGH_GAP else "", "warning")
        details = (tr("Show all"), partial(self.tabs.setCurrentWidget, self.shortfalls))
        self.alarm.say("\n".join(found.shortfall_notes), "error", details)
        self.figures.show_figures(found.figures, alarm=found.shortage_chance > 0)
        self.stock.show_stock(project, plan, found.most_used)
        self.allocation.show_table(tables.allocation_table(project, plan.allocation))
        self.use.show_table(found.use)
        self.answers.show_answers(found.answers, found.ranges)
        self._show_budget(project, plan, found.budgets)
        self.orders.show_orders(project, plan, found.move_notes, found.saving)
        offer_tab(self.tabs, self.orders, bool(plan.investment or self.orders.transfers.model.rows))
        self._fill(self.shortfalls, found.shortfalls)
        self._fill(self.rounds, tables.round_table(project, plan.rounds))
        self.coverage_note.say(wording.coverage_notes(plan, found.coverage))
        self.coverage.show_table(tables.coverage_table(found.coverage))
        self.risks.refresh()
        self._show_fleet(found.fleet_notes)
        self.solvers.say([wording.method_name(plan.method), *wording.solver_notes(plan.solver_use)], "  ·  ")
        self.content.show()

    def _show_budget(self, project: Project, plan: Plan, figures: BudgetFigures | None) -> None:
        offer_tab(self.tabs, self.budgets, plan.investment is not None)
        self.other_budget.clear()
        if plan.investment is None or figures is None:
            return
        self.budgets.show_figures(figures)
        if not self.document.plan_stale:
            self._offer_next_step(project, plan, plan.investment)

    def _offer_next_step(self, project: Project, plan: Plan, investment: Investment) -> None:
        budgets = Budgets.of(self.document)
        if notes := _other_terms(project.settings, investment):
            self.other_budget.say(wording.sentences(notes), offer=(tr("Enter this in Settings"), budgets.adopt))
        elif rate := haulage_rate(project, investment.transfers):
            text = tr("That is the trucks' own price, {rate} a tonne-km. Counting it may change what is worth moving.")
            counted = text.format(rate=wording.money(rate, project.settings.currency))
            notes = [*wording.haulage_notes(project, plan), counted]
            offer = (tr("Count them, and plan again"), partial(self._count_haulage, rate))
            self.other_budget.say(wording.sentences(notes), "warning", offer)
        elif rival := wording.rival_of(project, plan):
            offer = (tr("Open that plan"), partial(budgets.open, rival[0]))
            self.other_budget.say(wording.rival_note(project, plan), offer=offer)

    def _count_haulage(self, rate: float) -> None:
        project = self.document.project
        settings = replace(project.settings, haulage_per_t_km=rate)
        self.document.edit(replace(project, settings=settings), tr("Count the trucks in transfers"))
        self.document.plan_requested.emit()

    def _show_fleet(self, notes: list[str]) -> None:
        self.fleet_note.say(notes)
        self._fleet.setVisible(bool(self.fleet_note.text()))
        self.fewer.set(contract_offer(self, self.document))
        self.figures.tiles[2].setToolTip(plain_tooltip(self.fleet_note.text()))

    def _fill(self, panel: TablePanel, table: tables.Table) -> None:
        panel.show_table(table)
        offer_tab(self.tabs, panel, bool(table.rows))

    def _export(self, suffix: str) -> None:
        document = self.document
        if plan := document.fresh_plan:
            export_plan(self, document, suffix, document.project, plan, document.fresh_comparison)

    def _keep(self) -> None:
        if plan := self.document.fresh_plan:
            keep_allocation(self, self.document, plan.allocation, tr("Planned"))


def _only_money_lacks(plan: Plan) -> bool:
    """That is no alarm: the headline has the budget that would do, and the answers have what is short."""
    return bool(plan.investment and plan.investment.budget_needed) and all(
        each.cause == "stock" for each in plan.shortfalls
    )


def _other_terms(settings: Settings, investment: Investment) -> list[str]:
    """How a point of the budget curve differs from what the project asks for."""
    notes = []
    if investment.budget != settings.budget:
        own, other = (
            tr("no limit") if budget is None else wording.money(budget, settings.currency)
            for budget in (settings.budget, investment.budget)
        )
        notes.append(
            tr("This plan is for another budget ({other}) than the project's ({own}).").format(other=other, own=own)
        )
    if investment.cover_percent != settings.cover_percent:
        own, other = (wording.percent(each.cover_percent / 100) for each in (settings, investment))
        notes.append(
            tr("This plan was asked to cover {other} of floods, and the project asks for {own}.").format(
                other=other, own=own
            )
        )
    return notes
