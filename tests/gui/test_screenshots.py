import re
import subprocess
import sys
from pathlib import Path

from PySide6.QtGui import QImage

DOCS = Path(__file__).parents[2] / "docs"


def test_the_script_makes_exactly_the_pictures_that_the_guides_show(tmp_path):
    subprocess.run([sys.executable, DOCS / "screenshots.py", tmp_path], check=True, timeout=240)
    text = "".join(page.read_text(encoding="utf-8") for page in DOCS.glob("*.md"))
    made = {path.name for path in tmp_path.iterdir()}
    assert made == set(re.findall(r"\(images/(.+?)\)", text)) == {path.name for path in (DOCS / "images").iterdir()}
    assert {QImage(str(tmp_path / name)).size().toTuple() for name in made} == {(1366, 768)}
