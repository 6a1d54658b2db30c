"""Files as offices keep them: each is read rightly, or stops at a doubt that one answer settles."""

import pytest

from floodplanner.domain.project import NO_ROAD, Project
from floodplanner.domain.schema import ALLOCATIONS, DISTANCES, HISTORY
from floodplanner.files.reading.choices import Choices
from tests.builders import block, roads, valley

STOCK = {"A": {"Block": 40, "Sand bags": 5000}, "B": {"Block": 30, "Sand bags": 6000}}
FLOODS = {"Kai": {"X": {"Block": 4, "Sand bags": 12}, "Y": {"Block": 2}}, "Mo": {"Y": {"Sand bags": 3}}}
WIDE, ROWS = "Depot,Block,Sand bags|", "A,40,5000|B,30,6000"
LONG = "A,Block,40|A,Sand bags,5000|B,Block,30|B,Sand bags,6000"
LOG = "Kai,X,4,12|Kai,Y,2,0|Mo,Y,0,3"


def long(header, *extra):
    """`LONG` with one more field on each row."""
    return "|".join([header, *(f"{row},{more}" for row, more in zip(LONG.split("|"), extra, strict=True))])


ORDINARY_STOCK = [
    "Depot,Extension,Year built,Block,Sand bags|北區(使用中)|A,231,1998,40,5000|南區|B,245,2011,30,6000",
    "砂包 60×40 公分|倉庫,Block,Sand bags,佔比|(1),(2),(3),(4)|A,40,5000,46%|B,30,6000,54%",
    WIDE + ROWS + "||Notes|1,Counted on 30 April|2,Without 12 damaged blocks",
    "Stock on 2024-05-01|Year,2024||" + WIDE + ROWS + "||Note: 2 depots were counted|Tel,049-2345678|Page,1",
    "113年度防汛器材庫存表|單位：第四河川分署|倉庫,Block,Sand bags|" + ROWS + "|合計,70,11000|製表：林,,主管：王",
    "序,倉庫,Block,Sand bags,聯絡電話,備註|1,A,40,5000,0912345678,3|2,B,30,6000,049-234567,放在2樓|3|4",
    "Depot,Keeper,Mobile,Block,Sand bags,Total|A,Lin,912345678,40,5000,5040|B,Wu,922345678,30,6000,6030",
    "Depot,Block,Sand bags,Last counted|A,40,5000,2024-05-01|B,30,6000,2024-06-01",
    "Item#,Depot,Material,Qty|1,A,Block,40|2,A,Sand bags,5000|3,B,Block,30|5,B,Sand bags,6000",
    long("倉庫,品名,數量,單位", "塊", "包", "個", "袋"),
    long("倉庫,品名,數量,單價(元)", 2500, 35, 2500, 35),
    long("倉庫,品名,數量,料號", 1001, 1002, 1001, 1002),
    long("倉庫,品名,數量,保管單位", "工務課", "工務課", "管理課", "管理課"),
    long("Depot,Material,Qty,Size", "L", "M", "L", "S"),
    long("Depot,Material,Qty,Unit weight (t)", 5, 0.02, 5, 0.02),
    long("Depot,Material,Qty,Purchased in", "Taipei", "in May", "2 lots", "2019 tender"),
    "仓库,品名,数量|" + LONG + "|合计,,11070",
]
UNKIND_STOCK = [
    "品名,數量|A|Block,40|Sand bags,5000|B|Block,30|Sand bags,6000|承辦人 林",
    "倉庫,品名,上期結存,,本期結存,|,,數量,金額,數量,金額|A,Block,1,9,40,9|,Sand bags,1,9,5000,9"
    "|B,Block,1,9,30,9|,Sand bags,1,9,6000,9",
    "Depot,Block,Sand bags (×10³)|A,40,5|B,30,6",
    # Another header
    WIDE + "A,40,5000|Depot,Sand bags,Block|B,6000,30",
    "北區|倉庫,Block,Sand bags|A,40,5000|小計,40,5000||南區|備註,儲備場,Sand bags,Block|,B,6000,30|,總計,11000,70",
    "Depot,Block|A,40|B,30||Depot,Sand bags|A,5000|B,6000",
    "Depot,Block|A,40||Depot,Sand bags,Block|B,6000,30||Depot,Sand bags|A,5000",
    "Depot,Material,Qty|A,Block,40|A,Sand bags,5000||Qty,Depot,Material|30,B,Block|6000,B,Sand bags",
    "A|Material,Qty|Block,40|Sand bags,5000||B|Material,Qty|Block,30|Sand bags,6000",
    "Depot,Block|A,40|B,30||Unit: 1000 bags|Depot,Sand bags|A,5|B,6",
    # Side by side
    "Depot,Block,Sand bags,,Depot,Sand bags,Block|A,40,5000,,B,6000,30",
    "No.,倉庫,品名,數量,No.,倉庫,品名,數量|1,A,Block,40,3,B,Block,30|2,,Sand bags,5000,4,,Sand bags,6000",
    "North,,,South|Depot,Block,,Warehouse,Sand bags|A,40,,B,6000|B,30,,A,5000",
    ",Sand bags,Block,,,Block,Sand bags|A,5000,40,,B,30,6000",
    "Depot,Block,,,|A,40,,Depot,Sand bags|B,30,,A,5000|,,,B,6000",
    # Totals
    "Depot,Material,Qty|A,Block,40|,Sand bags,5000|B,Block,30|,Sand bags,6000|Grand total,Block,70|,Sand bags,11000",
    "倉庫,品名,數量|" + LONG + "|總計|,Block,70|,Sand bags,11000",
    "倉庫,品名,數量|合計,Block,70|〃,Sand bags,11000|" + LONG,
    "倉庫,品名,數量|A,Block,40|,Sand bags,5000|小計,Block,40|,Sand bags,5000|B,Block,30|,Sand bags,6000",
    "Depot,Material,Qty|A,Block,40|,Sand bags,5000|B,Block,30|,Sand bags,6000|,Block,70|,Sand bags,11000",
    "Material,Depot,Qty|Block,A,40|,B,30|,Subtotal,70|Sand bags,A,5000|,B,6000|,Subtotal,11000",
    "Depot,Material,Qty|" + LONG + "||Summary|Material,Total|Block,70|Sand bags,11000",
    WIDE + ROWS + "|,70,11000",
    # Several kinds of quantity
    "Depot,Material,Required,In stock|A,Block,1,40|A,Sand bags,2,5000|B,Block,9,30|B,Sand bags,4,6000",
    long("倉庫,品名,現有數量,需求量", 1, 2, 9, 4),
    "倉庫,品名,安全存量,庫存|A,Block,1,40|A,Sand bags,2,5000|B,Block,9,30|B,Sand bags,4,6000",
    "Depot,Item,Opening stock,Received,Issued,Closing balance|"
    "A,Block,50,0,10,40|A,Sand bags,0,5000,0,5000|B,Block,30,0,0,30|B,Sand bags,1,6000,1,6000",
    "倉庫,品名,期初數量,入庫數量,出庫數量,期末數量|A,Block,50,0,10,40|,Sand bags,0,5000,0,5000|"
    "B,Block,30,0,0,30|,Sand bags,1,6000,1,6000",
    # Scales
    "Depot,Block,Sand bags (x1000)|A,40,5|B,30,6",
    "Depot,Block,Sand bags(百包)|A,40,50|B,30,60",
    "Depot,Block,Sand bags|,pcs,thousands|A,40,5|B,30,6",
    "Stock in tens (x10)|Depot,Block,Sand bags|A,4,500|B,3,600|Total,7,1100",
    "Depot,Block,Sand bags|A,4,500|B,3,600|Unit: 10",
    "Depot,Block,Sand bags,,單位：十個|A,4,500|B,3,600",
    "Depot,Material,Qty (hundreds)|A,Block,0.4|A,Sand bags,50|B,Block,0.3|B,Sand bags,60",
    "倉庫,品名,數量,計量單位|A,Block,40,塊|A,Sand bags,5,千包|B,Block,30,塊|B,Sand bags,6,",
    "Depot,Material,Qty,UoM|A,Block,40,pcs|B,Block,30,pcs|A,Sand bags,5,1000 bags|B,Sand bags,6,〃",
    "Depot;Material;Qty;Price|A;Block;40;12,5|A;Sand bags;5.000;0,75|B;Block;30;12,5|B;Sand bags;6.000;0,75",
    'Depot,Material,Qty,Price|A,Block,40,"12,5"|A,Sand bags,5.000,"0,75"|B,Block,30,"12,5"|B,Sand bags,6.000,"0,75"',
    # Counts, and a header in two languages
    "盤點日期,倉庫,Block,Sand bags|113/06/01,A,40,5000|,B,30,6000|113/05/01,A,1,2|,B,3,4",
    "倉庫,Block,Sand bags|Depot,消波塊,砂包|" + ROWS,
    "WH_CODE,ITEM_NM,QTY_OH|倉庫,品名,數量|" + LONG,
]
ORDINARY_AND_UNKIND_HISTORIES = [
    "Site,Block,Sand bags|Kai|X,4,12|Y,2,0|Subtotal,6,12|Mo|Y,0,3|J. Smith",
    "Event,Date,Time,Site,Block,Sand bags|Kai,0113/07/25,03:10,X,4,12|Kai (cont.),,4:00,Y,2,0|Mo,0098/08/08,,Y,0,3",
    "Event,Site,Block,Sand bags|" + LOG + "|歷年平均,X,2,6",
    "Floods 2019-2024|No.,Event,Site,Block,Sand bags,Rainfall,Remarks|1,Kai,X,4,12,350|2,Kai,Y,2,0,350,9|3,Mo,Y,0,3,90",
    *(
        f"Event,Site,Block,Sand bags|Kai,X,4,12|{mark},Y,2,0|Mo,Y,0,3"
        for mark in ("DO.", "同", "仝上", "↑", "same as above", "’’", "(同上)", "(cont.)", "-")
    ),
    "Event,Site,Block,Sand bags|Kai,X,4,12|Page 2|Event,Site,Block,Sand bags|,Y,2,0|Mo,Y,0,3",
    "Event,Site,Block,Sand bags|Kai,X,4,12|Kai,Y,2,0||颱風,地點,Sand bags|Mo,Y,3",
    "Event,Site,Block,Sand bags,,Event,Site,Sand bags|Kai,X,4,12,,Mo,Y,3|,Y,2",
    "Kai|Site,Block,Sand bags|X,4,12|Y,2,0||Mo|Site,Block,Sand bags|Y,0,3",
    "地點,品名,單位,Kai,Mo,合計|X,Block,塊,4,,4|,Sand bags,包,12,-,12|Y,Block,塊,2,,2|,Sand bags,包,,3,3",
    "Material,Site,Kai,Mo|,,2024-07-25,2009-08-08|Block,X,4,|,Y,2,|Sand bags,X,12,|,Y,,3|Total,,18,3",
    ",Kai,,Mo,|Site,Block,Sand bags,Block,Sand bags|X,4,12,,|Y,2,0,0,3",
    "Site,Block,,Sand bags,|,Kai,Mo,Kai,Mo|X,4,,12,|Y,2,,,3",
    "Event,Site,Material,Stock,Used|Kai,X,Block,9,4|,,Sand bags,99,12|,Y,Block,9,2|Mo,Y,Sand bags,9,3",
    "Event,Site,Block,Sand bags|事件,地點,消波塊,砂包|" + LOG,
    "颱風,地點,消波塊,砂包|Event,Site,Block,Sand bags|" + LOG,
]
DISTANCE_TABLES = [
    "起點,終點,里程(公里),限重(噸),運費(元)|A,X,10,35,900|A,Y,30,20,950|B,X,40,35,990|B,Y,20,35,920",
    "Depot,X,Y|A,10,30|Depot,Y,X|B,20,40",
    "Unit: m|,X,Y|A,10000,30000||,Y,X|B,20000,40000",
    "km,X|A,10|B,40||km,Y|B,20|A,30",
    "倉庫,X,Y|A,10,30||單位：公尺|倉庫,X,Y|B,40000,20000",
    "From,To,km,,From,To,km|A,X,10,,B,X,40|A,Y,30,,B,Y,20",
    "km,X,Y,,min,X,Y|A,10,30,,A,1,2|B,40,20,,B,3,4",
    "單位：百公尺|,X,Y|A,100,300|B,400,200",
    "Unit: 0.1 km|,X,Y|A,100,300|B,400,200",
    *(f"路線,公里|A{to}X,10|A{to}Y,30|B{to}X,40|B{to}Y,20" for to in ("-", " to ", "至", " -> ", "／", "～")),
    "No.,Leg,Distance,Time|1,A→X,10,about 12 min|2,A→Y,30,~36 min|3,B→X,40,48分鐘左右|4,B→Y,20,24",
    "From,To,Distance|起點,迄點,距離(公尺)|A,X,10000|A,Y,30000|B,X,40000|B,Y,20000",
]
# The cell in doubt, words of its message, and which of its answers gives the right result.
DOUBTS = [
    (ALLOCATIONS, "倉庫,類別,Block,Sand bags|A,應備,50,1|A,現有,40,5000|B,應備,50,1|B,現有,30,6000", "B2", "應備", 0),
    (ALLOCATIONS, "倉庫,異動,Block,Sand bags|A,入庫,40,5000|B,入庫,30,6000|B,出庫,5,5", "B4", "出庫", 0),
    (ALLOCATIONS, "倉庫,Block,Sand bags,備註|A,1,2,5月盤點|A,40,5000,6月盤點|B,30,6000,6月盤點", "D3", "備註", 0),
    (ALLOCATIONS, "Values in thousands|" + WIDE + ROWS, "A1", "only some", 0),
    (HISTORY, "Event,Site,Block,Sand bags,Status|" + LOG + "|Mo,X,9,9,作廢|Kai,X,1,1,作廢", "E5", "作廢", 0),
    (DISTANCES, "km,X,Y|A,10,30|South,Bend,Weir|B,40,20", "B3", "another header", 0),
    (ALLOCATIONS, long("Depot,Material,Qty,Recheck", 1, 2, 3, 9), "D2", "“Recheck”", 0),
    (ALLOCATIONS, long("Depot,Material,Qty,Updated qty", 1, 2, 3, 9), "D2", "“Updated qty”", 0),
    (ALLOCATIONS, long("Depot,Material,May,June", 1, 2, 3, 9), "A1", "“Quantity”", 0),
    (ALLOCATIONS, "Depot,Material,Demand|" + LONG, "C1", "today's stock", 0),
    (ALLOCATIONS, WIDE + "A,40,5000,,,77|B,30,6000", "F2", "77 stands under no header", 0),
    (ALLOCATIONS, "77|" + WIDE + ROWS, "A1", "77 stands outside", 0),
    (ALLOCATIONS, "A,77|" + WIDE + ROWS, "B1", "77 stands outside", 0),
    (ALLOCATIONS, WIDE + ROWS + "|Total,75,11000", "B4", "is 75, but its figures add up to 70", 0),
    (ALLOCATIONS, "Depot,Block,Sand bags,Total|A,40,5000,5040|B,30,6000,6000", "D3", "add up to 6,030", 0),
    (
        ALLOCATIONS,
        "倉庫,品名,數量,單位|A,Block,200,公噸|A,Sand bags,5000,包|B,Block,150,|B,Sand bags,6000",
        "D2",
        "公噸",
        0,
    ),
    (
        ALLOCATIONS,
        "Depot,Material,Qty,Measured in|A,Block,200000,kg|B,Block,150000,kg|"
        "A,Sand bags,5000,bags|B,Sand bags,6000,bags",
        "D2",
        "kg",
        0,
    ),
    (ALLOCATIONS, "Depot,Block (tonnes),Sand bags|A,200,5000|B,150,6000", "B1", "tonnes", 0),
    (ALLOCATIONS, "Depot,Block,Sand bags|A,200 t,5000|B,30,6000", "B2", "Figures in t", 0),
    (ALLOCATIONS, long("Depot,Material,Qty,Unit", "pcs", "pallets", "pcs", "pallets"), "D3", "pallets", 0),
    (ALLOCATIONS, "Depot,Block,Sand bags|A,4,500,,Unit: 10 pcs|B,3,600", "E2", "another unit", 0),
    (ALLOCATIONS, "Month,Depot,Block,Sand bags|June,A,40,5000|June,B,30,6000|May,A,1,2|May,B,3,4", "A4", "“Month”", 0),
    (ALLOCATIONS, "年度,月份,倉庫,Block,Sand bags|112,12,A,1,2|113,1,A,40,5000|,,B,30,6000", "A3", "年度 / 月份", 0),
    (
        ALLOCATIONS,
        "倉庫,Block,Sand bags,入庫日期|A,10,5000,1130501|A,30,,1130601|B,30,6000,1130601",
        "D3",
        "入庫日期",
        1,
    ),
    (ALLOCATIONS, "May|" + WIDE + "A,1,2|B,3,4||June|" + WIDE + ROWS, "A8", "row 3 too", 0),
    (ALLOCATIONS, WIDE + "First count|A,1,2|Recount|" + ROWS, "A5", "row 3 too", 0),
    (HISTORY, "Event,Site,Block,Sand bags|" + LOG + "|合計,X,4,12|,Y,2,9", "D6", "is 9", 0),
    (DISTANCES, "From,To,km,ETA|A,X,10,10-15 min|A,Y,30,30-40 min|B,X,40,1 h|B,Y,20,約半小時", "D2", "“ETA”", 0),
    (ALLOCATIONS, "倉庫,品名,重量|" + LONG, "C1", "today's stock", 0),
    (ALLOCATIONS, long("Depot,Material,Qty,Unit", "pcs", "50包/棧板", "pcs", "25 kg bag"), "D3", "棧板", 0),
    (ALLOCATIONS, "Depot,Block,Sand bags,Round|A,1,2,first|A,40,5000,second|B,30,6000,second", "D3", "“Round”", 0),
    (DISTANCES, "From,To,km,Time|A,X,10,half an hour|A,Y,30,an hour|B,X,40,|B,Y,20,", "D2", "“Time”", 0),
    (DISTANCES, "起點,終點,距離,等候|A,X,10,約6分鐘|A,Y,30,約9分鐘|B,X,40,約9分鐘|B,Y,20,", "D2", "等候", 0),
    (DISTANCES, "From,To,km,Detour|A,X,10,11|A,Y,30,31|B,X,40,41|B,Y,20,21", "D2", "“Detour”", 0),
    (DISTANCES, "km,X,Y|A,10,30|B,40,20||Last year|km,X,Y|A,11,30|B,41,20", "B7", "another figure in row 2", 0),
    (DISTANCES, "km,X,Y|A,10,30|,m,m|B,40,20", "B3", "another header", 0),
    (DISTANCES, "km,X,Y|A,10,30|Unit: miles|B,40,20", "A3", "another unit", 0),
]


def result(table, outcome):
    assert outcome.project, outcome.problems
    if table is HISTORY:
        return {event.name: event.demand for event in outcome.project.history}
    return outcome.project.distances_km if table is DISTANCES else outcome.project.allocations["Current"]


RIGHT = {ALLOCATIONS: STOCK, HISTORY: FLOODS, DISTANCES: roads()}


@pytest.mark.parametrize(
    ("table", "text"),
    [
        *((ALLOCATIONS, text) for text in ORDINARY_STOCK + UNKIND_STOCK),
        *((HISTORY, text) for text in ORDINARY_AND_UNKIND_HISTORIES),
        *((DISTANCES, text) for text in DISTANCE_TABLES),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_it_is_read_rightly_with_no_answer(read, table, text):
    assert result(table, read(table, text)) == RIGHT[table]


@pytest.mark.parametrize("text", ORDINARY_STOCK)
def test_an_empty_project_takes_no_side_column_for_a_material(read, text):
    assert result(ALLOCATIONS, read(ALLOCATIONS, text, Project())) == STOCK


@pytest.mark.parametrize(("table", "text", "cell", "words", "answer"), DOUBTS, ids=[each[1] for each in DOUBTS])
def test_a_doubt_stops_at_its_cell_and_one_answer_settles_it(read, errors, table, text, cell, words, answer):
    outcome = read(table, text)
    ((found, message),) = errors(outcome)
    assert (found, words in message) == (cell, True), message
    (doubt,) = (problem for problem in outcome.problems if not problem.warning)
    choices = outcome.settlements[doubt][answer].applied(Choices())
    assert result(table, read(table, text, choices=choices)) == RIGHT[table]


@pytest.mark.parametrize(
    "title",
    [
        "Unit: 1,000 bags",
        "單位：千包",
        "All figures in thousands",
        "Stock ('000)",
        "×1,000",
        "以千包計",
        "Each figure is 1000 bags",
    ],
)
def test_a_scale_in_a_title(read, title):
    assert result(ALLOCATIONS, read(ALLOCATIONS, f'"{title}"|Depot,Sand bags|A,1.5')) == {"A": {"Sand bags": 1500}}


def test_a_material_that_weighs_a_tonne_is_counted_in_tonnes(read):
    project = valley(materials=(block(name="Gravel", weight_t=1),))
    assert result(ALLOCATIONS, read(ALLOCATIONS, "Unit: t|Depot,Gravel|A,7", project)) == {"A": {"Gravel": 7}}


@pytest.mark.parametrize("date", ["R6.8.29", "24年7月25日", "H30.7.6", "令和2年7月4日", "24,7,25"])
def test_a_short_year_is_not_taken_for_1935(read, errors, date):
    header = "Year,Month,Day" if "," in date else "Date"
    assert [cell for cell, _ in errors(read(HISTORY, f"Event,{header},Site,Block|Kai,{date},X,4"))] == ["B2"]


def test_undated_namesakes_are_told_apart_by_their_years(read, book):
    log = "Event,Site,Block|"
    apart = {"Rain (2023)": {"X": {"Block": 1}}, "Rain (2024)": {"X": {"Block": 2}}}
    assert result(HISTORY, read(HISTORY, book(**{"112": log + "Rain,X,1", "FY2024": log + "Rain,X,2"}))) == apart
    assert result(HISTORY, read(HISTORY, log + "112年|Rain,X,1|113年|Rain,X,2")) == apart
    assert result(HISTORY, read(HISTORY, f"Log 2023|{log}Rain,X,1||Log 2024|{log}Rain,X,2")) == apart


def test_undated_namesakes_on_sheets_with_no_year_are_a_doubt(read, book, errors):
    path = book(North="Event,Site,Block|Rain,X,1", South="Event,Site,Block|Rain,Y,2")
    assert "“Rain” is on another sheet" in errors(read(HISTORY, path))[0][1]
    assert list(result(HISTORY, read(HISTORY, path, namesakes="join"))) == ["Rain"]
    assert list(result(HISTORY, read(HISTORY, path, namesakes="split"))) == ["Rain (1)", "Rain (2)"]


@pytest.mark.parametrize(
    ("row", "cell", "words"),
    [("Kai,1900-07-25,X,4", "B2", "unlikely date"), ("凱米,,X,4|凱米颱風,,Y,2", "A3", "named much like")],
)
def test_a_row_that_may_not_mean_what_it_says_gets_a_warning(read, row, cell, words):
    problems = read(HISTORY, f"Event,Date,Site,Block,Remarks|{row}").problems
    assert [problem.cell for problem in problems if words in problem.message] == [cell]


@pytest.mark.parametrize("caption", ["單位：塊、千包", "單位：千包", "Sand bags are in thousands"])
def test_a_unit_for_only_some_materials_is_not_given_to_all(read, errors, caption):
    assert [cell for cell, _ in errors(read(ALLOCATIONS, f"{caption}|{WIDE}A,40,5"))] == ["A1"]


def test_what_is_to_be_bought_is_no_stock(read, errors):
    assert [cell for cell, _ in errors(read(ALLOCATIONS, "Depot,Block|A,4||明年採購|Depot,Block|B,9"))] == ["A4"]


def test_round_trips_get_a_warning(read):
    (warning,) = read(DISTANCES, "來回里程(公里)|,X,Y|A,10,30|B,40,20").problems
    assert (warning.warning, "round trips" in warning.message) == (True, True)


def test_a_struck_out_header_over_standing_figures_is_a_doubt(read, book, errors):
    assert [cell for cell, _ in errors(read(ALLOCATIONS, book("Depot,~Block,Sand bags|" + ROWS)))] == ["B1"]


def test_a_distance_of_zero_gets_a_warning_and_may_mean_no_road(read):
    (warning,) = read(DISTANCES, "km,X,Y|A,10,0|B,40,20").problems
    assert (warning.cell, warning.warning, "is 0" in warning.message) == ("C2", True, True)
    assert result(DISTANCES, read(DISTANCES, "km,X,Y|A,10,0|B,40,20", zero="no-road"))["A", "Y"] == NO_ROAD


@pytest.mark.parametrize(
    ("available", "before", "choice", "after"),
    [
        (10, 10, "", 70),
        (90, 90, "", 70),
        (50, 10, "", 70),
        (90, 10, "", 90),
        (90, 10, "update", 70),
        (10, 10, "keep", 10),
    ],
)
def test_available_follows_a_second_stock_list(read, available, before, choice, after):
    project = valley(materials=(block(available),), allocations={"Current": {"A": {"Block": before}}})
    outcome = read(ALLOCATIONS, "Depot,Block|A,40|B,30", project, available=choice)
    assert outcome.project.materials[0].available == after
    assert choice or any(f"{available} → 70" in problem.message for problem in outcome.settlements)


def test_totals_are_by_material(read):
    outcome = read(ALLOCATIONS, WIDE + ROWS)
    assert outcome.totals == (("Block", "70"), ("Sand bags", "11,000"))
    assert "11,070" not in outcome.summary
