import signal
from argparse import Namespace

import pytest

from floodplanner.cli import progress
from floodplanner.cli.progress import ProgressLine
from floodplanner.cli.running import Run
from floodplanner.domain.errors import NoPlanError
from floodplanner.domain.progress import Progress
from floodplanner.planning import solve
from tests.reports.plans import plan


def test_ctrl_c_keeps_the_best_plan_and_skips_the_extras(command, monkeypatch):
    def interrupted(project, *, stop, **_):
        signal.raise_signal(signal.SIGINT)
        assert stop.wait(30)
        return plan(status="feasible", lower_bound=405.0, stopped=True)

    monkeypatch.setattr(solve, "solve", interrupted)
    before = signal.getsignal(signal.SIGINT)
    code, out, err = command("solve valley.xlsx --risks --xlsx plan.xlsx")
    assert code == 0
    assert "Gap 10%" in out
    assert "Left out because the run was stopped: the risks" in err
    assert "stopped: the comparison with current practice" in err
    assert "Wrote plan.xlsx" in err
    assert signal.getsignal(signal.SIGINT) is before


@pytest.mark.parametrize("ending", [NoPlanError("No plan yet."), KeyboardInterrupt()])
def test_stopping_with_no_plan_exits_4(command, monkeypatch, ending):
    def too_early(*_, **__):
        raise ending

    monkeypatch.setattr(solve, "solve", too_early)
    assert command("solve valley.xlsx")[:2] == (4, "")


def test_one_time_limit_covers_every_step():
    run = Run(Namespace(solver="highs", time_limit=600), "")
    first, second = (run.call(lambda time_limit, **_: time_limit) for _ in range(2))
    assert 0 < second <= first <= 600
    assert not run.over
    assert Run(Namespace(solver="highs", time_limit=1e-9), "").over


def test_a_log_gets_a_line_every_ten_seconds_and_none_for_a_quick_run(monkeypatch, capsys):
    now = 0.0
    monkeypatch.setattr(progress, "monotonic", lambda: now)
    line = ProgressLine("NTD")
    for tenth in range(250):
        now = tenth / 10
        line.report(Progress("Searching", best_cost=1000 - tenth))
        line.show()
    assert capsys.readouterr().err.splitlines() == [
        "[0:01] Searching | best NTD 990",
        "[0:11] Searching | best NTD 890",
        "[0:21] Searching | best NTD 790",
    ]
