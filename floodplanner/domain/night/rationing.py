"""Who goes without. What never comes is never late, so the goals may well leave the most urgent request short."""

from collections import Counter
from typing import NamedTuple

from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Load
from floodplanner.domain.night.situation import Request


class PassedOver(NamedTuple):
    """A request that goes short, while stock that could reach it is to go to requests that fall due later."""

    request: Request
    others: list[str]
    to_give_up: Load
    """By how much to lower the others in all. What they lack themselves is in it, since that frees no stock."""


def first_passed_over(dispatch: Dispatch) -> PassedOver | None:
    """The one that falls due first. Whether to serve it at the others' cost is for the officer to decide."""
    situation = dispatch.situation
    for each in dispatch.requests:
        request, others, to_give_up = each.request, set[str](), Counter[str]()
        for material, missing in each.unserved.items():
            sites = {
                order.site
                for order in dispatch.orders
                if order.load.get(material) and situation.is_open((order.stockpile, request.site))
            }
            later = [other for other in dispatch.requests if other.request.due > request.due]
            if planned := sum(other.planned.get(material, 0) for other in later if other.request.site in sites):
                rivals = [
                    other
                    for other in later
                    if material in other.unserved or (material in other.planned and other.request.site in sites)
                ]
                others.update(other.request.name for other in rivals)
                to_give_up[material] = min(missing, planned) + sum(other.unserved.get(material, 0) for other in rivals)
        if others:
            return PassedOver(request, [other.name for other in situation.requests if other.name in others], to_give_up)
    return None
