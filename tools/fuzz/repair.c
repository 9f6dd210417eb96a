/* Repairs the lengths and checksums of frames.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "tools/fuzz/repair.h"

#include <stdio.h>
#include <string.h>

#include "plugins/applanix/applanix-frame.h"
#include "plugins/comnav/comnav-frame.h"
#include "plugins/ncom/ncom-frame.h"
#include "plugins/nmea/nmea-frame.h"
#include "plugins/novatel/novatel-frame.h"
#include "plugins/rtcm3/rtcm3-frame.h"

#define RTCM3_LARGEST_PAYLOAD 1023

void write_le(uint8_t *bytes, uint64_t value, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        bytes[i] = (uint8_t)(value >> 8 * i);
    }
}

static void repair_ncom(uint8_t *bytes, size_t size)
{
    static const size_t offsets[] = { NCOM_CHECKSUM_1, NCOM_CHECKSUM_2, NCOM_CHECKSUM_3 };
    (void)size;
    /* Each covers those before it. */
    for (size_t i = 0; i < NCOM_CHECKSUM_COUNT; i++) {
        uint8_t sums[NCOM_CHECKSUM_COUNT];
        ncom_compute_checksums(bytes, sums);
        bytes[offsets[i]] = sums[i];
    }
}

static void repair_applanix(uint8_t *bytes, size_t size)
{
    write_le(bytes + APPLANIX_ID_OFFSET + 2, size - APPLANIX_PREFIX_SIZE, 2);
    bytes[size - 2] = '$';
    bytes[size - 1] = '#';
    write_le(bytes + size - APPLANIX_FOOTER_SIZE, applanix_expected_checksum(bytes, size), 2);
}

static void end_with_crc(uint8_t *bytes, size_t size)
{
    write_le(bytes + size - NOVATEL_CRC_SIZE, novatel_crc(0, bytes, size - NOVATEL_CRC_SIZE), NOVATEL_CRC_SIZE);
}

static void repair_long_binary(uint8_t *bytes, size_t size)
{
    if (bytes[3] < NOVATEL_LONG_HEADER_SIZE || bytes[3] > size - NOVATEL_CRC_SIZE) {
        bytes[3] = NOVATEL_LONG_HEADER_SIZE;
    }
    write_le(bytes + 8, size - bytes[3] - NOVATEL_CRC_SIZE, 2);
    end_with_crc(bytes, size);
}

static void repair_short_binary(uint8_t *bytes, size_t size)
{
    bytes[3] = (uint8_t)(size - NOVATEL_SHORT_HEADER_SIZE - NOVATEL_CRC_SIZE);
    end_with_crc(bytes, NOVATEL_SHORT_HEADER_SIZE + (size_t)bytes[3] + NOVATEL_CRC_SIZE);
}

static void repair_agric(uint8_t *bytes, size_t size)
{
    write_le(bytes + 6, size - AGRIC_HEADER_SIZE - AGRIC_CRC_SIZE, 2);
    end_with_crc(bytes, size);
}

static void end_line(uint8_t *star, int digits, uint32_t checksum)
{
    char end[sizeof "*12345678\r\n"];
    memcpy(star, end, (size_t)snprintf(end, sizeof end, "*%0*X\r\n", digits, (unsigned)checksum));
}

static void repair_ascii(uint8_t *bytes, size_t size)
{
    size_t star = size - strlen("*12345678\r\n");
    end_line(bytes + star, NOVATEL_CRC_DIGITS, novatel_crc(0, bytes + 1, star - 1));
}

static void repair_nmea(uint8_t *bytes, size_t size)
{
    size_t star = size - strlen("*12\r\n");
    end_line(bytes + star, 2, nmea_checksum(bytes + 1, star - 1));
}

static void repair_rtcm3(uint8_t *bytes, size_t size)
{
    size_t length = (size - RTCM3_HEADER_SIZE - RTCM3_CRC_SIZE) & RTCM3_LARGEST_PAYLOAD;
    bytes[1] = (uint8_t)(length >> 8);
    bytes[2] = (uint8_t)length;
    uint32_t crc = rtcm3_crc24q(bytes, RTCM3_HEADER_SIZE + length);
    for (size_t i = 0; i < RTCM3_CRC_SIZE; i++) {
        bytes[RTCM3_HEADER_SIZE + length + i] = (uint8_t)(crc >> (16 - 8 * i));
    }
}

void repair_frame(script_step *step)
{
    static const struct {
        const char *start;
        size_t smallest;
        void (*repair)(uint8_t *bytes, size_t size);
    } forms[] = {
        { "\xE7", NCOM_PACKET_SIZE, repair_ncom },
        { "$GRP", APPLANIX_GROUP_HEADER_SIZE + APPLANIX_FOOTER_SIZE, repair_applanix },
        { "$MSG", APPLANIX_MESSAGE_HEADER_SIZE + APPLANIX_FOOTER_SIZE, repair_applanix },
        { "\xAA\x44\x12", NOVATEL_LONG_HEADER_SIZE + NOVATEL_CRC_SIZE, repair_long_binary },
        { "\xAA\x44\x13", NOVATEL_SHORT_HEADER_SIZE + NOVATEL_CRC_SIZE, repair_short_binary },
        { "\xAA\x44\xB5", AGRIC_HEADER_SIZE + AGRIC_CRC_SIZE, repair_agric },
        { "#", sizeof "#*12345678\r\n", repair_ascii },
        { "%", sizeof "%*12345678\r\n", repair_ascii },
        { "$", sizeof "$*12\r\n", repair_nmea },
        { "\xD3", RTCM3_HEADER_SIZE + RTCM3_CRC_SIZE, repair_rtcm3 },
    };
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        if (step->size >= forms[i].smallest && memcmp(step->bytes, forms[i].start, strlen(forms[i].start)) == 0) {
            forms[i].repair(step->bytes, step->size);
            return;
        }
    }
}

void nest_frame(script_step *step, unsigned kind)
{
    static const struct {
        char start[80];
        size_t header_size;
        size_t footer_size;
        size_t length_size; /* the header ends with the length of what it holds */
    } kinds[] = {
        { "$GRP\x11\x27", APPLANIX_GROUP_HEADER_SIZE + 8, APPLANIX_FOOTER_SIZE, 2 },     /* group 10001 */
        { "$GRP\x70", APPLANIX_GROUP_HEADER_SIZE + 2, APPLANIX_FOOTER_SIZE, 2 },         /* group 112 */
        { "\xAA\x44\x12\x1C\x80", NOVATEL_LONG_HEADER_SIZE, NOVATEL_CRC_SIZE, 0 },       /* RXCONFIG */
        { "\xAA\x44\x12\x1C\xE9", NOVATEL_LONG_HEADER_SIZE + 4, NOVATEL_CRC_SIZE, 4 },   /* PASSCOM1 */
        { "#RXCONFIGA,COM1,0,50.0,FINESTEERING,2000,1.000,00000000,f702,1;", 63, 9, 0 }, /* over its CR LF */
    };
    kind %= sizeof kinds / sizeof *kinds;
    size_t header_size = kinds[kind].header_size;
    size_t size = header_size + step->size + kinds[kind].footer_size;
    if (size <= STEP_CAPACITY) {
        memmove(step->bytes + header_size, step->bytes, step->size);
        memcpy(step->bytes, kinds[kind].start, header_size);
        write_le(step->bytes + header_size - kinds[kind].length_size, step->size, kinds[kind].length_size);
        step->size = size;
        repair_frame(step);
    }
}
