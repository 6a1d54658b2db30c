import threading
from dataclasses import replace

import pytest

from floodplanner import solve
from floodplanner.domain.project import Closure, Event
from floodplanner.files.project_file import read_project_file, write_project_file
from floodplanner.planning import appraisal
from floodplanner.planning.appraisal import DRAWS, add_appraisal, add_ranges
from floodplanner.planning.invest import invest
from floodplanner.planning.scenarios.generation import generate
from floodplanner.planning.scenarios.record import with_scenarios
from floodplanner.planning.scenarios.unseen import unseen_sets
from tests.builders import block, blocks, flood, valley

HISTORY = tuple(Event(f"E{units}", {"X": {"Block": units}}) for units in (2, 4, 18))


def generated(count=12, growth=1):
    project = valley(history=HISTORY, materials=(block(60),), allocations={"Current": blocks(B=60)})
    return with_scenarios(project, generate(project, count, growth=growth))


def mean(floods):
    return sum(each.demand["X"]["Block"] for each in floods) / len(floods)


def test_unseen_floods_keep_the_growth_and_resampled_ones_differ_in_their_mean():
    project = generated(growth=2)
    sets = list(unseen_sets(project, DRAWS))
    assert {mean(floods) for resampled, floods in sets if not resampled} == {16}
    assert len({mean(floods) for resampled, floods in sets if resampled}) > 2
    demands = {str([each.demand for each in floods]) for _, floods in [*sets, (False, project.scenarios)]}
    assert len(demands) == DRAWS + 1


def test_a_flood_added_by_hand_and_the_closures_stay():
    project, rare = generated(count=3), flood("200-year", 0.1, X=50)
    shared = [replace(each, probability=0.3, closures=(Closure("B"),)) for each in project.scenarios]
    _, floods = next(unseen_sets(replace(project, scenarios=(*shared, rare)), 1))
    assert floods[-1] == rare
    assert [each.probability for each in floods] == pytest.approx([0.3, 0.3, 0.3, 0.1])
    assert all(each.closures == (Closure("B"),) for each in floods[:3])


def test_ranges_are_of_the_stock_as_advised_and_are_saved_with_the_plan(tmp_path):
    project = generated()
    plan = add_ranges(project, add_appraisal(project, solve(project, start_from="Current")), solver="highs")
    draws = plan.appraisal.draws
    assert len(draws) == DRAWS
    # The moves do not pay in one flood, so the stock stays at B, where a block costs 140.
    assert {round(draw.expected_cost) for draw in draws if not draw.resampled} == {8 * 140}
    assert all(0 < draw.move_saving <= draw.expected_cost / 140 * 30 + 1e-6 for draw in draws)
    write_project_file(project, plan, tmp_path / "a.floodplan")
    assert read_project_file(tmp_path / "a.floodplan", with_plan=True)[1].appraisal == plan.appraisal


def test_an_investment_is_planned_afresh_on_each_set(monkeypatch):
    monkeypatch.setattr(appraisal, "DRAWS", 3)
    materials = (block(2, shortage_cost=10_000, purchase_cost=10),)
    project = replace(generated(count=3), materials=materials, allocations={"Current": blocks(A=2)})
    draws = add_ranges(project, invest(project, solver="highs"), solver="highs").appraisal.draws
    # A block is so cheap that each plan buys all that its own largest flood needs.
    assert [draw.purchases for draw in draws] == [{"Block": draw.needed["Block"] - 2} for draw in draws]
    assert {draw.yards for draw in draws} == {("A",)}


def test_a_stop_keeps_the_sets_that_are_done():
    project, stop = generated(), threading.Event()
    plan = add_ranges(project, solve(project), stop=stop, progress=lambda at: at.fraction >= 0.25 and stop.set())
    assert len(plan.appraisal.draws) == DRAWS // 4
    assert add_appraisal(project, plan, stop=stop) == plan


def test_floods_that_were_not_generated_have_no_ranges():
    project = valley(flood(X=2), history=HISTORY)
    assert add_ranges(project, solve(project)).appraisal is None
