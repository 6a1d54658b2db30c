"""What a careful dispatcher would do by hand. The search starts elsewhere, and must not end up worse than this."""

from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Order
from floodplanner.domain.night.situation import Situation
from floodplanner.planning.night.timetable import Timetable, packed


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
                if (load := packed(situation, state.truck, {name: min(need[name], held[name]) for name in need}))
            )
            order = min(filter(None, offers), key=lambda o: (o.finish, -situation.tonnes(o.load)), default=None)
            if order is None:
                break
            timetable.book(order)
            for material, units in order.load.items():
                need[material] -= units
                stock[order.stockpile][material] -= units
    return Dispatch(situation, tuple(sorted(timetable.orders, key=lambda order: (order.start, order.vehicle))))
