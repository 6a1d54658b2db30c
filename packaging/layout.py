"""The names and places that the steps of a build share."""

import platform
import sys
from importlib.metadata import version
from pathlib import Path

PACKAGING = Path(__file__).resolve().parent
ROOT = PACKAGING.parent
BUILD = ROOT / "build"
DIST = ROOT / "dist"

WINDOWED = "floodplanner"
CONSOLE = "floodplanner-cli"

SYSTEM = {"win32": "windows", "darwin": "macos"}.get(sys.platform, "linux")
VERSION = version("floodplanner")
RELEASE = f"floodplanner-{VERSION}-{SYSTEM}-{platform.machine().lower()}"
ARCHIVE = DIST / f"{RELEASE}.{'tar.gz' if SYSTEM == 'linux' else 'zip'}"
BUNDLE = DIST / ("floodplanner.app" if SYSTEM == "macos" else "floodplanner")

DRAWING = ROOT / "resources/icons/floodplanner.svg"
ICON = BUILD / f"floodplanner.{'icns' if SYSTEM == 'macos' else 'ico'}"
NOTICES = BUILD / "THIRD-PARTY-NOTICES.txt"


def program(bundle: Path, name: str) -> Path:
    """One of the two programs of an unpacked bundle."""
    return bundle / {"windows": f"{name}.exe", "macos": f"Contents/MacOS/{name}", "linux": name}[SYSTEM]
