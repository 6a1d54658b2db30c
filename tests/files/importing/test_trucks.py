import pytest

from floodplanner.cli.entry import main
from floodplanner.domain.night.schema import VEHICLES
from floodplanner.domain.project import Project, TruckType
from floodplanner.domain.schema import TRUCKS
from floodplanner.files.importing.table_kinds import likeliest_table
from floodplanner.files.reading.formats.any_format import read_sheets
from floodplanner.files.store import load_project, save_project
from tests.builders import TRUCK, valley


@pytest.mark.parametrize(
    ("text", "truck"),
    [
        ("車型,載重,車斗容積,數量,每公里費用,出車費|板車,22,30,6,95,3000", TruckType("板車", 22, 30, 6, 95, 3000)),
        ("開口合約|車種,載重(噸),數量(輛),運費(元/公里),廠商|板車,22,6,95,大順", TruckType("板車", 22, None, 6, 95)),
        ("項次,車輛種類,核定載重(公斤),台數,備註|1,板車,22000,6台,夜間|合計,,,6,", TruckType("板車", 22, None, 6)),
        ("名稱,載重(噸/輛),數量|板車,22噸,不限", TruckType("板車", 22)),
        ("車型,數量|15噸吊卡,4", TruckType("15噸吊卡", fleet=4)),
        ("Vehicle,Payload (kg),Load space (m3),Quantity|Lorry,8000,12,4", TruckType("Lorry", 8, 12, 4)),
    ],
)
def test_a_list_of_types_is_recognised_and_read(read, book, text, truck):
    assert likeliest_table(read_sheets(book(text)), Project(), "a.xlsx") is TRUCKS
    outcome = read(TRUCKS, book(text), Project())
    assert outcome.project, outcome.problems
    assert outcome.project.trucks == (truck,)


@pytest.mark.parametrize(
    "text",
    ["品名,車種,重量|Block,板車,5", "Type,Weight|Block,5", "日期,地點,車種,載重,沙包|2024-07-25,X,板車,20,300"],
)
def test_other_tables_may_mention_trucks(book, text):
    assert likeliest_table(read_sheets(book(text)), Project(), "a.xlsx") is not TRUCKS


@pytest.mark.parametrize(
    "header", ["運費(元/趟)", "運費", "每車費用(元/小時)", "每公里運費(元/噸)", "總重(噸)", "車重"]
)
def test_a_figure_of_another_kind_is_asked_about(read, errors, header):
    ((cell, message),) = errors(read(TRUCKS, f"車型,載重,{header}|板車,22,35", Project()))
    assert (cell[0], header in message) == ("C", True)


@pytest.mark.parametrize(
    ("text", "fleets"),
    [
        ("車號,車種,載重(噸),駕駛|K-1,吊卡,15,甲|K-2,吊卡,15,乙|K-3,板車,20,丙", [("吊卡", 15, 2), ("板車", 20, 1)]),
        ("車號,車種,載重(噸)|K-1,吊卡,15|K-2,吊卡,8", [("吊卡 15 t", 15, 1), ("吊卡 8 t", 8, 1)]),
        ("車牌,載重量(kg),司機|K-1,3500,甲|K-2,3500,乙", [("3.5 t", 3.5, 2)]),
        ("車號,車種,駕駛|K-1,吊卡,甲|K-2,吊卡,乙", [("吊卡", None, 2)]),
    ],
)
def test_a_list_of_vehicles_brings_its_types(read, book, text, fleets):
    assert likeliest_table(read_sheets(book(text)), Project(), "a.xlsx") is VEHICLES
    project = read(VEHICLES, text, Project()).project
    assert [(each.name, each.weight_t, each.fleet) for each in project.trucks] == fleets
    assert [each.truck for each in project.vehicles] == [name for name, _, fleet in fleets for _ in range(fleet)]
    assert read(VEHICLES, text, project).project == project


def test_a_vehicle_does_not_change_the_payload_of_a_known_type(read):
    outcome = read(VEHICLES, "Plate,Type,Payload,Depot|K-1,truck,8,A", valley())
    assert (outcome.project.trucks, outcome.project.vehicles[0].truck) == ((TRUCK,), "Truck")
    assert [each.cell for each in outcome.problems if "10 t" in each.message] == ["C2"]


def test_the_only_type_is_not_given_to_a_vehicle_of_another_payload(read):
    project = read(VEHICLES, "Plate,Payload,Depot|K-1,10,A|K-2,3,A", valley()).project
    assert [each.truck for each in project.vehicles] == ["Truck", "3 t"]


def test_the_command_reads_types(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save_project(Project(), "in.floodplan")
    (tmp_path / "t.csv").write_text("Truck,Payload,Hired\nLorry,8,4\n", "utf-8")
    assert main(["import", "in.floodplan", "out.floodplan", "--trucks", "t.csv", "--column", "fleet=Hired"]) == 0
    assert load_project("out.floodplan").trucks == (TruckType("Lorry", 8, fleet=4),)


@pytest.mark.parametrize(
    ("header", "kind"),
    [
        *((each, "trip") for each in ("每車次費用(元)", "每車費用(元/車次)", "每趟(元)", "Cost per load")),
        *((each, "hour") for each in ("每小時租金", "每車費用(元/小時)", "Hourly rate")),
        *((each, "tonne") for each in ("每噸運費", "Price per tonne")),
    ],
)
def test_a_rate_that_the_project_lacks_is_explained_and_only_left_out(read, header, kind):
    outcome = read(TRUCKS, f"車型,載重,{header}|板車,22,6000", Project())
    (doubt,) = (each for each in outcome.problems if not each.warning)
    assert f"is a price per {kind}" in doubt.message
    assert [each.label for each in outcome.settlements[doubt]] == ["Leave out column C"]


@pytest.mark.parametrize("header", ["平均時速(km/h)", "時速(公里)"])
def test_the_speed_of_a_truck_is_sent_to_the_settings(read, header):
    outcome = read(TRUCKS, f"車型,載重,{header}|板車,22,40", Project())
    assert [each.cell for each in outcome.problems if "Enter it in Settings" in each.message] == ["C1"]


def test_a_list_by_yard_adds_up_each_type(read, book):
    listed = book(
        "備料場名稱,車種,數量(輛),載重(公噸)|北場,板車,8,20|北場,吊卡,2,10|南場,板車,8,20|西場,板車,6,|合計,,24,"
    )
    assert likeliest_table(read_sheets(listed), Project(), "a.xlsx") is TRUCKS
    outcome = read(TRUCKS, listed, Project())
    assert outcome.project.trucks == (TruckType("板車", 20, fleet=22), TruckType("吊卡", 10, fleet=2))
    assert any(each.message.endswith("added up: “板車” 8 + 8 + 6 = 22") for each in outcome.problems)


@pytest.mark.parametrize(("row", "cell"), [("板車,6,25", "C3"), ("板車,,20", "B3"), ("板車,不限,20", "B3")])
def test_rows_of_one_type_must_agree_and_have_counts(read, errors, row, cell):
    assert [each for each, _ in errors(read(TRUCKS, f"車種,數量,載重|板車,8,20|{row}", Project()))] == [cell]
