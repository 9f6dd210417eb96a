/* The list of NCOM's status channels, and the validity rules that they share.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/ncom/channel.h"

#define CHANNEL_COUNT 256
#define AGE_LIMIT 150

static const char *names[CHANNEL_COUNT];
static const layout *layouts[CHANNEL_COUNT];

value_string ncom_channel_names[CHANNEL_COUNT + 1];

DEFINE_UNIT(, ncom_unit_sigmas, "σ");

bool ncom_age_is_recent(const layout_walk *walk)
{
    return ncom_batch_s(walk)[6] < AGE_LIMIT;
}

bool ncom_validity_is_zero(const layout_walk *walk)
{
    return ncom_batch_s(walk)[6] == 0;
}

bool ncom_valid_bit_is_set(const layout_walk *walk)
{
    return layout_number(walk, NCOM_ROLE_VALID_BIT, 0) != 0;
}

static void register_list(layout_protocol *protocol, const ncom_channel *list)
{
    for (const ncom_channel *channel = list; channel->name != NULL; channel++) {
        names[channel->number] = channel->name;
        if (channel->rows != NULL) {
            layout_expect_size(channel->name, channel->rows, NCOM_BATCH_S_SIZE);
            layouts[channel->number] = layout_register(protocol, channel->prefix, channel->rows);
        }
    }
}

void ncom_register_channels(layout_protocol *protocol)
{
    register_list(protocol, ncom_estimate_channels);
    register_list(protocol, ncom_gnss_channels);
    register_list(protocol, ncom_installation_channels);
    register_list(protocol, ncom_system_channels);
    register_list(protocol, ncom_trigger_channels);

    size_t count = 0;
    for (uint32_t number = 0; number < CHANNEL_COUNT; number++) {
        if (names[number] != NULL) {
            ncom_channel_names[count++] = (value_string){ number, names[number] };
        }
    }
}

const char *ncom_channel_name(uint8_t number)
{
    return names[number];
}

const layout *ncom_channel_layout(uint8_t number)
{
    return layouts[number];
}
