/* Numbers out of byte buffers, whatever the host's byte order and alignment.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_BYTES_H
#define NAVSHARK_BYTES_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

static inline uint16_t read_le16(const uint8_t *bytes)
{
    return (uint16_t)(bytes[0] | bytes[1] << 8);
}

static inline uint32_t read_le32(const uint8_t *bytes)
{
    return read_le16(bytes) | (uint32_t)read_le16(bytes + 2) << 16;
}

static inline uint64_t read_le64(const uint8_t *bytes)
{
    return read_le32(bytes) | (uint64_t)read_le32(bytes + 4) << 32;
}

static inline float float_from_bits(uint32_t bits)
{
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static inline double double_from_bits(uint64_t bits)
{
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* Up to 64 bits, numbered from the most significant bit of bytes[0]. */
static inline uint64_t read_bits_msb_first(const uint8_t *bytes, size_t first, unsigned count)
{
    uint64_t value = 0;
    for (size_t bit = first; bit < first + count; bit++) {
        value = value << 1 | (uint64_t)(bytes[bit / 8] >> (7 - bit % 8) & 1);
    }
    return value;
}

/* Up to 64 bits, numbered from the least significant bit of bytes[0]. */
static inline uint64_t read_bits_lsb_first(const uint8_t *bytes, size_t first, unsigned count)
{
    uint64_t value = 0;
    for (size_t bit = first + count; bit-- > first;) {
        value = value << 1 | (uint64_t)(bytes[bit / 8] >> bit % 8 & 1);
    }
    return value;
}

static inline uint64_t low_bits_mask(unsigned count)
{
    return count >= 64 ? UINT64_MAX : ((uint64_t)1 << count) - 1;
}

/* The two's complement number held in the low `count` bits, 1 to 64. */
static inline int64_t sign_extend(uint64_t value, unsigned count)
{
    uint64_t magnitude_mask = low_bits_mask(count) >> 1;
    return (value & (magnitude_mask + 1)) ? -(int64_t)(~value & magnitude_mask) - 1 : (int64_t)(value & magnitude_mask);
}

#endif
