import threading
from dataclasses import replace

import pytest

from floodplanner.domain.plan import Plan
from floodplanner.domain.project import Event, Site
from tests.builders import block, roads

PLAN = Plan("stochastic", "optimal", 0, 0, {}, ())


def change(document, **changes):
    document.edit(replace(document.project, **changes), "Change")


def test_an_edit_makes_the_plan_stale_and_undo_makes_it_fresh(document):
    planned = document.project
    document.set_plan(PLAN, planned)
    change(document, distances_km=roads(AX=11))
    assert document.fresh_plan is None
    assert document.plan_project is planned
    assert document.modified
    document.undo_stack.undo()
    assert document.fresh_plan is PLAN
    assert not document.edited


@pytest.mark.parametrize(
    "changes",
    [
        {"allocations": {"Mine": {"A": {"Block": 10}}}},
        {"sites": (Site("X", latitude=24, longitude=121), Site("Y"))},
        {"history": (Event("Unused while there are scenarios"),)},
    ],
)
def test_an_edit_that_cannot_change_the_plan_leaves_it_fresh(document, changes):
    document.set_plan(PLAN, document.project)
    change(document, **changes)
    assert document.fresh_plan is PLAN
    assert document.plan_project is document.project


def test_editing_the_allocation_that_was_scored_makes_the_plan_stale(document):
    change(document, allocations={"Mine": {"A": {"Block": 10}}})
    document.set_plan(replace(PLAN, fixed_allocation="Mine"), document.project)
    change(document, allocations={"Mine": {"B": {"Block": 10}}})
    assert document.plan_stale


def test_an_edit_that_changes_nothing_is_not_recorded(document):
    change(document, materials=(block(),))
    assert not document.undo_stack.canUndo()


def test_a_run_is_abandoned_when_its_inputs_change(document, finish):
    seen, remarks, stopped = [], [], threading.Event()
    document.notified.connect(remarks.append)
    document.compute("plan", "Planning", lambda run: run["stop"].wait(30) and stopped.set(), seen.append)
    change(document, materials=(block(9),))
    assert stopped.wait(30)
    document.tasks.shut_down()
    finish(document)
    assert seen == []
    assert remarks == ["The run was cancelled because its inputs changed."]


def test_a_run_survives_a_new_title(document, finish):
    seen, release = [], threading.Event()
    document.compute("plan", "Planning", lambda _: release.wait(30), seen.append)
    change(document, settings=replace(document.project.settings, name="Another title"))
    release.set()
    finish(document)
    assert seen == [True]


def test_an_edit_made_while_saving_stays_modified(document, tmp_path):
    change(document, materials=(block(9),))
    written = document.project
    change(document, materials=(block(8),))
    document.mark_saved(tmp_path / "a.floodplan", written, None)
    assert document.modified


def test_problems_follow_every_edit(document, finish):
    change(document, materials=(block(None),))
    finish(document)
    assert [(problem.table, problem.column) for problem in document.problems] == [("Materials", "Available")]
    document.undo_stack.undo()
    finish(document)
    assert document.problems == ()
