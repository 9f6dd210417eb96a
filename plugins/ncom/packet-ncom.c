/* Dissects OxTS NCOM packets: both structures, batches A and B, and the checksums.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/ncom/ncom.h"

#include "epan-ext/stream/checksum.h"
#include "epan-ext/stream/stream.h"
#include "plugins/ncom/sender.h"

static const value_string nav_statuses[] = {
    { NCOM_INVALID, "Invalid" },
    { NCOM_RAW_IMU, "Raw IMU" },
    { NCOM_INITIALISING, "Initialising" },
    { NCOM_LOCKING, "Locking" },
    { NCOM_LOCKED, "Locked" },
    { NCOM_UNLOCKED, "Unlocked" },
    { NCOM_FIRMWARE_EXPIRED, "Firmware expired" },
    { NCOM_FIRMWARE_BLOCKED, "Firmware blocked" },
    { NCOM_STATUS_ONLY, "Status only" },
    { NCOM_STRUCTURE_B, "Structure B" },
    { NCOM_TRIGGER_INITIALISING, "Trigger while initialising" },
    { NCOM_TRIGGER_LOCKING, "Trigger while locking" },
    { NCOM_TRIGGER_LOCKED, "Trigger while locked" },
    { 0, NULL },
};

static int hf_checksum[NCOM_CHECKSUM_COUNT];
static int hf_checksum_status[NCOM_CHECKSUM_COUNT];

static expert_field ei_bad_checksum = EI_INIT;
static expert_field ei_firmware_expired = EI_INIT;
static expert_field ei_firmware_blocked = EI_INIT;
static expert_field ei_reserved_status = EI_INIT;

static const ncom_packet *packet_of(const layout_walk *walk)
{
    return walk->context;
}

/* Tables */

static void check_nav_status(layout_walk *walk, const layout_value *status)
{
    const stream_frame *frame = walk->frame;
    if (!frame->trusted) {
        return;
    }
    if (status->raw == NCOM_FIRMWARE_EXPIRED) {
        expert_add_info(frame->pinfo, status->item, &ei_firmware_expired);
    } else if (status->raw == NCOM_FIRMWARE_BLOCKED) {
        expert_add_info(frame->pinfo, status->item, &ei_firmware_blocked);
    } else if (!(packet_of(walk)->contents & NCOM_DEFINED)) {
        expert_add_info(frame->pinfo, status->item, &ei_reserved_status);
    }
}

static bool derive_approximate(const layout_walk *walk, layout_value *value)
{
    value->number = 1;
    return (packet_of(walk)->contents & NCOM_IS_APPROXIMATE) != 0;
}

static bool derive_gps_time(const layout_walk *walk, layout_value *value)
{
    const device_time *time = &packet_of(walk)->time;
    value->number = ncom_gps_seconds(time);
    return time->has_cycle;
}

static bool derive_utc_time(const layout_walk *walk, layout_value *value)
{
    const device_time *time = &packet_of(walk)->time;
    unix_time utc;
    if (!time->has_leap_seconds || !device_time_to_utc(time, &utc)) {
        return false;
    }
    value->time = (nstime_t){ .secs = (time_t)utc.seconds, .nsecs = utc.nanoseconds };
    return true;
}

#define HOST_AXES "In the vehicle's axes: x forward, y right, z down"
#define WORD(name, label, ...) S24(name, label, .invalid = INVALID_MINIMUM, __VA_ARGS__)
#define ACCELERATION(axis) \
    WORD("accel_" axis, "Acceleration " axis, METRES_PER_SECOND2, .divisor = 1e4, .about = HOST_AXES)
#define ANGULAR_RATE(axis) \
    WORD("angular_rate_" axis, "Angular rate " axis, FROM_RADIANS_PER_SECOND(1e5), .about = HOST_AXES)

static const layout_row sync_rows[] = {
    U8("sync", "Sync", HEX),
    END,
};

static const layout_row time_rows[] = {
    U16("time_ms", "Milliseconds into the GPS minute", .valid_below = NCOM_MILLISECONDS_PER_MINUTE),
    DERIVED("gps_time", "GPS time", derive_gps_time, SECONDS,
            .about = "Since 1980-01-06 00:00, once channel 0 has given the minute"),
    DERIVED_TIME("utc_time", "UTC time", derive_utc_time, .about = "Once channel 16 has given a valid UTC offset"),
    END,
};

static const layout_row inertial_rows[] = {
    ACCELERATION("x"),
    ACCELERATION("y"),
    ACCELERATION("z"),
    ANGULAR_RATE("x"),
    ANGULAR_RATE("y"),
    ANGULAR_RATE("z"),
    END,
};

static const layout_row nav_status_rows[] = {
    ENUM8("nav_status", "Navigation status", nav_statuses, .then = check_nav_status),
    DERIVED_BOOLEAN("approximate", "Approximate", derive_approximate,
                    .about = "Present while the unit initialises: position, velocity and attitude are rough guesses"),
    END,
};

static const layout_row batch_b_rows[] = {
    F64("latitude", "Latitude", FROM_RADIANS(1), .role = NAV_LATITUDE),
    F64("longitude", "Longitude", FROM_RADIANS(1), .role = NAV_LONGITUDE),
    F32("altitude", "Altitude", METRES, .role = NAV_HEIGHT,
        .about = "Above the geoid, unless the unit is set otherwise"),
    WORD("velocity_north", "Velocity north", METRES_PER_SECOND, .divisor = 1e4, .role = NAV_VELOCITY_NORTH),
    WORD("velocity_east", "Velocity east", METRES_PER_SECOND, .divisor = 1e4, .role = NAV_VELOCITY_EAST),
    WORD("velocity_down", "Velocity down", METRES_PER_SECOND, .divisor = 1e4, .role = NAV_VELOCITY_DOWN),
    WORD("heading", "Heading", FROM_RADIANS(1e6), .role = NAV_HEADING, .about = "Clockwise from north, -180 to 180"),
    WORD("pitch", "Pitch", FROM_RADIANS(1e6), .role = NAV_PITCH, .about = "Positive with the nose up"),
    WORD("roll", "Roll", FROM_RADIANS(1e6), .role = NAV_ROLL, .about = "Positive with the right side down"),
    END,
};

static const layout_row channel_rows[] = {
    ENUM8("channel", "Status channel", ncom_channel_names),
    END,
};

static const layout_row unknown_channel_rows[] = {
    UNDECODED(NCOM_BATCH_S_SIZE),
    END,
};

/* A known channel's table takes the place of the group's own. */
static const layout_row batch_s_rows[] = {
    GROUP("status", "Status", unknown_channel_rows, .about = "Batch S: the contents of the status channel"),
    END,
};

static const layout_row structure_b_rows[] = {
    UNDECODED(20),
    INCLUDE(nav_status_rows),
    U8("block_id", "Block ID", .about = "Of a structure B packet, whose blocks have no public layout"),
    UNDECODED(48),
    END,
};

static struct {
    const layout *sync, *time, *inertial, *nav_status, *batch_b, *channel, *batch_s, *trigger, *structure_b;
} layouts;

/* The tree */

/* Decodes a table, as invalid unless the navigation status grants all of `needs`. */
static void add_rows(ncom_packet *packet, const layout *table, unsigned needs)
{
    packet->walk.invalid = (packet->contents & needs) != needs;
    layout_run(&packet->walk, table);
}

static void add_checksum(ncom_packet *packet, unsigned index)
{
    const stream_frame *frame = packet->frame;
    checksum_fields fields = { hf_checksum[index], hf_checksum_status[index], &ei_bad_checksum, NULL };
    frame_add_checksum(frame, frame->tree, fields, packet->walk.position / 8, 1, ENC_NA, packet->checksums[index]);
    packet->walk.position += 8;
}

static const char *trigger_source(const ncom_packet *packet)
{
    return (packet->contents & NCOM_IS_TRIGGER) ? ncom_trigger_source(packet->frame->bytes[NCOM_CHANNEL]) : NULL;
}

static void add_batch_s(ncom_packet *packet)
{
    uint8_t channel = packet->frame->bytes[NCOM_CHANNEL];
    const layout *table = trigger_source(packet) != NULL ? layouts.trigger : ncom_channel_layout(channel);
    layout_subtree subtree;

    add_rows(packet, layouts.channel, 0);
    layout_open(&packet->walk, layouts.batch_s, 0, NCOM_BATCH_S, NCOM_BATCH_S_SIZE, &subtree);
    if (packet->frame->wants_summary && ncom_channel_name(channel) != NULL) {
        set_item_label(subtree.item, "Status", ": ", ncom_channel_name(channel));
    }
    add_rows(packet, table != NULL ? table : subtree.rows, NCOM_HAS_BATCH_S);
    layout_close(&packet->walk, &subtree);
}

/* "Locked 53.1019807, -2.4730983, Position accuracy" */
static void summarise(const ncom_packet *packet)
{
    stream_frame *frame = packet->frame;
    const layout_value *latitude = layout_get(&packet->walk, NAV_LATITUDE);
    const layout_value *longitude = layout_get(&packet->walk, NAV_LONGITUDE);
    const char *channel = ncom_channel_name(frame->bytes[NCOM_CHANNEL]);

    if (latitude != NULL && longitude != NULL) {
        if (packet->contents & NCOM_IS_APPROXIMATE) {
            frame_summarise(frame, "near");
        }
        frame_summarise_number(frame, latitude->number, 7);
        frame_summarise(frame, ",");
        frame_summarise_number(frame, longitude->number, 7);
    }
    if (trigger_source(packet) != NULL) {
        frame_summarisef(frame, ", %s", trigger_source(packet));
    } else if (packet->contents & NCOM_HAS_BATCH_S) {
        frame_summarise(frame, ", channel");
        frame_summarise_number(frame, frame->bytes[NCOM_CHANNEL], 0);
        frame_summarise(frame, channel != NULL ? channel : "Unknown");
    }
}

static void add_structure_a(ncom_packet *packet)
{
    add_rows(packet, layouts.time, NCOM_HAS_TIME);
    add_rows(packet, layouts.inertial, NCOM_HAS_INERTIAL);
    add_rows(packet, layouts.nav_status, 0);
    add_checksum(packet, 0);
    add_rows(packet, layouts.batch_b, NCOM_HAS_BATCH_B);
    add_checksum(packet, 1);
    if (packet->frame->wants_summary) {
        summarise(packet);
    }
    add_batch_s(packet);
}

static void dissect_ncom(stream_frame *frame)
{
    uint8_t status = frame->bytes[NCOM_NAV_STATUS];
    ncom_packet packet; /* not cleared as a whole, as the walk is large */

    packet.frame = frame;
    packet.contents = ncom_contents(status);
    ncom_compute_checksums(frame->bytes, packet.checksums);
    ncom_recall_sender(&packet);
    frame->name = val_to_str_const(status, nav_statuses, "Reserved status");

    layout_start_binary(&packet.walk, frame, frame->tree, 0, NCOM_PACKET_SIZE);
    packet.walk.context = &packet;
    add_rows(&packet, layouts.sync, 0);
    if (status == NCOM_STRUCTURE_B) {
        add_rows(&packet, layouts.structure_b, 0);
    } else {
        add_structure_a(&packet);
    }
    add_checksum(&packet, 2);
    ncom_publish(&packet);
}

/* Registration */

/* clang-format off */
#define CHECKSUM_FIELDS(number, extent) \
    { &hf_checksum[(number) - 1], \
      { "Checksum " #number, "ncom.checksum" #number, FT_UINT8, BASE_HEX, NULL, 0, "Sum of bytes " extent, HFILL } }, \
    { &hf_checksum_status[(number) - 1], \
      { "Checksum " #number " status", "ncom.checksum" #number ".status", FT_UINT8, BASE_NONE, \
        VALS(proto_checksum_vals), 0, NULL, HFILL } }
/* clang-format on */

static void register_checksums(int protocol_id)
{
    static hf_register_info fields[] = {
        CHECKSUM_FIELDS(1, "1 to 21"),
        CHECKSUM_FIELDS(2, "1 to 60"),
        CHECKSUM_FIELDS(3, "1 to 70"),
    };

    for (size_t i = 0; i < G_N_ELEMENTS(fields); i++) {
        *fields[i].p_id = UNREGISTERED;
    }
    proto_register_field_array(protocol_id, fields, G_N_ELEMENTS(fields));
}

static void register_experts(int protocol_id)
{
    static ei_register_info experts[] = {
        { &ei_bad_checksum, { "ncom.checksum.bad", PI_CHECKSUM, PI_ERROR, "Bad checksum", EXPFILL } },
        { &ei_firmware_expired,
          { "ncom.firmware_expired", PI_PROTOCOL, PI_ERROR, "The firmware has expired, so the unit gives no data",
            EXPFILL } },
        { &ei_firmware_blocked,
          { "ncom.firmware_blocked", PI_PROTOCOL, PI_ERROR, "The firmware is blocked, so the unit gives no data",
            EXPFILL } },
        { &ei_reserved_status,
          { "ncom.reserved_status", PI_UNDECODED, PI_NOTE, "Reserved navigation status: the values are not usable",
            EXPFILL } },
        { &ncom_antenna_fault,
          { "ncom.antenna_fault", PI_PROTOCOL, PI_WARN, "A GNSS antenna is open or shorted", EXPFILL } },
        { &ncom_ntrip_error,
          { "ncom.ntrip_error", PI_PROTOCOL, PI_WARN, "The NTRIP client is in an error state", EXPFILL } },
    };

    expert_register_field_array(expert_register_protocol(protocol_id), experts, G_N_ELEMENTS(experts));
}

void ncom_register(void)
{
    static const stream_protocol ncom = {
        .recogniser = &ncom_recogniser,
        .name = "OxTS NCOM",
        .short_name = "NCOM",
        .udp_ports = "3000",
        .dissect = dissect_ncom,
    };
    int protocol_id = stream_register_protocol(&ncom, NULL);

    register_checksums(protocol_id);
    register_experts(protocol_id);

    layout_protocol *protocol = layout_register_protocol(protocol_id);
    ncom_register_channels(protocol);
    layouts.sync = layout_register(protocol, "ncom", sync_rows);
    layouts.time = layout_register(protocol, "ncom", time_rows);
    layouts.inertial = layout_register(protocol, "ncom", inertial_rows);
    layouts.nav_status = layout_register(protocol, "ncom", nav_status_rows);
    layouts.batch_b = layout_register(protocol, "ncom", batch_b_rows);
    layouts.channel = layout_register(protocol, "ncom", channel_rows);
    layouts.batch_s = layout_register(protocol, "ncom", batch_s_rows);
    layouts.trigger = layout_register(protocol, "ncom.trigger", ncom_trigger_rows);
    layouts.structure_b = layout_register(protocol, "ncom", structure_b_rows);
    layout_expect_size("NCOM inertial measurements", inertial_rows, 18);
    layout_expect_size("NCOM batch B", batch_b_rows, NCOM_CHECKSUM_2 - NCOM_BATCH_B);
    layout_expect_size("NCOM structure B", structure_b_rows, NCOM_CHECKSUM_3 - NCOM_BATCH_A);
}
