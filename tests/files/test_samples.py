import pytest

from floodplanner.domain.errors import InputError
from floodplanner.files.samples import samples, write_sample
from floodplanner.files.store import load_project, open_file
from floodplanner.locations import SAMPLES
from floodplanner.planning.solve import solve
from tests.files.examples import district


def test_every_shipped_workbook_is_listed_with_the_river_office_first():
    assert {sample.path for sample in samples()} == set(SAMPLES.glob("*.xlsx"))
    assert len(load_project(samples()[0].path).scenarios) == 120


@pytest.mark.parametrize("sample", samples(), ids=lambda sample: sample.name)
def test_a_sample_is_sound_in_both_kinds_and_says_if_it_is_synthetic(tmp_path, sample):
    for suffix in (".xlsx", ".floodplan"):
        write_sample(sample.name, tmp_path / f"copy{suffix}")
    project, _, problems = open_file(tmp_path / "copy.xlsx")
    assert (problems, load_project(tmp_path / "copy.floodplan")) == ([], project)
    assert ("synthetic" in project.settings.name.lower()) == (sample.name != "river-office-average")


def test_an_unknown_name_gets_the_list(tmp_path):
    with pytest.raises(InputError, match=r"river-office, .*, blank"):
        write_sample("river", tmp_path / "out.xlsx")


def test_planning_improves_on_the_districts_current_allocation():
    planned, current = (solve(district(), solver="highs", allocation=name) for name in (None, "Current"))
    assert planned.status == "optimal"
    assert planned.expected_cost < 0.75 * current.expected_cost
