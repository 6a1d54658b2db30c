"""The paper's model as it stands, handed whole to the solver. It is the reference for the exact method."""

from collections.abc import Iterator

import numpy as np

from floodplanner.algorithms.outcome import Attempt, Result
from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.progress import Progress
from floodplanner.formulation import network
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.stock import place_all
from floodplanner.scheduling.day import Day, Job, priced
from floodplanner.scheduling.ground import Ground
from floodplanner.scheduling.trucks import follow_returns
from floodplanner.solvers import mps
from floodplanner.solvers.model import Floats, Ints, Model, read_whole
from floodplanner.solvers.session import Session

SOLVE_LIMIT = 250_000
"""Variables. HiGHS already takes minutes over a fifth of that."""
EXPORT_LIMIT = 8_000_000
"""Variables: enough for the paper's 120 floods."""


def export(instance: Instance) -> Iterator[str]:
    """The model as the lines of an MPS file."""
    _refuse_past(EXPORT_LIMIT, network.size(instance)[0])
    return mps.lines(_model(instance, None)[0].matrix(), "floodplanner")


def whole_network(instance: Instance, session: Session, fixed: Ints | None = None) -> Attempt:
    variables, constraints = network.size(instance)
    _refuse_past(SOLVE_LIMIT, variables)
    if session.clock.stopped:
        return Attempt(None)
    stage = tr("Solving a network of {variables:,} variables and about {constraints:,} constraints")
    session.report(Progress(stage.format(variables=variables, constraints=constraints)))
    model, stock, floods = _model(instance, fixed)
    solution = session.solve(model.matrix())
    if solution.values is None:
        return Attempt(None, solution.infeasible)
    days = [_day(instance, s, arcs, solution.values) for s, arcs in enumerate(floods)]
    return Attempt(Result(instance, read_whole(solution.values, stock), days, solution.bound))


def _refuse_past(limit: int, variables: int) -> None:
    if variables > limit:
        message = tr(
            "The network model would have {variables:,} variables, and its limit is {limit:,}. "
            "Use the stochastic method, which finds the same optimum."
        )
        raise InputError(message.format(variables=variables, limit=limit))


def _model(instance: Instance, fixed: Ints | None) -> tuple[Model, Ints, list[network.Arcs]]:
    model = Model()
    if fixed is None:
        stock = place_all(model, 0, instance.capacity, instance.available)
    else:
        stock = place_all(model, fixed, fixed, fixed.sum(axis=0))
    weights = enumerate(instance.probability.tolist())
    return model, stock, [network.add_flood(model, instance, s, weight, stock) for s, weight in weights]


def _day(instance: Instance, s: int, arcs: network.Arcs, values: Floats) -> Day:
    loads = read_whole(values, arcs.delivery)
    timed = [
        (t, Job(k, i, j, tuple(loads[k, bay, i, j, t].tolist())))
        for k, bay, i, j, t in np.argwhere(read_whole(values, arcs.service)).tolist()
    ]
    return priced(instance, s, follow_returns(Ground.of(instance, s), timed, read_whole(values, arcs.returns)))
