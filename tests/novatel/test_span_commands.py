# Every SPAN command gives the same values in binary, in ASCII and as people type it.
# SPDX-License-Identifier: GPL-2.0-or-later
import pytest

from novatel.frames import (PORT, Message, absent, check, dissect_each, each, enum, expect, f32, f64, forms_test, i32,
                            reserved, u32)
from novatel.span_commands import COMMANDS, IMU_ERRORS, command
from support import Tcp, dissect

# How many arguments must be given, where the rest may be left out.
REQUIRED = {
    "ENCLOSUREWHEELSENSOR": 1, "EVENTINCONTROL": 2, "EVENTOUTCONTROL": 2, "GIMBALSPANROTATION": 3,
    "INPUTGIMBALANGLE": 3, "INSTHRESHOLDS": 1, "INSZUPT": 0, "INTERFACEMODE": 3, "LEVERARMCALIBRATE": 0,
    "RELINSAUTOMATION": 1, "SETIMUSPECS": 5, "SETIMUTOANTOFFSET": 3, "SETIMUTOANTOFFSET2": 3, "SETWHEELSOURCE": 1,
    "TIMEDEVENTPULSE": 3, "VEHICLEBODYROTATION": 3,
}

STYLES = {
    "lower-case": lambda message: message.typed().lower(),
    "mixed-case-and-LF": lambda message: message.typed(ending="\n").title(),
    "commas-and-CR": lambda message: message.typed(separator=",", ending="\r"),
    "loose-spaces": lambda message: message.typed(separator="  ", ending=" \r\n"),
}

test_command = forms_test(COMMANDS.values())


def test_all_commands_of_the_manual_are_described():
    assert len({message.id for message in COMMANDS.values()}) == 44


@pytest.fixture(scope="module")
def typed():
    link, cases = Tcp(PORT), [(name, style) for name in COMMANDS for style in STYLES]
    for name, style in cases:
        link.from_host(STYLES[style](COMMANDS[name]))
        link.from_device(b"\r\n<OK\r\n[ICOM1]")
    packets = dissect(link.packets).packets
    return {case: (packets[2 * index], packets[2 * index + 1]) for index, case in enumerate(cases)}


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("name", COMMANDS)
def test_typed_command(typed, name, style):
    request, reply = typed[name, style]
    [frame] = request.frames("novatel")
    check(frame, COMMANDS[name])
    assert reply["novatel.response.command"] == " ".join([name, *COMMANDS[name].words]).upper()


def shortened(message, count):
    """Only the first `count` arguments; the others must not show."""
    left_out = [absent(name) for field in message.fields[count:] for name, *_ in field.values]
    return command(message.name, message.id, None, message.fields[:count], left_out, forms=["typed"],
                   label=f"{message.name}-{count}")


test_optional_arguments_left_out = forms_test([
    shortened(COMMANDS[name], count) for name, least in REQUIRED.items()
    for count in range(least, len(COMMANDS[name].fields))
])

MODES = [enum("receive_mode", 3, "RTCA"), enum("transmit_mode", 1, "NOVATEL"), absent("port")]

test_interfacemode_without_its_port = forms_test([
    Message("INTERFACEMODE", 3, None, MODES, absent("responses"), forms=["typed"]),
    Message("INTERFACEMODE", 3, None, MODES, enum("responses", 0, "OFF"), forms=["typed"], label="with-responses"),
])


def pulse(word, number, *sensors):
    return COMMANDS["TIMEDEVENTPULSE"].but(
        i32("sensors", number, text=word),
        [expect(f"sensors.sensor{sensor}", sensor in sensors) for sensor in (1, 2, 3)], label=word)


test_sensors_of_a_timed_pulse = forms_test([
    pulse("-1", -1, 1, 2, 3), pulse("ALL", -1, 1, 2, 3), pulse("5", 5, 1, 3),
    pulse("SENSOR1", 1, 1), pulse("SENSOR2", 2, 2), pulse("SENSOR3", 4, 3),
])

# OEM7 kept these commands' names and IDs but changed their bodies, which are here as its database has them.
test_oem7_command = forms_test([
    command("SETINITAZIMUTH", 863, 12, f64("azimuth", -90.5, unit="deg"), f32("azimuth_sd", 5.25, unit="deg")),
    command("SETIMUSPECS", 1295, 56, u32("data_rate", 200, unit="Hz"), IMU_ERRORS, reserved(4, "0")),
    command("INSTHRESHOLDS", 1448, 28, enum("threshold", 2, "HIGH"), absent("azimuth_sd"),
            reserved(24, "0.0", "0.0", "0.0")),
    command("CONNECTIMU", 1428, 8, enum("port", 7, "SPI"), enum("imu_type", 41, "EPSON_G320")),
])


def test_numbers_as_people_type_them():
    [frame] = dissect_each([b"setimutoantoffset +1 -.5 2. 1e-2 0.030 00.5\r\n"])
    values = each(f64, "m", x=1.0, y=-0.5, z=2.0, x_sd=0.01, y_sd=0.03, z_sd=0.5)
    check(frame, Message("SETIMUTOANTOFFSET", 383, 48, values, prefix="novatel.setimutoantoffset.lever_arm"))
