"""The size of the Linux bundle in dist/, and the time from its start to a painted window.

The baseline is an empty Qt window from this Python. Needs Xvfb: the time is read off its screen, from outside.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

DIST = Path(__file__).resolve().parent.parent / "dist"
RUNS = 9
EMPTY_WINDOW = (
    "from PySide6.QtWidgets import *; a = QApplication(); w = QWidget(); w.resize(1366, 768); w.show(); a.exec()"
)


def is_painted(screen: Path) -> bool:
    """Whether the middle row of Xvfb's screen is anything but black."""
    with screen.open("rb") as file:
        file.seek(-384 * 1366 * 4, os.SEEK_END)
        return any(file.read(1366 * 4))


def seconds_to_window(command: list[str | Path], display: str, screen: Path) -> float:
    while is_painted(screen):
        time.sleep(0.01)
    variables = os.environ | {"DISPLAY": display, "QT_QPA_PLATFORM": "xcb", "FLOODPLANNER_HOME": str(screen.parent)}
    start = time.perf_counter()
    with subprocess.Popen(command, env=variables) as program:
        while not is_painted(screen):
            if program.poll() is not None:
                sys.exit(f"{command[0]} ended without a window.")
            time.sleep(0.005)
        seconds = time.perf_counter() - start
        program.kill()
    return seconds


def median_times(commands: list[list[str | Path]]) -> list[float]:
    with tempfile.TemporaryDirectory() as folder:
        options = ["-displayfd", "1", "-screen", "0", "1366x768x24", "-fbdir", folder, "-noreset", "-nocursor"]
        with subprocess.Popen(
            ["Xvfb", *options], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
        ) as server:
            try:
                display, screen = f":{server.stdout.readline().strip()}", Path(folder, "Xvfb_screen0")
                runs = [[seconds_to_window(command, display, screen) for command in commands] for _ in range(RUNS)]
            finally:
                server.terminate()
    return [statistics.median(times) for times in zip(*runs, strict=True)]


def main() -> None:
    bundle = DIST / "floodplanner"
    if not bundle.is_dir():
        sys.exit("There is no bundle. Run: python run.py bundle")
    print(f"Unpacked: {sum(path.lstat().st_size for path in bundle.rglob('*')) / 1e6:.0f} MB")
    for archive in DIST.glob("*.tar.gz"):
        print(f"{archive.name}: {archive.stat().st_size / 1e6:.0f} MB")
    ours, baseline = median_times([[bundle / "floodplanner"], [sys.executable, "-c", EMPTY_WINDOW]])
    print(f"First window: {ours:.2f} s, {ours / baseline:.1f} times an empty Qt window's {baseline:.2f} s")


if __name__ == "__main__":
    main()
