"""From the log to the situation."""

import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, timedelta

from floodplanner.domain.errors import Problem
from floodplanner.domain.language import tr
from floodplanner.domain.night.clock import clock_text, minutes
from floodplanner.domain.night.entry_checks import EntryChecker, Fault, log_problem
from floodplanner.domain.night.map_book import MapBook
from floodplanner.domain.night.records import Entry, Issue, Load, Order
from floodplanner.domain.night.situation import Haul, HaulState, Request, Situation, VehicleState, carries
from floodplanner.domain.project import CURRENT, NO_ROAD, Project


def replay(project: Project, at: datetime | None = None) -> Situation:
    """The situation at a moment, by default that of the last entry. Later entries are ignored.

    It raises nothing on a faulty log: see `Situation.problems`.
    """
    last = max((entry.time for entry in project.log), default=None)
    at = at or last or project.drill_clock or datetime.now().replace(second=0, microsecond=0)
    books = _Books(project, at)
    for position, entry in sorted(enumerate(project.log), key=lambda row: row[1].minute):
        if entry.time <= at:
            books.enter(position, entry)
    # Orders are issued a moment after the entry that called for them, and belong to the log as it ends.
    issues = [issue for issue in project.issues if issue.time <= at or last is None or last <= at]
    return books.situation(max(issues, key=lambda issue: issue.number, default=None))


class _Books:
    """The ledgers that the entries are posted to, one after the other."""

    def __init__(self, project: Project, at: datetime) -> None:
        self.map, self.at = MapBook(project), at
        self.checker = EntryChecker(project)
        today = project.allocations.get(CURRENT, {})
        self.stock = Counter({(place, name): units for place, row in today.items() for name, units in row.items()})
        trucks = {truck.name: truck for truck in project.trucks}
        self.vehicles = {
            vehicle.name: VehicleState(vehicle, trucks[vehicle.truck], vehicle.stockpile)
            for vehicle in project.vehicles
            if vehicle.truck in trucks and vehicle.stockpile in self.checker.stockpiles
        }
        self.requests: dict[str, Request] = {}
        self.hauls: list[Haul] = []
        self.aboard: dict[str, int] = {}
        """By vehicle: the position in `hauls` of the load that it carries."""
        self.allowed_for: dict[str, tuple[float, float]] = {}
        """By vehicle: the km and minutes of detour that the figures of that load include."""
        self.closed: list[tuple[str, str]] = []
        self.news: list[Entry] = []
        self.problems: list[Problem] = []

    @property
    def project(self) -> Project:
        return self.map.project

    def enter(self, position: int, entry: Entry) -> None:
        errors = list(self.checker.faults(entry)) or list(self._impossibilities(entry))
        self.problems += [log_problem(position, fault) for fault in errors]
        if errors:
            return
        self.problems += [log_problem(position, fault, warning=True) for fault in self._post(entry)]
        if entry.kind not in ("departed", "delivered"):
            self.news.append(entry)

    def situation(self, issue: Issue | None) -> Situation:
        project = self.project
        stock = {
            place.name: {material.name: max(0, self.stock[place.name, material.name]) for material in project.materials}
            for place in project.stockpiles
        }
        vehicles = {name: replace(state, haul=self._haul(name)) for name, state in self.vehicles.items()}
        requests = tuple(sorted(self.requests.values(), key=lambda request: request.due))
        return Situation(
            project, self.at, stock, requests, vehicles, tuple(self.hauls), tuple(self.closed), issue,
            self._standing(issue) if issue else (), self._basis(), tuple(self.problems),
            tuple(self.map.closed),
        )  # fmt: skip

    def _haul(self, vehicle: str) -> Haul | None:
        return self.hauls[self.aboard[vehicle]] if vehicle in self.aboard else None

    def _impossibilities(self, entry: Entry) -> Iterator[Fault]:
        """Why an entry that is complete cannot be true at this point of the night."""
        haul = self._haul(entry.vehicle)
        if entry.point and entry.kind in ("breach", "closed", "opened"):
            yield from self.map.impossibilities(entry, entry.point)
        elif entry.kind == "request" and not entry.site and entry.request not in self.requests:
            yield Fault("Site", tr("A new request needs a site. Enter it."))
        elif entry.kind == "priority" and entry.request not in self.requests:
            message = tr("There is no request {request} at {time}. Correct its name or the time.")
            yield Fault("Request", message.format(request=entry.request, time=clock_text(entry.time, self.at)))
        elif entry.kind in ("request", "priority", "closed", "opened", "received", "counted"):
            return
        elif entry.vehicle not in self.vehicles:
            message = tr("{vehicle} has no known truck type or stockpile. Complete its row in Vehicles.")
            yield Fault("Vehicle", message.format(vehicle=entry.vehicle))
        elif entry.kind in ("delivered", "returned") and not haul:
            message = tr("{vehicle} has no load aboard at {time}. Enter its departure, or correct the time or vehicle.")
            yield Fault("Vehicle", message.format(vehicle=entry.vehicle, time=clock_text(entry.time, self.at)))
        elif entry.kind == "departed" and haul:
            message = tr(
                "{vehicle} still carries the load that left for {site} at {time}. "
                "Enter first that it was delivered or returned, or correct the time or vehicle."
            ).format(vehicle=entry.vehicle, site=haul.site, time=clock_text(haul.departed, entry.time))
            yield Fault("Vehicle", message)

    def _post(self, entry: Entry) -> Iterator[Fault]:
        """Posts the entry, and yields whatever in it disagrees with the books."""
        match entry.kind:
            case "breach" | "closed" | "opened" if entry.point:
                yield from self.map.post(entry, entry.point)
                self.checker.sites += [entry.site] if entry.kind == "breach" else []
                for vehicle in self.aboard:
                    self._divert(vehicle)
            case "request":
                yield from self._request(entry)
            case "priority":
                self.requests[entry.request] = replace(self.requests[entry.request], priority=True)
            case "departed":
                yield from self._departure_doubts(entry)
                self._depart(entry)
            case "delivered":
                yield from self._deliver(entry)
            case "returned":
                self._add_stock(entry.stockpile, self._end_haul(entry, "returned").load)
                self._free(entry, stockpile=entry.stockpile)
            case "out of service":
                self.vehicles[entry.vehicle] = replace(self.vehicles[entry.vehicle], in_service=False)
                if haul := self._haul(entry.vehicle):
                    self.hauls[self.aboard[entry.vehicle]] = replace(haul, state="stranded", ended=entry.time)
            case "in service":
                if entry.vehicle in self.aboard:
                    self._end_haul(entry, "written off")
                    message = tr(
                        "The load aboard {vehicle} is written off. If it is back in stock, enter “returned”. "
                        "If the truck drives on with it, remove the breakdown from the log instead."
                    )
                    yield Fault("Entry", message.format(vehicle=entry.vehicle))
                self._free(entry, stockpile=entry.stockpile)
            case "closed":
                if (entry.stockpile, entry.site) not in self.closed:
                    self.closed.append((entry.stockpile, entry.site))
            case "opened":
                if (entry.stockpile, entry.site) in self.closed:
                    self.closed.remove((entry.stockpile, entry.site))
                else:
                    yield Fault("Entry", tr("This opens nothing. Name the same places as the entry that closed it."))
            case "received":
                self._add_stock(entry.stockpile, entry.units)
            case "counted":
                for material, units in entry.units.items():
                    self.stock[entry.stockpile, material] = units

    def _request(self, entry: Entry) -> Iterator[Fault]:
        earlier = self.requests.get(entry.request)
        site = entry.site or self.requests[entry.request].site
        due = entry.due or entry.time + self._deadline(site)
        made, priority = (earlier.made, earlier.priority) if earlier else (entry.time, False)
        units = _above_zero(entry.units)
        self.requests[entry.request] = Request(entry.request, site, made, due, units, entry.note, priority)
        if earlier and earlier.site != site:
            message = tr("This replaces request {request}, which was for {site}. If it is a new one, rename it.")
            yield Fault("Request", message.format(request=entry.request, site=earlier.site))
        if due < made:
            yield Fault("Due", tr("This is due before it was requested. Check the date."))

    def _deadline(self, site: str) -> timedelta:
        """The site's deadline, in whole time steps."""
        settings = self.project.settings
        own_h = next(place.deadline_h for place in self.project.sites if place.name == site)
        return minutes(replace(settings, deadline_h=own_h or settings.deadline_h).steps * settings.step_min)

    def _departure_doubts(self, entry: Entry) -> Iterator[Fault]:
        state, lane = self.vehicles[entry.vehicle], (entry.stockpile, entry.site)
        for material, units in entry.units.items():
            if units > (held := max(0, self.stock[entry.stockpile, material])):
                message = tr("{units} left {stockpile}, but the books held {held}. Have the stock counted.")
                yield Fault(material, message.format(units=units, stockpile=entry.stockpile, held=held))
        if not state.in_service:
            message = tr("{vehicle} was out of service, and now counts as in service again.")
            yield Fault("Vehicle", message.format(vehicle=entry.vehicle))
        if not self.project.has_road(lane) or {lane, (entry.stockpile, ""), ("", entry.site)} & set(self.closed):
            message = tr("No open road leads from {stockpile} to {site}. Check the route with the driver.")
            yield Fault("Site", message.format(stockpile=entry.stockpile, site=entry.site))
        if not carries(self.project, state.truck, entry.units):
            message = tr("This load is more than {vehicle} carries. Check the units.")
            yield Fault("Vehicle", message.format(vehicle=entry.vehicle))

    def _depart(self, entry: Entry) -> None:
        project, state, lane = self.project, self.vehicles[entry.vehicle], (entry.stockpile, entry.site)
        km, driving_min = (project.distances_km[lane], project.driving_min(lane)) if project.has_road(lane) else (0, 0)
        if state.site:
            empty_km = project.distances_km.get((entry.stockpile, state.site), NO_ROAD)
        else:
            empty_km = (
                0
                if state.stockpile == entry.stockpile
                else project.transfer_distance_km(state.stockpile, entry.stockpile)
            )
        expected = entry.time + minutes(driving_min + project.settings.unloading_min)
        load = _above_zero(entry.units)
        detour = self.map.detour(lane)
        self.allowed_for[entry.vehicle] = (detour.more_km, detour.more_min) if detour else (0, 0)
        self.aboard[entry.vehicle] = len(self.hauls)
        self.hauls.append(
            Haul(entry.vehicle, *lane, entry.time, expected, load, km, 0 if empty_km == NO_ROAD else empty_km)
        )
        self._add_stock(entry.stockpile, {material: -units for material, units in load.items()})
        self.vehicles[entry.vehicle] = VehicleState(
            state.vehicle, state.truck, "", entry.site, max(self.at, expected), departures=state.departures + 1
        )

    def _divert(self, vehicle: str) -> None:
        """A load with a closure ahead counts as going round it from its stockpile. An opening takes nothing back."""
        haul = self.hauls[self.aboard[vehicle]]
        if haul.state != "under way" or not haul.loaded_km:
            return
        detour = self.map.detour((haul.stockpile, haul.site), haul.departed)
        km, driving_min = self.allowed_for[vehicle]
        if not detour or detour.roads is None or (detour.more_km <= km and detour.more_min <= driving_min):
            return
        self.allowed_for[vehicle] = detour.more_km, max(driving_min, detour.more_min)
        expected = haul.expected + minutes(max(0, detour.more_min - driving_min))
        loaded_km = max(0, round(haul.loaded_km + detour.more_km - km, 2))
        self.hauls[self.aboard[vehicle]] = replace(haul, expected=expected, loaded_km=loaded_km, diverted=True)
        self.vehicles[vehicle] = replace(self.vehicles[vehicle], free_from=max(self.at, expected))

    def _deliver(self, entry: Entry) -> Iterator[Fault]:
        position = self.aboard[entry.vehicle]
        haul = self._end_haul(entry, "delivered")
        self.hauls[position] = replace(haul, unloaded=_above_zero(entry.units or haul.load))
        self._free(entry, site=haul.site)
        if entry.site and entry.site != haul.site:
            message = tr("This load left for {site}, and counts there. If it went elsewhere, correct its departure.")
            yield Fault("Site", message.format(site=haul.site))
        for material in dict.fromkeys([*haul.load, *entry.units] if entry.units else []):
            if (units := entry.units.get(material, 0)) != (loaded := haul.load.get(material, 0)):
                message = tr("{units} count as delivered, but {loaded} were loaded. The stock is not changed by this.")
                yield Fault(material, message.format(units=units, loaded=loaded))

    def _end_haul(self, entry: Entry, state: HaulState) -> Haul:
        position = self.aboard.pop(entry.vehicle)
        self.hauls[position] = replace(self.hauls[position], state=state, ended=entry.time)
        return self.hauls[position]

    def _free(self, entry: Entry, stockpile: str = "", site: str = "") -> None:
        state = self.vehicles[entry.vehicle]
        self.vehicles[entry.vehicle] = replace(
            state, stockpile=stockpile, site=site, free_from=entry.time, in_service=True
        )

    def _add_stock(self, stockpile: str, load: Load) -> None:
        self.stock.update({(stockpile, material): units for material, units in load.items()})

    def _standing(self, issue: Issue) -> tuple[Order, ...]:
        """Each departure since the issue carries out one of its vehicle's orders on that lane, if there is one."""
        waiting: dict[str, list[Order]] = {}
        for order in sorted(issue.orders, key=lambda order: order.start):
            waiting.setdefault(order.vehicle, []).append(order)
        first_trip = {vehicle: orders[0].trip for vehicle, orders in waiting.items()}
        departures: Counter[str] = Counter()
        for haul in self.hauls:
            departures[haul.vehicle] += 1
            orders = waiting.get(haul.vehicle, [])
            on_lane = [order for order in orders if (order.stockpile, order.site) == (haul.stockpile, haul.site)]
            if on_lane and departures[haul.vehicle] >= first_trip[haul.vehicle]:
                orders.remove(next((order for order in on_lane if order.load == haul.load), on_lane[0]))
        left = (order for orders in waiting.values() for order in orders)
        return tuple(sorted(left, key=lambda order: (order.start, order.vehicle)))

    def _basis(self) -> str:
        """It must come out the same after saving as a workbook, so it holds no order of keys and no type of number."""
        today = self.project.allocations.get(CURRENT, {})
        facts = [
            self.project.soonest,
            [replace(entry, note="", point=None, units=dict(sorted(entry.units.items()))) for entry in self.news],
            sorted((name, state.truck.name, state.vehicle.stockpile) for name, state in self.vehicles.items()),
            sorted((place, name, units) for place, row in today.items() for name, units in row.items() if units),
            sorted((lane, f"{km:.3f}") for lane, km in self.project.distances_km.items()),
        ]  # fmt: skip
        return f"B{zlib.crc32(ascii(facts).encode()):08X}"


def _above_zero(units: Load) -> dict[str, int]:
    return {material: count for material, count in units.items() if count}
