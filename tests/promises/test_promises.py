"""The two promises of docs/architecture.md, held against the recordings in tests/data/releases.

A failure here means that a user's program or file has stopped working. Mend the code, never the recording.
"""

import json
import shutil
import threading
from operator import attrgetter
from pathlib import Path

import pytest

import floodplanner
from floodplanner.cli import running
from floodplanner.files.store import open_file
from tests.promises import observing
from tests.promises.observing import breaks

RELEASES = sorted((Path(__file__).parents[1] / "data" / "releases").iterdir())
FIRST = RELEASES[0] / "files"


def recorded(kind):
    """A case for each entry of each release's KIND.json."""
    return [
        pytest.param(release / "files", key, entry, id=f"{release.name} {key}")
        for release in RELEASES
        for key, entry in json.loads((release / f"{kind}.json").read_bytes()).items()
    ]


@pytest.mark.parametrize(("files", "name", "entry"), recorded("exports"))
def test_an_export_keeps_its_signature(files, name, entry):
    assert breaks(entry, observing.exports().get(name), name) == []


@pytest.mark.parametrize(("files", "name", "entry"), recorded("commands"))
def test_a_command_keeps_its_flags(files, name, entry):
    assert breaks(entry, observing.commands().get(name), name) == []


@pytest.mark.usefixtures("qapp")
@pytest.mark.parametrize(("files", "line", "entry"), recorded("runs"))
def test_a_command_line_keeps_its_exit_code_and_its_json_keys(files, line, entry, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(files, tmp_path / "files"))
    assert breaks(entry, observing.run(line)) == []


def test_a_run_that_is_stopped_with_no_plan_exits_with_4(monkeypatch):
    def stopped(*_):
        raise floodplanner.NoPlanError("Stopped.")

    monkeypatch.setattr(running.Run, "call", stopped)
    monkeypatch.chdir(FIRST)
    assert floodplanner.cli.main(["solve", "valley.xlsx"]) == 4


@pytest.mark.parametrize(("files", "name", "entry"), recorded("contents"))
def test_a_saved_file_opens_whole_and_stays_whole_when_saved_again(files, name, entry, tmp_path):
    project, plan, _ = open_file(files / name)
    assert breaks(entry, observing.contents((project, plan)), name) == []
    floodplanner.save_project(project, tmp_path / name, plan)
    assert open_file(tmp_path / name)[:2] == (project, plan)


def test_a_program_that_uses_all_of_release_1_0_still_runs(tmp_path):
    project, reports = floodplanner.load_project(str(FIRST / "valley.xlsx")), []
    run = {"solver": "highs", "time_limit": 600, "progress": reports.append, "stop": threading.Event()}
    plan = floodplanner.solve(project, start_from="Current", max_moves=100, **run)
    assert isinstance(project, floodplanner.Project) and isinstance(plan, floodplanner.Plan)
    told = attrgetter("method", "status", "solvers", "fixed_allocation", "stopped")(plan)
    assert told == ("stochastic", "optimal", ("highs",), None, False)
    # 凱米: 4 x 110 + 2 x 140 for blocks, 30 x 6 for bags and 10 x 50 for those that are short. 007: 2 x 120.
    assert (plan.expected_cost, plan.lower_bound) == pytest.approx((0.25 * 1400 + 0.75 * 240,) * 2)
    assert (plan.gap, plan.allocation["A"]["Block"]) == (pytest.approx(0, abs=1e-6), 4)
    assert all(attrgetter("stage", "fraction", "best_cost", "lower_bound")(report) for report in reports) and reports

    first, second = plan.scenarios
    assert isinstance(first, floodplanner.ScenarioPlan)
    assert (first.name, first.probability, first.cost, first.shortage) == ("凱米", 0.25, 1400, {"X": {"沙包": 10}})
    (trip,) = second.trips
    assert isinstance(trip, floodplanner.Trip) and isinstance(trip.truck, str)
    told = attrgetter("truck_type", "stockpile", "site", "return_to", "load")(trip)
    assert (*told, trip.finish_min - trip.start_min) == ("Truck", "B", "Y", "B", {"Block": 2}, 20)

    comparison = floodplanner.compare(project, **run)
    assert isinstance(comparison, floodplanner.Comparison)
    for figure in filter(None, attrgetter("ws", "hn", "eev", "evpi", "vss")(comparison)):
        assert figure.low - 1e-6 <= figure.value <= figure.high + 1e-6
    assert {score.kind for score in comparison.scores} >= {"named", "deterministic", "heuristic", "stochastic"}
    (current,) = (score for score in comparison.scores if score.name == "Current")
    assert (current.allocation["B"]["Block"], tuple(current.failed_scenarios)) == (9, ())
    assert current.expected_cost > comparison.hn.value

    with pytest.raises(floodplanner.SaveError):
        floodplanner.save_project(project, tmp_path / "no" / "folder.floodplan", plan)
    with pytest.raises(floodplanner.InputError) as refused:
        floodplanner.solve(floodplanner.load_project(FIRST / "unfinished.floodplan"))
    assert all(str(problem) in str(refused.value) for problem in refused.value.problems)
    with pytest.raises(floodplanner.ImpossibleError) as impossible:
        floodplanner.solve(floodplanner.load_project(FIRST / "partial.floodplan"), solver="highs")
    assert impossible.value.plan.status == "partial"


def release(project, *, solver="auto"): ...


@pytest.mark.parametrize(
    ("later", "kept"),
    [
        (lambda project, *, solver="auto", cores=None: None, True),
        (lambda project=None, solver="auto": None, True),
        (lambda project, *, cores, solver="auto": None, False),
        (lambda case, *, solver="auto": None, False),
        (lambda cores=1, project=None, *, solver="auto": None, False),
        (lambda project, *, solver="highs": None, False),
        (lambda project: None, False),
    ],
)
def test_an_addition_passes_and_a_break_fails(later, kept):
    assert (breaks(observing.parameters(release), observing.parameters(later)) == []) == kept


@pytest.mark.parametrize(
    ("later", "kept"),
    [
        ({"status": "optimal", "trips": [{"cost": 2.5, "new": 1}]}, True),
        ({"status": "proven", "trips": [{"cost": 1}]}, False),
        ({"status": "optimal", "trips": [{"cost": "1"}]}, False),
        ({"status": "optimal", "trips": [{"price": 1}]}, False),
    ],
)
def test_a_new_json_key_passes_and_a_changed_one_fails(later, kept):
    first = {"status": "optimal", "trips": [{"cost": 1}]}
    assert (breaks(observing.key_paths(first), observing.key_paths(later)) == []) == kept
