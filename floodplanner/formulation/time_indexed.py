"""The time-indexed model of one flood: the counted trips and empty legs, each at its step.

With the loads listed, it is the whole problem.
"""

from typing import NamedTuple

import numpy as np

from floodplanner.formulation.instance import Instance
from floodplanner.formulation.trip_count_relaxation import CountColumns
from floodplanner.solvers.model import ABSENT, Ints, Mask, Model


class SlotColumns(NamedTuple):
    """The columns that give a flood's trips their times."""

    starts: Ints
    """[k, i, j, t]: trips that start at t."""
    returns: Ints
    """[k, i, j, t]: trucks that leave j for i at t."""


def add_slots(model: Model, instance: Instance, counts: CountColumns) -> SlotColumns:
    starts = add_starts(model, instance, counts.trips != ABSENT)
    returns = _add_returns(model, instance, counts, starts)
    for by_step, totals in (starts, counts.trips), (returns, counts.fleet.returns):
        add_up(model, by_step, totals)
    slots = SlotColumns(np.where(instance.fleet_matters[:, None, None, None], starts, ABSENT), returns)
    conserve_trucks_at_sites(model, instance, slots)
    conserve_trucks_at_stockpiles(model, instance, slots, counts.fleet.starts)
    return SlotColumns(starts, returns)


def add_starts(model: Model, instance: Instance, lanes: Mask, step_cost: float = 0) -> Ints:
    """[k, i, j, t]: trips on `lanes` by their start, within the bays.

    start + out_steps <= deadline
    """
    steps = np.arange(instance.steps + 1)
    in_time = steps < instance.start_steps[..., None]
    finish = instance.out_steps[..., None] + steps
    starts = model.add_columns_where(lanes[..., None] & in_time, step_cost * finish, integer=True)
    limit_bays(model, instance, starts)
    return starts


def limit_bays(model: Model, instance: Instance, starts: Ints) -> None:
    """The paper's equation (4), at both ends, for columns whose last three axes are [i, j, t].

    trips that start at i in step t <= departures,    trips that finish at j in step t <= arrivals
    """
    *_, i, j, t = np.nonzero(starts != ABSENT)
    for per_step, place, step in ((instance.departures, i, t), (instance.arrivals, j, t + instance.out_steps[i, j])):
        busy = np.zeros((len(per_step), instance.steps + 1), dtype=bool)
        busy[place, step] = True
        model.add_terms(model.add_rows_where(busy, upper=per_step[:, None])[place, step], starts[starts != ABSENT])


def add_up(model: Model, by_step: Ints, totals: Ints) -> None:
    """Each trip or empty leg that is counted has a step.

    sum_t by_step = total
    """
    rows = model.add_rows_where(totals != ABSENT, 0, 0)
    model.add_terms(rows[..., None], by_step)
    model.add_terms(rows, totals, -1)


def conserve_trucks_at_sites(model: Model, instance: Instance, slots: SlotColumns) -> None:
    """No truck waits at a site: those that do not go back for more have ended their day.

    trucks that leave j in step t <= trips that finish at j in step t
    """
    k, i, j, t = np.nonzero(slots.starts != ABSENT)
    at_site = model.add_rows_where((slots.returns != ABSENT).any(axis=1), lower=0)
    model.add_terms(at_site[k, j, t + instance.out_steps[i, j]], slots.starts[k, i, j, t])
    model.add_terms(at_site[:, None], slots.returns, -1)


def conserve_trucks_at_stockpiles(model: Model, instance: Instance, slots: SlotColumns, first: Ints) -> None:
    """The paper's equation (2). The trucks whose `first` trip leaves a stockpile are there at step 0.

    waiting before t + arriving at t = leaving at t + waiting after t
    """
    steps, last_start = np.arange(instance.steps + 1), _last_start(slots.starts)
    at_stockpile = model.add_rows_where(steps <= last_start[..., None], 0, 0)
    waiting = model.add_columns_where(steps[:-1] < last_start[..., None])
    model.add_terms(at_stockpile[..., 0], first)
    model.add_terms(at_stockpile[..., 1:], waiting)
    model.add_terms(at_stockpile[..., :-1], waiting, -1)
    model.add_terms(at_stockpile[:, :, None], slots.starts, -1)
    k, i, j, t = np.nonzero(slots.returns != ABSENT)
    model.add_terms(at_stockpile[k, i, t + instance.back_steps[i, j]], slots.returns[k, i, j, t])


def slot_columns(instance: Instance, s: int) -> int:
    """About how many columns the times add."""
    lanes = instance.usable(s) & instance.demand[s].any(axis=1)
    return int(instance.start_steps[lanes].sum() * (1 + instance.fleet_matters).sum())


def _add_returns(model: Model, instance: Instance, counts: CountColumns, starts: Ints) -> Ints:
    """An empty leg begins when a trip can finish, and ends while another can still start."""
    steps = np.arange(instance.steps + 1)
    k, i, j, t = np.nonzero(starts != ABSENT)
    finishes = np.zeros((*counts.fleet.ends.shape, len(steps)), dtype=bool)
    finishes[k, j, t + instance.out_steps[i, j]] = True
    in_time = instance.back_steps[..., None] + steps <= _last_start(starts)[..., None, None]
    wanted = (counts.fleet.returns != ABSENT)[..., None] & finishes[:, None] & in_time
    return model.add_columns_where(wanted, integer=True)


def _last_start(starts: Ints) -> Ints:
    """[k, i]; -1 where no trip starts."""
    last: Ints = np.where(starts != ABSENT, np.arange(starts.shape[3]), -1).max(axis=(2, 3))
    return last
