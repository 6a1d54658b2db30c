"""What to tell whom now."""

from PySide6.QtWidgets import QApplication, QWidget

from floodplanner.domain.language import tr
from floodplanner.domain.night.changes import Change
from floodplanner.domain.night.clock import clock_text
from floodplanner.domain.night.situation import Situation
from floodplanner.gui.night.board_table import BoardTable, Buttons, Cell, Text
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.results.panels import column
from floodplanner.gui.widgets.basics import Button, Label, row, set_tone
from floodplanner.reports.night import drivers
from floodplanner.reports.wording import numbers


class CallsPanel(QWidget):
    """Changes are first proposed, then issued together under one number, and then ticked off driver by driver."""

    def __init__(self, duty: Duty) -> None:
        super().__init__()
        self._duty = duty
        self.title = Label(role="heading", wrap=True)
        self.issue = Button(tr("Issue (F9)"), self.issue_orders, "primary")
        self.all_told = Button(tr("All told"), lambda: duty.tell(*self.table.keys))
        self.table = BoardTable(tr("Calls to make"), ((tr("What to say"), 1), ("", 0)))
        self.table.horizontalHeader().hide()
        self.table.pressed_in.connect(self._press)
        head = row(self.title, self.issue, self.all_told)
        head.setStretch(0, 1)
        layout = column(self.table, parent=self)
        layout.insertLayout(0, head)
        layout.setSpacing(4)

    def refresh(self) -> None:
        duty = self._duty
        proposed = duty.dispatch.changes if duty.ready else ()
        drafts = {change.vehicle for change in proposed}
        calls = duty.dispatch.calls(with_proposed=duty.ready)
        urgent = sum(call.urgent for call in calls)
        self.table.when_empty = self._why_empty()
        self.table.show_rows({call.vehicle: self._row(call, issued=call.vehicle not in drafts) for call in calls})
        self.issue.setVisible(bool(proposed))
        self.all_told.setVisible(duty.ready and bool(calls) and not proposed)
        if proposed and duty.improving:
            title = tr("Draft for {trucks}; still improving…").format(trucks=numbers.trucks(len(proposed)))
        elif proposed:
            if not urgent:
                title = tr("Only later trips change: issue them, but ring nobody now")
            elif urgent < len(calls):
                title = tr("New orders, not yet issued: only {count} to ring now")
            else:
                title = tr("New orders for {trucks}, not yet issued")
            title = title.format(trucks=numbers.trucks(len(proposed)), count=urgent)
        elif calls and duty.situation.issue:
            if not urgent:
                title = tr("Issue {number}: nobody to ring now; {later} can wait")
            elif urgent < len(calls):
                title = tr("Issue {number}: {count} to ring now; {later} can wait")
            else:
                title = tr("Issue {number}: {count} still to tell")
            title = title.format(number=duty.situation.issue.number, count=urgent, later=len(calls) - urgent)
        else:
            title = tr("Calls to make")
        self.title.setText(title)
        self.title.setMinimumHeight(self.issue.sizeHint().height())
        set_tone(self.title, "warning" if urgent or proposed else "info")

    def issue_orders(self) -> None:
        duty = self._duty
        if duty.ready and duty.dispatch.changes:
            duty.issue()
            self.table.setFocus()
            self.table.choose(next(iter(self.table.keys), ""))
        else:
            duty.document.notified.emit(tr("There is nothing new to issue.") if duty.ready else self._why_empty())

    def copy_message(self, vehicle: str) -> None:
        duty = self._duty
        if not vehicle:
            remark = tr("Choose a truck first.")
        elif not duty.ready:
            remark = self._why_empty()
        elif any(change.vehicle == vehicle for change in duty.dispatch.changes):
            remark = tr("The orders of {vehicle} have changed. Issue them first (F9).").format(vehicle=vehicle)
        else:
            QApplication.clipboard().setText(drivers.driver_message(duty.dispatch, vehicle))
            remark = tr("The orders of {vehicle} are copied. Paste them into a message.").format(vehicle=vehicle)
        duty.document.notified.emit(remark)

    def _row(self, change: Change, *, issued: bool) -> list[Cell]:
        situation = self._duty.situation
        state = situation.vehicles.get(change.vehicle)
        who = "  ".join(filter(None, (change.vehicle, *((state.vehicle.driver, state.vehicle.phone) if state else ()))))
        if not change.urgent:
            who += "  " + tr("(tell at the next report)")
        if change.kind in ("first orders", "next trip", "next time"):
            say = drivers.with_warning(situation, change, drivers.order_text(situation, change.after[0]))
            replaced = _replaced(situation, change)
        else:
            say, replaced = drivers.change_text(situation, change), ""
        text = Text(who, replaced, "info" if change.urgent else None, say)
        return [text, Buttons((tr("Told"), tr("Copy text")) if issued else (), primary=change.urgent)]

    def _why_empty(self) -> str:
        if self._duty.failure:
            return tr("No new orders can be planned until the problem below is put right.")
        if not self._duty.ready:
            return tr("Working out the orders…")
        if issue := self._duty.situation.issue:
            return tr("Nobody to call. Issue {number} still holds.").format(number=issue.number)
        return tr("Nobody to call.")

    def _press(self, vehicle: str, button: int) -> None:
        if any(change.vehicle == vehicle for change in self._duty.dispatch.changes):
            self._duty.document.notified.emit(
                tr("The orders of {vehicle} have changed. Issue them first (F9).").format(vehicle=vehicle)
            )
        elif button:
            self.copy_message(vehicle)
        else:
            self._duty.tell(vehicle)


def _replaced(situation: Situation, change: Change) -> str:
    """The old trip, short and apart from the new one, so that it is not read out by mistake."""
    if not change.before:
        return ""
    old, new = change.before[0], change.after[0]
    same_lane = (old.stockpile, old.site) == (new.stockpile, new.site)
    what = numbers.load(old.load) if same_lane else f"{old.stockpile} → {old.site}"
    return tr("Instead of: {trip}").format(trip=f"{clock_text(old.start, situation.at)} {what}")
