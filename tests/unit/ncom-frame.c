/* The NCOM recogniser and clock, on packets built from the manual's offsets.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include <glib.h>

#include "plugins/ncom/ncom-frame.h"

#define MINUTE 23000000

typedef struct {
    uint8_t bytes[72];
} packet;

static void put(packet *target, size_t offset, uint32_t value, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        target->bytes[offset + i] = (uint8_t)(value >> 8 * i);
    }
}

static void put_sum(packet *target, size_t offset)
{
    uint32_t sum = 0;
    for (size_t i = 1; i < offset; i++) {
        sum += target->bytes[i];
    }
    put(target, offset, sum, 1);
}

/* `first` and `second` are the two halves of batch S. */
static packet with_channel(uint8_t status, uint32_t milliseconds, uint8_t channel, uint32_t first, uint32_t second)
{
    packet made = { { 0xE7 } };
    for (size_t i = 3; i < 61; i++) {
        made.bytes[i] = (uint8_t)(3 * i);
    }
    put(&made, 1, milliseconds, 2);
    put(&made, 21, status, 1);
    put(&made, 62, channel, 1);
    put(&made, 63, first, 4);
    put(&made, 67, second, 4);
    if (status != 11) {
        put_sum(&made, 22);
        put_sum(&made, 61);
    }
    put_sum(&made, 71);
    return made;
}

static packet plain(uint8_t status, uint32_t milliseconds)
{
    return with_channel(status, milliseconds, 3, 0x01020304, 0x05060708);
}

static frame_match match_at(const packet *candidate, size_t size, size_t datagram_size, bool follows_own)
{
    /* An exact copy, so that a sanitizer sees any read past `size`. */
    uint8_t *bytes = g_malloc(size);
    memcpy(bytes, candidate->bytes, size);
    frame_input input = { .bytes = bytes, .size = size, .datagram_size = datagram_size, .follows_own = follows_own };
    frame_match match = ncom_recogniser.recognise(&input);
    g_free(bytes);
    return match;
}

static void assert_verdicts(const packet *candidate, frame_verdict in_junk, frame_verdict where_expected)
{
    g_assert_cmpint(match_at(candidate, 72, 0, false).verdict, ==, in_junk);
    g_assert_cmpint(match_at(candidate, 72, 100, false).verdict, ==, in_junk);
    g_assert_cmpint(match_at(candidate, 72, 0, true).verdict, ==, where_expected);
    g_assert_cmpint(match_at(candidate, 72, 144, false).verdict, ==, where_expected);
    g_assert_cmpuint(match_at(candidate, 72, 72, false).length, ==, 72);
}

static void test_structure_a_is_intact_with_any_status(void)
{
    for (unsigned status = 0; status < 256; status++) {
        if (status != 11) {
            packet good = plain((uint8_t)status, 1234);
            assert_verdicts(&good, FRAME_INTACT, FRAME_INTACT);
        }
    }
}

static void test_damage_needs_a_place_or_two_checksums(void)
{
    for (size_t offset = 1; offset < 72; offset++) {
        packet damaged = plain(4, 1234);
        damaged.bytes[offset] ^= 0x10;
        assert_verdicts(&damaged, offset > 61 ? FRAME_DAMAGED : FRAME_NONE, FRAME_DAMAGED);
    }
}

static void test_structure_b_is_never_intact(void)
{
    packet internal = plain(11, 1234);
    assert_verdicts(&internal, FRAME_UNCHECKED, FRAME_UNCHECKED);
    g_assert_false(match_at(&internal, 72, 0, false).convincing);
    g_assert_true(match_at(&internal, 72, 72, false).convincing);
    internal.bytes[40]++;
    assert_verdicts(&internal, FRAME_NONE, FRAME_DAMAGED);
}

static void test_zeros_prove_nothing(void)
{
    packet zeros = { { 0xE7 } };
    assert_verdicts(&zeros, FRAME_NONE, FRAME_UNCHECKED);
    g_assert_false(match_at(&zeros, 50, 0, false).convincing);
    zeros.bytes[65] = 9;
    assert_verdicts(&zeros, FRAME_NONE, FRAME_DAMAGED);
}

static void test_a_beginning_convinces_from_checksum_1(void)
{
    packet good = plain(4, 1234);
    packet reserved = plain(99, 1234);
    for (size_t size = 1; size < 72; size++) {
        g_assert_cmpint(match_at(&good, size, 0, false).verdict, ==, FRAME_PARTIAL);
        g_assert_cmpint(match_at(&good, size, 0, true).convincing, ==, size > 22);
        g_assert_true(match_at(&good, size, 72, false).convincing);
        g_assert_false(match_at(&reserved, size, 0, false).convincing);
    }
    good.bytes[5]++;
    g_assert_cmpint(match_at(&good, 23, 0, false).verdict, ==, FRAME_NONE);
    g_assert_cmpint(match_at(&good, 23, 0, true).verdict, ==, FRAME_PARTIAL);
}

static void test_noise_is_never_intact(void)
{
    GRand *random = g_rand_new_with_seed(1);
    packet noise = { { 0xE7 } };
    for (int trial = 0; trial < 100000; trial++) {
        for (size_t i = 1; i < 72; i++) {
            noise.bytes[i] = (uint8_t)g_rand_int(random);
        }
        g_assert_cmpint(match_at(&noise, 72, 0, true).verdict, !=, FRAME_INTACT);
    }
    g_rand_free(random);
    for (int byte = 0; byte < 256; byte++) {
        memset(noise.bytes + 1, byte, 71);
        g_assert_cmpint(match_at(&noise, 72, 0, false).verdict, ==, FRAME_NONE);
    }
}

static device_time time_of(clock_memory *memory, packet source)
{
    device_time time;
    bool has_time = ncom_recogniser.read_time(source.bytes, 72, 0, memory, &time);
    g_assert_cmpint(has_time, ==, time.scale == TIME_SCALE_GPS);
    return time;
}

static void assert_time(clock_memory *memory, packet source, int32_t minute, double seconds)
{
    device_time time = time_of(memory, source);
    g_assert_true(time.has_cycle);
    g_assert_cmpuint(time.period, ==, 60);
    g_assert_cmpint(time.cycle, ==, minute);
    g_assert_cmpfloat_with_epsilon(time.seconds, seconds, 1e-9);
}

static clock_memory clock_at(uint32_t milliseconds)
{
    clock_memory memory = { { 0 } };
    assert_time(&memory, with_channel(4, milliseconds, 0, MINUTE, 0), MINUTE, milliseconds / 1e3);
    return memory;
}

static void test_the_minute_needs_a_valid_channel_0(void)
{
    clock_memory memory = { { 0 } };
    g_assert_false(time_of(&memory, with_channel(4, 100, 0, 999, 0)).has_cycle);
    g_assert_false(time_of(&memory, with_channel(4, 200, 0, (uint32_t)-10080, 0)).has_cycle);
    time_of(&memory, with_channel(0, 300, 0, MINUTE, 0));
    time_of(&memory, with_channel(1, 300, 0, MINUTE, 0));
    device_time time = time_of(&memory, plain(4, 5400));
    g_assert_false(time.has_cycle);
    g_assert_cmpfloat(time.seconds, ==, 5.4);
}

static void test_some_packets_have_no_time(void)
{
    static const uint8_t statuses[] = { 0, 1, 5, 6, 7, 8, 10, 11, 23 };
    clock_memory memory = clock_at(1000);
    for (size_t i = 0; i < G_N_ELEMENTS(statuses); i++) {
        g_assert_cmpint(time_of(&memory, plain(statuses[i], 2000)).scale, ==, TIME_SCALE_NONE);
    }
    g_assert_cmpint(time_of(&memory, plain(4, 60000)).scale, ==, TIME_SCALE_NONE);
}

static void test_rollover_swap_and_outage(void)
{
    clock_memory memory = clock_at(58990);
    assert_time(&memory, plain(4, 0), MINUTE + 1, 0);
    assert_time(&memory, plain(4, 59990), MINUTE, 59.99);
    assert_time(&memory, plain(4, 10), MINUTE + 1, 0.01);
    assert_time(&memory, plain(4, 25000), MINUTE + 1, 25);
    assert_time(&memory, plain(4, 50000), MINUTE + 1, 50);
    assert_time(&memory, plain(4, 15000), MINUTE + 2, 15);
    assert_time(&memory, with_channel(4, 15010, 0, MINUTE + 9, 0), MINUTE + 9, 15.01);
    assert_time(&memory, plain(4, 15020), MINUTE + 9, 15.02);
}

static void test_memory_changes_once_a_second(void)
{
    clock_memory memory = clock_at(0);
    unsigned changes = 0;
    for (uint32_t elapsed = 4; elapsed <= 180000; elapsed += 4) {
        clock_memory before = memory;
        uint32_t milliseconds = elapsed % 60000;
        assert_time(&memory, plain(4, milliseconds), MINUTE + (int32_t)(elapsed / 60000), milliseconds / 1e3);
        changes += memcmp(&before, &memory, sizeof memory) != 0;
    }
    g_assert_cmpuint(changes, <=, 180);
}

static void test_a_second_clock_bridges_a_long_outage(void)
{
    packet later = plain(4, 5000);
    clock_memory memory = clock_at(20000);
    ncom_clock_bridge_outage(&memory, later.bytes, 105.3);
    assert_time(&memory, later, MINUTE + 2, 5);

    /* A replay that was paused: the packet does not bear the second clock out. */
    later = plain(4, 5010);
    ncom_clock_bridge_outage(&memory, later.bytes, 45);
    assert_time(&memory, later, MINUTE + 2, 5.01);
}

static void test_a_preamble_gives_the_minute(void)
{
    for (uint32_t milliseconds = 0; milliseconds < 60000; milliseconds += 59999) {
        clock_memory memory = { { 0 } };
        time_of(&memory, with_channel(10, 0, 0, MINUTE, 0));
        assert_time(&memory, plain(4, milliseconds), MINUTE, milliseconds / 1e3);
    }
}

static void test_triggers_have_their_own_time(void)
{
    clock_memory memory = clock_at(1000);
    const clock_memory before = memory;
    assert_time(&memory, with_channel(22, 20000, 24, MINUTE, 20000 | 100 << 16), MINUTE, 20.0004);
    assert_time(&memory, with_channel(21, 0, 81, MINUTE, 0xFF << 16), MINUTE - 1, 59.999996);
    assert_time(&memory, with_channel(20, 25000, 43, (uint32_t)-10080, 0), MINUTE, 25);
    g_assert_cmpmem(&before, sizeof before, &memory, sizeof memory);
    assert_time(&memory, with_channel(4, 1010, 24, MINUTE - 5, 20000), MINUTE, 1.01);
}

static void test_leap_seconds_need_their_valid_bit(void)
{
    clock_memory memory = clock_at(1000);
    g_assert_false(time_of(&memory, with_channel(4, 1010, 16, 0, 0xDCU << 24)).has_leap_seconds);
    time_of(&memory, with_channel(4, 1020, 16, 0, 0xDDU << 24));
    device_time time = time_of(&memory, plain(4, 1030));
    g_assert_true(time.has_leap_seconds);
    g_assert_cmpint(time.leap_seconds, ==, 18);
}

static void test_the_largest_minute_does_not_overflow(void)
{
    clock_memory memory = { { 0 } };
    assert_time(&memory, with_channel(4, 59000, 0, INT32_MAX - 1, 0), INT32_MAX - 1, 59);
    for (uint32_t step = 1; step < 10; step++) {
        g_assert_cmpint(time_of(&memory, plain(4, step * 20000 % 60000)).cycle, >=, INT32_MAX - 1);
    }
}

#define ADD(name) g_test_add_func("/ncom/" #name, test_##name)

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    ADD(structure_a_is_intact_with_any_status);
    ADD(damage_needs_a_place_or_two_checksums);
    ADD(structure_b_is_never_intact);
    ADD(zeros_prove_nothing);
    ADD(a_beginning_convinces_from_checksum_1);
    ADD(noise_is_never_intact);
    ADD(the_minute_needs_a_valid_channel_0);
    ADD(some_packets_have_no_time);
    ADD(rollover_swap_and_outage);
    ADD(memory_changes_once_a_second);
    ADD(a_second_clock_bridges_a_long_outage);
    ADD(a_preamble_gives_the_minute);
    ADD(triggers_have_their_own_time);
    ADD(leap_seconds_need_their_valid_bit);
    ADD(the_largest_minute_does_not_overflow);
    return g_test_run();
}
