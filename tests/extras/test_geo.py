"""gnss.geo against geographiclib, with 64-bit floats and with the Pico's 32-bit ones."""

import json
import math
import random
from collections import namedtuple

import pytest
from geographiclib.geodesic import Geodesic

from extras.support import pico_with
from gnss import geo

Point = namedtuple("Point", "lat_whole lat_nano lon_whole lon_nano")
NANO = 10**9
LENGTHS_M = [(0.01, 0.02), (0.02, 100), (100, 1e5), (1e5, 1e7), (1e7, 1.9e7)]
ANTIPODAL_M = (1.9e7, 2.0004e7)
MEASURE = """
import json
from collections import namedtuple
from gnss import geo
Point = namedtuple("Point", "lat_whole lat_nano lon_whole lon_nano")
for line in open("pairs.jsonl"):
    start, end = (Point(*point) for point in json.loads(line))
    print("[%.9g, %.9g]" % (geo.distance(start, end), geo.bearing(start, end)))
"""


def point(latitude, longitude):
    def split(degrees):
        whole, nano = divmod(round(abs(degrees) * NANO), NANO)
        return (-whole, -nano) if degrees < 0 else (whole, nano)

    return Point(*split(latitude), *split(longitude))


def degrees(place):
    return place.lat_whole + place.lat_nano / NANO, place.lon_whole + place.lon_nano / NANO


def pairs(length_range_m, count):
    """Lines anywhere, with extra weight on the poles, the equator and the date line."""
    rng = random.Random(1)
    for _ in range(count):
        latitude = rng.choice([rng.uniform(-90, 90)] * 3 + [0, 89.99999, -89.9])
        longitude = rng.choice([rng.uniform(-180, 180)] * 2 + [179.99999996, -179.99999996])
        azimuth = rng.choice([rng.uniform(0, 360)] * 3 + [0, 90, 270])
        line = Geodesic.WGS84.Direct(latitude, longitude, azimuth, rng.uniform(*length_range_m))
        yield point(latitude, longitude), point(line["lat2"], line["lon2"])


def errors(start, end, distance_m, bearing):
    """The error in metres, the true length, and the error in degrees."""
    truth = Geodesic.WGS84.Inverse(*degrees(start), *degrees(end))
    assert 0 <= bearing < 360
    turned = (bearing - truth["azi1"] + 180) % 360 - 180
    return abs(distance_m - truth["s12"]), truth["s12"], abs(turned)


def pairs_file(lines):
    return {"pairs.jsonl": "".join(json.dumps(line) + "\n" for line in lines).encode()}


def worst(lines, printed):
    results = [json.loads(row) for row in printed.splitlines()]
    found = [errors(*line, *result) for line, result in zip(lines, results, strict=True)]
    return max(error_m / length_m for error_m, length_m, _ in found), max(row[2] for row in found)


@pytest.mark.parametrize("length_range_m", LENGTHS_M)
def test_error_with_64_bit_floats(length_range_m):
    for line in pairs(length_range_m, 400):
        error_m, length_m, error_degrees = errors(*line, geo.distance(*line), geo.bearing(*line))
        assert error_m < 1e-8 * length_m + 1e-8  # the reference's own input is good to 3 nm
        assert error_degrees < 1e-4


def test_nearly_opposite_points_keep_a_rough_distance():
    exactly = [(point(0, 0), point(0, 180)), (point(90, 0), point(-90, 0))]
    exactly += [(point(30, 10), point(-30, -170))]
    for line in [*pairs(ANTIPODAL_M, 400), *exactly]:
        error_m, length_m, _ = errors(*line, geo.distance(*line), geo.bearing(*line))
        assert error_m < 0.004 * length_m


def test_the_short_way_crosses_the_date_line():
    west, east = point(0, 179.5), point(0, -179.5)
    assert geo.distance(west, east) == pytest.approx(111_319.491, abs=0.001)  # 6378137 * pi / 180
    assert (geo.bearing(west, east), geo.bearing(east, west)) == pytest.approx((90, 270))


@pytest.mark.parametrize(
    "line", [(point(-0.5, 10), point(-0.5, 10)), (point(5, 180), point(5, -180))]
)
def test_one_place_has_no_bearing(line):
    assert geo.distance(*line) == 0
    assert geo.bearing(*line) is None


def test_a_fix_with_no_position_is_refused():
    with pytest.raises(ValueError, match="no position"):
        geo.distance(point(1, 2), Point(None, None, None, None))


def test_micropython_agrees(micropython):
    lines = [line for lengths in LENGTHS_M for line in pairs(lengths, 20)]
    relative, turned = worst(lines, micropython.run(MEASURE, files=pairs_file(lines)))
    assert relative < 1e-6 and turned < 1e-4


def test_error_with_the_picos_32_bit_floats(pico_uf2):
    lines = [line for lengths in LENGTHS_M for line in pairs(lengths, 30)]
    pico = pico_with(pico_uf2, ["geo"], pairs_file(lines))
    relative, turned = worst(lines, pico.run("assert 1 + 1e-8 == 1" + MEASURE))
    print(f"worst: {relative:.2g} of the length, {turned:.2g} degrees")
    assert relative < 1e-6 and turned < 0.001


def test_a_place_from_text_is_exact_and_a_pair_will_do():
    place = geo.Place("-0.0000000015", " +179.999999999", "-12.3456")
    assert (place.lat_whole, place.lat_nano, place.lon_whole) == (0, -2, 179)
    assert (place.lat_text, place.lon_nano, place.alt_mm) == ("-0.000000002", 999_999_999, -12346)
    truth = Geodesic.WGS84.Inverse(51.5, -0.25, 48, 2)
    assert geo.distance((51.5, -0.25), geo.Place(48, "2")) == pytest.approx(truth["s12"])
    assert geo.bearing([51.5, -0.25], (48, 2)) == pytest.approx(truth["azi1"])
    assert geo.offset((1, 2), (1, 2, 30)) == (0, 0, None)


@pytest.mark.parametrize(
    "wrong", [(90.000000001, 0), (0, "-181"), ("", 0), ("1,5", 0), (None, 0), (math.nan, 0)]
)
def test_what_is_no_place_is_refused(wrong):
    with pytest.raises(ValueError, match="itude must be"):
        geo.Place(*wrong)


OFFSETS = """
import json
from gnss import geo
for line in open("pairs.jsonl"):
    print("[%.9g, %.9g, %.9g]" % geo.offset(*(geo.Place(*place) for place in json.loads(line))))
"""


def short_lines(most_height_m):
    rng = random.Random(2)
    for ends in pairs((0.01, 100), 120):
        height_m = rng.uniform(0, most_height_m)
        heights = (f"{height_m:.3f}", f"{height_m * rng.uniform(0.99, 1.01):.3f}")
        yield [
            [f"{d:.9f}" for d in degrees(end)] + [h] for end, h in zip(ends, heights, strict=True)
        ]


def by_geographiclib(origin, place):
    line = Geodesic.WGS84.Inverse(*map(float, origin[:2] + place[:2]))
    azimuth = math.radians(line["azi1"])
    return line["s12"] * math.cos(azimuth), line["s12"] * math.sin(azimuth), 0


def by_earth_centred_axes(*ends):
    def axes(latitude, longitude, height_m):
        phi, lam = math.radians(float(latitude)), math.radians(float(longitude))
        up = (math.cos(phi) * math.cos(lam), math.cos(phi) * math.sin(lam), math.sin(phi))
        north = (-up[2] * math.cos(lam), -up[2] * math.sin(lam), math.cos(phi))
        e2 = Geodesic.WGS84.f * (2 - Geodesic.WGS84.f)
        radius_m = Geodesic.WGS84.a / math.sqrt(1 - e2 * up[2] ** 2)
        at = [(radius_m * (1 - e2 * (n == 2)) + float(height_m)) * up[n] for n in range(3)]
        return at, (north, (-math.sin(lam), math.cos(lam), 0), up)

    (start, directions), (end, _) = (axes(*one) for one in ends)
    return [sum((end[n] - start[n]) * one[n] for n in range(3)) for one in directions]


def assert_offsets(run):
    for truth, most_height_m in ((by_geographiclib, 0), (by_earth_centred_axes, 5000)):
        lines = list(short_lines(most_height_m))
        found = map(json.loads, run(pairs_file(lines)).splitlines())
        errors_mm = [
            [1000 * abs(ours - theirs) for ours, theirs in zip(one, truth(*line), strict=True)]
            for line, one in zip(lines, found, strict=True)
        ]
        print(truth.__name__, "worst, in mm:", *map(max, zip(*errors_mm, strict=True)))
        # A geodesic keeps to the surface, which falls 0.8 mm below the level in 100 m.
        assert max(max(row[:2]) for row in errors_mm) < 0.1 and max(map(max, errors_mm)) < 1


def test_offset(runtime):
    assert_offsets(lambda files: runtime.run(OFFSETS, files=files))


def test_offset_with_the_picos_32_bit_floats(pico_uf2):
    assert_offsets(lambda files: pico_with(pico_uf2, ["geo"], files).run(OFFSETS))
