"""Runs floodplanner from this folder, in an environment of its own that is made on first use.

python run.py                 open the window on the river office sample
python run.py COMMAND ...     any command of floodplanner, such as: solve FILE
python run.py test [ARGS]     run the tests; ARGS go to pytest
python run.py lint            check style and types
python run.py translations    update and compile the translations
python run.py kernel          compile the engine's inner loops, after a change to floodplanner/kernel/
python run.py bundle          build the program that needs no Python into dist/, and check it
"""

import os
import platform
import signal
import subprocess
import sys
import sysconfig
import zlib
from pathlib import Path

ROOT = Path(__file__).resolve().parent
PINS = "packaging/constraints.txt"
OLDEST_MACOS = 14
RECIPES = ("pyproject.toml", PINS)
OPEN_SAMPLE = """
from floodplanner.cli import main
from floodplanner.files.samples import samples
raise SystemExit(main([str(samples()[0].path)]))
"""
NAME_MISSING_LIBRARIES = """
from floodplanner.cli.desktop import missing_libraries
raise SystemExit(missing_libraries(window=False))
"""


def environment(folder, *requirements):
    """The Python of a virtual environment. `requirements` are installed once, and again when a recipe changes."""
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    stamp = folder / "installed.txt"
    made_from = f"{folder}\n{sys.version}\n"
    installed = stamp.read_text(encoding="utf-8") if stamp.exists() and python.exists() else ""
    if not installed.startswith(made_from):
        installed = made_from
        if subprocess.call([sys.executable, "-m", "venv", "--clear", folder]):
            sys.exit("Python could not make an environment. On Debian and Ubuntu, install the package python3-venv.")
    wanted = f"{requirements} {zlib.crc32(b''.join((ROOT / recipe).read_bytes() for recipe in RECIPES))}\n"
    spell_paths_in_ascii(folder)
    if wanted not in installed:
        if lack := unsupported_system():
            sys.exit(lack)
        print(f"Installing what floodplanner needs into {folder}. This takes a minute, once.", file=sys.stderr)
        log = folder / "pip.log"
        log.write_bytes(b"")
        options = ("--quiet", "--progress-bar=off", "--no-compile", "--prefer-binary", "--log", log)
        failed = subprocess.call([python, "-m", "pip", "install", *options, *requirements], cwd=ROOT)
        spell_paths_in_ascii(folder)
        if failed:
            sys.exit(f"The installation failed. {remedy(log.read_text(encoding='utf-8', errors='replace'))}")
        log.unlink()
        stamp.write_text(installed + wanted, encoding="utf-8")
    return python


def spell_paths_in_ascii(folder):
    """pip names this checkout in a UTF-8 .pth file, which Python 3.11 reads in the system's code page, such as Big5.

    With a Chinese folder name, the environment's Python would die at every start. Escapes read the same in any.
    """
    for file in (*folder.glob("Lib/site-packages/*.pth"), *folder.glob("lib/*/site-packages/*.pth")):
        if not file.read_bytes().isascii():
            lines = file.read_text(encoding="utf-8", errors="surrogateescape").splitlines()
            lines = [line if line.isascii() else f"import sys; sys.path.append({line!a})" for line in lines]
            file.write_text("\n".join(lines) + "\n", encoding="ascii")


def unsupported_system():
    """Why the packages cannot be installed here, if that is known beforehand."""
    if sys.maxsize < 2**32:
        return "floodplanner needs a 64-bit Python, and this one is 32-bit. Install the 64-bit one from python.org."
    if sysconfig.get_platform() == "win-arm64":  # rustworkx has no wheel for it.
        return "floodplanner needs the x64 Python, which Windows on ARM runs too. Install that one from python.org."
    macos = platform.mac_ver()[0]
    # A Python that was built for an old macOS calls every later one 10.16.
    if macos and macos != "10.16" and int(macos.split(".")[0]) < OLDEST_MACOS:
        return f"floodplanner needs macOS {OLDEST_MACOS} or newer, as Qt does, and this is {macos}."
    return None


def remedy(log):
    """What pip's log says is wrong. With no network, pip also says that it found no package, so that comes first."""
    if "No space left" in log or "not enough space" in log:
        return "The disk is full. Free 2 GB, and run this command again."
    if "Retrying (" in log or "Could not fetch URL" in log:
        return "It needs a network connection. Check that, and any proxy, and run this command again."
    if "No matching distribution" in log:
        system = f"Python {platform.python_version()} on {sysconfig.get_platform()}"
        return f"The package named above is not made for {system}. Try Python 3.11, or another computer."
    return "The lines above say why. Run this command again to retry."


def project_python(extras=""):
    return environment(ROOT / ".venv", "--editable", "." + extras)


def test(arguments):
    python = project_python("[test]")
    return subprocess.call([python, "-c", NAME_MISSING_LIBRARIES]) or subprocess.call(
        [python, "-m", "pytest", "--numprocesses=auto", "--maxprocesses=4", "--dist=worksteal", *arguments],
        cwd=ROOT,
        env={"QT_QPA_PLATFORM": "offscreen", **os.environ, "LANGUAGE": "en"},
    )


def lint(_arguments):
    python = project_python("[lint]")
    checks = (["ruff", "check"], ["ruff", "format", "--check"], ["mypy"])
    codes = [subprocess.call([python, "-m", *check], cwd=ROOT) for check in checks]
    return int(any([*codes, kernel(["--check"])]))


def kernel(arguments):
    return subprocess.call([project_python("[lint]"), ROOT / "packaging/build_kernel.py", *arguments])


def translations(_arguments):
    return subprocess.call([project_python(), ROOT / "packaging/update_translations.py"])


def bundle(_arguments):
    python = environment(ROOT / "build/environment", "--constraint", PINS, "--editable", ".", "pyinstaller")
    steps = [ROOT / "packaging" / script for script in ("make_bundle.py", "check_bundle.py")]
    return int(any(subprocess.call([python, "-X", "utf8", step]) for step in steps))


def main(arguments):
    if sys.version_info < (3, 11):  # noqa: UP036 - this file is run by whatever Python the user has
        return "floodplanner needs Python 3.11 or newer, and this is {}.{}.".format(*sys.version_info)
    if not arguments:
        return subprocess.call([project_python(), "-c", OPEN_SAMPLE])
    if arguments[0] in ("-h", "--help"):
        return print(__doc__, end="")
    for task in (test, lint, kernel, translations, bundle):
        if arguments[0] == task.__name__:
            return task(arguments[1:])
    return subprocess.call([project_python(), "-m", "floodplanner", *arguments])


if __name__ == "__main__":
    # Ctrl-C reaches the child too, which may need a moment to hand over its best plan. Python would kill it.
    signal.signal(signal.SIGINT, lambda *_: None)
    sys.exit(main(sys.argv[1:]))
