# ComNav's commands with their arguments, and the links to their replies.
# SPDX-License-Identifier: GPL-2.0-or-later
from typing import NamedTuple

import pytest

from comnav.frames import ACCEPTED, REFUSED, shared
from novatel.frames import PORT, dissect_each
from novatel.gnss import TIME
from support import EPOCH, Tcp, dissect


class Word(NamedTuple):
    """An enum, whose number the manual does not give."""

    text: str


ON, OFF, ENABLE, DISABLE = map(Word, ("ON", "OFF", "ENABLE", "DISABLE"))
PROJECTION = dict(semi_major_axis=6378137.0, inverse_flattening=298.257223563, origin_latitude=1.5,
                  origin_longitude=120.0, false_northing=250.0, false_easting=500000.0)


def under(prefix, **values):
    return {f"{prefix}.{name}": value for name, value in values.items()}


COMMANDS = {
    "BD2ECUTOFF 12.5": dict(angle=12.5),
    "CLOCKOFFSET -200": dict(delay=-200e-9),
    "COM COM4 921600": dict(port=Word("COM4"), baud_rate=921600),
    "DGPSTXID RTCMV3 10": dict(correction_type=Word("RTCMV3"), station="10"),
    "ECUTOFF 10": dict(angle=10),
    "FIX position -30.25 150.5 50": dict(type=Word("POSITION"), latitude=-30.25, longitude=150.5, height=50),
    "fix auto": dict(type=Word("AUTO")),
    "FLYCONTROL 18 30": dict(horizontal_threshold=0.18, vertical_threshold=0.3),
    "FRESET": {},
    "HEADINGOFFSET -170 10.5": dict(heading_offset=-170, pitch_offset=10.5),
    "INSCONTROL disable": dict(action=DISABLE),
    "inscontrol enable 2": dict(action=ENABLE, mode=2),
    "inscontrol clear": dict(action=Word("CLEAR")),
    "INTERFACEMODE COM2 AUTO COMPASS on": dict(port=Word("COM2"), input_mode=Word("AUTO"), output_mode=Word("COMPASS"),
                                               switch=ON),
    "INTERFACEMODE COM3 RTCMV3 NONE off": dict(port=Word("COM3"), input_mode=Word("RTCMV3"), output_mode=Word("NONE"),
                                               switch=OFF),
    "LOCKOUT 160": dict(prn=160, satellite="C20"),
    "LOCKOUTSYSTEM BD2": dict(system="BD2"),
    "log rangea ontime 5 2": dict(message="RANGE", trigger=Word("ONTIME"), period=5, offset=2),
    "log bd3ephemb onchanged": dict(message="BD3EPHEM", message_id=72, trigger=Word("ONCHANGED")),
    "log gpsephemb onchanged": dict(message="GPSEPHEM", message_id=71, trigger=Word("ONCHANGED")),
    "log agrica ontime 0.05": dict(message="AGRIC", trigger=Word("ONTIME"), period=0.05),
    "log com2 rtcm1074b ontime 1": dict(port=Word("COM2"), message="RTCM1074", period=1),
    "log gpybm ontime 1": dict(message="GPYBM", period=1),
    "log pjkpara": dict(message="PJKPARA"),
    "MAGVAR AUTO": dict(type=Word("AUTO")),
    "MAGVAR CORRECTION -10 0.5": dict(type=Word("CORRECTION"), correction=-10, correction_sd=0.5),
    "MARKCONTROL mark1 enable negative 0 0": dict(input="mark1", switch=ENABLE, polarity=Word("NEGATIVE"), time_bias=0,
                                                  time_guard=0),
    "POSAVE off": dict(switch=OFF),
    "POSAVE on 0.01 1.5 3.0 30": dict(switch=ON, duration=0.01, horizontal_sd=1.5, vertical_sd=3, threshold=30),
    "PPSCONTROL ENABLE POSITIVE 0.5 100 -1": dict(switch=ENABLE, polarity=Word("POSITIVE"), period=0.5, pulse_width=100,
                                                  mode=-1),
    "RESET": {},
    "RTKCOMMAND RESET": dict(action=Word("RESET")),
    "RTKFIXHOLDTIME 15": dict(limit=15),
    "RTKSOURCE RTCMV3 ANY": dict(correction_type=Word("RTCMV3"), station="ANY"),
    "RTKSOURCE RTCM 5": dict(correction_type=Word("RTCM"), station="5"),
    "RTKTIMEOUT 30": dict(limit=30),
    "SAVECONFIG": {},
    "SBASSYS EGNOS": dict(system=2),
    "SCANSPECTRUM 1575420 8000 200": dict(centre_frequency=1575420, span=8000, point_count=200),
    "SCANSPECTRUM L5": dict(band="L5"),
    "UNDULATION OSU89B": dict(geoid=Word("OSU89B")),
    "UNDULATION USER -10.25": dict(geoid=Word("USER"), undulation=-10.25),
    "UNLOCKOUT 72": dict(prn=72, satellite="E02"),
    "UNLOCKOUTALL": {},
    "UNLOCKOUTSYSTEM BD3": dict(system="BD3"),
    "UNLOG VERSION": dict(message="VERSION"),
    "UNLOGALL COM1": dict(port=Word("COM1")),
    "unlogall": {},

    "SET AE 25M": dict(keyword="AE", ae=Word("25M")),
    **{f"SET APPSCENE {scene}": dict(appscene=Word(scene))
       for scene in ("Survey", "Robot", "Car", "Uav", "Air", "Space")},
    "SET ATOM ON": dict(atom=ON),
    "SET CPSMOOTHPR ON 50 15": under("cpsmoothpr", switch=ON, time_constant=50, tracking_time=15),
    "SET CWI AUTO 3": under("cwi", mode=Word("AUTO"), channels=3),
    "SET CWI MANUAL 7 1 0": under("cwi", mode=Word("MANUAL"), band=Word("B3"), channel=1, switch=0),
    "set drleverarm 0.5 -0.25 1.75": under("drleverarm", x=0.5, y=-0.25, z=1.75),
    "set drtimeout 3600": dict(drtimeout=3600),
    "set glonasscodetype ccode": dict(glonasscodetype=Word("CCODE")),
    "set imuaxestype 5": dict(imuaxestype=5),
    "SET IONOSCINB OFF": dict(ionoscinb=OFF),
    "SET MODIFYCPTOPR ON": dict(modifycptopr=ON),
    "SET NMEA ON": dict(nmea=ON),
    "SET PDPFREQ 5": dict(pdpfreq=5),
    "SET PJKPARA 6378137.0 298.257223563 1.5 120 250 500000": under("pjkpara", **PROJECTION),
    "SET PPP OFF": dict(ppp=OFF),
    "SET PPPFREQ 2": dict(pppfreq=2),
    **{f"SET PPPSOURCE {source}": dict(pppsource=Word(source)) for source in ("B2B", "HAS", "BHS", "RTCM")},
    "SET PROJECTIONTYPE Gauss": dict(projectiontype=Word("GAUSS")),
    "SET PVTFREQ 20": dict(pvtfreq=20),
    "SET PVTOBSMODE DUAL": dict(pvtobsmode=Word("DUAL")),
    "SET RELAYRTCMV3 ON COM3": under("relayrtcmv3", switch=ON, port=Word("COM3")),
    "SET RTKFREQ 10": dict(rtkfreq=10),
    **{f"SET SBASSYS {system}": dict(sbassys=number)
       for number, system in enumerate("ALL WAAS EGNOS MSAS GAGAN SDCM BDS SPAN".split())},
    "SET SIGNAL B1C/B2a OFF": under("signal", name="B1C/B2a", switch=OFF),
    "SET SINOVAPOS 31.35 121.29 26.5": under("sinovapos", latitude=31.35, longitude=121.29, height=26.5),
    "SET SINOVARESET": dict(keyword="SINOVARESET"),
    "SET SINOVATHRESH 0.012 0.018 0.036": under("sinovathresh", east=0.012, north=0.018, up=0.036),
    "SET BD2PVT OBS B2I": dict(keyword="BD2PVT", argument=["OBS", "B2I"]),

    "insrtk fastinit on": dict(fastinit=ON),
    "INSRTK GNSSRAWDATA COM1": dict(gnssrawdata=Word("COM1")),
    "INSRTK IMURAWDATA COM2": dict(imurawdata=Word("COM2")),
    "insrtk init 1": dict(init=1),
    "insrtk installangle 180 -45 90": under("installangle", x=180, y=-45, z=90),
    "insrtk leverarmarp -10 20 -30": under("leverarmarp", x=-0.01, y=0.02, z=-0.03),
    "insrtk leverarmgnss -10 20 50": under("leverarmgnss", x=-0.01, y=0.02, z=0.05),
    "insrtk polexy on 0.01 -0.02": under("polexy", switch=ON, x=0.01, y=-0.02),
    "insrtk rodlength 1800": dict(rodlength=1.8),
    "insrtk shakeparam 2 3 5": under("shakeparam", group_count=2, direction_count=3, shake_count=5),
    "insrtk spattitudeth 1.5 2.5": under("spattitudeth", heading=1.5, attitude=2.5),
    "INSRTK SHOWCONFIG": dict(keyword="SHOWCONFIG"),
    "tst ins debug 2": dict(argument=["ins", "debug", "2"]),
}


def line(command):
    return command.encode() + b"\r\n"


@pytest.fixture(scope="module")
def dialogue():
    """Each command's packet, its reply's packet and the number of the first. Every other command is refused."""
    link = Tcp(PORT)
    link.from_device(shared("TIME", 101, 44, TIME).ascii(), time=EPOCH)
    for index, command in enumerate(COMMANDS):
        link.from_host(line(command), time=EPOCH + 1 + index)
        link.from_device(REFUSED if index % 2 else ACCEPTED, time=EPOCH + 1.25 + index)
    capture = dissect(link.packets, two_pass=True)
    return {command: (capture[1 + 2 * index], capture[2 + 2 * index], 2 + 2 * index)
            for index, command in enumerate(COMMANDS)}


@pytest.mark.parametrize("command", COMMANDS)
def test_arguments(dialogue, command):
    frame, = dialogue[command][0].frames("novatel")
    name = command.split()[0].lower()
    prefix = f"novatel.{name}" if name in ("log", "unlog", "unlogall") else f"comnav.{name}"
    assert frame["novatel.name"] == name.upper() and prefix in frame
    for field, expected in COMMANDS[command].items():
        if isinstance(expected, Word):
            assert f": {expected.text.upper()} (" in frame.find(f"{prefix}.{field}").label.upper()
        else:
            assert frame.values(f"{prefix}.{field}") == (expected if isinstance(expected, list) else [expected])
    assert (f"{prefix}.argument" in frame) == ("argument" in COMMANDS[command])
    assert not any(field in frame for field in ("comnav.unknown_word", "novatel.unknown_word", "novatel.argument"))
    assert not frame.experts and not frame.uncovered()


@pytest.mark.parametrize("command", COMMANDS)
def test_reply_is_linked(dialogue, command):
    request, reply, number = dialogue[command]
    accepted = number % 4 == 2
    assert request["novatel.response_in"] == number + 1
    assert reply["comnav.request_in"] == number
    assert reply["comnav.response_time"] == pytest.approx(0.25)
    assert reply["comnav.response.ok"] == accepted
    assert reply.values("comnav.response.port") == ["COM1"] * accepted
    assert [expert[:2] for expert in reply.experts] == ([] if accepted else [("comnav.rejected", "warning")])
    assert accepted or command.split()[0].upper() in reply.experts[0].message.upper()


def test_replies_go_to_the_oldest_open_command_before_any_log_has_shown_the_dialect():
    link = Tcp(PORT)
    for command in ("ecutoff 10", "log nonsense", "set pvtfreq 5"):
        link.from_host(line(command))
    link.from_device(ACCEPTED)
    link.from_device(REFUSED)
    link.from_device(shared("TIME", 101, 44, TIME).binary(), time=EPOCH + 60)
    capture = dissect(link.packets, two_pass=True)
    assert capture[0]["comnav.ecutoff.angle"] == 10
    assert [packet.values("novatel.response_in") for packet in capture[:3]] == [[4], [5], []]
    assert [packet.expert_names for packet in capture[2:5]] == [["novatel.unanswered"], [], ["comnav.rejected"]]


def test_pjkpara():
    frame, = dissect_each([b"PJK Parameter: A:6378137.000, 1/F:298.257223563, B0:1.500000deg, L0:120.000000, "
                           b"N0:250.000, E0:500000.000.\r\n"])
    assert {name: frame[f"comnav.pjkpara.{name}"] for name in PROJECTION} == PROJECTION
    assert not frame.experts and not frame.uncovered()
