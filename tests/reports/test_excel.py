import datetime
from dataclasses import replace

import openpyxl
import pytest
from openpyxl.utils.escape import unescape

from floodplanner.domain.errors import SaveError
from floodplanner.domain.plan import ScenarioPlan
from floodplanner.reports import wording
from floodplanner.reports.excel import report, write_report
from tests.reports.plans import PROJECT, comparison, crowded, full_plan, plan, response


@pytest.fixture
def written(tmp_path):
    def write(project, shown, compared=None, **reading):
        write_report(project, shown, tmp_path / "report.xlsx", compared)
        return openpyxl.load_workbook(tmp_path / "report.xlsx", **reading)

    return write


def rows(sheet):
    return [tuple(value for value in row if value is not None) for row in sheet.values]


def test_the_report_holds_the_plan_as_numbers_with_units(written):
    book = written(PROJECT, plan())
    assert ("Cost per flood (NTD)", 450) in rows(book["Summary"])
    assert rows(book["Allocation"])[2:] == [("Stockpile", "Block"), ("A", 7), ("B", 3), ("Total", 10)]
    assert rows(book["Cost per scenario"])[4] == ("Large", 0.5, 680, 3, 2, datetime.timedelta(minutes=30))
    assert rows(book["Movements"])[1:] == [
        ("Small", "A", "X", 10, 1, 2),
        ("Large", "A", "X", 10, 2, 4),
        ("Large", "B", "Y", 20, 1, 2),
    ]
    assert len(rows(book["Trips"])) == 2 + 4
    assert rows(book["Trips"])[0] == (wording.timetable_note(PROJECT, plan()),) != ("",)


def test_a_row_is_as_tall_as_its_wrapped_text_and_sentences_are_printed_whole(written):
    book = written(*crowded(["第四河川分署防汛器材備料場" * 5, "B"], ["Block"]))
    heights = book["Allocation"].row_dimensions
    assert heights[4].height > 40 and heights[5].height is None
    assert book["Summary"].print_area.startswith("'Summary'!$A$1:$C$")
    assert not book["Allocation"].print_area  # It would leave the charts out.


def test_tables_have_formats_widths_and_frozen_headers(written):
    book = written(*crowded(["A long name for a stockpile"], ["Block"]))
    costs = book["Cost per scenario"]
    assert [costs[cell].number_format for cell in ("B4", "C4", "F4")] == ["0.00%", "#,##0", "[h]:mm"]
    assert book["Allocation"].column_dimensions["A"].width > len("A long name for a stockpile")
    assert (costs.freeze_panes, book["Trips"].freeze_panes) == ("A4", "B3")
    assert book["Trips"].auto_filter.ref == "A2:I20"


def test_the_allocation_has_a_native_chart_of_its_cells(written):
    (chart,) = written(PROJECT, plan())["Allocation"]._charts
    (series,) = chart.series
    assert (series.val.numRef.f, series.tx.strRef.f) == ("'Allocation'!$B$4:$B$5", "'Allocation'!$B$3")


def test_materials_share_no_axis(written):
    charts = written(*crowded(["A", "B"], ["Block", "Sand"]))["Allocation"]._charts
    assert [[series.val.numRef.f[-9:] for series in chart.series] for chart in charts] == [["$B$4:$B$5"], ["$C$4:$C$5"]]


def test_every_finding_has_a_sheet(written):
    book = written(PROJECT, full_plan(), comparison())
    assert ("Move", "Block", "B", "A", 7, 50, 1050) in rows(book["Transfer list"])
    assert len(book["What moving stock saves"]._charts) == 1
    assert ("The stockpile plan", 1050, 450, 680, 680, 0) in rows(book["Allocations compared"])
    assert ("VSS", 90) in [row[:2] for row in rows(book["The value of information"])]
    assert ("Block", 10, 1, 6, 6, 6, 4) in rows(book["Stock against demand"])
    assert ("A", 330, -120, "1.5 × Block", 0.5, "Proven") in rows(book["Resilience"])
    assert (1, "A", 0.25, "Undone", 9) in rows(book["Heuristic rounds"])


def test_a_response_has_order_sheets_loading_lists_and_the_stock_left(written):
    book = written(PROJECT, response())
    assert {("Truck T1 (Truck)",), ("Truck T2 (Truck)",), ("Closed: B to X.",)} <= set(rows(book["Order sheets"]))
    assert ("Total", "2 trips", "4 × Block") in rows(book["Loading lists"])
    assert ("A", 3) in rows(book["Stock left"])


def test_text_stays_text(written):
    names = ["=1+1", "007", "#N/A", "<b>&amp;", " 里港 ", "bell\x07\uffff", "_x0041_"]
    book = written(*crowded(names, ["=SUM(A1)"]))
    assert [unescape(cell.value) for (cell,) in book["Allocation"]["A4:A10"]] == names
    assert {cell.data_type for sheet in book for row in sheet.rows for cell in row} == {"s", "n", "d"}


def test_rows_past_the_limit_continue_on_another_sheet(written, monkeypatch):
    monkeypatch.setattr(report, "ROWS_A_SHEET", 8)
    project, long = crowded(["A", "B"], ["Block"], floods=9, trips=2)
    book = written(project, long, read_only=True)
    parts = [rows(book[name])[2:] for name in ("Trips", "Trips (2)", "Trips (3)")]
    assert [len(part) for part in parts] == [8, 8, 2]
    expected = [(flood.name, trip.truck) for flood in long.scenarios for trip in flood.trips]
    assert [row[:2] for part in parts for row in part] == expected
    assert rows(book["Cost per scenario (2)"])[3][0] == "Flood 8"
    assert "Expected cost" not in [row[0] for row in rows(book["Cost per scenario"])]
    book.close()


def test_a_plan_with_no_trips_has_a_report(written):
    dry = replace(plan(), expected_cost=0.0, scenarios=(ScenarioPlan("Dry", 1.0, 0.0, {}, ()),))
    assert rows(written(PROJECT, dry)["Trips"])[0] == ("No truck is sent.",)


def test_a_missing_folder_is_a_save_error(tmp_path):
    with pytest.raises(SaveError, match="folder does not exist"):
        write_report(PROJECT, plan(), tmp_path / "nowhere" / "report.xlsx")


def test_a_figure_that_lists_long_names_gets_a_taller_row(written):
    short = {"X": {"二噸混凝土消波塊（雙Ｔ型）" * 3: 165}}
    shown = response(scenarios=(replace(response().scenarios[0], shortage=short),))
    project = replace(
        PROJECT, materials=(*PROJECT.materials, replace(PROJECT.materials[0], name=next(iter(short["X"]))))
    )
    summary = written(project, shown)["Summary"]
    heights = {row[0].value: summary.row_dimensions[row[0].row].height for row in summary.rows}
    assert heights["Short"] > 2 * heights["Trips"]
