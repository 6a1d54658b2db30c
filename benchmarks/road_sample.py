"""Writes the sample `district-roads` and its synthetic extract into sample_projects/."""

from dataclasses import replace
from datetime import datetime, timedelta

from cases import sample
from synthetic_roads import Plain

from floodplanner import Project, save_project
from floodplanner.domain.night.records import Entry, Vehicle
from floodplanner.domain.roads.records import Point, Roads
from floodplanner.locations import SAMPLE_EXTRACT, SAMPLES
from floodplanner.roads.extract import Area, Extract
from floodplanner.roads.filling import filled
from floodplanner.roads.survey import survey_extract

_BANK_DEGREES = 0.001
_BRIDGE = "North River Bridge 11"


def with_a_night(project: Project, plain: Plain) -> Project:
    """A drill, half an hour in: a breach where no site was listed, and the bridge on the way to it closed."""
    start, yards = datetime(2026, 8, 7, 22), ("Head Office Yard", "Foothill Quarry", "North Bridge Depot")
    vehicles = tuple(Vehicle(f"TEST-{n + 1:03}", project.trucks[0].name, yards[n % 3]) for n in range(6))
    longitude, latitude = plain.bridges[_BRIDGE]
    bridge = Point(round(latitude, 5), round(longitude, 5))
    breach = Point(round(bridge.latitude + 0.003, 5), round(bridge.longitude + 0.008, 5))
    entries = {
        0: {"kind": "request", "request": "R1", "site": "Market Bend", "units": {"2-ton block": 21}},
        12: {"kind": "breach", "site": "Pump House", "point": breach},
        14: {
            "kind": "request",
            "request": "R2",
            "site": "Pump House",
            "units": {"5-ton block": 9, "Bulk sand bag": 30},
        },
        28: {"kind": "closed", "point": bridge, "note": _BRIDGE},
    }
    log = tuple(Entry(start + timedelta(minutes=after), **fields) for after, fields in entries.items())
    return replace(project, vehicles=vehicles, log=log, drill_clock=start + timedelta(minutes=30))


def main() -> None:
    district = sample("district")
    # Sites lie on alternate banks.
    spots = [(site.longitude, site.latitude + _BANK_DEGREES * (-1) ** n) for n, site in enumerate(district.sites)]
    plain = Plain(Area(119.95, 23.17, 120.77, 23.79), 73, 2, {"North River": spots[:5], "South River": spots[5:]})
    plain.write(SAMPLE_EXTRACT)
    project = filled(district, survey_extract(district, Extract(SAMPLE_EXTRACT), Roads("")))
    project = replace(project, settings=replace(project.settings, name="Synthetic district with roads"))
    project = with_a_night(project, plain)
    save_project(project, SAMPLES / "district-roads.xlsx")


if __name__ == "__main__":
    main()
