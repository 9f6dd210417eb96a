# Each enumerated value shows the ICD's name for it.
# SPDX-License-Identifier: GPL-2.0-or-later
import pytest

from applanix.frames import DATA_PORT
from applanix.icd import build
from support import dissect, tcp
from support.names import check_name, numbered

SWITCH = "Disabled, Enabled"

# fields: words of each name, from value 0 on
_ENUMS = {
    "grp1.alignment_status grp206.alignment_status grp207.alignment_status msg56.alignment_status":
        "Full, Fine, GC CHI 2, PC CHI 2, GC CHI 1, PC CHI 1, Coarse, Initial, No solution",
    "grp3.solution_status grp11.solution_status grp12.solution_status":
        """No data, Horizontal C/A, 3 C/A, Horizontal DGPS, 3 DGPS, Float RTK, Wide lane, Narrow lane, P code, HP, HPXP,
        HPG2, XP, VBS, 15=G2, RTX, 255=Unknown""",
    "grp3.channel.tracking_status":
        "L1 idle, 2=L1 acqui, L1 code, 5=L1 phase, L2 idle, 8=L2 acqui, L2 code, 11=L2 phase",
    "grp3.receiver_type grp10001.receiver_type": "No, 8=BD112, BD750, 12=BD132, BD950, 16=BD960, BD982",
    "grp4.data_rate grp15.data_rate": "50, 100, 200, 400, 125, 500",
    "grp7.synchronization_status": "Not, Synchronizing, Fully, Old offset",
    "grp8.logging_state": "Standby, Logging, Buffering",
    "grp9.solution_status": """Fixed, Fixed test, Degraded fixed, Float, Degraded float, Without install,
        Navigator attitude, No solution""",
    "grp15.status": "Invalid, Valid, Scale",
    "grp15.type": "None, Pulse direction, Quadrature",
    "grp20.processing_status": "1=Narrow, Wide, Float, Code DGPS, RTCM DGPS, Autonomous, GNSS, No solution",
    "grp29.status": "Off, Test, Test, Search, Search, Initializ, Verif, Tracking",
    "grp29.engine_mode grp29.subscribed_engine_mode": "1=HP, XP, G2, HP G2, HP XP",
    "grp29.receiver_mode": "1=Static, Kinematic",
    "grp29.omnistar_mode": "Kinematic, Static, Not ready",
    "grp203.status1": "Invalid, Mean track, Desired heading, Mean track integrator, Desired heading integrator",
    "grp210.coordinate_unit msg212.shift.unit msg212.coordinate_unit": "Met, US survey, International",
    "grp210.angle_unit msg212.angle_unit": "Degrees, Grad, Radians",
    "grp213.status": "1=Start, End",
    "grp214.logging msg206.logging msg205.stabilization msg20200.processing": "Off, On",
    "grp215.status": "Single, Planned",
    "grp226.line_status msg226.line_status": "Start, End, Abort",
    "grp10204.camera_type grp10205.camera_type msg221.camera_type": "Vexcel",
    "msg0.response_code": """Not applicable, Accepted, Too long, Too short, Parameter error, State, Not available,
        Start error, End error, Byte count, Checksum, Logged in, Password""",
    "msg20.distance_type": "1=POS, DMI",
    "msg20.autostart msg30.autoconfig msg31.autoconfig msg53.autolog msg223.leveling_offset": SWITCH,
    "msg20.multipath": "Low, Medium, High",
    "msg30.antenna_type": "Unknown, 201=AV39, AV37, AV59",
    "msg31.com2_use": "RTCM, Commands, RTCA",
    "msg33.event1_trigger msg33.event6_trigger": "Positive, Negative",
    "msg33.pps_polarity": "Positive, Negative, Pass",
    "msg34.port.baud_rate msg31.com2.baud_rate": "2400, 4800, 9600, 19200, 38400, 57600, 76800, 115200",
    "msg34.port.parity": "No, Even, Odd",
    "msg34.port.data_stop_bits": "7 1, 7 2, 8 1, 8 2",
    "msg34.port.flow_control": "None, Hardware, XON",
    "msg34.port.input": "No, Auxiliary 1, Auxiliary 2, Gimbal, Base 1, Base 2, Camera, GNSS 1, GNSS 2, Ethernet, Laser",
    "msg34.port.output": "No, NMEA, Binary, Gimbal, Base 1, Base 2, Camera, GNSS 1, GNSS 2, Ethernet",
    "msg35.talker": "IN, GP",
    "msg36.port.format": """Gimbal, RDR1, PAST2, 11=ATT01, POSATT, POSATT2, POSATT3, PAST1, PPS, TM1B, AZMNT, PAV30,
        TRP""",
    "msg37.input": "No, RTCM 1 9, RTCM RTK, CMR, RTCA, RTCM 3",
    "msg39.auxiliary1_protocol msg39.auxiliary2_protocol": "NMEA, NavCom",
    "msg41.source_mode": "Disabled, Beacon, VBS, 4=Auto, XP, HP, OmniSTAR auto, 11=RTX, G2, HPXP, HPG2",
    "msg41.beacon_mode": "Disabled, Manual, Distance, Power",
    "msg41.satellite_id": "Unchanged, 9=Search, 255=Manual",
    "msg41.database_source": "Unknown, Beacon, LandStar",
    "msg41.landstar_source": "Unknown, Stations, Network",
    "msg41.sbas_mode": "Disabled, 8=WAAS, EGNOS, MSAS",
    "msg50.navigation_mode": "No, Standby, Navigate",
    "msg52.protocol msg62.protocol": "TCP, UDP unicast, UDP broadcast",
    "msg53.control": "Stop, Start, Clear",
    "msg54.control": "No, Save, Restore user, Restore factory",
    "msg57.action": "No, Stop, Manual, Auto, Transfer, Force",
    "msg90.control": "Alive, Connection, 100=Reset GAMS, Reset POS, Shutdown",
    "msg91.control": "Primary config, Primary reset, Secondary config, Secondary reset, 255=No action",
    "msg92.output_control": "1=IMU, User",
    "msg201.method": "Mean track, Desired heading, Mean track integrator, Desired heading integrator",
    "msg202.mode": "Regular, Free inertial",
    "msg204.command": "Not used, Session, Interval, Photo, Single, Stop, Polarity, Length",
    "msg210.port.gimbal_type": "GSM3000, GIM01, GIM02, TAS, Z/I, PAV30, Azimuth, PVLab, GSM4000",
    "msg210.port.rate_index": "1, 2, 3, 5, 10, 20, 25, 50",
    "msg212.rotation1.axis msg212.rotation3.axis": "X, Y, Z",
    "msg212.rotation2.angle": "Omega, Phi, Kappa",
    "msg218.method": "External",
    "msg20200.time1_base": "User, GPS, UTC",
    "msg20200.rotation_order": "z,x",
}
ENUMS = {field: numbered(names) for fields, names in _ENUMS.items() for field in fields.split()}


@pytest.fixture(scope="module")
def frames():
    built = {(field, value): build(name, {rest: value})
             for field in ENUMS for name, rest in [field.split(".", 1)] for value in ENUMS[field]}
    return dict(zip(built, dissect(tcp(built.values(), DATA_PORT), "-J", "applanix").frames("applanix"), strict=True))


@pytest.mark.parametrize("field", ENUMS)
def test_names(frames, field):
    for value, words in ENUMS[field].items():
        check_name(frames[field, value].find_all("applanix." + field)[0], value, words)
