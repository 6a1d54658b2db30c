"""Who goes without. What never comes is never late, so the goals may well leave the most urgent request short."""

from typing import NamedTuple

from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.situation import Request


class PassedOver(NamedTuple):
    """A request that goes short, while stock that could reach it is to go to requests that fall due later."""

    request: Request
    others: list[str]
    urgent: list[Request]
    """All that still need orders and are due before the others. Priority for one alone may only move the shortage."""


def first_passed_over(dispatch: Dispatch) -> PassedOver | None:
    """The one that falls due first. Whether to serve it at the others' cost is for the officer to decide."""
    situation = dispatch.situation
    ordinary = [each for each in dispatch.requests if each.request.name not in situation.served_first]
    flows = {(order.stockpile, order.site, material) for order in dispatch.orders for material in order.load}
    for each in (each for each in ordinary if each.unserved and flows):
        request = each.request
        sources = {stockpile for stockpile in situation.stock if situation.is_open((stockpile, request.site))}
        reaching = {(site, name) for stockpile, site, name in flows if stockpile in sources and name in each.unserved}
        if others := [
            other.request
            for other in ordinary
            if other.request.due > request.due and any((other.request.site, name) in reaching for name in other.planned)
        ]:
            urgent = [
                one.request for one in ordinary if one.request.due < others[0].due and (one.planned or one.unserved)
            ]
            return PassedOver(request, [other.name for other in others], urgent)
    return None
