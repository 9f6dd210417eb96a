/* Tests of the Applanix recogniser and its clock, on frames built as the ICD describes them.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <glib.h>
#include <math.h>

#include "plugins/applanix/applanix-frame.h"

enum {
    POS_TIME,
    GPS_TIME,
    UTC_TIME
};

typedef struct {
    uint8_t bytes[256];
    size_t size;
} frame;

/* Message 90, "controller alive", transaction 1. Its words other than the checksum sum to 0xB7FE. */
static const uint8_t alive[] = { '$', 'M', 'S', 'G', 90, 0, 8, 0, 1, 0, 0, 0, 0x02, 0x48, '$', '#' };

static void put(frame *target, size_t at, uint64_t value, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        target->bytes[at + i] = (uint8_t)(value >> 8 * i);
    }
}

static void put_double(frame *target, size_t at, double value)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    put(target, at, bits, sizeof bits);
}

/* Chooses the checksum by trial, so that it shares no arithmetic with the recogniser. */
static void seal(frame *target)
{
    put(target, target->size - 2, '$' | '#' << 8, 2);
    for (unsigned checksum = 0; checksum <= UINT16_MAX; checksum++) {
        put(target, target->size - 4, checksum, 2);
        unsigned sum = 0;
        for (size_t i = 0; i < target->size; i++) {
            sum += (unsigned)target->bytes[i] << i % 2 * 8;
        }
        if (sum % 0x10000 == 0) {
            return;
        }
    }
    g_assert_not_reached();
}

static frame group(unsigned id, size_t byte_count, unsigned time_base, double time1)
{
    frame made = { .bytes = "$GRP", .size = byte_count + 8 };
    put(&made, 4, id, 2);
    put(&made, 6, byte_count, 2);
    put_double(&made, 8, time1);
    put(&made, 32, time_base, 1);
    return made;
}

/* Group 3 with two channels. */
static frame gnss_status(unsigned time_base, double time1, uint32_t week, double utc_offset)
{
    frame made = group(3, 76 + 40, time_base, time1);
    put(&made, 36, 40, 2);
    put(&made, 92, week, 4);
    put_double(&made, 96, utc_offset);
    return made;
}

/* On a copy of exactly that size, so that a sanitizer sees any read beyond it. */
static frame_match match_input(const void *bytes, size_t size, bool at_end)
{
    uint8_t *copy = g_memdup2(bytes, size);
    frame_match found = applanix_recogniser.recognise(&(frame_input){ .bytes = copy, .size = size, .at_end = at_end });
    g_free(copy);
    return found;
}

static frame_match match(const void *bytes, size_t size)
{
    return match_input(bytes, size, false);
}

static bool read_time(frame source, clock_memory *memory, device_time *time)
{
    return applanix_recogniser.read_time(source.bytes, source.size, APPLANIX_GROUP, memory, time);
}

/* -1 if the week is not known. */
static int week_of(frame source, clock_memory *memory)
{
    device_time time;
    g_assert_true(read_time(source, memory, &time));
    return time.has_cycle ? time.cycle : -1;
}

static void test_intact(void)
{
    frame_match found = match(alive, sizeof alive);
    g_assert_cmpint(found.verdict, ==, FRAME_INTACT);
    g_assert_cmpint(found.form, ==, APPLANIX_MESSAGE);
    g_assert_cmpuint(found.length, ==, 16);

    frame solution = group(1, 132, GPS_TIME, 1000.25);
    seal(&solution);
    found = match(solution.bytes, sizeof solution.bytes);
    g_assert_cmpint(found.verdict, ==, FRAME_INTACT);
    g_assert_cmpint(found.form, ==, APPLANIX_GROUP);
    g_assert_cmpuint(found.length, ==, 140);
}

static void test_every_cut_waits(void)
{
    for (size_t size = 1; size < sizeof alive; size++) {
        frame_match found = match(alive, size);
        g_assert_cmpint(found.verdict, ==, FRAME_PARTIAL);
        g_assert_cmpint(found.convincing, ==, size >= 4);
    }
}

static void test_every_flipped_bit_is_noticed(void)
{
    for (size_t bit = 8; bit < 8 * sizeof alive; bit++) {
        uint8_t bytes[sizeof alive];
        memcpy(bytes, alive, sizeof alive);
        bytes[bit / 8] ^= 1 << bit % 8;
        frame_verdict verdict = match(bytes, sizeof bytes).verdict;
        if (bit / 8 < 4) {
            g_assert_cmpint(verdict, ==, FRAME_NONE);
        } else if (bit / 8 == 6 || bit / 8 == 7) {
            g_assert_cmpint(verdict, !=, FRAME_INTACT);
        } else {
            g_assert_cmpint(verdict, ==, FRAME_DAMAGED);
        }
    }
}

static void test_expected_checksum(void)
{
    uint8_t bytes[sizeof alive];
    memcpy(bytes, alive, sizeof alive);
    bytes[12] = 0x77;
    g_assert_cmphex(applanix_expected_checksum(bytes, sizeof bytes), ==, 0x4802);
}

static void test_other_traffic(void)
{
    g_assert_cmpint(match("$GPGGA,1", 8).verdict, ==, FRAME_NONE);
    g_assert_cmpint(match("$GP", 3).verdict, ==, FRAME_NONE);
    g_assert_false(match("$MSG is a shell variable", 24).convincing);
    /* Byte counts too small for a header and a footer */
    g_assert_cmpint(match("$MSG\x5A\0\x05\0", 8).verdict, ==, FRAME_NONE);
    g_assert_cmpint(match("$GRP\x01\0\x1D\0", 8).verdict, ==, FRAME_NONE);
}

static void test_odd_length(void)
{
    frame status = group(29, 63, GPS_TIME, 12.5);
    put(&status, 66, 41, 1);
    seal(&status);
    g_assert_cmpint(match(status.bytes, status.size).verdict, ==, FRAME_INTACT);
    status.bytes[66]++;
    g_assert_cmpint(match(status.bytes, status.size).verdict, ==, FRAME_DAMAGED);
}

static void test_container(void)
{
    /* 38 bytes of fixed fields, and 62 of data and pad */
    frame stream = group(10001, 100, GPS_TIME, 1);
    for (unsigned length = 56; length < 66; length++) {
        put(&stream, 40, length, 2);
        g_assert_cmpint(match(stream.bytes, 42).container, ==, length >= 59 && length <= 62);
    }
    put(&stream, 40, 62, 2);
    g_assert_false(match(stream.bytes, 41).container);
    put(&stream, 4, 1, 2);
    g_assert_false(match(stream.bytes, 42).container);

    frame sentences = group(112, 100, GPS_TIME, 1);
    put(&sentences, 34, 68, 2);
    g_assert_true(match(sentences.bytes, 36).container);
}

static void test_group_without_footer(void)
{
    frame diagnostics = group(20015, 60, GPS_TIME, 1);
    frame_match found = match(diagnostics.bytes, 68);
    g_assert_cmpint(found.verdict, ==, FRAME_UNCHECKED);
    g_assert_cmpuint(found.length, ==, 68);

    /* Its byte count may include the footer that it lacks. */
    g_assert_cmpint(match(diagnostics.bytes, 64).verdict, ==, FRAME_PARTIAL);
    g_assert_cmpint(match_input(diagnostics.bytes, 64, true).verdict, ==, FRAME_UNCHECKED);
    memcpy(diagnostics.bytes + 64, alive, sizeof alive);
    found = match(diagnostics.bytes, 64 + sizeof alive);
    g_assert_cmpint(found.form, ==, APPLANIX_GROUP_WITHOUT_FOOTER);
    g_assert_cmpuint(found.length, ==, 64);

    seal(&diagnostics);
    g_assert_cmpint(match(diagnostics.bytes, 68).verdict, ==, FRAME_INTACT);
}

static void test_time_bases(void)
{
    clock_memory memory = { 0 };
    device_time time;
    g_assert_cmpint(week_of(group(1, 132, GPS_TIME, 999), &memory), ==, -1);
    g_assert_cmpint(week_of(gnss_status(GPS_TIME, 1000, 2300, 18), &memory), ==, 2300);

    /* The high nibble is Time 2's base. */
    g_assert_true(read_time(group(1, 132, UTC_TIME | 0x30, 983.5), &memory, &time));
    g_assert_cmpint(time.scale, ==, TIME_SCALE_UTC);
    g_assert_cmpfloat(time.seconds, ==, 983.5);
    g_assert_cmpint(time.cycle, ==, 2300);
    g_assert_true(time.has_leap_seconds);
    g_assert_cmpint(time.leap_seconds, ==, 18);

    g_assert_true(read_time(group(1, 132, POS_TIME, 700000), &memory, &time));
    g_assert_cmpint(time.scale, ==, TIME_SCALE_FREE);
    g_assert_false(time.has_cycle);
}

static void test_no_time(void)
{
    clock_memory memory = { 0 };
    device_time time;
    g_assert_false(read_time(group(1, 132, GPS_TIME, NAN), &memory, &time));
    g_assert_false(read_time(group(1, 132, GPS_TIME, -1), &memory, &time));
    g_assert_false(read_time(group(1, 132, GPS_TIME, 1e300), &memory, &time));
    g_assert_false(read_time(group(1, 132, 3, 10), &memory, &time));
    g_assert_false(read_time(group(111, 76, GPS_TIME, 10), &memory, &time));
    g_assert_false(applanix_recogniser.read_time(alive, sizeof alive, APPLANIX_MESSAGE, &memory, &time));
}

static void test_no_week_is_guessed(void)
{
    clock_memory memory = { 0 };
    g_assert_cmpint(week_of(gnss_status(GPS_TIME, 10, 0, 18), &memory), ==, -1);
    g_assert_cmpint(week_of(gnss_status(GPS_TIME, 10, UINT32_MAX, NAN), &memory), ==, -1);
    g_assert_cmpint(week_of(gnss_status(GPS_TIME, 10, 2300 % 1024, 18), &memory), ==, -1);

    frame overrun = gnss_status(GPS_TIME, 10, 2300, 18);
    put(&overrun, 36, 1200, 2);
    g_assert_cmpint(week_of(overrun, &memory), ==, -1);

    /* GPS time is in the next week already, and the ICD does not say whose week this is. */
    g_assert_cmpint(week_of(gnss_status(UTC_TIME, 604790, 2301, 18), &memory), ==, -1);
}

static void test_week_rollover(void)
{
    clock_memory memory = { 0 };
    g_assert_cmpint(week_of(gnss_status(GPS_TIME, 604799.1, 2300, 18), &memory), ==, 2300);
    g_assert_cmpint(week_of(group(1, 132, GPS_TIME, 0.01), &memory), ==, 2301);
    g_assert_cmpint(week_of(gnss_status(GPS_TIME, 0.1, 2300, 18), &memory), ==, 2301);
    g_assert_cmpint(week_of(gnss_status(GPS_TIME, 1.1, 2301, 18), &memory), ==, 2301);
    g_assert_cmpint(week_of(group(2, 80, GPS_TIME, 604799.9), &memory), ==, 2300);

    memory = (clock_memory){ 0 };
    g_assert_cmpint(week_of(gnss_status(UTC_TIME, 604780, 2300, 18), &memory), ==, 2300);
    g_assert_cmpint(week_of(gnss_status(UTC_TIME, 604790, 2301, 18), &memory), ==, 2300);
    g_assert_cmpint(week_of(gnss_status(UTC_TIME, 0.5, 2301, 18), &memory), ==, 2301);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/applanix/intact", test_intact);
    g_test_add_func("/applanix/every-cut-waits", test_every_cut_waits);
    g_test_add_func("/applanix/every-flipped-bit-is-noticed", test_every_flipped_bit_is_noticed);
    g_test_add_func("/applanix/expected-checksum", test_expected_checksum);
    g_test_add_func("/applanix/other-traffic", test_other_traffic);
    g_test_add_func("/applanix/odd-length", test_odd_length);
    g_test_add_func("/applanix/container", test_container);
    g_test_add_func("/applanix/group-without-footer", test_group_without_footer);
    g_test_add_func("/applanix/time-bases", test_time_bases);
    g_test_add_func("/applanix/no-time", test_no_time);
    g_test_add_func("/applanix/no-week-is-guessed", test_no_week_is_guessed);
    g_test_add_func("/applanix/week-rollover", test_week_rollover);
    return g_test_run();
}
