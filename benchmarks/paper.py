"""The figures of Yan, Lin and Ku (2022) beside ours, as the table in docs/model.md.

python benchmarks/paper.py
"""

from dataclasses import replace

from cases import sample

from floodplanner import compare, solve
from floodplanner.planning.network_export import network_size


def rows() -> list[tuple[str, str, str]]:
    average, office = sample("river-office-average"), sample("river-office")
    *blocks, bags = average.materials
    as_printed = replace(average, materials=(*blocks, replace(bags, handling_cost=420)))
    deterministic, found = solve(average, solver="highs"), compare(office, solver="highs")
    ws, hn, eev, evpi, vss = found.ws, found.hn, found.eev, found.evpi, found.vss
    assert ws and hn and eev and evpi and vss
    costs = {score.name: score.expected_cost or 0 for score in found.scores}
    table_3 = costs["Published deterministic"]
    return [
        ("Deterministic optimum", "318,698", f"{deterministic.expected_cost:,.0f}"),
        ("The same, with Table 2 as printed", "", f"{solve(as_printed, solver='highs').expected_cost:,.0f}"),
        ("Its trips", "91 (Table 4: 81)", f"{len(deterministic.scenarios[0].trips)}"),
        ("Variables, one flood", "51,410", f"{network_size(average)[0]:,}"),
        ("Variables, 120 floods", "6,166,344", f"{network_size(office)[0]:,}"),
        ("HN by the heuristic", "320,334", f"{costs['heuristic']:,.0f}"),
        ("HN, proven optimal", "not solved", f"{hn.value:,.0f}"),
        ("WS", "320,223", f"{ws.value:,.0f}"),
        ("EVPI", "111 (0.03%)", f"{evpi.value:,.0f} ({evpi.value / ws.value:.2%})"),
        ("Table 6's allocation, evaluated", "320,334", f"{costs['Published stochastic']:,.0f}"),
        ("EEV of Table 3's allocation", "328,679", f"{table_3:,.0f}"),
        ("VSS against it", "8,345 (2.61%)", f"{table_3 - hn.value:,.0f} ({table_3 / hn.value - 1:.2%})"),
        ("EEV of our deterministic allocation", "", f"{eev.value:,.0f}"),
        ("VSS against that", "", f"{vss.value:,.0f} ({vss.value / hn.value:.2%})"),
    ]


if __name__ == "__main__":
    print("| Figure | Paper | Ours |\n|---|---:|---:|")
    for row in rows():
        print(f"| {' | '.join(row)} |")
