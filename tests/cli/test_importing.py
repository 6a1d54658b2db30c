import re
from pathlib import Path

import openpyxl
import pytest

from floodplanner.domain.project import Material, Project
from floodplanner.files.store import load_project
from tests.builders import flood, roads, valley

VALLEY = valley(flood(X=2))


def write(**tables):
    for name, text in tables.items():
        Path(f"{name}.csv").write_text(text.replace("|", "\n"), encoding="utf-8")


def test_with_no_table_it_converts(command):
    assert command("import valley.xlsx out.floodplan", VALLEY).code == 0
    assert load_project("out.floodplan") == VALLEY


def test_raw_lists_need_only_column_choices(command):
    write(
        roads="area,town,country,km|X,A,V,10|Y,A,V,30|X,B,V,40|Y,B,V,20",
        log="Day,Month,Year,district,DisasterID,Affected|16.0,1.0,1985,X,D1,7.0|,3.0,2018,Y,D2,9.0",
        stock="Depot,Tents|A,5|B,20",
    )
    ended = command(
        "import valley.xlsx out.xlsx --distances roads.csv --history log.csv --allocation stock.csv --name May "
        "--column stockpile=town --column site=area --column Tents=Affected",
        Project(),
    )
    project = load_project("out.xlsx")
    assert ended.code == 0
    assert project.distances_km == roads()
    assert [each.demand for each in project.scenarios] == [{"X": {"Tents": 7}}, {"Y": {"Tents": 9}}]
    assert project.allocations == {"May": {"A": {"Tents": 5}, "B": {"Tents": 20}}}
    assert "Events: 2" in ended.out
    assert "A = Site, B = Stockpile, D = Distance" in ended.err
    assert "Trucks" in ended.err


def test_faults_of_all_files_come_together_and_nothing_is_written(command):
    write(roads="km,X,Y|A,1,|B,3,4", log="Event,Site,Block|Kai,XX,1")
    ended = command("import valley.xlsx out.xlsx --distances roads.csv --history log.csv --allocation no.csv", VALLEY)
    assert ended.code == 2
    assert all(words in ended.err for words in ("roads.csv, C2", "log.csv, B2", "no.csv"))
    assert not Path("out.xlsx").exists()


def test_names_units_and_marks_can_be_chosen(command):
    write(roads="Depot;Ex;Y;Z|A;10.000;30.000;1.000|B;40.000;20.000;2.000")
    line = "import valley.xlsx out.xlsx --distances roads.csv --match Ex=X --add-names --unit m --decimal comma"
    assert command(line, VALLEY).code == 0
    assert load_project("out.xlsx").distances_km == roads(AZ=1, BZ=2)


def test_a_sheet_can_be_chosen(command):
    book = openpyxl.Workbook()
    for name, km in (("2023", 1), ("2024", 2)):
        sheet = book.create_sheet(name)
        for row in (["km", "X", "Y"], ["A", km, 30], ["B", 40, 20]):
            sheet.append(row)
    book.save("roads.xlsx")
    assert "To read another (2024)" in command("import valley.xlsx out.xlsx --distances roads.xlsx", VALLEY).err
    assert command("import valley.xlsx out.xlsx --distances roads.xlsx --sheet 2024").code == 0
    assert load_project("out.xlsx").distances_km == roads(AX=2)


@pytest.mark.parametrize("flag", ["--column site=Nowhere", "--column event=X", "--sheet Other", "--column site"])
def test_a_choice_that_fits_nothing_is_an_error(command, flag):
    write(roads="km,X,Y|A,1,2|B,3,4")
    ended = command(f"import valley.xlsx out.xlsx --distances roads.csv {flag}", VALLEY)
    assert ended.code == 2
    assert flag.split()[0] in ended.err


@pytest.mark.parametrize(
    ("flag", "text"),
    [
        ("allocation", "Depot,Block|A,4,,77"),
        ("allocation", "Date,Depot,Block|2024-05-01,A,4|2024-06-01,A,6"),
        ("allocation", "Depot,Material,Count in May,Count in June|A,Block,4,6"),
        ("allocation", "Depot,Block (t)|A,20"),
        ("allocation", "Depot,Block|A,4,,Unit: 100"),
        ("distances", "Depot,X,Y|A,10000,30000|B,40000,20000"),
        ("materials", "Material,Price,Price 2025|Block,5,6"),
        ("sites", "TWD67 or TWD97|Site,X,Y|X,196000,2634000"),
    ],
)
@pytest.mark.parametrize("beside", ["", "--history log.csv"])
def test_each_flag_that_a_doubt_offers_settles_it(command, flag, text, beside):
    write(table=text, log="Event,Site,Block,Remarks|Kai,X,1,7")
    line = f"import valley.xlsx out.floodplan --{flag} table.csv {beside}"
    ended = command(line, VALLEY)
    answers = re.findall(r"^    (--.+?)    \(", ended.err.partition("Error")[2], re.MULTILINE)
    assert (ended.code, bool(answers)) == (2, True)
    for answer in answers:
        assert command(f"{line} {answer}").code == 0, answer
        assert not beside or load_project("out.floodplan").history[0].demand == {"X": {"Block": 1}}


def test_cells_to_leave_out_must_say_which_of_several_files_they_are_in(command):
    write(stock="Depot,Block|A,4|B,6", log="Event,Site,Block|Kai,X,1|Mo,X,2")
    line = "import valley.xlsx out.floodplan --allocation stock.csv --history log.csv --leave-out"
    assert "names no cells" in command(f"{line} 3", VALLEY).err
    assert command(f"{line} history=3").code == 0
    project = load_project("out.floodplan")
    assert (len(project.history), len(project.allocations["Current"])) == (1, 2)


def test_lists_come_first_and_bring_the_names(command):
    write(
        yards="名稱,X_97,Y_97|A,196000,2634000",
        levees="Site,GPS|X,23.9 120.5",
        prices="品名,單價|Block,2500",
        roads=",A|X,12",
    )
    line = "import valley.xlsx out.xlsx --distances roads.csv --stockpiles yards.csv --sites levees.csv"
    assert command(f"{line} --materials prices.csv", Project()).code == 0
    project = load_project("out.xlsx")
    assert project.stockpiles[0].longitude == pytest.approx(120.470027)
    assert (project.sites[0].latitude, project.materials[0].purchase_cost) == (23.9, 2500)
    assert project.distances_km == {("A", "X"): 12}


def test_a_workbook_that_is_read_is_never_written(command):
    assert "never written over" in command("import valley.xlsx valley.xlsx", VALLEY).err
    command("import valley.xlsx own.floodplan")
    assert "never written over" in command("import own.floodplan valley.xlsx --distances valley.xlsx").err


def test_a_history_by_site_is_told_the_flags_that_it_needs(command):
    write(log="Event,X,Y|Kai,3,4")
    line = "import valley.xlsx out.xlsx --history log.csv"
    assert "--across sites" in command(line, Project()).err
    assert command(f"{line} --across sites", Project()).code == 0
    Path("valley.xlsx").unlink()
    two = Project(materials=(Material("A"), Material("B")))
    assert "--for-material" in command(f"{line} --across sites", two).err
    assert command(f"{line} --across sites --for-material Tents").code == 0
    assert load_project("out.xlsx").history[0].demand == {"X": {"Tents": 3}, "Y": {"Tents": 4}}
