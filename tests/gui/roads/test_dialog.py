from dataclasses import replace

import pytest

from floodplanner.gui.roads.dialog import RoadsDialog
from tests.gui.using import texts
from tests.roads.maps import osm, places, river_town, town

TYPED = replace(places({"A": (0, 0), "B": (4, 2)}, {"X": (4, 0)}), distances_km={("A", "X"): 40, ("B", "X"): 2.5})


@pytest.fixture
def dialog_for(qtbot, document, finish, tmp_path):
    def show(project, extract=None):
        document.load(project)
        dialog = RoadsDialog(None, document)
        qtbot.addWidget(dialog)
        dialog.show()
        if extract:
            (tmp_path / "鎮.osm").write_text(extract, "utf-8")
            dialog.read(tmp_path / "鎮.osm")
        finish(document)
        return dialog

    return show


@pytest.mark.parametrize(("keep", "expected"), [(0, [4, 2]), (1, [40, 2]), (2, [40, 2.5])])
def test_large_differences_show_before_anything_changes_and_one_undo_takes_all_back(
    dialog_for, document, keep, expected
):
    dialog = dialog_for(TYPED, osm(*river_town()))
    assert dialog.differences.isVisible()
    assert (texts(dialog.differences), document.project) == ([["A", "X", "Distances", "40.0", "4.0", "km"]], TYPED)
    dialog.keep.setCurrentIndex(keep)
    dialog.fill_button.click()
    assert (list(document.project.distances_km.values()), document.project.roads.source) == (expected, "鎮.osm")
    document.undo_stack.undo()
    assert document.project == TYPED


def test_a_cut_off_extract_is_explained_and_nothing_can_be_filled(dialog_for):
    dialog = dialog_for(TYPED, osm(*river_town())[:-30])
    assert "cut off or damaged" in dialog.message.text()
    assert not dialog.fill_button.isEnabled()


def test_a_lighter_truck_is_measured_again_without_the_extract(dialog_for, document, finish, tmp_path):
    dialog = dialog_for(replace(TYPED, distances_km={}), osm(*river_town(maxweight="12")))
    (tmp_path / "鎮.osm").unlink()
    dialog.choices.weight.setValue(12)
    finish(document)
    dialog.fill_button.click()
    assert (document.project.distances_km["A", "X"], document.project.roads.truck_weight_t) == (4, 12)


def test_the_roads_of_the_project_serve_at_once(dialog_for, tmp_path):
    dialog = dialog_for(town(tmp_path))
    assert (dialog.fill_button.isEnabled(), dialog.differences.isVisible()) == (True, False)
