"""What would cure a shortage or a delay: more trucks, a loan of stock, or a road. Each is tried by planning with it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from floodplanner.domain.night.dispatch import Cure, CureKind, Dispatch
from floodplanner.domain.night.records import Entry, Order, Vehicle
from floodplanner.domain.night.replay import replay
from floodplanner.domain.night.situation import Situation, VehicleState, by_place, carries
from floodplanner.domain.project import Project, Units
from floodplanner.planning.night.goals import completed
from floodplanner.solvers.session import Session

_WORTHWHILE = 0.1
"""A cure takes away at least this share of the trouble."""
_MOST_ROADS = 3
_MOST_ROUNDS = 30
"""A loan that the whole fleet could not move in so many rounds is no cure. The request is likelier a slip."""
_TRUCK_SHARES = (0.1, 0.25, 0.5, 1.0)
"""The numbers of further trucks to try, as shares of the fleet."""


def cures(
    project: Project, dispatch: Dispatch, begun: Sequence[Order], moves: int, session: Session
) -> tuple[Cure, ...]:
    """The most helpful first. Of trucks it gives the fewest that help, and the number beyond which more hardly do."""
    past_helping = Dispatch(dispatch.situation, tuple(begun)).tonne_hours_late
    if session.clock.stopped or (not dispatch.unserved and dispatch.tonne_hours_late - past_helping <= 1e-6):
        return ()
    # Issued orders are kept where a change gains little. What planning afresh would gain is no credit to a cure.
    afresh = completed(dispatch.situation, begun, moves, session, trouble_only=True)
    uncured = min(dispatch, afresh, key=lambda each: (round(each.tonnes_unserved, 6), each.tonne_hours_late))
    unserved, late = uncured.tonnes_unserved, uncured.tonne_hours_late - past_helping

    def tried(cure: Cure) -> Cure:
        if session.clock.stopped:
            return cure
        result = completed(_with(project, dispatch.situation, cure), begun, moves, session, trouble_only=True)
        return replace(cure, tonnes_unserved=result.tonnes_unserved, tonne_hours_late=result.tonne_hours_late)

    def share_cured(cure: Cure) -> float:
        """Of what is unserved if it changes that, which counts for more, and otherwise of what is late."""
        if abs(cure.tonnes_unserved - unserved) > 1e-6:
            return 1 + (1 - cure.tonnes_unserved / unserved) if cure.tonnes_unserved < unserved else 0
        return (uncured.tonne_hours_late - cure.tonne_hours_late) / late if late > 1e-6 else 0

    found = [tried(cure) for cure in (*_loans(dispatch), *_roads(dispatch))]
    with_trucks: list[Cure] = []
    for cure in _trucks(dispatch):
        with_trucks.append(tried(cure))
        if with_trucks[-1].tonne_hours_late <= past_helping + 1e-6:
            break
    most = max(map(share_cured, with_trucks), default=0)
    enough = [cure for cure in with_trucks if share_cured(cure) >= (1 - _WORTHWHILE) * most][:1]
    fewest = [cure for cure in with_trucks if share_cured(cure) >= _WORTHWHILE][:1]
    found += enough if fewest == enough else enough + fewest
    return tuple(sorted((cure for cure in found if share_cured(cure) >= _WORTHWHILE), key=share_cured, reverse=True))


def _with(project: Project, situation: Situation, cure: Cure) -> Situation:
    """The situation as if the cure were in place now."""
    now = situation.at
    if cure.point:
        return replay(replace(project, log=(*project.log, Entry(now, "opened", point=cure.point))), now)
    if cure.kind == "road":
        return replace(
            situation, closed=tuple(each for each in situation.closed if each != (cure.stockpile, cure.site))
        )
    if cure.kind == "stock":
        held = Counter(situation.stock[cure.stockpile])
        held.update(cure.units or {})
        return replace(situation, stock={**situation.stock, cure.stockpile: dict(held)})
    truck = next(truck for truck in project.trucks if truck.name == cure.truck)
    names = (f"\0{number}" for number in range(cure.count))  # No real vehicle has such a name.
    hired = {name: VehicleState(Vehicle(name), truck, cure.stockpile, free_from=now) for name in names}
    return replace(situation, vehicles={**situation.vehicles, **hired})


def _untried(dispatch: Dispatch, kind: CureKind) -> Cure:
    return Cure(kind, dispatch.tonnes_unserved, dispatch.tonne_hours_late)


def _trouble(dispatch: Dispatch) -> dict[str, dict[str, int]]:
    """By site: what is unserved, or else what is ordered but will be late."""
    late = (
        (each.request.site, {share.material: share.units})
        for each in dispatch.requests
        for share in each.shares
        if share.stage == "planned" and share.time > each.request.due
    )
    return by_place(dispatch.unserved.items()) or by_place(late)


def _best_placed(situation: Situation, trouble: Units, candidates: Iterable[str]) -> str | None:
    """The stockpile with open roads to the most of these tonnes, and then the least driving."""

    def remoteness(stockpile: str) -> tuple[float, float]:
        tonnes = {
            site: situation.tonnes(load) for site, load in trouble.items() if situation.is_open((stockpile, site))
        }
        driving = sum(each * situation.project.driving_min((stockpile, site)) for site, each in tonnes.items())
        return -sum(tonnes.values()), driving

    useful = [name for name in candidates if any(situation.is_open((name, site)) for site in trouble)]
    return min(useful, key=remoteness, default=None)


def _loans(dispatch: Dispatch) -> Iterator[Cure]:
    situation, trouble = dispatch.situation, _trouble(dispatch)
    if stockpile := _best_placed(situation, trouble, situation.stock):
        served = ((stockpile, load) for site, load in trouble.items() if situation.is_open((stockpile, site)))
        wanted = Counter(by_place(served)[stockpile]) - Counter(dispatch.stock_left[stockpile])
        if not dispatch.unserved:  # What already comes from there, late or not, needs no loan.
            troubled = ((stockpile, o.load) for o in dispatch.orders if o.site in trouble and o.stockpile != stockpile)
            wanted &= Counter(by_place(troubled).get(stockpile, {}))
        fleet_t = sum(state.truck.weight_t or 0 for state in situation.vehicles.values())
        if wanted and situation.tonnes(wanted) <= _MOST_ROUNDS * fleet_t:
            yield replace(_untried(dispatch, "stock"), stockpile=stockpile, units=dict(wanted))


def _roads(dispatch: Dispatch) -> Iterator[Cure]:
    """Closures at the sites in trouble come first."""
    trouble = _trouble(dispatch)
    for stockpile, site in sorted(dispatch.situation.closed, key=lambda each: each[1] not in trouble)[:_MOST_ROADS]:
        yield replace(_untried(dispatch, "road"), stockpile=stockpile, site=site)
    for point in dispatch.situation.closed_points[-_MOST_ROADS:]:
        yield replace(_untried(dispatch, "road"), point=point)


def _trucks(dispatch: Dispatch) -> Iterator[Cure]:
    """Ever more of the largest type, at the best placed stockpile that has what is wanted."""
    situation, trouble = dispatch.situation, _trouble(dispatch)
    wanted = {material for load in trouble.values() for material in load}
    holders = [name for name, row in situation.stock.items() if any(row[material] for material in wanted)]
    if stockpile := _best_placed(situation, trouble, holders):
        truck = max(situation.project.trucks, key=lambda each: (each.fleet != 0, each.weight_t or 0))
        fleet = max(len(situation.vehicles), 4)
        for count in sorted({max(1, round(share * fleet)) for share in _TRUCK_SHARES}):
            yield replace(_untried(dispatch, "trucks"), stockpile=stockpile, truck=truck.name, count=count)


def shortage_is_proven(dispatch: Dispatch) -> bool:
    """Whether no orders at all could serve everything.

    That is so if no vehicle in service can carry a unit that is missing, or if some sites together need more of a
    material than all the stockpiles hold that have an open road to any of them.
    """
    situation = dispatch.situation
    needed = Dispatch(situation, ()).unserved
    trucks = [state.truck for state in situation.vehicles.values() if state.in_service]
    for name in (material.name for material in situation.project.materials):
        sites = {site for site, row in dispatch.unserved.items() if name in row}
        if sites and not any(carries(situation.project, truck, {name: 1}) for truck in trucks):
            return True
        while sites:
            sources = {place for place in situation.stock if any(situation.is_open((place, site)) for site in sites)}
            if sum(needed[site][name] for site in sites) > sum(situation.stock[place][name] for place in sources):
                return True
            rivals = {order.site for order in dispatch.orders if order.stockpile in sources and name in order.load}
            sites = set() if rivals <= sites else sites | rivals
    return False
