"""The window, the PDF and the workbook of one plan say the same, in either language."""

from dataclasses import replace

import openpyxl
import pytest
from PySide6.QtCore import Qt

from floodplanner.domain.project import Event
from floodplanner.gui.exporting import plan_writer
from floodplanner.gui.frame.planner import PlanRequest
from floodplanner.planning import appraisal
from floodplanner.planning.compare import compare
from floodplanner.planning.scenarios.generation import generate
from floodplanner.planning.scenarios.record import with_scenarios
from floodplanner.planning.solve import solve
from floodplanner.reports.pdf import paper
from tests.builders import block, blocks, flood, valley
from tests.gui.driving import shortcut
from tests.gui.using import texts

AT_B = valley(flood("large", X=8), flood("small", X=4), allocations={"Current": blocks(B=10)})
LOGGED = replace(AT_B, history=tuple(Event(f"E{units}", {"X": {"Block": units}}) for units in (2, 5, 9)))
SHORT = replace(AT_B, scenarios=(flood("short", X=13), flood("dear", Y=10)))
PRICED = replace(SHORT, materials=(block(purchase_cost=500),))
FROM_TODAY = PlanRequest(start_from="Current")
CASES = {
    "a limit on moves": (AT_B, replace(FROM_TODAY, max_moves=2), "en", "NTD 60"),
    "too little stock": (PRICED, FROM_TODAY, "en", "3 × Block"),
    "an investment": (PRICED, replace(FROM_TODAY, method="investment"), "en", "Buy 3 × Block, for NTD 1,500."),
    "generated floods": (with_scenarios(LOGGED, generate(LOGGED, 6)), FROM_TODAY, "zh_TW", "3 場歷史事件"),
}


def squeezed(texts):
    """A PDF breaks its lines at spaces, and Chinese anywhere."""
    return "".join("".join(texts).split())


@pytest.mark.parametrize(("project", "request_", "language", "fact"), CASES.values(), ids=CASES)
def test_window_pdf_and_workbook_agree(window, finish, monkeypatch, tmp_path, project, request_, language, fact):
    printed, document = [], window.document
    monkeypatch.setattr(appraisal, "DRAWS", 3)
    monkeypatch.setattr(paper, "_paint_text", lambda _start, text, *_: printed.append(text))
    window.switch_language(language)
    document.load(project)
    window.planner.choose(request_, "highs", None)
    shortcut(window, Qt.Key.Key_F5, Qt.KeyboardModifier.NoModifier)
    finish(document)
    document.set_comparison(compare(project, solver="highs"), project)
    for suffix in (".pdf", ".xlsx"):
        plan_writer(window, document, suffix, project, document.plan, document.comparison).to(tmp_path / f"a{suffix}")
        finish(document)
    page = window.show_page("stockpile")
    finish(document)
    told = [page.headline.text(), *(label.text().partition(" [")[0] for row in page.answers.rows for label in row)]
    tiles = [tile.figure.text() for tile in page.figures.tiles]
    compared = window.show_page("compare")
    finish(document)
    told.append(compared.headline.text())

    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    summary = list(book.worksheets[0].values)
    assert len(told) == 16 and fact in " ".join(told)
    told = [paragraph for text in told for paragraph in text.splitlines()]
    assert [text for text in told if text not in [str(row[0]).partition(" [")[0] for row in summary]] == []
    assert [text for text in told + tiles if squeezed(text) not in squeezed(printed)] == []
    figures = [row[1] for row in summary if isinstance(row[1], int | float)]
    assert {tile.removeprefix("NTD ") for tile in tiles[:3]} <= {f"{figure + 1e-7:,.0f}" for figure in figures}
    assert all(squeezed(row[:3]) in squeezed(printed) for row in texts(compared.scores))


def test_a_plan_that_was_set_against_today_goes_stale_with_today(document):
    document.load(AT_B, appraisal.add_appraisal(AT_B, solve(AT_B)))
    document.edit(replace(AT_B, allocations={"Current": blocks(A=10)}), "Recount")
    assert document.plan_stale
