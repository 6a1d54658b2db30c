import pytest
from icon import write_icon
from PySide6.QtGui import QImageReader

from floodplanner.locations import RESOURCES


@pytest.mark.parametrize(
    ("name", "sizes"), [("a.ico", {16, 24, 32, 48, 64, 256}), ("a.icns", {32, 64, 128, 256, 512, 1024})]
)
def test_qt_reads_every_size_back(qapp, tmp_path, name, sizes):
    write_icon(RESOURCES / "icons/floodplanner.svg", tmp_path / name)
    reader, found = QImageReader(str(tmp_path / name)), set()
    for index in range(reader.imageCount()):
        reader.jumpToImage(index)
        image = reader.read()
        assert image.pixelColor(image.rect().center()).alpha() == 255
        found.add(image.width())
    assert found == sizes
