/* The names of a receiver's ports, in both of NovAtel's numberings.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/common.h"

/* clang-format off */
#define PORTS(X) \
    X(32, "COM1") X(64, "COM2") X(96, "COM3") X(160, "SPECIAL") X(192, "THISPORT") X(224, "FILE") \
    X(416, "XCOM1") X(672, "XCOM2") X(1440, "USB1") X(1696, "USB2") X(1952, "USB3") X(2208, "AUX") \
    X(2464, "XCOM3") X(2976, "COM4") X(3232, "ETH1") X(3488, "IMU") X(4000, "ICOM1") X(4256, "ICOM2") \
    X(4512, "ICOM3") X(4768, "NCOM1") X(5024, "NCOM2") X(5280, "NCOM3") X(5536, "ICOM4") X(5792, "WCOM1") \
    X(6048, "COM5") X(6304, "COM6") X(6816, "COM7") X(7072, "COM8") X(7328, "COM9") X(7584, "COM10") \
    X(7840, "CCOM1") X(8096, "CCOM2") X(8352, "CCOM3") X(8608, "CCOM4") X(8864, "CCOM5") X(9120, "CCOM6") \
    X(9888, "ICOM5") X(10144, "ICOM6") X(10400, "ICOM7") X(10656, "SCOM1") X(10912, "SCOM2") X(11168, "SCOM3") \
    X(11424, "SCOM4")

#define PORT(value, name) { value, name },
#define VIRTUAL(value, name, number) { (value) + (number), name "_" #number },
#define VIRTUAL_PORTS(value, name) \
    VIRTUAL(value, name, 1) VIRTUAL(value, name, 2) VIRTUAL(value, name, 3) VIRTUAL(value, name, 4) \
    VIRTUAL(value, name, 5) VIRTUAL(value, name, 6) VIRTUAL(value, name, 7) VIRTUAL(value, name, 8) \
    VIRTUAL(value, name, 9) VIRTUAL(value, name, 10) VIRTUAL(value, name, 11) VIRTUAL(value, name, 12) \
    VIRTUAL(value, name, 13) VIRTUAL(value, name, 14) VIRTUAL(value, name, 15) VIRTUAL(value, name, 16) \
    VIRTUAL(value, name, 17) VIRTUAL(value, name, 18) VIRTUAL(value, name, 19) VIRTUAL(value, name, 20) \
    VIRTUAL(value, name, 21) VIRTUAL(value, name, 22) VIRTUAL(value, name, 23) VIRTUAL(value, name, 24) \
    VIRTUAL(value, name, 25) VIRTUAL(value, name, 26) VIRTUAL(value, name, 27) VIRTUAL(value, name, 28) \
    VIRTUAL(value, name, 29) VIRTUAL(value, name, 30) VIRTUAL(value, name, 31)

/* The commonest come first, since the list is searched from its start. */
const value_string novatel_ports[] = {
    PORTS(PORT)
    { 0, "NO_PORTS" }, { 1, "COM1_ALL" }, { 2, "COM2_ALL" }, { 3, "COM3_ALL" },
    { 6, "THISPORT_ALL" }, { 7, "FILE_ALL" }, { 8, "ALL_PORTS" }, { 9, "XCOM1_ALL" },
    { 10, "XCOM2_ALL" }, { 13, "USB1_ALL" }, { 14, "USB2_ALL" }, { 15, "USB3_ALL" },
    { 16, "AUX_ALL" }, { 17, "XCOM3_ALL" }, { 19, "COM4_ALL" }, { 20, "ETH1_ALL" },
    { 21, "IMU_ALL" }, { 23, "ICOM1_ALL" }, { 24, "ICOM2_ALL" }, { 25, "ICOM3_ALL" },
    { 26, "NCOM1_ALL" }, { 27, "NCOM2_ALL" }, { 28, "NCOM3_ALL" }, { 29, "ICOM4_ALL" },
    { 30, "WCOM1_ALL" }, { 5824, "COM5_ALL" }, { 5825, "COM6_ALL" }, { 5827, "COM7_ALL" },
    { 5828, "COM8_ALL" }, { 5829, "COM9_ALL" }, { 5830, "COM10_ALL" }, { 5831, "CCOM1_ALL" },
    { 5832, "CCOM2_ALL" }, { 5833, "CCOM3_ALL" }, { 5834, "CCOM4_ALL" }, { 5835, "CCOM5_ALL" },
    { 5836, "CCOM6_ALL" }, { 5839, "ICOM5_ALL" }, { 5840, "ICOM6_ALL" }, { 5841, "ICOM7_ALL" },
    { 5842, "SCOM1_ALL" }, { 5843, "SCOM2_ALL" }, { 5844, "SCOM3_ALL" }, { 5845, "SCOM4_ALL" },
    PORTS(VIRTUAL_PORTS)
    { 0, NULL },
};
/* clang-format on */

const value_string novatel_physical_ports[] = {
    { 0, "NOPORT" },   { 1, "COM1" },   { 2, "COM2" },   { 3, "COM3" },   { 4, "ACK" },    { 5, "UNKNOWN" },
    { 6, "THISPORT" }, { 7, "FILE" },   { 8, "ALL" },    { 9, "XCOM1" },  { 10, "XCOM2" }, { 13, "USB1" },
    { 14, "USB2" },    { 15, "USB3" },  { 16, "AUX" },   { 17, "XCOM3" }, { 19, "COM4" },  { 20, "ETH1" },
    { 21, "IMU" },     { 23, "ICOM1" }, { 24, "ICOM2" }, { 25, "ICOM3" }, { 26, "NCOM1" }, { 27, "NCOM2" },
    { 28, "NCOM3" },   { 29, "ICOM4" }, { 30, "WCOM1" }, { 31, "COM5" },  { 32, "COM6" },  { 34, "COM7" },
    { 35, "COM8" },    { 36, "COM9" },  { 37, "COM10" }, { 38, "CCOM1" }, { 39, "CCOM2" }, { 40, "CCOM3" },
    { 41, "CCOM4" },   { 42, "CCOM5" }, { 43, "CCOM6" }, { 46, "ICOM5" }, { 47, "ICOM6" }, { 48, "ICOM7" },
    { 49, "SCOM1" },   { 50, "SCOM2" }, { 51, "SCOM3" }, { 52, "SCOM4" }, { 0, NULL },
};
