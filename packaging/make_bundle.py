"""Builds the bundle for this system, and its archive, in dist/. Run it through `python run.py bundle`."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import linux_parts
from layout import ARCHIVE, BUILD, BUNDLE, DIST, DRAWING, ICON, NOTICES, PACKAGING, RELEASE, ROOT, SYSTEM, VERSION


def freeze() -> None:
    BUILD.mkdir(exist_ok=True)
    if SYSTEM == "linux":
        linux_parts.require_packages()
    else:
        from icon import write_icon

        write_icon(DRAWING, ICON)
    options = ["--noconfirm", "--log-level=WARN", f"--distpath={DIST}", f"--workpath={BUILD}"]
    subprocess.run([sys.executable, "-m", "PyInstaller", *options, PACKAGING / "floodplanner.spec"], check=True)


def pack_linux() -> None:
    _add_licences()
    shutil.copy(PACKAGING / "linux/install.sh", BUNDLE)
    subprocess.run(
        ["tar", "--owner=0", "--group=0", "-I", "gzip -4", "-cf", ARCHIVE, BUNDLE.name], cwd=DIST, check=True
    )


def pack_windows() -> None:
    _add_licences()
    shutil.make_archive(str(DIST / RELEASE), "zip", DIST, BUNDLE.name)
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "Inno Setup 6")
    if compiler := shutil.which("ISCC") or shutil.which("ISCC", path=usual):
        script = PACKAGING / "windows/floodplanner.iss"
        subprocess.run([compiler, "/Q", f"/DVersion={VERSION}", f"/DRelease={RELEASE}", script], check=True)
    else:
        print("Inno Setup is not installed, so there is a portable zip but no installer.")


def pack_macos() -> None:
    # Unlike zipfile, ditto keeps the symbolic links that the signature covers.
    subprocess.run(["ditto", "-c", "-k", "--keepParent", BUNDLE, ARCHIVE], check=True)


def _add_licences() -> None:
    shutil.copy(ROOT / "LICENSE", BUNDLE / "LICENSE.txt")
    shutil.copy(NOTICES, BUNDLE)


if __name__ == "__main__":
    freeze()
    {"linux": pack_linux, "windows": pack_windows, "macos": pack_macos}[SYSTEM]()
    print(f"Built {ARCHIVE}")
