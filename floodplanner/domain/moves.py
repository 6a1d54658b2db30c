"""The transfers that lead from one allocation to another, and what they and purchases cost."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from floodplanner.domain.findings import Investment, Transfer
from floodplanner.domain.loads import added_up
from floodplanner.domain.project import NO_ROAD, Project, Units

_FAR_KM = 1e7
"""Stands for no road while pairing, so that such a pair is the last resort."""
_SAME_KM = 1e-6


def transfers_between(project: Project, start: Units, end: Units) -> tuple[Transfer, ...]:
    """Pairs the stockpiles that give with those that take, at the least distance. The rest is added or removed."""
    return tuple(each for material in project.materials for each in _of_material(project, material.name, start, end))


def transfer_cost(project: Project, transfer: Transfer) -> float | None:
    """units x (handling + cost per km x km). `None` with no road; stock that is added or removed is not carried."""
    if transfer.source is None or transfer.target is None:
        return 0.0
    km = project.transfer_distance_km(transfer.source, transfer.target)
    material = next(each for each in project.materials if each.name == transfer.material)
    if km == NO_ROAD:
        return None
    return transfer.units * ((material.handling_cost or 0) + project.transfer_cost_per_km(material) * km)


def move_cost(project: Project, transfers: Iterable[Transfer]) -> float | None:
    """`None` if one of them has no road."""
    costs = [transfer_cost(project, transfer) for transfer in transfers]
    return None if None in costs else math.fsum(cost or 0 for cost in costs)


class Haulage(NamedTuple):
    """An estimate of the trucks' own part in transfers. No spending includes it."""

    cost: float
    loads: int


def haulage(project: Project, transfers: Iterable[Transfer]) -> Haulage:
    """Each transfer goes in full loads, there and back, on the type of truck that does it for the least.

    It is nothing once the project has a rate for haulage, since the transfers' costs then include it.
    """
    if project.settings.haulage_per_t_km:
        return Haulage(0, 0)
    least = [min(_haulage_by_truck(project, each), default=Haulage(0, 0)) for each in transfers]
    return Haulage(math.fsum(each.cost for each in least), sum(each.loads for each in least))


def haulage_rate(project: Project, transfers: Sequence[Transfer]) -> float:
    """Their `haulage` per tonne-km, rounded up to two digits. 0 if there is none."""
    weights_t = {material.name: material.weight_t or 0 for material in project.materials}
    tonne_km = sum(
        each.units * weights_t[each.material] * project.transfer_distance_km(each.source, each.target)
        for each in transfers
        if each.source is not None and each.target is not None
    )
    if not (rate := tonne_km and haulage(project, transfers).cost / tonne_km):
        return 0
    places = 1 - math.floor(math.log10(rate))
    return round(math.ceil(rate * 10.0**places - 1e-9) / 10.0**places, places)


def _haulage_by_truck(project: Project, transfer: Transfer) -> Iterator[Haulage]:
    """A truck that is called out works for as long as the deadline, as it does in a flood."""
    if transfer.source is None or transfer.target is None:
        return
    settings, km = project.settings, 2 * project.transfer_distance_km(transfer.source, transfer.target)
    material = next(each for each in project.materials if each.name == transfer.material)
    round_trip_h = km / settings.speed_kmh + (settings.loading_min + settings.unloading_min) / 60
    for truck in project.trucks:
        limits = (truck.weight_t, material.weight_t), (truck.volume_m3, material.volume_m3)
        fit = min((math.floor(room / size + 1e-9) for room, size in limits if room and size), default=0)
        if fit and truck.fleet != 0 and km != NO_ROAD:
            loads = math.ceil(transfer.units / fit)
            called_out = min(loads, math.ceil(loads * round_trip_h / settings.deadline_h))
            yield Haulage(loads * km * truck.cost_per_km + called_out * truck.cost_per_truck, loads)


def units_moved(transfers: Iterable[Transfer]) -> dict[str, int]:
    """By material, what goes from one stockpile to another."""
    moved: Counter[str] = Counter()
    for transfer in transfers:
        if transfer.source is not None and transfer.target is not None:
            moved[transfer.material] += transfer.units
    return dict(moved)


def bought(project: Project, investment: Investment) -> dict[str, int]:
    """By material, wherever it is delivered."""
    units = added_up(investment.purchases.values())
    return {material.name: units[material.name] for material in project.materials if units[material.name]}


def purchase_cost(project: Project, units: Mapping[str, int]) -> float | None:
    """`None` if one of the materials cannot be bought."""
    prices = {material.name: material.purchase_cost for material in project.materials}
    if any(prices[name] is None for name in units):
        return None
    return math.fsum((prices[name] or 0) * number for name, number in units.items())


def _of_material(project: Project, material: str, start: Units, end: Units) -> Iterator[Transfer]:
    names = [stockpile.name for stockpile in project.stockpiles]
    change = {name: end.get(name, {}).get(material, 0) - start.get(name, {}).get(material, 0) for name in names}
    km = {
        (source, target): min(project.transfer_distance_km(source, target), _FAR_KM)
        for source in names
        if change[source] < 0
        for target in names
        if change[target] > 0
    }
    # The transportation problem, by successive shortest paths. A path may take back what an earlier one sent.
    sent = dict.fromkeys(km, 0)
    while path := _shortest_path(km, sent, change):
        forward, back = list(pairwise(path))[::2], [(source, target) for target, source in list(pairwise(path))[1::2]]
        units = min(-change[path[0]], change[path[-1]], *(sent[pair] for pair in back))
        sent |= {pair: sent[pair] + units for pair in forward} | {pair: sent[pair] - units for pair in back}
        change[path[0]] += units
        change[path[-1]] -= units
    yield from (Transfer(material, *pair, units) for pair, units in sent.items() if units)
    for name, units in change.items():
        if units:
            yield Transfer(material, None, name, units) if units > 0 else Transfer(material, name, None, -units)


def _shortest_path(
    km: Mapping[tuple[str, str], float], sent: Mapping[tuple[str, str], int], change: Mapping[str, int]
) -> list[str]:
    """From a stockpile with units left to give to one that still takes (Bellman-Ford). Empty if there is none."""
    arcs = [*km.items(), *(((target, source), -km[source, target]) for (source, target), n in sent.items() if n)]
    reach = {name: 0 if units < 0 else math.inf for name, units in change.items()}
    before: dict[str, str] = {}
    improved = True
    while improved:
        improved = False
        for (tail, head), length in arcs:
            if reach[tail] + length < reach[head] - _SAME_KM:
                reach[head], before[head], improved = reach[tail] + length, tail, True
    takers = [name for name in before if change[name] > 0]
    path = [min(takers, key=reach.__getitem__)] if takers else []
    while path and path[0] in before:
        path.insert(0, before[path[0]])
    return path
