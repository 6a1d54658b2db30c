"""Records a release, so that test_promises.py can hold every later one to it.

    cd RELEASE && PYTHONPATH=. python CHECKOUT/tests/promises/record.py CHECKOUT/tests/data/releases/VERSION

Run it once, on the release's own code. A recording is never edited or made again.
"""

import datetime
import json
import os
import shutil
import sys
import tempfile
from contextlib import chdir
from dataclasses import replace
from pathlib import Path

import observing

import floodplanner
from floodplanner.domain.project import Closure, Event, Material, Scenario, Site, Stockpile, TruckType
from floodplanner.files.store import open_file
from floodplanner.planning.relocation import add_saving_curve
from floodplanner.planning.respond import respond
from floodplanner.planning.risks import add_risks
from tests.builders import block, flood, roads, valley

VALLEY = valley(
    Scenario("凱米", {"X": {"Block": 6, "沙包": 40}}, 0.25),
    flood("007", 0.75, [Closure("A", "X"), Closure("A")], Y=2),
    materials=(block(), Material("沙包", 0.02, 0.01, 1, 0.5, 30, shortage_cost=50)),
    stockpiles=(Stockpile("A", 2, 23.5, 120.25, {"Block": 4}), Stockpile("B")),
    sites=(Site("X", 2, 23.6, 120.3), Site("Y")),
    trucks=(TruckType("Truck", 10, 10, fleet=4), TruckType("=Hired", 20, 30, None, 12.5, 5000)),
    distances_km=roads(AY=None),
    travel_min={("B", "X"): 55.5},
    history=(
        Event("莫拉克", {"X": {"Block": 4}}, datetime.date(2009, 8, 8)),
        Event("Undated", {"Y": {"Block": 1}}),
        Event("海棠", {"X": {"Block": 2}, "Y": {"Block": 3}}, datetime.date(2005, 7, 18)),
    ),
    allocations={"Current": {"A": {"Block": 1}, "B": {"Block": 9, "沙包": 30}}},
)
SHORT = valley(flood("Small", X=2), flood("Large", X=8, Y=6), allocations={"Current": {"B": {"Block": 10}}})
UNFINISHED = replace(valley(), materials=(Material("Block"),), distances_km={("A", "X"): 10})

TABLES = {
    "km.csv": "Stockpile,X,Y\nA,11,31\nB,41,21\n",
    "floods.csv": "Event,Date,Site,Block\nOne,2020-08-01,X,3\nTwo,2021-08-01,Y,4\n",
    "stock.csv": "Depot;Blocks\nOld yard;4,0\nB;6,0\n",
}
RESPOND = "respond valley.xlsx --scenario 凱米 --allocation Current --solver highs"
LINES = [
    "--version",
    "--help",
    "sample",
    "sample blank new.xlsx",
    *(
        f"sample {name} new.xlsx"
        for name in ("river-office", "river-office-average", "river-office-scarce", "district")
    ),
    "sample nothing new.xlsx",
    "check valley.xlsx",
    "check relocation.floodplan",
    "check unfinished.floodplan",
    "solve valley.xlsx --json out.json --xlsx report.xlsx --pdf report.pdf --solver highs --time-limit 600",
    "solve valley.xlsx --from Current --max-moves 2 --risks --json out.json --solver highs",
    "solve valley.xlsx --allocation Current --json out.json --solver highs",
    "solve valley.xlsx --method deterministic --json out.json --solver highs",
    "solve valley.xlsx --method heuristic --json out.json --solver highs",
    "solve plain.floodplan --method network --json out.json --solver highs",
    "solve plain.floodplan --method network --mps model.mps",
    "solve partial.floodplan --json out.json --solver highs",
    "solve missing.xlsx",
    "solve unfinished.floodplan",
    "solve valley.xlsx --no-such-flag",
    "solve valley.xlsx --allocation Nothing",
    "solve valley.xlsx --json no/such/folder.json",
    "compare valley.xlsx --json out.json --solver highs",
    "compare partial.floodplan --json out.json --solver highs",
    f"{RESPOND} --json out.json --xlsx orders.xlsx --pdf orders.pdf --save-stock After after.floodplan",
    f"{RESPOND} --soonest --close-road A X --json out.json",
    f"{RESPOND} --contractor --json out.json",
    f"{RESPOND} --close-stockpile B --json out.json",
    "import valley.xlsx new.floodplan",
    "import plain.floodplan new.xlsx --distances km.csv --history floods.csv --unit km --dates ymd --header-row 1",
    "import plain.floodplan new.xlsx --allocation stock.csv --name May --match 'Old yard=A' --column Block=Blocks "
    "--decimal comma --encoding utf-8",
    "import plain.floodplan new.xlsx --allocation stock.csv --add-names",
    "scenarios valley.xlsx new.xlsx --count 5 --seed 2 --growth 1.2",
    "scenarios valley.xlsx new.floodplan --events",
]


def save_files(folder):
    """Projects with every kind of plan that the release can make."""
    highs = {"solver": "highs"}
    plain = valley(flood(X=2), deadline_h=1)
    moved = floodplanner.solve(VALLEY, start_from="Current", max_moves=2, **highs)
    try:
        floodplanner.solve(SHORT, **highs)
    except floodplanner.ImpossibleError as error:
        partial = error.plan
    saved = {
        "plain": (plain, floodplanner.solve(plain, method="network", **highs)),
        "relocation": (VALLEY, add_risks(VALLEY, add_saving_curve(VALLEY, moved, **highs), **highs)),
        "scored": (VALLEY, floodplanner.solve(VALLEY, allocation="Current", **highs)),
        "heuristic": (VALLEY, floodplanner.solve(VALLEY, method="heuristic", **highs)),
        "deterministic": (VALLEY, floodplanner.solve(VALLEY, method="deterministic", **highs)),
        "response": (VALLEY, respond(VALLEY, VALLEY.scenarios[0], "Current", goal="contractor", **highs)),
        "partial": (SHORT, partial),
        "unfinished": (UNFINISHED, None),
    }
    for name, (project, plan) in saved.items():
        floodplanner.save_project(project, folder / f"{name}.floodplan", plan)
    floodplanner.save_project(VALLEY, folder / "valley.xlsx")
    floodplanner.save_project(UNFINISHED, folder / "unfinished.xlsx")


def write(path, entries):
    lines = (f" {json.dumps(key, ensure_ascii=False)}: {json.dumps(item, ensure_ascii=False)}" for key, item in entries)
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


def record(folder):
    saved = folder / "files"
    saved.mkdir(parents=True)
    save_files(saved)
    opened = {path.name: open_file(path) for path in sorted(saved.iterdir())}
    write(folder / "contents.json", ((name, observing.contents(each[:2])) for name, each in opened.items()))
    for name, text in TABLES.items():
        (saved / name).write_text(text, encoding="utf-8")
    write(folder / "exports.json", observing.exports().items())
    write(folder / "commands.json", observing.commands().items())
    with tempfile.TemporaryDirectory() as scratch, chdir(shutil.copytree(saved, Path(scratch, "files"))):
        write(folder / "runs.json", ((line, observing.run(line)) for line in LINES))


if __name__ == "__main__":
    os.environ["LANGUAGE"] = "en"
    record(Path(sys.argv[1]).resolve())
