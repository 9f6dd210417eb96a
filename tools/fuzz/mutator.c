/* Changes an input step by step, and mostly leaves its frames intact.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <math.h>
#include <string.h>

#include "tools/fuzz/repair.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t capacity);

static fuzz_script script;
static uint64_t random_state;

static size_t below(size_t limit)
{
    random_state = random_state * 6364136223846793005U + 1442695040888963407U;
    return (size_t)(random_state >> 33) % limit;
}

static void change_bytes(script_step *step)
{
    /* Half the time in place, since an insertion shifts every later field. */
    size_t capacity = step->size > 0 && below(2) ? step->size : STEP_CAPACITY;
    step->size = LLVMFuzzerMutate(step->bytes, step->size, capacity);
}

static void plant_number(script_step *step)
{
    static const double reals[] = { NAN,    INFINITY, -INFINITY, 1.7e308, -1.7e308, 3e38,  1e19, -1e19, 0x1p32,
                                    0x1p31, 604800,   86400,     360,     5e-324,   1e-45, 0.05, 1,     -1 };
    static const uint32_t integers[] = { 0, 1, 2, 3, 0x7F, 0x80, 0xFF, 0x7FFF, 0x8000, 0x7FFFFFFF, 0x80000000, ~0U };
    if (step->size < sizeof(double)) {
        return;
    }
    uint8_t *place = step->bytes + (below(step->size - sizeof(double) + 1) & ~below(2));
    double real = reals[below(COUNT(reals))];
    float single = (float)real;
    switch (below(3)) {
    case 0:
        memcpy(place, &real, sizeof real);
        break;
    case 1:
        memcpy(place, &single, sizeof single);
        break;
    default:
        write_le(place, integers[below(COUNT(integers))], (size_t)1 << below(3));
    }
}

static bool is_delimiter(uint8_t byte)
{
    return byte == ',' || byte == ';' || byte == ' ' || byte == '*' || byte == '\r';
}

static void plant_word(script_step *step)
{
    /* clang-format off */
    static const char *const words[] = {
        "", "0", "1", "2", "-1", "255", "65536", "2147483648", "4294967295", "-2147483649", "18446744073709551615",
        "99999999999999999999999", "1e308", "-1e308", "1e999", "1e-999", "1e19", "0.000000001", "nan", "inf", "-", ".",
        "ffffffff", "0x", "\"\"", "\"", "\"%s%n,<&\\\"", "\"\xFF\xC3\"", "N", "S", "E", "W", "A", "V", "TRUE", "COM1",
        "ONTIME", "BESTPOSB", "235960.99", "311299", "4807.038", "1.2.3.4", "12-7", "12+13", "1,1", "1 1",
    };
    /* clang-format on */
    size_t start = below(step->size + 1);
    size_t end = start;
    while (start > 0 && !is_delimiter(step->bytes[start - 1])) {
        start--;
    }
    while (end < step->size && !is_delimiter(step->bytes[end])) {
        end++;
    }
    const char *word = words[below(COUNT(words))];
    size_t length = strlen(word);
    if (step->size - (end - start) + length <= STEP_CAPACITY) {
        memmove(step->bytes + start + length, step->bytes + end, step->size - end);
        memmove(step->bytes + start, word, length);
        step->size = step->size - (end - start) + length;
    }
}

static void change_frame(script_step *step)
{
    bool is_text = step->size > 4 && step->bytes[0] < 0x80 && memchr(step->bytes, 0, step->size) == NULL;
    size_t choice = below(16);
    if (choice == 0) {
        step->size = below(step->size + 1);
    } else if (choice < 8) {
        change_bytes(step);
    } else {
        for (size_t times = 1 + below(4); times > 0; times--) {
            (is_text ? plant_word : plant_number)(step);
        }
    }
    if (below(8) > 0) {
        repair_frame(step);
    }
}

static void insert_step(const script_step *step)
{
    script_step copy = *step;
    size_t at = below(script.count + 1);
    if (script.count < SCRIPT_MOST_STEPS) {
        memmove(&script.steps[at + 1], &script.steps[at], (script.count++ - at) * sizeof copy);
        script.steps[at] = copy;
    }
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned seed)
{
    random_state = seed;
    script_read(&script, data, size);
    if (script.count == 0) {
        script.steps[script.count++] = (script_step){ .size = 0 };
    }
    size_t index = below(script.count);
    script_step *step = &script.steps[index];
    switch (below(20)) {
    case 0:
        script.setup[below(SETUP_SIZE)] = (uint8_t)below(256);
        break;
    case 1:
    case 2:
        step->control[below(CONTROL_SIZE)] = (uint8_t)(below(4) > 0 ? below(256) : 0);
        break;
    case 3:
        insert_step(step);
        break;
    case 4:
    case 5:
        memmove(step, step + 1, (--script.count - index) * sizeof *step);
        break;
    case 6:
        nest_frame(step, (unsigned)below(256));
        break;
    default:
        change_frame(step);
    }
    return script_write(&script, data, capacity);
}

size_t LLVMFuzzerCustomCrossOver(const uint8_t *data, size_t size, const uint8_t *other_data, size_t other_size,
                                 uint8_t *result, size_t capacity, unsigned seed)
{
    static fuzz_script other;
    random_state = seed;
    /* libFuzzer calls this as often as the mutator. */
    if (below(4) > 0) {
        return 0;
    }
    script_read(&script, data, size);
    script_read(&other, other_data, other_size);
    if (other.count > 0) {
        insert_step(&other.steps[below(other.count)]);
    }
    return script_write(&script, result, capacity);
}
