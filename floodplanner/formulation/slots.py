"""The slot level of one flood: the counted trips and empty legs, each at its step."""

from typing import NamedTuple

import numpy as np

from floodplanner.formulation.counts import CountColumns
from floodplanner.formulation.instance import Instance
from floodplanner.solvers.model import ABSENT, Ints, Mask, Model


class SlotColumns(NamedTuple):
    starts: Ints
    """[k, i, j, t]: trips that start at t."""
    returns: Ints
    """[k, i, j, t]: trucks that leave j for i at t."""


def add_starts(model: Model, instance: Instance, lanes: Mask, step_cost: float = 0) -> Ints:
    """[k, i, j, t]: trips on `lanes` by their start, under equation (4) at stockpiles and at sites."""
    steps = np.arange(instance.steps + 1)
    finish = instance.out_steps[..., None] + steps
    starts = model.add_columns_where(lanes[..., None] & (finish <= instance.steps), step_cost * finish, integer=True)
    limit_bays(model, instance, starts)
    return starts


def limit_bays(model: Model, instance: Instance, starts: Ints) -> None:
    """Equation (4), for columns whose last three axes are [i, j, t]."""
    *_, i, j, t = np.nonzero(starts != ABSENT)
    for per_step, place, step in ((instance.departures, i, t), (instance.arrivals, j, t + instance.out_steps[i, j])):
        busy = np.zeros((len(per_step), instance.steps + 1), dtype=bool)
        busy[place, step] = True
        model.add_terms(model.add_rows_where(busy, upper=per_step[:, None])[place, step], starts[starts != ABSENT])


def add_slots(model: Model, instance: Instance, counts: CountColumns) -> SlotColumns:
    starts = add_starts(model, instance, counts.trips != ABSENT)
    _add_up(model, starts, counts.trips)
    fleet, steps = counts.fleet, np.arange(instance.steps + 1)
    k, i, j, t = np.nonzero((starts != ABSENT) & instance.counted[:, None, None, None])
    trips, finish = starts[k, i, j, t], t + instance.out_steps[i, j]
    arrives = np.zeros((*fleet.ends.shape, len(steps)), dtype=bool)
    arrives[k, j, finish] = True
    last_start = np.full(fleet.starts.shape, -1)
    np.maximum.at(last_start, (k, i), t)
    in_time = instance.back_steps[..., None] + steps <= last_start[..., None, None]
    returns = model.add_columns_where((fleet.returns != ABSENT)[..., None] & arrives[:, None] & in_time, integer=True)
    _add_up(model, returns, fleet.returns)

    # Equation (2) at sites, where no truck waits: those that do not go back for more have ended their day.
    at_site = model.add_rows_where(arrives, lower=0)
    model.add_terms(at_site[k, j, finish], trips)
    model.add_terms(at_site[:, None], returns, -1)

    # Equation (2) at stockpiles.
    at_stockpile = model.add_rows_where(steps <= last_start[..., None], 0, 0)
    waiting = model.add_columns_where(steps[:-1] < last_start[..., None])
    model.add_terms(at_stockpile[..., 0], fleet.starts)
    model.add_terms(at_stockpile[..., 1:], waiting)
    model.add_terms(at_stockpile[..., :-1], waiting, -1)
    model.add_terms(at_stockpile[k, i, t], trips, -1)
    k, i, j, t = np.nonzero(returns != ABSENT)
    model.add_terms(at_stockpile[k, i, t + instance.back_steps[i, j]], returns[k, i, j, t])
    return SlotColumns(starts, returns)


def slot_columns(instance: Instance, s: int) -> int:
    """About how many columns the slot level adds."""
    lanes = instance.usable(s) & instance.demand[s].any(axis=1)
    return int((instance.steps + 1 - instance.out_steps[lanes]).sum() * (1 + instance.counted).sum())


def _add_up(model: Model, by_step: Ints, totals: Ints) -> None:
    rows = model.add_rows_where(totals != ABSENT, 0, 0)
    model.add_terms(rows[..., None], by_step)
    model.add_terms(rows, totals, -1)
