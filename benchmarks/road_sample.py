"""Writes the sample `district-roads` and its synthetic extract into sample_projects/."""

from dataclasses import replace

from cases import sample
from synthetic_roads import Plain

from floodplanner import save_project
from floodplanner.domain.roads.records import Roads
from floodplanner.locations import SAMPLE_EXTRACT, SAMPLES
from floodplanner.roads.extract import Area, Extract
from floodplanner.roads.filling import filled
from floodplanner.roads.survey import survey_extract

_BANK_DEGREES = 0.001


def main() -> None:
    district = sample("district")
    # Sites lie on alternate banks.
    spots = [(site.longitude, site.latitude + _BANK_DEGREES * (-1) ** n) for n, site in enumerate(district.sites)]
    plain = Plain(Area(119.95, 23.17, 120.77, 23.79), 73, 2, {"North River": spots[:5], "South River": spots[5:]})
    plain.write(SAMPLE_EXTRACT)
    project = filled(district, survey_extract(district, Extract(SAMPLE_EXTRACT), Roads("")))
    project = replace(project, settings=replace(project.settings, name="Synthetic district with roads"))
    save_project(project, SAMPLES / "district-roads.xlsx")


if __name__ == "__main__":
    main()
