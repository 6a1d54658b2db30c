"""What each kind of entry must hold, whatever else the log says."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from floodplanner.domain import schema
from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.names import unknown_name
from floodplanner.domain.night.records import Entry, EntryKind, kind_name
from floodplanner.domain.project import Project

NEEDS: Mapping[EntryKind, tuple[str, ...]] = {
    "request": ("request", "units"),
    "departed": ("vehicle", "stockpile", "site", "units"),
    "delivered": ("vehicle",),
    "returned": ("vehicle", "stockpile"),
    "out of service": ("vehicle",),
    "in service": ("vehicle", "stockpile"),
    "closed": (),
    "opened": (),
    "received": ("stockpile", "units"),
    "counted": ("stockpile", "units"),
    "breach": ("site",),
    "priority": ("request",),
}
"""The fields of `Entry` that may not be blank. A new request needs a site, a breach a point, a closure either."""


class Fault(NamedTuple):
    """Something wrong in one cell of an entry."""

    column: str
    """The English header, or the name of a material."""
    message: str


def log_problem(position: int, fault: Fault, warning: bool = False) -> Problem:
    """Its `row` is the number of the entry in the log, from 1."""
    return Problem(fault.message, warning, table="Log", row=(str(position + 1),), column=fault.column)


class EntryChecker:
    """Checks entries against the names that a project knows."""

    def __init__(self, project: Project) -> None:
        self.vehicles = [vehicle.name for vehicle in project.vehicles]
        self.stockpiles = [stockpile.name for stockpile in project.stockpiles]
        self.sites = [site.name for site in project.sites]
        self.materials = [material.name for material in project.materials]

    def faults(self, entry: Entry) -> Iterator[Fault]:
        yield from self._blanks(entry)
        for column, name, known, table in (
            ("Vehicle", entry.vehicle, self.vehicles, "Vehicles"),
            ("Stockpile", entry.stockpile, self.stockpiles, schema.STOCKPILES.sheet),
            ("Site", "" if entry.kind == "breach" else entry.site, self.sites, schema.SITES.sheet),
        ):
            if name and name not in known:
                yield Fault(column, unknown_name(name, known, table))
        for material, units in entry.units.items():
            if material not in self.materials:
                yield Fault(material, unknown_name(material, self.materials, schema.MATERIALS.sheet))
            elif fault := schema.QUANTITY.fault(units):
                yield Fault(material, fault)

    def _blanks(self, entry: Entry) -> Iterator[Fault]:
        kind = kind_name(entry.kind)
        for field in NEEDS[entry.kind]:
            if field != "units" and not getattr(entry, field):
                yield Fault(field.capitalize(), tr("An entry “{kind}” needs this. Enter it.").format(kind=kind))
        # Zeros say something in a request and in a count.
        given = entry.units if entry.kind in ("request", "counted") else any(entry.units.values())
        if "units" in NEEDS[entry.kind] and not given:
            message = tr("An entry “{kind}” needs the units of at least one material. Enter them.")
            yield Fault(self.materials[0] if self.materials else "Entry", message.format(kind=kind))
        if entry.kind == "breach" and not entry.point:
            yield Fault("Latitude", tr("An entry “{kind}” needs this. Enter it.").format(kind=kind))
        if entry.kind in ("closed", "opened") and not (entry.stockpile or entry.site or entry.point):
            yield Fault("Stockpile", tr("Enter a stockpile, a site, or both for the road between them."))
        if entry.kind in ("closed", "opened") and (entry.stockpile or entry.site) and entry.point:
            yield Fault("Latitude", tr("Give either places or a point on the road, and not both."))
