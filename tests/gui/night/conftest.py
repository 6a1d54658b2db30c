from functools import partial

import pytest

from floodplanner.gui.night import duty
from floodplanner.planning.night import dispatching
from floodplanner.planning.night.parameters import NightParameters
from tests.gui.night.officer import DISTRICT, Officer


@pytest.fixture
def officer(window, monkeypatch):
    """At the Flood night page of a small district with long names, before the first call."""
    officer = Officer(window)
    monkeypatch.setattr(duty, "wall_clock", lambda: officer.clock)
    brief = NightParameters(moves=300, first_moves=50, cure_moves=50)
    monkeypatch.setattr(dispatching, "dispatch", partial(dispatching.dispatch, parameters=brief))
    window.document.load(DISTRICT)
    window.show_page("night")
    officer.settle()
    return officer
