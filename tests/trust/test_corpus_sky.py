"""Satellites in view and in use, against gpsd's SKY reports for the same captures."""

import json
from dataclasses import dataclass

import pytest

import gnss

_SYSTEMS = {0: "GPS", 1: "SBAS", 2: "Galileo", 3: "BeiDou", 5: "QZSS", 6: "GLONASS", 7: "NavIC"}


@dataclass
class Pair:
    """By (system, number): (elevation, azimuth, SNR) of those in view, and those in use."""

    ours: dict
    our_used: set
    theirs: dict
    their_used: set


def _of_gpsd(report):
    """gpsd lists a satellite once for each signal, and has 0 or nothing for an unknown value."""
    view, used = {}, set()
    for each in report["satellites"]:
        key = (_SYSTEMS.get(each.get("gnssid")), each.get("svid", each["PRN"]))
        values = [each.get(name, 0) for name in ("el", "az", "ss")]
        view[key] = tuple(map(max, values, view.get(key, values)))
        if each["used"]:
            used.add(key)
    return view, used


def _pairs(log):
    """Each epoch's sky with gpsd's last report in it. A .chk file echoes each sentence it read."""
    capture = log.read_bytes()
    pairs, reports = [], []

    def on_fix(_):
        if reports:
            sky = list(parser.satellites)
            view = {each[:2]: tuple(value or 0 for value in each[2:5]) for each in sky}
            assert len(view) == len(sky), f"{log.name} lists a satellite twice"
            used = {each[:2] for each in sky if each.used}
            pairs.append(Pair(view, used, *_of_gpsd(reports[-1])))
            reports.clear()

    parser = gnss.Parser(on_fix=on_fix, eager=False)
    from_capture = False  # gpsd also writes sentences and reports of its own, from binary messages
    for line in log.with_suffix(".log.chk").read_bytes().splitlines():
        if line.startswith(b"$"):
            from_capture = line in capture
            if from_capture:
                parser.feed(line + b"\r\n")
        elif from_capture and line.startswith(b'{"class":"SKY"') and b'"satellites"' in line:
            reports.append(json.loads(line))
    parser.flush()
    return pairs


@pytest.fixture(scope="module")
def skies(reference_dir):
    return {log.stem: _pairs(log) for log in sorted((reference_dir / "corpus").glob("*.log"))}


def test_the_sky_is_gpsds_but_for_the_differences_explained_below(skies):
    pairs = [(name, pair) for name in skies for pair in skies[name]]
    assert len(pairs) > 600
    assert {name for name, pair in pairs if pair.ours != pair.theirs} == {
        "jl-micro-jlt",
        "quectel-l76k-nmea",
        "st-teseo-liv4f",
    }
    assert {
        name for name, pair in pairs if pair.our_used & set(pair.theirs) != pair.their_used
    } == {
        "gpsdf",
        "navika-100-fix",
        "quectelLC79D",
    }


@pytest.mark.parametrize("name", ["gpsdf", "quectelLC79D"])
def test_where_gsa_follows_gsv_gpsd_marks_those_used_an_epoch_late(skies, name):
    for pair, following in zip(skies[name], skies[name][1:], strict=False):
        heard = {key for key in pair.ours if key in following.ours and following.ours[key][2]}
        assert pair.our_used & heard == following.their_used & heard


def test_gpsd_leaves_out_a_used_satellite_that_has_no_snr(skies):
    for pair in skies["navika-100-fix"]:
        assert {key for key in pair.our_used if pair.ours[key][2]} == pair.their_used


def test_where_systems_take_turns_gpsd_shows_only_the_latest(skies):
    for pair in skies["jl-micro-jlt"]:
        latest = {system for system, _ in pair.theirs}
        assert {key: pair.ours[key] for key in pair.ours if key[0] in latest} == pair.theirs


def test_gpsd_shows_the_rest_of_a_round_that_began_before_the_capture(skies):
    partial, *whole = skies["quectel-l76k-nmea"]
    assert (partial.ours, len(partial.theirs)) == ({}, 21)
    assert all(pair.ours == pair.theirs for pair in whole)


def test_gpsd_shows_a_round_that_lost_a_line_where_we_keep_the_last_whole_one(skies):
    *whole, damaged = skies["st-teseo-liv4f"]
    assert all(pair.ours == pair.theirs for pair in whole)
    assert damaged.theirs.keys() < damaged.ours.keys() and damaged.ours == whole[-1].ours
