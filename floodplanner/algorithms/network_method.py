"""The paper's model as it stands, handed whole to the solver. It is the reference for the decomposition."""

from collections.abc import Iterator

import numpy as np

from floodplanner.algorithms.result import Attempt, Result
from floodplanner.domain.errors import InputError
from floodplanner.domain.language import tr
from floodplanner.domain.progress import Progress
from floodplanner.formulation import paper_network
from floodplanner.formulation.instance import Instance
from floodplanner.formulation.surplus import place_all
from floodplanner.scheduling.from_solutions import give_trucks
from floodplanner.scheduling.schedule import Schedule, priced
from floodplanner.solvers import mps
from floodplanner.solvers.model import ABSENT, Floats, Ints, Model, read_whole
from floodplanner.solvers.session import Session

SOLVE_LIMIT = 250_000
"""Variables. HiGHS already takes minutes over a fifth of that."""
EXPORT_LIMIT = 8_000_000
"""Variables: enough for the paper's 120 floods."""


def export(instance: Instance) -> Iterator[str]:
    """The model as the lines of an MPS file."""
    _refuse_past(EXPORT_LIMIT, paper_network.size(instance)[0])
    model, stock, floods = _model(instance, None)
    return mps.lines(model.matrix(), "floodplanner", _names(stock, floods, model.column_count))


def whole_network(instance: Instance, session: Session, fixed: Ints | None = None) -> Attempt:
    variables, constraints = paper_network.size(instance)
    _refuse_past(SOLVE_LIMIT, variables)
    if session.clock.stopped:
        return Attempt(None)
    stage = tr("Solving a network of {variables:,} variables and about {constraints:,} constraints")
    session.report(Progress(stage.format(variables=variables, constraints=constraints)))
    model, stock, floods = _model(instance, fixed)
    solution = session.solve(model.matrix())
    if solution.values is None:
        return Attempt(None, solution.infeasible)
    schedules = [_schedule(instance, s, arcs, solution.values) for s, arcs in enumerate(floods)]
    return Attempt(Result(instance, read_whole(solution.values, stock), schedules, solution.bound))


def _refuse_past(limit: int, variables: int) -> None:
    if variables > limit:
        message = tr(
            "The network model would have {variables:,} variables, and its limit is {limit:,}. "
            "Use the stochastic method, which finds the same optimum."
        )
        raise InputError(message.format(variables=variables, limit=limit))


def _model(instance: Instance, fixed: Ints | None) -> tuple[Model, Ints, list[paper_network.Arcs]]:
    model = Model()
    if fixed is None:
        stock = place_all(model, instance.minimum, instance.capacity, instance.available)
    else:
        stock = place_all(model, fixed, fixed, fixed.sum(axis=0))
    weights = enumerate(instance.probability.tolist())
    return model, stock, [paper_network.add_flood(model, instance, s, weight, stock) for s, weight in weights]


def _schedule(instance: Instance, s: int, arcs: paper_network.Arcs, values: Floats) -> Schedule:
    loads = read_whole(values, arcs.delivery)
    timed = [
        (t, k, i, j, tuple(loads[k, bay, i, j, t].tolist()))
        for k, bay, i, j, t in np.argwhere(read_whole(values, arcs.service)).tolist()
    ]
    every_type = range(len(instance.fleet))
    return priced(instance, s, give_trucks(instance, s, timed, read_whole(values, arcs.returns), every_type))


def _names(stock: Ints, floods: list[paper_network.Arcs], count: int) -> list[str]:
    """Each column is named for what it is and its indexes, such as trip_s0_k0_b0_i2_j1_t17."""
    names = [f"other_{column}" for column in range(count)]
    blocks = [("stock", "im", stock)]
    for s, arcs in enumerate(floods):
        blocks += [(f"trip_s{s}", "kbijt", arcs.service), (f"return_s{s}", "kijt", arcs.returns)]
        blocks.append((f"units_s{s}", "kbijtm", arcs.delivery))
    for kind, letters, columns in blocks:
        pattern = kind + "".join(f"_{letter}{{}}" for letter in letters)
        for column, indexes in zip(
            columns[columns != ABSENT].tolist(), np.argwhere(columns != ABSENT).tolist(), strict=True
        ):
            names[column] = pattern.format(*indexes)
    return names
