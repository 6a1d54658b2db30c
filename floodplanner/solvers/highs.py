"""The HiGHS adapter."""

import math
import threading
from typing import Any

import highspy
import numpy as np

from floodplanner.domain.errors import SolverError
from floodplanner.domain.language import tr
from floodplanner.solvers.clock import Clock
from floodplanner.solvers.model import INFEASIBLE, Matrix, Search, Solution

_Status = highspy.HighsModelStatus
_CUT_SHORT = (_Status.kTimeLimit, _Status.kInterrupt, _Status.kSolutionLimit, _Status.kIterationLimit)
# Numerical trouble in one model proves nothing, and is no reason to give up the whole search.
_UNDECIDED = (_Status.kUnknown, _Status.kNotset, _Status.kSolveError)
_PRIMAL = 4
# An LP this small is over before a stop could matter.
_INSTANT_COLUMNS = 5000
# For each row and column of an LP. Where costs span many powers of ten, the simplex method can circle for ever.
_INSTANT_ITERATIONS, _MOST_ITERATIONS = 2, 30
# How long HiGHS gets to notice a stop before it is left to wind down alone.
_PATIENCE_S = 1.0
# These skip the work that mostly serves the bound.
_ROUGH_OPTIONS = {"mip_pscost_minreliable": 0, "mip_allow_restart": False, "mip_allow_cut_separation_at_nodes": False}


def solve(matrix: Matrix, clock: Clock, search: Search) -> Solution:
    highs = _load(matrix)
    is_mip = bool(matrix.integer.any())
    if not is_mip and len(matrix.cost) <= _INSTANT_COLUMNS:
        highs.setOptionValue("presolve", "off")
        _limit_iterations(highs, matrix, _INSTANT_ITERATIONS)
        _run(highs)
        if highs.getModelStatus() not in (*_UNDECIDED, _Status.kIterationLimit):
            return _result(highs, is_mip)
        # A model on the very edge of feasible can defeat the dual simplex method. Presolve and the primal settle it.
        highs = _load(matrix)
        highs.setOptionValue("simplex_strategy", _PRIMAL)
    if not is_mip:
        _limit_iterations(highs, matrix, _MOST_ITERATIONS)
    highs.setOptionValue("mip_rel_gap", search.gap)
    for option, value in _ROUGH_OPTIONS.items() if search.rough else ():
        highs.setOptionValue(option, value)
    if is_mip and search.known_cost < math.inf:
        highs.setOptionValue("objective_bound", search.known_cost)
    if search.nodes is not None:
        highs.setOptionValue("mip_max_nodes", search.nodes)
    highs.setOptionValue("time_limit", max(0.01, clock.left_s))
    if is_mip and (start := search.start) is not None:
        known = np.flatnonzero(~np.isnan(start)).astype(np.int32)
        highs.setSolution(len(known), known, start[known])
    return _run_watched(highs, is_mip, clock)


def _load(matrix: Matrix) -> Any:
    highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.silent()
    highs.setOptionValue("threads", 1)
    highs.setOptionValue("mip_heuristic_run_feasibility_jump", False)
    sizes = len(matrix.cost), len(matrix.row_lower), len(matrix.values)
    layout = int(highspy.MatrixFormat.kColwise), int(highspy.ObjSense.kMinimize), 0.0
    bounds = matrix.lower, matrix.upper, matrix.row_lower, matrix.row_upper
    terms = matrix.starts.astype(np.int32), matrix.rows.astype(np.int32), matrix.values
    status = highs.passModel(*sizes, *layout, matrix.cost, *bounds, *terms, matrix.integer.astype(np.int32))
    if status == highspy.HighsStatus.kError:
        raise _failure(status.name)
    return highs


def _limit_iterations(highs: Any, matrix: Matrix, each: int) -> None:
    highs.setOptionValue("simplex_iteration_limit", each * (len(matrix.cost) + len(matrix.row_lower) + 100))


def _run(highs: Any) -> None:
    # A scheduler that the caller's own HiGHS left on this thread, with other `threads`, makes the run fail.
    highspy.Highs.resetGlobalScheduler(True)
    highs.run()
    # On Windows, a thread that ends with the scheduler still alive can deadlock.
    highspy.Highs.resetGlobalScheduler(True)


def _run_watched(highs: Any, is_mip: bool, clock: Clock) -> Solution:
    """HiGHS can go seconds without looking for an interrupt, so it runs on a thread that need not be waited for."""
    best = Solution()
    halt = threading.Event()
    highs.clearCallbacks()

    def interrupt(event: Any) -> None:
        if halt.is_set():
            event.interrupt()

    def improved(event: Any) -> None:
        nonlocal best
        best = Solution(np.array(event.data_out.mip_solution), event.data_out.mip_dual_bound)

    for callback in (highs.cbMipInterrupt,) if is_mip else (highs.cbSimplexInterrupt, highs.cbIpmInterrupt):
        callback.subscribe(interrupt)
    highs.cbMipImprovingSolution.subscribe(improved)
    worker = threading.Thread(target=_run, args=(highs,), name="highs")
    worker.start()
    try:
        while worker.is_alive() and not clock.stopped:
            worker.join(0.05)
    finally:
        halt.set()
    worker.join(_PATIENCE_S)
    return best if worker.is_alive() else _result(highs, is_mip)


def _result(highs: Any, is_mip: bool) -> Solution:
    status, info = highs.getModelStatus(), highs.getInfo()
    # No model here can be unbounded: costs and columns are never negative.
    if status in (_Status.kInfeasible, _Status.kUnboundedOrInfeasible, _Status.kObjectiveBound):
        return INFEASIBLE
    if status in _UNDECIDED:
        return Solution()
    if status != _Status.kOptimal and status not in _CUT_SHORT:
        raise _failure(highs.modelStatusToString(status))
    solution = highs.getSolution()
    if is_mip:
        found = info.primal_solution_status == highspy.kSolutionStatusFeasible
        bound = info.mip_dual_bound if math.isfinite(info.mip_dual_bound) else -math.inf
        return Solution(np.array(solution.col_value) if found else None, bound, info.simplex_iteration_count)
    if status != _Status.kOptimal:
        return Solution()
    iterations = info.simplex_iteration_count
    return Solution(
        np.array(solution.col_value), info.objective_function_value, iterations, np.array(solution.row_dual)
    )


def _failure(reason: str) -> SolverError:
    message = tr("HiGHS could not solve a model ({reason}). Look for extremely large or small figures in the project.")
    return SolverError(message.format(reason=reason))
