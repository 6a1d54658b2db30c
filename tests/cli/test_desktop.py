import sys
from unittest.mock import Mock

import pytest

from floodplanner.cli import desktop

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Elsewhere Qt brings all that it needs")


@pytest.fixture
def system(monkeypatch):
    """An X11 desktop whose libraries, and whose server's answer, are the test's to choose."""

    def set_up(missing=None, connection_error=0):
        library = Mock(xcb_connect=Mock(return_value=1), xcb_connection_has_error=Mock(return_value=connection_error))
        monkeypatch.setattr(desktop, "_load", lambda name: None if name == missing else library)
        monkeypatch.setenv("DISPLAY", ":0")
        monkeypatch.delenv("QT_QPA_PLATFORM", raising=False)
        monkeypatch.delenv("WAYLAND_DISPLAY", raising=False)

    return set_up


def test_a_missing_library_is_named_with_its_package(system, command):
    system(missing="libxcb-cursor.so.0")
    code, _, err = command("valley.xlsx")
    assert code == 2
    assert err.endswith("sudo apt install libxcb-cursor0\n")


def test_a_pdf_needs_the_drawing_libraries_only(system, command):
    system(missing="libxcb-cursor.so.0")
    assert desktop.missing_libraries(window=False) is None
    system(missing="libEGL.so.1")
    assert "libegl1" in command("solve valley.xlsx --pdf plan.pdf").err


def test_a_display_whose_server_has_gone_is_no_display(system):
    system(connection_error=1)
    assert not desktop.has_display()


def test_with_a_display_the_window_opens_the_file(system, command, monkeypatch):
    system()
    window = Mock(return_value=0)
    monkeypatch.setattr("floodplanner.gui.app.run", window)
    assert command("valley.xlsx").code == 0
    assert window.call_args.args[0].name == "valley.xlsx"
