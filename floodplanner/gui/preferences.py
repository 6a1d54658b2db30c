"""What the app remembers between runs, and where. Setting FLOODPLANNER_HOME moves all of it to one folder."""

import os
import threading
from pathlib import Path

from PySide6.QtCore import QDir, QSettings, QStandardPaths

from floodplanner.locations import is_folder

_MOST_RECENT = 8
_PATIENCE_S = 1.0


def data_folder() -> Path:
    """Holds the settings, the error log and autosaved work."""
    if chosen := os.environ.get("FLOODPLANNER_HOME"):
        return Path(chosen)
    return Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation), "floodplanner")


def settings() -> QSettings:
    return QSettings(str(data_folder() / "settings.ini"), QSettings.Format.IniFormat)


def recall(key: str, default: str = "") -> str:
    value = settings().value(key, default)
    return value if isinstance(value, str) else default


def remember(key: str, value: str) -> None:
    settings().setValue(key, value)


def recent_files() -> list[Path]:
    return [Path(line) for line in recall("recent").split("\n") if line]


def set_recent_files(paths: list[Path]) -> None:
    remember("recent", "\n".join(map(str, list(dict.fromkeys(paths))[:_MOST_RECENT])))


def last_folder() -> Path:
    """Where file dialogs open."""
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    folders = (Path(name) for name in (recall("folder"), documents) if name)
    return next((folder for folder in folders if _answers(folder)), Path(QDir.homePath()))


def _answers(folder: Path) -> bool:
    """Whether it is a folder, and says so in time. A share that is down takes half a minute to say no."""
    found: list[bool] = []
    asking = threading.Thread(target=lambda: found.append(is_folder(folder)), daemon=True)
    asking.start()
    asking.join(_PATIENCE_S)
    return any(found)
