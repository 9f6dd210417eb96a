# The track in its three formats, read back with standard parsers.
# SPDX-License-Identifier: GPL-2.0-or-later
import csv
import io
import json
from xml.etree import ElementTree

import pytest

from nav.frames import SINGLE, bestpos, bestvel, damaged, inspva, sent, version
from support import tshark

KML = {"": "http://www.opengis.net/kml/2.2"}
FORMULA, MARKUP = b'=A1&"<x>",\\', b"]]>\x01\n\xff\xef\xbf\xbf'"
CAPTURE = sent([
    bestpos(1000, SINGLE),
    version(1000, FORMULA, MARKUP, b""),
    b"".join(inspva(1000 + step / 4) for step in range(3)) + bestvel(1001, 1, 0, 0) + bestpos(1001),
    bestpos(1001),
    damaged(bestpos(1002)),
    bestpos(1003, 0, status=1),
])


def read_csv(text):
    return list(csv.DictReader(io.StringIO(text)))


def read_geojson(text):
    collection = json.loads(text)
    assert collection["type"] == "FeatureCollection"
    return [{**feature["properties"], "coordinates": feature["geometry"]["coordinates"]}
            for feature in collection["features"]]


def read_kml(text):
    return [{**{data.get("name"): data.findtext("value", namespaces=KML) for data in mark.iterfind(".//Data", KML)},
             "when": mark.findtext("TimeStamp/when", namespaces=KML),
             "coordinates": mark.findtext("Point/coordinates", namespaces=KML)}
            for mark in ElementTree.fromstring(text.encode()).iterfind(".//Placemark", KML)]


READERS = {"csv": read_csv, "geojson": read_geojson, "kml": read_kml}


def track(form, options="", *arguments):
    return READERS[form](tshark(CAPTURE, "-qz", f"nav,track,{form}{options}", *arguments))


@pytest.fixture(scope="module")
def tracks():
    return {form: track(form) for form in READERS}


@pytest.mark.parametrize("form", READERS)
def test_one_point_for_each_sound_position(tracks, form):
    assert [(int(point["frame"]), point["message"], point["time"], point.get("fix") or None)
            for point in tracks[form]] == [
        (1, "BESTPOS", "2024-02-04T00:16:22.000000Z", "Single"),
        (3, "INSPVA", "2024-02-04T00:16:22.000000Z", None),
        (3, "INSPVA", "2024-02-04T00:16:22.250000Z", None),
        (3, "INSPVA", "2024-02-04T00:16:22.500000Z", None),
        (3, "BESTPOS", "2024-02-04T00:16:23.000000Z", "RTK fixed")]


def test_every_column(tracks):
    assert tracks["csv"][1] | {"model": "", "serial_number": ""} == dict(
        frame="3", time="2024-02-04T00:16:22.000000Z", week="2300", tow="1000", fix="", latitude="51.5",
        longitude="-114.25", height="1044.25", velocity_north="3", velocity_east="4", velocity_down="-0.5", speed="5",
        roll="1.5", pitch="-2.5", heading="270", height_reference="Ellipsoid", status="INS_SOLUTION_GOOD",
        sender="192.0.2.10:49200/udp", protocol="NovAtel", message="INSPVA", model="", serial_number="")


def test_a_height_joins_the_coordinates_only_on_the_format_s_own_datum(tracks):
    assert [point["coordinates"] for point in tracks["geojson"][:2]] == [[-114.25, 51.5], [-114.25, 51.5, 1044.25]]
    assert [point["coordinates"] for point in tracks["kml"][:2]] == ["-114.25,51.5,1060.5", "-114.25,51.5"]
    assert tracks["kml"][0]["when"] == tracks["kml"][0]["time"]


@pytest.mark.parametrize("form, guard", [("csv", "'"), ("geojson", ""), ("kml", "")])
def test_a_device_s_text_stays_text(tracks, form, guard):
    point = tracks[form][-1]
    assert point["model"] == guard + FORMULA.decode()
    assert point["serial_number"].startswith("]]>") and point["serial_number"].isprintable()


def test_two_passes_give_the_same_track(tracks):
    assert track("csv", "", "-2") == tracks["csv"]


@pytest.mark.parametrize("options, frames", [(',nav.fix == "Single"', ["1"]), (",message=bestpos", ["1", "3"]),
                                             (",message=BESTPOS,frame.number > 1", ["3"])])
def test_a_filter_and_a_message_choose_the_points(options, frames):
    assert [point["frame"] for point in track("csv", options)] == frames


@pytest.mark.parametrize("form", READERS)
def test_an_empty_track_is_a_valid_file(form):
    assert track(form, ",frame.number > 100") == []
