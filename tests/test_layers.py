"""Imports point downwards, and heavy libraries stay where they belong."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import floodplanner

PACKAGE = Path(floodplanner.__file__).parent
LAYERS = [
    "locations",
    "domain",
    "translation",
    "roads",
    "parameters",
    "kernel",
    "solvers",
    "formulation",
    "scheduling",
    "algorithms",
    "analysis",
    "planning",
    "files",
    "reports",
    "gui",
    "cli",
    "selftest",
]
LIBRARY_HOMES = {
    "PySide6": ("gui/", "reports/pdf/", "selftest"),
    "pyqtgraph": ("gui/",),
    "osmium": ("roads/",),
    "rustworkx": ("domain/roads/",),
    "pandas": ("files/dataframes.py",),
    "highspy": ("solvers/",),
    "wasmtime": ("kernel/",),
    "openpyxl": ("files/", "reports/"),
}
SOURCES = [path.relative_to(PACKAGE) for path in PACKAGE.rglob("*.py") if not path.match("floodplanner/__*__.py")]


def imports(source):
    for node in ast.walk(ast.parse((PACKAGE / source).read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from ([*node.module.split("."), alias.name] for alias in node.names)


def test_imports_point_downwards():
    upwards = [
        (str(source), ".".join(name))
        for source in SOURCES
        for name in imports(source)
        if name[0] == "floodplanner"
        and name[1:]
        and name[1] not in LAYERS[: LAYERS.index(Path(source.parts[0]).stem) + 1]
    ]
    assert upwards == []


@pytest.mark.parametrize("library", LIBRARY_HOMES)
def test_a_heavy_library_stays_in_its_layer(library):
    users = [source.as_posix() for source in SOURCES if any(name[0] == library for name in imports(source))]
    assert [user for user in users if not user.startswith(LIBRARY_HOMES[library])] == []


def test_importing_the_package_loads_nothing_heavy():
    code = "import sys, floodplanner; print(sorted({'numpy', 'PySide6'} & set(sys.modules)))"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=PACKAGE.parent, text=True).strip() == "[]"
