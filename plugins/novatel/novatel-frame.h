/* Finds NovAtel's frames in every encoding and reads their headers, with no Wireshark in it.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NOVATEL_FRAME_H
#define NAVSHARK_NOVATEL_FRAME_H

#include "epan-ext/framing/recogniser.h"

extern const frame_recogniser novatel_recogniser;

/* The values of frame_match.form. Those with a header come first. */
typedef enum {
    NOVATEL_LONG_BINARY,
    NOVATEL_SHORT_BINARY,
    NOVATEL_LONG_ASCII,
    NOVATEL_SHORT_ASCII,
    NOVATEL_LONG_ABBREVIATED,
    NOVATEL_SHORT_ABBREVIATED,
    NOVATEL_TYPED_COMMAND,
    NOVATEL_ABBREVIATED_RESPONSE,
    NOVATEL_PROMPT
} novatel_form;

#define NOVATEL_LONG_HEADER_SIZE 28
#define NOVATEL_SHORT_HEADER_SIZE 12
#define NOVATEL_CRC_SIZE 4
#define NOVATEL_CRC_DIGITS 8
#define NOVATEL_NAME_LIMIT 40
#define NOVATEL_RXCONFIG_ID 128

/* The reflected CRC-32 with no inversion at either end. Start with 0, or go on from an earlier result. */
uint32_t novatel_crc(uint32_t crc, const uint8_t *bytes, size_t size);

typedef enum {
    NOVATEL_TIME_UNKNOWN, /* counted from power-up, or no time at all */
    NOVATEL_TIME_OF_RECEIVER,
    NOVATEL_TIME_OF_SATELLITE /* when a satellite sent the data, which can be hours ago */
} novatel_time_kind;

/* What must be known of a frame before its tables are walked. Whatever its form lacks is 0. */
typedef struct {
    size_t name_offset; /* in text */
    size_t name_length; /* without the A or R, and without the source's suffix */
    size_t end;         /* of the header's last field */
    size_t body_offset;
    size_t body_size;
    size_t crc_size; /* it follows the body. In ASCII this counts the '*' and as many digits as came */
    uint32_t crc;
    uint16_t id; /* in binary */
    uint8_t type;
    uint8_t source;
    bool is_response;
    bool from_this_port; /* the port is THISPORT, which only a command can say */
    double idle_time;
    novatel_time_kind time_kind;
    bool time_is_coarse; /* the receiver may still step its clock */
    uint32_t week;
    double seconds;
    uint32_t receiver_status;
    uint32_t definition_crc;
    uint32_t software_build;
} novatel_header;

/* For a whole frame of a form that has a header. */
void novatel_read_header(const uint8_t *bytes, size_t size, novatel_form form, novatel_header *header);

/* GPS time less UTC, if the frame is a TIME or IONUTC log that states it. Otherwise 0. */
int32_t novatel_leap_seconds(const uint8_t *bytes, novatel_form form, const novatel_header *header);

/* The size of a text frame up to its last line end. */
size_t novatel_without_line_end(const uint8_t *bytes, size_t size);

/* Takes a suffix such as "_1", which names the measurement source, off a message's name. Returns what is left. */
size_t novatel_split_source(const uint8_t *name, size_t length, uint8_t *source);

/* Commands */

typedef struct {
    const char *name;
    uint16_t id; /* 0 if it has none, or none that is known */
} novatel_name;

/* Every command that is recognised when typed, in the order of strcmp(). Ends with a NULL name. */
extern const novatel_name novatel_command_names[];

/* In any letter case. NULL if there is no such command. */
const novatel_name *novatel_find_command(const uint8_t *name, size_t length);

/* Copies a line as its backspaces leave it, and returns the new length. */
size_t novatel_apply_backspaces(const uint8_t *line, size_t length, uint8_t *edited);

/* Responses */

#define NOVATEL_RESPONSE_OK 1

/* X stands for a number or a word. */
#define NOVATEL_RESPONSES(X)                               \
    X(1, "OK")                                             \
    X(2, "Requested log does not exist")                   \
    X(3, "Not enough resources in system")                 \
    X(4, "Data packet doesn't verify")                     \
    X(5, "Command failed on receiver")                     \
    X(6, "Invalid message ID")                             \
    X(7, "Invalid message. Field = X")                     \
    X(8, "Invalid checksum")                               \
    X(9, "Message missing field")                          \
    X(10, "Array size for field X exceeds max")            \
    X(11, "Parameter X is out of range")                   \
    X(14, "Trigger X not valid for this log")              \
    X(15, "Authcode table full - reload software")         \
    X(16, "Invalid date format")                           \
    X(17, "Invalid authcode entered")                      \
    X(18, "No matching model to remove")                   \
    X(19, "Not valid auth code for that model")            \
    X(20, "Channel is invalid")                            \
    X(21, "Requested rate is invalid")                     \
    X(22, "Word has no mask for this type")                \
    X(23, "Channels locked due to error")                  \
    X(24, "Injected time invalid")                         \
    X(25, "COM port not supported")                        \
    X(26, "Message is incorrect")                          \
    X(27, "Invalid PRN")                                   \
    X(28, "PRN not locked out")                            \
    X(29, "PRN lockout list is full")                      \
    X(30, "PRN already locked out")                        \
    X(31, "Message timed out")                             \
    X(33, "Unknown COM port requested")                    \
    X(34, "Hex string not formatted correctly")            \
    X(35, "Invalid baud rate")                             \
    X(36, "Message is invalid for this model")             \
    X(40, "Command only valid if in NVM fail mode")        \
    X(41, "Invalid offset")                                \
    X(78, "Maximum number of user messages reached")       \
    X(84, "GPS precise time is already known")             \
    X(149, "ZUPT disabled by user")                        \
    X(150, "IMU specs locked for this IMU type")           \
    X(154, "Command invalid for this IMU")                 \
    X(157, "IMU type is not supported with current model") \
    X(161, "Trigger buffer is full")                       \
    X(163, "SETUPSENSOR command is locked")

/* The ID of a response's text in any letter case, with or without "ERROR:" before it. 0 if it is none of them. */
uint32_t novatel_response_id(const uint8_t *text, size_t length);

#endif
