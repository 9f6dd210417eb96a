/* Tests ComNav's recogniser on synthetic AGRIC frames and replies.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/comnav/comnav-frame.h"

#include <glib.h>

/* The manual's CRC, bit by bit. */
static uint32_t reference_crc(const char *bytes, size_t size)
{
    uint32_t crc = 0;
    for (size_t i = 0; i < size; i++) {
        crc ^= (uint8_t)bytes[i];
        for (int bit = 0; bit < 8; bit++) {
            crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320 : 0);
        }
    }
    return crc;
}

/* Week 2223, 283006.5 s, 18 leap seconds, and a body of 228 zeros. */
static GString *binary_agric(void)
{
    static const char header[] =
        "\xAA\x44\xB5\x23\x0C\x2C\xE4\x00\x00\xA0\xAF\x08\x24\x56\xDE\x10\0\0\0\0\x01\x12\x1B\x00";
    GString *frame = g_string_new_len(header, sizeof header - 1);
    while (frame->len < 24 + 228) {
        g_string_append_c(frame, '\0');
    }
    uint32_t crc = GUINT32_TO_LE(reference_crc(frame->str, frame->len));
    return g_string_append_len(frame, (const char *)&crc, sizeof crc);
}

static GString *ascii_agric(const char *fields)
{
    GString *frame = g_string_new("#AGRICA,");
    g_string_append(frame, fields);
    g_string_append_printf(frame, "*%08x", reference_crc(frame->str + 1, frame->len - 1));
    return frame;
}

#define GOOD_FIELDS "35,GPS,FINE,2223,283006500,0,1,18,27;GNSS,236"

/* On a copy of the exact size, so that a sanitizer sees any read beyond it. */
static frame_match recognise(const char *bytes, size_t size, frame_input flags)
{
    g_autofree uint8_t *copy = g_memdup2(bytes, size);
    flags.bytes = copy;
    flags.size = size;
    return comnav_recogniser.recognise(&flags);
}

static const frame_input anywhere = { 0 };
static const frame_input line_start = { .at_line_start = true };

static frame_match recognise_line(const char *text)
{
    return recognise(text, strlen(text), line_start);
}

static void assert_frame(frame_match match, frame_verdict verdict, size_t length, int form)
{
    g_assert_cmpint(match.verdict, ==, verdict);
    g_assert_cmpuint(match.length, ==, length);
    g_assert_cmpint(match.form, ==, form);
}

static void assert_waits_until_whole(const char *bytes, size_t size)
{
    for (size_t cut = 1; cut < size; cut++) {
        g_assert_cmpint(recognise(bytes, cut, line_start).verdict, ==, FRAME_PARTIAL);
    }
}

static void test_binary_agric(void)
{
    g_autoptr(GString) frame = binary_agric();
    assert_waits_until_whole(frame->str, frame->len);
    g_string_append(frame, "more");
    assert_frame(recognise(frame->str, frame->len, anywhere), FRAME_INTACT, 256, COMNAV_AGRIC_BINARY);
    frame->str[100] ^= 1;
    assert_frame(recognise(frame->str, frame->len, anywhere), FRAME_DAMAGED, 256, COMNAV_AGRIC_BINARY);
}

static void test_other_binary_frames_are_left_alone(void)
{
    g_assert_cmpint(recognise("\xAA\x44\x12", 3, anywhere).verdict, ==, FRAME_NONE);
    g_assert_cmpint(recognise("\xAA\x44\xB5\x23\x0D\x2C\xE4\x00", 8, anywhere).verdict, ==, FRAME_NONE);
    g_assert_cmpint(recognise("\xAA\x44\xB5\x23\x0C\x2C\xFF\xFF", 8, anywhere).verdict, ==, FRAME_NONE);
}

static void test_ascii_agric(void)
{
    static const char *const line_ends[] = { "", "\n", "\r", "\r\n", "\r\r\n" };
    for (size_t i = 0; i < G_N_ELEMENTS(line_ends); i++) {
        g_autoptr(GString) frame = ascii_agric(GOOD_FIELDS);
        assert_waits_until_whole(frame->str, frame->len);
        size_t length = g_string_append(frame, line_ends[i])->len;
        g_string_append(frame, "$GP");
        assert_frame(recognise(frame->str, frame->len, anywhere), FRAME_INTACT, length, COMNAV_AGRIC_ASCII);
        frame->str[9] ^= 1;
        assert_frame(recognise(frame->str, frame->len, anywhere), FRAME_DAMAGED, length, COMNAV_AGRIC_ASCII);
    }
}

static void test_broken_ascii_is_no_frame(void)
{
    g_autofree char *digits = g_strnfill(COMNAV_LARGEST_FRAME, '1');
    g_autoptr(GString) endless = ascii_agric(digits);
    g_assert_cmpint(recognise_line(endless->str).verdict, ==, FRAME_NONE);
    g_assert_cmpint(recognise_line("#AGRICA,35,GPS\r\n").verdict, ==, FRAME_NONE);
    g_assert_cmpint(recognise_line("#AGRICA,35;*1234567x").verdict, ==, FRAME_NONE);
    g_assert_cmpint(recognise_line("#BESTPOSA,").verdict, ==, FRAME_NONE);
}

static void test_replies(void)
{
    assert_frame(recognise_line("OK!\r\nCommand"), FRAME_UNCHECKED, 5, COMNAV_OK);
    assert_frame(recognise_line("Command accepted! Port: COM1.\r\n"), FRAME_UNCHECKED, 31, COMNAV_ACCEPTANCE);
    assert_frame(recognise_line("Error! Invalid key word!\n"), FRAME_UNCHECKED, 25, COMNAV_ERROR);
    assert_frame(recognise_line("PJK Parameter: A:1.0\r"), FRAME_UNCHECKED, 21, COMNAV_PROJECTION);
    g_assert_true(recognise_line("OK!\r\n").convincing);
    g_assert_true(recognise_line("Error! Invalid key word!\r\n").convincing);
    assert_waits_until_whole("OK!\r", 4);
    assert_waits_until_whole("Error! Invalid key word!\r", 25);
}

static void test_last_reply_needs_no_line_end(void)
{
    const frame_input last = { .at_line_start = true, .at_end = true };
    assert_frame(recognise("OK!", 3, last), FRAME_UNCHECKED, 3, COMNAV_OK);
    g_assert_cmpint(recognise("Err", 3, last).verdict, !=, FRAME_UNCHECKED);
}

static void test_ordinary_text_is_no_reply(void)
{
    g_autofree char *words = g_strnfill(300, 'x');
    g_autofree char *endless = g_strconcat("Error!", words, NULL);
    g_assert_cmpint(recognise_line(endless).verdict, ==, FRAME_NONE);
    g_assert_cmpint(recognise("OK!\r\n", 5, anywhere).verdict, ==, FRAME_NONE);
    g_assert_cmpint(recognise_line("OK! See you\r\n").verdict, ==, FRAME_NONE);
    g_assert_cmpint(recognise_line("Content-Length: 3\r\n").verdict, ==, FRAME_NONE);
    g_assert_cmpint(recognise_line("Error! \x01\r\n").verdict, ==, FRAME_NONE);
    g_assert_false(recognise_line("Error! No such page\r\n").convincing);
}

static bool read_time(const GString *frame, int form, device_time *time)
{
    clock_memory memory = { { 0 } };
    return comnav_recogniser.read_time((const uint8_t *)frame->str, frame->len, form, &memory, time);
}

static void assert_example_time(const GString *frame, int form)
{
    device_time time;
    g_assert_true(read_time(frame, form, &time));
    g_assert_cmpint(time.scale, ==, TIME_SCALE_GPS);
    g_assert_cmpint(time.cycle, ==, 2223);
    g_assert_cmpfloat(time.seconds, ==, 283006.5);
    g_assert_cmpint(time.leap_seconds, ==, 18);
}

static void test_time(void)
{
    g_autoptr(GString) binary = binary_agric();
    g_autoptr(GString) ascii = ascii_agric(GOOD_FIELDS);
    assert_example_time(binary, COMNAV_AGRIC_BINARY);
    assert_example_time(ascii, COMNAV_AGRIC_ASCII);

    device_time time;
    g_autoptr(GString) beidou = ascii_agric("35,BDS,FINE,867,282992500,0,1,18,27;");
    g_assert_true(read_time(beidou, COMNAV_AGRIC_ASCII, &time));
    g_assert_cmpint(time.scale, ==, TIME_SCALE_FREE);
}

static void test_no_time(void)
{
    static const char *const headers[] = {
        "",
        "35,GPS",
        "35,GPS,UNKNOW,2223,1000,0,1,18,27;",
        "35,GPS,FINE,2223,604800000,0,1,18,27;",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(headers); i++) {
        device_time time;
        g_autoptr(GString) frame = ascii_agric(headers[i]);
        g_assert_false(read_time(frame, COMNAV_AGRIC_ASCII, &time));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/comnav/binary-agric", test_binary_agric);
    g_test_add_func("/comnav/other-binary-frames", test_other_binary_frames_are_left_alone);
    g_test_add_func("/comnav/ascii-agric", test_ascii_agric);
    g_test_add_func("/comnav/broken-ascii", test_broken_ascii_is_no_frame);
    g_test_add_func("/comnav/replies", test_replies);
    g_test_add_func("/comnav/last-reply", test_last_reply_needs_no_line_end);
    g_test_add_func("/comnav/ordinary-text", test_ordinary_text_is_no_reply);
    g_test_add_func("/comnav/time", test_time);
    g_test_add_func("/comnav/no-time", test_no_time);
    return g_test_run();
}
