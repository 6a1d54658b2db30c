"""Runs the examples in the README and the docs: page by page, in order, each page in an empty folder.

- In an `sh` block, every `floodplanner COMMAND` line must exit with 0, or with N if it ends in `# exit N`.
- Each line of an `output` block, but `...`, must occur in what the block before it printed.
- A `python` block is executed, and a `csv NAME` block is saved as that file.
"""

import re
import shlex
from pathlib import Path

import pytest

from floodplanner.cli import main

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^ *```(\w+) *(\S*)\n(.*?)^ *```$", re.DOTALL | re.MULTILINE)
COMMAND = re.compile(r"^ *floodplanner +((?:[a-z]+|--[a-z]+)(?: .*)?)$", re.MULTILINE)


def commands(block):
    for line in COMMAND.findall(block.replace("\\\n", " ")):
        code = re.search(r"# exit (\d)$", line)
        yield shlex.split(line, comments=True), int(code[1]) if code else 0


def has_examples(page):
    blocks = BLOCK.findall(page.read_text("utf-8"))
    return any(kind == "python" or (kind == "sh" and any(commands(text))) for kind, _, text in blocks)


def squeezed(text):
    return " ".join(text.split())


@pytest.mark.usefixtures("qapp")
@pytest.mark.parametrize("page", list(filter(has_examples, PAGES)), ids=lambda page: page.relative_to(ROOT).as_posix())
def test_the_examples_run(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    namespace, printed = {}, ""
    for kind, name, text in BLOCK.findall(page.read_text("utf-8")):
        if kind == "csv" and name:
            Path(name).write_text(text, "utf-8")
        elif kind == "python":
            exec(compile(text, page.name, "exec"), namespace)
            printed = capsys.readouterr().out
        elif kind == "sh":
            for words, code in commands(text):
                assert main(words) == code, shlex.join(words)
            printed = capsys.readouterr().out
        elif kind == "output":
            for line in text.splitlines():
                assert line.strip() == "..." or squeezed(line) in squeezed(printed)


@pytest.mark.parametrize("command", ["solve", "invest", "compare", "respond", "dispatch", "import", "scenarios"])
def test_every_flag_is_in_the_docs(command, capsys):
    assert main([command, "--help"]) == 0
    flag = re.compile(r"--[a-z][a-z-]+")
    documented = {found for page in PAGES for found in flag.findall(page.read_text("utf-8"))}
    assert set(flag.findall(capsys.readouterr().out)) - documented == set()
