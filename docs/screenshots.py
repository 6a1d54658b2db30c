"""Regenerates the pictures in docs/images from the real window: python docs/screenshots.py [FOLDER]

It needs no display. The Chinese pictures need a Chinese font.
"""

import os
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from floodplanner.files.samples import samples
from floodplanner.gui.app import start
from floodplanner.gui.frame.look import choose_appearance
from floodplanner.gui.frame.main_window import MainWindow

SIZE = (1366, 768)
SUFFIXES = {"en": "", "zh_TW": ".zh-TW"}


def settle(window: MainWindow) -> None:
    """Waits for the window's tasks, and for the layout that follows them."""
    quiet = 0
    while quiet < 5:
        QApplication.processEvents()
        time.sleep(0.01)
        quiet = quiet + 1 if window.document.tasks.idle else 0


def open_sample(window: MainWindow, sample: str) -> None:
    window.files.open(next(each.path for each in samples() if each.name == sample))
    settle(window)


def plan(window: MainWindow, sample: str) -> None:
    open_sample(window, sample)
    window.document.solver = "highs"
    window.planner.plan()
    settle(window)


def photograph(window: MainWindow, page: str, folder: Path, tab: str = "") -> None:
    """`tab` is the attribute of the page that holds the tab to show."""
    for language, suffix in SUFFIXES.items():
        window.switch_language(language)
        shown = window.show_page(page)
        if tab:
            shown.tabs.setCurrentWidget(getattr(shown, tab))
        settle(window)
        path = folder / f"{page}{tab and '-'}{tab}{suffix}.png"
        if not with_256_colours(window.grab().toImage()).save(str(path), quality=0):
            sys.exit(f"Cannot write {path}")


def with_256_colours(image: QImage) -> QImage:
    """The commonest colours stay exact, and the file is less than half the size."""
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    colours, counts = np.unique(np.frombuffer(image.constBits(), np.uint32), return_counts=True)
    channels = colours.view(np.uint8).reshape(-1, 4).astype(float)
    table, error = [], np.full(len(colours), 1e6)
    for _ in range(256):
        worst = (error * counts).argmax()
        table.append(int(colours[worst]))
        error = np.minimum(error, np.linalg.norm(channels - channels[worst], axis=1))
    return image.convertToFormat(QImage.Format.Format_Indexed8, table, Qt.ImageConversionFlag.ThresholdDither)


def main(folder: Path) -> None:
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    with tempfile.TemporaryDirectory() as home:
        os.environ["FLOODPLANNER_HOME"] = home
        window = start()
        choose_appearance("light")
        window.showNormal()
        window.resize(*SIZE)
        settle(window)
        open_sample(window, "district-night")
        photograph(window, "night", folder)
        photograph(window, "night", folder, "diagram")
        plan(window, "river-office")
        photograph(window, "dispatch", folder)
        plan(window, "district-short")
        photograph(window, "stockpile", folder)
        window.shut_down()


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent / "images")
