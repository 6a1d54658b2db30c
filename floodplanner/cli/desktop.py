"""Whether Qt can start here. It must be known beforehand, since Qt aborts the process when it cannot."""

import ctypes
import os
import sys

from floodplanner.domain.language import tr

# What Qt's wheels link to and do not bring, with the Debian package of each.
_FOR_DRAWING = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11.so.6": "libx11-6",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
_FOR_X11 = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-render.so.0": "libxcb-render0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}


def has_display() -> bool:
    if sys.platform != "linux" or not _uses_x11():
        return True
    return bool(os.environ.get("DISPLAY")) and _x_server_answers()


def missing_libraries(window: bool) -> str | None:
    """What to install before Qt can draw a PDF or, with `window`, open a window. `None` if nothing is missing."""
    if sys.platform != "linux" or getattr(sys, "frozen", False):
        return None
    needed = _FOR_DRAWING | (_FOR_X11 if window and _uses_x11() else {})
    missing = {library: package for library, package in needed.items() if _load(library) is None}
    if not missing:
        return None
    message = tr(
        "Qt needs system libraries that are missing: {libraries}. On Debian or Ubuntu, run: sudo apt install {packages}"
    )
    return message.format(libraries=", ".join(missing), packages=" ".join(missing.values()))


def _uses_x11() -> bool:
    chosen = os.environ.get("QT_QPA_PLATFORM")
    return chosen == "xcb" if chosen else not os.environ.get("WAYLAND_DISPLAY")


def _x_server_answers() -> bool:
    """DISPLAY often outlives its server, as in a remote shell."""
    xcb = _load("libxcb.so.1")
    if xcb is None:
        return True  # The missing library is then the thing to report.
    xcb.xcb_connect.restype = ctypes.c_void_p
    # The connection stays open: a server that loses its last client restarts, and would turn Qt away meanwhile.
    return not xcb.xcb_connection_has_error(ctypes.c_void_p(xcb.xcb_connect(None, None)))


def _load(library: str) -> ctypes.CDLL | None:
    try:
        return ctypes.CDLL(library)
    except OSError:
        return None
