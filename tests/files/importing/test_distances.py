import pytest

from floodplanner.domain.project import Project, Site, Stockpile
from floodplanner.domain.schema import DISTANCES
from floodplanner.files.reading.choices import Role
from floodplanner.files.reading.layout.forms import DESTINATION
from tests.builders import roads, valley

NAMED = [
    "Stockpile,X,Y|A,10,30|B,40,20",
    ",X,Y|A,10,30|B,40,20",
    "Site,A,B|X,10,40|Y,30,20",
    "儲備場\\搶險點,X,Y|A,10,30|B,40,20",
    "Distance (km),X,Y|A,10,30|B,40,20",
    "Y,X,Depot|30,10,A|20,40,B",
    "No.,Depot,X,Y,Nearest,Remarks|1,A,10,30,10,ok|2,B,40,20,20,",
    "Distances|Exported,2026-01-05|Rows,2||Depot,X,Y|A,10,30||B,40,20|Average,25,25|Note: by road|Lin wrote this",
    ",Sites,|Depot,X,Y|A,10,30|B,40,20",
    "Depot,Sites,|,X,Y|A,10,30|B,40,20",
    "Depot,X,Y|A,10,30|Depot,X,Y|B,40,20",
    "Depot,X,Y|A,10,30|B,40,20||Travel times (min)|Depot,X,Y|A,1,3|B,4,2",
    "單位：公尺|,X,Y|A,10000,30000|B,40000,20000",
    "Unit:,m|,X,Y|A,10000,30000|B,40000,20000",
    ",X,Y|A,10000,30000|B,40000,20000|All distances in metres",
    '"Road distance, m"|,X,Y|A,10000,30000|B,40000,20000',
    "Depot,X,Y,總 計|A,10,30,40|B,40,20,60|最短距離,10,20,|Max,40,30,",
    "source,target,value|A,X,10|A,Y,30|B,X,40|B,Y,20",
    "# exported, 2026, by Lin|km,X,Y|A,10,30|B,40,20",
    ",,To|,,X,Y|From,A,10,30|,B,40,20",
    "Depot,Ｘ,Ｙ|Ａ,10,30|Ｂ,40,20",
    "Depot (m),X,Y|A,10000,30000|B,40000,20000",
    "Depot,X (m),Y (km)|A,10000,30|B,40000,20",
    "Depot,X,Y|,m,km|A,10000,30|B,40000,20",
    "Depot;X;Y|A;10,0;30,000|B;40;20",
    "sep=;|Depot;X;Y|A;10;30|B;40;20",
    "Depot  X   Y|A  10  30|B  40  20",
    "From,To,km|A,X,10|A,Y,30|B,X,40|B,Y,20",
    "起點,迄點,距離(公尺)|A,X,10000|,Y,30000|B,X,40000|〃,Y,20000",
    "Site,Warehouse,distance_km|X,A,10|Y,A,30|X,B,40|Y,B,20|Total,,100",
    "From,To,Distance,Unit|A,X,10000,m|A,Y,30,km|B,X,40,km|B,Y,20000,公尺",
    "Depot,X,,Y,|,km,min,km,min|A,10,1,30,3|B,40,4,20,2",
    "倉庫,X,,Y,|,距離(公尺),時間,距離,時間|A,10000,1,30,3|B,40000,4,20,2",
    "Depot,X (km),X (min),Y (km),Y (min)|A,10,1,30,3|B,40,4,20,2",
    "one,other,far|A,X,10|A,Y,30|B,X,40|B,Y,20|B,Y,20",
]
KNOWN_ONLY = [
    ",a ,Ｂ|x,10,40|y,30,20",
    "Stockpile,A,B|X,10,40|Y,30,20",
    "A,X,10|A,Y,30|B,X,40|B,Y,20",
    "From,To,km|X,A,10|Y,A,30|X,B,40|Y,B,20",
    "From,To,km|A,X,10|Y,A,30|B,X,40|B,Y,20|X,A,11|A,B,5",
    "Name,Code,X,Y|North yard,A,10,30|South yard,B,40,20",
    ",A,B,X,Y|A,0,5,10,30|B,5,0,40,20|X,11,41,0,7|Y,31,21,7,0",
    ",A,B,X,Y|A,-,,,|B,5,-,,|X,10,40,-,|Y,30,20,7,-",
    "From \\ To,X,Y,A,B|X,,7,11,41|Y,7,,31,21|A,10,30,,5|B,40,20,5,",
]


@pytest.mark.parametrize("text", NAMED + KNOWN_ONLY)
def test_layouts_of_one_table(read, text):
    outcome = read(DISTANCES, text)
    assert outcome.project, outcome.problems
    assert outcome.project.distances_km == roads()


@pytest.mark.parametrize("text", NAMED)
def test_an_empty_project_takes_its_places_from_the_table(read, text):
    outcome = read(DISTANCES, text, Project())
    assert outcome.project, outcome.problems
    assert outcome.project.distances_km == roads()
    assert outcome.project.stockpiles == (Stockpile("A"), Stockpile("B"))


def test_the_way_out_counts_where_sites_outnumber_stockpiles(read):
    project = valley(stockpiles=(Stockpile("A"),), distances_km={})
    outcome = read(DISTANCES, ",A,X,Y|A,0,10,30|X,11,0,7|Y,31,7,0", project)
    assert outcome.project.distances_km == {("A", "X"): 10, ("A", "Y"): 30}


def test_leaving_out_columns_divides_a_square_matrix(read):
    text = ",A,B,X,Y|A,0,5,10,30|B,5,0,40,20|X,10,40,0,7|Y,30,20,7,0"
    assert len(read(DISTANCES, text, Project()).project.distances_km) == 16
    assert read(DISTANCES, text, Project(), roles={2: None, 3: None}).project.distances_km == roads()


def test_numbered_places_are_not_mirrored(read, errors):
    assert read(DISTANCES, ",1,2|1,10,30|2,40,20", Project()).project.distances_km["2", "1"] == 40
    assert [cell for cell, _ in errors(read(DISTANCES, ",1,2|1,10,|2,40,20", Project()))] == ["C2"]


def test_007_and_na_are_names(read):
    project = read(DISTANCES, "Depot,NA,Long Bridge|007,1,2|7,3,4", Project()).project
    assert project.distances_km == {
        ("007", "NA"): 1,
        ("007", "Long Bridge"): 2,
        ("7", "NA"): 3,
        ("7", "Long Bridge"): 4,
    }


def test_names_that_sound_like_stockpiles_turn_the_matrix(read):
    assert ("甲倉庫", "北堤") in read(DISTANCES, ",甲倉庫,乙堆置場|北堤,1,3|南堤,2,4", Project()).project.distances_km


def test_choosing_which_names_are_sites(read):
    project = read(DISTANCES, ",A,B|X,10,40|Y,30,20", Project(), roles={1: Role(DESTINATION)}).project
    assert project.distances_km == roads()


@pytest.mark.parametrize(
    "text",
    [
        "Driving time (hours)|,X,Y|A,1,0.5|B,,2",
        "行車時間|,X,Y|A,60,30|B,-,120",
        ",X,Y|A,1:00,30 min|B,,2 h",
        "From,To,drivingTime_hrs|A,X,1|A,Y,0.5|B,Y,2",
    ],
)
def test_times_are_told_from_distances(read, text):
    project = read(DISTANCES, text, valley()).project
    assert project.travel_min == {("A", "X"): 60, ("A", "Y"): 30, ("B", "Y"): 120}
    assert project.distances_km == roads()


def test_a_chosen_unit_and_no_road(read):
    assert read(DISTANCES, ",X,Y|A,10000,X|B,40000,20000", unit="m").project.distances_km == roads(AY=None)


@pytest.mark.parametrize(
    ("text", "cell", "words"),
    [
        (",X,Y|A,10,|B,40,20", "C2", "from A to Y is missing"),
        (",X,Y|A,10,-|B,40,20", "C2", "from A to Y is missing"),
        (",A,B,X,Y|A,0,5,10,|B,5,0,40,20|X,10,40,0,7|Y,30,20,7,0", "E2", "from A to Y is missing"),
        (",X,Y|A,10,#REF!|B,40,20", "C2", "#REF!"),
        (",X,Y|A,10,-3|B,40,20", "C2", "negative"),
        (",X,Y|A,10 km,3 h|B,40,20", "C2", "not in km"),
        (";X;Y|A;10;1.250|B;40;20", "C2", "1250 or 1.25"),
        (",X,Y|A,10,30,5|B,40,20", "D2", "more fields"),
        (",X,Y|A,10,30|a,40,20", "A3", "more than once"),
        (",X,Y,x|A,10,30,1|B,40,20,1", "D1", "more than once"),
        (",X,Y|A,10,30|,40,20", "A3", "no name"),
        (",X,YY|A,10,30|B,40,20", "C1", "Did you mean “Y”"),
        ("From,To,km|A,X,10|A,Y,30|B,X,40|B,Y,20|A,X,11", "C6", "another figure in row 2"),
        ("From,To,km|A,X,10|A,Y,30|B,X,40", "", "from B to Y"),
        (",X,Y|A,1.5 km,850|B,900 m,4", "", "some do not"),
        ("Stockpile,X,Y", "", "No rows"),
    ],
)
def test_a_fault_is_named_with_its_cell(read, errors, text, cell, words):
    ((found, message),) = errors(read(DISTANCES, text))
    assert found == cell
    assert words in message


def test_unknown_names_are_matched_added_or_left_out(read):
    text = ",X,Why,Z,W|A,10,30,1,2|B,40,20,3,4"
    assert [unknown.name for unknown in read(DISTANCES, text).unknown] == ["Why", "Z", "W"]
    project = read(DISTANCES, text, matches={"why": "Y", "Z": "Z", "W": ""}).project
    assert project.sites == (Site("X"), Site("Y"), Site("Z"))
    assert project.distances_km == roads(AZ=1, BZ=3)


def test_places_that_the_file_lacks_keep_their_distances_with_a_note(read):
    outcome = read(DISTANCES, "km,X,Y|A,1,2", valley())
    assert outcome.project.distances_km == roads(AX=1, AY=2)
    assert "“B”" in outcome.problems[0].message


def test_one_stray_time_does_not_make_a_table_of_times(read, errors):
    assert "B2" in dict(errors(read(DISTANCES, "Depot,X,Y|A,12 min,30|B,40,20")))


def test_figures_that_look_like_metres_need_a_unit(read, errors):
    text = "Depot,X,Y|A,10000,30000|B,40000,20000"
    assert "large for km" in errors(read(DISTANCES, text))[0][1]
    assert read(DISTANCES, text, unit="m").project.distances_km == roads()
    assert read(DISTANCES, text, unit="km").project.distances_km["A", "X"] == 10000


def test_a_column_that_lost_its_header_is_refused_unless_it_is_left_out(read, errors):
    text = "Depot,X,,Remarks|A,10,30|B,40,20"
    assert [cell for cell, _ in errors(read(DISTANCES, text))] == ["C1"]
    assert read(DISTANCES, text, roles={"C": None}).project


@pytest.mark.parametrize(("corner", "is_guess"), [("", True), ("km", True), ("Depot", False), ("Site", False)])
def test_a_guess_at_which_side_has_the_stockpiles_is_noted(read, corner, is_guess):
    outcome = read(DISTANCES, f"{corner},X,Y|A,10,30|B,40,20", Project())
    assert any("Nothing says" in problem.message for problem in outcome.problems) == is_guess


def test_a_place_under_two_names_is_one_error_and_can_be_matched(read, errors):
    text = "From,To,km|Tam,P,1|Tamsui,Q,2|Tamsui,R,3|B,P,4|B,Q,5|B,R,6"
    ((cell, message),) = errors(read(DISTANCES, text, Project()))
    assert cell == "A2"
    assert message.startswith("“Tam” has only the distances that “Tamsui” lacks.")
    assert read(DISTANCES, text, Project(), matches={"Tam": "Tamsui"}).project.distances_km["Tamsui", "P"] == 1


def test_pairs_with_no_header_lose_no_row_in_an_empty_project(read):
    distances_km = read(DISTANCES, "A,P,10.5|A,Q,30|B,P,40|B,Q,20", Project()).project.distances_km
    assert distances_km == {("A", "P"): 10.5, ("A", "Q"): 30, ("B", "P"): 40, ("B", "Q"): 20}
