/* Tests the recogniser of RTCM 3 and NTRIP, and the clock of observations, on synthetic frames.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include <glib.h>

#include "plugins/rtcm3/rtcm3-frame-payload.h"
#include "plugins/rtcm3/rtcm3-frame.h"

#define REQUEST "GET /BASE HTTP/1.0\r\nUser-Agent: NTRIP test/1.0\r\nAccept: */*\r\n"

typedef struct {
    uint8_t bytes[3 + 1023 + 3];
    size_t size;
} test_frame;

/* `first` counts from the payload's first bit. */
static void put(test_frame *frame, size_t first, unsigned count, uint64_t value)
{
    for (size_t bit = 24 + first; count-- > 0; bit++) {
        frame->bytes[bit / 8] |= (uint8_t)((value >> count & 1) << (7 - bit % 8));
    }
}

static test_frame start(unsigned type, size_t length)
{
    test_frame frame = { { 0xD3, (uint8_t)(length >> 8), (uint8_t)length }, length + 6 };
    put(&frame, 0, 12, type);
    return frame;
}

static void seal(test_frame *frame)
{
    uint32_t crc = 0;
    for (size_t i = 0; i < frame->size - 3; i++) {
        crc ^= (uint32_t)frame->bytes[i] << 16;
        for (int bit = 0; bit < 8; bit++) {
            crc = crc << 1 ^ (crc & 0x800000 ? 0x1864CFB : 0);
        }
    }
    put(frame, (frame->size - 6) * 8, 24, crc);
}

/* Works on an exact copy, so that the sanitizers see any read beyond it. */
static frame_match recognise(const void *bytes, size_t size, bool follows_own)
{
    uint8_t *copy = g_memdup2(bytes, size);
    frame_input input = { .bytes = copy, .size = size, .at_line_start = true, .follows_own = follows_own };
    frame_match match = rtcm3_recogniser.recognise(&input);
    g_free(copy);
    return match;
}

static frame_match recognise_text(const char *text)
{
    return recognise(text, strlen(text), false);
}

static void test_crc(void)
{
    g_assert_cmphex(rtcm3_crc24q((const uint8_t *)"123456789", 9), ==, 0xCDE703);
}

static void test_every_length(void)
{
    for (size_t length = 0; length <= 1023; length++) {
        test_frame frame = start(0, length);
        for (size_t i = 0; i < length; i++) {
            frame.bytes[3 + i] = (uint8_t)(i * 37 + length);
        }
        seal(&frame);
        frame_match match = recognise(frame.bytes, sizeof frame.bytes, false);
        g_assert_cmpint(match.verdict, ==, FRAME_INTACT);
        g_assert_cmpuint(match.length, ==, length + 6);
    }
}

static void test_every_beginning_waits(void)
{
    test_frame frame = start(1005, 19);
    seal(&frame);
    for (size_t size = 1; size < frame.size; size++) {
        frame_match match = recognise(frame.bytes, size, false);
        g_assert_cmpint(match.verdict, ==, FRAME_PARTIAL);
        g_assert_cmpint(match.convincing, ==, size >= 12);
    }
}

static void test_bad_crc_needs_a_plausible_header(void)
{
    test_frame plausible = start(1005, 19);
    test_frame implausible = start(1005, 20);
    g_assert_cmpint(recognise(plausible.bytes, plausible.size, false).verdict, ==, FRAME_DAMAGED);
    g_assert_cmpint(recognise(implausible.bytes, implausible.size, false).verdict, ==, FRAME_NONE);
    g_assert_cmpint(recognise(implausible.bytes, implausible.size, true).verdict, ==, FRAME_DAMAGED);
    g_assert_cmpint(recognise("\xD3\x04", 2, true).verdict, ==, FRAME_NONE);
}

static void assert_ntrip(const char *frame, const char *after, int form)
{
    char *text = g_strconcat(frame, after, NULL);
    frame_match match = recognise_text(text);
    g_assert_cmpint(match.verdict, ==, FRAME_UNCHECKED);
    g_assert_true(match.convincing);
    g_assert_cmpint(match.form, ==, form);
    g_assert_cmpuint(match.length, ==, strlen(frame));
    g_free(text);
}

static void test_ntrip(void)
{
    assert_ntrip(REQUEST "\r\n", "$GPGGA", RTCM3_FORM_NTRIP_REQUEST);
    assert_ntrip(REQUEST, "$GPGGA", RTCM3_FORM_NTRIP_REQUEST);
    assert_ntrip("GET / HTTP/1.0\nuser-agent: my Ntrip client\n\n", "", RTCM3_FORM_NTRIP_REQUEST);
    assert_ntrip("SOURCE secret /BASE\r\nSource-Agent: NTRIP test\r\n\r\n", "\xD3", RTCM3_FORM_NTRIP_REQUEST);
    assert_ntrip("ICY 200 OK\r\n", "\xD3", RTCM3_FORM_NTRIP_REPLY);
    assert_ntrip("ERROR - Bad Password\r\n", "", RTCM3_FORM_NTRIP_REFUSAL);
    for (size_t size = 1; size <= strlen(REQUEST); size++) {
        g_assert_cmpint(recognise(REQUEST, size, false).verdict, ==, FRAME_PARTIAL);
    }
}

static void test_http_never_convinces(void)
{
    const char *request = "GET /ntrip HTTP/1.1\r\nHost: ntrip.example\r\nUser-Agent: curl/8.0\r\nX: NTRIP\r\n\r\n";
    for (size_t size = 1; size <= strlen(request); size++) {
        g_assert_false(recognise(request, size, false).convincing);
    }
    g_assert_cmpint(recognise_text(request).verdict, ==, FRAME_NONE);

    char endless[2048] = "GET /";
    memset(endless + strlen(endless), 'a', sizeof endless - strlen(endless) - 1);
    g_assert_cmpint(recognise_text(endless).verdict, ==, FRAME_NONE);
}

static void test_msm_masks(void)
{
    /* Two satellites, two signals, three cells: 169 + 4 + 2 * 18 + 3 * 48 = 353 bits. */
    test_frame frame = start(1074, 45);
    put(&frame, 73, 2, 3);
    put(&frame, 137, 2, 3);
    put(&frame, 169, 4, 0xD);
    msm_shape shape;
    g_assert_true(msm_read_shape(frame.bytes + 3, 45, &shape));
    g_assert_cmpuint(shape.cell_count, ==, 3);
    g_assert_cmpuint(shape.bits, ==, 353);
    g_assert_false(msm_read_shape(frame.bytes + 3, 44, &shape));

    put(&frame, 73, 33, UINT64_MAX);
    g_assert_false(msm_read_shape(frame.bytes + 3, 1023, &shape));
}

static void test_false_sbas_msm(void)
{
    test_frame padded = start(1104, 40);
    g_assert_false(rtcm3_is_false_msm(padded.bytes + 3, 40));
    put(&padded, 300, 1, 1);
    g_assert_true(rtcm3_is_false_msm(padded.bytes + 3, 40));

    test_frame overfull = start(1104, 40);
    put(&overfull, 73, 24, UINT64_MAX);
    put(&overfull, 137, 3, 7);
    g_assert_false(rtcm3_is_false_msm(overfull.bytes + 3, 40));
    put(&overfull, 58, 1, 1);
    g_assert_true(rtcm3_is_false_msm(overfull.bytes + 3, 40));
}

static device_time time_of(const test_frame *frame, clock_memory *memory)
{
    device_time time = { 0 };
    bool found = rtcm3_recogniser.read_time(frame->bytes, frame->size, RTCM3_FORM_MESSAGE, memory, &time);
    g_assert_cmpint(found, ==, time.scale != TIME_SCALE_NONE);
    return time;
}

static device_time epoch_of(unsigned type, uint64_t milliseconds, clock_memory *memory)
{
    test_frame frame = start(type, 22);
    put(&frame, 24, type == 1012 ? 27 : 30, milliseconds);
    return time_of(&frame, memory);
}

static void send_galileo_ephemeris(unsigned week, unsigned toe, clock_memory *memory)
{
    test_frame frame = start(1045, 62);
    put(&frame, 18, 12, week);
    put(&frame, 294, 14, toe / 60);
    g_assert_cmpint(time_of(&frame, memory).scale, ==, TIME_SCALE_NONE);
}

static void test_time_scales(void)
{
    clock_memory memory = { 0 };
    g_assert_cmpfloat(epoch_of(1004, 1500, &memory).seconds, ==, 1.5);
    g_assert_cmpfloat(epoch_of(1124, 604790000, &memory).seconds, ==, 4);
    g_assert_cmpfloat(epoch_of(1012, 3600000, &memory).seconds, ==, 22 * 3600);
    g_assert_cmpfloat(epoch_of(1087, 5U << 27 | 10801000, &memory).seconds, ==, 1);
    g_assert_cmpint(epoch_of(1087, 0, &memory).scale, ==, TIME_SCALE_UTC);
    g_assert_cmpint(epoch_of(1077, 604800000, &memory).scale, ==, TIME_SCALE_NONE);
}

static void test_week_comes_from_a_fresh_ephemeris(void)
{
    clock_memory memory = { 0 };
    g_assert_false(epoch_of(1074, 400000000, &memory).has_cycle);
    send_galileo_ephemeris(1190, 60000, &memory);
    g_assert_false(epoch_of(1074, 400001000, &memory).has_cycle);
    send_galileo_ephemeris(1200, 399600, &memory);
    g_assert_cmpint(epoch_of(1074, 400002000, &memory).cycle, ==, 2224);
    g_assert_cmpint(epoch_of(1084, 65184000, &memory).cycle, ==, 2224 * 7 + 4);
    g_assert_cmpint(epoch_of(1074, 604799000, &memory).cycle, ==, 2224);
    g_assert_cmpint(epoch_of(1074, 0, &memory).cycle, ==, 2225);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/rtcm3/crc", test_crc);
    g_test_add_func("/rtcm3/every-length", test_every_length);
    g_test_add_func("/rtcm3/every-beginning-waits", test_every_beginning_waits);
    g_test_add_func("/rtcm3/bad-crc-needs-a-plausible-header", test_bad_crc_needs_a_plausible_header);
    g_test_add_func("/rtcm3/ntrip", test_ntrip);
    g_test_add_func("/rtcm3/http-never-convinces", test_http_never_convinces);
    g_test_add_func("/rtcm3/msm-masks", test_msm_masks);
    g_test_add_func("/rtcm3/false-sbas-msm", test_false_sbas_msm);
    g_test_add_func("/rtcm3/time-scales", test_time_scales);
    g_test_add_func("/rtcm3/week-comes-from-a-fresh-ephemeris", test_week_comes_from_a_fresh_ephemeris);
    return g_test_run();
}
