"""What a careful dispatcher would do by hand. The search starts elsewhere, and must not end up worse than this."""

from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Load, Order
from floodplanner.domain.night.situation import Situation
from floodplanner.domain.project import TruckType
from floodplanner.planning.night.timetable import Timetable


def greedy(situation: Situation) -> Dispatch:
    """Serves the requests as they fall due. Each trip is the one that can finish first, loaded heaviest first."""
    timetable, now = Timetable(situation), situation.at
    stock = {place: dict(row) for place, row in situation.stock.items()}
    for each in Dispatch(situation, ()).requests:
        need, site = dict(each.unserved), each.request.site
        while any(need.values()):
            offers = (
                timetable.fitted(Order(vehicle, place, site, now, now, load))
                for vehicle, state in situation.vehicles.items()
                for place, held in stock.items()
                if (load := _load(situation, state.truck, need, held))
            )
            order = min(filter(None, offers), key=lambda o: (o.finish, -situation.tonnes(o.load)), default=None)
            if order is None:
                break
            timetable.book(order)
            for material, units in order.load.items():
                need[material] -= units
                stock[order.stockpile][material] -= units
    return Dispatch(situation, tuple(sorted(timetable.orders, key=lambda order: (order.start, order.vehicle))))


def _load(situation: Situation, truck: TruckType, need: Load, stock: Load) -> Load:
    load, room = {}, (truck.weight_t or 0, truck.volume_m3 or 0)
    for material in sorted(situation.project.materials, key=lambda each: -(each.weight_t or 0)):
        sizes = material.weight_t or 0, material.volume_m3 or 0
        fitting = (int(left / size + 1e-9) for left, size in zip(room, sizes, strict=True) if size)
        if (units := min(need.get(material.name, 0), stock[material.name], *fitting)) > 0:
            load[material.name] = units
            room = room[0] - units * sizes[0], room[1] - units * sizes[1]
    return load
