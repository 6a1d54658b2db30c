"""The trucks of the trip count relaxation: how many of each type, and whether their day is long enough."""

from typing import NamedTuple

import numpy as np

from floodplanner.formulation.instance import Instance
from floodplanner.parameters import SUBPROBLEM
from floodplanner.solvers.model import ABSENT, Ints, Model


class FleetColumns(NamedTuple):
    """Absent for the types whose fleet does not matter."""

    trucks: Ints
    """[k]"""
    starts: Ints
    """[k, i]: trucks whose first trip leaves here."""
    returns: Ints
    """[k, i, j]: empty legs from j to i that lead to another trip."""
    ends: Ints
    """[k, j]: trucks whose last trip ends here. They go on to the nearest stockpile."""


def add_fleet(model: Model, instance: Instance, s: int, trips: Ints) -> FleetColumns:
    trips = np.where(instance.fleet_matters[:, None, None], trips, ABSENT)
    leaves, reaches = (trips != ABSENT).any(axis=2), (trips != ABSENT).any(axis=1)
    roads, km_cost = instance.roads(s), instance.truck_km_cost[:, None]
    fleet = FleetColumns(
        model.add_columns_where(leaves.any(axis=1), instance.truck_cost, instance.fleet, integer=True),
        model.add_columns_where(leaves),
        model.add_columns_where(leaves[..., None] & reaches[:, None] & roads, km_cost[..., None] * instance.km),
        model.add_columns_where(reaches, km_cost * instance.home_km(roads)),
    )
    if leaves.any():
        conserve_trucks(model, fleet, trips)
        limit_fleet_time(model, instance, fleet, trips)
        limit_time_before_deadlines(model, instance, s, fleet, trips)
    return fleet


def conserve_trucks(model: Model, fleet: FleetColumns, trips: Ints) -> None:
    """As many trucks come to a place as leave it: the paper's equation (2), summed over the day.

    starts + sum_j returns = sum_j trips,    sum_i trips = sum_i returns + ends,    sum(starts) = trucks
    """
    for first_or_last, axis in ((fleet.starts, 2), (fleet.ends, 1)):
        balance = model.add_rows_where(first_or_last != ABSENT, 0, 0)
        model.add_terms(np.expand_dims(balance, axis), trips, -1)
        model.add_terms(np.expand_dims(balance, axis), fleet.returns)
        model.add_terms(balance, first_or_last)
    total = model.add_rows_where(fleet.trucks != ABSENT, 0, 0)
    model.add_terms(total[:, None], fleet.starts)
    model.add_terms(total, fleet.trucks, -1)


def limit_fleet_time(model: Model, instance: Instance, fleet: FleetColumns, trips: Ints) -> None:
    """Driving and queueing fit into the trucks' days, each of which ends at the deadline of its last site.

        sum(out_steps * trips) + sum(back_steps * returns) + queueing <= sum(deadline * ends)

    It does not say which truck drives which trip, so it is a relaxation.
    """
    day = model.add_rows_where(fleet.trucks != ABSENT, upper=0)
    model.add_terms(day[:, None, None], trips, instance.out_steps)
    model.add_terms(day[:, None, None], fleet.returns, instance.back_steps)
    model.add_terms(day[:, None], _add_queueing(model, fleet.starts, instance.departures))
    model.add_terms(day[:, None], _add_queueing(model, fleet.ends, instance.arrivals))
    model.add_terms(day[:, None], fleet.ends, -instance.deadlines)


def limit_time_before_deadlines(model: Model, instance: Instance, s: int, fleet: FleetColumns, trips: Ints) -> None:
    """The trips to the sites that are due by step D fit into the first D steps.

        sum((out_steps + way_back) * trips to those sites) <= (D + longest way_back) * trucks

    `way_back` is a site's shortest empty leg, which each of a truck's trips but the last is followed by.
    """
    way_back = np.where(instance.roads(s), instance.back_steps, instance.back_steps.max()).min(axis=0)
    served = (trips != ABSENT).any(axis=(0, 1))
    for deadline in np.unique(instance.deadlines[served])[:-1].tolist():
        early = served & (instance.deadlines <= deadline)
        rows = model.add_rows_where(fleet.trucks != ABSENT, upper=0)
        model.add_terms(rows[:, None, None], trips, (instance.out_steps + way_back) * early)
        model.add_terms(rows, fleet.trucks, -deadline - way_back[early].max())


def _add_queueing(model: Model, trucks: Ints, per_step: Ints) -> Ints:
    """The steps lost because trucks cannot all start, or all finish, at one place in the same step.

    lost >= n * trucks - per_step * n * (n + 1) / 2,    for n = 1, 2, ...
    """
    lost = model.add_columns_where(trucks != ABSENT)
    turns = np.arange(1, SUBPROBLEM.longest_queue + 1)
    wanted = (trucks != ABSENT)[..., None].repeat(len(turns), axis=2)
    rows = model.add_rows_where(wanted, upper=per_step[:, None] * turns * (turns + 1) / 2)
    model.add_terms(rows, trucks[..., None], turns)
    model.add_terms(rows, lost[..., None], -1)
    return lost
