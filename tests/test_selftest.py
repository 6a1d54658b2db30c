"""The self-test owns its process, so each case runs in a new one. The bundle's check runs it frozen."""

import subprocess
import sys

import pytest


def self_test(sabotage=""):
    code = f"from floodplanner import selftest\n{sabotage}\nraise SystemExit(selftest.main())"
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=200, check=False)


def test_passes_on_a_whole_program():
    done = self_test()
    assert (done.returncode, done.stdout) == (0, "The self-test passed. The expected cost is 318,724.32.\n"), (
        done.stderr
    )


@pytest.mark.parametrize(
    ("sabotage", "reason"),
    [
        ("selftest.RIVER_OFFICE_OPTIMUM = 318_698", "known optimum"),
        ("import floodplanner.files.samples as s; s.SAMPLES /= 'gone'", "could not be opened"),
        ("import sys; sys.modules['floodplanner.planning.solve'] = None", "ModuleNotFoundError"),
    ],
)
def test_fails_and_says_why(sabotage, reason):
    done = self_test(sabotage)
    assert done.returncode == 1
    assert reason in done.stderr.partition("The self-test failed")[2]
