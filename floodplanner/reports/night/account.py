"""The tables of what has happened: requested, delivered, when, by whom and at what cost."""

from collections import Counter
from collections.abc import Iterator, Sequence

from floodplanner.domain.language import tr
from floodplanner.domain.loads import added_up
from floodplanner.domain.night.clock import clock_text
from floodplanner.domain.night.dispatch import trip_cost
from floodplanner.domain.night.outlook import outlook
from floodplanner.domain.night.records import kind_name
from floodplanner.domain.night.situation import Haul, Situation
from floodplanner.domain.project import CURRENT
from floodplanner.reports.night import wording
from floodplanner.reports.tables.table import Column, Row, Table, material_columns, money_column, totals
from floodplanner.reports.wording import numbers


def summary(situation: Situation) -> list[str]:
    outlooks = outlook(situation)
    delivered = [haul for haul in situation.hauls if haul.unloaded]
    headline = tr("{requested} t were requested, and {delivered} t were delivered in {trips}.")
    if cost := _total_cost(situation):
        headline = tr(
            "{requested} t were requested, and {delivered} t were delivered in {trips}. Carrying them cost {cost}."
        )
    notes = [
        headline.format(
            requested=wording.tenths(sum(situation.tonnes(request.units) for request in situation.requests)),
            delivered=wording.tenths(sum(situation.tonnes(haul.unloaded or {}) for haul in delivered)),
            trips=numbers.trips(len(delivered)),
            cost=numbers.money(cost, situation.project.settings.currency),
        )
    ]
    if late := [each for each in outlooks if each.late]:
        text = tr("{request} at {site}, by {delay}")
        told = (
            text.format(request=each.request.name, site=each.request.site, delay=numbers.duration(each.late_min))
            for each in late
        )
        notes.append(tr("Late, in whole or in part: {requests}.").format(requests=numbers.names(told, most=12)))
    message = tr("{request} at {site} still lacked {load} at {time}.")
    for each in outlooks:
        if lacking := Counter(each.unserved) + Counter(each.under_way):
            name, site, time = each.request.name, each.request.site, wording.dated(situation.at)
            notes.append(message.format(request=name, site=site, load=numbers.load(lacking), time=time))
    return [*notes, *_lowered(situation), *_incidents(situation)]


def _lowered(situation: Situation) -> Iterator[str]:
    """The totals count each request as it was last revised."""
    most: dict[str, Counter[str]] = {}
    for entry in situation.project.log:
        if entry.kind == "request" and entry.time <= situation.at:
            most[entry.request] = most.get(entry.request, Counter()) | Counter(entry.units)
    for request in situation.requests:
        if request.units and (cut := most[request.name] - Counter(request.units)):
            message = tr("{request} was lowered by {load}, which is not counted as requested.")
            yield message.format(request=request.name, load=numbers.load(cut))


def _incidents(situation: Situation) -> Iterator[str]:
    entries = [entry for entry in situation.project.log if entry.time <= situation.at]
    for kind, message in (
        ("breach", tr("New breaches: {names}.")),
        ("out of service", tr("Trucks that went out of service: {names}.")),
    ):
        if names := [entry.vehicle or entry.site for entry in entries if entry.kind == kind]:
            yield message.format(names=numbers.names(names, most=12))
    if closures := sum(entry.kind == "closed" for entry in entries):
        yield tr("Road closures: {count}. The log names them.").format(count=closures)
    yield from _stranded_loads(situation)
    message = tr("{load} left {stockpile} on {vehicle} at {time}, and was neither delivered nor returned.")
    for haul in situation.hauls:
        missing = Counter(haul.load) - Counter(haul.unloaded or {})
        if missing and haul.state in ("delivered", "written off"):
            time = clock_text(haul.departed)
            yield message.format(load=numbers.load(missing), stockpile=haul.stockpile, vehicle=haul.vehicle, time=time)


def _stranded_loads(situation: Situation) -> Iterator[str]:
    message = tr("{load} is still aboard {vehicle}, and is not in the stock left.")
    for haul in situation.hauls:
        if haul.state == "stranded":
            yield message.format(load=numbers.load(haul.load), vehicle=haul.vehicle)


def request_account(situation: Situation) -> Table:
    titles = (tr("Request"), tr("Site"), tr("Logged"), tr("Due"), tr("Material"))
    counts = (tr("Requested"), tr("Delivered"), tr("Of which late"))
    columns = (*map(Column, titles), *(Column(title, "count") for title in counts), Column(tr("Last load")))
    rows: list[Row] = []
    for each in sorted(outlook(situation), key=lambda each: each.request.made):
        request = each.request
        head = (wording.request_name(request), request.site, clock_text(request.made), clock_text(request.due))
        if not request.units:
            rows.append((*head, wording.request_state_name("cancelled"), None, None, None, None))
        for material, units in request.units.items():
            got = [share for share in each.shares if share.material == material and share.stage == "delivered"]
            late = sum(share.units for share in got if share.time > request.due)
            last = clock_text(got[-1].time) if got else None
            rows.append((*head, material, units, sum(share.units for share in got), late or None, last))
    return Table(tr("Requests"), columns, rows)


def haul_account(situation: Situation) -> Table:
    titles = (tr("Departed"), tr("Vehicle"), tr("Stockpile"), tr("Site"), tr("Load"), tr("Outcome"))
    rows, priced = [], _total_cost(situation) > 0
    for haul in situation.hauls:
        outcome = f"{wording.haul_state_name(haul.state)} {clock_text(haul.ended, haul.departed) if haul.ended else ''}"
        if haul.unloaded is not None and haul.unloaded != haul.load:
            outcome += f" ({numbers.load(haul.unloaded) or 0})"
        if haul.diverted and haul.unloaded:
            outcome += "\n" + tr("Detour: {km} km (estimate)").format(km=wording.tenths(haul.loaded_km))
        rows.append(
            (clock_text(haul.departed), haul.vehicle, haul.stockpile, haul.site, numbers.load(haul.load),
             outcome.strip(), _cost(situation, haul) if priced else None)
        )  # fmt: skip
    note = tr(
        "At the project's prices: handling, transport, and the truck's km loaded and to the stockpile. "
        "Only a load that was delivered is costed."
    )
    columns = (*map(Column, titles), money_column(tr("Cost"), situation.project))
    total = (*totals(rows, columns)[:-1], _sum_of(rows, -1) if priced else None)
    return Table(tr("Trips"), columns, rows, note if priced else _why_no_cost(situation), total)


def vehicle_account(situation: Situation) -> Table:
    columns = (
        Column(tr("Vehicle")),
        Column(tr("Driver")),
        Column(tr("Trips"), "count"),
        Column(tr("Delivered (t)"), "tenths"),
        Column(tr("Distance (km)"), "tenths"),
        money_column(tr("Cost"), situation.project),
    )
    rows: list[Row] = []
    priced = _total_cost(situation) > 0
    for name, state in situation.vehicles.items():
        if state.departures:
            hauls = [haul for haul in situation.hauls if haul.vehicle == name and haul.unloaded]
            tonnes = sum(situation.tonnes(haul.unloaded or {}) for haul in hauls)
            km = sum(haul.loaded_km + haul.empty_km for haul in hauls)
            cost = state.truck.cost_per_truck + sum(_cost(situation, haul) or 0 for haul in hauls)
            rows.append((name, state.vehicle.driver, len(hauls), tonnes, round(km, 1), cost if priced else None))
    note = tr("Deliveries only. The cost includes calling the truck out.") if priced else _why_no_cost(situation)
    if diverted := dict.fromkeys(haul.vehicle for haul in situation.hauls if haul.diverted and haul.unloaded):
        why = tr("The distance includes an estimate, for a detour round a road that closed on the way: {vehicles}.")
        note = numbers.sentences([note, why.format(vehicles=numbers.names(diverted, most=12))])
    total = (*totals(rows, columns)[:3], _sum_of(rows, 3), _sum_of(rows, 4), _total_cost(situation) or None)
    return Table(tr("Vehicles"), columns, rows, note, total)


def stock_account(situation: Situation) -> Table:
    materials = [material.name for material in situation.project.materials]
    columns = (Column(tr("Stockpile")), *material_columns(materials))
    rows = [(place, *map(row.get, materials)) for place, row in situation.stock.items()]
    return Table(tr("Stock left"), columns, rows, total=totals(rows, columns), keys=1)


def material_account(situation: Situation) -> Table:
    """at the start + received - delivered + other = left"""
    project = situation.project
    start, left = added_up(project.allocations.get(CURRENT, {}).values()), added_up(situation.stock.values())
    received = added_up(each.units for each in project.log if each.kind == "received" and each.time <= situation.at)
    delivered = added_up(situation.delivered.values())
    rows: list[Row] = []
    for material in project.materials:
        had, got, used, kept = (units[material.name] for units in (start, received, delivered, left))
        value = None if material.purchase_cost is None else used * material.purchase_cost
        rows.append((material.name, had, got, used, kept - (had + got - used), kept, value))
    counts = (tr("At the start"), tr("Received"), tr("Delivered"), tr("Other changes"), tr("Left"))
    columns = (Column(tr("Material")), *(Column(title, "count") for title in counts))
    note = tr("Other changes are loads still on a truck or written off, and corrections from counts.")
    # Units of different materials do not add up, and nor does the money while a price is missing.
    unpriced = [material.name for material in project.materials if material.purchase_cost is None]
    total = None if unpriced else (tr("Total"), *(None for _ in counts), _sum_of(rows, -1))
    if unpriced:
        why = tr("The cost to replace is blank where Materials gives no purchase cost: {materials}.")
        note = numbers.sentences([note, why.format(materials=numbers.names(unpriced))])
    to_replace = money_column(tr("To replace what was delivered"), project)
    return Table(tr("Materials"), (*columns, to_replace), rows, note, total)


def log_account(situation: Situation) -> Table:
    entries = sorted((entry for entry in situation.project.log if entry.time <= situation.at), key=lambda e: e.minute)
    rows = [
        (clock_text(entry.time), kind_name(entry.kind), wording.entry_details(entry))
        for entry in wording.with_deliveries_filled_in(situation, entries)
    ]
    return Table(tr("Log"), tuple(map(Column, (tr("Time"), tr("Entry"), tr("Details")))), rows)


def _sum_of(rows: Sequence[Row], column: int) -> float:
    return sum(float(row[column] or 0) for row in rows)


def _cost(situation: Situation, haul: Haul) -> float | None:
    return trip_cost(situation, haul.vehicle, haul.load, haul.loaded_km, haul.empty_km) if haul.unloaded else None


def _why_no_cost(situation: Situation) -> str:
    if not any(haul.unloaded for haul in situation.hauls):
        return tr("Only a load that was delivered is costed.")
    return tr("Costs are blank, since neither Materials nor Trucks gives a price for carrying.")


def _total_cost(situation: Situation) -> float:
    called_out = sum(state.truck.cost_per_truck for state in situation.vehicles.values() if state.departures)
    return called_out + sum(_cost(situation, haul) or 0 for haul in situation.hauls)
