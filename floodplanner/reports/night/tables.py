"""The tables of a night that is under way."""

from floodplanner.domain.language import tr
from floodplanner.domain.night.clock import clock_text
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Load
from floodplanner.domain.night.situation import Situation, by_place
from floodplanner.reports.night import drivers, wording
from floodplanner.reports.tables.table import Column, Row, Table, material_columns
from floodplanner.reports.wording import numbers

ROOM_TO_SIGN = "_" * 18


def request_table(dispatch: Dispatch) -> Table:
    """Those that still need something come first."""
    now = dispatch.situation.at
    titles = (tr("Request"), tr("Site"), tr("State"), tr("Due"), tr("Last load"), tr("Delivered / requested"))
    rows = [
        (
            wording.request_name(each.request),
            "\n".join(filter(None, (each.request.site, each.request.note))),
            wording.request_state_name(each.state),
            clock_text(each.request.due, now),
            clock_text(each.finish, now) if each.finish else None,
            "\n".join(wording.progress(each)),
            _load_lines(each.unserved) or None,
        )
        for each in sorted(dispatch.requests, key=lambda each: each.state in ("done", "cancelled"))
    ]
    return Table(tr("Requests"), tuple(map(Column, (*titles, tr("Short")))), rows)


def vehicle_table(dispatch: Dispatch) -> Table:
    """Those that need attention come first."""
    situation = dispatch.situation
    rows = []
    for name in sorted(
        situation.vehicles, key=lambda n: situation.vehicles[n].in_service and not situation.overdue_min(n)
    ):
        following = [
            f"{clock_text(order.start, situation.at)} {order.stockpile} → {order.site} · {numbers.load(order.load)}"
            for order in dispatch.by_vehicle.get(name, ())[:1]
        ]
        rows.append((name, _driver(situation, name), wording.vehicle_text(situation, name), "".join(following)))
    return Table(tr("Vehicles"), tuple(map(Column, (tr("Vehicle"), tr("Driver"), tr("Now"), tr("Next trip")))), rows)


def stock_table(dispatch: Dispatch) -> Table:
    situation, left = dispatch.situation, dispatch.stock_left
    materials = [material.name for material in situation.project.materials]
    columns = (Column(tr("Stockpile")), *material_columns(materials))
    rows: list[Row] = [
        (place, *(f"{numbers.count(row[name])} ({numbers.count(left[place][name])})" for name in materials))
        for place, row in situation.stock.items()
        if any(row.values())
    ]
    return Table(tr("Stock now (and after the orders)"), columns, rows, keys=1)


def call_table(dispatch: Dispatch) -> Table:
    """The proposed changes, and the issued ones that a driver has not yet been told of."""
    situation = dispatch.situation
    rows = [
        (call.vehicle, _driver(situation, call.vehicle), drivers.change_text(situation, call))
        for call in dispatch.calls()
    ]
    return Table(tr("Calls to make"), tuple(map(Column, (tr("Vehicle"), tr("Driver"), tr("What to say")))), rows)


def order_table(dispatch: Dispatch) -> Table:
    """A load is one cell, so that a wide table never parts it."""
    now = dispatch.situation.at
    titles = (tr("Vehicle"), tr("Start loading"), tr("Stockpile"), tr("Site"), tr("Unloaded by"), tr("Load"))
    rows = [
        (
            order.vehicle, clock_text(order.start, now), order.stockpile, order.site, clock_text(order.finish, now),
            numbers.load(order.load),
        )
        for order in dispatch.orders
    ]  # fmt: skip
    return Table(tr("Orders"), tuple(map(Column, titles)), rows)


def order_slips(dispatch: Dispatch) -> list[Table]:
    """One for each vehicle that has orders. Its trip under way comes first."""
    situation, slips = dispatch.situation, []
    # A driver may take another road than the planned one, so paper names every closure.
    roads = numbers.names(wording.all_closed(situation), most=6)
    closed = [tr("Closed: {roads}.").format(roads=roads)] if roads else []
    titles = (tr("Start loading"), tr("Load at"), tr("Load"), tr("Deliver to"), tr("Unloaded by"), tr("Received by"))
    columns = (Column(tr("Trip"), "count"), *map(Column, titles))
    for name, state in situation.vehicles.items():
        rows = [
            (
                order.trip, clock_text(order.start, situation.at), order.stockpile, _load_lines(order.load), order.site,
                clock_text(order.finish, situation.at), ROOM_TO_SIGN,
            )
            for order in dispatch.by_vehicle.get(name, ())
        ]  # fmt: skip
        title = tr("Order slip for {vehicle} ({type})").format(vehicle=name, type=state.truck.name)
        driver = tr("Driver: {driver}").format(driver=_driver(situation, name) or ROOM_TO_SIGN)
        if rows and (haul := state.haul):
            begun = (state.departures, wording.haul_state_name(haul.state), haul.stockpile, _load_lines(haul.load))
            rows.insert(0, (*begun, haul.site, clock_text(haul.expected, situation.at), ROOM_TO_SIGN))
        if rows:
            heading = f"{wording.issue_text(dispatch, name)}  |  {driver}"
            note = "\n".join([heading, *drivers.directions(dispatch, name), *closed])
            slips.append(Table(wording.drill_marked(situation, title), columns, rows, note))
    return slips


def loading_lists(dispatch: Dispatch) -> list[Table]:
    """One for each stockpile that ships anything."""
    situation, lists = dispatch.situation, []
    titles = (tr("Start loading"), tr("Vehicle"), tr("Driver"), tr("Load"), tr("Deliver to"), tr("Driver's signature"))
    shipped = by_place((order.stockpile, order.load) for order in dispatch.orders)
    for stockpile in (name for name in situation.stock if name in shipped):
        rows = [
            (
                clock_text(order.start, situation.at), order.vehicle, _driver(situation, order.vehicle),
                _load_lines(order.load), order.site, ROOM_TO_SIGN,
            )
            for order in dispatch.orders
            if order.stockpile == stockpile
        ]  # fmt: skip
        title = wording.drill_marked(situation, tr("Loading list for {stockpile}").format(stockpile=stockpile))
        loaded = _load_lines(numbers.in_order(situation.project, shipped[stockpile]))
        total = (tr("Total"), numbers.trips(len(rows)), None, loaded, None, None)
        lists.append(Table(title, tuple(map(Column, titles)), rows, wording.issue_text(dispatch), total))
    return lists


def _load_lines(load: Load) -> str:
    """A line for each material, to be read at a gate in the rain."""
    return "\n".join(numbers.load({material: units}) for material, units in load.items())


def _driver(situation: Situation, vehicle: str) -> str:
    state = situation.vehicles.get(vehicle)
    return " · ".join(filter(None, (state.vehicle.driver, state.vehicle.phone))) if state else ""
