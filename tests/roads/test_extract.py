import bz2
import gzip
import random
import threading

import osmium
import pytest

from floodplanner.domain.errors import InputError
from floodplanner.domain.roads.records import Roads
from floodplanner.domain.roads.road_map import pack, unpack
from floodplanner.roads import pieces
from floodplanner.roads.extract import Area, Extract, StoppedError
from floodplanner.roads.survey import survey_extract
from tests.roads.maps import at, measure, osm, places, river_town, way

AREA = Area.around([at(0, 0)], 15)
TOWN = osm(*river_town()).encode()
ENDINGS = [".osm", ".osm.gz", ".osm.bz2", ".osm.pbf"]


def contents(ending, folder):
    if ending == ".osm.pbf":
        with osmium.SimpleWriter(osmium.io.File(str(folder / "made"), "pbf")) as writer:
            osmium.apply(osmium.io.FileBuffer(TOWN, "osm"), writer)
        return (folder / "made").read_bytes()
    # Large .bz2 files are several streams in a row.
    return {
        ".osm": TOWN,
        ".osm.gz": gzip.compress(TOWN),
        ".osm.bz2": bz2.compress(TOWN[:99]) + bz2.compress(TOWN[99:]),
    }[ending]


def read(folder, data, name="map.osm"):
    (folder / name).write_bytes(data)
    return pack(Extract(folder / name).read(AREA).roads)


@pytest.mark.parametrize("ending", ENDINGS)
def test_every_format_gives_the_same_map_whatever_its_name_and_however_it_is_cut(tmp_path, monkeypatch, ending):
    whole = read(tmp_path, TOWN)
    monkeypatch.setattr(pieces, "PIECE_BYTES", 150)
    assert read(tmp_path, contents(ending, tmp_path), "臺灣 路網 (1).download") == whole


@pytest.mark.parametrize(("declared", "saved"), [("UTF-8", "utf-8-sig"), ("UTF-8", "utf-16"), ("UTF-16", "utf-16")])
def test_an_extract_that_windows_has_saved_again_is_read(tmp_path, declared, saved):
    text = osm(*river_town(name="自強大橋"))
    assert read(tmp_path, text.replace("UTF-8", declared).encode(saved)) == read(tmp_path, text.encode())


def test_ways_may_come_before_their_nodes(tmp_path):
    lines = TOWN.splitlines()
    shuffled = b"\n".join([*lines[:2], *sorted(lines[2:-1], key=lambda line: b"<node" in line), lines[-1]])
    assert read(tmp_path, shuffled) == read(tmp_path, TOWN)


@pytest.mark.parametrize("ending", ENDINGS)
def test_an_extract_that_is_cut_off_anywhere_is_refused(tmp_path, ending):
    data = contents(ending, tmp_path)
    for length in range(100, len(data), len(data) // 40):
        with pytest.raises(InputError, match=r"map\.osm: This extract .* cut off"):
            read(tmp_path, data[:length])


@pytest.mark.parametrize("ending", ENDINGS)
def test_damage_gets_a_message_and_never_a_crash(tmp_path, ending):
    data, rng, refused = contents(ending, tmp_path), random.Random(1), 0
    for _ in range(30):
        start = rng.randrange(len(data) - 4)
        try:
            read(tmp_path, data[:start] + rng.randbytes(4) + data[start + 4 :])
        except InputError:
            refused += 1
    assert refused >= 25


@pytest.mark.parametrize("data", [b"", b"PK\x03\x04...", b"<html>404</html>", gzip.compress(b"a,b\n1,2", mtime=0)])
def test_a_file_that_is_no_extract_is_called_that(tmp_path, data):
    with pytest.raises(InputError, match="not an OpenStreetMap extract"):
        read(tmp_path, data, "taiwan.osm.pbf")


def test_a_missing_file_and_a_folder_are_explained(tmp_path):
    for path, words in ((tmp_path / "none.osm", "no such file"), (tmp_path, "cannot be read")):
        with pytest.raises(InputError, match=words):
            Extract(path).read(AREA)


def test_only_a_margin_around_the_places_is_kept(tmp_path):
    found = measure(
        tmp_path, places({"A": (0, 0)}, {"X": (4, 0)}), osm(*river_town(), way((90, 0), (99, 0), name="Far"))
    )
    assert set(unpack(found.roads.packed).names) == {"", "Town Bridge", "Upper Bridge", "Long River"}


def test_places_outside_the_extract_are_refused_by_name(tmp_path):
    with pytest.raises(InputError, match=r"^Sites, Y, Latitude: .* is outside the road map"):
        measure(tmp_path, places({"A": (0, 0)}, {"X": (4, 0), "Y": (30, 0)}), TOWN.decode())
    with pytest.raises(InputError, match="no road within 15 km of the places"):
        measure(tmp_path, places({"A": (100, 0)}, {"X": (104, 0)}), TOWN.decode())


def test_a_name_becomes_one_printable_line(tmp_path):
    text = osm(way((0, 0), (4, 0), name="<b>橋</b>\n\u202e=1+1"))
    assert measure(tmp_path, places({"A": (0, 0)}, {"X": (4, 0)}), text).stops[0].road == "<b>橋</b> =1+1"


def test_reading_can_be_stopped(tmp_path):
    (tmp_path / "map.osm").write_bytes(TOWN)
    stop = threading.Event()
    extract = Extract(tmp_path / "map.osm", lambda _: stop.set(), stop)
    with pytest.raises(StoppedError):
        survey_extract(places({"A": (0, 0)}, {"X": (4, 0)}), extract, Roads(""))


def test_damaged_roads_in_a_project_are_explained(tmp_path):
    packed = read(tmp_path, TOWN)
    for damaged in ("", "not base64!", packed[:-8], packed[:40] + "AAAA" + packed[44:]):
        with pytest.raises(InputError, match="damaged"):
            unpack(damaged)
