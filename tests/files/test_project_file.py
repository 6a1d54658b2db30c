import dataclasses
import datetime
import json
from pathlib import Path

import pytest

from floodplanner.domain.errors import InputError, SaveError
from floodplanner.domain.night.records import Issue
from floodplanner.domain.project import Material, Project
from floodplanner.files import project_file
from floodplanner.files.packed_plan import pack, unpack
from floodplanner.files.store import load_project, open_file, save_project
from tests.files.examples import full_plan, full_project, response_findings

VERSION_1 = Path(__file__).parents[1] / "data" / "saved" / "version-1.floodplan"


@pytest.fixture
def path(tmp_path):
    save_project(full_project(), tmp_path / "valley.floodplan", full_plan())
    return tmp_path / "valley.floodplan"


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def test_a_file_of_format_1_opens_with_its_plan():
    assert open_file(VERSION_1) == (full_project(), full_plan(), [])


def test_a_response_is_kept_with_its_findings():
    plan = dataclasses.replace(full_plan(), **response_findings())
    assert unpack(json.loads(json.dumps(pack(plan)))) == plan


def test_equal_loads_share_one_mapping_after_opening(path):
    first, second = open_file(path).plan.scenarios
    assert first.trips[0].load is second.trips[0].load


def test_an_unfinished_project_opens_with_its_problems(path):
    project = Project(materials=(Material("Block"),))
    save_project(project, path)
    opened = open_file(path)
    assert (opened.project, opened.plan) == (project, None)
    assert any(problem.table == "Materials" and not problem.warning for problem in opened.problems)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_laid_out_afresh_by_another_program_keeps_its_plan(path, encoding):
    text = json.dumps(json.loads(path.read_bytes(), parse_int=float), indent=4, sort_keys=True, ensure_ascii=False)
    path.write_text(text, encoding=encoding, newline="\r\n")
    assert open_file(path) == (full_project(), full_plan(), [])


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"format": 2', '"format": 3', "newer floodplanner"),
        ('"format": 2', '"format": "one"', "not a floodplanner project"),
        ('"project"', '"allocation"', "not a floodplanner project"),
        ('"deadline_h": 24', '"deadline_h": 24,,', "damaged at line 7"),
        ('"deadline_h": 24', '"deadline": 12', "damaged at project/settings/deadline"),
        ('"deadline_h": 24', '"deadline_h": 24, "deadline_h": 12', "damaged at deadline_h"),
        ('"deadline_h": 24', '"deadline_h": NaN', "damaged at project/settings/deadline_h"),
        ('"deadline_h": 24', '"deadline_h": ' + "9" * 400, "damaged at project/settings/deadline_h"),
        ('"available":10', '"available":2.5', "damaged at project/materials/0/available"),
        ('"available":10', '"available":true', "damaged at project/materials/0/available"),
        ('"name":"Block",', "", "damaged at project/materials/0/name"),
        ("2009-08-08", "2009-13-08", "damaged at project/history/0/date"),
        ('"X":10', '"X":null', "damaged at project/distances_km/A/X"),
    ],
    ids=lambda text: text[:30],
)
def test_a_newer_or_damaged_file_is_explained_and_left_untouched(path, old, new, words):
    edit(path, old, new)
    before = path.read_bytes()
    with pytest.raises(InputError, match=f"valley.floodplan: .*{words}"):
        open_file(path)
    assert path.read_bytes() == before


@pytest.mark.parametrize("contents", [b"", b"[]", b"\0" * 99, b"PK\3\4\xff\xfe", b"[" * 100_000], ids=range(5))
def test_another_kind_of_file_is_refused(path, contents):
    path.write_bytes(contents)
    with pytest.raises(InputError, match=r"damaged|not a floodplanner project"):
        open_file(path)


def test_a_missing_or_oversized_file_is_refused(path, monkeypatch):
    with pytest.raises(InputError, match="no such file"):
        open_file(path.with_stem("other"))
    monkeypatch.setattr(project_file, "MAX_BYTES", 100)
    with pytest.raises(InputError, match="at most"):
        open_file(path)
    with pytest.raises(SaveError, match="could not be opened again"):
        save_project(full_project(), path)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"capacity":{"Block":6}', '"capacity":{"Block":9}', "inputs were changed"),
        ('"cost":330', '"cost":300', "damaged"),
        ('"trips":[0,', '"trips":[-1,', "damaged"),
        ('"trips":[0,', '"trips":[', "damaged"),
        ('"stockpile":"A","site":"X","return_to"', '"stockpile":"Z","site":"X","return_to"', "damaged"),
        ('"status": "optimal"', '"status": "splendid"', "damaged"),
    ],
)
def test_a_plan_that_cannot_be_trusted_is_left_out_and_the_inputs_open(path, old, new, words):
    edit(path, old, new)
    project, plan, (problem,) = open_file(path)
    assert (project.scenarios, plan, problem.warning) == (full_project().scenarios, None, True)
    assert words in problem.message
    assert load_project(path) == project


def test_an_issue_that_has_changed_since_the_last_save_is_written_anew(tmp_path):
    first = Issue(1, datetime.datetime(2026, 7, 25, 22), to_call=("V1",))
    for issues in ((first,), (dataclasses.replace(first, to_call=()), dataclasses.replace(first, number=2)), (first,)):
        project_file.write_project_file(Project(issues=issues), None, tmp_path / "a.floodplan")
        assert project_file.read_project_file(tmp_path / "a.floodplan", with_plan=False)[0].issues == issues
