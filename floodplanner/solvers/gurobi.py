"""The Gurobi adapter. Installed, licensed and large enough are three separate questions."""

import builtins
import datetime
import importlib
import math
import os
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from floodplanner.domain.errors import SolverError
from floodplanner.domain.language import tr
from floodplanner.locations import is_file
from floodplanner.solvers.clock import Clock
from floodplanner.solvers.model import INFEASIBLE, Matrix, Search, Solution

EVALUATION_LIMIT = 2000
"""The most variables, and the most constraints, that the licence which comes with pip allows."""

_TOO_LARGE = 10010
_NEVER_EXPIRES = 99999999
_SETTINGS = {
    **dict.fromkeys(("TimeLimit", "WorkLimit", "IterationLimit", "NodeLimit", "Cutoff", "BestBdStop"), math.inf),
    **dict.fromkeys(("FeasibilityTol", "OptimalityTol", "IntFeasTol"), 1e-6),
    "BestObjStop": -math.inf,
    "SolutionLimit": 2_000_000_000,
    "MIPGapAbs": 1e-10,
    # The cores go to the floods, and the number of threads would change which of two equal optima is found.
    "Threads": 1,
}


@dataclass(frozen=True)
class Licence:
    installed: bool = False
    usable: bool = False
    size_limit: int | None = None
    """Set for the evaluation licence."""
    expires: datetime.date | None = None
    version: str = ""


def use_folder(folder: str | Path) -> None:
    """Looks for `gurobipy` in this folder too. The package's own folder will do as well as the one that holds it."""
    folder = Path(folder)
    parent = str(folder.parent if is_file(folder / "__init__.py") else folder)
    if parent not in sys.path:
        sys.path.append(parent)
        importlib.invalidate_caches()


def licence() -> Licence:
    gurobi = Gurobi()
    gurobi.close()
    return gurobi.licence


class Gurobi:
    """One environment, for use on one thread."""

    def __init__(self) -> None:
        self.licence = Licence()
        self._env: Any = None
        try:
            self._api = _import()
        except (ImportError, OSError):
            return
        version = ".".join(map(str, self._api.gurobi.version()))
        try:
            self._env = self._api.Env(params={"OutputFlag": 0})
        except self._api.GurobiError:
            # Its message can hold user and host names, so it is not passed on.
            self.licence = Licence(installed=True, version=version)
        else:
            # A gurobi.env in the working folder may set limits and tolerances that would void a proof.
            for name, value in _SETTINGS.items():
                self._env.setParam(name, value)
            self.licence = self._read_licence(version)

    def close(self) -> None:
        if self._env is not None:
            self._env.dispose()

    def solve(self, matrix: Matrix, clock: Clock, search: Search) -> Solution | None:
        """`None` if the licence cannot hold the model. Raises `SolverError` if Gurobi ends in any unforeseen way."""
        if max(len(matrix.cost), len(matrix.row_lower)) > (self.licence.size_limit or math.inf):
            return None

        def watch(model: Any, _where: int) -> None:
            if clock.stopped:
                model.terminate()

        is_mip = bool(matrix.integer.any())
        try:
            with self._load(matrix) as model:
                model.Params.MIPGap = search.gap
                if is_mip:
                    model.Params.Cutoff = search.known_cost
                if search.nodes is not None:
                    model.Params.NodeLimit = search.nodes
                if is_mip and (start := search.start) is not None:
                    model.setAttr("Start", model.getVars(), np.nan_to_num(start, nan=self._api.GRB.UNDEFINED).tolist())
                model.optimize(watch if is_mip or len(matrix.cost) > EVALUATION_LIMIT else None)
                return self._result(model, is_mip)
        except self._api.GurobiError as error:
            if error.errno == _TOO_LARGE:
                return None
            raise _failure(error.errno) from None

    def _read_licence(self, version: str) -> Licence:
        with self._api.Model(env=self._env) as probe:
            stamp = probe.LicenseExpiration
            probe.addVars(EVALUATION_LIMIT + 1)
            try:
                probe.optimize()
                limit = None
            except self._api.GurobiError:
                limit = EVALUATION_LIMIT
        expires = None if stamp >= _NEVER_EXPIRES else datetime.date(stamp // 10000, stamp // 100 % 100, stamp % 100)
        return Licence(True, True, limit, expires, version)

    def _load(self, matrix: Matrix) -> Any:
        at_most, at_least = np.isinf(matrix.row_lower), np.isinf(matrix.row_upper)
        return self._api.loadModel(
            env=self._env,
            numvars=len(matrix.cost),
            numconstrs=len(at_most),
            obj=matrix.cost,
            lb=matrix.lower,
            ub=matrix.upper,
            vtype=np.where(matrix.integer, "I", "C"),
            constr_csc=(matrix.values, matrix.rows.astype(np.int32), matrix.starts.astype(np.int32)),
            sense=np.where(at_most, "<", np.where(at_least, ">", "=")),
            rhs=np.where(at_most, matrix.row_upper, matrix.row_lower),
        )

    def _result(self, model: Any, is_mip: bool) -> Solution:
        codes = self._api.GRB
        if model.Status in (codes.INFEASIBLE, codes.INF_OR_UNBD, codes.CUTOFF):
            return INFEASIBLE
        if model.Status not in (codes.OPTIMAL, codes.INTERRUPTED, codes.NODE_LIMIT):
            raise _failure(model.Status)
        if is_mip:
            bound = model.ObjBound if abs(model.ObjBound) < codes.INFINITY else -math.inf
            return Solution(np.array(model.getAttr("X")) if model.SolCount else None, bound, int(model.IterCount))
        if model.Status != codes.OPTIMAL:
            return Solution()
        return Solution(np.array(model.getAttr("X")), model.ObjVal, int(model.IterCount), np.array(model.getAttr("Pi")))


def _import() -> Any:
    if folder := os.environ.get("FLOODPLANNER_GUROBI"):
        use_folder(folder)
    # gurobipy looks up the builtin `help` as it loads, and a frozen program has none.
    vars(builtins).setdefault("help", print)
    return importlib.import_module("gurobipy")


def _failure(code: int) -> SolverError:
    return SolverError(tr("Gurobi could not solve a model (code {code}). Choose the solver HiGHS.").format(code=code))
