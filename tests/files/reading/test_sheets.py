import datetime
import io
import random
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest

from floodplanner.domain.errors import InputError
from floodplanner.files.reading import limits
from floodplanner.files.reading.formats.any_format import read_sheets
from floodplanner.files.reading.grid import Unreadable, cell_text

DATA = Path(__file__).parents[2] / "data" / "formats"


@pytest.fixture
def read(tmp_path):
    def run(contents, name="table.csv", encoding=""):
        (tmp_path / name).write_bytes(contents)
        return read_sheets(tmp_path / name, encoding)

    return run


def xlsx(cells, **replacements):
    """A workbook with these cells, and with text replaced in its sheet's XML."""
    book, saved, changed = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    for address, value in cells.items():
        book.active[address] = value
    book.active["XFD1048576"].number_format = "0.00"
    book.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(changed, "w") as target:
        for name in source.namelist():
            part = source.read(name)
            for old, new in replacements.values() if "worksheets/" in name else ():
                assert old in part
                part = part.replace(old, new)
            target.writestr(name, part)
    return changed.getvalue()


@pytest.mark.parametrize("suffix", [".xlsx", ".xls", ".ods"])
def test_each_format_gives_the_same_cells(suffix):
    """The three files are one workbook, saved by LibreOffice."""
    sheet, hidden = read_sheets(DATA / f"cells{suffix}")
    assert (sheet.name, sheet.hidden, hidden.hidden) == ("距離", False, True)
    assert sheet.rows[1] == {1: "凱米", 2: 60.5, 3: datetime.date(2024, 7, 25), 4: datetime.timedelta(minutes=90)}
    assert sheet.rows[2] == {2: 4.6, 3: Unreadable("#DIV/0!")}
    assert [cell_text(cell) for cell in sheet.rows[3].values()] == ["007", "007", "850 m", "two\nlines"]
    assert list(sheet.rows) == [1, 2, 3]
    assert sheet.merged == [(1, 1, 2)]


def test_a_formatted_cell_in_the_far_corner_is_nothing(read):
    assert read(xlsx({"B2": 1}), "a.xlsm")[0].rows == {2: {2: 1}}


def test_a_formula_that_was_never_calculated(read):
    assert read(xlsx({"A1": "=1+1"}), "a.xlsx")[0].rows == {1: {1: Unreadable("=1+1")}}
    placeholder = xlsx({"A1": "=1+1"}, value=(b"</f><v />", b"</f><v>0</v>"))
    assert read(placeholder, "a.xlsx")[0].rows == {1: {1: Unreadable("=1+1")}}


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        *((each, "凱米") for each in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp950")),
        *(("cp950", name) for name in ("許功蓋碁", "Ｅ１", "大甲溪")),
        *(("cp1252", name) for name in ("Fénérive", "Müller’s yard", "São João", "20 °C", "Île")),
    ],
)
@pytest.mark.parametrize(("separator", "line_end"), [(",", "\r\n"), (";", "\n"), ("\t", "\r"), ("|", "\n")])
def test_encodings_and_separators(read, encoding, name, separator, line_end):
    text = f'Site,km\n{name},"6;0"\n'.replace(",", separator).replace("\n", line_end)
    assert read(text.encode(encoding))[0].rows == {1: {1: "Site", 2: "km"}, 2: {1: name, 2: "6;0"}}


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("gbk", "仓库,品名,数量\n东山,砂袋,5"),
        ("gbk", "Event,Site,Block\n台风海葵,X,5"),
        ("cp949", "창고,품목,수량\n낙동강,모래주머니,5"),
        ("cp949", "Event,Site,Block\n태풍 매미,X,5"),
        ("cp932", "倉庫,品名,数量\n東町,土のう,5"),
        ("cp950", "Event,Site,Block\n莫拉克,X,5"),
        ("cp1252", "Dépôt,Sacs\nSaint-Rémy à l’Écluse,5"),
    ],
)
def test_a_code_page_is_told_and_named(read, encoding, text):
    (sheet,) = read(text.encode(encoding), "a.csv")
    assert [",".join(row.values()) for row in sheet.rows.values()] == text.split("\n")
    assert encoding in sheet.note


@pytest.mark.parametrize(("encoding", "name"), [("gbk", "绊磷劣车"), ("cp949", "섰뺍걔 궤랍")])
def test_a_few_rare_characters_may_pass_for_big5_and_the_note_names_their_own_code_page(read, encoding, name):
    assert encoding in read(f"Event,Site\n{name},X".encode(encoding), "a.csv")[0].note


def test_a_character_that_an_office_made_for_itself_is_read_as_windows_does(read):
    (sheet,) = read("地點,備註\n北堤,林".encode("cp950") + b"\xfa\x40", "a.csv")
    assert sheet.rows[2] == {1: "北堤", 2: "林\ue000"}


def test_parts_named_with_backslashes_and_text_that_is_stored_twice(read):
    inline = b'<c r="A1" t="inlineStr"><v>12</v><is><t>12</t></is></c>'
    renamed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(xlsx({"A1": 1}))) as source, zipfile.ZipFile(renamed, "w") as target:
        for name in source.namelist():
            target.writestr(name.replace("/", "\\"), re.sub(b"<c r=.*</c>", inline, source.read(name)))
    assert read(renamed.getvalue(), "a.xlsx")[0].rows == {1: {1: "12"}}


def test_a_chosen_encoding(read):
    assert read("地点,1".encode("gbk"), encoding="gbk")[0].rows == {1: {1: "地点", 2: "1"}}


def test_text_with_the_extension_of_a_workbook(read):
    assert read(b'="007"\tNA', "export.xls")[0].rows == {1: {1: "007", 2: "NA"}}


@pytest.mark.parametrize(
    ("contents", "name", "words"),
    [
        (b"", "a.xlsx", "empty"),
        (b"\r\n,,\r\n", "a.csv", "empty"),
        (b"not a zip", "a.xlsx", "damaged"),
        (xlsx({"A1": 1})[:900], "a.xlsx", "damaged"),
        (xlsx({"A1": 1}, dtd=(b"<worksheet", b'<!DOCTYPE x [<!ENTITY a "a">]><worksheet')), "a.xlsx", "damaged"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "a.xls", "damaged"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "a.xlsx", "password"),
        (random.Random(1).randbytes(5000), "a.csv", "damaged"),
        (b"<html><table>", "a.xls", "web page"),
        (b'a,b\nc,"open\nd,e\n', "a.csv", "Row 2"),
        ("凱米,1\n山陀兒,2\n".encode() + b"caf\xe9,3", "a.csv", "Line 3"),
        (b"x", "~$a.xlsx", "lock file"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_read_says_why(read, contents, name, words):
    with pytest.raises(InputError, match=words) as refusal:
        read(contents, name)
    assert refusal.value.problems[0].file == name


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        read_sheets(tmp_path / "absent.csv")
    with pytest.raises(InputError, match="folder"):
        read_sheets(tmp_path)


@pytest.mark.parametrize("limit", ["MOST_CELLS", "MOST_ROWS", "MOST_SHEETS", "MOST_FILE_MB"])
@pytest.mark.parametrize("suffix", [".xlsx", ".xls", ".ods"])
def test_each_limit_is_held_and_stated(monkeypatch, limit, suffix):
    monkeypatch.setattr(limits, limit, 0)
    with pytest.raises(InputError, match=r"(than|limit is) 0"):
        read_sheets(DATA / f"cells{suffix}")


def test_repeated_cells_are_counted_before_they_are_made(read):
    cell = '<table-cell number-columns-repeated="16000" value-type="float" value="1"/>'
    contents = io.BytesIO()
    with zipfile.ZipFile(contents, "w") as archive:
        archive.writestr("content.xml", f'<table><table-row number-rows-repeated="1000000">{cell}</table-row></table>')
    with pytest.raises(InputError, match="2,000,000 filled cells"):
        read(contents.getvalue(), "a.ods")


@pytest.mark.parametrize("suffix", [".xlsx", ".xls", ".ods"])
def test_random_damage_never_crashes(read, suffix):
    chance, refused = random.Random(7), 0
    for _ in range(40):
        contents = bytearray((DATA / f"cells{suffix}").read_bytes())
        for _ in range(20):
            contents[chance.randrange(4, len(contents))] = chance.randrange(256)
        try:
            read(bytes(contents), f"a{suffix}")
        except InputError:
            refused += 1
    assert refused
