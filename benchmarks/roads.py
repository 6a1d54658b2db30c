"""A synthetic county's roads with 40 stockpiles and 80 sites: the whole table, a closure, a new site, and memory.

Times are CPU seconds. The baseline is osmium handing every node and way of the extract to Python, and no more.
`--grid` makes every node a junction, which no real map does.
"""

import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

import osmium
from cases import sample
from PySide6.QtWidgets import QApplication
from synthetic_roads import Plain

from floodplanner import Project, save_project
from floodplanner.domain.project import Site, Stockpile
from floodplanner.domain.roads.detours import rerouted
from floodplanner.domain.roads.records import Point, Roads
from floodplanner.domain.roads.road_map import pack
from floodplanner.gui.charts.flow_map import FlowMap
from floodplanner.reports.map.flows import along_roads, map_flows
from floodplanner.roads.extract import Area, Extract
from floodplanner.roads.filling import filled
from floodplanner.roads.survey import survey

COUNTY = Area(120.1, 23.2, 120.7, 23.7)
RIVERS = {
    "North River": [(120.2, 23.52), (120.4, 23.58), (120.6, 23.55)],
    "South River": [(120.3, 23.33), (120.5, 23.4)],
}
PEAK_MEMORY = """
import sys
from floodplanner.cli import main
main(sys.argv[1:])
print(next(line.split()[1] for line in open("/proc/self/status") if line.startswith("VmHWM")))
"""


def county() -> Plain:
    if "--grid" in sys.argv:
        return Plain(COUNTY, 447, 0, RIVERS, missing=0)
    return Plain(COUNTY, 172, 4, RIVERS)


def places() -> Project:
    rng = random.Random(1)
    spots = [{"latitude": rng.uniform(23.23, 23.67), "longitude": rng.uniform(120.13, 120.67)} for _ in range(120)]
    stockpiles = tuple(Stockpile(f"S{number}", **spot) for number, spot in enumerate(spots[:40]))
    sites = tuple(Site(f"E{number}", **spot) for number, spot in enumerate(spots[40:]))
    office = sample("river-office")
    return Project(office.settings, office.materials, stockpiles, sites, office.trucks)


def timed(work: Callable[[], object]) -> tuple[float, object]:
    start = time.process_time()
    result = work()
    return time.process_time() - start, result


def peak_megabytes(project: Project, extract: Path) -> float:
    source, out = extract.with_name("in.floodplan"), extract.with_name("out.floodplan")
    save_project(project, source)
    command = [sys.executable, "-c", PEAK_MEMORY, "distances", source, out, "--roads", extract]
    return int(subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()[-1]) / 1024


def frame_times(project: Project) -> list[float]:
    """With lanes from each site's three nearest stockpiles, from the whole county down to a few streets."""
    application = QApplication(["roads", "-platform", "offscreen"])
    yards, sites = project.stockpiles, project.sites
    lanes = {
        (i, len(yards) + j): 1.0
        for j, site in enumerate(sites)
        for i in sorted(range(len(yards)), key=lambda i: project.distances_km[yards[i].name, site.name])[:3]
    }
    chart = FlowMap()
    chart.resize(1100, 620)
    chart.show_flows(along_roads(replace(map_flows(project, None, None, None), lanes=lanes), project))
    chart.show()
    application.processEvents()
    times = []
    for _ in range(14):
        for way in (1, -1, 1, -1):
            chart.plot.translateBy(x=way * chart.plot.viewRect().width() / 20)
            times.append(timed(chart.view.viewport().repaint)[0])
        chart.plot.scaleBy((0.7, 0.7))
    return times


def main() -> None:
    plain, project = county(), places()
    with tempfile.TemporaryDirectory() as folder:
        extract = Path(folder, "county.osm.pbf")
        plain.write(extract)
        baseline, _ = timed(lambda: sum(1 for _ in osmium.FileProcessor(extract)))
        reading, excerpt = timed(lambda: Extract(extract).read(Area(120, 23, 121, 24)))
        table, found = timed(lambda: survey(project, Roads(pack(excerpt.roads))))
        kept = len(found.roads.packed) / 1e6
        print(f"{len(plain.nodes):,} nodes, {excerpt.roads.junctions:,} junctions, {kept:.1f} MB kept in the project")
        print(f"Baseline: {baseline:.2f} s")

        def show(what: str, seconds: float) -> None:
            print(f"{what}: {seconds:.2f} s, {seconds / baseline:.2f} times the baseline")

        show("Reading the extract", reading)
        show("Lanes and transfers", table)
        project = filled(project, found)
        bridges = [Point(y, x) for name, (x, y) in plain.bridges.items() if int(name.split()[-1]) % 2]
        closures = [
            timed(partial(rerouted, project, (), (bridge,)))[0] for bridge in bridges[:: 1 + len(bridges) // 50]
        ]
        show(f"Closing a main road's bridge, median of {len(closures)}", statistics.median(closures))
        show("The slowest of those", max(closures))
        breach = Site("New", latitude=23.45, longitude=120.41)
        show("A new site", timed(partial(rerouted, project, (breach,), ()))[0])
        frames = frame_times(project)
        show(f"A frame of the map while it pans and zooms, median of {len(frames)}", statistics.median(frames))
        show("The slowest of those", max(frames))
        for copies in (1, 10) if sys.platform == "linux" and "--grid" not in sys.argv else ():
            plain.write(extract, copies)
            megabytes = peak_megabytes(places(), extract)
            print(f"Peak memory of the command, extract of {copies * len(plain.nodes):,} nodes: {megabytes:.0f} MB")


if __name__ == "__main__":
    main()
