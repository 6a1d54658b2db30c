from dataclasses import replace

import pytest

from floodplanner.domain.coordinates import straight_km
from floodplanner.domain.project import Material, Project, Settings, Site
from floodplanner.domain.schema import ALLOCATIONS, DISTANCES, HISTORY, MATERIALS, SITES, STOCKPILES
from floodplanner.files.importing.table_kinds import likeliest_table
from floodplanner.files.reading.formats.any_format import read_sheets
from tests.builders import block, valley

# By PROJ, TWD97 196000 2634000.
HERE = (23.8092573, 120.470027)
NEAR = "Name,Lat,Lon|P,23.80,120.40|Q,23.85,120.50|R,23.90,120.45|S,23.82,120.60|"


def position(row):
    return row.latitude, row.longitude


@pytest.mark.parametrize(
    "text",
    [
        "Stockpile,Latitude,Longitude|A,23.8092573,120.470027",
        "depotCity,country,gglLat,gglLong|A,Taiwan,23.8092573,120.470027",
        "Depot;Lng;Lat|A;120,470027;23,8092573",
        "113年堆置場清冊|編號,堆置場名稱,地址,X_97,Y_97,面積(m2),電話|1,A,中山路1號,196000,2634000,350,0492345678|製表：林",
        'Name,TWD97_X,TWD97_Y|A,"196,000.00","2,634,000.00"',
        "Name,X,Y|A,1.96E+05,2.634E+06",
        "Name;X;Y|A;196.000,00;2 634 000,00",
        "Name,lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec|A,23,48,33.33,120,28,12.1",
        "名稱,緯度,,,經度,,|,度,分,秒,度,分,秒|A,23,48,33.33,120,28,12.1",
        "A,23.8092573,120.470027",
        "名稱,X坐標,Y坐標|A,196000,2634000",
        "名稱,TWD97坐標,|,E,N|A,196000,2634000",
        "名稱,TWD97坐標,|A,196000,2634000",
        "名稱,坐標|A,196000 2634000",
        '名稱,坐標,危險等級|A,"196000,2634000",2',
        'Yard,Location|A,"23.8092573, 120.470027"',
        "倉庫,緯度,經度|A,23°48'33.33″N,120°28'12.10″E",
        "倉庫,位置|A,北緯23度48分33.33秒 東經120度28分12.10秒",
        "名稱,TWD67_X,TWD67_Y,TWD97_X,TWD97_Y|A,195172,2634206.5,196000,2634000",
        "名稱,X,Y,經度,緯度|A,195172,2634206.5,120.470027,23.8092573",
        "名稱,X_67,Y_67|A,195172,2634206.5",
        "坐標系統：TWD67|名稱,X,Y|A,195172,2634206.5",
        "名稱,X,Y|A,195172,2634206.5|註：坐標為 TWD67",
        "名稱,X,Y,Datum|A,195172,2634206.5,TWD67",
    ],
)
@pytest.mark.parametrize("project", [None, Project()], ids=["known", "new"])
def test_one_place_in_many_lists(read, text, project):
    outcome = read(STOCKPILES, text, project)
    assert outcome.project, outcome.problems
    first, *others = outcome.project.stockpiles
    assert first.name == "A"
    assert straight_km(position(first), HERE) < 0.001
    assert others == ([] if project else list(valley().stockpiles[1:]))


@pytest.mark.parametrize("text", ["Site,Lat,Lon|X,120.470027,23.8092573", "Site,Y,X|X,196000,2634000"])
def test_columns_that_can_only_be_swapped_are_read_rightly_and_named(read, text):
    outcome = read(SITES, text)
    assert straight_km(position(outcome.project.sites[0]), HERE) < 0.001
    assert [(each.cell, "swapped" in each.message) for each in outcome.problems] == [("B2", True)]


@pytest.mark.parametrize("header", ["Site", "Code", ""])
def test_names_such_as_e1_are_no_coordinates(read, header):
    sites = read(SITES, f"{header},Lat,Lon|E1,23.8,120.4|E2,23.9,120.5|S3,23.7,120.3", Project()).project.sites
    assert [(site.name, site.longitude) for site in sites] == [("E1", 120.4), ("E2", 120.5), ("S3", 120.3)]


def test_a_header_may_say_south_or_west(read):
    assert position(read(SITES, "Site,南緯,Longitude (W)|X,17.5,48.2").project.sites[0]) == (-17.5, -48.2)


def test_a_place_that_fits_only_when_swapped_is_a_doubt(read, errors):
    text = "Name,Lat,Lon|P,-18.9,47.5|Q,-18.1,49.4|R,47.1,-19.9|S,-21.4,47.1"
    assert [cell for cell, _ in errors(read(SITES, text, Project()))] == ["B4"]
    assert position(read(SITES, text, Project(), coordinates="swap").project.sites[2]) == (-19.9, 47.1)
    assert position(read(SITES, text, Project(), coordinates="keep").project.sites[2]) == (47.1, -19.9)


@pytest.mark.parametrize(("row", "cell"), [("T,24.85,120.5", "B6"), ("T,23.85,12.05", "C6")])
def test_a_far_off_place_is_named_at_its_cell(read, row, cell):
    far = [each for each in read(SITES, NEAR + row, Project()).problems if "far from" in each.message]
    assert [(each.cell, each.warning) for each in far] == [(cell, True)]


@pytest.mark.parametrize(
    ("table", "text", "cell", "words"),
    [
        (SITES, "Site,Lat,Lon|X,23.8,", "C2", "both"),
        (SITES, "Site,Lat,Lon|X,23.8,120.4|Y,by the bridge,120.4", "B3", "not a position"),
        (SITES, "Site,X,Y|X,196000,263400", "C2", "neither"),
        (SITES, "Site,Lat|X,23.8", "A1", "Longitude"),
        (SITES, "Site,Lat,Lon|XX,23.8,120.4", "A2", "Did you mean “X”"),
        (SITES, "Site,Lat,Lon|X,23.8,120.4|x,23.9,120.4", "A3", "more than once"),
        (SITES, "Site,Lat,Lon,Bays|X,23.8,120.4,3", "D2", "“Bays”"),
        (SITES, "From TWD67 to TWD97|Site,X,Y|X,196000,2634000", "C2", "850 m"),
        (MATERIALS, "品名,單位,單價|Block,噸,500", "B2", "噸"),
        (MATERIALS, "Material,Price (NTD/t)|Block,500", "B2", "Figures in t"),
        (MATERIALS, "Material,Price,Price 2025|Block,500,600", "C2", "“Price 2025”"),
        (MATERIALS, "品名,數量|Block,3", "B1", "on order"),
        (MATERIALS, "Item,Pack size,Price|Block,10,500", "B2", "“Pack size”"),
        (MATERIALS, "Item,Price,Currency|Block,80,USD", "C2", "another currency"),
        (MATERIALS, "Material,Price (USD)|Block,80", "B1", "another currency"),
        (MATERIALS, "Material,Price|Block,-1", "B2", "negative"),
    ],
)
def test_a_fault_is_named_with_its_cell(read, errors, table, text, cell, words):
    ((found, message),) = errors(read(table, text, valley(settings=Settings(currency="NTD"))))
    assert (found, words in message) == (cell, True), message


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        ("Material,Purchase cost|Block,2500", {}),
        ('113年單價表|項次,品名,規格,單位,單價(元),備註|1,Block,5T,塊,"2,500",含運費', {}),
        ("單位：千元|名稱,價格|Block,2.5", {}),
        ("品名,113年單價(含稅)|Block,2500", {}),
        ("Item,Unit,Price|Block,100 pcs,250000", {}),
        ("Item,Price,Per|Block,250000,100", {}),
        ("品名,單價|Block,2500元/塊", {}),
        ("項次,品名,單位,數量,單價,複價|1,Block,塊,4,2500,10000|合計,,,,,10000", {}),
        ("品名,單位,單價|Block,噸,500", {"bulk": "convert"}),
        ("Item,Price|Rope,3|Block,2500|Tarp,9", {"known_only": True}),
    ],
)
def test_a_price_list_changes_only_the_price(read, text, choices):
    outcome = read(MATERIALS, text, **choices)
    assert outcome.project, outcome.problems
    assert outcome.project.materials == (replace(block(), purchase_cost=2500), block(name="Sand bags"))


def test_sizes_may_be_headed_by_their_units(read):
    (material,) = read(MATERIALS, "ItemName,WeightMetricTon,CubicMeters|Tarp,0.004,0.02", Project()).project.materials
    assert (material.weight_t, material.volume_m3) == (0.004, 0.02)


def test_blanks_and_unnamed_rows_stay_and_new_names_are_added_when_asked(read):
    before = valley(sites=(Site("X", 2, 23.8, 120.4), Site("Y", 3)))
    after = read(SITES, "Site,Arrivals per step,Lat,Lon|X,4,,|Z,,23.9,120.5", before, add_names=True).project
    assert after == replace(before, sites=(Site("X", 4, 23.8, 120.4), Site("Y", 3), Site("Z", 1, 23.9, 120.5)))


def test_capacities_join_those_that_are_there(read):
    first = read(STOCKPILES, "Depot,Block,Fixed cost|A,50,9000").project
    stockpile = read(STOCKPILES, "Depot,Capacity: Sand bags|A,70", first).project.stockpiles[0]
    assert (stockpile.capacity, stockpile.fixed_cost) == ({"Block": 50, "Sand bags": 70}, 9000)


@pytest.mark.parametrize(
    ("text", "table"),
    [
        ("倉庫,X,Y|新場,196000,2634000", STOCKPILES),
        ('倉庫,X,Y|新場,"196,000","2,634,000"', STOCKPILES),
        ("搶險地點,坐標|新堤,196000 2634000", SITES),
        ("Name,Lat,Lon|X,23.8,120.4", SITES),
        ("品名,單位,單價|Block,塊,2500", MATERIALS),
        ("倉庫,品名,數量,單價|A,Block,4,2500", ALLOCATIONS),
        ("易致災堤段|堤段名稱,TWD97 X,TWD97 Y|西螺堤防,193000,2634000", SITES),
        ("Depot,X,Y|A,10.125,30|B,40,20", DISTANCES),
        ("Event,Date,Site,Lat,Lon,Block|Kai,2024-07-25,X,23.8123,120.4,4", HISTORY),
    ],
)
def test_the_kind_of_list_is_told(tmp_path, text, table):
    (tmp_path / "a.csv").write_text(text.replace("|", "\n"), encoding="utf-8")
    assert likeliest_table(read_sheets(tmp_path / "a.csv"), valley(), "a.csv") is table


@pytest.mark.parametrize(("project", "is_told"), [(Project(), True), (None, False)], ids=["new", "known"])
def test_a_stock_list_that_comes_before_the_materials_asks_for_them(read, project, is_told):
    outcome = read(STOCKPILES, "Depot,Latitude,Longitude,Gabion|A,23.8,120.4,60|B,23.9,120.5,25", project)
    (doubt,) = (problem for problem in outcome.problems if "“Gabion” were not read" in problem.message)
    assert ("enter the materials first" in doubt.message) is is_told


def test_a_stock_list_with_coordinates_gives_no_capacities(read):
    outcome = read(STOCKPILES, "115年度庫存表|Depot,Latitude,Longitude,Block,Capacity: Sand bags|A,23.8,120.4,60,900")
    stockpile = outcome.project.stockpiles[0]
    assert (stockpile.latitude, stockpile.capacity) == (23.8, {"Sand bags": 900})
    assert [problem.cell for problem in outcome.problems if "again as stock" in problem.message] == ["D2"]


@pytest.mark.parametrize(("header", "figure"), [("單重(噸)", 5), ("單重(kg/塊)", 5000), ("每塊重量(公斤)", 5000)])
def test_a_unit_weight_has_many_names(read, header, figure):
    (material,) = read(MATERIALS, f"品名,單位,{header},單價|消波塊,塊,{figure},9500", Project()).project.materials
    assert (material.weight_t, material.purchase_cost) == (5, 9500)


def test_a_list_completes_the_places_that_a_history_has_named(read, errors):
    project = read(HISTORY, "Event,Site,Block|Kai,Levee 1,4", Project()).project
    after = read(SITES, "Site,Lat,Lon|Levee 1,23.8,120.4|Levee 2,23.9,120.5", project).project
    assert [each.name for each in after.sites] == ["Levee 1", "Levee 2"]
    assert errors(read(SITES, "Site,Lat,Lon|Leve 1,23.8,120.4", project))[0][0] == "A2"


@pytest.mark.parametrize("position", ["196000;2634000", "196.000;2.634.000", "120.47;23.81"])
def test_stock_is_told_from_coordinates_by_the_figures(read, position):
    placed = read(ALLOCATIONS, f"倉庫;X;Y;太空包|北場;{position};60|南場;{position};5", Project()).project
    assert placed.allocations["Current"] == {"北場": {"太空包": 60}, "南場": {"太空包": 5}}
    assert len(read(ALLOCATIONS, "Depot,X,Y|A,60,5", Project()).project.materials) == 2


@pytest.mark.parametrize("header", ["年租金(元)", "固定成本", "Annual rent"])
def test_the_rent_of_a_yard_is_not_its_stock(read, header):
    outcome = read(ALLOCATIONS, f"Stockpile,{header},Block|A,,3|B,360000,4")
    assert outcome.project, outcome.problems
    assert [row["Block"] for row in outcome.project.allocations["Current"].values()] == [3, 4]


@pytest.mark.parametrize("header", ["裝卸費(元/趟)", "裝卸費(元/小時)"])
def test_handling_by_the_trip_or_the_hour_is_no_cost_per_unit(read, errors, header):
    ((_, message),) = errors(read(MATERIALS, f"品名,單價,{header}|Block,5,900"))
    assert "the program has none" in message


def test_levees_with_their_river_and_population_are_sites(read, book):
    text = "水系,堤段名稱,X坐標,Y坐標,保全人口|朴子溪,下楫,169500,2597500,3200|八掌溪,忠和,194500,2591000,2600"
    assert likeliest_table(read_sheets(book(text)), Project(), "a.xlsx") is SITES
    assert likeliest_table(read_sheets(book(text.replace("保全人口", "計畫流量"))), Project(), "a.xlsx") is SITES
    assert [each.name for each in read(SITES, text, Project()).project.sites] == ["下楫", "忠和"]


def test_a_material_may_be_counted_in_cubic_metres(read):
    listed = "品名,單位,單價,單位重(噸)|塊石,立方公尺,1200,"
    assert read(MATERIALS, listed + "5", Project()).project is None
    project = read(MATERIALS, listed + "1.8", Project()).project
    assert [(each.purchase_cost, each.weight_t) for each in project.materials] == [(1200, 1.8)]
    log = "Event,Site,塊石(m³)|Kai,X,40"
    offers = read(HISTORY, log, project).settlements.values()
    assert [each.label for offered in offers for each in offered] == ["Count each m3 as one unit"]
    assert read(HISTORY, log, project, bulk="keep").project.history[0].demand == {"X": {"塊石": 40}}


@pytest.mark.parametrize(
    "header",
    ["場地容量(噸)", "可堆置面積(m²)", "可堆置量(噸)", "最大儲量(噸)", "佔地(坪)", "Capacity (t)", "Max tonnes"],
)
@pytest.mark.parametrize("table", [STOCKPILES, ALLOCATIONS])
def test_the_room_of_a_whole_yard_is_left_out_with_what_to_enter(read, table, header):
    outcome = read(table, f"庫存表|倉庫,{header},太空包|北場,4000,3|南場,300,7", Project())
    (note,) = (each for each in outcome.problems if header in each.message)
    assert (note.cell, "enter the most units of each material" in note.message) == ("B2", True)
    assert [each.capacity for each in outcome.project.stockpiles] == [{}, {}]
    assert [each.name for each in outcome.project.materials] == (["太空包"] if table is ALLOCATIONS else [])


@pytest.mark.parametrize(
    ("table", "text"),
    [
        (STOCKPILES, "倉庫,容量(噸),|,Block,Sand bags|A,4000,300"),
        (STOCKPILES, "倉庫,可堆置面積(m²),|,Block,Sand bags|A,4000,300"),
        (STOCKPILES, "單位：噸|倉庫,Block,Sand bags|A,4000,300"),
        (ALLOCATIONS, "倉庫,容量,|,Block,Sand bags|A,4000,300"),
        (ALLOCATIONS, "倉庫,品名,容量(噸)|A,Block,4000"),
    ],
)
def test_room_by_material_passes_neither_for_units_nor_for_stock(read, errors, table, text):
    assert any(word in message for _, message in errors(read(table, text)) for word in ("most units", "today's stock"))


def yards(*materials):
    return Project(materials=tuple(Material(name) for name in materials))


@pytest.mark.parametrize("title", ["備料場一覽表", "庫存表"])
@pytest.mark.parametrize(
    "header",
    [
        *("5噸消波塊容量(個)", "消波塊容量（個）", "消波塊(個)容量", "消波塊 最大容量", "消波塊可堆置量(塊)"),
        *("消波塊存放上限", "容量：消波塊", "容量(消波塊)", "消波塊(容量)", "消波塊 capacity"),
    ],
)
def test_a_header_may_name_a_material_and_its_capacity(read, title, header):
    text, project = f"{title}|倉庫,5噸消波塊(個),{header}|北場,40,900|南場,7,800", yards("5噸消波塊", "太空包")
    outcome = read(STOCKPILES, text, project)
    assert [each.capacity for each in outcome.project.stockpiles] == [{"5噸消波塊": 900}, {"5噸消波塊": 800}]
    assert outcome.sheets[0].stock == {2}
    stocked = read(ALLOCATIONS, text, outcome.project).project
    assert [row["5噸消波塊"] for row in stocked.allocations["Current"].values()] == [40, 7]


@pytest.mark.parametrize("header", ["消波塊容量(個)", "容量合計(個)", "堆置場容量(個)", "器材總容量", "容量(個)"])
def test_room_that_materials_share_is_nobodys_capacity(read, header):
    outcome = read(STOCKPILES, f"倉庫,{header}|北場,900|南場,800", yards("5噸消波塊", "10噸消波塊"))
    assert [each.capacity for each in outcome.project.stockpiles] == [{}, {}]
    assert any(header in each.message and "none for all together" in each.message for each in outcome.problems)


@pytest.mark.parametrize("header", ["鼎塊容量(個)", "5噸消波塊容量(個)", "消波塊容量(噸)"])
def test_a_capacity_for_another_material_or_in_tonnes_is_asked_about(read, errors, header):
    assert errors(read(STOCKPILES, f"倉庫,{header}|北場,900", yards("15噸消波塊")))[0][0][0] == "B"


def test_the_material_of_a_capacity_can_be_chosen(read):
    text, project = "倉庫,鼎塊容量(個)|北場,900", yards("消波塊")
    ((_, offer),) = filter(None, read(STOCKPILES, text, project).settlements.values())
    assert read(STOCKPILES, text, project, roles=offer.value).project.stockpiles[0].capacity == {"消波塊": 900}


@pytest.mark.parametrize("position", ["180,500;2,599,500", "180.500;2.599.500"])
def test_metres_with_thousands_marks_are_not_taken_for_degrees(read, position):
    marked, plain = (read(SITES, f"Site;X;Y|Bend;{each}", Project()) for each in (position, "180500;2599500"))
    assert marked.project.sites == plain.project.sites
