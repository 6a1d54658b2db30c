"""Floods typed row by row, with Tab and Enter."""

from floodplanner.domain.errors import Problem
from floodplanner.domain.project import Closure, Site
from tests.builders import flood, valley
from tests.gui.driving import keys


def typed(window, project, text):
    window.document.load(project)
    view = window.show_page("demand").scenarios.editor.view
    view.setFocus()
    view.go_to(len(view.table.rows))
    keys(window, text)
    return window.document.project.scenarios


def test_rows_are_typed_one_after_another(window):
    scenarios = typed(window, valley(), "Big\t\tX\t20\nBig\t\tY\t12\nSmall\t\tY\t4\n")
    assert scenarios == (flood("Big", X=20, Y=12), flood("Small", Y=4))


def test_a_row_of_an_earlier_flood_is_typed_without_touching_the_later_ones(window):
    scenarios = typed(window, valley(flood("Big", X=20), flood("Small", X=4)), "Big\t\tY\t12\n")
    assert scenarios == (flood("Big", X=20, Y=12), flood("Small", X=4))


def test_a_site_is_completed_but_never_to_a_longer_name_that_begins_with_it(window):
    project = valley(sites=(Site("E10"), Site("E1"), Site("Mouth")))
    scenarios = typed(window, project, "Big\t\te1\t2\nBig\t\tm\t3\n")
    assert scenarios == (flood("Big", E1=2, Mouth=3),)


def test_a_closure_of_an_earlier_flood_is_typed_without_touching_the_later_ones(window):
    large = flood("Large", closures=[Closure("A", "X")], X=4)
    window.document.load(valley(flood("Small", X=2), large))
    page = window.show_page("demand")
    page.show_problem(Problem("", table="Closures"))
    keys(window, "Small\tB\tY\n")
    assert window.document.project.scenarios == (flood("Small", closures=[Closure("B", "Y")], X=2), large)


def test_a_refresh_keeps_a_name_that_was_half_typed_and_completed(window):
    project = valley(flood("Big", E1=2), sites=(Site("E1"), Site("Mouth A"), Site("Mouth B")))
    typed(window, project, "Small\t\tMou")
    window.show_page("demand").scenarios.editor.refresh()
    keys(window, "th B\t3\n")
    assert window.document.project.scenarios[1].demand == {"Mouth B": {"Block": 3}}
