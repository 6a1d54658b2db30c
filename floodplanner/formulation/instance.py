"""A project as arrays.

In the engine, `s` numbers a flood, `i` a stockpile, `j` a site, `m` a material, `k` a truck type and `t` a step.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from floodplanner.domain.project import Project, Scenario, Units
from floodplanner.parameters import TIE_SHARE
from floodplanner.solvers.model import Floats, Ints, Mask

SIZE_TOLERANCE = 1e-9
"""Ten units of 0.1 t fill a 1 t truck, whatever the last bit of the sum says."""


class Size(NamedTuple):
    """Of a unit, or of what a truck can carry."""

    weight_t: float
    volume_m3: float


@dataclass(frozen=True, eq=False)
class Instance:
    """The network, the stock, the trucks and the floods of one planning problem."""

    deadlines: Ints
    """[j]: the step by which trips to the site must finish."""
    km: Floats
    """[i, j]; 0 where there is no road."""
    out_steps: Ints
    back_steps: Ints
    departures: Ints
    arrivals: Ints
    unit_sizes: tuple[Size, ...]
    unit_cost: Floats
    """[i, j, m]"""
    shortage_cost: Floats
    """[m]; infinite where demand must be met."""
    available: Ints
    capacity: Ints
    """[i, m]; never more than is available."""
    minimum: Ints
    """[i, m]"""
    truck_sizes: tuple[Size, ...]
    fleet: Floats
    """[k]; infinite where there is no limit."""
    truck_km_cost: Floats
    truck_cost: Floats
    demand: Ints
    """[s, j, m]"""
    probability: Floats
    road_maps: Mask
    """[map, i, j]: the open roads. Floods with the same closures share a map."""
    map_of: Ints
    """[s]"""
    breaks_ties: bool = True
    penalised: bool = False
    """Shortage costs have been made up to outweigh all else, so its costs are not money."""

    @cached_property
    def steps(self) -> int:
        """The horizon: no trip finishes later."""
        return int(self.deadlines.max())

    @cached_property
    def start_steps(self) -> Ints:
        """[i, j]: at how many steps a trip can start and still finish in time."""
        return np.maximum(0, self.deadlines - self.out_steps + 1)

    @cached_property
    def usable_maps(self) -> Mask:
        """The open roads on which a trip can finish by the deadline."""
        return self.road_maps & (self.start_steps > 0)

    @cached_property
    def ever_open(self) -> Mask:
        """[i, j]: the roads that are open in some flood."""
        return np.asarray(self.road_maps.any(axis=0))

    @cached_property
    def ever_usable(self) -> Mask:
        return self.ever_open & (self.start_steps > 0)

    def usable(self, s: int) -> Mask:
        usable: Mask = self.usable_maps[self.map_of[s]]
        return usable

    def roads(self, s: int) -> Mask:
        roads: Mask = self.road_maps[self.map_of[s]]
        return roads

    @cached_property
    def nearest_maps(self) -> Ints:
        """[map, j]: the stockpile nearest to each site."""
        return np.asarray(np.where(self.road_maps, self.km, math.inf).argmin(axis=1))

    def home_km(self, roads: Mask) -> Floats:
        """[j]: the shortest way back from each site; 0 if there is none."""
        return np.where(roads.any(axis=0), np.where(roads, self.km, math.inf).min(axis=0), 0)

    @cached_property
    def fleet_matters(self) -> Mask:
        """[k]: the types whose trucks are limited, or cost something each."""
        return np.isfinite(self.fleet) | (self.truck_cost > 0)

    @cached_property
    def trucks_matter(self) -> bool:
        return bool(self.fleet_matters.any() or self.truck_km_cost.any())

    @cached_property
    def priced_trucks(self) -> bool:
        return bool(self.truck_cost.any() or self.truck_km_cost.any())

    @cached_property
    def fits(self) -> Mask:
        """[k, m]: there is a truck of this type, and it can carry a unit."""
        room = np.array(self.truck_sizes)[:, None] + SIZE_TOLERANCE
        fits: Mask = (np.array(self.unit_sizes) <= room).all(axis=2) & (self.fleet > 0)[:, None]
        return fits

    @cached_property
    def flow_cost(self) -> Floats:
        """[i, j, m]: the unit cost, plus a share of the truck's costs that no schedule can undercut."""
        if not self.priced_trucks:
            return self.unit_cost
        roads = self.ever_open
        turn_steps = np.where(roads.any(axis=0), np.where(roads, self.back_steps, self.back_steps.max()).min(axis=0), 0)
        day_share = (self.out_steps + turn_steps) / (self.steps + turn_steps.max())
        trip = np.add(self.km, self.home_km(roads))[..., None] * self.truck_km_cost
        trip += np.multiply.outer(day_share, self.truck_cost)
        # Shares of one dimension add up to a truck at most; take the dimension that fills trucks sooner.
        shares = np.array(self.unit_sizes)[None] / np.array(self.truck_sizes)[:, None]
        share = shares[..., np.argmax(self.demand.sum(axis=(0, 1)) @ shares.min(axis=0))]
        least = np.where(self.fits, trip[..., None] * share, math.inf).min(axis=2)
        return self.unit_cost + np.where(np.isfinite(least), least, 0)

    @cached_property
    def flat(self) -> Mask:
        """[m]: the materials that cost the same on every lane."""
        costs = self.flow_cost[self.ever_open]
        flat: Mask = costs.max(axis=0, initial=0) <= costs.min(axis=0, initial=math.inf)
        return flat

    @cached_property
    def tie_break(self) -> Floats:
        """[i, j, m]: a trace of cost per km for the flat materials, so that a model serves them from nearby.

        It raises no cost by more than the share `TIE_SHARE`, which `true_bound` takes off again.
        """
        least = np.minimum(self.flow_cost[self.ever_open].min(axis=0, initial=math.inf), self.shortage_cost)
        per_km = (
            TIE_SHARE * np.where(self.breaks_ties & self.flat & np.isfinite(least), least, 0) / (self.km.max() or 1)
        )
        return np.asarray(self.km[..., None] * per_km)

    def true_bound(self, bound: float) -> float:
        """From the bound of a model whose costs include `tie_break`."""
        return bound / (1 + TIE_SHARE) if self.tie_break.any() else bound

    def ending_by(self, step: int) -> "Instance":
        return replace(self, deadlines=np.minimum(self.deadlines, step))

    def meeting_all_demand(self) -> "Instance":
        return replace(self, shortage_cost=np.full_like(self.shortage_cost, math.inf))

    def only(self, floods: Sequence[int]) -> "Instance":
        chosen = list(floods)
        return replace(
            self, demand=self.demand[chosen], probability=self.probability[chosen], map_of=self.map_of[chosen]
        )

    def with_unlimited_fleet(self) -> "Instance":
        return replace(self, fleet=np.where(self.fleet > 0, math.inf, 0))

    def paying_for_shortage(self) -> "Instance":
        """What must be met may go short, at just above the cost of the dearest way to deliver it."""
        dearest = self.flow_cost[self.ever_open].max(axis=0, initial=0)
        notional = 1.001 * np.where(dearest > 0, dearest, dearest.max() or 1)
        return replace(self, shortage_cost=np.where(np.isinf(self.shortage_cost), notional, self.shortage_cost))

    def with_shortage_first(self) -> "Instance":
        """Any shortage outweighs every other cost. What must be met leads, by weight; the rest keep their ratios."""
        priced = np.isfinite(self.shortage_cost) & (self.shortage_cost > 0)
        ratios = self.shortage_cost / self.shortage_cost[priced].min(initial=np.finfo(float).max)
        least = self.meeting_all_demand().delivering_most().shortage_cost
        first = replace(self, shortage_cost=least * np.maximum(1, ratios)).delivering_most()
        must, weight_t = np.isinf(self.shortage_cost), np.array(self.unit_sizes, dtype=float)[:, 0]
        lightest_t = max(weight_t[must & (weight_t > 0)].min(initial=math.inf), weight_t[must].max(initial=0) / 1000)
        return replace(first, shortage_cost=first.shortage_cost * np.maximum(1, must * weight_t / lightest_t))

    def delivering_most(self, materials: Mask | None = None) -> "Instance":
        """With a shortage cost that outweighs every other cost, on `materials` or else on those that must be met."""
        must = np.isinf(self.shortage_cost)
        with np.errstate(divide="ignore"):
            per_load = (np.max(self.truck_sizes, axis=0) / np.array(self.unit_sizes)).min(axis=1)
        displaced = np.minimum(per_load, self.demand.max(axis=(0, 1))) * np.where(must, 0, self.shortage_cost)
        trip = 2 * self.km.max() * self.truck_km_cost.max() + self.truck_cost.max()
        penalty = 100 * self.unit_cost.max() + 4 * (trip + displaced.max()) or 100
        costs = np.where(must if materials is None else materials, penalty, self.shortage_cost)
        return replace(self, shortage_cost=costs, penalised=True)


def build(project: Project, floods: Sequence[Scenario], probabilities: Sequence[float]) -> Instance:
    settings, materials, trucks = project.settings, project.materials, project.trucks
    lanes = [[(stockpile.name, site.name) for site in project.sites] for stockpile in project.stockpiles]
    road = np.array([[project.has_road(lane) for lane in row] for row in lanes])
    km = np.array([[project.distances_km[lane] if project.has_road(lane) else 0.0 for lane in row] for row in lanes])
    minutes = [[project.driving_min(lane) if project.has_road(lane) else 0.0 for lane in row] for row in lanes]
    available = np.array([material.available for material in materials], dtype=np.int64)
    per_km = np.array([material.cost_per_km for material in materials], dtype=np.float64)
    handling = np.array([material.handling_cost for material in materials], dtype=np.float64)
    road_maps, map_of = _road_maps(project, floods, road)
    return Instance(
        deadlines=np.array([project.deadline_steps(site) for site in project.sites]),
        km=km.astype(np.float64),
        out_steps=np.array([[settings.loaded_steps(driving) for driving in row] for row in minutes]),
        back_steps=np.array([[settings.empty_steps(driving) for driving in row] for row in minutes]),
        departures=np.array([stockpile.departures_per_step for stockpile in project.stockpiles], dtype=np.int64),
        arrivals=np.array([site.arrivals_per_step for site in project.sites], dtype=np.int64),
        unit_sizes=tuple(Size(material.weight_t or 0, material.volume_m3 or 0) for material in materials),
        unit_cost=handling + km[..., None] * per_km,
        shortage_cost=_unlimited_if_blank([material.shortage_cost for material in materials]),
        available=available,
        capacity=np.minimum(capacities(project), available).astype(np.int64),
        minimum=stock_array(project, project.minimum_stock),
        truck_sizes=tuple(Size(truck.weight_t or 0, project.load_space_m3(truck)) for truck in trucks),
        fleet=_unlimited_if_blank([truck.fleet for truck in trucks]),
        truck_km_cost=np.array([truck.cost_per_km for truck in trucks], dtype=np.float64),
        truck_cost=np.array([truck.cost_per_truck for truck in trucks], dtype=np.float64),
        demand=_tables(project, [site.name for site in project.sites], [flood.demand for flood in floods]),
        probability=np.array(probabilities, dtype=np.float64),
        road_maps=road_maps,
        map_of=map_of,
    )


def capacities(project: Project) -> Floats:
    """[i, m]; infinite where there is no limit."""
    limits = [[pile.capacity.get(each.name, math.inf) for each in project.materials] for pile in project.stockpiles]
    return np.array(limits, dtype=np.float64)


def stock_array(project: Project, allocation: Units) -> Ints:
    """[i, m]"""
    stock: Ints = _tables(project, [stockpile.name for stockpile in project.stockpiles], [allocation])[0]
    return stock


def _tables(project: Project, places: list[str], tables: Sequence[Units]) -> Ints:
    place_at = {name: index for index, name in enumerate(places)}
    material_at = {material.name: index for index, material in enumerate(project.materials)}
    array = np.zeros((len(tables), len(places), len(material_at)), dtype=np.int64)
    for index, table in enumerate(tables):
        for place, row in table.items():
            for material, units in row.items():
                array[index, place_at[place], material_at[material]] = units
    return array


def _unlimited_if_blank(figures: Sequence[float | None]) -> Floats:
    return np.array([math.inf if figure is None else figure for figure in figures], dtype=np.float64)


def _road_maps(project: Project, floods: Sequence[Scenario], road: Mask) -> tuple[Mask, Ints]:
    stockpile_at = {stockpile.name: index for index, stockpile in enumerate(project.stockpiles)}
    site_at = {site.name: index for index, site in enumerate(project.sites)}
    numbers = dict.fromkeys((frozenset(flood.closures) for flood in floods), 0)
    maps = np.repeat(road[None], len(numbers), axis=0)
    for number, closures in enumerate(numbers):
        numbers[closures] = number
        for stockpile, site in closures:
            maps[number, stockpile_at[stockpile], slice(None) if site is None else site_at[site]] = False
    return maps, np.array([numbers[frozenset(flood.closures)] for flood in floods])
