"""Which floods the master problem takes in more detail. That closes the gaps that no cut can, but only a few fit."""

import math

import numpy as np

from floodplanner.algorithms.candidate import Candidate
from floodplanner.algorithms.lagrangian import LagrangianBounds
from floodplanner.algorithms.master_problem import MasterProblem
from floodplanner.algorithms.result import meets
from floodplanner.algorithms.scenario_subproblem import Subproblem, has_few_tours, slots_are_affordable
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.time_indexed import slot_columns
from floodplanner.formulation.trip_count_relaxation import TIME_INDEXED, Detail
from floodplanner.parameters import DECOMPOSITION


def add_detail(
    master: MasterProblem, candidate: Candidate, lagrangian: LagrangianBounds, gap: float, effort: int
) -> bool:
    """Takes the floods that are proven to cost more than the master problem allows. Returns whether there was one.

    Detail makes it far slower, so none is added unless the floods that fit account for much of the `gap`.
    """
    weights, detailed = candidate.weights, dict(master.detailed)
    missed, wanted = {}, {}
    for s, at_stock in candidate.subproblems.items():
        allowed = candidate.stage.flow_bounds[s]
        if not _beats_cuts(master, candidate, s):
            allowed = max(allowed, master.cut_bound(s, candidate.decision.stock))
        if s in master.left_out:
            allowed = master.foresight_bounds[s]
        if not meets(at_stock.bound, allowed) and (detail := _next_detail(master, s, at_stock, lagrangian, effort)):
            missed[s], wanted[s] = (weights[s] + 1e-9) * (at_stock.bound - allowed), detail
    for s in master.left_out - candidate.subproblems.keys():
        if not meets(candidate.stage.flow_bounds[s], master.foresight_bounds[s]):
            missed[s] = (weights[s] + 1e-9) * (candidate.stage.flow_bounds[s] - master.foresight_bounds[s])
            wanted[s] = lagrangian.subproblems[s].detail
    added = []
    for s in sorted(missed, key=missed.__getitem__, reverse=True):
        if _fits(master.instance, detailed | {s: wanted[s]}, effort):
            detailed[s] = wanted[s]
            added.append(missed[s])
    if not added or (math.inf not in added and sum(added) < DECOMPOSITION.detail_share * gap):
        return False
    master.detailed = detailed
    master.left_out -= detailed.keys()
    return True


def floods_to_count(candidate: Candidate) -> dict[int, Detail]:
    """Those that are short of more than the stock lacks, the worst first, and as many as fit."""
    instance, stock = candidate.instance, candidate.decision.stock.sum(axis=0)
    lacking = np.maximum(0, instance.demand.sum(axis=1) - stock)
    weight_t = np.array(instance.unit_sizes)[:, 0]
    undelivered_t = {
        s: instance.probability[s] * float((each.schedule.short.sum(axis=0) - lacking[s]) @ weight_t)
        for s, each in candidate.stage.subproblems.items()
    }
    every_trip = Detail(sites=frozenset(range(instance.km.shape[1])))
    counted: dict[int, Detail] = {}
    for s in sorted(undelivered_t, key=undelivered_t.__getitem__, reverse=True):
        if undelivered_t[s] <= 0 or not _fits(instance, counted | {s: every_trip}, effort=1):
            break
        counted[s] = every_trip
    return counted


def _beats_cuts(master: MasterProblem, candidate: Candidate, s: int) -> bool:
    """The cuts of a flood with few tours are tight only near their own stock, and a few such floods are soon solved."""
    return len(candidate.subproblems) <= DECOMPOSITION.few_hard_floods and has_few_tours(master.instance, s)


def _next_detail(
    master: MasterProblem, s: int, at_stock: Subproblem, lagrangian: LagrangianBounds, effort: int
) -> Detail | None:
    now = master.detailed.get(s)
    counts = at_stock.detail | (now or Detail())
    if s in lagrangian.subproblems:
        counts |= lagrangian.subproblems[s].detail
    if counts != now:
        return counts
    needs_times = not meets(at_stock.bound, at_stock.count_bound)
    if needs_times and not counts.timed and slots_are_affordable(master.instance, s, effort):
        return counts | TIME_INDEXED
    return None


def _fits(instance: Instance, detailed: dict[int, Detail], effort: int) -> bool:
    effort = min(effort, DECOMPOSITION.most_detail_effort)
    lanes = sum((detail.watched(instance) & instance.demand[s].any(axis=1)).sum() for s, detail in detailed.items())
    slots = sum(slot_columns(instance, s) for s, detail in detailed.items() if detail.timed)
    room = lanes <= DECOMPOSITION.detailed_lanes * effort and slots <= DECOMPOSITION.detailed_slot_columns * effort
    return bool(room) or len(detailed) == 1
