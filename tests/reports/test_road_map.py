from dataclasses import replace

import numpy as np
import pytest

from floodplanner.planning.solve import solve
from floodplanner.reports.map.basemap import scale_bar
from floodplanner.reports.map.lines import Lines, View
from floodplanner.reports.pdf import paper, write_pdf
from tests.roads.maps import town


def test_the_briefing_has_the_map_and_its_credit_only_if_the_project_has_roads(qapp, tmp_path, monkeypatch):
    project, written = town(tmp_path), []
    plan = solve(project, solver="highs")
    monkeypatch.setattr(paper, "_paint_text", lambda start, text, style, painter: written.append(text))
    on_the_map = {"© OpenStreetMap contributors", "Long River", "Town Bridge", "1 km"}
    write_pdf(replace(project, roads=None), plan, tmp_path / "plain.pdf")
    assert not on_the_map & set(written)
    write_pdf(project, plan, tmp_path / "mapped.pdf")
    assert on_the_map <= set(written)


def test_a_name_with_no_room_beside_its_place_stands_farther_off(qapp, tmp_path, monkeypatch):
    project, written = town(tmp_path), []
    crowd = [replace(project.sites[0], name=f"Bank {number}") for number in range(3)]
    lanes = {(yard.name, site.name): 5 for yard in project.stockpiles for site in crowd}
    crowded = replace(project, sites=(*project.sites, *crowd), distances_km=project.distances_km | lanes)
    monkeypatch.setattr(paper, "_paint_text", lambda start, text, style, painter: written.append(text))
    write_pdf(crowded, solve(project, solver="highs"), tmp_path / "crowded.pdf")
    on_the_map = written[written.index("Places and routes on the road map") : written.index("Long River")]
    assert {site.name for site in crowd} <= set(on_the_map)


def test_the_scale_bar_is_a_round_length_that_fits():
    # A degree of latitude on 1,000 pixels is 111.195 m to the pixel.
    length_px, text = scale_bar(View(0, 0, 1, 1, 1000, 1000), 120)
    assert (length_px, text) == (pytest.approx(10_000 / 111.195), "10 km")


def test_a_line_is_thinned_from_afar_keeps_its_ends_and_is_whole_close_up():
    x = np.linspace(0, 1, 1001)
    lines = Lines(np.column_stack([x, 0 * x + 0.5]), np.zeros(len(x), dtype=int))
    far, _ = lines.seen(View(0, 0, 1, 1, 100, 100))
    assert len(far) < 30
    assert (far[0, 0], far[-1, 2]) == (0, 100)
    near, _ = lines.seen(View(0.1005, 0.495, 0.1105, 0.505, 100, 100))
    assert len(near) == 11
