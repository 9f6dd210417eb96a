/* The IMU models with their scales, and which of them a stream's raw data comes from.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "plugins/novatel/span/imu.h"

#include "plugins/novatel/span/tables.h"

#define IMU_UNKNOWN 0

static const value_string imu_types[] = {
    { 0, "IMU_UNKNOWN" },
    { 1, "IMU_HG1700_AG11" },
    { 4, "IMU_HG1700_AG17" },
    { 5, "IMU_HG1900_CA29" },
    { 8, "IMU_LN200" },
    { 9, "IMU_LN200_400HZ" },
    { 11, "IMU_HG1700_AG58" },
    { 12, "IMU_HG1700_AG62" },
    { 13, "IMU_IMAR_FSAS" },
    { 16, "IMU_KVH_COTS" },
    { 18, "IMU_LN200_AMRAAM" },
    { 19, "IMU_LITEF_LCI1" },
    { 20, "IMU_HG1930_AA99" },
    { 21, "IMU_MICROIRS" },
    { 22, "IMU_GENERIC" },
    { 23, "IMU_IMAR_FSAS_400HZ" },
    { 26, "IMU_ISA100C" },
    { 27, "IMU_HG1900_CA50" },
    { 28, "IMU_HG1930_CA50" },
    { 31, "IMU_ADIS16488" },
    { 32, "IMU_STIM300" },
    { 33, "IMU_KVH_1750" },
    { 34, "IMU_ISA100" },
    { 35, "IMU_LCI100C" },
    { 36, "IMU_LCI100C_500HZ" },
    { 37, "IMU_IMAR_FR" },
    { 38, "IMU_ISA100_400HZ" },
    { 39, "IMU_ISA100C_400HZ" },
    { 40, "IMU_HG1700_AG71" },
    { 41, "IMU_EPSON_G320" },
    { 43, "IMU_ADIS16445" },
    { 44, "IMU_ADIS16460" },
    { 45, "IMU_KVH_1725" },
    { 46, "IMU_KVH_1775" },
    { 47, "IMU_LODESTAR" },
    { 48, "IMU_HG9900" },
    { 49, "IMU_BOSCH_MM7" },
    { 50, "IMU_BOSCH_SMI130" },
    { 51, "IMU_EPSON_V340" },
    { 52, "IMU_LITEF_MICROIMU" },
    { 54, "IMU_ADIS16490" },
    { 56, "IMU_STIM300D" },
    { 57, "IMU_INVENSENSE_IAM20680" },
    { 58, "IMU_HG4930_AN01" },
    { 61, "IMU_EPSON_G370" },
    { 62, "IMU_EPSON_G320_200HZ" },
    { 63, "IMU_ST_ASM330LHH" },
    { 64, "IMU_GENERIC_TYPEB" },
    { 65, "IMU_GENERIC_TYPEC" },
    { 66, "IMU_GENERIC_TYPED" },
    { 67, "IMU_GENERIC_TYPEE" },
    { 68, "IMU_HG4930_AN04" },
    { 69, "IMU_HG4930_AN04_400HZ" },
    { 70, "IMU_LITEF_MICROIMU_400HZ" },
    { 71, "IMU_LITEF_MICROIMUD_400HZ" },
    { 0, NULL },
};

/* Models */

#define TWO_TO(power) ((double)(UINT64_C(1) << (power)))
#define PER_DEGREE(counts) ((counts)*180 / G_PI)
#define PER_FOOT(counts) ((counts) / 0.3048)
#define EPSON_ANGLE(degrees_per_second, rate) PER_DEGREE(TWO_TO(16) * (rate) / (degrees_per_second))
#define EPSON_VELOCITY(milli_g, rate) (TWO_TO(16) * (rate) / ((milli_g)*0.00980665))

static const imu_model hg1700_ag11 = { IMU_FAMILY_HG1700, TWO_TO(33), PER_FOOT(TWO_TO(27)) };
static const imu_model hg1700_ag17 = { IMU_FAMILY_HG1700, TWO_TO(33), PER_FOOT(TWO_TO(26)) };
static const imu_model hg1900 = { IMU_FAMILY_HG1900, TWO_TO(33), PER_FOOT(TWO_TO(27)) };
static const imu_model hg4930 = { IMU_FAMILY_OTHER, TWO_TO(33), TWO_TO(29) };
static const imu_model ln200 = { IMU_FAMILY_LN200, TWO_TO(19), TWO_TO(14) };
static const imu_model fsas = { IMU_FAMILY_FSAS, PER_DEGREE(3600.0 * 2560), 20 * TWO_TO(15) };
/* The manual and NovAtel's driver both have FSAS's figure for this gyro, but per radian and not per degree. */
static const imu_model kvh = { IMU_FAMILY_KVH, 3600.0 * 2560, 20 * TWO_TO(15) };
static const imu_model lci1 = { IMU_FAMILY_LCI1, PER_DEGREE(TWO_TO(31) / 4), TWO_TO(31) / 2 };
static const imu_model isa100c = { IMU_FAMILY_OTHER, 1e9, 5e7 };
static const imu_model adis16488 = { IMU_FAMILY_ADIS16488, PER_DEGREE(TWO_TO(31) / 720), TWO_TO(31) / 200 };
static const imu_model stim300 = { IMU_FAMILY_STIM300, PER_DEGREE(TWO_TO(21)), TWO_TO(22) };
static const imu_model g320 = { IMU_FAMILY_OTHER, EPSON_ANGLE(0.008, 125), EPSON_VELOCITY(0.2, 125) };
static const imu_model g320_200hz = { IMU_FAMILY_OTHER, EPSON_ANGLE(0.008, 200), EPSON_VELOCITY(0.2, 200) };
static const imu_model g370 = { IMU_FAMILY_OTHER, EPSON_ANGLE(0.0151515, 200), EPSON_VELOCITY(0.4, 200) };

static const imu_model *const models_by_type[] = {
    [1] = &hg1700_ag11,  [4] = &hg1700_ag17, [5] = &hg1900,   [8] = &ln200,      [11] = &hg1700_ag11,
    [12] = &hg1700_ag17, [13] = &fsas,       [16] = &kvh,     [19] = &lci1,      [20] = &hg1900,
    [26] = &isa100c,     [27] = &hg1900,     [28] = &hg1900,  [31] = &adis16488, [32] = &stim300,
    [33] = &kvh,         [41] = &g320,       [52] = &isa100c, [56] = &stim300,   [58] = &hg4930,
    [61] = &g370,        [62] = &g320_200hz, [68] = &hg4930,  [69] = &hg4930,
};

static const imu_model *model_of(uint32_t type)
{
    return type < G_N_ELEMENTS(models_by_type) ? models_by_type[type] : NULL;
}

/* Which one the stream has */

static int preferred_type = IMU_UNKNOWN;

/* Kept for both directions, because CONNECTIMU travels against the data. */
static uint32_t *remembered_type(const layout_walk *walk)
{
    return frame_conversation_state(walk->frame, imu_types, sizeof(uint32_t));
}

static void remember_type(layout_walk *walk, const layout_value *value)
{
    if (value->number != IMU_UNKNOWN) {
        *remembered_type(walk) = (uint32_t)value->number;
    }
}

static uint32_t assumed_type(const layout_walk *walk)
{
    uint32_t type = *remembered_type(walk);

    return type != IMU_UNKNOWN ? type : (uint32_t)preferred_type;
}

static bool derive_type(const layout_walk *walk, layout_value *value)
{
    value->number = assumed_type(walk);
    return value->number != IMU_UNKNOWN;
}

const imu_model *span_imu_model(const layout_walk *walk)
{
    static const imu_model unknown = { IMU_FAMILY_OTHER, 0, 0 };
    uint32_t type = (uint32_t)layout_number(walk, SPAN_IMU_TYPE, IMU_UNKNOWN);
    const imu_model *model = model_of(type != IMU_UNKNOWN ? type : assumed_type(walk));

    return model ? model : &unknown;
}

/* OEM7 leaves out the prefix. */
static bool parse_type(const layout_walk *walk _U_, const uint8_t *text, size_t length, layout_value *value)
{
    return span_parse_word(imu_types, "IMU_", text, length, value);
}

/* OEM7 keeps the prefixed words as synonyms, whose numbers are this much higher. */
#define FIRST_SYNONYM 32768

static double without_synonyms(const layout_walk *walk _U_, double type)
{
    return type >= FIRST_SYNONYM && type < 2 * FIRST_SYNONYM ? type - FIRST_SYNONYM : type;
}

const layout_row span_stated_imu_type_rows[] = {
    ENUM32("imu_type", "IMU type", imu_types, .parse = parse_type, .convert = without_synonyms, .integer = true,
           .then = remember_type, SUMMARY),
    END,
};

const layout_row span_short_imu_type_rows[] = {
    ENUM8("imu_type", "IMU type", imu_types, .role = SPAN_IMU_TYPE, .then = remember_type, SUMMARY),
    END,
};

const layout_row span_assumed_imu_type_rows[] = {
    DERIVED_UNSIGNED("imu_type", "IMU type", derive_type, .names = imu_types, .role = SPAN_IMU_TYPE, SUMMARY,
                     .about = "From an earlier message, or else from the preference"),
    END,
};

/* Registration */

expert_field span_imu_error = EI_INIT;

static void register_preference(module_t *preferences)
{
    static enum_val_t choices[G_N_ELEMENTS(imu_types)];
    size_t count = 0;

    for (const value_string *type = imu_types; type->strptr; type++) {
        if (type->value == IMU_UNKNOWN || model_of(type->value)) {
            const char *short_name = type->strptr + sizeof "IMU_" - 1;

            /* Wireshark accepts either word on the command line, so both generations' spellings work. */
            choices[count++] = (enum_val_t){ short_name, type->strptr, (int)type->value };
        }
    }
    prefs_register_enum_preference(preferences, "imu_type", "IMU type",
                                   "Gives the scales and status bits of raw IMU logs until the stream names its IMU",
                                   &preferred_type, choices, false);
}

void span_register_imu(module_t *preferences)
{
    static ei_register_info items[] = {
        { &span_imu_error, { "novatel.imu_error", PI_RESPONSE_CODE, PI_WARN, "The IMU reports an error", EXPFILL } },
    };

    expert_register_field_array(expert_register_protocol(proto_get_id_by_filter_name("novatel")), items,
                                G_N_ELEMENTS(items));
    register_preference(preferences);
}
