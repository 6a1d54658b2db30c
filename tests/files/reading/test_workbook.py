from dataclasses import replace

import openpyxl
import pytest

from floodplanner.domain.errors import InputError
from floodplanner.domain.project import Closure, Project, Scenario, Settings, Site
from floodplanner.files.reading.workbook import NotAProjectError, read_workbook
from tests.builders import flood, roads, valley

VALLEY = valley(flood("Small", X=2), flood("Large", X=4, Y=6))
MATERIALS = "Material,Weight (t),Volume (m3),Handling cost,Transport cost per km,Available"
SHEETS = {
    "Settings": "Setting,Value|Name,Valley|Currency,NTD|Speed (km/h),60|Loading (min),0|Unloading (min),0",
    "Materials": f"{MATERIALS}|Block,5,1,100,1,10",
    "Stockpiles": "Stockpile,Departures per step,Block|A|B",
    "Sites": "Site,Arrivals per step|X|Y",
    "Trucks": "Truck,Weight (t),Volume (m3),Fleet|Truck,10,10",
    "Distances": "Stockpile,X,Y|A,10,30|B,40,20",
    "Scenarios": "Scenario,Probability,Site,Block|Small,,X,2|Large,,X,4|Large,,Y,6",
}


@pytest.fixture
def read(tmp_path):
    """Reads the valley's workbook with some sheets changed. In a sheet, | ends a row."""

    def run(**changes):
        book = openpyxl.Workbook()
        for name, text in (SHEETS | changes).items():
            if text is not None:
                sheet = book.create_sheet(name)
                for line in text.split("|"):
                    sheet.append([int(cell) if cell.isdecimal() else cell or None for cell in line.split(",")])
        book.save(tmp_path / "valley.xlsx")
        return read_workbook(tmp_path / "valley.xlsx")

    return run


def cells(problems):
    return [f"{problem.sheet}!{problem.cell}" for problem in problems if not problem.warning]


def test_our_own_layout_has_no_remarks(read):
    assert read() == (VALLEY, [])


@pytest.mark.parametrize(
    "changes",
    [
        {"Stockpiles": None, "Sites": None},
        {"Settings": "Our settings||Name,Valley|幣別,NTD|Deadline,1440,min|車速,60 km/h|Loading,0|Unloading time,0"},
        {"Settings": "Value,Setting|Valley,name|NTD,currency|60,SPEED|0,loading (h)|0,Unloading (min)"},
        {"Materials": None, "器材": "名稱,重量(公斤),體積,裝卸成本,每公里運費,可用量|Block,5000,1,100元,1,１０"},
        {"Materials": f"Stock in 2026||{MATERIALS},Supplier|Block,5,1,100,1,10,Lin|Total,,,,,10|Note: counted in May"},
        {"Stockpiles": "Depot,Floor space,block|A,300|B,200|These were both checked in May."},
        {"Sites": "Our sites|Site|X||Y|* on the left bank"},
        {"Settings": "Name,Currency,Speed (km/h),Loading (min),Unloading (min)|Valley,NTD,60,0,0"},
        {"Settings": "Name,,Valley|Currency,,NTD|Speed,,60|Loading,,0|Unloading,,0"},
        {"Stockpiles": "Name,Block|A,不限|B", "Trucks": "Truck,Weight (t),Volume (m3),Fleet|Truck,10,10,unlimited"},
        {"Sites": "Site|X|Y||Checked by Lin", "Materials": f"{MATERIALS}|Block,5,1,100,1,10||工務課提供"},
        {
            "Stockpiles": "Stockpile,Departures per step|A,1|B,1|Total,2",
            "Distances": "Stockpile,X,Y|A,10,30|B,40,20|Total,50,50",
        },
        {"Sites": "Arrivals per step,Site|1,X|,Y"},
        {"Trucks": None, "trucks ": "Vehicle,Payload (t),Volume|Truck,10,10"},
        {"Trucks": "Truck,Weight (t),Volume (m3),Cost per km|,t,m3,km|Truck,10,10|Total,10,10"},
        {"Distances": "Unit: m|Site,a,b|X,10000,40000|Y,30000,20000"},
        {"Distances": "From,To,km|A,X,10|A,Y,30|B,X,40|B,Y,20"},
        {"Scenarios": None, "Senarios": SHEETS["Scenarios"]},
        {"Scenarios": "Site,Scenario,Block|x,Small,2|X,Large,1|Y,,6|X,,3|Total,,12"},
        {"Notes": "Ask Lin before changing this.", "Closures": "Scenario,Stockpile,Site", "History": ""},
    ],
    ids=str,
)
def test_edits_by_hand_that_change_nothing(read, changes):
    project, problems = read(**changes)
    assert project == VALLEY
    assert cells(problems) == []


def test_settings_have_defaults(read):
    assert read(Settings=None)[0].settings == Settings()


def test_probabilities_closures_and_a_flood_with_no_demand(read):
    project, problems = read(
        Scenarios="Scenario,Probability,Site,Block|Wet,25%,X,2|Wet,,Y,1|Dry,0.75,,0",
        Closures="Scenario,Stockpile,Site|wet,A,X|,B",
    )
    wet = flood("Wet", 0.25, [Closure("A", "X"), Closure("B")], X=2, Y=1)
    assert (project.scenarios, problems) == ((wet, Scenario("Dry", {}, 0.75)), [])


def test_closures_may_name_past_events(read):
    project, _ = read(
        Scenarios=None, History="Event,Date,Site,Block|Kai,113/07/25,X,2", Closures="Event,Stockpile|Kai,A"
    )
    assert project.floods() == (flood("Kai", closures=[Closure("A")], X=2),)


def test_names_that_look_like_something_else(read):
    project, problems = read(
        Sites="Site|Total|E-1|E1",
        Distances="Stockpile,Total,E-1,E1|A,1,2,3|B,4,5,x",
        Scenarios="Scenario,Probability,Site,Block|Average,,Total,2",
    )
    assert problems == []
    assert project.sites == (Site("Total"), Site("E-1"), Site("E1"))
    assert project.scenarios == (flood("Average", Total=2),)


def test_an_unfinished_project_opens_with_its_problems_placed(read):
    project, problems = read(
        Settings="Setting,Value|Time step (min),0",
        Materials=f"{MATERIALS}|Block,,1,-100,1,10",
        Distances="Stockpile,X,Y|A,10,30|B,,20",
        Scenarios="Scenario,Probability,Site,Block|Small,0.5,X,2|Large,0.4,X,4",
    )
    assert cells(problems) == ["Settings!B2", "Materials!B2", "Materials!D2", "Distances!B3", "Scenarios!B2"]
    assert project.distances_km == {lane: km for lane, km in roads().items() if lane != ("B", "X")}


def test_unreadable_cells_are_reported_once_with_all_the_rest(read):
    with pytest.raises(InputError) as refusal:
        read(
            Settings="Setting,Value|Dedline (h),6",
            Materials=f"{MATERIALS},Shortge cost|Block,heavy,1,,1,2.5,9",
            Distances="Stockpile,X,Y|A,#DIV/0!,30|B,,=1+1",
            Scenarios="Scenario,Probability,Site,Block|Small,0.5,Z,2|Small,0.4,X,-4",
            Closures="Scenario,Stockpile,Site|Smal,A,X",
        )
    assert sorted(cells(refusal.value.problems)) == [
        *("Closures!A2", "Distances!B2", "Distances!B3", "Distances!C3"),
        *("Materials!B2", "Materials!D2", "Materials!F2", "Materials!G1"),
        *("Scenarios!B3", "Scenarios!C2", "Scenarios!D3", "Settings!A2"),
    ]


def test_a_duplicate_name_is_placed_on_its_second_row(read):
    assert cells(read(Sites="Site|X|Y|X")[1]) == ["Sites!A4"]


def test_a_sheet_that_is_not_read_is_named(read):
    project, (warning,) = read(Extra="Scenario,Site,Block|Huge,X,9")
    assert (project, warning.sheet, warning.warning) == (VALLEY, "Extra", True)


def test_empty_tables_give_an_empty_project(read):
    project, _ = read(
        **{name: text.partition("|")[0].removesuffix(",Block").removesuffix(",X,Y") for name, text in SHEETS.items()}
    )
    assert replace(project, settings=Settings()) == Project()


def test_a_lone_table_is_not_a_project(read):
    with pytest.raises(NotAProjectError):
        read(**dict.fromkeys(set(SHEETS) - {"Distances"}))


@pytest.mark.parametrize("header", ["Block capacity", "Capacity: Block", "Max capacity of Block (pcs)", "Block容量"])
def test_a_capacity_may_say_that_it_is_one(read, header):
    assert read(Stockpiles=f"Stockpile,{header}|A,7|B")[0].stockpiles[0].capacity == {"Block": 7}


@pytest.mark.parametrize(
    ("header", "small", "large"),
    [("Probability (%)", "75", "25"), ("Probability (%)", "75%", "25%"), ("Probability", "3/4", "1/4")],
)
def test_spellings_of_probabilities(read, header, small, large):
    project, _ = read(Scenarios=f"Scenario,{header},Site,Block|Small,{small},X,2|Large,{large},X,4")
    assert project.probabilities() == (0.75, 0.25)


def test_a_dash_for_a_site_closes_the_whole_stockpile(read):
    assert read(Closures="Scenario,Stockpile,Site|Small,A,-")[0].scenarios[0].closures == (Closure("A"),)


def test_figures_that_lost_their_header_are_refused(read):
    with pytest.raises(InputError) as refusal:
        read(Materials=f"{MATERIALS}|Block,5,1,100,1,10,9000")
    assert cells(refusal.value.problems) == ["Materials!G1"]


@pytest.mark.parametrize(
    ("sheet", "text", "cell"),
    [
        ("Distances", "Stockpile,X,Y|A,10,30|Stockpile,Y,X|B,20,40", "Distances!B3"),
        ("Scenarios", "Scenario,Site,Material,Quantity,Unit|Small,X,Block,10,t", "Scenarios!E2"),
    ],
)
def test_what_changes_the_meaning_of_figures_keeps_a_workbook_shut(read, sheet, text, cell):
    with pytest.raises(InputError) as refusal:
        read(**{sheet: text})
    assert cell in cells(refusal.value.problems)


@pytest.mark.parametrize(
    ("sheet", "more", "cell"),
    [("Scenarios", "|Total,,,13", "D5"), ("Scenarios", ",,77", "F4"), ("Distances", "|,,,,77", "E4")],
)
def test_a_figure_that_nothing_accounts_for_is_a_warning_at_its_cell(read, sheet, more, cell):
    project, problems = read(**{sheet: SHEETS[sheet] + more})
    assert project == VALLEY
    assert (sheet, cell, True) in [(problem.sheet, problem.cell, problem.warning) for problem in problems]
