/* Tests of the NovAtel recogniser, on the worked examples of NovAtel's manual and on synthetic frames.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include <glib.h>

#include "plugins/novatel/novatel-frame.h"

/* The manual's response to a binary LOG: week 1262, 319117.92 s. */
static const uint8_t ok_response[] = { 0xAA, 0x44, 0x12, 0x1C, 0x01, 0x00, 0x82, 0x20, 0x06, 0x00, 0x00, 0x00, 0xFF,
                                       0xB4, 0xEE, 0x04, 0x60, 0x5A, 0x05, 0x13, 0x00, 0x00, 0x4C, 0x00, 0xFF, 0xFF,
                                       0x5A, 0x80, 0x01, 0x00, 0x00, 0x00, 0x4F, 0x4B, 0xDA, 0x86, 0x88, 0xEC };

#define HEADER ",COM1,0,54.0,FINESTEERING,2172,155744.316,02010000,f702,16248;"
#define ABBREVIATED "<PSRDOP COM1 0 54.0 FINESTEERING 2172 155744.316 02010000 f702 16248\r\n"

/* One bit at a time, so that it shares nothing with the recogniser's table. */
static uint32_t slow_crc(const void *data, size_t size)
{
    uint32_t crc = 0;
    for (size_t i = 0; i < size; i++) {
        crc ^= ((const uint8_t *)data)[i];
        for (int bit = 0; bit < 8; bit++) {
            crc = crc >> 1 ^ ((crc & 1) ? 0xEDB88320 : 0);
        }
    }
    return crc;
}

static char *with_crc(const char *line)
{
    return g_strdup_printf("%s*%08x", line, slow_crc(line + 1, strlen(line) - 1));
}

/* On a copy of exactly that size, so that a sanitizer sees any read past it. */
static frame_match recognise(frame_input input)
{
    uint8_t *copy = g_memdup2(input.bytes, input.size);
    input.bytes = copy;
    frame_match match = { .verdict = FRAME_NONE };
    if (copy[0] != 0 && strchr(novatel_recogniser.first_bytes, copy[0]) != NULL) {
        match = novatel_recogniser.recognise(&input);
    }
    g_free(copy);
    return match;
}

static frame_match recognise_bytes(const void *bytes, size_t size)
{
    return recognise((frame_input){ .bytes = bytes, .size = size, .at_line_start = true });
}

static frame_match recognise_text(const char *text)
{
    return recognise_bytes(text, strlen(text));
}

/* `frame` is all that is taken, though `rest` follows. */
static void expect(const char *frame, const char *rest, frame_verdict verdict, novatel_form form)
{
    g_autofree char *text = g_strconcat(frame, rest, NULL);
    frame_match match = recognise_text(text);
    g_autofree char *escaped = g_strescape(text, NULL);
    g_test_message("%s", escaped);
    g_assert_cmpint(match.verdict, ==, verdict);
    g_assert_cmpint(match.form, ==, form);
    g_assert_cmpuint(match.length, ==, strlen(frame));
}

static void expect_partial_before(const void *bytes, size_t size)
{
    for (size_t cut = 1; cut < size; cut++) {
        g_assert_cmpint(recognise_bytes(bytes, cut).verdict, ==, FRAME_PARTIAL);
    }
}

static void test_crc(void)
{
    uint8_t bytes[256];
    for (size_t i = 0; i < sizeof bytes; i++) {
        bytes[i] = (uint8_t)i;
        g_assert_cmphex(novatel_crc(0, bytes + i, 1), ==, slow_crc(bytes + i, 1));
    }
    g_assert_cmphex(novatel_crc(novatel_crc(0, bytes, 100), bytes + 100, 156), ==, slow_crc(bytes, sizeof bytes));
}

static void test_long_binary(void)
{
    frame_match match = recognise_bytes(ok_response, sizeof ok_response);
    g_assert_cmpint(match.verdict, ==, FRAME_INTACT);
    g_assert_cmpint(match.form, ==, NOVATEL_LONG_BINARY);
    g_assert_cmpuint(match.length, ==, sizeof ok_response);
    expect_partial_before(ok_response, sizeof ok_response);

    for (size_t bit = 0; bit < 8 * sizeof ok_response; bit++) {
        uint8_t damaged[sizeof ok_response];
        memcpy(damaged, ok_response, sizeof damaged);
        damaged[bit / 8] ^= (uint8_t)(1 << bit % 8);
        frame_verdict verdict = recognise_bytes(damaged, sizeof damaged).verdict;
        g_assert_cmpint(verdict, !=, FRAME_INTACT);
        g_assert_true(verdict == FRAME_DAMAGED || bit / 8 < 10);
    }
}

static void test_short_binary(void)
{
    /* ID 508, week 1918, 1 s, a body of two bytes. */
    uint8_t frame[18] = { 0xAA, 0x44, 0x13, 2, 0xFC, 0x01, 0x7E, 0x07, 0xE8, 0x03, 0, 0, 1, 2 };
    uint32_t crc = GUINT32_TO_LE(slow_crc(frame, 14));
    memcpy(frame + 14, &crc, sizeof crc);
    frame_match match = recognise_bytes(frame, sizeof frame);
    g_assert_cmpint(match.verdict, ==, FRAME_INTACT);
    g_assert_cmpint(match.form, ==, NOVATEL_SHORT_BINARY);
    expect_partial_before(frame, sizeof frame);

    frame[12] ^= 1;
    g_assert_cmpint(recognise_bytes(frame, sizeof frame).verdict, ==, FRAME_DAMAGED);
    frame[11] = 0xFF; /* no time of week */
    g_assert_cmpint(recognise_bytes(frame, sizeof frame).verdict, ==, FRAME_NONE);
    frame_input after_a_frame = { .bytes = frame, .size = sizeof frame, .follows_own = true };
    g_assert_cmpint(recognise(after_a_frame).verdict, ==, FRAME_DAMAGED);
}

static void test_ascii(void)
{
    static const char *const line_ends[] = { "", "\n", "\r", "\r\n", "\r\r\n" };
    g_autofree char *log = with_crc("#RXSTATUSEVENTA" HEADER "STATUS,19,SET,\"#NOT *12345678 the end\"");
    g_autofree char *brief = with_crc("%HEAVEA,1264,144059.000;1264,144059.0,0.5");
    for (size_t i = 0; i < G_N_ELEMENTS(line_ends); i++) {
        g_autofree char *line = g_strconcat(log, line_ends[i], NULL);
        expect(line, "[COM1]", FRAME_INTACT, NOVATEL_LONG_ASCII);
    }
    expect(brief, "", FRAME_INTACT, NOVATEL_SHORT_ASCII);
    expect_partial_before(log, strlen(log));
    expect_partial_before(brief, strlen(brief));
}

static void test_damaged_ascii(void)
{
    expect("#TIMEA" HEADER "VALID*00000000\r\n", "#TIMEA", FRAME_DAMAGED, NOVATEL_LONG_ASCII);
    expect("#TIMEA" HEADER "VALID,1\r\n", "", FRAME_DAMAGED, NOVATEL_LONG_ASCII);
    expect("#TIMEA" HEADER "VALID,1", "$GPGGA,", FRAME_DAMAGED, NOVATEL_LONG_ASCII);
    expect("#TIMEA" HEADER "VALID*12", "#TIMEA,COM1", FRAME_DAMAGED, NOVATEL_LONG_ASCII);
    expect("#TIMEA" HEADER "VALID,1", "\xAA\x44\x12", FRAME_DAMAGED, NOVATEL_LONG_ASCII);
}

static void test_containers(void)
{
    g_autofree char *inner = with_crc("#TIMEA" HEADER "VALID");
    g_autofree char *line = g_strconcat("#PASSCOM2A" HEADER "80,", inner, "\\x0d\\x0a", NULL);
    g_autofree char *outer = with_crc(line);
    expect(outer, "", FRAME_INTACT, NOVATEL_LONG_ASCII);
    expect_partial_before(outer, strlen(outer));
    g_assert_true(recognise_text(line).container);
    g_assert_false(recognise_text("#TIMEA" HEADER "VALID").container);

    uint8_t start[] = { 0xAA, 0x44, 0x12, 0x1C, 128, 0, 0, 0x20, 48, 0 };
    g_assert_true(recognise_bytes(start, sizeof start).container);
    start[4] = 42;
    g_assert_false(recognise_bytes(start, sizeof start).container);
}

static void test_abbreviated(void)
{
    static const char log[] = ABBREVIATED "<     1.9 1.7 1.0 1.3 0.9 5.0 1 \r\n<          3\n";
    expect(log, "[COM1]", FRAME_UNCHECKED, NOVATEL_LONG_ABBREVIATED);
    expect(log, ABBREVIATED, FRAME_UNCHECKED, NOVATEL_LONG_ABBREVIATED);
    expect(ABBREVIATED, "\r\n", FRAME_UNCHECKED, NOVATEL_LONG_ABBREVIATED);
    expect(ABBREVIATED "<     1.9 1.", "<OK\r\n", FRAME_UNCHECKED, NOVATEL_LONG_ABBREVIATED);
    expect("<INSPVAS 1264 144059.000\r\n<     1264\r\n", "\r\n", FRAME_UNCHECKED, NOVATEL_SHORT_ABBREVIATED);
    expect_partial_before(log, sizeof log);
    g_assert_true(recognise_text(log).may_end);
    g_assert_false(recognise_text(ABBREVIATED "<     1.9").may_end);

    frame_input last = { .bytes = (const uint8_t *)log, .size = strlen(log), .at_end = true };
    g_assert_cmpint(recognise(last).verdict, ==, FRAME_UNCHECKED);
}

static void test_lines_without_end_are_bounded(void)
{
    static const char *const starts[][2] = {
        { "#TIMEA" HEADER, "1," },
        { ABBREVIATED "< ", "1 " },
        { ABBREVIATED, "< 1\r\n" },
        { "log ", "a" },
        { "<", "A" },
    };
    for (size_t i = 0; i < G_N_ELEMENTS(starts); i++) {
        g_autoptr(GString) text = g_string_new(starts[i][0]);
        while (text->len < FRAME_SIZE_LIMIT) {
            g_string_append(text, starts[i][1]);
        }
        frame_match match = recognise_text(text->str);
        g_assert_cmpint(match.verdict, !=, FRAME_PARTIAL);
        g_assert_cmpuint(match.length, <, FRAME_SIZE_LIMIT);
    }
}

static uint32_t response_id(const char *text)
{
    return novatel_response_id((const uint8_t *)text, strlen(text));
}

static void test_responses_and_prompts(void)
{
    expect("<OK\r\n", "[COM1]", FRAME_UNCHECKED, NOVATEL_ABBREVIATED_RESPONSE);
    expect("<ERROR:Something new\n", "", FRAME_UNCHECKED, NOVATEL_ABBREVIATED_RESPONSE);
    expect("<INVALID BAUD RATE\r\n", "", FRAME_UNCHECKED, NOVATEL_ABBREVIATED_RESPONSE);
    expect("[ICOM1]", "<OK", FRAME_UNCHECKED, NOVATEL_PROMPT);
    expect("[COM1_30]", "", FRAME_UNCHECKED, NOVATEL_PROMPT);
    g_assert_cmpuint(response_id("OK"), ==, 1);
    g_assert_cmpuint(response_id("ERROR:Invalid Message ID"), ==, 6);
    g_assert_cmpuint(response_id("ERROR:Invalid Message. Field = BESTGPSB"), ==, 7);
    g_assert_cmpuint(response_id("PARAMETER 2 IS OUT OF RANGE"), ==, 11);
    g_assert_cmpuint(response_id("OKAY"), ==, 0);
}

static void test_typed_commands(void)
{
    expect("log com1 bestposa ontime 1\r\r\n", "<OK", FRAME_UNCHECKED, NOVATEL_TYPED_COMMAND);
    expect("Log,BestPosA\r", "log", FRAME_UNCHECKED, NOVATEL_TYPED_COMMAND);
    expect("lpg\b\bog timea\n", "", FRAME_UNCHECKED, NOVATEL_TYPED_COMMAND);
    expect_partial_before("lpg\b\bog timea\n", strlen("lpg\b\bog timea\n"));
    g_assert_true(recognise_text("unlogall\r\n").convincing);
    g_assert_false(recognise_text("SET key value\r\n").convincing);

    frame_input mid_line = { .bytes = (const uint8_t *)"log timea\n", .size = 10 };
    g_assert_cmpint(recognise(mid_line).verdict, ==, FRAME_NONE);

    /* This fails for a name that is out of order, or whose first letter the framer does not look for. */
    for (const novatel_name *command = novatel_command_names; command->name != NULL; command++) {
        g_autofree char *capitals = g_strconcat(command->name, "\r\n", NULL);
        g_autofree char *small = g_ascii_strdown(capitals, -1);
        expect(capitals, "", FRAME_UNCHECKED, NOVATEL_TYPED_COMMAND);
        expect(small, "", FRAME_UNCHECKED, NOVATEL_TYPED_COMMAND);
    }
}

static void test_strangers(void)
{
    static const char *const texts[] = {
        "GET / HTTP/1.1\r\n",   "<HTML>\n",
        "<OK then\n",           "[INFO] started\n",
        "#include <stdio.h>\n", "%PDF-1.7\n",
        "logging in\n",         "#a,b;c\n",
        "<A 1 2\n\n",           "#AGRICA,35,GPS,FINE,2223,1,0,1,18,27;x\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_test_message("%s", texts[i]);
        g_assert_cmpint(recognise_text(texts[i]).verdict, ==, FRAME_NONE);
    }

    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    uint8_t noise[64];
    for (int round = 0; round < 20000; round++) {
        for (size_t i = 0; i < sizeof noise; i++) {
            noise[i] = (uint8_t)g_rand_int(random);
        }
        g_assert_cmpint(recognise_bytes(noise, sizeof noise).verdict, !=, FRAME_INTACT);
    }
}

static bool read_text_time(const char *line, device_time *time)
{
    clock_memory memory = { 0 };
    g_autofree char *frame = with_crc(line);
    return novatel_recogniser.read_time((const uint8_t *)frame, strlen(frame), recognise_text(frame).form, &memory,
                                        time);
}

static void test_time(void)
{
    clock_memory memory = { 0 };
    device_time time;
    g_assert_true(novatel_recogniser.read_time(ok_response, sizeof ok_response, NOVATEL_LONG_BINARY, &memory, &time));
    g_assert_cmpint(time.scale, ==, TIME_SCALE_GPS);
    g_assert_cmpint(time.cycle, ==, 1262);
    g_assert_cmpfloat(time.seconds, ==, 319117.920);

    g_assert_true(read_text_time("#TIMEA" HEADER "VALID", &time));
    g_assert_cmpint(time.cycle, ==, 2172);
    g_assert_cmpfloat(time.seconds, ==, 155744.316);
    g_assert_true(read_text_time("%HEAVEA,1264,144059.5;1", &time));
    g_assert_cmpfloat(time.seconds, ==, 144059.5);

    g_assert_false(read_text_time("#GPSEPHEMA,COM1,0,54.0,SATTIME,2172,155700.000,02010000,f702,16248;1", &time));
    g_assert_false(read_text_time("#TIMEA,COM1,0,54.0,UNKNOWN,2172,12.000,02010000,f702,16248;1", &time));
    g_assert_false(read_text_time("#MATCHEDPOSA" HEADER "1", &time));
    g_assert_false(read_text_time("%HEAVEA,0,12.0;1", &time));
}

static void test_leap_seconds_are_remembered(void)
{
    clock_memory memory = { 0 };
    device_time time;
    g_assert_true(novatel_recogniser.read_time(ok_response, sizeof ok_response, NOVATEL_LONG_BINARY, &memory, &time));
    g_assert_false(time.has_leap_seconds);

    g_autofree char *log = with_crc("#TIMEA" HEADER "VALID,1e-9,2e-9,-20.999999997,2021,8,23,19,15,23316,VALID");
    g_assert_true(novatel_recogniser.read_time((const uint8_t *)log, strlen(log), NOVATEL_LONG_ASCII, &memory, &time));
    g_assert_true(novatel_recogniser.read_time(ok_response, sizeof ok_response, NOVATEL_LONG_BINARY, &memory, &time));
    g_assert_true(time.has_leap_seconds);
    g_assert_cmpint(time.leap_seconds, ==, 21);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/novatel/crc", test_crc);
    g_test_add_func("/novatel/long-binary", test_long_binary);
    g_test_add_func("/novatel/short-binary", test_short_binary);
    g_test_add_func("/novatel/ascii", test_ascii);
    g_test_add_func("/novatel/damaged-ascii", test_damaged_ascii);
    g_test_add_func("/novatel/containers", test_containers);
    g_test_add_func("/novatel/abbreviated", test_abbreviated);
    g_test_add_func("/novatel/lines-without-end", test_lines_without_end_are_bounded);
    g_test_add_func("/novatel/responses-and-prompts", test_responses_and_prompts);
    g_test_add_func("/novatel/typed-commands", test_typed_commands);
    g_test_add_func("/novatel/strangers", test_strangers);
    g_test_add_func("/novatel/time", test_time);
    g_test_add_func("/novatel/leap-seconds", test_leap_seconds_are_remembered);
    return g_test_run();
}
