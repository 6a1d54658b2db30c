"""How each request stands: what it has got, what is coming, and what will be late or never come."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from floodplanner.domain.night.clock import minutes
from floodplanner.domain.night.records import Order
from floodplanner.domain.night.situation import Request, Situation

Stage: TypeAlias = Literal["delivered", "under way", "planned"]
RequestState: TypeAlias = Literal["open", "under way", "late", "short", "done", "cancelled"]

LITTLE_TIME_MIN = 30


class Share(NamedTuple):
    """The units of one load that go to one request."""

    time: datetime
    stage: Stage
    vehicle: str
    material: str
    units: int


@dataclass(frozen=True)
class RequestOutlook:
    """A request, and the loads that go to it."""

    request: Request
    shares: tuple[Share, ...] = ()
    tonne_hours_late: float = 0
    unserved: dict[str, int] = field(default_factory=dict)
    """What no load, past or planned, brings."""

    @cached_property
    def delivered(self) -> dict[str, int]:
        return _total(share for share in self.shares if share.stage == "delivered")

    @cached_property
    def under_way(self) -> dict[str, int]:
        return _total(share for share in self.shares if share.stage == "under way")

    @cached_property
    def planned(self) -> dict[str, int]:
        return _total(share for share in self.shares if share.stage == "planned")

    @cached_property
    def late(self) -> dict[str, int]:
        """Past and planned units that finish after they are due."""
        return _total(share for share in self.shares if share.time > self.request.due)

    @cached_property
    def finish(self) -> datetime | None:
        """When its last load is unloaded."""
        return max((share.time for share in self.shares), default=None)

    @property
    def late_min(self) -> int:
        """How long after it is due its last load is unloaded, as a clock that shows minutes would tell."""
        late = (self.finish or self.request.due) - self.request.due
        return max(1, late // minutes(1)) if late > minutes(0) else 0

    @property
    def spare_min(self) -> float:
        """How long before it is due its last load is unloaded."""
        return max(0.0, (self.request.due - (self.finish or self.request.due)) / minutes(1))

    @property
    def is_tight(self) -> bool:
        """It is still to be met, and in time, but one ordinary delay would make it late."""
        return self.state in ("open", "under way") and self.spare_min < LITTLE_TIME_MIN

    @property
    def state(self) -> RequestState:
        """`short`: some of it is in no order. `late`: it will be finished late. `open`: some has still to leave."""
        if not self.request.units:
            return "cancelled"
        if self.unserved:
            return "short"
        if not self.planned and not self.under_way:
            return "done"
        return "late" if self.late else "open" if self.planned else "under way"


def outlook(situation: Situation, orders: Iterable[Order] = ()) -> tuple[RequestOutlook, ...]:
    """A site's loads, past and future, go to its requests in the order in which those fall due."""
    supply = _supply(situation, orders)
    outlooks = []
    for request in situation.requests:
        shares, unserved = [], {}
        for material, needed in request.units.items():
            waiting = supply.get((request.site, material), [])
            while needed and waiting:
                share = waiting.pop()
                if share.units > needed:
                    waiting.append(share._replace(units=share.units - needed))
                shares.append(share._replace(units=min(needed, share.units)))
                needed -= shares[-1].units
            if needed:
                unserved[material] = needed
        late = sum(
            situation.tonnes({share.material: share.units}) * ((share.time - request.due) / minutes(60))
            for share in shares
            if share.time > request.due
        )
        outlooks.append(RequestOutlook(request, tuple(shares), late, unserved))
    return tuple(outlooks)


def _supply(situation: Situation, orders: Iterable[Order]) -> dict[tuple[str, str], list[Share]]:
    """By (site, material), with the earliest last."""
    supply: dict[tuple[str, str], list[Share]] = {}

    def add(site: str, time: datetime, stage: Stage, vehicle: str, load: Iterable[tuple[str, int]]) -> None:
        for material, units in load:
            supply.setdefault((site, material), []).append(Share(time, stage, vehicle, material, units))

    for haul in situation.hauls:
        if haul.unloaded and haul.ended:
            add(haul.site, haul.ended, "delivered", haul.vehicle, haul.unloaded.items())
        elif haul.state == "under way":
            add(haul.site, max(situation.at, haul.expected), "under way", haul.vehicle, haul.load.items())
    for order in orders:
        add(order.site, order.finish, "planned", order.vehicle, order.load.items())
    return {key: sorted(shares, reverse=True) for key, shares in supply.items()}


def _total(shares: Iterable[Share]) -> dict[str, int]:
    total: Counter[str] = Counter()
    for share in shares:
        total[share.material] += share.units
    return dict(total)
