"""The names in a file that the project lacks, each to be matched, added or left out."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from PySide6.QtWidgets import QVBoxLayout, QWidget

from floodplanner.domain.language import tr
from floodplanner.domain.names import nearest
from floodplanner.files.reading.choices import LEAVE_OUT
from floodplanner.files.reading.file_reading import Unknown
from floodplanner.gui.importing.choice_box import ChoiceBox
from floodplanner.gui.importing.problem_panel import heading_row
from floodplanner.gui.widgets.basics import Button
from floodplanner.gui.widgets.table_model import TableModel, ViewColumn
from floodplanner.gui.widgets.table_view import TableView

_MOST_LISTED = 60


class NamesPanel(QWidget):
    """Calls `changed` with all matches whenever the user makes one."""

    def __init__(self, changed: Callable[[Mapping[str, str]], object]) -> None:
        super().__init__()
        self._changed = changed
        self._matches: dict[str, str] = {}
        self._unknown: dict[str, Unknown] = {}
        self.boxes: dict[str, ChoiceBox[str | None]] = {}
        self.view = TableView(TableModel())
        self.view.setAccessibleName(tr("Unknown names"))
        self.view.horizontalHeader().setStretchLastSection(True)
        self.add_all = Button(tr("Add the rest"), self._add_the_rest, "flat")
        self.leave_all = Button(tr("Leave the rest out"), self._leave_the_rest_out, "flat")
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(heading_row(tr("Unknown names"), self.add_all, self.leave_all))
        layout.addWidget(self.view)
        self.hide()

    def show_names(self, unknown: Sequence[Unknown], matches: Mapping[str, str]) -> None:
        """A name that has been settled stays on the list, so that the choice can be changed."""
        names = {each.name for each in unknown}
        kept = {name: each for name, each in self._unknown.items() if name in matches or name in names}
        self._matches, self._unknown = dict(matches), kept | {each.name: each for each in unknown}
        listed = list(self._unknown.values())[:_MOST_LISTED]
        if [each.name for each in listed] != list(self.boxes):
            self._list(listed)
        for name, box in self.boxes.items():
            box.select(matches.get(name))
        self.add_all.setVisible(bool(unknown))
        self.leave_all.setVisible(bool(unknown))
        self.setVisible(bool(listed))

    def _list(self, listed: Sequence[Unknown]) -> None:
        model = self.view.table
        model.set_table((), ())
        model.set_table(
            [ViewColumn(tr("In the file")), ViewColumn(tr("Read as"))], [(each.name, "") for each in listed]
        )
        self.boxes = {each.name: ChoiceBox(partial(self._match, each.name), _options(each)) for each in listed}
        for place, (name, box) in enumerate(self.boxes.items()):
            box.setAccessibleName(name)
            self.view.setIndexWidget(model.index(place, 1), box)
            self.view.setRowHeight(place, box.sizeHint().height() + 2)

    def _match(self, name: str, match: str | None) -> None:
        self._matches.pop(name, None)
        self._changed(self._matches | ({} if match is None else {name: match}))

    def _add_the_rest(self) -> None:
        self._changed({name: name for name in self._unknown} | self._matches)

    def _leave_the_rest_out(self) -> None:
        self._changed(dict.fromkeys(self._unknown, LEAVE_OUT) | self._matches)


def _options(unknown: Unknown) -> list[tuple[str, str | None]]:
    suggestion = nearest(unknown.name, unknown.candidates)
    options: list[tuple[str, str | None]] = [(tr("Choose…"), None)]
    if suggestion:
        options.append((tr("{name} (nearest)").format(name=suggestion), suggestion))
    options += [
        (tr("Add to {table}").format(table=tr(unknown.table.sheet)), unknown.name),
        (tr("Leave out"), LEAVE_OUT),
    ]
    return options + [(name, name) for name in dict.fromkeys(unknown.candidates) if name != suggestion]
