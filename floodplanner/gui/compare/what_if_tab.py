"""The project's what-ifs side by side, under the plan itself."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget
from shiboken6 import isValid

from floodplanner.domain.language import tr
from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Project, WhatIf
from floodplanner.domain.what_if_results import changed_by, result_of
from floodplanner.gui.compare.what_if_dialog import WhatIfDialog
from floodplanner.gui.compare.what_ifs import WhatIfs
from floodplanner.gui.document import Document
from floodplanner.gui.results.panels import Notes, Scrolled, TablePanel, column
from floodplanner.gui.widgets.basics import Button, Label, row
from floodplanner.gui.widgets.messages import Message
from floodplanner.reports import tables, wording
from floodplanner.reports.dossier import Dossier
from floodplanner.reports.wording.what_if import describe


class WhatIfTab(QWidget):
    """The row that is chosen tells, below the table, what its plan would buy, move and close."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._what_ifs = document, WhatIfs.of(document)
        self._rows: list[WhatIf | None] = []
        """`None` stands for the plan itself."""
        self.add_button = Button(tr("What if…"), self._ask, "primary")
        self.change_button, self.remove_button = Button(tr("Change…"), self._change), Button(tr("Remove"), self._remove)
        self.pending, self.details = Message(), Notes()
        self.table = TablePanel(titled=False, fitted=True, whole_rows=True)
        self.table.view.setSortingEnabled(False)
        purpose = tr("Try a closed yard, another budget, fewer trucks or larger floods. Your data stays as it is.")
        bar = row(Label(purpose, "muted", wrap=True), self.add_button, self.change_button, self.remove_button)
        bar.setStretch(0, 1)
        self.shortages = TablePanel(titled=False, fitted=True)
        scrolled = Scrolled(self.table, self.details, self.shortages)
        scrolled.body.addStretch(1)
        layout = column(parent=self)
        layout.addLayout(bar)
        layout.addWidget(self.pending)
        layout.addWidget(scrolled, 1)
        self.table.view.row_chosen.connect(self._explain)
        self.table.view.activated.connect(self._change)
        document.tasks.changed.connect(self._offer)

    def refresh(self, compact: bool) -> None:
        """In a small window the lists of materials would make each row too tall, and so they stand below."""
        table = self._table()
        lists = [at for at, each in enumerate(table.columns) if compact and at > 1 and each.kind == "text"]
        self.table.show_table(table.only([at for at in range(len(table.columns)) if at not in lists]))
        self.shortages.show_table(replace(table.only([0, *lists]), note=""))
        self.shortages.setVisible(bool(lists and self._rows))
        self.table.setVisible(bool(self._rows))
        self._explain()
        self._offer()

    def _table(self) -> tables.Table:
        """The reports' table of what-ifs, with a row too for each that has no plan, and a column that says why."""
        plan, what_ifs = self._document.plan, self._document.project.what_ifs
        self._rows = [None] * bool(plan and what_ifs) + list(what_ifs)
        if plan is None:
            table = tables.Table(tr("What-ifs"), (tables.Column(tr("Plan")),), [])
        else:
            project = replace(self._document.plan_project, what_ifs=what_ifs)
            table = tables.what_if_table(Dossier(project, plan))
        figures, rows = iter(table.rows), []
        for what_if in self._rows:
            blank = (what_if.name if what_if else tr("This plan"), *[None] * (len(table.columns) - 1))
            cells = next(figures, blank) if self._plan_of(what_if) else blank
            rows.append((cells[0], self._status(what_if), *cells[1:]))
        columns = (tables.Column(tr("Name")), tables.Column(tr("Status")), *table.columns[1:])
        return replace(table, columns=columns, rows=rows)

    def _plan_of(self, what_if: WhatIf | None) -> Plan | None:
        plan = self._document.plan
        if plan is None or what_if is None:
            return plan
        result = result_of(plan, what_if)
        return result.plan if result else None

    def _fault_of(self, what_if: WhatIf | None) -> str:
        result = result_of(self._document.plan, what_if) if self._document.plan and what_if else None
        return result.fault if result else ""

    def _status(self, what_if: WhatIf | None) -> str:
        plan = self._plan_of(what_if)
        if plan is None and not self._fault_of(what_if):
            return tr("Not worked out")
        if self._document.plan_stale:
            return tr("Out of date")
        return _outcome(plan) if plan else tr("Cannot be planned")

    @property
    def _chosen(self) -> WhatIf | None:
        places = self.table.view.selected_rows()
        return self._rows[places[0]] if len(places) == 1 and places[0] < len(self._rows) else None

    def _explain(self) -> None:
        chosen = self._chosen
        for button in (self.change_button, self.remove_button):
            button.setEnabled(chosen is not None)
        if chosen is None:
            faults = [f"{each.name}: {fault}" for each in self._rows if each and (fault := self._fault_of(each))]
            self.details.say([*faults, tr("Choose a what-if to read what it would change.")] if self._rows else [])
            return
        project = self._document.plan_project
        notes = [tr("What if: {changes}.").format(changes=describe(project, chosen)), self._fault_of(chosen)]
        self.details.say(filter(None, notes))
        if plan := self._plan_of(chosen):

            def add(advice: list[str]) -> None:
                if isValid(self) and self._chosen == chosen:
                    self.details.say(filter(None, [*notes, *advice]))

            # It takes a pass over every flood, which is too long for the interface thread.
            self._document.tasks.start("advice", "", lambda _: _advice(changed_by(project, chosen), plan), add)

    def _offer(self) -> None:
        document, offer = self._document, (tr("Work it out"), self._what_ifs.work_out)
        pending, cut_short = self._what_ifs.pending, self._what_ifs.cut_short
        if not (pending or cut_short):
            self.pending.clear()
        elif self._what_ifs.running:
            self.pending.say(tr("Working it out…"))
        elif document.plan_stale:
            self.pending.say(tr("The inputs have changed, so these figures are out of date."), "warning", offer)
        elif pending:
            self.pending.say(tr("Not every what-if has been worked out."), "warning", offer)
        else:
            text = tr("The search was cut short for {names}, so a better plan may exist.")
            longer = (tr("Search to the end"), self._what_ifs.finish)
            self.pending.say(
                text.format(names=wording.quoted_names(each.name for each in cut_short)), "warning", longer
            )

    def _ask(self, old: WhatIf | None = None) -> None:
        dialog = WhatIfDialog(self, self._document, old)
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _change(self) -> None:
        if self._chosen:
            self._ask(self._chosen)

    def _remove(self) -> None:
        if self._chosen:
            self._what_ifs.remove(self._chosen)


def _outcome(plan: Plan) -> str:
    """Under a short budget every row leaves demand unmet, so it says for lack of what."""
    lacking = {each.cause for each in plan.shortfalls}
    if plan.status != "partial" or not lacking or lacking - {"stock", "trucks"}:
        return wording.status(plan)
    if lacking == {"stock", "trucks"}:
        return tr("Short of stock and trucks")
    return tr("Short of stock") if lacking == {"stock"} else tr("Short of trucks")


def _advice(project: Project, plan: Plan) -> list[str]:
    purchases = wording.purchase_notes(project, plan.investment) if plan.investment else []
    topics = (
        wording.unmet_goal_notes(project, plan),
        purchases,
        wording.move_notes(project, plan),
        wording.yard_notes(project, plan),
    )
    return [*map(wording.sentences, topics), *wording.shortfall_notes(project, plan.shortfalls, most=2)]
