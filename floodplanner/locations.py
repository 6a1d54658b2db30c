"""Where the files that ship with the program are, and questions about any path that never raise.

Before Python 3.14, `Path.exists` and its kin raise on a share that cannot be reached, and on some overlong names.
"""

import os.path
from pathlib import Path

exists, is_file, is_folder = os.path.exists, os.path.isfile, os.path.isdir

_PACKAGE = Path(__file__).resolve().parent


def _shipped(name: str) -> Path:
    # A wheel and the bundle hold these folders inside the package; a checkout keeps them beside it.
    inside = _PACKAGE / name
    return inside if is_folder(inside) else _PACKAGE.parent / name


RESOURCES = _shipped("resources")
SAMPLES = _shipped("sample_projects")
SAMPLE_EXTRACT = SAMPLES / "district-roads.osm.pbf"
