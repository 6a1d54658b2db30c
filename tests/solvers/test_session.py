import math
import sys
from dataclasses import replace

import gurobipy
import highspy
import numpy as np
import pytest

from floodplanner import SolverError, solve
from floodplanner.domain.findings import SolverUse
from floodplanner.solvers.gurobi import EVALUATION_LIMIT, Gurobi, Licence, licence
from floodplanner.solvers.model import Model
from floodplanner.solvers.session import Session
from tests.builders import case


def covering(need, columns=2, upper=math.inf):
    """Whole units that cost 1, 2, … each, and add up to at least `need`."""
    model = Model()
    model.add_terms(model.add_rows(lower=need), model.add_columns(np.arange(1, columns + 1), 0, upper, integer=True))
    return model.matrix()


@pytest.fixture
def expired(monkeypatch):
    def refuse(**_):
        raise gurobipy.GurobiError(10009, "licence of user somebody on host somewhere has expired")

    monkeypatch.setattr(gurobipy, "Env", refuse)


@pytest.mark.parametrize("solver", ["highs", "gurobi"])
def test_both_solvers_give_the_same_answers(solver):
    with Session(solver) as session:
        solution = session.solve(covering(2.5, upper=2))
        assert (solution.values.tolist(), solution.bound) == ([2, 1], 4)
        assert session.solve(covering(2.5).relaxed()).duals.tolist() == [1]
        assert session.solve(covering(5, upper=2)).infeasible
        assert {use.solver for use in session.use} == {solver}


@pytest.mark.skipif(licence().size_limit is None, reason="this licence has no limit")
@pytest.mark.parametrize("solver", ["auto", "gurobi"])
def test_a_model_too_large_for_the_licence_goes_to_highs(solver):
    with Session(solver) as session:
        assert (
            session.solve(covering(3, EVALUATION_LIMIT)).bound
            == session.solve(covering(3, EVALUATION_LIMIT + 1)).bound
            == 3
        )
        assert session.use == (SolverUse("gurobi", "evaluation", 1), SolverUse("highs", "too_large", 1))


def test_an_expired_licence_means_highs_and_a_note(expired):
    with Session() as session:
        assert session.solve(covering(3)).bound == 3
        assert session.use == (SolverUse("highs", "no_licence", 1),)


def test_asking_for_a_gurobi_that_cannot_start_is_an_error_that_names_nobody(expired):
    with pytest.raises(SolverError, match="missing or has expired") as caught:
        Session("gurobi")
    assert "somebody" not in str(caught.value)


def test_without_gurobipy_highs_does_it_all(monkeypatch):
    monkeypatch.setitem(sys.modules, "gurobipy", None)
    assert licence() == Licence(installed=False)
    with Session() as session:
        session.solve(covering(3))
        assert session.use == (SolverUse("highs", "not_installed", 1),)
    with pytest.raises(SolverError, match="not installed"):
        Session("gurobi")


@pytest.mark.parametrize("solver", ["highs", "gurobi"])
def test_a_search_that_is_cut_short_proves_only_its_relaxation(solver):
    with Session(solver, time_limit=0) as session:
        solution = session.solve(covering(2.5))
    assert (solution.values, solution.bound, solution.infeasible) == (None, 2.5, False)


def test_highs_runs_after_the_caller_has_used_it_with_other_threads():
    theirs = highspy.Highs()
    theirs.silent()
    theirs.setOptionValue("threads", 2)
    theirs.minimize(theirs.addVariable(lb=1))
    with Session("highs") as session:
        assert session.solve(covering(3)).bound == 3


def test_a_second_objective_keeps_within_the_first():
    # The first column is the cheaper, so with a cost of 5 allowed, 2 of the 3 units can leave it.
    matrix = covering(3)
    with Session("highs") as session:
        fewest = matrix.minimising(np.array([0]), 5, session.solve(matrix.relaxed()))
        assert session.solve(fewest).values.tolist() == [1, 2]


@pytest.mark.parametrize("solver", ["highs", "gurobi"])
@pytest.mark.parametrize("factor", [1e-9, 1e7])
def test_the_unit_of_money_changes_nothing(solver, factor):
    project = case("small-shortage")
    costs = ("handling_cost", "cost_per_km", "shortage_cost")
    materials = [replace(each, **{cost: factor * getattr(each, cost) for cost in costs}) for each in project.materials]
    plan = solve(replace(project, materials=tuple(materials)), solver=solver)
    assert (plan.status, plan.expected_cost / factor) == ("optimal", pytest.approx(269_604.40, abs=0.01))


@pytest.mark.parametrize("solver", ["highs", "gurobi"])
@pytest.mark.parametrize("name", ["small-fleet", "small-shortage"])
@pytest.mark.parametrize("shortage_cost", [1e11, 1e12])
def test_a_vast_shortage_cost_leaves_as_little_short_as_a_large_one(solver, name, shortage_cost):
    def planned(cost):
        project = case(name)
        materials = tuple(replace(each, shortage_cost=cost) for each in project.materials)
        plan = solve(replace(project, materials=materials), solver=solver)
        return plan.status, pytest.approx(sum(plan.expected_shortage().values())), plan.expected_cost

    *vast, cost = planned(shortage_cost)
    *large, usual = planned(1e7)
    assert vast == large and (cost > shortage_cost / 100 or cost == pytest.approx(usual))


@pytest.mark.parametrize("line", ["TimeLimit 0", "Cutoff 1", "SolutionLimit 1", "BestObjStop 1e9", "IterationLimit 0"])
def test_a_gurobi_env_file_in_the_working_folder_does_not_end_the_run(line, tmp_path, monkeypatch):
    (tmp_path / "gurobi.env").write_text(line + "\n", encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    with Session("gurobi") as session:
        assert session.solve(covering(2.5, upper=2)).bound == 4


def test_auto_falls_back_to_highs_when_gurobi_ends_in_an_unforeseen_way(monkeypatch):
    def fail(*_):
        raise SolverError("numerical trouble")

    monkeypatch.setattr(Gurobi, "solve", fail)
    with Session() as session:
        assert (session.solve(covering(3)).bound, session.use[0].solver) == (3, "highs")
