"""What the app remembers between runs, and where. Setting FLOODPLANNER_HOME moves all of it to one folder."""

import os
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths

_MOST_RECENT = 8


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
    return next((folder for folder in folders if folder.is_dir()), Path.home())
