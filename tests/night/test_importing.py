from dataclasses import replace

import pytest

from floodplanner.cli.entry import main
from floodplanner.domain.night import schema
from floodplanner.domain.night.records import Vehicle
from floodplanner.files.importing.table_kinds import likeliest_table
from floodplanner.files.reading.formats.any_format import read_sheets
from floodplanner.files.store import load_project, save_project
from tests.nights import delivered, departed, night, request

VEHICLES = "防汛車輛清冊\n序號,車牌號碼,車種,駐地,司機,聯絡電話\n1,ABC-1234,Truck,B,甲,0900000002\n2,q,,,乙,\n"
LOG = (
    "Time,Entry,Request,Vehicle,Stockpile,Site,Due,Block\n"
    "115/08/07 23:00,request,R1,,,X,0100,4\n下午11:50,departed,,P,A,X,,2\n0005,delivered,,P,,,,\n"
)


@pytest.fixture
def imported(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(project, flag, text, *more):
        save_project(project, "in.floodplan")
        (tmp_path / "table.csv").write_text(text, "utf-8")
        code = main(["import", "in.floodplan", "out.floodplan", flag, "table.csv", *more])
        return "".join(capsys.readouterr()) if code else load_project("out.floodplan")

    return run


def test_vehicles_are_added_or_completed(imported):
    first, second = night().vehicles
    new = Vehicle("ABC-1234", "Truck", "B", "甲", "0900000002")
    assert imported(night(), "--vehicles", VEHICLES).vehicles == (first, replace(second, driver="乙"), new)


def test_a_vehicle_that_is_listed_twice_is_refused(imported):
    assert "B5" in imported(night(), "--vehicles", VEHICLES + "3,abc-1234,Truck,A,丙,\n")


def test_only_new_entries_are_added(imported):
    log = request("23:00", "R1", "X", 4, "01:00"), departed("23:50", "P", "A", "X", 2), delivered("00:05", "P")
    assert imported(night(*log[:2]), "--log", LOG).log == log
    assert imported(night(), "--log", LOG.replace("Due", "Until"), "--column", "due=Until").log == log


def test_an_untrue_entry_stops_the_import_at_its_cell(imported):
    assert "D5: Q has no load aboard" in imported(
        night(request("22:00", "R0", "Y", 1)), "--log", LOG + "0010,delivered,,Q\n"
    )


@pytest.mark.parametrize(("text", "table"), [(VEHICLES, schema.VEHICLES), (LOG, schema.LOG)])
def test_the_kind_of_file_is_recognised(tmp_path, text, table):
    (tmp_path / "table.csv").write_text(text, "utf-8")
    assert likeliest_table(read_sheets(tmp_path / "table.csv"), night(), "table.csv") is table
