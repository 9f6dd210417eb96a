/* Carries the minute, the fix and the height reference from packet to packet of an NCOM sender, and feeds nav.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/ncom/sender.h"

/* What the status channels, each of which comes only now and then, have said so far. */
struct ncom_sender {
    clock_memory clock;
    double clock_captured_at; /* the capture's time when the clock last moved */
    nav_fix fix;
    nav_height_reference height_reference;
};

static const char sender_key;

static void complete_time(ncom_packet *packet, ncom_sender *sender)
{
    const stream_frame *frame = packet->frame;
    double captured_at = nstime_to_sec(&frame->pinfo->abs_ts);
    clock_memory clock = sender->clock;

    ncom_clock_bridge_outage(&clock, frame->bytes, captured_at - sender->clock_captured_at);
    ncom_recogniser.read_time(frame->bytes, frame->size, frame->form, &clock, &packet->time);
    if (packet->contents & NCOM_IS_TRIGGER) {
        return;
    }
    if (ncom_clock_time(&clock) != ncom_clock_time(&sender->clock)) {
        sender->clock_captured_at = captured_at;
    }
    sender->clock = clock;
}

void ncom_recall_sender(ncom_packet *packet)
{
    packet->sender = frame_state(packet->frame, &sender_key, sizeof *packet->sender);
    packet->time = (device_time){ 0 };
    if (packet->frame->trusted) {
        complete_time(packet, packet->sender);
    }
}

static void remember_status(const ncom_packet *packet, ncom_sender *sender)
{
    const layout_value *mode = layout_get(&packet->walk, NCOM_ROLE_POSITION_MODE);
    const layout_value *undulation = layout_get(&packet->walk, NCOM_ROLE_UNDULATION);

    if ((packet->contents & NCOM_HAS_BATCH_S) && packet->frame->bytes[NCOM_CHANNEL] == NCOM_CHANNEL_GPS_MINUTE) {
        sender->fix = mode != NULL ? ncom_fix_of_mode((uint8_t)mode->raw) : NAV_FIX_UNSTATED;
    }
    /* The undulation is defined as the altitude's distance from the ellipsoidal height. */
    if (undulation != NULL) {
        sender->height_reference = undulation->raw != 0 ? NAV_HEIGHT_SEA_LEVEL : NAV_HEIGHT_ELLIPSOID;
    }
}

void ncom_publish(const ncom_packet *packet)
{
    remember_status(packet, packet->sender);

    const ncom_sender *sender = packet->sender;
    stream_frame *frame = packet->frame;
    uint8_t status = frame->bytes[NCOM_NAV_STATUS];
    bool has_solution = (packet->contents & (NCOM_HAS_BATCH_B | NCOM_IS_APPROXIMATE)) == NCOM_HAS_BATCH_B;
    nav_message message = {
        .protocol = "NCOM",
        .time = packet->time,
        .values = &packet->walk,
        .no_solution = !has_solution,
        .height_reference = sender->height_reference,
    };

    /* One kind for every state of the navigator, and for a packet too damaged to say which. */
    if (packet->contents & NCOM_IS_TRIGGER) {
        message.kind = "Trigger";
        message.series = frame->bytes[NCOM_CHANNEL];
        message.cadence = NAV_ON_EVENT;
    } else if (status <= NCOM_FIRMWARE_BLOCKED || (!frame->trusted && status != NCOM_STRUCTURE_B)) {
        message.kind = "Navigation";
        message.cadence = NAV_PERIODIC;
        message.status = frame->name;
    }
    if (message.kind != NULL) {
        message.fix = has_solution ? sender->fix : NAV_FIX_NONE;
    }
    if (layout_get(&packet->walk, NAV_SERIAL_NUMBER) != NULL) {
        message.milestones |= NAV_NCOM_SERIAL_NUMBER;
    }
    if (layout_get(&packet->walk, NCOM_ROLE_VEHICLE_ROTATION) != NULL) {
        message.milestones |= NAV_NCOM_VALID_CHANNEL_16;
    }
    nav_publish(frame, &message);
}
