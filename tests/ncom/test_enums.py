# Each enumerated value of a status channel shows the manual's name for it.
# SPDX-License-Identifier: GPL-2.0-or-later
import pytest

from ncom.frames import PORT, packet
from support import dissect, udp
from support.names import check_name, numbered

MODES = """None, Search, Doppler, SPS, Differential, RTK Float, RTK Integer, WAAS, OmniSTAR, OmniSTAR HP, No data,
    Blanked, Doppler (PP), SPS (PP), Differential (PP), RTK Float (PP), RTK Integer (PP), OmniSTAR XP, CDGPS,
    Not recognised, gxDoppler, gxSPS, gxDifferential, gxFloat, gxInteger, ixDoppler, ixSPS, ixDifferential, ixFloat,
    ixInteger, PPP converging, PPP, Unknown"""
BAUD_RATES = """Disabled, 300, 600, 1200, 2400, 4800, 9600, 19200, 38400, 57600, 76800, 115200, 230400, 460800, 921600,
    14400, 28800, 153600, 307200, 614400, 128000, 256000, 512000, 250000, 300000, 500000, 1500000, 2000000, 2500000,
    750000, 1000000, 3000000, 1843200, 3686400"""
OUTPUTS = "NCOM, TCOM, ABD, TSS1, Thales, NMEA, ACOM, MCOM, EM3000, EM1000, TSS HHRP, PASHR, PRDID, MGCOM1, Javad"
RECEIVERS = """Millennium, OEM4, None, OEMV, LEA4, Generic, 5700, AgGPS 132, GB-500, Sapphire, LEA6, BD920, GX1200,
    B110, OEM6"""
RATES = "Disabled, 1 Hz, 2 Hz, 4 Hz, 5 Hz, 10 Hz, 20 Hz"

# field: channel, byte, lowest bit, and words of each name from value 0 on
ENUMS = {
    "position_mode": (0, 5, 0, MODES),
    "velocity_mode": (0, 6, 0, MODES),
    "orientation_mode": (0, 7, 0, MODES),
    "umac_status": (3, 7, 0, "Error, Time valid, Speed threshold, Output lag, Aligning, Bad, Poor, SPS, Differential,"
                             "RTK"),
    "processing_method": (4, 7, 0, "Invalid, Real time, Simulated, Forward, Backward, Combined, Unknown"),
    "ptp.status": (23, 7, 0, """Invalid, Initialising, Faulty, Disabled, Listening, Pre-master, Master, Passive,
                             Uncalibrated, Slave, Locked, Config error, Critical error, Unknown"""),
    "heading_quality": (27, 0, 0, "None, Poor, RTK Float, RTK Integer, IX Integer"),
    "heading_search.type": (27, 1, 0, "Idle, L1, L2, L1 L2"),
    "heading_search.status": (27, 2, 0, """OK, No spare CPU, No seed, No master, No slave 1, No slave 2, No slave 3,
                              Bad length, No matching, Too many, Lost master, Lost slave 1, Lost slave 2, Lost slave 3,
                              Constellation, Covariance, Ambiguous, Lost lock, Disabled"""),
    "heading_search.ready": (27, 3, 0, "Waiting, Processing"),
    "start_attitude": (29, 0, 0, "Not level, Level"),
    "vibration": (29, 1, 0, "Normal, High, Very high"),
    "gnss_environment": (29, 2, 0, "Some obstructions, Open sky, Frequent obstructions"),
    "udp.format": (29, 3, 0, OUTPUTS),
    "serial1.format": (29, 4, 0, OUTPUTS),
    "serial2.format": (29, 5, 0, OUTPUTS),
    "serial3.format": (38, 5, 0, OUTPUTS),
    "heading_search.option": (29, 6, 0, "Never, Relock, After initialisation, Always"),
    "heave_coupling": (29, 7, 0, "AC, DC, Disabled"),
    "imu.type": (31, 0, 0, "SiIMU-A, R&D, IMU2, IMU2X, IMU3, IMU3X, IMU5"),
    "gnss.primary.type": (31, 1, 0, RECEIVERS),
    "gnss.secondary.type": (31, 2, 0, RECEIVERS),
    "hardware.housing": (31, 6, 0, "Small box, Standard box, Pod rack, Extruded box, Pod extrusion"),
    "serial1.baud_rate": (41, 0, 0, BAUD_RATES),
    "serial2.baud_rate": (41, 1, 0, BAUD_RATES),
    "serial3.baud_rate": (41, 2, 0, BAUD_RATES),
    "can.baud_rate": (41, 3, 0, "Disabled, 100000, 125000, 200000, 250000, 500000, 1000000"),
    "datum": (48, 5, 0, "WGS84, ITRF2008, ETRF2000, NAD83"),
    "datum.ellipsoid": (48, 6, 0, "WGS84, GRS80"),
    "datum.earth_frame": (48, 7, 0, "ITRF2008, ETRF2000, NAD83"),
    "gnss.primary.antenna_status": (55, 0, 0, "OK, Open, Short"),
    "gnss.primary.antenna_power": (55, 0, 2, "On, Off, Unknown"),
    "gnss.secondary.baud_rate": (56, 3, 0, BAUD_RATES),
    "gnss.external.position_mode": (62, 5, 0, MODES),
    "hardware.cpu_type": (64, 0, 0, "TP400B, TP500, TP600, None, OMAP3503"),
    "gnss.external.type": (64, 1, 0, RECEIVERS),
    "gnss.external.format": (64, 2, 0, "OEM2, OEM4, UBX, NMEA, GSOF, TSIP, GRIL, Debug, NCT, OWI"),
    "hardware.dual_port_ram_status": (64, 3, 0, """Not fitted, Failed, Dead, Down, Overloaded, Sporadic, Slow,
                                      Acceptable, OK, Good, Excellent"""),
    "gnss.primary.position_rate": (64, 4, 0, RATES),
    "gnss.primary.velocity_rate": (64, 4, 4, RATES),
    "gnss.primary.raw_rate": (64, 5, 0, RATES),
    "gnss.secondary.raw_rate": (64, 5, 4, RATES),
    "product_type": (64, 7, 0, "Default, Survey, OEM"),
    "ntrip_status": (76, 6, 0, """Invalid, Ready, Resolving, Getting source table, Parsing source table, Authenticat,
                     Running, Clos, Retry, Reconfiguring, Disabled, Error, Error authentication, Error TCP,
                     Error mount point, Error resolve, Error address, Error port"""),
    "wifi.connection_status": (76, 7, 0, "Invalid, Disconnected, Established, Unsupported"),
    "corrections.format": (77, 0, 0, "None, RTCM, RTCA, CMR, RTCA2, RTCM 2, RTCM 3, CMR+, RTCM 3.2"),
    "corrections.type": (77, 1, 0, "None, Primary, Secondary, Pass, RD, LOG, RINEX"),
    "linear_jerk_filter.type": (87, 0, 0, "1=Butterworth"),
    "wifi.access_point_status": (89, 7, 0, "Invalid, Disabled, Enabled, Unsupported"),
    "wifi.region": (90, 7, 0, "Invalid, EU, USA, China, Australia, Japan"),
    "ptp.epoch": (93, 2, 4, "GPS, Unix, PTP, UTC, Custom"),
    "pps_status": (93, 3, 0, "Invalid, Coarse, Fine"),
    "time_source": (93, 5, 0, "Internal, Primary GNSS, PTP, External GNSS, User command, Aiding"),
}


@pytest.fixture(scope="module")
def frames():
    packets = {(field, value): packet(0, channel, (value << 8 * byte + bit).to_bytes(8, "little"))
               for field, (channel, byte, bit, names) in ENUMS.items() for value in numbered(names)}
    return dict(zip(packets, dissect(udp(packets.values(), PORT), "-J", "ncom").frames("ncom"), strict=True))


@pytest.mark.parametrize("field", ENUMS)
def test_names(frames, field):
    for value, words in numbered(ENUMS[field][-1]).items():
        check_name(frames[field, value].find("ncom." + field), value, words)
