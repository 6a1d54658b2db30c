"""Cells that are struck out or hidden, in each format that can say so."""

import re
import zipfile
from pathlib import Path

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from floodplanner.domain.schema import ALLOCATIONS, HISTORY

FORMATS = Path(__file__).parents[2] / "data" / "formats"
HEADER = "Event,Site,Block,Remarks|"
FLOODS = {"Kai": {"X": {"Block": 4}}, "Mo": {"Y": {"Block": 3}}}
ODS = """<document-content>
<automatic-styles><style name="out"><text-properties text-line-through-style="solid"/></style>
</automatic-styles><table name="Log"><table-column number-columns-repeated="3"/><table-column visibility="collapse"/>
<table-row>{Event}{Site}{Block}{Gabions}</table-row>
<table-row>{Kai}{X}<table-cell><p><span style-name="out">120</span><s/>4</p></table-cell>{n9}</table-row>
<table-row default-cell-style-name="out">{Kai}{Y}{n9}</table-row>
<table-row visibility="collapse">{Drill}{Y}{n9}</table-row>
<table-row visibility="filter">{Mo}{Y}{n3}</table-row></table></document-content>"""
WEB_PAGE = """<html><head><meta charset="big5"><style>td {color: red}</style></head><h1>歷年紀錄</h1><table>
<tr><th>颱風<th>地點<th>Block<tr><td rowspan=2>Kai<td>X<td><del>120</del>&nbsp;4
<tr style="text-decoration: line-through"><td>Y<td>9<tr style="display: none"><td>Drill<td>Y<td>9
<tr><td><b>Mo</b></td><td>Y</td><td>3</td></tr><tr><td colspan=3>製表：林</table>"""


def floods(outcome):
    assert outcome.project, outcome.problems
    return {event.name: event.demand for event in outcome.project.history}


def hide(*rows, **attributes):
    def finish(sheet):
        for row in rows:
            for name, value in (attributes or {"hidden": True}).items():
                setattr(sheet.row_dimensions[row], name, value)

    return finish


@pytest.mark.parametrize(
    ("rows", "finish"),
    [
        ("Kai,X,4|~Kai,~Y,~9|Mo,Y,3", None),
        ("Kai,X,4|,~Y,~9,wrong levee|Mo,Y,3", None),
        ("Kai,X,4|Kai,Y,~9|Mo,Y,3", None),
        ("Kai,X,4|~Mo,~X,~9|,Y,3", None),
        ("Kai,X,4|Mo,~X,~9|,Y,3", None),
        ("Kai,X,4|Drill,Y,9|Mo,Y,3|Total,,16", hide(3)),
        ("Kai,X,4|Mo,X,9|,Y,3", hide(3)),
        ("Kai,X,4|Drill,Y,9|Mo,Y,3", hide(3, height=0.5)),
    ],
)
def test_what_is_struck_out_or_hidden_is_left_out_with_a_note(read, book, rows, finish):
    outcome = read(HISTORY, book(HEADER + rows, finish))
    assert floods(outcome) == FLOODS
    assert any(problem.cell[1:] == "3" and "was left out" in problem.message for problem in outcome.settlements)
    everything = floods(read(HISTORY, book(HEADER + rows, finish), hidden="read", struck="read"))
    assert sum(site["Block"] for demand in everything.values() for site in demand.values()) == 16


def test_a_filter_or_a_closed_group_hides_no_record(read, book):
    def filtered(sheet):
        hide(2)(sheet)
        sheet.auto_filter.ref = "A1:C3"
        sheet.auto_filter.add_filter_column(0, ["Mo"])

    for finish in (filtered, hide(2, hidden=True, outlineLevel=1)):
        path = book(HEADER + "Kai,X,4|Mo,Y,3", finish)
        assert floods(read(HISTORY, path)) == FLOODS
        assert list(floods(read(HISTORY, path, hidden="skip"))) == ["Mo"]


def test_a_struck_out_name_beside_standing_figures_is_a_doubt(read, book, errors):
    assert [cell for cell, _ in errors(read(HISTORY, book(HEADER + "Kai,X,4|Kai,~Y,9")))] == ["B3"]


def test_a_struck_out_column_gives_way_to_its_successor(read, book):
    outcome = read(ALLOCATIONS, book("Depot,~Block,Block|A,~1,4|B,~2,3"))
    assert outcome.project.allocations["Current"] == {"A": {"Block": 4}, "B": {"Block": 3}}


def test_a_raised_digit_is_no_part_of_the_figure(read, book, errors):
    def finish(sheet):
        sheet["C2"] = CellRichText("4", TextBlock(InlineFont(vertAlign="superscript"), "1"))

    assert errors(read(HISTORY, book(HEADER + "Kai,X,4", finish))) == [
        ("C2", "“4[1]” is not a number. Enter a number.")
    ]


def test_a_weight_in_a_number_format_is_no_count(read, book, errors):
    def finish(sheet):
        sheet["B2"].number_format = '0"噸"'

    assert "噸" in errors(read(ALLOCATIONS, book("Depot,Block|A,200", finish)))[0][1]


def test_every_format_has_the_same_markings(read, book, tmp_path):
    def finish(sheet):
        sheet["C2"] = CellRichText(TextBlock(InlineFont(strike=True), "120"), " 4")
        sheet.column_dimensions["D"].hidden = True
        hide(4)(sheet)

    cells = {word: f"<table-cell><p>{word}</p></table-cell>" for word in re.findall(r"{(\w+)}", ODS)}
    cells |= {f"n{n}": f'<table-cell value-type="float" value="{n}"><p>{n}</p></table-cell>' for n in (3, 9)}
    with zipfile.ZipFile(tmp_path / "log.ods", "w") as archive:
        archive.writestr("content.xml", ODS.format(**cells))
    (tmp_path / "page.xls").write_text(WEB_PAGE, encoding="cp950")
    xlsx = book("Event,Site,Block,Gabions|Kai,X,4,9|~Kai,~Y,~9|Drill,Y,9|Mo,Y,3", finish)
    for path in (xlsx, tmp_path / "log.ods", tmp_path / "page.xls", FORMATS / "marked.xls"):
        outcome = read(HISTORY, path)
        assert floods(outcome) == FLOODS
        assert any("“120” is struck out" in problem.message for problem in outcome.problems)
