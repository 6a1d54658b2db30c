"""Tries the archive in dist/ as a command team would meet it: no Python, no rights, a folder named in Chinese."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

from layout import ARCHIVE, BUNDLE, CONSOLE, SYSTEM, WINDOWED, program

_NOBODY = 65534
_FROM_THE_SYSTEM = ("DISPLAY", "XAUTHORITY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR", "SYSTEMROOT", "WINDIR")


class Laptop:
    """A read-only copy of the bundle, and a user whose home is empty."""

    def __init__(self, folder: Path) -> None:
        self.home = folder / "使用者 家"
        self.home.mkdir()
        self.bundle = _unpack(folder / "防汛 指揮") / BUNDLE.name
        self.variables = {name: os.environ[name] for name in _FROM_THE_SYSTEM if name in os.environ}
        self.variables |= dict.fromkeys(("HOME", "USERPROFILE", "PATH", "TMPDIR", "TEMP"), str(self.home))
        self.variables |= {"LANG": "C.UTF-8", "LANGUAGE": "en"}
        self.identity = {}
        for path in (self.bundle, *self.bundle.rglob("*")):
            if not path.is_symlink():
                path.chmod(path.stat().st_mode & ~0o222)
        if SYSTEM == "linux" and os.geteuid() == 0:
            self._give_up_root(folder)

    def _give_up_root(self, folder: Path) -> None:
        # Nothing is read-only to root.
        self.identity = {"user": _NOBODY, "group": _NOBODY, "extra_groups": []}
        folder.chmod(0o755)
        if "XAUTHORITY" in self.variables:
            self.variables["XAUTHORITY"] = shutil.copy(self.variables["XAUTHORITY"], self.home)
        for path in (self.home, *self.home.iterdir()):
            os.chown(path, _NOBODY, _NOBODY)

    def run(self, *command: str | Path, status: int = 0, **variables: str) -> str:
        done = subprocess.run(
            command,
            cwd=self.home,
            env=self.variables | variables,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=300,
            check=False,
            **self.identity,
        )
        output = done.stdout + done.stderr
        require(done.returncode == status, f"{command} ended with {done.returncode}, not {status}:\n{output}")
        return output

    def console(self, *arguments: str, status: int = 0, **variables: str) -> str:
        return self.run(program(self.bundle, CONSOLE), *arguments, status=status, **variables)

    def solvers_used(self, *arguments: str, **variables: str) -> list[str]:
        self.console("solve", "河川.xlsx", "--json", "方案.json", *arguments, **variables)
        plan = json.loads((self.home / "方案.json").read_bytes())
        require(plan["status"] == "optimal", f"The plan is {plan['status']}.")
        return plan["solvers"]


def _unpack(folder: Path) -> Path:
    if SYSTEM == "macos":
        subprocess.run(["ditto", "-x", "-k", ARCHIVE, folder], check=True)
    else:
        shutil.unpack_archive(ARCHIVE, folder)
    return folder


def require(condition: object, failure: str) -> None:
    if not condition:
        sys.exit(f"The bundle fails its check. {failure}")


def check_self_test(laptop: Laptop) -> None:
    print(laptop.run(program(laptop.bundle, WINDOWED), "--self-test", LANGUAGE="zh_TW"), end="")


def check_command_line(laptop: Laptop) -> None:
    laptop.console("sample", "river-office", "河川.xlsx")
    require(laptop.solvers_used("--xlsx", "報告.xlsx", "--pdf", "簡報.pdf") == ["highs"], "It did not plan with HiGHS.")
    require((laptop.home / "簡報.pdf").read_bytes().startswith(b"%PDF"), "It wrote no PDF.")


def check_own_gurobi(laptop: Laptop) -> None:
    laptop.console("solve", "河川.xlsx", "--solver", "gurobi", status=2)
    own = laptop.home / "自備 Gurobi"
    shutil.copytree(Path(find_spec("gurobipy").origin).parent, own / "gurobipy")
    used = laptop.solvers_used("--solver", "gurobi", FLOODPLANNER_GUROBI=str(own))
    require("gurobi" in used, "It did not use the team's own Gurobi.")


def check_linux_installer(laptop: Laptop) -> None:
    local = laptop.home / ".local"
    laptop.run(laptop.bundle / "install.sh", PATH=os.defpath)
    require("river-office" in laptop.run(local / "bin/floodplanner", "sample"), "The installed copy has no samples.")
    entry = local / "share/applications/floodplanner.desktop"
    installed = local / "share/floodplanner-bundle"
    require(
        f'Exec="{installed / WINDOWED}" %f' in entry.read_text(encoding="utf-8"), "The menu entry points elsewhere."
    )
    laptop.run(installed / "install.sh", "--remove", PATH=os.defpath)
    require(not entry.exists() and not installed.exists(), "Removing it left files behind.")


def main() -> None:
    if SYSTEM == "linux" and not {"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ):
        os.execvp("xvfb-run", ["xvfb-run", "--auto-servernum", "-s", "-screen 0 1366x768x24", sys.executable, __file__])
    checks = [check_self_test, check_command_line, check_own_gurobi]
    with tempfile.TemporaryDirectory() as folder:
        laptop = Laptop(Path(folder))
        for check in [*checks, check_linux_installer] if SYSTEM == "linux" else checks:
            check(laptop)
            print(f"{check.__name__}: passed")


if __name__ == "__main__":
    main()
