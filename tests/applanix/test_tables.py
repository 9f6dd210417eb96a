# Every ID: its size, a different value in each field, its invalid form, and bodies of other lengths.
# SPDX-License-Identifier: GPL-2.0-or-later
import math
import struct

import pytest

from applanix.frames import DATA_PORT, join, own_experts, slots, wrap
from applanix.icd import IMU_TAIL, OTHER_FORMS, TABLES, build
from support import GOOD, dissect, registered_fields, tcp

FORMS = [(name, *table) for name, table in TABLES.items()] + OTHER_FORMS
FORM_IDS = [f"{name}-{size}" for name, size, _ in FORMS]
INVALID = {"u8": b"\xff", "bool": b"\xff", "u16": b"\xff" * 2, "u32": b"\xff" * 4, "s32": b"\xff\xff\xff\x7f",
           "f32": b"\xff" * 4, "f64": b"\xff" * 8}
# Fields that no layout names, since they are worked out from others; test_details.py has their tests.
DERIVED = ("channel.constellation", "channel.satellite", "msg34.port.number", "grp99.model", "grp99.serial_number",
           "grp99.firmware")
IMU_FORMS = {
    "AV": TABLES["grp4"][1],
    "LV": f"s32 delta_velocity_{{x,y,z}} delta_angle_{{x,y,z}} {IMU_TAIL} pad1",
    "MV": "bytes29 imu_data pad1",
}
BODY = {name: join(slots(layout)) for name, (_, layout) in TABLES.items()}


def can_be_invalid(slot):
    return slot.type in INVALID and not slot.fixed


def invalid_body(layout):
    return b"".join(INVALID[slot.type] if can_be_invalid(slot) else slot.data for slot in slots(layout))


FRAMES = {
    **{(name, layout): wrap(name, join(slots(layout))) for name, _, layout in FORMS},
    **{(name, "invalid"): wrap(name, invalid_body(layout)) for name, (_, layout) in TABLES.items()},
    "infinite": build("grp1", {"latitude": math.inf, "speed": -math.inf, "roll": math.nan, "track": math.nan}),
    "almost invalid": build("grp10006", {"up_down_count": -1, "rectified_count": 0xFFFFFFFE, "event_count": -2**31}),
    "decimal": build("msg24", {"attitude_accuracy": 0.05}),
    "shorter": wrap("grp1", BODY["grp1"][:24] + bytes(2)),
    "longer": wrap("grp2", BODY["grp2"][:-2] + b"NEW FIELD!"),
    "longer 10207": wrap("grp10207", BODY["grp10207"] + b"ten more.."),
    "unknown group": wrap("grp9999", b"opaque"),
    "unknown message": wrap("msg106", b"opaque"),
    "diagnostics": wrap("grp20000", bytes(range(254))),
    "another product's group": wrap("grp102", bytes(range(50))),
    "another product's message": wrap("msg24", bytes(range(30))),
    **{(product, step): data for product, layout in IMU_FORMS.items() for step, data in enumerate(
        [build("grp99", {"system_version": product + "-410,VER6"}), wrap("grp4", join(slots(layout)))])},
}


@pytest.fixture(scope="module")
def frames():
    return dict(zip(FRAMES, dissect(tcp(FRAMES.values(), DATA_PORT), "-J", "applanix").frames("applanix"), strict=True))


def check(frame, name, body_slots):
    """The body's fields are those of the slots and no others, leaving aside subtrees and the bits of flag words."""
    prefix, expected = f"applanix.{name}.", {}
    for slot in body_slots:
        if slot.name == "time_bases":
            expected |= {"time1_base": [slot.value & 0xF], "time2_base": [slot.value >> 4]}
        elif slot.name:
            expected.setdefault(slot.name, []).append(slot.value)
    shown = {field.removeprefix(prefix): values for field, values in frame.fields.items()
             if field.startswith(prefix) and not field.endswith(DERIVED)
             and registered_fields()[field].type != "FT_NONE"}
    assert {field: values for field, values in shown.items() if field.rpartition(".")[0] not in expected} == expected
    assert frame["applanix.checksum.status"] == GOOD
    assert "applanix.undecoded" not in frame
    assert frame.uncovered() == []
    assert own_experts(frame) == []
    assert ",," not in frame.label and not frame.label.endswith((",", ":"))


def test_every_id_of_the_dissector_has_a_table_here():
    in_bodies = [field for field in registered_fields() if field.startswith(("applanix.grp", "applanix.msg"))]
    assert {field.split(".")[1] for field in in_bodies} == set(TABLES)


@pytest.mark.parametrize("name, byte_count, layout", FORMS, ids=FORM_IDS)
def test_size_and_values(frames, name, byte_count, layout):
    frame = frames[name, layout]
    assert (frame["applanix.byte_count"], frame.size) == (byte_count, byte_count + 8)
    assert frame["applanix.group" if name.startswith("grp") else "applanix.message"] == int(name[3:])
    assert "applanix.invalid" not in frame
    check(frame, name, slots(layout))


@pytest.mark.parametrize("name", TABLES)
def test_invalid_values_stay_out_of_their_fields(frames, name):
    body_slots = slots(TABLES[name][1])
    assert frames[name, "invalid"].values("applanix.invalid") == [
        f"applanix.{name}.{slot.name}" for slot in body_slots if can_be_invalid(slot)]
    check(frames[name, "invalid"], name, [slot for slot in body_slots if not can_be_invalid(slot)])


def test_infinity_and_any_nan_are_invalid(frames):
    assert frames["infinite"].values("applanix.invalid") == [
        "applanix.grp1." + name for name in ["latitude", "roll", "track", "speed"]]


def test_only_the_largest_integer_is_invalid(frames):
    assert [frames["almost invalid"][f"applanix.grp10006.{name}_count"] for name in ["up_down", "rectified", "event"]] \
        == [-1, 0xFFFFFFFE, -2**31]


def test_a_float_is_its_shortest_decimal(frames):
    assert frames["decimal"]["applanix.msg24.attitude_accuracy"] == 0.05


@pytest.mark.parametrize("product", IMU_FORMS)
def test_group_4_follows_the_product(frames, product):
    check(frames[product, 1], "grp4", slots(IMU_FORMS[product]))


def test_a_shorter_body_ends_early_with_a_note(frames):
    frame = frames["shorter"]
    assert frame["applanix.grp1.altitude"] == struct.unpack_from("<d", BODY["grp1"], 16)[0]
    assert "applanix.grp1.velocity_north" not in frame
    assert [expert[:2] for expert in own_experts(frame)] == [("applanix.short_body", "note")]
    assert frame.uncovered() == []


@pytest.mark.parametrize("case, field, rest", [("longer", "grp2.error_ellipse.orientation", b"NEW FIELD!"),
                                               ("longer 10207", "grp10207.time", b"ten more..")])
def test_the_rest_of_a_longer_body_is_undecoded(frames, case, field, rest):
    frame = frames[case]
    assert "applanix." + field in frame
    assert frame["applanix.undecoded"] == rest
    assert {expert.severity for expert in own_experts(frame)} <= {"note"}
    assert frame.uncovered() == []


@pytest.mark.parametrize("case, header_size", [("unknown group", 34), ("unknown message", 10), ("diagnostics", 34),
                                               ("another product's group", 34), ("another product's message", 10)])
def test_a_body_with_no_known_layout_is_undecoded(frames, case, header_size):
    frame = frames[case]
    assert frame["applanix.undecoded"] == FRAMES[case][header_size:-4]
    assert {expert.severity for expert in own_experts(frame)} <= {"note"}
    assert frame.uncovered() == []
