import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from itertools import combinations

import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPageSize, QPdfWriter

from floodplanner.domain.errors import SaveError
from floodplanner.reports.pdf import front, paper, write_pdf
from floodplanner.reports.pdf.lettering import Style
from floodplanner.translation import use_language
from tests.reports.pages import two_pages
from tests.reports.plans import PROJECT, comparison, crowded, full_plan, plan, response

STOCKPILES = [f"第{n}河川分署防汛器材儲備場 on the far bank of the river" if n % 3 else f"Depot {n}" for n in range(27)]
MATERIALS = [f"Water container {n}" if n % 2 else f"防汛塊{n}" for n in range(15)]

pytestmark = pytest.mark.usefixtures("qapp")


@pytest.fixture
def printed(tmp_path, monkeypatch):
    """Writes a real PDF, and returns each page's texts with the room that each takes."""
    pages = [[]]
    paint_text = paper._paint_text

    def watch(start, text, style, painter):
        size = style.font.pixelSize()
        pages[-1].append((text, QRectF(start.x(), start.y() - 0.8 * size, style.width(text), size)))
        paint_text(start, text, style, painter)

    class Writer(QPdfWriter):
        def newPage(self):
            pages.append([])
            return super().newPage()

    monkeypatch.setattr(paper, "_paint_text", watch)
    monkeypatch.setattr(paper, "QPdfWriter", Writer)

    def write(project, shown, compared=None):
        write_pdf(project, shown, tmp_path / "out.pdf", compared)
        assert (tmp_path / "out.pdf").read_bytes().startswith(b"%PDF-")
        return pages

    yield write
    use_language("en")


def words(*pages):
    return " ".join(text for page in pages for text, _ in page)


def crowded_orders():
    project, season = crowded(STOCKPILES, MATERIALS, trips=30)
    left = replace(response().response, stock_left=season.allocation)
    return project, replace(season, method="response", scenarios=season.scenarios[:1], response=left)


def test_long_chinese_headers_fold_so_that_names_stay_on_one_line(printed):
    yard, materials = (
        "經濟部第四河川分署西螺防汛器材備料場",
        [f"{n}噸混凝土消波塊（雙Ｔ型，含吊環）" for n in "二五十廿"],
    )
    texts = [text for page in printed(*crowded([yard], materials)) for text, _ in page]
    table = texts[texts.index("Units to keep at each stockpile.") :]
    table = table[: table.index("Total")]
    assert table[-1 - len(materials)] == yard


def test_the_briefing_has_every_part(printed):
    pages = printed(PROJECT, full_plan(), comparison())
    assert "It saves NTD 90 a flood." in words(pages[0])
    for part in (
        "Recommendation",
        "Reserve",
        "Transfer list",
        "Allocations compared",
        "How much a flood may cost",
        "Assumptions",
    ):
        assert part in words(*pages)
    assert f"Page {len(pages)} of {len(pages)}" in words(pages[-1])


def test_a_partial_plan_is_not_recommended_and_its_shortfalls_are_abridged(printed):
    text = words(*printed(*crowded(["A"], ["Block"], floods=300)))
    assert "Recommendation" not in text
    assert "The 12 largest of 300" in text


def test_each_order_sheet_names_the_closed_roads_and_each_loading_list_has_a_page(printed):
    *_, orders, at_a, at_b = printed(PROJECT, response())
    assert words(orders).count("Closed: B to X.") == 2
    assert "Loading list for A" in words(at_a)
    assert "Loading list for B" in words(at_b)


@pytest.mark.parametrize("language", ["en", "zh_TW"])
@pytest.mark.parametrize(
    "document",
    [
        (PROJECT, full_plan(), comparison()),
        crowded(STOCKPILES, MATERIALS, floods=20),
        crowded_orders(),
        crowded(["x" * 3000, "<b>\n😀\ud800" * 40], ["m" * 300]),
    ],
    ids=["findings", "crowded briefing", "crowded orders", "endless names"],
)
def test_no_text_leaves_the_margins_or_overlaps(printed, document, language):
    use_language(language)
    inside = QRectF(paper.LEFT - 2, paper.TOP - 2, paper.WIDTH + 4, paper.BOTTOM - paper.TOP + 100)
    for page in printed(*document):
        assert [text for text, room in page if not inside.contains(room)] == []
        assert [(one[0], other[0]) for one, other in combinations(page, 2) if one[1].intersects(other[1])] == []


def test_a_table_wider_than_the_page_loses_no_figure(printed):
    project, wide = crowded(STOCKPILES, MATERIALS)
    texts = {text for page in printed(project, wide) for text, _ in page}
    assert {f"{units:,}" for row in wide.allocation.values() for units in row.values()} <= texts


def test_it_can_be_written_on_a_worker_thread(printed):
    with ThreadPoolExecutor(1) as pool:
        assert "NTD 450" in words(*pool.submit(printed, PROJECT, plan()).result())


def test_pages_go_to_any_paged_device(qapp, tmp_path):
    pages = two_pages()
    printer = QPdfWriter(str(tmp_path / "letter.pdf"))
    printer.setPageSize(QPageSize(QPageSize.PageSizeId.Letter))
    pages.paint(printer)
    printed = (tmp_path / "letter.pdf").read_bytes()
    assert int(re.search(rb"/Count (\d+)", printed)[1]) == 2
    assert re.search(rb"/MediaBox \[0 0 612[.0]* 792", printed)
    with pytest.raises(SaveError, match="printer"):
        pages.paint(QPdfWriter(str(tmp_path / "nowhere" / "out.pdf")))


def test_a_tile_gives_each_material_its_own_amount():
    style, amounts = Style(28), [f"混凝土消波塊（第{n}型） × {n}59" for n in range(1, 10)]
    for listed in (amounts[:3], amounts):
        text = "、".join(listed)
        lines = front._detail_lines(text, style, 380)
        assert text.replace(" ", "").startswith("".join(lines).replace(" ", "").removesuffix("…"))
        assert (lines[-1] == "…") == (listed is amounts)


def test_no_line_breaks_between_a_material_and_its_amount():
    style = Style(31)
    for width in range(200, 500, 10):
        lines = style.wrap("太空包（一立方公尺裝） × 11, 12 × Sand bag", width)
        assert not any(line.startswith("×") or line.endswith("×") for line in lines)


def test_a_closing_bracket_never_has_a_line_to_itself(qapp):
    style = Style(31)
    assert style.wrap("(3K+200~3K+650)", style.width("(3K+200~3K+650") + 1) == ["(3K+200~", "3K+650)"]


@pytest.mark.parametrize("chainages", [["2K+100"], ["2K\N{FULLWIDTH PLUS SIGN}100"], ["12K+100", "12K+350"]])
def test_a_line_never_ends_inside_a_chainage(qapp, chainages):
    style, name = Style(31), "八掌溪左岸" + "~".join(chainages)
    for width in range(180, 500, 10):
        lines = style.wrap(name, width)
        assert "".join(lines) == name and all(any(each in line for line in lines) for each in chainages)


def test_a_narrow_cell_has_one_material_to_a_line_but_a_sentence_flows(qapp):
    style, listed = Style(30), "消波塊 × 4、太空包 × 5"
    width = style.width(listed) - 5
    assert style.wrap_cell(listed, width) == ["消波塊 × 4", "太空包 × 5"]
    assert style.wrap_cell(f"載運 {listed} 前往", width) == style.wrap(f"載運 {listed} 前往", width)
