# Every group and message, transcribed from the POS AV V6 ICD and the LV and MV layouts that docs/applanix.md lists.
# SPDX-License-Identifier: GPL-2.0-or-later
from applanix.frames import join, slots, wrap

POSITION = "f64 latitude longitude altitude"
TRACK_VELOCITY = "f32 velocity_{along_track,across_track,down}"
DYNAMICS = "f32 angular_rate_{x,y,z} accel_{x,y,z}"
SENSOR = f"{POSITION} {TRACK_VELOCITY} f64 roll pitch heading wander_angle f32 %s {DYNAMICS} pad2"
SENSOR_RMS = ("f32 position_{north,east,down}_rms velocity_{along_track,across_track,down}_rms "
              "{roll,pitch,heading}_rms pad2")
CHANNEL = "u16 channel.prn channel.tracking_status f32 channel.{azimuth,elevation,l1_snr,l2_snr} "
GNSS_TAIL = "f32 hdop vdop differential_age u16 station u32 week f64 utc_offset f32 message_latency undulation"
ASSIGNMENTS = "u8 " + "assignment.prn " * 12
CALIBRATED = "f32 {0}_lever_arm.{{x,y,z}} u16 {0}_lever_arm.figure_of_merit ".format
SCALE = "f32 {0}_scale.correction u16 {0}_scale.figure_of_merit ".format
CALIBRATION = ("u16 status=0 " + "".join(map(CALIBRATED, ["primary", "auxiliary1", "auxiliary2", "dmi"]))
               + SCALE("dmi") + CALIBRATED("dvs") + SCALE("dvs"))
STATUS = "u32 status_{a,b,c}=0 fdir1=0 u16 imu_failure_count fdir{2,3,4,5}=0"
VERSIONS = ("text120 system_version text80 {primary,secondary}_gnss_version f32 total_hours u32 run_count "
            "f32 {average,longest,current}_run")
IMU_TAIL = "u8 data_status=0 imu_type data_rate u16 imu_status=0x8421"
PHOTO = "u32 event_number photo_id f64 event_time camera_delay reserved4 pad2"
POINT = "f32 {0}.range {0}.angle f64 {0}.latitude {0}.longitude f32 {0}.altitude ".format
POINTS = ["middle", "first", "last"]
FLIGHT_PLAN = ("text24 project_name flight_plan_name s32 line_count flight_line u16 line_status "
               "s32 photos_{planned,taken} reserved12")
STREAM = "u16 data_length=5 bytes5 data"
SERIAL = "u8 {0}.baud_rate {0}.parity {0}.data_stop_bits {0}.flow_control ".format
GNSS_SETUP = f"u8 autoconfig rate com2_use {SERIAL('com2')} antenna_frequency"
BASE_SETUP = ("u16 input u8 {line,modem,connection}_control text32 phone_number u8 maximum_redials "
              "text64 modem_command text128 modem_initialization u16 timeout")
GAMS = "f32 antenna_separation baseline.{x,y,z} maximum_heading_rms heading_correction"
GROUPS = "u16 groups.count=3 groups.id groups.id groups.id"


def receiver(channels):
    return (f"u8 solution_status=7 satellites_tracked u16 channel_bytes={20 * channels} {CHANNEL * channels} "
            f"{GNSS_TAIL} u16 receiver_type u32 receiver_status=0x80000001 pad2")


def auxiliary(channels, claimed):
    return (f"u8 solution_status=2 satellites_tracked u16 channel_bytes={claimed} {CHANNEL * channels} {GNSS_TAIL} "
            "u16 nmea_received=0 bool in_use pad1")


def buffer(size):
    """Raw data in a field of fixed size, of which five bytes are used."""
    return f"{STREAM} pad{size - 5}"


# IDs: the ICD's byte count, and the layout
_GROUPS = {
    "1": (132, f"{POSITION} f32 velocity_{{north,east,down}} f64 roll pitch heading wander_angle f32 track speed "
               f"{DYNAMICS} u8 alignment_status pad1"),
    "2": (80, "f32 position_{north,east,down}_rms velocity_{north,east,down}_rms {roll,pitch,heading}_rms "
              "error_ellipse.{semi_major,semi_minor,orientation} pad2"),
    "3 11": (76 + 20 * 2, receiver(2)),
    "4": (60, f"bytes24 imu_data {IMU_TAIL} pad1"),
    "5 6 30 31 32 33 10004 10005": (36, "u32 event_number pad2"),
    "7": (36, "u32 pps_count u8 synchronization_status pad1"),
    "8": (48, "u32 disk_remaining disk_logged f32 time_remaining u32 disk_total u8 logging_state pad1"),
    "9": (72, f"u8 satellites_used f32 pdop antenna_separation u8 solution_status {ASSIGNMENTS} u16 cycle_slip=0 "
              "f64 heading heading_rms pad2"),
    "10": (60, f"{STATUS} u32 extended_status=0"),
    "12 13": (72 + 20 * 2, auxiliary(2, 40)),
    "14": (128, CALIBRATION + CALIBRATED("secondary")),
    "15": (52, "f64 signed_distance unsigned_distance u16 scale_factor u8 status type data_rate pad1"),
    "17": (40, "u32 rejection_count resynchronization_count bool user_time_valid message_received"),
    "20": (60, f"u16 satellites_used f32 pdop baseline_length u16 processing_status {ASSIGNMENTS} "
               "u16 {l1,l2}_cycle_slip=0 pad2"),
    "21 22": (116, "text16 response text48 status u32 redial_count maximum_redials disconnect_count gap_length "
                   "maximum_gap_length pad2"),
    "23 24 10007 10008 10010 10011 10012": (44, f"reserved6 {STREAM} pad1"),
    "29": (64, "u8 status satellite_id u32 frequency u16 bit_rate bool library_active u8 engine_mode "
               "u16 subscription_start.year u8 subscription_start.{month,day} u16 subscription_end.year "
               "u8 subscription_end.{month,day} subscribed_engine_mode reserved8 receiver_mode omnistar_mode "
               "reserved3 cn0 pad1"),
    "99": (412, f"{VERSIONS} text80 options pad2"),
    "102 103": (128, SENSOR % "heave"),
    "104 105 224 225": (68, SENSOR_RMS),
    "110": (36, "u16 status=0 truez_time_remaining pad2"),
    "111": (76, "f32 true_heave true_heave_rms u32 status=0 f32 heave heave_rms f64 heave_time{1,2} "
                "u32 {rejected,out_of_range}_imu_count pad2"),
    "112": (40, f"{STREAM} pad3"),
    "113": (68, "f64 heave_time1 quality{1,2,3} u32 status=0 pad2"),
    "114": (76, "f32 delayed_{truez,truez_rms,truetide} u32 status=0 f32 truez truez_rms truetide "
                "f64 truez_time{1,2} pad2"),
    "200": (56, "f64 encoder_angle.{x,y,z} pad2"),
    "201": (72, f"{POSITION} range bearing u16 status=0"),
    "202": (48, "f64 laser_range radar_altitude u16 status=0"),
    "203": (48, "f64 correction u8 status1 status2 f64 heading_difference"),
    "206 207": (144, f"u32 event_number {POSITION} {TRACK_VELOCITY} f64 roll pitch heading undulation wander_angle "
                     f"f32 track speed {DYNAMICS} u8 alignment_status pad1"),
    "208 209": (60, PHOTO),
    "210 211": (132, f"s32 event_number f64 easting northing {POSITION} undulation omega phi kappa "
                     "u8 coordinate_unit angle_unit reserved24"),
    "212": (136, "f32 altitude_difference " + "".join(map(POINT, POINTS)) + "reserved16 pad2"),
    "213": (52, "s32 line_{start,end}_count u8 status reserved12 pad1"),
    "214": (60, "reserved1 u8 logging s32 flight_line reserved24"),
    "215": (52, "u32 trigger_count reserved4 u8 status reserved12 pad1"),
    "222 223": (128, SENSOR % "reserved4"),
    "226": (108, FLIGHT_PLAN),
    "10001 10009": (44, f"u16 receiver_type reserved4 {STREAM} pad1"),
    "10002": (48, f"text6 imu_header {STREAM} u16 data_checksum=0x1234 pad3"),
    "10003": (36, "u32 pps_count pad2"),
    "10006": (48, "s32 up_down_count u32 rectified_count s32 event_count reserved4 pad2"),
    "10201": (44, "u16 header=0x0220 u32/100 laser_range radar_altitude u16 status=0x8001 data_checksum=0x1234"),
    "10204": (136, f"u16 camera_type {buffer(102)}"),
    "10205": (240, f"reserved2 u16 camera_type {buffer(202)} pad2"),
    "10206": (136, f"reserved2 {buffer(102)}"),
    "10207": (246, f"reserved4 f64 time {buffer(202)}"),
}
_MESSAGES = {
    "0": (44, "u16 message response_code=1 bool parameters_changed text32 parameter_name pad1"),
    "20": (84, "u8 time_bases=0x32 distance_type autostart f32 imu_lever_arm.{x,y,z} primary_lever_arm.{x,y,z} "
               "auxiliary1_lever_arm.{x,y,z} auxiliary2_lever_arm.{x,y,z} imu_mounting_angle.{x,y,z} "
               "reference_mounting_angle.{x,y,z} u8 multipath pad2"),
    "21": (36, f"{GAMS} baseline_sd pad2"),
    "22": (52, "f32 dmi_scale dmi_lever_arm.{x,y,z} reserved28 pad2"),
    "23": (32, "bool dynamic_lever_arms f32 lever_arm.{x,y,z} mounting_angle.{x,y,z} pad1"),
    "24": (24, "f32 {attitude,heading,position,velocity}_accuracy pad2"),
    "30": (16, f"{GNSS_SETUP} u16 antenna_type"),
    "31": (16, f"{GNSS_SETUP} pad2"),
    "32": (16, "ipv4 address subnet_mask pad2"),
    "33": (28, "u8 event{1,2,3,4,5,6}_trigger u16 event{1,2,3,4,5,6}_guard_time u8 pps_polarity u16 pps_pulse_width "
               "pad1"),
    "34": (12 + 8 * 2, "u16 port_count=2 " + f"{SERIAL('port')} u16 port.input port.output " * 2 + "port_mask=6 pad2"),
    "35": (20 + 6 * 2, "reserved3 u16 rate u32 sentences=0 u8 talker port_count=2 "
                       + "u8 port.number u32 port.sentences=0 u8 port.rate " * 2 + "pad3"),
    "36": (16 + 6 * 2, "reserved3 u16 rate format u8 port_count=2 "
                       + "u8 port.number u32 port.format u8 port.rate " * 2 + "pad2"),
    "37 38": (248, f"{BASE_SETUP} datum u8 protocol ipv4 address u16 port pad1"),
    "39": (8, "u8 auxiliary{1,2}_protocol"),
    "41": (52, "u8 source_mode beacon_mode u16/10 beacon{0,1}_frequency u8 satellite_id=9 u16 bit_rate f64 frequency "
               "u8 database_source landstar_source text25 activation_code u8 sbas_mode pad1"),
    "50": (8, "u8 navigation_mode pad1"),
    "51": (10 + 2 * 3, f"{GROUPS} reserved2"),
    "52 62": (15 + 2 * 3 + 3, f"{GROUPS} rate u8 protocol ipv4 address pad3"),
    "53": (76 + 2 * 3 + 2, f"{GROUPS} rate u8 autolog control text32 filename_kernel reserved32 pad2"),
    "54": (8, "u8 control pad1"),
    "55": (24, "f64 pps_time conversion_factor pad2"),
    "56": (80, f"u8 hour minute second month day u16 year u8 alignment_status {POSITION} "
               "f32 horizontal_cep altitude_rms f64 distance roll pitch heading pad2"),
    "57": (8, "u8 action select=0"),
    "61 203": (10 + 2 * 3, f"{GROUPS} rate"),
    "90": (8, "u16 control"),
    "91": (8, "u8 control=3 pad1"),
    "92": (24, "u8 output_control f32 roll pitch heading reserved4 pad1"),
    "93": (12, "u32 control=0 pad2"),
    "201": (40, "f64 desired_heading activation_threshold cutoff_period gain u8 method pad1"),
    "202": (12, "u8 mode reserved2 pad3"),
    "204": (24, "u8 command s32 field1 field2 reserved8 pad1"),
    "205": (16, "u8 stabilization reserved8 pad1"),
    "206": (16, "u8 logging s32 flight_line reserved4 pad1"),
    "208 209": (36, PHOTO),
    "210": (14 + 6 * 1, "reserved3 u16 rate_index gimbal_type u8 port_count=1 port.number u32 port.gimbal_type "
                        "u8 port.rate_index"),
    "211 20211": (32, "f32 event{1,2}_shift reserved16 pad2"),
    "212 214 20212 20214": (96, "u8 rotation1.{axis,angle} rotation2.{axis,angle} rotation3.{axis,angle} "
                                "f32 kappa_rotation boresight.{x,y,z} boresight.{x,y,z}_sd lever_arm.{x,y,z} "
                                "u8 shift.unit f32 shift.{x,y,z} u8 coordinate_unit angle_unit reserved28 pad1"),
    "213 215 20213 20215": (632, "text70 grid text180 zone text150 datum text60 ellipsoid "
                                 "text150 local_transformation reserved16"),
    "218": (124, "u8 method f32 altitude_difference " + "".join(f"f64 {name}.time {POINT(name)}" for name in POINTS)
            + "u16 scan_lines_per_second points_per_scan_line pad1"),
    "219": (56, "f32 lever_arm.{x,y,z} mounting_angle.{x,y,z} reserved24 pad2"),
    "220": (124, f"reserved14 {buffer(102)}"),
    "221": (220, f"u16 camera_type f64 time {buffer(202)}"),
    "222": (220, f"reserved2 f64 time {buffer(202)}"),
    "223": (24, "u8 leveling_offset f32 pitch reserved12 pad1"),
    "226": (92, f"f64 time {FLIGHT_PLAN}"),
    "20200": (44, "f64 time1 u8 time1_base=2 processing f64 encoder_angle.{x,y,z} u8 rotation_order pad3"),
}
TABLES = {kind + number: table for kind, tables in [("grp", _GROUPS), ("msg", _MESSAGES)]
          for numbers, table in tables.items() for number in numbers.split()}

# The forms that other products and firmware send, and other counts of repeated parts: ID, byte count, layout
OTHER_FORMS = [
    ("grp3", 76, receiver(0)),
    ("grp3", 76 + 20 * 3, receiver(3)),
    ("grp10", 56, STATUS),
    ("grp12", 72, auxiliary(0, claimed=20)),
    ("grp14", 116, CALIBRATION + "pad2"),
    ("grp29", 63, TABLES["grp29"][1].removesuffix("pad1")),
    ("grp99", 332, f"{VERSIONS} pad2"),
    ("grp10001", 40, "u16 receiver_type reserved4 data_length=0 pad2"),
    ("grp10207", 248, TABLES["grp10207"][1] + " pad2"),
    ("msg21", 32, f"{GAMS} pad2"),
    ("msg33", 8, "u8 event{1,2}_trigger"),
    ("msg35", 18 + 6, "reserved3 u16 rate u32 sentences=0 u8 talker port_count=1 port.number u32 port.sentences=0 "
                      "u8 port.rate pad1"),
    ("msg37", 240, f"{BASE_SETUP} pad2"),
    ("msg51", 10 + 2 * 4 + 2, "u16 groups.count=4 " + "groups.id " * 4 + "reserved2 pad2"),
    ("msg52", 10 + 2 * 3, f"{GROUPS} rate"),
    ("msg52", 10 + 2, "u16 groups.count=0 rate pad2"),
    ("msg62", 10 + 2 * 2 + 2, "u16 groups.count=2 groups.id groups.id rate pad2"),
    ("msg62", 15 + 2 * 2 + 1, "u16 groups.count=2 groups.id groups.id rate u8 protocol ipv4 address pad1"),
    ("msg57", 9, "u8 action u16 select=0x100"),
    ("msg57", 12, "u8 action u16 select=0x100 pad3"),
]


def build(name, values=None, **header):
    """A frame of this ID in which the named fields have the given raw values."""
    return wrap(name, join(slots(TABLES[name][1], values)), **header)
