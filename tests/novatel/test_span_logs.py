# Every SPAN log gives the same values in binary, ASCII and abbreviated ASCII.
# SPDX-License-Identifier: GPL-2.0-or-later
import pytest

from novatel import span_logs as span
from novatel.frames import PORT, Message, absent, check_values, enum, expect, forms_test, u32
from novatel.span_logs import LOGS
from support import dissect, info, tcp

TEXT_FORMS = ("ascii", "abbreviated")

test_log = forms_test(LOGS.values())


def test_all_logs_of_the_manual_are_described():
    assert len({log.id for log in span.OEM6_LOGS}) == 55 - len(["PASHR", "TSS1"])


# The manual's examples, which came from receivers, differ from its tables in these ways.
test_log_shaped_like_the_manuals_example = forms_test([
    Message("INSPOSX", 1459, None, span.QUALITY, span.POSITION, absent("undulation"), span.POSITION_SD, span.UPDATES,
            forms=TEXT_FORMS),
    LOGS["INSUPDATE"].but(enum("wheel_status", 0, "WHEEL_SENSOR_INACTIVE", shown="INACTIVE"),
                          enum("heading_status", 1, "HEADING_UPDATE_ACTIVE", shown="ACTIVE"),
                          span.boolean("zero_velocity_update", False), forms=TEXT_FORMS),
    LOGS["INSPVAX"].but(span.unpadded_hex("extended_status", 0x1F),
                        enum("position_type", 73, "INS_PPP_Converging", shown="INS_PPP_CONVERGING"), forms=TEXT_FORMS),
    *(Message(name, id, None, span.RELATIVE_PVA, absent("local_roll"), absent("differential_age"), span.STATIONS,
              forms=TEXT_FORMS) for name, id in span.RELATIVE_IDS.items()),
    LOGS["INSVELS"].but(short=False),
    LOGS["TIMEDWHEELDATA"].but(short=False),
])

test_log_with_no_records = forms_test([
    Message("IMUTOANTOFFSETS", 1270, 8, u32("orientation", 5), u32("antenna_count", 0), absent("antenna")),
    Message("INSCONFIG", 1945, 68, LOGS["INSCONFIG"].fields[:14], u32("translation_count", 0),
            u32("rotation_count", 0), absent("translation"), absent("rotation")),
])


@pytest.fixture(scope="module")
def summaries():
    frames = [getattr(log, form)() for log in LOGS.values() for form in log.forms]
    lines = info([packet for index, frame in enumerate(frames) for packet in tcp(frame, PORT, host_port=50000 + index)])
    return {label: lines[3 * index:3 * index + 3] for index, label in enumerate(LOGS)}


@pytest.mark.parametrize("label", LOGS)
def test_info_names_the_log_and_is_the_same_in_every_form(summaries, label):
    binary, *others = summaries[label]
    assert binary.split()[0] == LOGS[label].name
    # This one is a command too, and in text a command shows its words as sent.
    words = " ".join([label, *LOGS[label].ascii().decode().partition(";")[2].partition("*")[0].split(",")])
    assert others == [words if label == "VEHICLEBODYROTATION" else binary] * 2


@pytest.mark.parametrize("labels, values", [
    ("INSPVA INSPVAX INSPOS INSPOSX", "51.1164, -114.0383"),
    ("INSATT INSATTX", "roll 1.88 pitch -4.05 azimuth 328.40"),
    ("INSVEL INSVELX", "north 14.14 east -0.07 up 0.44"),
    ("INSSPD", "speed -14.18 track 329.62 up 0.13"),
])
def test_info_gives_the_status_and_the_main_values(summaries, labels, values):
    for label in labels.split():
        assert summaries[label][0] == f"{label} INS_ALIGNMENT_COMPLETE {values}"


def navigation(*names):
    values = dict(latitude=51.11637873403, longitude=-114.03825114994, height=1063.6093, velocity_north=14.1394,
                  velocity_east=-0.0703, velocity_down=-0.4442, roll=1.876133508, pitch=-4.053672765,
                  heading=328.401460897)
    return [expect(f"/nav.{name}", value) if name in names else absent(f"/nav.{name}")
            for name, value in values.items()]


POSITION, ATTITUDE = ("latitude", "longitude", "height"), ("roll", "pitch", "heading")
VELOCITY = ("velocity_north", "velocity_east", "velocity_down")

# Log -> what it says of the vehicle, and from where its height is measured.
NAVIGATION = {
    **dict.fromkeys(["INSPVA", "INSPVAS", "IMURATEPVA", "IMURATEPVAS"], (POSITION + VELOCITY + ATTITUDE, "ellipsoid")),
    **dict.fromkeys(["INSPOS", "INSPOSS"], (POSITION, "ellipsoid")),
    "INSPVAX": (POSITION + VELOCITY + ATTITUDE, "sea level"),
    "INSPOSX": (POSITION, "sea level"),
    **dict.fromkeys(["INSVEL", "INSVELS", "INSVELX"], (VELOCITY, None)),
    **dict.fromkeys(["INSATT", "INSATTS", "INSATTX"], (ATTITUDE, None)),
    **dict.fromkeys(["GIMBALLEDPVA", "RELINSPVA", "SYNCRELINSPVA-OEM7"], ((), None)),
}


@pytest.fixture(scope="module")
def navigated():
    packets = [tcp(LOGS[label].binary(), PORT, host_port=50000 + index)[0] for index, label in enumerate(NAVIGATION)]
    return dict(zip(NAVIGATION, dissect(packets), strict=True))


@pytest.mark.parametrize("label", NAVIGATION)
def test_vendor_neutral_fields(navigated, label):
    names, reference = NAVIGATION[label]
    check_values(navigated[label], LOGS[label].but(navigation(*names)))
    if reference:
        assert reference in navigated[label].find("nav.height_reference").label.lower()
