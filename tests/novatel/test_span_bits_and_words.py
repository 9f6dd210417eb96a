# Every bit of the SPAN masks and every word of the SPAN enums.
# SPDX-License-Identifier: GPL-2.0-or-later
import pytest

from novatel.frames import OEM7, check_values, dissect_each, enum, expect, forms_test, hex8, hex32
from novatel.span_commands import COMMANDS
from novatel.span_logs import LOGS

MESSAGES = COMMANDS | LOGS

# Table 30, and what OEM7 adds to it.
OEM6_UPDATES = dict(enumerate(["position", "phase", "zero_velocity", "wheel_sensor", "heading"]))
OEM7_UPDATES = OEM6_UPDATES | {
    5: "external_position", 7: "doppler", 8: "pseudorange", 9: "velocity", 11: "dead_reckoning", 12: "phase_wind_up",
    13: "course", 14: "external_velocity", 15: "external_attitude", 16: "external_heading", 17: "external_height",
    20: "rover_position",
}
UPDATE_FLAGS = {bit: f"{name}_update" for bit, name in OEM7_UPDATES.items()}
OEM6_STATUS = {bit: UPDATE_FLAGS[bit] for bit in OEM6_UPDATES} | {6: "converged"}
OEM7_STATUS = UPDATE_FLAGS | {6: "converged", 24: "turn_on_biases_estimated", 25: "alignment_direction_verified"}

# (log, field, receiver status) -> the flag of each bit.
MASKS = {
    **{(log, "extended_status", generation): flags for log in ("INSPVAX", "INSPOSX", "INSVELX", "INSATTX")
       for generation, flags in ((0, OEM6_STATUS), (OEM7, OEM7_STATUS))},
    **{(log, "extended_status", OEM7): OEM7_STATUS
       for log in ("INSSTDEV", "INSSTDEVS", "INSUPDATESTATUS", "RELINSPVA-OEM7", "SYNCRELINSPVA-OEM7")},
    **{(log, "enabled_updates", OEM7): UPDATE_FLAGS
       for log in ("INSSTDEV", "INSSTDEVS", "INSUPDATESTATUS", "INSCONFIG")},
}

# In these five words each bit is set or clear in a way that no other is, and their inverses do the same.
PATTERNS = [0xAAAAAAAA, 0xCCCCCCCC, 0xF0F0F0F0, 0xFF00FF00, 0xFFFF0000]
PATTERNS += [word ^ 0xFFFFFFFF for word in PATTERNS]


@pytest.fixture(scope="module")
def masked():
    cases = [(mask, word, form) for mask in MASKS for word in PATTERNS for form in ("binary", "ascii")]
    frames = [getattr(LOGS[log].but(hex32(field, word), status=generation), form)()
              for (log, field, generation), word, form in cases]
    return dict(zip(cases, dissect_each(frames, "-J", "novatel"), strict=True))


@pytest.mark.parametrize("mask", MASKS, ids=lambda mask: f"{mask[0]}-{mask[1]}-OEM{7 if mask[2] else 6}")
def test_every_flag_of_a_mask(masked, mask):
    log, field, _ = mask
    for word in PATTERNS:
        for form in ("binary", "ascii"):
            item = masked[mask, word, form].find(f"{LOGS[log].prefix}.{field}")
            shown = {part.name.rpartition(".")[2]: part.value for part in item.walk() if isinstance(part.value, bool)}
            assert shown == {name: bool(word >> bit & 1) for bit, name in MASKS[mask].items()}, f"{word:08x} {form}"


ALIGNMENTS = ["Incomplete", "Static", "Kinematic", "Dual antenna", "By command", "Stored seed"]
SIGNALS = {0: "gps_l1", 1: "gps_l2", 2: "gps_l5", 4: "glonass_l1", 5: "glonass_l2"}

test_parts_of_a_mask = forms_test([
    *(LOGS["INSPVAX"].but(hex32("extended_status", number << 26 | (7 - number) << 29),
                          expect("extended_status.alignment_type", number, word),
                          expect("extended_status.seed_status", 7 - number), status=OEM7, label=f"alignment-{number}")
      for number, word in enumerate(ALIGNMENTS)),
    # Tables 23 and 24.
    *(LOGS["BESTGNSSPOS"].but(hex8("signals", 1 << bit), hex8("extended_status", bit << 1 | bit & 1),
                              [expect(f"signals.{name}", place == bit) for place, name in SIGNALS.items()],
                              expect("extended_status.rtk_verified", bool(bit & 1)),
                              expect("extended_status.ionosphere_correction", bit), label=f"BESTGNSSPOS-{bit}")
      for bit in range(6)),
])


def words(text):
    """ "A B 7 C D" numbers A as 0, B as 1, C as 7 and D as 8."""
    numbered, number = {}, 0
    for word in text.split():
        if word.isdigit():
            number = int(word)
        else:
            numbered[number], number = word, number + 1
    return numbered


SWITCH, POLARITY, MARKS = "DISABLE ENABLE", "NEGATIVE POSITIVE", "MARK1 MARK2 MARK3 MARK4"
COM_PORTS = "1 COM1 COM2 COM3 19 COM4 31 COM5 COM6 34 COM7 COM8 COM9 COM10"
MODES = "NONE NOVATEL RTCM RTCA CMR 7 IMU RTCMNOCR 14 RTCMV3 NOVATELBINARY 19 IMARIMU 23 KVHIMU 28 LITEFIMU " \
        "41 KVH1750IMU"
WHEEL_STATUSES = "INACTIVE ACTIVE USED UNSYNCED BAD_MISC HIGH_ROTATION"
OEM6_IMUS = "UNKNOWN HG1700_AG11 4 HG1700_AG17 HG1900_CA29 8 LN200 11 HG1700_AG58 HG1700_AG62 IMAR_FSAS 16 KVH_COTS " \
            "19 LITEF_LCI1 HG1930_AA99 27 HG1900_CA50 HG1930_CA50 31 ADIS16488 STIM300 KVH_1750"

ENUMS = {
    ("INSPVA", "ins_status"):
        "INS_INACTIVE INS_ALIGNING INS_HIGH_VARIANCE INS_SOLUTION_GOOD 6 INS_SOLUTION_FREE INS_ALIGNMENT_COMPLETE "
        "DETERMINING_ORIENTATION WAITING_INITIALPOS WAITING_AZIMUTH INITIALIZING_BIASES MOTION_DETECT TIMEOUT "
        "WAITING_ALIGNMENTORIENTATION",
    ("INSATTX", "position_type"):
        "NONE 52 INS_SBAS INS_PSRSP INS_PSRDIFF INS_RTKFLOAT INS_RTKFIXED INS_OMNISTAR INS_OMNISTAR_HP "
        "INS_OMNISTAR_XP 73 INS_PPP_CONVERGING INS_PPP 79 INS_PPP_BASIC_CONVERGING INS_PPP_BASIC",
    ("INSUPDATE", "wheel_status"): WHEEL_STATUSES,
    ("INSUPDATE", "heading_status"): "INACTIVE ACTIVE USED",
    ("INSUPDATESTATUS", "wheel_status"): WHEEL_STATUSES + " DISABLED ZUPT",
    ("INSUPDATESTATUS", "heading_status"): "INACTIVE ACTIVE USED HIGH_STD_DEV HIGH_ROTATION BAD_MISC",
    ("IMUTOANTOFFSETS", "antenna.type"): "LEVER_ARM_INVALID LEVER_ARM_PRIMARY LEVER_ARM_SECONDARY",
    ("IMUTOANTOFFSETS", "antenna.source"):
        "LEVER_ARM_NONE LEVER_ARM_FROM_NVM LEVER_ARM_CALIBRATING LEVER_ARM_CALIBRATED LEVER_ARM_FROM_COMMAND",
    ("INSCALSTATUS", "type"):
        "INVALID ANT1 ANT2 EXTERNAL USER MARK1 MARK2 GIMBAL ALIGN MARK3 MARK4 RBV RBM ENCLOSURE DMI",
    ("INSCALSTATUS", "source"):
        "NONE FROM_NVM CALIBRATING CALIBRATED FROM_COMMAND 6 FROM_DUAL_ANT INS_CONVERGING INSUFFICIENT_SPEED "
        "HIGH_ROTATION",
    ("INSCONFIG", "imu_type"):
        OEM6_IMUS + " 9 LN200_400HZ 18 LN200_AMRAAM 21 MICROIRS GENERIC IMAR_FSAS_400HZ 26 ISA100C 34 ISA100 LCI100C "
        "LCI100C_500HZ IMAR_FR ISA100_400HZ ISA100C_400HZ HG1700_AG71 EPSON_G320 43 ADIS16445 ADIS16460 KVH_1725 "
        "KVH_1775 LODESTAR HG9900 BOSCH_MM7 BOSCH_SMI130 EPSON_V340 LITEF_MICROIMU 54 ADIS16490 56 STIM300D "
        "INVENSENSE_IAM20680 HG4930_AN01 61 EPSON_G370 EPSON_G320_200HZ ST_ASM330LHH GENERIC_TYPEB GENERIC_TYPEC "
        "GENERIC_TYPED GENERIC_TYPEE HG4930_AN04 HG4930_AN04_400HZ LITEF_MICROIMU_400HZ LITEF_MICROIMUD_400HZ",
    ("INSCONFIG", "profile"):
        "DEFAULT LAND MARINE FIXEDWING FOOT VTOL RAIL AGRICULTURE 33 LAND_PLUS MARINE_PLUS 65 LAND_BASIC "
        "MARINE_BASIC FIXEDWING_BASIC FOOT_BASIC VTOL_BASIC RAIL_BASIC",
    ("INSCONFIG", "relative_frame"): "INVALID ROVER MASTER ECEF LOCALLEVEL",
    ("ALIGNMENTMODE", "mode"): "UNAIDED AIDED_STATIC AIDED_TRANSFER AUTOMATIC STATIC KINEMATIC",
    **{(name, "switch"): SWITCH for name in ("APPLYVEHICLEBODYROTATION", "ASYNCHINSLOGGING", "ENCLOSUREWHEELSENSOR",
                                             "EVENTOUTCONTROL", "HEAVEFILTER", "INSZUPTCONTROL")},
    ("CONNECTIMU", "port"): "1 COM1 COM2 COM3 7 SPI 19 COM4 31 COM5 COM6",
    ("CONNECTIMU", "imu_type"): " ".join(f"{number} IMU_{name}" for number, name in words(OEM6_IMUS).items()),
    ("DUALANTENNAPORTCONFIG", "port"): "NO_PORT " + COM_PORTS,
    ("ENCLOSURECOMSELECT", "port"): "COM3 USB",
    ("EVENTINCONTROL", "mark"): MARKS,
    ("EVENTINCONTROL", "switch"): "DISABLE EVENT COUNT ENABLE",
    ("EVENTINCONTROL", "polarity"): POLARITY,
    ("EVENTOUTCONTROL", "mark"): MARKS + " MARK5 MARK6 MARK7",
    ("INSCOMMAND", "action"): "RESET DISABLE ENABLE",
    ("INTERFACEMODE", "port"): COM_PORTS + " 6 THISPORT 8 ALL XCOM1 XCOM2 13 USB1 USB2 USB3 AUX 23 ICOM1 ICOM2 ICOM3",
    ("INTERFACEMODE", "receive_mode"): MODES,
    ("INTERFACEMODE", "transmit_mode"): MODES,
    ("INTERFACEMODE", "responses"): "OFF ON",
    ("LEVERARMCALIBRATE", "switch"): "OFF ON",
    ("NMEATALKER", "talker"): "GP AUTO",
    ("RELINSAUTOMATION", "switch"): "ENABLE DISABLE",
    ("RVBCALIBRATE", "action"): "RESET DISABLE ENABLE",
    ("SETUPSENSOR", "sensor"): "SENSOR1 SENSOR2 SENSOR3",
    ("SETUPSENSOR", "input.switch"): "DISABLE EVENT",
    ("SETWHEELSOURCE", "source"): "IMU " + MARKS,
    ("TAGNEXTMARK", "mark"): MARKS,
}


def example(name, field, word):
    is_translation = (name, field) == ("INSCALSTATUS", "type") and word not in ("ALIGN", "RBV", "RBM")
    return MESSAGES[f"{name}-translation" if is_translation else name]


def variants(name, field):
    return [example(name, field, word).but(enum(field, number, word, shown=f"{word} ({number})"))
            for number, word in words(ENUMS[name, field]).items()]


@pytest.fixture(scope="module")
def spelled():
    """Text alone shows both directions: the word must give the number, and the tree names that number."""
    messages = [(key, message) for key in ENUMS for message in variants(*key)]
    frames = dissect_each([message.ascii() for _, message in messages], "-J", "novatel")
    return [(key, message, frame) for (key, message), frame in zip(messages, frames, strict=True)]


@pytest.mark.parametrize("key", ENUMS, ids="-".join)
def test_every_word_of_an_enum(spelled, key):
    for message, frame in ((message, frame) for its_key, message, frame in spelled if its_key == key):
        check_values(frame, message)
