"""Every test runs in English, with no display and with settings of its own."""

import os
import sys

import pytest

from floodplanner.domain.language import use_translator

# Set here, before Qt loads, and inherited by the programs that tests start.
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
if sys.platform == "win32":
    os.environ.setdefault("QT_QPA_FONTDIR", os.path.expandvars(r"%WINDIR%\Fonts"))
os.environ["LANGUAGE"] = "en"
os.environ.pop("FLOODPLANNER_GUROBI", None)


@pytest.fixture(autouse=True)
def _isolated(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("FLOODPLANNER_HOME", str(tmp_path_factory.mktemp("home")))
    yield
    use_translator(str)
