"""Who goes without. What never comes is never late, so the goals may well leave the most urgent request short."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from floodplanner.domain.loads import added_up
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.outlook import RequestOutlook
from floodplanner.domain.night.situation import Request


class PassedOver(NamedTuple):
    """A request that goes short, while stock that could reach it is to go to requests that fall due later."""

    request: Request
    others: list[str]
    """The last to fall due that have enough to give up. They go short instead if the urgent get priority."""
    urgent: list[Request]
    """All that still need orders and are due before the others. Priority for fewer may only move the shortage on."""


def first_passed_over(dispatch: Dispatch) -> PassedOver | None:
    """The one that falls due first. Whether to serve it at the others' cost is for the officer to decide."""
    situation = dispatch.situation
    ordinary = [each for each in dispatch.requests if each.request.name not in situation.served_first]
    flows = {(order.stockpile, order.site, material) for order in dispatch.orders for material in order.load}
    for each in (each for each in ordinary if each.unserved and flows):
        request = each.request
        sources = {stockpile for stockpile in situation.stock if situation.is_open((stockpile, request.site))}
        reaching = {(site, name) for stockpile, site, name in flows if stockpile in sources and name in each.unserved}
        if later := [
            other
            for other in ordinary
            if other.request.due > request.due and any((other.request.site, name) in reaching for name in other.planned)
        ]:
            dues = (other.request.due for other in reversed(later))
            cut = next(due for due in dues if _can_make_up(each, ordinary, later, due))
            urgent = [one.request for one in ordinary if one.request.due < cut and (one.planned or one.unserved)]
            return PassedOver(request, [other.request.name for other in later if other.request.due >= cut], urgent)
    return None


def _can_make_up(
    short: RequestOutlook, ordinary: Sequence[RequestOutlook], later: Sequence[RequestOutlook], cut: datetime
) -> bool:
    """Whether those due from `cut` on are to get what the earlier ones lack, or else all that any later one gets."""
    lacking = added_up(each.unserved for each in ordinary if each.request.due < cut)
    spared = added_up(each.planned for each in later if each.request.due >= cut)
    most = added_up(each.planned for each in later)
    return all(spared.get(name, 0) >= min(lacking[name], most.get(name, 0)) for name in short.unserved)
