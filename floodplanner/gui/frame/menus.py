"""The menu bar, with each platform's shortcuts."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QApplication, QMenu, QMenuBar

from floodplanner.domain.language import tr
from floodplanner.files.samples import samples
from floodplanner.gui import exporting, preferences
from floodplanner.gui.frame import look
from floodplanner.gui.frame.about import show_about
from floodplanner.gui.frame.pages import PAGE_TITLES
from floodplanner.gui.theme import Appearance, theme
from floodplanner.gui.widgets.basics import plain_caption
from floodplanner.translation import LANGUAGES

if TYPE_CHECKING:
    from floodplanner.gui.frame.main_window import MainWindow

_Key = QKeySequence.StandardKey


class Menus(QMenuBar):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window, self._document = window, window.document
        self._conditions: list[tuple[QAction, Callable[[], object]]] = []
        self._fill_file(self.addMenu(tr("&File")))
        self._fill_edit(self.addMenu(tr("&Edit")))
        self._fill_view(self.addMenu(tr("&View")))
        self._fill_plan(self.addMenu(tr("&Plan")))
        self._fill_help(self.addMenu(tr("&Help")))
        document = self._document
        for signal in (document.state_changed, document.comparison_changed, document.tasks.changed):
            signal.connect(self._update)
        # Queued, because the stack also signals while it is being destroyed.
        document.undo_stack.indexChanged.connect(self._update, Qt.ConnectionType.QueuedConnection)
        self._update()

    def _add(
        self,
        menu: QMenu,
        text: str,
        command: Callable[[], object],
        *keys: QKeySequence.StandardKey | str,
        when: Callable[[], object] | None = None,
    ) -> QAction:
        action = menu.addAction(text)
        action.triggered.connect(lambda: command())
        bound = [[QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key) for key in keys]
        # A key that is bound twice is ambiguous to Qt, and does nothing.
        action.setShortcuts(list({key.toString(): key for group in bound for key in group}.values()))
        if when:
            self._conditions.append((action, when))
        return action

    def _fill_file(self, menu: QMenu) -> None:
        window, document, files = self._window, self._document, self._window.files
        self._add(menu, tr("New empty project"), files.new, _Key.New)
        self._add(menu, tr("New from template"), files.new_from_template)
        self._add(menu, tr("Open…"), files.choose_and_open, _Key.Open)
        self._recent = menu.addMenu(tr("Open recent"))
        self._recent.aboutToShow.connect(self._fill_recent)
        sample_menu = menu.addMenu(tr("Open a sample"))
        for sample in samples():
            self._add(sample_menu, sample.title, partial(files.open, sample.path))
        self._add(menu, tr("Import…"), files.import_table, "Ctrl+I")
        menu.addSeparator()
        self._add(menu, tr("Save"), files.save, _Key.Save, when=self._is_open)
        self._add(menu, tr("Save as…"), files.save_as, _Key.SaveAs, "Ctrl+Shift+S", when=self._is_open)
        export = menu.addMenu(tr("Export"))
        self._add(export, tr("Excel report…"), partial(window.export, ".xlsx"), "Ctrl+E", when=self._is_open)
        self._add(export, tr("PDF briefing…"), partial(window.export, ".pdf"), _Key.Print, when=self._is_open)
        self._add(export, tr("Plan as JSON…"), partial(window.export, ".json"), when=self._is_open)
        self._add(export, tr("Comparison as JSON…"), self._export_comparison, when=lambda: document.fresh_comparison)
        export.addSeparator()
        for text, command in (
            (tr("Inputs as a workbook…"), exporting.export_inputs),
            (tr("Network model as MPS…"), exporting.export_network_model),
        ):
            self._add(export, text, partial(command, window, document), when=self._is_open)
        self._add(export, tr("Blank Excel template…"), partial(exporting.export_template, window, document))
        menu.addSeparator()
        self._add(menu, tr("Quit"), window.close, "Ctrl+Q").setMenuRole(QAction.MenuRole.QuitRole)

    def _fill_recent(self) -> None:
        self._recent.clear()
        paths = preferences.recent_files()
        for path in paths:
            self._add(self._recent, plain_caption(str(path)), partial(self._window.files.open, path))
        self._recent.addSeparator()
        self._add(self._recent, tr("Clear the list"), self._window.files.forget_recent).setEnabled(bool(paths))

    def _fill_edit(self, menu: QMenu) -> None:
        stack = self._document.undo_stack
        self._undo = self._add(menu, "", stack.undo, _Key.Undo, when=stack.canUndo)
        self._redo = self._add(menu, "", stack.redo, _Key.Redo, "Ctrl+Y", when=stack.canRedo)
        menu.addSeparator()
        for text, command, key in (
            (tr("Cut"), "cut", _Key.Cut),
            (tr("Copy"), "copy", _Key.Copy),
            (tr("Paste"), "paste", _Key.Paste),
        ):
            # The menu only shows these keys: each table, field and chart handles them itself.
            action = self._add(menu, text, partial(_tell_focus, command), key)
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)

    def _fill_view(self, menu: QMenu) -> None:
        for number, (key, title) in enumerate(PAGE_TITLES.items(), 1):
            self._add(menu, tr(title), partial(self._window.show_page, key), f"Ctrl+{number}")
        menu.addSeparator()
        # Both names, so that it can be found in a language that one cannot read.
        languages = menu.addMenu("Language / 語言")  # not translated
        group = QActionGroup(languages)
        for code, name in {look.SYSTEM: tr("As the system"), **LANGUAGES}.items():
            action = self._add(languages, name, partial(self._window.switch_language, code))
            _make_choice(action, group, code == look.chosen_language())
        appearances = menu.addMenu(tr("Appearance"))
        group = QActionGroup(appearances)
        names: dict[Appearance, str] = {"system": tr("As the system"), "light": tr("Light"), "dark": tr("Dark")}
        for appearance, name in names.items():
            action = self._add(appearances, name, partial(look.choose_appearance, appearance))
            _make_choice(action, group, appearance == theme().appearance)

    def _fill_plan(self, menu: QMenu) -> None:
        tasks = self._document.tasks
        self._add(menu, tr("Plan"), self._window.planner.plan, "F5", when=self._can_plan)
        self._add(menu, tr("Stop"), tasks.stop, "Shift+F5", when=lambda: any(task.stoppable for task in tasks.shown))
        menu.addSeparator()
        options = self._add(menu, tr("Options and solver…"), self._window.show_options, "Ctrl+,")
        options.setMenuRole(QAction.MenuRole.NoRole)

    def _fill_help(self, menu: QMenu) -> None:
        window = self._window
        self._add(
            menu, tr("Five-minute walk-through"), partial(window.show_help, "walkthrough"), _Key.HelpContents, "F1"
        )
        self._add(menu, tr("Glossary"), partial(window.show_help, "glossary"))
        menu.addSeparator()
        self._add(menu, tr("About floodplanner"), partial(show_about, window)).setMenuRole(QAction.MenuRole.AboutRole)

    def _is_open(self) -> bool:
        return self._document.is_open

    def _can_plan(self) -> bool:
        return self._document.is_open and not self._document.tasks.running("plan")

    def _export_comparison(self) -> None:
        if comparison := self._document.fresh_comparison:
            exporting.export_comparison(self._window, self._document, comparison)

    def _update(self) -> None:
        for action, condition in self._conditions:
            action.setEnabled(bool(condition()))
        undone, redone = self._document.undo_stack.undoText(), self._document.undo_stack.redoText()
        self._undo.setText(plain_caption(tr("Undo: {change}").format(change=undone)) if undone else tr("Undo"))
        self._redo.setText(plain_caption(tr("Redo: {change}").format(change=redone)) if redone else tr("Redo"))


def _make_choice(action: QAction, group: QActionGroup, chosen: bool) -> None:
    action.setCheckable(True)
    action.setChecked(chosen)
    group.addAction(action)


def _tell_focus(command: str) -> None:
    """Tables and text fields share these names. A chart, too, may know how to copy itself."""
    if method := getattr(QApplication.focusWidget(), command, None):
        method()
