"""Replaces PyInstaller's hook, to leave out the plugins that floodplanner never uses and the libraries behind them."""

import re
from pathlib import Path

from PyInstaller.utils.hooks.qt import add_qt6_dependencies

USED = re.compile(
    r"(lib)?(qxcb|qwayland|qwindows|qcocoa|qoffscreen|qxdgdesktopportal|qsvg|qsvgicon|qico|xdg-shell|adwaita|bradient"
    r"|(compose|ibus)platforminputcontextplugin)"
)

hiddenimports, binaries, datas = add_qt6_dependencies(__file__)
binaries = [(source, folder) for source, folder in binaries if USED.fullmatch(Path(source).stem)]
