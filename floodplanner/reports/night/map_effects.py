"""What an entry with a point does to the lanes, in words."""

from floodplanner.domain.language import tr
from floodplanner.domain.night.records import Entry
from floodplanner.domain.project import Lane, Project
from floodplanner.domain.roads.detours import roads_of
from floodplanner.domain.roads.records import Point
from floodplanner.domain.roads.router import router_for
from floodplanner.reports.roads import road_name
from floodplanner.reports.wording import numbers

_NEAREST = 3


def effects(entry: Entry, point: Point, before: Project, after: Project) -> list[str]:
    """The projects are those of the situation without the entry, and with it."""
    router = router_for(after, roads_of(after))
    stop = router.stop_for(point) if entry.kind == "breach" else router.both_ways(point)[0]
    where = tr("The point is {metres} m from {road}.")
    said = [where.format(metres=numbers.count(stop.away_m), road=road_name(router.roads.name(stop.stretch)))]
    return said + (_nearest_stockpiles(after, entry.site) if entry.kind == "breach" else _lane_changes(before, after))


def _nearest_stockpiles(project: Project, site: str) -> list[str]:
    lanes = sorted(
        filter(project.has_road, ((each.name, site) for each in project.stockpiles)), key=project.driving_min
    )
    text = tr("From {stockpile}: {km} km, {minutes} min.")
    return [
        text.format(stockpile=lane[0], km=_km(project.distances_km[lane]), minutes=round(project.driving_min(lane)))
        for lane in lanes[:_NEAREST]
    ]


def _lane_changes(before: Project, after: Project) -> list[str]:
    changed = [lane for lane, km in before.distances_km.items() if after.distances_km.get(lane, km) != km]
    lost = [lane for lane in changed if not after.has_road(lane)]
    regained = [lane for lane in changed if not before.has_road(lane)]
    rerouted = [lane for lane in changed if before.has_road(lane) and after.has_road(lane)]
    said = []
    if rerouted:
        most = max(rerouted, key=lambda lane: abs(after.driving_min(lane) - before.driving_min(lane)))
        text = tr("Lanes that take another route: {count}. {lane} changes most, from {before} to {after}.")
        drives = {"before": _drive(before, most), "after": _drive(after, most)}
        said.append(text.format(count=numbers.count(len(rerouted)), lane=_lane(most), **drives))
    for lanes, text in (
        (lost, tr("No road is left for {lanes}.")),
        (regained, tr("There is a road again for {lanes}.")),
    ):
        said += [text.format(lanes=numbers.names(map(_lane, lanes), most=3))] if lanes else []
    return said or [tr("No lane changes.")]


def _drive(project: Project, lane: Lane) -> str:
    """The minutes come first, since a way round may be shorter and yet slower."""
    text = tr("{minutes} min ({km} km)")
    return text.format(minutes=round(project.driving_min(lane)), km=_km(project.distances_km[lane]))


def _lane(lane: Lane) -> str:
    return " → ".join(lane)


def _km(km: float) -> str:
    return numbers.decimal(round(km, 1))
