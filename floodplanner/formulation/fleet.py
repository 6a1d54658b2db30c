"""The count level's trucks: how many of each type, and whether their day is long enough."""

from typing import NamedTuple

import numpy as np

from floodplanner.formulation.instance import Instance
from floodplanner.solvers.model import ABSENT, Ints, Model

# Queues longer than this are bounded as if they grew no faster. That keeps the model small, and still a relaxation.
_LONGEST_QUEUE = 12


class FleetColumns(NamedTuple):
    """Absent for the types whose trucks are not counted."""

    trucks: Ints
    """[k]"""
    starts: Ints
    """[k, i]: trucks whose first trip leaves here."""
    returns: Ints
    """[k, i, j]: empty legs from j to i that lead to another trip."""
    ends: Ints
    """[k, j]: trucks whose last trip ends here. They go on to the nearest stockpile."""


def add_fleet(model: Model, instance: Instance, s: int, weight: float, trips: Ints, idle_steps: float) -> FleetColumns:
    trips = np.where(instance.counted[:, None, None], trips, ABSENT)
    leaves, reaches = (trips != ABSENT).any(axis=2), (trips != ABSENT).any(axis=1)
    roads, km_cost = instance.roads(s), weight * instance.truck_km_cost[:, None]
    fleet = FleetColumns(
        model.add_columns_where(leaves.any(axis=1), weight * instance.truck_cost, instance.fleet, integer=True),
        model.add_columns_where(leaves),
        model.add_columns_where(leaves[..., None] & reaches[:, None] & roads, km_cost[..., None] * instance.km),
        model.add_columns_where(reaches, km_cost * instance.home_km(roads)),
    )
    _conserve_trucks(model, fleet, trips)
    day = model.add_rows_where(fleet.trucks != ABSENT, upper=0)
    model.add_terms(day[:, None, None], trips, instance.out_steps)
    model.add_terms(day[:, None, None], fleet.returns, instance.back_steps)
    model.add_terms(day[:, None], _add_queueing(model, fleet.starts, instance.departures))
    model.add_terms(day[:, None], _add_queueing(model, fleet.ends, instance.arrivals))
    model.add_terms(day, fleet.trucks, idle_steps - instance.steps)
    return fleet


def _conserve_trucks(model: Model, fleet: FleetColumns, trips: Ints) -> None:
    """Equation (2), summed over the day."""
    for first_or_last, axis in ((fleet.starts, 2), (fleet.ends, 1)):
        balance = model.add_rows_where(first_or_last != ABSENT, 0, 0)
        model.add_terms(np.expand_dims(balance, axis), trips, -1)
        model.add_terms(np.expand_dims(balance, axis), fleet.returns)
        model.add_terms(balance, first_or_last)
    total = model.add_rows_where(fleet.trucks != ABSENT, 0, 0)
    model.add_terms(total[:, None], fleet.starts)
    model.add_terms(total, fleet.trucks, -1)


def _add_queueing(model: Model, trucks: Ints, per_step: Ints) -> Ints:
    """The steps lost because trucks cannot all start, or all finish, at one place in the same step."""
    lost = model.add_columns_where(trucks != ABSENT)
    turns = np.arange(1, _LONGEST_QUEUE + 1)
    wanted = (trucks != ABSENT)[..., None].repeat(_LONGEST_QUEUE, axis=2)
    rows = model.add_rows_where(wanted, upper=per_step[:, None] * turns * (turns + 1) / 2)
    model.add_terms(rows, trucks[..., None], turns)
    model.add_terms(rows, lost[..., None], -1)
    return lost
