"""What is left of a night, as a problem for the scheduler, and the scheduler's trips as orders."""

import math
from collections import Counter
from collections.abc import Collection, Sequence
from datetime import datetime

import numpy as np

from floodplanner.domain.night.clock import minutes, on_step
from floodplanner.domain.night.dispatch import Dispatch
from floodplanner.domain.night.records import Order
from floodplanner.domain.night.situation import Situation
from floodplanner.formulation.supply import Supply
from floodplanner.scheduling.problem import (
    GROUP,
    LOAD,
    NEVER,
    REQUEST,
    START,
    STOCKPILE,
    Network,
    Problem,
    Requests,
    Trucks,
)
from floodplanner.solvers.model import Ints

_LONGEST_STEPS = 20_000
_LIGHTEST_T = 0.001
"""A material that weighs nothing must still count as late or missing."""


class Remainder:
    """The work that pinned orders leave. Step 0 is the first time step from now; a truck is a group of its own.

    The order of the goals is in the prices: a tonne that is a step late costs more than any trip, and a unit that is
    never delivered costs more than holding up every other load for the trip that brings it.
    """

    def __init__(self, situation: Situation, pinned: Sequence[Order], only: Collection[str] = ()) -> None:
        """`only` names the requests to serve, if not all."""
        project, self._only = situation.project, only
        self._situation, self._so_far = situation, Dispatch(situation, tuple(pinned))
        self._step = minutes(project.settings.step_min)
        self._start = on_step(situation.at, project.settings.step_min)
        self._materials = [material.name for material in project.materials]
        self._vehicles = [name for name, state in situation.vehicles.items() if state.in_service]
        self._stockpiles = [name for name, row in self._so_far.stock_left.items() if any(row.values())]
        self._needs = self._open_needs()
        self._sites = list(dict.fromkeys(site for site, _ in self._needs))

    @property
    def is_empty(self) -> bool:
        """Nothing more can be ordered."""
        return not (self._needs and self._vehicles)

    def problem(self) -> Problem:
        network, trucks, pinned = self._network(), self._trucks(), self._so_far.orders
        left = self._so_far.stock_left
        stock = np.array([[left[place][name] for name in self._materials] for place in self._stockpiles])
        departures = [
            (self._stockpiles.index(order.stockpile), self._steps_up(order.start))
            for order in pinned
            if order.stockpile in self._stockpiles and order.start >= self._start
        ]
        arrivals = [
            (self._sites.index(order.site), self._steps_up(order.finish))
            for order in pinned
            if order.site in self._sites
        ]
        return Problem(network, Supply.fixed(stock), self._requests(network, trucks), trucks, departures, arrivals)

    def orders(self, trips: Ints) -> list[Order]:
        sites, orders = [site for site, _ in self._needs], []
        for trip in trips.tolist():
            lane = self._stockpiles[trip[STOCKPILE]], sites[trip[REQUEST]]
            start = self._start + trip[START] * self._step
            load = {name: units for name, units in zip(self._materials, trip[LOAD], strict=True) if units}
            orders.append(
                Order(self._vehicles[trip[GROUP]], *lane, start, start + self._situation.trip_time(lane), load)
            )
        return orders

    def _open_needs(self) -> dict[tuple[str, int], Counter[str]]:
        """By site and due step. A site's requests that no trip can meet in time are alike, and may share loads."""
        situation = self._situation
        needs: dict[tuple[str, int], Counter[str]] = {}
        for each in self._so_far.requests:
            lanes = [(name, each.request.site) for name in self._stockpiles]
            trip_steps = [round(situation.trip_time(lane) / self._step) for lane in lanes if situation.is_open(lane)]
            if each.unserved and trip_steps and (not self._only or each.request.name in self._only):
                due = math.floor((each.request.due - self._start) / self._step + 1e-9)
                due = min(max(due, min(trip_steps) - 1), _LONGEST_STEPS)
                needs.setdefault((each.request.site, due), Counter()).update(each.unserved)
        return needs

    def _steps_up(self, moment: datetime) -> int:
        return max(0, math.ceil((moment - self._start) / self._step - 1e-6))

    def _network(self) -> Network:
        situation, project = self._situation, self._situation.project
        shape = len(self._stockpiles), len(self._sites)
        is_open, km = np.zeros(shape, dtype=bool), np.zeros(shape)
        out_steps, back_steps = np.full(shape, NEVER), np.full(shape, NEVER)
        for i, j in np.ndindex(shape):
            if situation.is_open(lane := (self._stockpiles[i], self._sites[j])):
                is_open[i, j], km[i, j] = True, project.distances_km[lane]
                out_steps[i, j] = project.settings.loaded_steps(project.driving_min(lane))
                back_steps[i, j] = project.settings.empty_steps(project.driving_min(lane))
        departures = {place.name: place.departures_per_step for place in project.stockpiles}
        arrivals = {place.name: place.arrivals_per_step for place in project.sites}
        figures = np.array(
            [[m.weight_t or 0, m.volume_m3 or 0, m.handling_cost or 0, m.cost_per_km or 0] for m in project.materials],
            dtype=float,
        )
        return Network(
            open=is_open,
            out_steps=out_steps,
            back_steps=back_steps,
            km=km,
            home_km=np.zeros(len(self._sites)),
            departures=np.array([departures[name] for name in self._stockpiles]),
            arrivals=np.array([arrivals[name] for name in self._sites]),
            unit_sizes=figures[:, :2],
            unit_cost=figures[:, 2] + km[:, :, None] * figures[:, 3],
        )

    def _trucks(self) -> Trucks:
        situation, rounds = self._situation, self._so_far.by_vehicle
        shape = len(self._vehicles), len(self._stockpiles)
        ready, approach_km = np.full(shape, NEVER), np.zeros(shape)
        states = [situation.vehicles[name] for name in self._vehicles]
        for g, i in np.ndindex(shape):
            vehicle, stockpile = self._vehicles[g], self._stockpiles[i]
            last = rounds[vehicle][-1] if vehicle in rounds else None
            way = situation.approach(("", last.site) if last else (states[g].stockpile, states[g].site), stockpile)
            if way:
                there = last.finish + minutes(way[1]) if last else situation.earliest_start(vehicle, stockpile)
                ready[g, i], approach_km[g, i] = self._steps_up(there or self._start), way[0]
        space_m3 = situation.project.load_space_m3
        called_out = [state.departures or state.vehicle.name in rounds for state in states]
        return Trucks(
            count=np.ones(len(states), dtype=np.int64),
            sizes=np.array([[state.truck.weight_t, space_m3(state.truck)] for state in states], dtype=float),
            km_cost=np.array([state.truck.cost_per_km for state in states], dtype=float),
            fixed_cost=np.where(
                np.array(called_out, dtype=bool), 0.0, [state.truck.cost_per_truck for state in states]
            ),
            ready=ready,
            approach_km=approach_km,
        )

    def _requests(self, network: Network, trucks: Trucks) -> Requests:
        units = np.array([[needed[name] for name in self._materials] for needed in self._needs.values()])
        weight_t = np.maximum(network.unit_sizes[:, 0], _LIGHTEST_T)
        dearest_trip = (
            (trucks.km_cost.max() * (network.km.max() + trucks.approach_km.max(initial=network.km.max())))
            + trucks.fixed_cost.max()
            + (
                network.unit_cost.max(axis=(0, 1)) * np.minimum(units.max(axis=0), trucks.sizes[:, 0].max() / weight_t)
            ).max()
        )
        late_cost = 10 * max(dearest_trip, 1.0) * weight_t
        round_steps = int((network.out_steps + network.back_steps)[network.open].max())
        held_up = float(late_cost @ units.sum(axis=0)) * round_steps
        # Long enough for one truck to bring everything in loads that are half full.
        loads = 2 * float((units @ network.unit_sizes / trucks.sizes.min(axis=0)).max(axis=1).sum())
        loads += np.count_nonzero(units) * len(self._stockpiles)
        horizon = min(_LONGEST_STEPS, int(trucks.ready[trucks.ready < NEVER].max(initial=0) + loads * round_steps))
        return Requests(
            site=np.array([self._sites.index(site) for site, _ in self._needs]),
            due=np.array([due for _, due in self._needs]),
            deadline=np.full(len(units), horizon),
            units=units,
            shortage_cost=np.broadcast_to(
                (held_up / weight_t.min() + horizon * late_cost[0] / weight_t[0]) * weight_t, units.shape
            ),
            late_cost=late_cost,
        )
