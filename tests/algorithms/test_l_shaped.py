"""Cuts in place of the flows give the same answers, on problems small enough to be solved both ways."""

import math
from dataclasses import replace

import pytest

from floodplanner import ImpossibleError, solve
from floodplanner.algorithms import l_shaped
from floodplanner.planning.invest import invest
from tests.builders import case
from tests.planning.test_invest_engine import random_office
from tests.random_cases import random_project


def both_ways(monkeypatch, answer):
    found = []
    for least_columns in (math.inf, 1):
        parameters = replace(l_shaped.L_SHAPED, least_columns=least_columns, least_floods_per_stockpile=0)
        monkeypatch.setattr(l_shaped, "L_SHAPED", parameters)
        try:
            found.append(answer())
        except ImpossibleError:
            found.append(math.inf)
    return found


def total(plan):
    assert plan.status == "optimal"
    return plan.investment.total if plan.investment else plan.expected_cost


@pytest.mark.parametrize("seed", range(200, 212))
def test_a_placement(seed, monkeypatch):
    flows, cuts = both_ways(monkeypatch, lambda: total(solve(random_project(seed), solver="highs")))
    assert cuts == pytest.approx(flows, rel=1e-6)


@pytest.mark.parametrize("seed", range(20, 32))
def test_an_investment(seed, monkeypatch):
    flows, cuts = both_ways(monkeypatch, lambda: total(invest(random_office(seed), solver="highs")))
    assert cuts == pytest.approx(flows, rel=1e-6)


def test_the_fewest_moves(monkeypatch):
    project = case("river-office")
    project = replace(project, scenarios=tuple(replace(each, probability=None) for each in project.scenarios[:20]))
    flows, cuts = both_ways(monkeypatch, lambda: solve(project, start_from="Published deterministic", solver="highs"))
    assert (cuts.relocation.moves, cuts.relocation.fewest) == (flows.relocation.moves, True)
