"""Who is kept waiting. Lateness counts by the tonne, so a light rest may well come after loads that are due later."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

from floodplanner.domain.loads import added_up
from floodplanner.domain.night.outlook import RequestOutlook
from floodplanner.domain.night.records import Load
from floodplanner.domain.night.situation import Request, Situation

LONG_WAIT = timedelta(hours=1)


class Wait(NamedTuple):
    """An overdue request gets nothing for long, while loads heavier than all that it lacks go to later ones."""

    request: Request
    since: datetime | None
    """When the load before the rest is unloaded, if there is one."""
    rest: Load
    finish: datetime
    with_priority: tuple[RequestOutlook, ...] = ()
    """How every request fares in trial orders that give this one priority."""


def waits(situation: Situation, requests: Sequence[RequestOutlook]) -> list[Wait]:
    """The latest against its due time comes first."""
    ordinary = [each for each in requests if each.request.name not in situation.served_first]
    late = sorted((each for each in ordinary if each.state == "late"), key=lambda each: -each.late_min)
    return [wait for each in late if (wait := next(_waits_of(situation, each, ordinary), None))]


def _waits_of(situation: Situation, own: RequestOutlook, others: Sequence[RequestOutlook]) -> Iterator[Wait]:
    """The shortest rest first."""
    request = own.request
    later_loads_t: dict[tuple[datetime, str], float] = defaultdict(float)
    for share in (share for other in others if other.request.due > request.due for share in other.shares):
        if share.stage == "planned":
            later_loads_t[share.time, share.vehicle] += situation.tonnes({share.material: share.units})
    times = sorted({share.time for share in own.shares})
    for since, until in reversed(list(zip([None, *times], times, strict=False))):
        shares = [share for share in own.shares if share.time >= until]
        rest = added_up({share.material: share.units} for share in shares)
        idle_from = max(since or situation.at, situation.at)
        heaviest_t = max((t for (time, _), t in later_loads_t.items() if idle_from < time < until), default=0)
        is_long = until - max(idle_from, request.due) >= LONG_WAIT
        if is_long and situation.tonnes(rest) < heaviest_t and all(share.stage == "planned" for share in shares):
            yield Wait(request, since, dict(rest), times[-1])
