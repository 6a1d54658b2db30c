"""A project whose trucks have no volume."""

from dataclasses import replace

import pytest

from floodplanner.files.store import load_project, save_project
from floodplanner.planning.solve import solve
from tests.builders import TRUCK, block, flood, valley


@pytest.mark.parametrize("volume_m3", [None, 6.1])
def test_it_is_saved_and_planned_by_weight(tmp_path, volume_m3):
    project = valley(flood(X=5), materials=(block(volume_m3=volume_m3),), trucks=(replace(TRUCK, volume_m3=None),))
    save_project(project, tmp_path / "valley.xlsx")
    opened = load_project(tmp_path / "valley.xlsx")
    assert (opened.materials, opened.trucks) == (project.materials, project.trucks)
    plan = solve(opened, solver="highs")
    assert (plan.status, plan.expected_cost, len(plan.scenarios[0].trips)) == ("optimal", 550, 3)
