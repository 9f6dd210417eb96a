/* Recognises NCOM packets and completes their time.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/ncom/ncom-frame.h"

#include <math.h>
#include <stdlib.h>

#include "epan-ext/framing/bytes.h"

unsigned ncom_contents(uint8_t nav_status)
{
    const unsigned everything = NCOM_DEFINED | NCOM_HAS_TIME | NCOM_HAS_INERTIAL | NCOM_HAS_BATCH_B | NCOM_HAS_BATCH_S;

    switch (nav_status) {
    case NCOM_LOCKING:
    case NCOM_LOCKED:
        return everything;
    case NCOM_INITIALISING:
        return everything | NCOM_IS_APPROXIMATE;
    case NCOM_TRIGGER_LOCKING:
    case NCOM_TRIGGER_LOCKED:
        return everything | NCOM_IS_TRIGGER;
    case NCOM_TRIGGER_INITIALISING:
        return everything | NCOM_IS_TRIGGER | NCOM_IS_APPROXIMATE;
    case NCOM_RAW_IMU:
        return NCOM_DEFINED | NCOM_HAS_INERTIAL | NCOM_HAS_BATCH_S;
    case NCOM_STATUS_ONLY:
        return NCOM_DEFINED | NCOM_HAS_BATCH_S;
    case NCOM_INVALID:
    case NCOM_UNLOCKED:
    case NCOM_FIRMWARE_EXPIRED:
    case NCOM_FIRMWARE_BLOCKED:
    case NCOM_STRUCTURE_B:
        return NCOM_DEFINED;
    default:
        return 0;
    }
}

/* Checksums */

static inline uint8_t sum_between(const uint8_t *packet, size_t start, size_t end)
{
    /* Eight bytes at a time, in four 16-bit lanes: this runs at every 0xE7 of other people's traffic. */
    const uint64_t low_bytes = 0x00FF00FF00FF00FF;
    uint64_t lanes = 0;
    for (; start + 8 <= end; start += 8) {
        uint64_t word = read_le64(packet + start);
        lanes += (word & low_bytes) + (word >> 8 & low_bytes);
    }
    for (; start < end; start++) {
        lanes += packet[start];
    }
    return (uint8_t)(lanes * 0x0001000100010001 >> 48);
}

/* Each covers all that follows the sync byte, earlier checksums included. */
void ncom_compute_checksums(const uint8_t *packet, uint8_t sums[NCOM_CHECKSUM_COUNT])
{
    sums[0] = sum_between(packet, NCOM_BATCH_A, NCOM_CHECKSUM_1);
    sums[1] = (uint8_t)(sums[0] + sum_between(packet, NCOM_CHECKSUM_1, NCOM_CHECKSUM_2));
    sums[2] = (uint8_t)(sums[1] + sum_between(packet, NCOM_CHECKSUM_2, NCOM_CHECKSUM_3));
}

/* Recognition */

/* Zeros pass a sum, so over a run of them a checksum is no evidence. */
static bool is_blank_until(const uint8_t *packet, size_t end)
{
    for (size_t i = NCOM_BATCH_A; i < end; i++) {
        if (packet[i] != 0) {
            return false;
        }
    }
    return true;
}

static bool passes_checksum_1(const uint8_t *packet)
{
    return sum_between(packet, NCOM_BATCH_A, NCOM_CHECKSUM_1) == packet[NCOM_CHECKSUM_1];
}

static bool has_credible_batch_a(const uint8_t *packet)
{
    return (ncom_contents(packet[NCOM_NAV_STATUS]) & NCOM_DEFINED) && !is_blank_until(packet, NCOM_CHECKSUM_1);
}

static frame_verdict judge_whole(const uint8_t *packet, bool expected)
{
    uint8_t sums[NCOM_CHECKSUM_COUNT];
    ncom_compute_checksums(packet, sums);
    bool first_two_pass = sums[0] == packet[NCOM_CHECKSUM_1] && sums[1] == packet[NCOM_CHECKSUM_2];
    bool last_passes = sums[2] == packet[NCOM_CHECKSUM_3];

    if (packet[NCOM_NAV_STATUS] == NCOM_STRUCTURE_B) {
        if (last_passes) {
            return FRAME_UNCHECKED;
        }
    } else if (first_two_pass && last_passes) {
        if (!is_blank_until(packet, NCOM_CHECKSUM_2)) {
            return FRAME_INTACT;
        }
        return expected ? FRAME_UNCHECKED : FRAME_NONE;
    } else if (first_two_pass && has_credible_batch_a(packet)) {
        return FRAME_DAMAGED;
    }
    return expected ? FRAME_DAMAGED : FRAME_NONE;
}

/* One byte in 256 is a sync byte, so it counts for something only where a packet is expected. */
static frame_match recognise(const frame_input *input)
{
    const uint8_t *packet = input->bytes;
    bool starts_datagram = input->datagram_size != 0 && input->datagram_size % NCOM_PACKET_SIZE == 0;
    bool expected = starts_datagram || input->follows_own;
    frame_match match = { .verdict = FRAME_PARTIAL, .convincing = starts_datagram };

    if (input->size > NCOM_CHECKSUM_1 && packet[NCOM_NAV_STATUS] != NCOM_STRUCTURE_B) {
        if (passes_checksum_1(packet)) {
            match.convincing = match.convincing || has_credible_batch_a(packet);
        } else if (!expected) {
            return (frame_match){ .verdict = FRAME_NONE };
        }
    }
    if (input->size < NCOM_PACKET_SIZE) {
        return match;
    }
    match.verdict = judge_whole(packet, expected);
    if (match.verdict == FRAME_NONE) {
        return (frame_match){ .verdict = FRAME_NONE };
    }
    match.length = NCOM_PACKET_SIZE;
    return match;
}

/* Time */

/* The words of clock_memory. The minute is 0 until channel 0 has given one. */
enum {
    CLOCK_MINUTE,
    CLOCK_MILLISECONDS,
    CLOCK_HAS_LEAP_SECONDS,
    CLOCK_LEAP_SECONDS
};

#define HALF_MINUTE_MS (NCOM_MILLISECONDS_PER_MINUTE / 2)
#define CLOCK_STEP_MS 1000
#define OUTAGE_TOLERANCE_MS 2000
#define SHORTEST_OUTAGE_S 28 /* below this, the nearest minute is the right one */
#define LONGEST_OUTAGE_S SECONDS_PER_WEEK

static bool is_trigger_channel(uint8_t channel)
{
    return channel == 24 || channel == 43 || channel == 65 || (channel >= 79 && channel <= 81);
}

bool ncom_trigger_time(const uint8_t *batch_s, device_time *time)
{
    const int64_t microseconds_per_minute = (int64_t)NCOM_MILLISECONDS_PER_MINUTE * 1000;
    int64_t minute = sign_extend(read_le32(batch_s), 32);
    int64_t milliseconds = read_le16(batch_s + 4);
    if (minute <= 0 || milliseconds >= NCOM_MILLISECONDS_PER_MINUTE) {
        return false;
    }
    /* The last part is signed, and can reach into the minute before. */
    int64_t microseconds = minute * microseconds_per_minute + milliseconds * 1000 + sign_extend(batch_s[6], 8) * 4;
    time->scale = TIME_SCALE_GPS;
    time->period = SECONDS_PER_MINUTE;
    time->cycle = (int32_t)(microseconds / microseconds_per_minute);
    time->has_cycle = true;
    time->seconds = (double)(microseconds % microseconds_per_minute) / 1e6;
    return true;
}

int64_t ncom_clock_time(const clock_memory *memory)
{
    return (int64_t)memory->words[CLOCK_MINUTE] * NCOM_MILLISECONDS_PER_MINUTE + memory->words[CLOCK_MILLISECONDS];
}

static void set_clock(clock_memory *memory, int64_t time)
{
    int64_t minute = time / NCOM_MILLISECONDS_PER_MINUTE;
    /* The last minute is left free, so that the one after the clock's always fits. */
    if (minute < INT32_MAX) {
        memory->words[CLOCK_MINUTE] = (int32_t)minute;
        memory->words[CLOCK_MILLISECONDS] = (int32_t)(time % NCOM_MILLISECONDS_PER_MINUTE);
    }
}

/* The time with these milliseconds into its minute that lies nearest to `reference`. */
static int64_t nearest_time(int64_t reference, int32_t milliseconds)
{
    int64_t step = milliseconds - reference % NCOM_MILLISECONDS_PER_MINUTE;
    if (step < -HALF_MINUTE_MS) {
        step += NCOM_MILLISECONDS_PER_MINUTE;
    } else if (step >= HALF_MINUTE_MS) {
        step -= NCOM_MILLISECONDS_PER_MINUTE;
    }
    return reference + step;
}

/* Milliseconds into the minute, or -1. */
static int32_t packet_milliseconds(const uint8_t *packet)
{
    int32_t milliseconds = read_le16(packet + NCOM_BATCH_A);
    bool valid = (ncom_contents(packet[NCOM_NAV_STATUS]) & NCOM_HAS_TIME) != 0;
    return valid && milliseconds < NCOM_MILLISECONDS_PER_MINUTE ? milliseconds : -1;
}

/* The start of the minute that the packet names, in milliseconds, or 0. */
static int64_t stated_minute(const uint8_t *packet)
{
    if (packet[NCOM_CHANNEL] != NCOM_CHANNEL_GPS_MINUTE) {
        return 0;
    }
    int64_t minute = sign_extend(read_le32(packet + NCOM_BATCH_S), 32);
    return minute >= NCOM_FIRST_VALID_MINUTE ? minute * NCOM_MILLISECONDS_PER_MINUTE : 0;
}

void ncom_clock_bridge_outage(clock_memory *memory, const uint8_t *packet, double elapsed)
{
    if (elapsed < SHORTEST_OUTAGE_S || elapsed > LONGEST_OUTAGE_S) {
        return;
    }
    int32_t milliseconds = packet_milliseconds(packet);
    if (milliseconds < 0 || ncom_clock_time(memory) == 0) {
        return;
    }
    int64_t predicted = ncom_clock_time(memory) + llround(elapsed * 1000);
    int64_t time = nearest_time(predicted, milliseconds);
    if (llabs(time - predicted) <= OUTAGE_TOLERANCE_MS) {
        set_clock(memory, time);
    }
}

static void learn_from_batch_s(const uint8_t *packet, clock_memory *memory)
{
    uint8_t utc_offset = packet[NCOM_BATCH_S + 7];
    if (packet[NCOM_CHANNEL] == NCOM_CHANNEL_UTC_OFFSET && (utc_offset & 1)) {
        memory->words[CLOCK_HAS_LEAP_SECONDS] = 1;
        memory->words[CLOCK_LEAP_SECONDS] = (int32_t)-sign_extend(utc_offset >> 1, 7);
    }
    /* A log's preamble has a minute but no milliseconds. From mid-minute, the next packet falls within that minute. */
    if (packet[NCOM_NAV_STATUS] == NCOM_STATUS_ONLY && stated_minute(packet) != 0) {
        int64_t middle = stated_minute(packet) + HALF_MINUTE_MS;
        if (llabs(middle - ncom_clock_time(memory)) > NCOM_MILLISECONDS_PER_MINUTE) {
            set_clock(memory, middle);
        }
    }
}

static bool read_time(const uint8_t *packet, size_t size, int form, clock_memory *memory, device_time *time)
{
    (void)size;
    (void)form;
    unsigned contents = ncom_contents(packet[NCOM_NAV_STATUS]);
    bool is_trigger = (contents & NCOM_IS_TRIGGER) != 0;

    if ((contents & NCOM_HAS_BATCH_S) && !is_trigger) {
        learn_from_batch_s(packet, memory);
    }
    *time = (device_time){
        .has_leap_seconds = memory->words[CLOCK_HAS_LEAP_SECONDS] != 0,
        .leap_seconds = memory->words[CLOCK_LEAP_SECONDS],
    };
    if (is_trigger && is_trigger_channel(packet[NCOM_CHANNEL]) && ncom_trigger_time(packet + NCOM_BATCH_S, time)) {
        return true;
    }
    int32_t milliseconds = packet_milliseconds(packet);
    if (milliseconds < 0) {
        return false;
    }
    time->scale = TIME_SCALE_GPS;
    time->period = SECONDS_PER_MINUTE;
    time->seconds = milliseconds / 1e3;

    int64_t minute = stated_minute(packet);
    int64_t remembered = ncom_clock_time(memory);
    if (minute != 0 || remembered != 0) {
        int64_t full_time = minute != 0 ? minute + milliseconds : nearest_time(remembered, milliseconds);
        time->cycle = (int32_t)(full_time / NCOM_MILLISECONDS_PER_MINUTE);
        time->has_cycle = true;
        if (!is_trigger && llabs(full_time - remembered) >= CLOCK_STEP_MS) {
            set_clock(memory, full_time);
        }
    }
    return true;
}

const frame_recogniser ncom_recogniser = {
    .protocol = "ncom",
    .first_bytes = "\xE7",
    .recognise = recognise,
    .read_time = read_time,
    .log_extension = "ncom",
};
