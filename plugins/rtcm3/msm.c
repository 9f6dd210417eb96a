/* Multiple signal messages, MSM1 to MSM7. On the wire each field is a column over all satellites or all signals;
 * the tree shows them by satellite.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <math.h>

#include <string.h>
#include <wsutil/str_util.h>

#include "epan-ext/framing/bytes.h"
#include "plugins/rtcm3/message.h"
#include "plugins/rtcm3/msm-signals.h"
#include "plugins/rtcm3/rtcm3-frame.h"

#define PAYLOAD_AT ((size_t)RTCM3_HEADER_SIZE * 8)

enum {
    WHOLE_MILLISECONDS = RTCM3_OWN_ROLE,
    MILLISECOND_FRACTION,
    ROUGH_RATE,
    FINE_VALUE, /* the latest fine pseudorange, phase range or rate */
    LOCK_TIME_CODE
};

static unsigned level_of(const layout_walk *walk)
{
    return msm_level(rtcm3_walk_type(walk));
}

static rtcm3_system system_of(const layout_walk *walk)
{
    return msm_system(rtcm3_walk_type(walk));
}

static bool is_glonass(const layout_walk *walk)
{
    return system_of(walk) == RTCM3_GLONASS;
}

static bool is_not_glonass(const layout_walk *walk)
{
    return !is_glonass(walk);
}

static bool derive_range_modulo(const layout_walk *walk, layout_value *value)
{
    value->number = (layout_number(walk, MILLISECOND_FRACTION, NAN) + layout_number(walk, FINE_VALUE, NAN)) *
                    METRES_PER_LIGHT_MILLISECOND;
    return true;
}

static bool derive_range(const layout_walk *walk, layout_value *value)
{
    value->number = (layout_number(walk, WHOLE_MILLISECONDS, NAN) + layout_number(walk, MILLISECOND_FRACTION, NAN) +
                     layout_number(walk, FINE_VALUE, NAN)) *
                    METRES_PER_LIGHT_MILLISECOND;
    return true;
}

static bool derive_range_rate(const layout_walk *walk, layout_value *value)
{
    value->number = layout_number(walk, ROUGH_RATE, NAN) + layout_number(walk, FINE_VALUE, NAN);
    return true;
}

/* The time doubles with each code, from 32 ms. */
static bool derive_lock_time(const layout_walk *walk, layout_value *value)
{
    unsigned code = (unsigned)layout_number(walk, LOCK_TIME_CODE, 0);
    value->number = code ? TWO_TO(code + 4) / 1000 : 0;
    return true;
}

/* Milliseconds up to 63; from there the step doubles every 32 codes. */
static bool derive_fine_lock_time(const layout_walk *walk, layout_value *value)
{
    const unsigned last_code = 704;
    unsigned code = (unsigned)layout_number(walk, LOCK_TIME_CODE, 0);
    double milliseconds = code < 32 ? code : (code % 32 + 32) * TWO_TO(code / 32 - 1);
    value->number = code > last_code ? NAN : milliseconds / 1000;
    return true;
}

enum {
    CELL_MASK,
    SATELLITE_COUNT,
    SIGNAL_COUNT,
    CELL_COUNT,
    SATELLITE,
    PRN,
    ROUGH_RANGE,
    EXTENDED_INFO,
    GLONASS_CHANNEL,
    ROUGH_RANGE_FRACTION,
    ROUGH_RANGE_RATE,
    SIGNAL,
    SIGNAL_ID,
    SIGNAL_CODE,
    FINE_PSEUDORANGE,
    FINER_PSEUDORANGE,
    PSEUDORANGE,
    PSEUDORANGE_MODULO,
    FINE_PHASE_RANGE,
    FINER_PHASE_RANGE,
    PHASE_RANGE,
    PHASE_RANGE_MODULO,
    LOCK_CODE,
    LOCK_TIME,
    FINE_LOCK_CODE,
    FINE_LOCK_TIME,
    HALF_CYCLE,
    CN0,
    FINE_CN0,
    FINE_RANGE_RATE,
    RANGE_RATE,
    ROW_COUNT
};

/* clang-format off */
#define FINE(width, name, label, ...) \
    SBITS(width, name, label, .invalid = INVALID_MINIMUM, .role = FINE_VALUE, __VA_ARGS__)
#define LEAST_LOCK_TIME(derive) \
    DERIVED("lock_time", "Lock time", derive, SECONDS, .about = "The least that the code stands for")
#define MODULO .about = "Modulo 299,792.458 m, since MSM1 to MSM3 leave out the whole milliseconds"

/* The subtrees have no rows of their own, which keeps names short: rtcm3.msm.pseudorange. */
static const layout_row no_rows[] = { END };

static const layout_row cell_rows[] = {
    [CELL_MASK] = U64("cell_mask", "Cell mask", HEX, .about = "A bit for each signal of each satellite in turn"),
    [SATELLITE_COUNT] = U8("satellite_count", "Satellites", .generated = true),
    [SIGNAL_COUNT] = U8("signal_count", "Signals", .generated = true),
    [CELL_COUNT] = U8("cell_count", "Cells", .about = "Pairs of satellite and signal", .generated = true),

    [SATELLITE] = GROUP("satellite", "Satellite", no_rows),
    [PRN] = U8("prn", "PRN", .about = "For GLONASS, the slot", .generated = true, SUMMARY),
    [ROUGH_RANGE] = U8("rough_range_whole", "Rough range, whole part", MILLISECONDS, .invalid = INVALID_ALL_ONES,
                       .role = WHOLE_MILLISECONDS),
    [EXTENDED_INFO] = UBITS(4, "extended_info", "Extended information"),
    [GLONASS_CHANNEL] = FREQUENCY_CHANNEL(4, .invalid = INVALID_ALL_ONES),
    [ROUGH_RANGE_FRACTION] = UBITS(10, "rough_range_fraction", "Rough range, fraction", MILLISECONDS,
                                   .divisor = TWO_TO(10), .role = MILLISECOND_FRACTION),
    [ROUGH_RANGE_RATE] = SBITS(14, "rough_range_rate", "Rough range rate", METRES_PER_SECOND,
                               .invalid = INVALID_MINIMUM, .role = ROUGH_RATE),

    [SIGNAL] = GROUP("signal", "Signal", no_rows),
    [SIGNAL_ID] = U8("signal_id", "Signal ID", .generated = true),
    [SIGNAL_CODE] = STRING(0, "signal_code", "Signal code", .about = "As in RINEX", .generated = true, SUMMARY),
    [FINE_PSEUDORANGE] = FINE(15, "fine_pseudorange", "Fine pseudorange", MILLISECONDS, .divisor = TWO_TO(24)),
    [FINER_PSEUDORANGE] = FINE(20, "fine_pseudorange", "Fine pseudorange", MILLISECONDS, .divisor = TWO_TO(29)),
    [PSEUDORANGE] = DERIVED("pseudorange", "Pseudorange", derive_range, METRES, SUMMARY),
    [PSEUDORANGE_MODULO] = DERIVED("pseudorange_modulo", "Pseudorange modulo 1 ms", derive_range_modulo, METRES, MODULO),
    [FINE_PHASE_RANGE] = FINE(22, "fine_phase_range", "Fine phase range", MILLISECONDS, .divisor = TWO_TO(29)),
    [FINER_PHASE_RANGE] = FINE(24, "fine_phase_range", "Fine phase range", MILLISECONDS, .divisor = TWO_TO(31)),
    [PHASE_RANGE] = DERIVED("phase_range", "Phase range", derive_range, METRES),
    [PHASE_RANGE_MODULO] = DERIVED("phase_range_modulo", "Phase range modulo 1 ms", derive_range_modulo, METRES, MODULO),
    [LOCK_CODE] = UBITS(4, "lock_time_code", "Lock time code", .role = LOCK_TIME_CODE),
    [LOCK_TIME] = LEAST_LOCK_TIME(derive_lock_time),
    [FINE_LOCK_CODE] = UBITS(10, "lock_time_code", "Lock time code", .role = LOCK_TIME_CODE),
    [FINE_LOCK_TIME] = LEAST_LOCK_TIME(derive_fine_lock_time),
    [HALF_CYCLE] = BOOLEAN(1, "half_cycle_ambiguity", "Half-cycle ambiguity"),
    [CN0] = UBITS(6, "cn0", "C/N0", DECIBEL_HERTZ, .invalid = INVALID_ZERO, SUMMARY),
    [FINE_CN0] = UBITS(10, "cn0", "C/N0", DECIBEL_HERTZ, .divisor = 16, .invalid = INVALID_ZERO, SUMMARY),
    [FINE_RANGE_RATE] = FINE(15, "fine_range_rate", "Fine range rate", METRES_PER_SECOND, .divisor = 10000),
    [RANGE_RATE] = DERIVED("range_rate", "Range rate", derive_range_rate, METRES_PER_SECOND),
    [ROW_COUNT] = END,
};

/* The MSM levels that have each row. */
static const char *const levels[ROW_COUNT] = {
    [ROUGH_RANGE] = "4567", [EXTENDED_INFO] = "57", [GLONASS_CHANNEL] = "57", [ROUGH_RANGE_FRACTION] = "1234567",
    [ROUGH_RANGE_RATE] = "57",
    [FINE_PSEUDORANGE] = "1345", [FINER_PSEUDORANGE] = "67", [PSEUDORANGE] = "4567", [PSEUDORANGE_MODULO] = "13",
    [FINE_PHASE_RANGE] = "2345", [FINER_PHASE_RANGE] = "67", [PHASE_RANGE] = "4567", [PHASE_RANGE_MODULO] = "23",
    [LOCK_CODE] = "2345", [LOCK_TIME] = "2345", [FINE_LOCK_CODE] = "67", [FINE_LOCK_TIME] = "67",
    [HALF_CYCLE] = "234567", [CN0] = "45", [FINE_CN0] = "67", [FINE_RANGE_RATE] = "57", [RANGE_RATE] = "57",
};
/* clang-format on */

static bool has_row(const layout_walk *walk, size_t row)
{
    if (row == (is_glonass(walk) ? EXTENDED_INFO : GLONASS_CHANNEL)) {
        return false;
    }
    return strchr(levels[row], '0' + (int)level_of(walk)) != NULL;
}

/* The columns of the satellites, or those of the cells. */
typedef struct {
    size_t first_row;
    size_t last_row;
    size_t start;  /* in bits */
    size_t length; /* entries in each column */
} column_block;

/* Decodes one entry of each column, and returns where the block ends. */
static size_t dissect_entry(layout_walk *walk, const layout *rows, const column_block *block, size_t entry)
{
    size_t column = block->start;
    for (size_t row = block->first_row; row <= block->last_row; row++) {
        if (has_row(walk, row)) {
            size_t bits = cell_rows[row].generated ? 0 : cell_rows[row].bits;
            walk->position = column + entry * bits;
            layout_step(walk, rows, row);
            column += block->length * bits;
        }
    }
    return column;
}

static bool bit_is_set(const layout_walk *walk, size_t payload_bit)
{
    return read_bits_msb_first(walk->bytes, PAYLOAD_AT + payload_bit, 1) != 0;
}

/* A value that lies on these bits of the payload. */
static layout_value value_at(uint64_t number, size_t payload_bit, size_t bits)
{
    size_t first = PAYLOAD_AT + payload_bit;
    return (layout_value){
        .number = (double)number,
        .raw = number,
        .offset = (int)(first / 8),
        .length = (int)((first + bits + 7) / 8 - first / 8),
    };
}

static void put_number(layout_walk *walk, const layout *rows, size_t row, uint64_t number, size_t payload_bit,
                       size_t bits)
{
    layout_value value = value_at(number, payload_bit, bits);
    layout_put(walk, rows, row, &value);
}

static void dissect_signal(layout_walk *walk, const layout *rows, unsigned id, const column_block *cells, size_t cell)
{
    layout_value value = value_at(id, MSM_SIGNAL_MASK_AT + id - 1, 1);
    layout_subtree subtree;
    layout_open(walk, rows, SIGNAL, value.offset, value.length, &subtree);
    layout_put(walk, rows, SIGNAL_ID, &value);
    value.text = msm_signal_code(system_of(walk), id);
    if (value.text) {
        layout_put(walk, rows, SIGNAL_CODE, &value);
    }
    dissect_entry(walk, rows, cells, cell);
    layout_close(walk, &subtree);
}

static void dissect_satellites(layout_walk *walk, const layout *rows, const msm_shape *shape)
{
    size_t data_at = PAYLOAD_AT + MSM_CELL_MASK_AT + shape->satellite_count * shape->signal_count;
    const column_block satellites = { ROUGH_RANGE, ROUGH_RANGE_RATE, data_at, shape->satellite_count };
    column_block cells = { FINE_PSEUDORANGE, RANGE_RATE, .length = shape->cell_count };
    size_t satellite = 0;
    size_t cell = 0;
    size_t cell_bit = MSM_CELL_MASK_AT;

    for (unsigned id = 1; id <= MSM_SATELLITE_IDS; id++) {
        if (!bit_is_set(walk, MSM_SATELLITE_MASK_AT + id - 1)) {
            continue;
        }
        layout_value prn = value_at(msm_prn(system_of(walk), id), MSM_SATELLITE_MASK_AT + id - 1, 1);
        layout_subtree subtree;
        layout_open(walk, rows, SATELLITE, prn.offset, prn.length, &subtree);
        layout_put(walk, rows, PRN, &prn);
        cells.start = dissect_entry(walk, rows, &satellites, satellite++);
        for (unsigned signal = 1; signal <= MSM_SIGNAL_IDS; signal++) {
            if (bit_is_set(walk, MSM_SIGNAL_MASK_AT + signal - 1) && bit_is_set(walk, cell_bit++)) {
                dissect_signal(walk, rows, signal, &cells, cell++);
            }
        }
        layout_close(walk, &subtree);
    }
}

/* Some receivers fill the payload up with zero bytes. */
static bool only_zeros_remain(const layout_walk *walk)
{
    for (size_t bit = walk->position; bit < walk->end; bit++) {
        if (read_bits_msb_first(walk->bytes, bit, 1)) {
            return false;
        }
    }
    return true;
}

static void dissect_cells(layout_walk *walk, const layout *rows)
{
    msm_shape shape;
    bool fits = msm_read_shape(walk->bytes + RTCM3_HEADER_SIZE, (walk->end - PAYLOAD_AT) / 8, &shape);
    unsigned mask_bits = shape.satellite_count * shape.signal_count;
    put_number(walk, rows, SATELLITE_COUNT, shape.satellite_count, MSM_SATELLITE_MASK_AT, MSM_SATELLITE_IDS);
    put_number(walk, rows, SIGNAL_COUNT, shape.signal_count, MSM_SIGNAL_MASK_AT, MSM_SIGNAL_IDS);
    frame_summarisef(walk->frame, ", %u satellite%s", shape.satellite_count, plurality(shape.satellite_count, "", "s"));
    if (shape.bits == 0) {
        layout_report_bad_count(walk, "Bits in the cell mask", mask_bits);
        return;
    }
    if (mask_bits > 0) {
        uint64_t mask = read_bits_msb_first(walk->bytes, walk->position, mask_bits);
        put_number(walk, rows, CELL_MASK, mask, MSM_CELL_MASK_AT, mask_bits);
        walk->position += mask_bits;
    }
    put_number(walk, rows, CELL_COUNT, shape.cell_count, MSM_CELL_MASK_AT, mask_bits);
    if (!fits) {
        layout_report_bad_count(walk, "Cells", shape.cell_count);
        return;
    }
    dissect_satellites(walk, rows, &shape);
    walk->position = PAYLOAD_AT + shape.bits;
}

static bool has_zero_fill(const layout_walk *walk)
{
    return walk->end - walk->position >= 8 && only_zeros_remain(walk);
}

static bool derive_system(const layout_walk *walk, layout_value *value)
{
    value->number = system_of(walk);
    return true;
}

static bool derive_level(const layout_walk *walk, layout_value *value)
{
    value->number = level_of(walk);
    return true;
}

static const value_string weekdays[] = {
    { 0, "Sunday" },   { 1, "Monday" }, { 2, "Tuesday" },  { 3, "Wednesday" },
    { 4, "Thursday" }, { 5, "Friday" }, { 6, "Saturday" }, { 0, NULL },
};

static const value_string clock_steerings[] = { { 0, "Not steered" }, { 1, "Steered" }, { 2, "Unknown" }, { 0, NULL } };

static const value_string external_clocks[] = {
    { 0, "Internal" }, { 1, "External, locked" }, { 2, "External, not locked" }, { 3, "Unknown" }, { 0, NULL },
};

static const layout_row msm[] = {
    DERIVED_UNSIGNED("system", "System", derive_system, .names = msm_systems),
    DERIVED_UNSIGNED("level", "MSM level", derive_level),
    TIME_OF_WEEK(.about = "BeiDou's is 14 s behind GPS time", .when = is_not_glonass),
    ENUM(3, "day_of_week", "Day of week", weekdays, .invalid = INVALID_ALL_ONES, .when = is_glonass),
    GLONASS_TIME_OF_DAY(.when = is_glonass),
    MORE_MESSAGES,
    UBITS(3, "iods", "Issue of station data"),
    RESERVED_BITS(7),
    ENUM(2, "clock_steering", "Clock steering", clock_steerings),
    ENUM(2, "external_clock", "Clock source", external_clocks),
    SMOOTHING,
    U64("satellite_mask", "Satellite mask", HEX, .about = "The top bit is ID 1"),
    U32("signal_mask", "Signal mask", HEX, .about = "The top bit is ID 1"),
    CUSTOM(dissect_cells, cell_rows),
    RESERVED(0, .when = has_zero_fill),
    END,
};

const rtcm3_message rtcm3_msm_message = { .prefix = "rtcm3.msm", .rows = msm, .cadence = NAV_PERIODIC };
