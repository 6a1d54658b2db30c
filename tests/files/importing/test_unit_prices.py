import openpyxl
import pytest

from floodplanner import load_project, save_project
from floodplanner.domain.errors import InputError
from floodplanner.domain.project import Material, Project, Settings
from floodplanner.domain.schema import HISTORY, MATERIALS
from tests.builders import valley

BY_THE_TONNE = {
    "cost_per_km": "運費(元/噸公里)|運費（元／噸・公里）|元/噸·公里|每噸每公里|每公里運費(元/噸)|單價(元/延噸公里)"
    "|Transport cost per tonne-km|Haulage (NTD/t-km)|運費(元/tkm)",
    "handling_cost": "裝卸費(元/噸)|每噸裝卸費|Handling cost per tonne",
    "purchase_cost": "單價(元/公噸)|每噸單價|114年單價(元/噸 含稅)|Price (NTD/t)",
}


@pytest.mark.parametrize(
    ("field", "header"), [(field, each) for field, headers in BY_THE_TONNE.items() for each in headers.split("|")]
)
def test_a_price_by_the_tonne_is_multiplied_by_the_weight_in_its_row(read, field, header):
    outcome = read(MATERIALS, f"品名,單位,{header},單重(kg)|消波塊,個,8,5000|砂包,包,7,20", Project())
    assert outcome.project.materials == (Material("消波塊", 5, **{field: 40}), Material("砂包", 0.02, **{field: 0.14}))
    (note,) = (each for each in outcome.problems if each.cell == "C1")
    assert "8 × 5 = 40" in note.message


def test_it_is_multiplied_once_whatever_is_chosen_for_other_figures(read):
    text = "品名,單位,單重(噸),單價,運費(元/噸公里)|消波塊,噸,5,900,8"
    for bulk, price in (("convert", 4500), ("keep", 900)):
        (material,) = read(MATERIALS, text, Project(), bulk=bulk).project.materials
        assert (material.purchase_cost, material.cost_per_km) == (price, 40)


def test_a_row_with_no_weight_is_asked_about(read, errors):
    text = "品名,單重(噸),運費(元/噸公里)|消波塊,5,8|太空包,,7"
    ((cell, message),) = errors(read(MATERIALS, text, Project()))
    assert (cell, "“太空包” has no weight" in message) == ("C3", True)
    weighed = Project(materials=(Material("消波塊"), Material("太空包", 2)))
    assert errors(read(MATERIALS, text, weighed))[0][0] == "C3"
    assert [each.cost_per_km for each in read(MATERIALS, text, weighed, bulk="convert").project.materials] == [40, 14]


@pytest.mark.parametrize(
    "header",
    [
        *(
            "運費(元/噸)",
            "運費(元/10噸公里)",
            "運費(元/噸/10公里)",
            "運費(元/噸 10公里內)",
            "運費(元/噸/趟)",
            "運費(元/趟)",
        ),
        *("運費(元/m3·公里)", "運費(元/公斤公里)", "裝卸費(元/噸公里)", "單價(元/噸/月)", "單價(元/100公斤)"),
        *("每公斤單價", "Freight per ton-mile", "Price per short ton", "噸公里", "Transport cost (USD/t-km)"),
    ],
)
def test_any_other_rate_stops_the_import(read, errors, header):
    project = Project(settings=Settings(currency="NTD"))
    assert {cell[0] for cell, _ in errors(read(MATERIALS, f"品名,單重(噸),{header}|消波塊,5,8", project))} == {"C"}


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        ("單位：元/噸|品名,單重(噸),單價|消波塊,5,8", "A1"),
        ("品名,單重(噸),運費|消波塊,5,8|註：運費以每噸每公里計", "A3"),
        ("品名,單重(噸),運費|,,元/噸公里|消波塊,5,8", "C2"),
        ("品名,單重(噸),運費,單位|消波塊,5,8,元/噸公里", "D2"),
    ],
)
def test_per_tonne_away_from_the_header_is_a_doubt(read, errors, text, cell):
    assert [each for each, _ in errors(read(MATERIALS, text, Project()))] == [cell]


@pytest.mark.parametrize(
    "text",
    [
        "品名,單重(噸),單價,備註|消波塊,5,4500,每噸900元",
        "品名,單重(噸),單價,運費(元/噸公里)|消波塊,5,4500,8|註：運費以每噸每公里計",
        "品名,單價(千元/個)|消波塊,4.5",
        "品名,單重(噸),單價(萬元/噸)|消波塊,5,0.09",
        "單位：千元|品名,單重(噸),單價(元/噸)|消波塊,5,900",
        "品名,每百個單價|消波塊,450000",
    ],
)
def test_the_price_of_one_unit_is_found(read, text):
    assert read(MATERIALS, text, Project()).project.materials[0].purchase_cost == 4500


def test_a_project_workbook_takes_no_rate_by_the_tonne_for_one_by_the_unit(tmp_path):
    save_project(valley(), tmp_path / "a.xlsx")
    workbook = openpyxl.load_workbook(tmp_path / "a.xlsx")
    (header,) = (cell for row in workbook["Materials"] for cell in row if cell.value == "Transport cost per km")
    header.value = "運費(元/噸公里)"
    workbook.save(tmp_path / "a.xlsx")
    with pytest.raises(InputError, match="is a price per tonne"):
        load_project(tmp_path / "a.xlsx")


def test_a_price_list_finds_the_material_that_a_history_named_with_its_unit(read, errors):
    project = read(HISTORY, "颱風,地點,塊石(m³)|凱米,甲堤,40", Project()).project
    priced = read(MATERIALS, "品名,單位,單價,單重(噸)|塊石,立方公尺,1200,1.8", project).project
    assert priced.materials == (Material("塊石(m³)", 1.8, purchase_cost=1200),)
    assert "not listed" in errors(read(MATERIALS, "品名,單位,單價|塊石,噸,700", project))[0][1]
