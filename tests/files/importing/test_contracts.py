"""A contract's price list has fees among its materials, and its trucks carry so many blocks."""

import pytest

from floodplanner.domain import schema
from floodplanner.domain.project import Material, Project, TruckType
from floodplanner.files.importing.table_kinds import likeliest_table
from floodplanner.files.reading.formats.any_format import read_sheets

BLOCKS = Project(materials=(Material("防汛塊", 5),))
TRUCKS = "廠商,車種,車輛數,每車載運(塊)|嘉南營造,板車,20,4"


def costs(outcome):
    return {each.name: (each.purchase_cost, each.handling_cost, each.cost_per_km) for each in outcome.project.materials}


def test_fees_are_costs_of_the_materials_in_their_unit(read):
    text = "項目,單位,單價(元)|5噸防汛塊新製,塊,9500|砂包,包,30|"
    text += "保管維護費,塊/年,120|吊裝費,塊,350|運費,塊/公里,28|挖土機,小時,1800"
    outcome = read(schema.MATERIALS, text, Project())
    assert costs(outcome) == {"5噸防汛塊": (9500, 350, 28), "砂包": (30, None, None)}
    assert any("left out: “保管維護費”, “挖土機”" in each.message for each in outcome.problems)


@pytest.mark.parametrize(
    ("fees", "expected"),
    [
        ("運輸費,元/噸·公里,6|防汛塊吊放,個,300", (9000, 300, 30)),
        ("運費,塊,500|吊裝費,式,9", (9000, None, None)),
        ("吊裝費,塊,300|裝卸費,塊,200", (9000, None, None)),
        ("運費,車/公里,60|運費(逾10公里),公里,5", (9000, None, None)),
    ],
)
def test_only_a_plain_fee_is_used(read, fees, expected):
    assert costs(read(schema.MATERIALS, f"項目,單位,單價|防汛塊,塊,9000|{fees}", BLOCKS)) == {"防汛塊": expected}


@pytest.mark.parametrize("text", [TRUCKS, "承攬廠商,車輛種類,數量,單價(元/日),每車每日(元)|嘉南,板車,5,12000,9"])
def test_a_contract_is_a_list_of_trucks(book, text):
    assert likeliest_table(read_sheets(book(text)), Project(), "book.xlsx") is schema.TRUCKS


@pytest.mark.parametrize("text", [TRUCKS, "廠商名稱,機具名稱,數量(台),載運量(塊/車)|嘉南營造,板車,20,4"])
def test_pieces_on_a_truck_go_by_the_weight_of_the_one_material(read, text):
    outcome = read(schema.TRUCKS, text, BLOCKS)
    assert outcome.project.trucks == (TruckType("板車", 20, fleet=20),)
    assert any("4 × 5 = 20" in each.message for each in outcome.problems)


@pytest.mark.parametrize("materials", [(), (Material("防汛塊"),), (Material("2噸鼎塊", 2), Material("5噸鼎塊", 5))])
def test_pieces_are_never_offered_as_tonnes(read, errors, materials):
    outcome = read(schema.TRUCKS, TRUCKS, Project(materials=materials))
    assert [cell for cell, _ in errors(outcome)] == ["D1"]
    assert [each.label for offers in outcome.settlements.values() for each in offers] == ["Leave out column D"]
