# PyInstaller's recipe for the one-folder bundle. `python run.py bundle` runs it, through make_bundle.py.

import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_dynamic_libs, copy_metadata

sys.path.insert(0, SPECPATH)
import linux_parts
from layout import CONSOLE, ICON, NOTICES, PACKAGING, ROOT, VERSION, WINDOWED
from notices import write_notices

from floodplanner.translation import LANGUAGES

LINUX = sys.platform == "linux"

# Gurobi's evaluation licence may not be redistributed, and only Python programs call for pandas.
# The rest is reachable by import, but never used.
EXCLUDED = """
    gurobipy pandas
    PySide6.QtNetwork PySide6.QtTest PySide6.QtUiTools pyqtgraph.examples pyqtgraph.opengl
    _hashlib _ssl ssl curses readline sqlite3 tkinter pydoc_data setuptools pkg_resources numpy.f2py
""".split()
# What a team's own gurobipy imports, which PyInstaller cannot see.
FOR_GUROBI = "atexit fnmatch glob inspect logging numbers pydoc string textwrap".split()

# wasmtime loads its library by path.
WASMTIME = ["*.so", "*.dll", "*.dylib"]

# Pages and commands are imported by name, when first used.
modules = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for path in (ROOT / "floodplanner").rglob("*.py")
]
shipped = [(ROOT / folder, f"floodplanner/{folder}") for folder in ("resources", "sample_projects")]

shipped.append((ROOT / "floodplanner/kernel/kernel.wasm", "floodplanner/kernel"))

analysis = Analysis(
    [PACKAGING / "entry.py"],
    pathex=[str(ROOT)],
    binaries=collect_dynamic_libs("wasmtime", search_patterns=WASMTIME) + (linux_parts.libraries() if LINUX else []),
    datas=shipped + copy_metadata("floodplanner") + (linux_parts.fonts() if LINUX else []),
    hiddenimports=modules + FOR_GUROBI,
    hookspath=[str(PACKAGING / "hooks")],
    excludes=EXCLUDED,
)


def needed(name):
    path = Path(name)
    if path.suffix == ".qm":
        return path.stem.endswith(tuple(LANGUAGES))
    # direct_url.json holds the builder's path, and opengl32sw.dll is 20 MB of software OpenGL.
    return path.suffix != ".ts" and path.name not in ("direct_url.json", "RECORD", "opengl32sw.dll")


files = [entry for entry in analysis.binaries + analysis.datas if needed(entry[0])]
if LINUX:
    files = linux_parts.stripped(files, Path(workpath))
write_notices(NOTICES, [Path(source) for _, source, _ in analysis.pure + files])
files.append((NOTICES.name, str(NOTICES), "DATA"))

code = PYZ(analysis.pure)
programs = [
    EXE(code, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=None if LINUX else str(ICON))
    for name, console in ((CONSOLE, True), (WINDOWED, False))
]
folder = COLLECT(*programs, files, name="floodplanner", upx=False)

if sys.platform == "darwin":
    PROJECT_TYPE = "floodplanner.project"
    BUNDLE(
        folder,
        name="floodplanner.app",
        icon=str(ICON),
        bundle_identifier="floodplanner.desktop",
        version=VERSION,
        info_plist={
            "CFBundleExecutable": WINDOWED,
            "CFBundleLocalizations": ["en", "zh-Hant"],
            "LSBackgroundOnly": False,
            "NSHighResolutionCapable": True,
            "CFBundleDocumentTypes": [
                {
                    "CFBundleTypeName": "floodplanner project",
                    "CFBundleTypeRole": "Editor",
                    "LSHandlerRank": "Owner",
                    "LSItemContentTypes": [PROJECT_TYPE],
                }
            ],
            "UTExportedTypeDeclarations": [
                {
                    "UTTypeIdentifier": PROJECT_TYPE,
                    "UTTypeConformsTo": ["public.json"],
                    "UTTypeTagSpecification": {"public.filename-extension": ["floodplan"]},
                }
            ],
        },
    )
