"""What the Linux bundle takes from the Debian or Ubuntu system that builds it."""

import subprocess
import sys
import sysconfig
from pathlib import Path

from layout import PACKAGING

# PyInstaller leaves these to the system for the sake of its graphics drivers. Qt links them, but floodplanner draws
# without OpenGL and so loads no driver.
_LIBRARIES = ("libEGL.so.1", "libGL.so.1", "libGLX.so.0", "libGLdispatch.so.0", "libxcb.so.1")
# With Noto CJK, some characters in a PDF cannot be searched for.
_FONT = Path("/usr/share/fonts/truetype/wqy/wqy-microhei.ttc")


def require_packages() -> None:
    """Ends the build if a library is not installed, since PyInstaller would go on without it."""
    wanted = (PACKAGING / "linux/packages.txt").read_text(encoding="utf-8").split()
    missing = [name for name in wanted if not _is_installed(name)]
    if missing:
        sys.exit(f"The bundle needs these packages: sudo apt-get install {' '.join(missing)}")


def libraries() -> list[tuple[Path, str]]:
    return [(Path("/usr/lib", sysconfig.get_config_var("MULTIARCH"), name), ".") for name in _LIBRARIES]


def fonts() -> list[tuple[Path, str]]:
    return [(path, "floodplanner/resources/fonts") for path in (_FONT, PACKAGING / "linux/fonts.conf")]


def stripped(files: list[tuple[str, str, str]], folder: Path) -> list[tuple[str, str, str]]:
    """PyInstaller's list, with Python's own binaries rid of debugging symbols. `strip` breaks some of the wheels'."""
    result = []
    for name, source, kind in files:
        if kind in ("BINARY", "EXTENSION") and (name.startswith("libpython") or "lib-dynload" in name):
            copy = str(folder / Path(name).name)
            subprocess.run(["strip", "--strip-unneeded", "-o", copy, source], check=True)
            source = copy
        result.append((name, source, kind))
    return result


def copyright_files(paths: list[Path]) -> dict[str, Path]:
    """The copyright file of each system package that owns one of these files."""
    # dpkg knows a library under /lib or /usr/lib, whichever its package names.
    patterns = [f"*{str(path).removeprefix('/usr')}" for path in paths if path.parts[1:2] in (("usr",), ("lib",))]
    owners = subprocess.run(["dpkg-query", "--search", *patterns], capture_output=True, text=True, check=False).stdout
    names = sorted({line.split(":")[0] for line in owners.splitlines()})
    return {name: path for name in names if (path := Path("/usr/share/doc", name, "copyright")).exists()}


def _is_installed(package: str) -> bool:
    # Ubuntu has renamed some packages with the suffix t64.
    query = ["dpkg-query", "--show", "--showformat=${db:Status-Status} ", package, f"{package}t64"]
    return "installed" in subprocess.run(query, capture_output=True, text=True, check=False).stdout.split()
