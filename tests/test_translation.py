import plistlib
import subprocess
import sys
from pathlib import Path

import pytest

from floodplanner import translation
from floodplanner.cli import main
from floodplanner.domain.language import tr
from floodplanner.files.store import save_project
from floodplanner.translation import catalogue_path, current_language, read_catalogue, system_language, use_language
from tests.builders import blocks, flood, valley


@pytest.fixture(autouse=True)
def english_afterwards():
    yield
    use_language("en")


@pytest.fixture
def no_locale(monkeypatch):
    for key in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(key, raising=False)


def test_switches_to_chinese_and_back():
    use_language("zh_TW")
    assert (current_language(), tr("Stockpile"), tr("not in the catalogue")) == (
        "zh_TW",
        "儲備場",
        "not in the catalogue",
    )
    use_language("en")
    assert (current_language(), tr("Stockpile")) == ("en", "Stockpile")


def test_an_unknown_language_means_english():
    use_language("tlh")
    assert (current_language(), tr("Stockpile")) == ("en", "Stockpile")


def test_reads_the_catalogue_as_qt_does():
    from PySide6.QtCore import QTranslator

    translator = QTranslator()
    assert translator.load(str(catalogue_path("zh_TW")))
    ours = read_catalogue(catalogue_path("zh_TW"))
    assert ours
    assert ours == {text: translator.translate("", text) for text in ours}


def test_translates_without_qt():
    code = "import sys, floodplanner.translation as t; t.use_language('zh_TW'); sys.exit('PySide6' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_english_reads_no_file(monkeypatch):
    monkeypatch.delattr(translation, "read_catalogue")
    use_language("en")
    assert tr("Stockpile") == "Stockpile"


@pytest.mark.parametrize(
    ("variables", "code"),
    [
        ({}, "en"),
        ({"LANG": "zh_TW.UTF-8"}, "zh_TW"),
        ({"LANG": "zh_HK.Big5"}, "zh_TW"),
        ({"LANG": "zh_CN.UTF-8"}, "en"),
        ({"LANG": "zh_TW.UTF-8", "LC_ALL": "C"}, "en"),
        ({"LANG": "zh_TW.UTF-8", "LANGUAGE": "en"}, "en"),
        ({"LANG": "en_GB.UTF-8", "LANGUAGE": "ja:zh_TW:en"}, "zh_TW"),
    ],
)
def test_follows_the_locale_variables(monkeypatch, no_locale, variables, code):
    monkeypatch.setattr(sys, "platform", "linux")
    for key, value in variables.items():
        monkeypatch.setenv(key, value)
    assert system_language() == code


@pytest.mark.parametrize(("preferred", "code"), [("zh-Hant-TW", "zh_TW"), ("zh-Hans-TW", "en"), ("en-TW", "en")])
def test_follows_the_preferences_of_macos(monkeypatch, no_locale, tmp_path, preferred, code):
    preferences = tmp_path / "Library/Preferences/.GlobalPreferences.plist"
    preferences.parent.mkdir(parents=True)
    preferences.write_bytes(plistlib.dumps({"AppleLanguages": [preferred]}))
    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setattr(translation.Path, "home", lambda: tmp_path)
    assert system_language() == code


def test_a_chinese_report_names_todays_stock_in_chinese_and_the_json_keeps_the_english(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LANGUAGE", "zh_TW")
    save_project(valley(flood(X=4), allocations={"Current": blocks(B=10)}), "valley.xlsx")
    for line in ("solve --from 現況", "compare", "respond --scenario Flood --allocation 現況"):
        assert main([*line.split(), "valley.xlsx", "--json", "out.json"]) == 0
        shown = capsys.readouterr().out
        assert ("現況" in shown, "Current" in shown, "隨機" in shown) == (True, False, False)
        assert "Current" in Path("out.json").read_text(encoding="utf-8")
