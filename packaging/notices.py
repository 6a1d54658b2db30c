"""Gathers the licence of everything that went into the bundle."""

import re
import sys
import sysconfig
from collections.abc import Iterator
from importlib.metadata import Distribution, distributions
from pathlib import Path

import linux_parts
from layout import PACKAGING

_PREFACE = """\
floodplanner is under the MIT licence. This bundle also holds the software below, each under its own licence.

Qt, PySide6 and Shiboken6 are used under the GNU Lesser General Public License, version 3. They are unmodified shared
libraries, which you may replace with your own builds. Their source is at https://download.qt.io/official_releases/,
and the notices of the code that Qt includes are at https://doc.qt.io/qt-6/licenses-used-in-qt.html.

The source of a system package is available from the distribution that the bundle was built on, under the name given.
"""
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)


def write_notices(path: Path, bundled: list[Path]) -> None:
    """`bundled` are the files that the bundle was made from."""
    rule = "=" * 100
    sections = [f"{rule}\n{title}\n{rule}\n\n{text}" for title, text in _sections(bundled)]
    path.write_text("\n\n".join([_PREFACE, *sections]), encoding="utf-8")


def _sections(bundled: list[Path]) -> Iterator[tuple[str, str]]:
    homes = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    yield f"Python {sys.version.split()[0]}", _read([path for home in homes for path in home.glob("LICENSE.txt")][:1])
    sources = set(bundled)
    for package in sorted(distributions(), key=lambda package: package.name.lower()):
        if package.name != "floodplanner" and any(file.locate() in sources for file in package.files or ()):
            yield f"{package.name} {package.version}", _licence(package)
    texts = sorted((PACKAGING / "licences").iterdir())
    if sys.platform == "linux":
        copyrights = {name: _read([path]) for name, path in linux_parts.copyright_files(bundled).items()}
        yield from ((f"System package {name}", text) for name, text in copyrights.items())
        cited = set(re.findall(r"/usr/share/common-licenses/[\w.-]*\w", "\n".join(copyrights.values())))
        texts += sorted({Path(name).resolve() for name in cited if Path(name).exists()})
    yield from ((f"Licence text: {path.name}", _read([path])) for path in texts)


def _licence(package: Distribution) -> str:
    files = [file for file in package.files if ".dist-info" in file.parts[0] and _LICENCE_FILE.search(str(file))]
    return _read([file.locate() for file in files]) or package.metadata["License-Expression"]


def _read(paths: list[Path]) -> str:
    return "\n\n".join(path.read_text(encoding="utf-8", errors="replace") for path in paths)
