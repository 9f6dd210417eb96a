/* Tests the recogniser of NMEA sentences and TSS1 lines, and their clock.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include <glib.h>

#include "plugins/nmea/nmea-frame.h"

/* The examples of ComNav's and SPAN's manuals. */
#define GGA "$GPGGA,034303.00,3120.9969586,N,12117.5424216,E,4,40,0.4,26.3811,M,10.305,M,1.0,0008*43"
#define TSS1 ":00FFCA -0003F-0325 0319"

/* Works on an exact copy, so that the sanitizers see any read beyond it. */
static frame_match recognise_part(const char *text, size_t size, frame_input input)
{
    uint8_t *copy = g_memdup2(text, size);
    input.bytes = copy;
    input.size = size;
    frame_match match = nmea_recogniser.recognise(&input);
    g_free(copy);
    return match;
}

static frame_match recognise(const char *text)
{
    return recognise_part(text, strlen(text), (frame_input){ 0 });
}

static void assert_frame(const char *frame, const char *after, frame_verdict verdict)
{
    char *text = g_strconcat(frame, after, NULL);
    frame_match match = recognise(text);
    g_assert_cmpint(match.verdict, ==, verdict);
    g_assert_cmpuint(match.length, ==, strlen(frame));
    g_free(text);
}

static void test_line_ends(void)
{
    assert_frame(GGA, "", FRAME_INTACT);
    assert_frame(GGA, GGA, FRAME_INTACT);
    assert_frame(GGA "\n", "\n", FRAME_INTACT);
    assert_frame(GGA "\r", "$", FRAME_INTACT);
    assert_frame(GGA "\r\n", "\r\n", FRAME_INTACT);
    assert_frame(GGA "\r\r\n", "", FRAME_INTACT);
}

static void test_every_beginning_waits(void)
{
    for (size_t size = 1; size < strlen(GGA); size++) {
        frame_match match = recognise_part(GGA, size, (frame_input){ 0 });
        g_assert_cmpint(match.verdict, ==, FRAME_PARTIAL);
        g_assert_cmpint(match.convincing, ==, size >= strlen("$GPGGA,"));
    }
    for (size_t size = 1; size < strlen(TSS1); size++) {
        g_assert_cmpint(recognise_part(TSS1, size, (frame_input){ 0 }).verdict, ==, FRAME_PARTIAL);
    }
}

static void test_checksums(void)
{
    assert_frame("$GPTRA,083056.00,77.92,51.34,0.00,4,40,0.00,0004*4a", "", FRAME_INTACT);
    assert_frame("$GPTRA,083056.00,77.92,51.34,0.00,4,40,0.00,0004*4B", "", FRAME_DAMAGED);
    assert_frame("$GPHDT,1.5,T*G0\r\n", "", FRAME_DAMAGED);
    assert_frame("$GPHDT,1.5,T*3\r\n", "", FRAME_DAMAGED);
    assert_frame("$GPHDT,1\xAE"
                 "5,T*31\r\n",
                 "", FRAME_DAMAGED);
    assert_frame("$GPHDT,1.5,T\r\n", "", FRAME_UNCHECKED);
}

static void test_other_text_is_left_alone(void)
{
    const char *others[] = {
        "$GRP,\x01", "$MSG2,0*00", "$PRICE,12\n", "$HOME*00\n", "$100,000\n", "$gpgga,1*00", "$ ", ":) hello",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(others); i++) {
        frame_input input = { .at_line_start = true };
        g_assert_cmpint(recognise_part(others[i], strlen(others[i]), input).verdict, ==, FRAME_NONE);
    }
}

static void test_unfamiliar_address_needs_company(void)
{
    const char *text = "$WIMTA,21.5,C\r\n";
    g_assert_cmpint(recognise(text).verdict, ==, FRAME_NONE);
    g_assert_cmpint(recognise_part(text, strlen(text), (frame_input){ .follows_own = true }).verdict, ==,
                    FRAME_UNCHECKED);
}

static void test_cut_sentence_swallows_nothing(void)
{
    g_assert_cmpint(recognise("$GPGGA,0343" GGA).verdict, ==, FRAME_NONE);
    g_assert_cmpint(recognise("$GPGGA,0343\xAA\x44\x12\x1C").verdict, ==, FRAME_NONE);
    for (unsigned digits = 0; digits <= UINT8_MAX; digits++) {
        char *text = g_strdup_printf("$GPGGA,0343#TIMEA,COM1;VALID*%02x345678\r\n", digits);
        g_assert_cmpint(recognise(text).verdict, !=, FRAME_INTACT);
        g_free(text);
    }
}

static void test_endless_line(void)
{
    char text[NMEA_LARGEST_SENTENCE + 1] = "$GPTXT";
    memset(text + strlen(text), ',', NMEA_LARGEST_SENTENCE - strlen(text));
    g_assert_cmpint(recognise(text).verdict, ==, FRAME_NONE);
}

static void test_tss1(void)
{
    assert_frame(TSS1 "\r\n", TSS1, FRAME_UNCHECKED);
    assert_frame(":00FFCA  0003H 0325 -0319\n", "", FRAME_UNCHECKED);
    g_assert_cmpint(recognise(TSS1).form, ==, NMEA_FORM_TSS1);
    g_assert_cmpint(recognise(":00FFCA -00A3F-0325 0319\r\n").verdict, ==, FRAME_NONE);
}

static void assert_address(const char *text, const char *talker, const char *type)
{
    nmea_parts parts;
    nmea_split((const uint8_t *)text, strlen(text), &parts);
    g_assert_cmpstr(parts.talker, ==, talker);
    g_assert_cmpstr(parts.type, ==, type);
}

static void test_addresses(void)
{
    assert_address(GGA, "GP", "GGA");
    assert_address("$PASHR,195124.00*00", "", "PASHR");
    assert_address("$PASHR,POS,1*00", "", "PASHRPOS");
    assert_address("$PTNL,GGK,1*00", "", "PTNLGGK");
    assert_address("$PTNL*00", "", "PTNL");
    assert_address("$SYSRTS,1*00", "", "SYSRTS");
}

static device_time time_of(const char *text, clock_memory *memory)
{
    device_time time = { 0 };
    bool found = nmea_recogniser.read_time((const uint8_t *)text, strlen(text), NMEA_FORM_SENTENCE, memory, &time);
    g_assert_cmpint(found, ==, time.scale == TIME_SCALE_UTC);
    return time;
}

/* 2022-08-14 began GPS week 2223. */
#define AUGUST_15 (2223 * 7 + 1)

static void test_each_form_of_date(void)
{
    const char *sentences[] = {
        "$GPRMC,021257.25,A,,,,,,,150822,,*00", "$GPZDA,021257.25,15,08,2022,,*00", "$PTNL,GGK,021257.25,081522*00",
        "$GPNAV,20220815,021257.25,18,4*00",    "$KSXT,20220815021257.25,121.2*00",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(sentences); i++) {
        device_time time = time_of(sentences[i], &(clock_memory){ 0 });
        g_assert_cmpfloat(time.seconds, ==, 7977.25);
        g_assert_true(time.has_cycle);
        g_assert_cmpint(time.cycle, ==, AUGUST_15);
    }
}

static void test_date_follows_midnight(void)
{
    clock_memory memory = { 0 };
    g_assert_false(time_of("$GPGGA,235958.00*00", &memory).has_cycle);
    time_of("$GPZDA,235959.00,15,08,2022,,*00", &memory);
    g_assert_cmpint(time_of("$GPGGA,000000.00*00", &memory).cycle, ==, AUGUST_15 + 1);
    g_assert_cmpint(time_of("$GPGST,235959.00*00", &memory).cycle, ==, AUGUST_15);
    g_assert_cmpint(time_of("$GPGGA,000001.00*00", &memory).cycle, ==, AUGUST_15 + 1);
}

static void test_doubtful_times(void)
{
    clock_memory memory = { 0 };
    g_assert_false(time_of("$GPRMC,000127.00,V,,,,,,,010117,,*00", &memory).has_cycle);
    g_assert_false(time_of("$GPZDA,000127.00,29,02,2023,,*00", &memory).has_cycle);
    const char *timeless[] = { "$GPGGA,,*00", "$GPGGA*00", "$GPGGA,240000*00", "$GPGGA,235960*00", "$GPHDT,123456*00" };
    for (size_t i = 0; i < G_N_ELEMENTS(timeless); i++) {
        g_assert_cmpint(time_of(timeless[i], &memory).scale, ==, TIME_SCALE_NONE);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/nmea/line-ends", test_line_ends);
    g_test_add_func("/nmea/every-beginning-waits", test_every_beginning_waits);
    g_test_add_func("/nmea/checksums", test_checksums);
    g_test_add_func("/nmea/other-text-is-left-alone", test_other_text_is_left_alone);
    g_test_add_func("/nmea/unfamiliar-address-needs-company", test_unfamiliar_address_needs_company);
    g_test_add_func("/nmea/cut-sentence-swallows-nothing", test_cut_sentence_swallows_nothing);
    g_test_add_func("/nmea/endless-line", test_endless_line);
    g_test_add_func("/nmea/tss1", test_tss1);
    g_test_add_func("/nmea/addresses", test_addresses);
    g_test_add_func("/nmea/each-form-of-date", test_each_form_of_date);
    g_test_add_func("/nmea/date-follows-midnight", test_date_follows_midnight);
    g_test_add_func("/nmea/doubtful-times", test_doubtful_times);
    return g_test_run();
}
