"""Times imports of large synthetic files, and the refusal of files past the limits.

    python benchmarks/importing.py [--against CHECKOUT] [--repeats N]

Each figure is the least CPU time of `floodplanner import`, start-up included. With --against, another checkout of
the project takes turns with this one, and the last column is the ratio.
"""

import argparse
import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import openpyxl

ROOT = Path(__file__).resolve().parents[1]
TIMED = """
import sys, time
from floodplanner.cli.entry import main
print(main(sys.argv[1:]), time.process_time())
"""


def tables() -> Iterator[tuple[str, str, list[list[object]]]]:
    """The name, flag and rows of each file."""
    rng, sites, materials = random.Random(1), [f"Levee {n}" for n in range(300)], ["Block", "Sand bags", "Gabions"]
    matrix = [[f"Yard {n}", *(rng.randint(10, 900) / 10 for _ in sites)] for n in range(100)]
    yield "matrix", "--distances", [["Stockpile (km)", *sites], *matrix]
    pairs = [[row[0], site, km] for row in matrix for site, km in zip(sites, row[1:], strict=True)]
    yield "pairs", "--distances", [["From", "To", "km"], *pairs]
    hits = [
        [f"Flood {n}", f"{1975 + n // 12}-{n % 12 + 1:02}-15", site]
        for n in range(500)
        for site in rng.sample(sites, 40)
    ]
    wide = [[*hit, *(rng.randint(0, 500) for _ in materials), "checked"] for hit in hits]
    yield "history, wide", "--history", [["Event", "Date", "Site", *materials, "Remarks"], *wide]
    long = [[*hit, material, rng.randint(1, 500), "pcs"] for hit in hits[:10_000] for material in materials]
    yield "history, long", "--history", [["Event", "Date", "Site", "Material", "Quantity", "Unit"], *long]
    stock = [[f"Yard {n}", material, rng.randint(1, 500)] for n in range(40) for material in materials]
    yield "stock, small", "--allocation", [["Depot", "Material", "Quantity"], *stock]


def files(folder: Path) -> Iterator[tuple[str, str, Path, int]]:
    """Each with the exit code that it must give."""
    for name, flag, rows in tables():
        (folder / "table.csv").write_text("\n".join(",".join(map(str, row)) for row in rows), encoding="utf-8")
        yield f"{name}, CSV", flag, folder / "table.csv", 0
        book = openpyxl.Workbook(write_only=True)
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
        book.save(folder / "table.xlsx")
        yield f"{name}, xlsx", flag, folder / "table.xlsx", 0
    for name, text in (
        ("too many rows", "Event,Site,Block\n" + "Kai,X,1\n" * 400_000),
        ("too many names", "Event,Site,Block\n" + "".join(f"Kai,Site {n},1\n" for n in range(100_000))),
        ("too many errors", "Event,Site,Block\n" + "Kai,,1\n" * 100_000),
        ("too large a page", "<table>" + "<tr><td>Kai<td>X<td>1" * 600_000),
    ):
        (folder / "table.csv").write_text(text, encoding="utf-8")
        yield name, "--history", folder / "table.csv", 2


def run(checkout: Path, *arguments: object) -> tuple[int, float]:
    """The exit code, and the CPU seconds."""
    command = [sys.executable, "-c", TIMED, *map(str, arguments)]
    # With compiled modules, as an installed copy has them, but kept out of the checkouts.
    cache = str(Path(tempfile.gettempdir(), "floodplanner-benchmark-cache"))
    environment = os.environ | {
        "PYTHONPATH": str(checkout),
        "PYTHONPYCACHEPREFIX": cache,
        "PYTHONDONTWRITEBYTECODE": "",
    }
    done = subprocess.run(command, cwd=checkout, env=environment, capture_output=True, check=True)
    code, seconds = done.stdout.split()[-2:]
    return int(code), float(seconds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--against", type=Path, metavar="CHECKOUT")
    parser.add_argument("--repeats", type=int, default=3)
    args = parser.parse_args()
    checkouts = [ROOT, *([args.against.resolve()] if args.against else [])]
    with tempfile.TemporaryDirectory() as scratch:
        blank, out = Path(scratch, "blank.xlsx"), Path(scratch, "out.floodplan")
        run(checkouts[-1], "sample", "blank", blank)
        for name, flag, path, expected in files(Path(scratch)):
            turns = [[run(each, "import", blank, out, flag, path) for each in checkouts] for _ in range(args.repeats)]
            if turns[0][0][0] != expected:
                sys.exit(f"{name}: exit code {turns[0][0][0]}")
            seconds = [min(turn[place][1] for turn in turns) for place in range(len(checkouts))]
            ratio = f"{seconds[0] / seconds[1]:8.2f}" if args.against else ""
            print(f"{name:22}", *(f"{each:6.2f} s" for each in seconds), ratio, flush=True)


if __name__ == "__main__":
    main()
