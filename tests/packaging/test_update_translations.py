import pytest
from source_texts import marked_texts
from update_translations import CATALOGUES, faults, release, translations, update

from floodplanner.translation import catalogue_path, read_catalogue

REMEDY = "Run `python run.py translations`."


@pytest.mark.parametrize("code", CATALOGUES)
def test_every_text_is_translated(code):
    found = faults(translations(CATALOGUES[code]), marked_texts())
    assert not found, "\n".join([REMEDY, *found])


@pytest.mark.parametrize("code", CATALOGUES)
def test_the_compiled_catalogue_is_current(code):
    finished = {text: translation for text, translation in translations(CATALOGUES[code]).items() if translation}
    assert read_catalogue(catalogue_path(code)) == finished, REMEDY


@pytest.mark.parametrize(
    ("text", "translation"),
    [
        ("Costs {cost:,}.", ""),
        ("Costs {cost:,}.", "成本 {成本}。"),
        ("Costs {cost:,}.", "成本 {cost}。"),
        ("Costs {cost:,}.", "成本 {cost:,。"),
        ("&File", "檔案"),
        ("Workbooks (*.xlsx)", "活頁簿"),
    ],
)
def test_a_missing_or_broken_translation_is_a_fault(text, translation):
    assert len(faults({text: translation}, {text: "a.py"})) == 1


def test_an_obsolete_text_is_a_fault_and_reordered_placeholders_are_not():
    assert faults({"{a} of {b}": "{b} 中的 {a}", "Old": "舊"}, {"{a} of {b}": "a.py"}) == ["obsolete: 'Old'"]


def test_updating_keeps_finished_work_and_drops_obsolete_texts(tmp_path):
    catalogue = tmp_path / "test.ts"
    awkward = 'A "quote", a \\ and\na line ≤ <b>'
    update(catalogue, "zh_TW", [awkward, "Old"])
    catalogue.write_bytes(catalogue.read_bytes().replace(b' type="unfinished">', ">譯".encode()))
    update(catalogue, "zh_TW", [awkward, "New"])
    assert translations(catalogue) == {awkward: "譯", "New": ""}
    assert read_catalogue(release(catalogue)) == {awkward: "譯"}
