"""What a survey of the roads found, for the terminal and the window."""

from collections.abc import Sequence

from floodplanner.domain import schema
from floodplanner.domain.language import tr
from floodplanner.domain.project import NO_ROAD, Project, Site, Stockpile
from floodplanner.domain.roads.records import FAR_M
from floodplanner.domain.roads.router import located
from floodplanner.reports import wording
from floodplanner.reports.tables import Column, Table
from floodplanner.roads.filling import LARGE_KM, LARGE_MIN, LARGE_SHARE, Difference
from floodplanner.roads.survey import Survey


def headline(survey: Survey) -> str:
    text = (
        tr("Lanes measured: {count}, by the shortest route for a truck of {weight} t laden and {height} m high.")
        if survey.roads.shortest
        else tr("Lanes measured: {count}, by the fastest route for a truck of {weight} t laden and {height} m high.")
    )
    weight, height = map(wording.decimal, survey.truck)
    return text.format(count=wording.count(len(survey.distances_km)), weight=weight, height=height)


def notes(survey: Survey) -> list[str]:
    furthest = max(survey.stops, key=lambda stop: stop.away_m)
    text = tr("The place furthest from its road is {place}, at {metres} m. That last piece is not counted.")
    said = [text.format(place=furthest.place, metres=wording.count(furthest.away_m))]
    for point, (name, away_m) in zip(survey.roads.closed, survey.closed_roads, strict=True):
        text = tr("Closed: {road}, {metres} m from {point}.")
        said.append(text.format(road=road_name(name), metres=wording.count(away_m), point=point))
    return [*said, tr("Turn bans, narrow bends, limits by the hour, traffic and flooding are not modelled.")]


def warnings(project: Project, survey: Survey) -> list[str]:
    said = []
    places: list[Stockpile | Site] = [*project.stockpiles, *project.sites]
    if missing := [place.name for place in places if not located([place])]:
        text = tr("These places have no coordinates, so their figures stay as they are: {names}.")
        said.append(text.format(names=wording.names(missing, most=12)))
    text = tr(
        "{place} is {metres} m from the nearest road that a truck can reach. "
        "Check its coordinates, and that the extract covers it."
    )
    far = (stop for stop in survey.stops if stop.away_m > FAR_M)
    said += [text.format(place=stop.place, metres=wording.count(stop.away_m)) for stop in far]
    return said + _without_a_road(survey)


def road_name(name: str) -> str:
    return name or tr("a road with no name")


def stops_table(survey: Survey) -> Table:
    columns = (Column(tr("Place")), Column(tr("Nearest road")), Column(tr("Away (m)"), "count"))
    furthest_first = sorted(survey.stops, key=lambda stop: -stop.away_m)
    return Table(
        tr("Places and their roads"), columns, [(s.place, road_name(s.road), round(s.away_m)) for s in furthest_first]
    )


def differences_table(differences: Sequence[Difference]) -> Table:
    columns = (
        *map(Column, (tr("From"), tr("To"), tr("Table"))),
        Column(tr("Yours"), "tenths"),
        Column(tr("From the map"), "tenths"),
        Column(tr("Unit")),
    )
    rows = [
        (*lane, tr(table.sheet), _figure(entered), _figure(measured), table.across.unit if table.across else "")
        for (table, lane), entered, measured in differences
    ]
    note = tr("Figures that differ by more than {share}, and by more than {km} km or {minutes} min. x means no road.")
    note = note.format(share=wording.percent(LARGE_SHARE), km=LARGE_KM, minutes=LARGE_MIN)
    return Table(tr("Large differences"), columns, rows, note)


def _figure(value: float) -> float | str:
    return schema.NO_ROAD_MARK if value == NO_ROAD else value


def _without_a_road(survey: Survey) -> list[str]:
    """A place that is cut off altogether is named once, and not in each of its lanes."""
    lanes = survey.distances_km
    reached = [{lane[end] for lane, km in lanes.items() if km != NO_ROAD} for end in (0, 1)]
    sites = [site for _, site in lanes if site not in reached[1]]
    stockpiles = [stockpile for stockpile, _ in lanes if stockpile not in reached[0] and reached[1]]
    others = [(a, b) for (a, b), km in lanes.items() if km == NO_ROAD and a in reached[0] and b in reached[1]]
    others += [lane for lane, km in survey.transfer_km.items() if km == NO_ROAD and not set(lane) & set(stockpiles)]
    said = []
    if sites or stockpiles:
        text = tr(
            "No road for this truck leads to or from {names}, so x was written. "
            "Look for a weight or height limit, a ford, a ferry or a closure."
        )
        said.append(text.format(names=wording.names([*sites, *stockpiles], most=30)))
    if others:
        text = tr("These have no road for this truck, so x was written: {names}.")
        said.append(text.format(names=wording.names((f"{a} → {b}" for a, b in others), most=12)))
    return said
