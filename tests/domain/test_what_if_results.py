from dataclasses import replace

from floodplanner.domain.plan import WhatIfResult
from floodplanner.domain.project import WhatIf
from floodplanner.domain.what_if_results import changed_by, current_what_ifs
from tests.builders import blocks, flood, valley
from tests.files.examples import full_plan


def test_a_what_if_changes_only_what_it_names():
    project = valley(flood(X=1, Y=13), minimum_stock=blocks(A=2, B=1))
    assert changed_by(project, WhatIf("Nothing")) == project
    changed = changed_by(project, WhatIf("All", ("A",), 0, 90, {"Truck": 3}, 120))
    assert [stockpile.capacity for stockpile in changed.stockpiles] == [{"Block": 0}, {}]
    assert (changed.minimum_stock, changed.trucks[0].fleet) == (blocks(B=1), 3)
    assert (changed.settings.budget, changed.settings.cover_percent) == (0, 90)
    assert changed.scenarios == (flood(X=1, Y=16),)  # 1.2 and 15.6, to the nearest unit


def test_a_result_outlives_a_new_name_but_not_a_new_figure():
    asked = WhatIf("Less", budget=5)
    plan = replace(full_plan(), what_ifs=(WhatIfResult(asked, full_plan()),))
    project = valley(what_ifs=(replace(asked, name="Lean"), replace(asked, budget=6)))
    assert current_what_ifs(project, plan) == [("Lean", changed_by(project, asked), full_plan())]
