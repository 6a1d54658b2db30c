"""From an empty project, an office's own files and a map extract to a signed briefing with two what-ifs."""

import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from floodplanner.domain.language import tr
from floodplanner.domain.moves import bought
from floodplanner.domain.verifier import verify
from floodplanner.files.store import open_file
from floodplanner.gui.compare.what_if_dialog import WhatIfDialog
from floodplanner.gui.roads.dialog import RoadsDialog
from floodplanner.locations import SAMPLE_EXTRACT
from floodplanner.planning import appraisal
from floodplanner.reports.pdf import paper
from tests.gui.driving import choose, paste, press, shortcut
from tests.gui.using import texts, turn_to

KEPT, DEAR, CANDIDATE = "第五河川分署北港防汛備料場（一）", "第五河川分署北港防汛備料場（二）", "鄉公所旁預定租用場地"
UPPER, LOWER = "北港溪左岸新港堤防（一工區）", "北港溪左岸新港堤防（二工區）"
BLOCK, BAG = "5噸混凝土塊", "太空包"
# Coordinates are TWD97. Of four floods, today's 10 blocks serve two, and the largest needs 20.
FILES = {
    "備料場": [
        ("備料場名稱", "TWD97 X", "TWD97 Y", "固定成本"),
        (KEPT, 180_000, 2_608_000, 20_000),
        (DEAR, 182_000, 2_608_000, 90_000),
        (CANDIDATE, 195_000, 2_612_000, 60_000),
    ],
    "搶險點": [("搶險點", "TWD97 X", "TWD97 Y"), (UPPER, 186_000, 2_612_000), (LOWER, 176_000, 2_606_000)],
    "單價表": [("品名", "單位重量(噸)", "單價(元)"), (BLOCK, 5, 10_000), (BAG, 1, 650)],
    "庫存": [("備料場", BLOCK, BAG), (KEPT, 8, 40), (DEAR, 2, 0)],
    "歷年搶險": [
        ("事件", "日期", "搶險地點", BLOCK, BAG),
        ("莫拉克颱風", "98/08/08", UPPER, 12, 20),
        ("莫拉克颱風", "98/08/08", LOWER, 8, 10),
        ("蘇力颱風", "102/07/13", LOWER, 6, 10),
        ("0823豪雨", "107/08/23", UPPER, 4, 25),
        ("凱米颱風", "113/07/25", UPPER, 14, 15),
    ],
}


def squeezed(texts):
    return "".join("".join(texts).split())


class Engineer:
    def __init__(self, window, user, finish, folder):
        self.window, self.document, self.user, self.folder = window, window.document, user, folder
        self.wait = lambda: finish(window.document)

    def press(self, text, parent=None):
        press(parent or self.window, tr(text))
        self.wait()

    def dialog(self, kind):
        return next(each for each in self.window.findChildren(kind) if each.isVisible())

    def import_file(self, name):
        book = openpyxl.Workbook()
        for row in [(f"115年度{name}",), *FILES[name]]:
            book.active.append(row)
        book.save(path := self.folder / f"{name}.xlsx")
        self.user.files.append(path)
        self.press("Import…", self.window.show_page("network"))
        self.press("Choose a file…", QApplication.activeModalWidget())
        self.press("Import", QApplication.activeModalWidget())

    def enter_setting(self, title, text):
        view = self.window.show_page("network").show_table("Settings").view
        paste(view, view.table.row_titles.index(tr(title)), 0, text)
        self.wait()

    def plan(self):
        self.window.activateWindow()  # There is no window manager to hand the keyboard back.
        shortcut(self.window, Qt.Key.Key_F5, Qt.KeyboardModifier.NoModifier)
        self.wait()
        page = self.window.show_page("stockpile")
        self.wait()
        return page.headline.text(), [text.text().partition(" [")[0] for _, text in page.answers.rows]

    def export(self, button, name):
        self.user.files.append(self.folder / name)
        self.press(button, self.window.show_page("stockpile"))


def enter_the_office(engineer):
    """At each step the page says what is still missing."""
    choose(engineer.window, tr("New empty project"))
    network = engineer.window.show_page("network")
    for name, table in (
        ("備料場", "Stockpiles"),
        ("搶險點", "Sites"),
        ("單價表", "Materials"),
        ("歷年搶險", "Flood history"),
    ):
        assert tr(table) in network.guide.text()
        engineer.import_file(name)
        assert engineer.window.show_page("network") is network and tr(table) not in network.guide.text()
    engineer.import_file("庫存")
    assert network.headline.text() == tr("Next: add a type of truck, and what it carries.")
    paste(network.show_table("Trucks").view, 0, 0, "35噸拖板車\t20\t20\t4")
    assert tr("Distances from a map…").rstrip("…") in network.headline.text()
    engineer.press("Distances from a map…")
    engineer.user.files.append(SAMPLE_EXTRACT)
    engineer.press("Choose an extract…", engineer.dialog(RoadsDialog))
    engineer.press("Fill the distances", engineer.dialog(RoadsDialog))
    paste(network.show_table("Materials").view, 0, 2, "2.2\t300\t25\n0.8\t60\t5")
    engineer.enter_setting("Currency", "NTD")
    assert network.guide.text() == tr(
        "Set a budget or a share of floods to cover, or the plan will buy for the very largest flood."
    )
    engineer.enter_setting("Budget", "65,000")
    engineer.enter_setting("Floods in the period", "2")
    assert not network.guide.isVisible()


def ask_two_what_ifs(engineer):
    page = engineer.window.show_page("compare")
    engineer.wait()
    assert [row[0] for row in texts(page.scores)] == [tr("Current"), tr("The stockpile plan")]
    turn_to(page.tabs, tr("What-ifs"))
    for field, text in (("budget", "125,000"), ("flood_size", "120")):
        engineer.press("What if…", page)
        dialog = engineer.dialog(WhatIfDialog)
        getattr(dialog, field).setText(text)
        engineer.press("Work it out", dialog)
    return page


@pytest.mark.parametrize("language", ["en", "zh_TW"])
def test_from_an_offices_files_to_a_signed_briefing(window, user, finish, monkeypatch, tmp_path, language):
    printed, document = [], window.document
    monkeypatch.setattr(appraisal, "DRAWS", 3)
    monkeypatch.setattr(paper, "_paint_text", lambda _start, text, *_: printed.append(text))
    window.switch_language(language)
    document.solver = "highs"
    engineer = Engineer(window, user, finish, tmp_path)
    enter_the_office(engineer)

    # Giving up the dear yard leaves money for four blocks, which serve three floods of the four.
    headline, answers = engineer.plan()
    plan = document.fresh_plan
    assert verify(document.project, plan) == []
    assert (bought(document.project, plan.investment), plan.allocation[DEAR][BLOCK]) == ({BLOCK: 4}, 0)
    assert tr("Close 1 yard.") in headline and "75%" in headline
    assert f"NTD {plan.investment.spending + 6 * 10_000 + 0.499:,.0f}" in headline
    assert {"en": f"4 × {BLOCK}", "zh_TW": f"{BLOCK} × 4"}[language] in answers[1]
    assert tr("That is too few to trust: {enough} or more are advised.").format(enough=10) in answers[-1]

    compare = ask_two_what_ifs(engineer)
    assert [row[3] for row in texts(compare.what_ifs.table)] == ["75%", "100%", "50%"]

    window.show_page("demand").generator.count.setValue(8)
    engineer.press("Generate scenarios")
    assert {row[1] for row in texts(window.show_page("compare").what_ifs.table)} == {tr("Out of date")}
    headline, answers = engineer.plan()
    what_ifs = [each.name for each in document.project.what_ifs]
    assert len(document.fresh_plan.appraisal.draws) == 3 and all(name in answers[5] for name in what_ifs)

    engineer.export("PDF briefing…", "briefing.pdf")
    engineer.export("Excel report…", "briefing.xlsx")
    book = openpyxl.load_workbook(tmp_path / "briefing.xlsx")
    page_one = squeezed(printed).partition(squeezed(tr("Purchase list")))[0]
    for text in (headline, *(paragraph for answer in answers for paragraph in answer.splitlines())):
        assert squeezed(text) in page_one and text in [row[0] for row in book.worksheets[0].values]
    assert book.sheetnames[1:3] == [tr("Purchase list"), tr("Transfer list")]
    assert printed.count(tr("Approved by")) == 3
    assert [row[0] for row in book[tr("What-ifs")].values][-2:] == what_ifs

    user.files.append(tmp_path / "office.floodplan")
    choose(window, tr("Save"))
    finish(document)
    assert open_file(tmp_path / "office.floodplan") == (document.project, document.plan, [])
