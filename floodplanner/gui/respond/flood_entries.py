"""What the user has entered for today's flood. The project file has no place for it, so this computer keeps it."""

import datetime
import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from floodplanner.domain.project import Closure, Units
from floodplanner.gui import preferences


@dataclass(frozen=True)
class Entries:
    demand: Units = field(default_factory=dict)
    closures: frozenset[Closure] = frozenset()
    fleet: Mapping[str, int] = field(default_factory=dict)
    """Today's trucks by type, where they are not the project's."""
    name: str = ""
    """That of the scenario or event which the figures are taken from."""

    def __bool__(self) -> bool:
        return bool(any(self.demand.values()) or self.closures or self.fleet)


def remember(project_file: Path | None, entries: Entries) -> None:
    when = f"{datetime.datetime.now():%Y-%m-%d %H:%M}"
    parts = [when, entries.demand, list(entries.closures), entries.fleet, entries.name]
    preferences.remember(_key(project_file), json.dumps(parts) if entries else "")


def recall(project_file: Path | None) -> tuple[str, Entries] | None:
    """The last entries for this project, and when they were made."""
    try:
        when, demand, closures, fleet, name = json.loads(preferences.recall(_key(project_file)))
        demand = {site: {material: int(n) for material, n in units.items()} for site, units in demand.items()}
        fleet = {truck: int(count) for truck, count in fleet.items()}
        return str(when), Entries(demand, frozenset(Closure(*each) for each in closures), fleet, str(name))
    except (ValueError, TypeError, AttributeError):
        return None


def _key(project_file: Path | None) -> str:
    return "flood_day/" + hashlib.sha256(bytes(project_file or Path())).hexdigest()[:16]
