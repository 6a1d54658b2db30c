"""The dialog in which an entry is made or corrected."""

from dataclasses import replace

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QLineEdit, QVBoxLayout, QWidget

from floodplanner.domain.errors import InputError, Problem
from floodplanner.domain.language import tr
from floodplanner.domain.night.clock import minutes
from floodplanner.domain.night.outlook import outlook
from floodplanner.domain.night.records import Entry
from floodplanner.domain.night.replay import replay
from floodplanner.gui.night.doubts import objections
from floodplanner.gui.night.duty import Duty
from floodplanner.gui.night.entry_fields import FORMS, EntryFields
from floodplanner.gui.night.name_field import NameField
from floodplanner.gui.night.point_preview import PointPreview
from floodplanner.gui.results.panels import Scrolled
from floodplanner.gui.widgets.basics import Button, Label, row
from floodplanner.gui.widgets.messages import Message
from floodplanner.reports.night import wording
from floodplanner.reports.wording import numbers

_WIDTH, _CHOICES_WIDTH, _MOST_FIELDS_HEIGHT = 760, 270, 260
_FRAME = QSize(20, 50)


class EntryForm(QDialog):
    """Enter goes from field to field and then records. A warning is overruled only by Ctrl+Enter or the button."""

    breach_wanted = Signal()
    """It has closed, so that the site of its request can be added first."""

    def __init__(self, parent: QWidget, duty: Duty, draft: Entry, *, correcting: bool = False) -> None:
        super().__init__(parent)
        self._duty, self._draft, self._replacing = duty, draft, draft if correcting else None
        self._warned_of: Entry | None = None
        is_known = any(each.name == draft.request for each in duty.situation.requests)
        self._revising = draft.kind == "request" and is_known and not correcting
        self.fields = EntryFields(duty.situation, draft, follow_vehicle=not correcting)
        self.read_back, self.message = Label(wrap=True), Message()
        self.preview = PointPreview(duty, self._replacing)
        self.record = Button("", self.submit, "primary")
        self._lay_out(*self._heading())
        self.fields.edited.connect(self._read_back)
        self._read_back()
        blank = (box for box in self.fields.in_order if isinstance(box, NameField) and not box.name)
        clicked = self.fields.boxes.get("point") if draft.point else None  # The first key would wipe it out.
        others = (box for box in self.fields.in_order if not isinstance(box, NameField) and box is not clicked)
        self._go_to(self.fields.in_order[0] if correcting else next(blank, None) or next(others))
        self.finished.connect(self.deleteLater)

    def submit(self) -> None:
        try:
            entry = self.fields.entry()
        except InputError as error:
            self._object(list(error.problems))
            return
        if entry == self._replacing:
            self.reject()
            return
        problems = objections(self._duty, entry, self._replacing) + self._reused_name(entry)
        if problems and entry != self._warned_of:
            self._object(problems)
            if all(problem.warning for problem in problems):
                self._warned_of = entry
                self.record.setText(tr("Record anyway (Ctrl+Enter)"))
        else:
            self._duty.record(entry, self._replacing)
            self.accept()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif event.isAutoRepeat():
            return
        elif event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.submit()
        elif isinstance(here := self.focusWidget(), Button):
            here.click()
        elif isinstance(here, QLineEdit):
            self._go_on_from(here)

    def _go_on_from(self, here: QLineEdit) -> None:
        boxes = self.fields.in_order
        if isinstance(here, NameField) and here.text().strip() and not here.name:
            self.submit()  # It says what is wrong with the name.
        elif here not in (self.fields.boxes["time"], boxes[-1]):
            self._go_to(boxes[boxes.index(here) + 1])
        elif self._warned_of is None:
            self.submit()

    def _go_to(self, box: QLineEdit) -> None:
        box.setFocus()
        box.selectAll()
        self._scrolled.ensureWidgetVisible(box)

    def _heading(self) -> tuple[str, str]:
        form = FORMS[self._draft.kind]
        if self._replacing:
            was = wording.entry_text(self._replacing, self._duty.now())
            return tr("Correct an entry"), tr("It now reads: {entry}").format(entry=was)
        if self._revising:
            advice = tr("Give the new totals, including what has been sent. All zeros cancel the request.")
            return tr("Change request {request}").format(request=self._draft.request), advice
        if self._draft.kind == "breach" and not self._draft.point:
            return tr(form.title), numbers.sentences([tr(form.advice), tr("Or cancel, and click the spot on the Map.")])
        if "point" in self.fields.boxes and self._draft.kind != "breach":
            if "site" not in self.fields.boxes:
                return tr(form.title), tr("A point stands for the nearest stretch of road, both ways.")
            if self._draft.kind == "closed":
                by_point = tr("For a bridge, click it on the Map or give only its coordinates: trucks then go round.")
            else:
                by_point = tr("For a bridge, click it on the Map, or choose it under F8.")
            return tr(form.title), numbers.sentences([tr(form.advice), by_point])
        return tr(form.title), tr(form.advice)

    def _lay_out(self, title: str, advice: str) -> None:
        title = wording.drill_marked(self._duty.situation, title)
        self.setWindowTitle(title)
        self._scrolled = Scrolled(self.fields)
        self._scrolled.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._scrolled.setMinimumHeight(min(_MOST_FIELDS_HEIGHT, self.fields.sizeHint().height() + 4))
        self.fields.choices.setFixedWidth(_CHOICES_WIDTH)
        if not any(isinstance(box, NameField) for box in self.fields.in_order):
            self.fields.choices.hide()
        keys = tr("For a name, type part of it or its number, or press ↓. Enter goes on; Ctrl+Enter records at once.")
        buttons = row(Label(keys, "muted", wrap=True), self.record, Button(tr("Cancel"), self.reject))
        buttons.setStretch(0, 1)
        layout = QVBoxLayout(self)
        layout.addWidget(Label(title, "headline"))
        layout.addWidget(Label(advice, "muted", wrap=True))
        layout.addLayout(row(self._scrolled, self.fields.choices), 1)
        layout.addWidget(self.read_back)
        layout.addWidget(self.preview)
        layout.addWidget(self.message)
        layout.addLayout(buttons)
        wanted = QSize(_WIDTH, self.sizeHint().height() + 4 * self.fontMetrics().height())
        self.resize(wanted.boundedTo(self.screen().availableSize() - _FRAME))

    def _read_back(self) -> None:
        """What will be recorded, to read back to the caller."""
        self._warned_of = None
        self.record.setText(tr("Record"))
        self.message.clear()
        try:
            entry = self.fields.entry()
        except InputError:
            self.read_back.clear()
            self.preview.follow(None)
            return
        self.preview.follow(entry)
        remarks = self._about_request(entry) if entry.kind == "request" and entry.site else []
        self.read_back.setVisible(bool(wording.entry_details(entry)))
        self.read_back.setText("\n".join([wording.entry_text(entry, self._duty.now()), *remarks]))

    def _about_request(self, entry: Entry) -> list[str]:
        situation = self._duty.situation
        alone = replay(replace(self._duty.document.project, log=self._duty.log_with(entry, self._replacing)))
        remarks = [
            tr("{tonnes} t, due on {time}, which is in {delay}.").format(
                tonnes=wording.tenths(situation.tonnes(request.units)),
                time=wording.dated(request.due),
                delay=numbers.duration((request.due - entry.time) // minutes(1)),
            )
            for request in alone.requests
            if request.name == entry.request and request.units and request.due >= entry.time
        ]
        others = [
            each.request.name
            for each in outlook(situation)
            if each.request.site == entry.site and each.request.name != entry.request
            if each.state not in ("done", "cancelled")
        ]
        if others:
            remarks.append(
                tr("This is on top of {requests}, for the same site.").format(requests=numbers.names(others))
            )
        return remarks

    def _reused_name(self, entry: Entry) -> list[Problem]:
        if entry.request == self._draft.request or all(e.name != entry.request for e in self._duty.situation.requests):
            return []
        message = tr("There is already a request {request}. This one would replace it.")
        return [Problem(message.format(request=entry.request), warning=True, column="Request")]

    def _ask_for_breach(self) -> None:
        self.reject()
        self.breach_wanted.emit()

    def _object(self, problems: list[Problem]) -> None:
        errors = [problem for problem in problems if not problem.warning][:1]
        can_add = self.fields.unlisted_site and self._duty.situation.project.roads and not self._replacing
        offer = (tr("New breach") + "…", self._ask_for_breach) if can_add else None
        text = "\n".join(each.message for each in errors or problems)
        self.message.say(text, "error" if errors else "warning", offer)
        if box := self.fields.box_of((errors or problems)[0]):
            self._go_to(box)
