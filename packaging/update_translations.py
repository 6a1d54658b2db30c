"""Brings the catalogues up to date with the source, compiles them, and lists what is left to do.

Run `python run.py translations`, fill in the new texts with Qt Linguist or any editor, and run it again.
"""

import json
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Iterable
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

from source_texts import bypasses, marked_texts

from floodplanner.translation import LANGUAGES, catalogue_path

CATALOGUES = {code: catalogue_path(code).with_suffix(".ts") for code in LANGUAGES if code != "en"}


def update(catalogue: Path, code: str, texts: Iterable[str]) -> None:
    """Adds the new texts to a `.ts` file and drops those no longer used."""
    with tempfile.TemporaryDirectory() as folder:
        # lupdate overlooks calls inside f-strings and conditional expressions, so it reads a plain listing instead.
        listing = Path(folder, "texts.py")
        listing.write_text("".join(f"tr({json.dumps(text, ensure_ascii=False)})\n" for text in texts), encoding="utf-8")
        options = ["-locations", "none", "-no-obsolete", "-disable-heuristic", "similartext", "-target-language", code]
        _run_qt_tool("lupdate", listing, *options, "-ts", catalogue)


def release(catalogue: Path) -> Path:
    """Compiles the finished translations of a `.ts` file into the `.qm` file beside it."""
    _run_qt_tool("lrelease", "-nounfinished", catalogue)
    return catalogue.with_suffix(".qm")


def translations(catalogue: Path) -> dict[str, str]:
    """Each text of a `.ts` file and its translation, which is empty until it is finished."""
    return {
        message.findtext("source", ""): "" if translation.get("type") else translation.text or ""
        for message in ElementTree.parse(catalogue).iter("message")
        for translation in message.iter("translation")
    }


def faults(translated: dict[str, str], texts: dict[str, str]) -> list[str]:
    found = [f"obsolete: {text!r}" for text in translated if text not in texts]
    for text, file in texts.items():
        if not translated.get(text):
            found.append(f"{file}: untranslated: {text!r}")
        elif _fixed_parts(translated[text]) != _fixed_parts(text):
            found.append(f"{file}: placeholders, file patterns or access key differ: {text!r}")
    return found


def _fixed_parts(text: str) -> set[object]:
    try:
        fields = {field[1:] for field in Formatter().parse(text) if field[1] is not None}
    except ValueError:
        return {text}
    return {*fields, *re.findall(r"%\(\w+\)s|\*\.\w+|&(?=\w)", text)}


def _run_qt_tool(name: str, *arguments: str | Path) -> None:
    program = shutil.which(f"pyside6-{name}", path=sysconfig.get_path("scripts")) or f"pyside6-{name}"
    subprocess.run([program, "-silent", *arguments], check=True)


def main() -> int:
    texts = marked_texts()
    to_do = [f"not through tr(): {place}" for place in bypasses()]
    for code, catalogue in CATALOGUES.items():
        update(catalogue, code, texts)
        release(catalogue)
        to_do += [f"{code}: {fault}" for fault in faults(translations(catalogue), texts)]
    print("\n".join(to_do) or f"All {len(texts)} texts are translated.")
    return 1 if to_do else 0


if __name__ == "__main__":
    sys.exit(main())
