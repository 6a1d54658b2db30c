"""Following a new name through the vehicles, the log and the issued orders."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Literal, TypeAlias, TypeVar

from floodplanner.domain.night.records import Entry, Order, Vehicle
from floodplanner.domain.project import Project

Named: TypeAlias = Literal["vehicle", "truck", "stockpile", "site", "material"]
Record = TypeVar("Record", Vehicle, Entry, Order)


def renamed_in_night(project: Project, field: Named, new_names: Mapping[str, str]) -> Project:
    """The table that defines the name is left to the caller.

    There is no removing: an entry is a record of what happened, so a name that is gone shows as an error in the log.
    """

    def renamed(record: Record) -> Record:
        changed: dict[str, Any] = (
            {field: new_names[old]} if (old := getattr(record, field, "")) and old in new_names else {}
        )
        for loaded in ("units", "load") if field == "material" else ():
            if units := getattr(record, loaded, {}):
                changed[loaded] = {new_names.get(name, name): count for name, count in units.items()}
        return replace(record, **changed) if changed else record

    issues = tuple(
        replace(
            issue,
            orders=tuple(map(renamed, issue.orders)),
            to_call=tuple(sorted(new_names.get(name, name) if field == "vehicle" else name for name in issue.to_call)),
        )
        for issue in project.issues
    )
    vehicles, log = tuple(map(renamed, project.vehicles)), tuple(map(renamed, project.log))
    return replace(project, vehicles=vehicles, log=log, issues=issues)
