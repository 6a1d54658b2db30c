import highspy
import pytest

from floodplanner import ImpossibleError, InputError, solve
from floodplanner.planning.network_export import mps_lines, network_size
from tests.builders import blocks, case, flood, valley
from tests.random_cases import random_project, with_deadlines_and_minimums


def optimum(project, **options):
    try:
        plan = solve(project, **options)
    except ImpossibleError:
        return "impossible", None
    return plan.status, pytest.approx(plan.expected_cost, rel=1e-6)


@pytest.mark.parametrize("seed", range(60))
def test_the_decomposition_agrees_with_the_network(seed):
    project = with_deadlines_and_minimums(random_project(seed), seed) if seed % 2 else random_project(seed)
    reference = optimum(project, method="network")
    assert reference[0] != "feasible"
    assert optimum(project, solver="highs") == optimum(project, solver="gurobi") == reference


@pytest.mark.parametrize("name", ["small-bays", "small-shortage"])
def test_they_agree_on_the_small_cases(name, solver):
    assert optimum(case(name), method="network", solver=solver) == optimum(case(name))


def test_it_scores_a_named_allocation():
    project = valley(flood(X=2), deadline_h=1, allocations={"Now": blocks(B=10)})
    assert solve(project, method="network", allocation="Now").expected_cost == 2 * 140


def test_its_size_is_stated_before_it_is_built():
    project, stages = case("small-bays"), []
    solve(project, method="network", progress=lambda progress: stages.append(progress.stage))
    assert f"{network_size(project)[0]:,} variables" in stages[0]


def test_a_large_one_is_refused_with_its_size():
    with pytest.raises(InputError, match=r"would have \d,\d{3},\d{3} variables.*stochastic method"):
        solve(case("river-office"), method="network")


@pytest.mark.parametrize("name", ["small-bays", "small-closures"])
def test_the_mps_file_holds_the_same_model(name, tmp_path):
    path, project = tmp_path / "network.mps", case(name)
    path.write_text("".join(mps_lines(project)))
    highs = highspy.Highs()
    highs.silent()
    highs.setOptionValue("threads", 1)
    highs.setOptionValue("mip_rel_gap", 1e-7)
    highs.readModel(str(path))
    highs.run()
    assert highs.getObjectiveValue() == pytest.approx(solve(project).expected_cost)
    assert highs.getColName(1)[1] == "stock_i0_m1"
    variables, constraints = network_size(project)
    assert (highs.getNumCol(), highs.getNumRow()) == (variables, pytest.approx(constraints, rel=0.05))
