/* The framer, on two toy protocols, so that its rules are tested apart from any vendor's.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <glib.h>
#include <string.h>

#include "epan-ext/framing/bytes.h"
#include "epan-ext/framing/framer.h"

/* A frame is a sync byte, 0x55, a 16-bit length, the body, and a 32-bit hash of all that.
 * The sync byte 0xF1 starts a plain frame, and 0xF2 one of the other protocol, which is a container. */
#define PLAIN 0xF1
#define CONTAINER 0xF2
#define OVERHEAD 8

static size_t bytes_hashed;

static uint32_t hash(const uint8_t *bytes, size_t size)
{
    uint32_t value = 2166136261U;
    for (size_t at = 0; at < size; at++) {
        value = (value ^ bytes[at]) * 16777619U;
    }
    bytes_hashed += size;
    return value;
}

static frame_match recognise(const frame_input *input)
{
    const uint8_t *bytes = input->bytes;
    if (input->size > 1 && bytes[1] != 0x55) {
        return (frame_match){ .verdict = FRAME_NONE };
    }
    frame_match match = { .verdict = FRAME_PARTIAL, .convincing = input->size > 1, .container = bytes[0] == CONTAINER };
    if (input->size >= 4 && input->size >= (size_t)read_le16(bytes + 2) + OVERHEAD) {
        match.length = (size_t)read_le16(bytes + 2) + OVERHEAD;
        bool intact = hash(bytes, match.length - 4) == read_le32(bytes + match.length - 4);
        match.verdict = intact ? FRAME_INTACT : FRAME_DAMAGED;
    }
    return match;
}

static const frame_recogniser plain = { .protocol = "plain", .first_bytes = "\xF1", .recognise = recognise };
static const frame_recogniser container = { .protocol = "container", .first_bytes = "\xF2", .recognise = recognise };
static recogniser_set toys;

static void add_bytes(GByteArray *stream, const void *bytes, size_t size)
{
    g_byte_array_append(stream, bytes, (unsigned)size);
}

static void add_frame(GByteArray *stream, uint8_t sync, const void *body, size_t size)
{
    size_t start = stream->len;
    uint8_t header[] = { sync, 0x55, (uint8_t)size, (uint8_t)(size >> 8) };
    add_bytes(stream, header, sizeof header);
    add_bytes(stream, body, size);
    uint32_t sum = GUINT32_TO_LE(hash(stream->data + start, stream->len - start));
    add_bytes(stream, &sum, sizeof sum);
}

typedef struct {
    GString *all;    /* "intact 0+12 skipped 12+3" */
    GString *intact; /* the intact frames alone */
    size_t pending;
    bool overloaded;
} outcome;

static void note_piece(outcome *result, size_t base, const framer_piece *piece)
{
    static const char *const kinds[] = { "damaged", "text", "skipped", "cut" };
    bool intact = piece->kind == PIECE_FRAME && piece->match.verdict == FRAME_INTACT;
    g_string_append_printf(result->all, "%s%s %zu+%zu", result->all->len > 0 ? " " : "",
                           intact ? "intact" : kinds[piece->kind], base + piece->offset, piece->length);
    if (intact) {
        g_string_append_printf(result->intact, "%zu+%zu ", base + piece->offset, piece->length);
    }
}

/* Feeds the stream as a transport would, in pieces of 1 to `largest` bytes, or of just that size without `dice`. */
static outcome feed(const GByteArray *stream, size_t largest, GRand *dice, bool ends)
{
    outcome result = { g_string_new(NULL), g_string_new(NULL), 0, false };
    framer_context context = { 0 };
    size_t covered = 0;
    for (size_t arrived = 0; arrived < stream->len;) {
        arrived += dice != NULL ? (size_t)g_rand_int_range(dice, 1, (int)largest + 1) : largest;
        arrived = MIN(arrived, stream->len);
        framer_buffer buffer = { .set = &toys,
                                 .bytes = stream->data + result.pending,
                                 .size = arrived - result.pending,
                                 .context = context,
                                 .at_end = ends && arrived == stream->len };
        framer cutter;
        framer_piece piece;
        framer_start(&cutter, &buffer);
        while (framer_next(&cutter, &piece)) {
            g_assert_cmpuint(result.pending + piece.offset, <=, covered);
            covered = MAX(covered, result.pending + piece.offset + piece.length);
            note_piece(&result, result.pending, &piece);
        }
        result.pending += cutter.pending;
        result.overloaded |= cutter.overloaded;
        context = cutter.context;
        g_assert_cmpuint(covered, >=, result.pending);
        g_assert_cmpuint(arrived - result.pending, <, FRAME_SIZE_LIMIT);
    }
    return result;
}

static void release(outcome *result)
{
    g_string_free(result->all, TRUE);
    g_string_free(result->intact, TRUE);
}

/* Frees the stream. */
static void expect_pieces(GByteArray *stream, size_t size, bool ends, const char *expected)
{
    outcome result = feed(stream, size, NULL, ends);
    g_assert_cmpstr(result.all->str, ==, expected);
    release(&result);
    g_byte_array_unref(stream);
}

static void test_gaps_are_named(void)
{
    GByteArray *stream = g_byte_array_new();
    add_bytes(stream, "\x00\xF1\x01", 3);
    add_frame(stream, PLAIN, "abcd", 4);
    add_bytes(stream, "hello\r\n", 7);
    add_frame(stream, PLAIN, "", 0);
    add_bytes(stream, "\xF1\x55\x09", 3);
    expect_pieces(stream, 1000, true, "skipped 0+3 intact 3+12 text 15+7 intact 22+8 cut 30+3");
}

static void test_partial_frame_waits(void)
{
    GByteArray *stream = g_byte_array_new();
    add_frame(stream, PLAIN, "abcd", 4);
    add_bytes(stream, "\xF1\x55\x09", 3);
    outcome result = feed(stream, 1000, NULL, false);
    g_assert_cmpuint(result.pending, ==, 12);
    release(&result);
    expect_pieces(stream, 1, false, "intact 0+12");
}

static void test_damaged_frame_is_shown(void)
{
    GByteArray *stream = g_byte_array_new();
    add_frame(stream, PLAIN, "abcd", 4);
    stream->data[5] ^= 1;
    add_frame(stream, PLAIN, "", 0);
    expect_pieces(stream, 1, false, "damaged 0+12 intact 12+8");
}

static void test_damaged_length_swallows_nothing(void)
{
    for (unsigned length = 5; length < 60000; length *= 3) {
        GByteArray *stream = g_byte_array_new();
        add_frame(stream, PLAIN, "abcd", 4);
        stream->data[2] = (uint8_t)length;
        stream->data[3] = (uint8_t)(length >> 8);
        add_frame(stream, PLAIN, "efgh", 4);
        expect_pieces(stream, 1000, false, "cut 0+12 intact 12+12");
    }
}

/* The last byte of the damaged frame could be the first of another. */
static void test_damaged_frame_does_not_wait_for_a_doubtful_one(const void *recogniser)
{
    uint8_t sync = (uint8_t)((const frame_recogniser *)recogniser)->first_bytes[0];
    GByteArray *stream = g_byte_array_new();
    add_frame(stream, sync, "abcd", 4);
    g_byte_array_set_size(stream, 11);
    add_frame(stream, sync, "efgh", 4);
    expect_pieces(stream, 12, false, "damaged 0+12 intact 11+12");
}

static void test_container_keeps_its_frames(void)
{
    GByteArray *inner = g_byte_array_new();
    GByteArray *stream = g_byte_array_new();
    add_frame(inner, PLAIN, "abcd", 4);
    add_frame(stream, CONTAINER, inner->data, inner->len);
    g_byte_array_unref(inner);
    expect_pieces(stream, 1, false, "intact 0+20");
}

static void add_junk(GByteArray *stream, GRand *dice)
{
    static const uint8_t awkward[] = { PLAIN, PLAIN, 0x55, 0x55, 0, 0, 9, 200, '\n', 'a' };
    for (int count = g_rand_int_range(dice, 0, 12); count > 0; count--) {
        add_bytes(stream, &awkward[g_rand_int_range(dice, 0, sizeof awkward)], 1);
    }
}

static void test_any_cutting_gives_the_same_frames(void)
{
    for (unsigned seed = 0; seed < 300; seed++) {
        GRand *dice = g_rand_new_with_seed(seed);
        GByteArray *stream = g_byte_array_new();
        GByteArray *body = g_byte_array_new();
        GString *expected = g_string_new(NULL);
        for (int frame = 0; frame < 30; frame++) {
            add_junk(stream, dice);
            add_junk(g_byte_array_set_size(body, 0), dice);
            unsigned start = stream->len;
            add_frame(stream, PLAIN, body->data, body->len);
            if (g_rand_int_range(dice, 0, 4) == 0) {
                g_byte_array_set_size(stream, stream->len - (unsigned)g_rand_int_range(dice, 3, OVERHEAD));
            } else {
                g_string_append_printf(expected, "%u+%u ", start, stream->len - start);
            }
        }
        outcome result = feed(stream, (size_t)1 << seed % 9, dice, false);
        g_assert_cmpstr(result.intact->str, ==, expected->str);
        release(&result);
        g_string_free(expected, TRUE);
        g_byte_array_unref(body);
        g_byte_array_unref(stream);
        g_rand_free(dice);
    }
}

static void test_false_starts_cost_bounded_work(void)
{
    GByteArray *stream = g_byte_array_new();
    while (stream->len < 1000000) {
        add_bytes(stream, "\xF1\x55\xFF\xFF", 4);
    }
    add_frame(stream, PLAIN, "abcd", 4);
    bytes_hashed = 0;
    outcome result = feed(stream, 1448, NULL, false);
    g_assert_cmpstr(result.intact->str, ==, "1000000+12 ");
    g_assert_true(result.overloaded);
    /* Checking each false start would hash 16,000 times the stream. */
    g_assert_cmpuint(bytes_hashed, <, (size_t)50 * stream->len);
    release(&result);
    g_byte_array_unref(stream);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    recogniser_set_add(&toys, &plain);
    recogniser_set_add(&toys, &container);
    g_test_add_func("/framer/gaps-are-named", test_gaps_are_named);
    g_test_add_func("/framer/partial-frame-waits", test_partial_frame_waits);
    g_test_add_func("/framer/damaged-frame-is-shown", test_damaged_frame_is_shown);
    g_test_add_func("/framer/damaged-length-swallows-nothing", test_damaged_length_swallows_nothing);
    g_test_add_data_func("/framer/damaged-frame-does-not-wait", &plain,
                         test_damaged_frame_does_not_wait_for_a_doubtful_one);
    g_test_add_data_func("/framer/damaged-container-does-not-wait", &container,
                         test_damaged_frame_does_not_wait_for_a_doubtful_one);
    g_test_add_func("/framer/container-keeps-its-frames", test_container_keeps_its_frames);
    g_test_add_func("/framer/any-cutting-gives-the-same-frames", test_any_cutting_gives_the_same_frames);
    g_test_add_func("/framer/false-starts-cost-bounded-work", test_false_starts_cost_bounded_work);
    return g_test_run();
}
