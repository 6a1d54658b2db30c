import pytest
from source_texts import bypasses, marked_texts


def test_no_text_for_people_bypasses_tr():
    found = bypasses()
    assert not found, "\n".join(["Pass these through tr(), or mark their lines `# not translated`:", *found])


def test_finds_texts_wherever_the_call_stands(tmp_path):
    (tmp_path / "a.py").write_text('A = tr_later("A")\nf"{tr(\'B\')}: 1"\ntr("C" if A == "x" else "D" "d")\ntr(A)')
    assert list(marked_texts(tmp_path)) == ["A", "B", "C", "Dd"]


@pytest.mark.parametrize(
    ("line", "count"),
    [
        ('QLabel("Stock")', 1),
        ('label.setText(f"{n} trucks needed" if n else "")', 1),
        ('parser.add_argument("--json", help="write the plan")', 1),
        ('message = f"There is no road to {site}."', 1),
        ('tr(f"Flood {n}")', 1),
        ('tr("Flood {n}".format(n=1))', 1),
        ('self.tr("Stock")', 1),
        ('QLabel(tr("There is no road to {site}.").format(site=row["Site"]))', 0),
        ('"""This is a docstring."""', 0),
        ('raise ValueError("This is for programmers.")', 0),
        ('QLabel("Gurobi")  # not translated', 0),
    ],
)
def test_spots_texts_that_bypass_tr(tmp_path, line, count):
    (tmp_path / "a.py").write_text(line)
    assert len(bypasses(tmp_path)) == count
