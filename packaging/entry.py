"""Where both programs of the bundle start."""

import os
import sys
from pathlib import Path

from floodplanner.locations import RESOURCES


def prepare_linux():
    # Left in place, these would make the viewer that opens an exported report load the bundle's libraries.
    for name in ("LD_LIBRARY_PATH", "QT_PLUGIN_PATH"):
        os.environ.pop(name, None)
    if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
        os.environ["LD_LIBRARY_PATH"] = original
    os.environ.setdefault("FONTCONFIG_FILE", str(RESOURCES / "fonts/fonts.conf"))


def main():
    if sys.platform == "linux":
        prepare_linux()
    for stream in ("stdout", "stderr"):
        if getattr(sys, stream) is None:  # The windowed program has no console on Windows.
            setattr(sys, stream, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
    if sys.argv[1:] == ["--self-test"]:
        from floodplanner.selftest import main as program
    else:
        from floodplanner.cli import main as program
    return program()


sys.exit(main())
