import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parent.parent


def test_the_table_in_the_docs_is_the_one_that_the_command_prints():
    table = subprocess.check_output([sys.executable, ROOT / "benchmarks" / "paper.py"], text=True)
    assert "| Deterministic optimum | 318,698 | 318,698 |" in table
    assert table in (ROOT / "docs" / "model.md").read_text(encoding="utf-8")
