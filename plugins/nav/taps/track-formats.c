/* Writes a track's points as CSV, GeoJSON and KML.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <string.h>

#include <wsutil/json_dumper.h>

#include "plugins/nav/taps/track.h"

/* GeoJSON takes heights above the ellipsoid and KML above the sea. Any other stays out of the coordinates. */
static const char *height_above(const track_point *point, nav_height_reference reference)
{
    return point->report->solution.height_reference == reference ? point->values[TRACK_HEIGHT] : NULL;
}

static void write_coordinates(FILE *file, const track_point *point, const char *height)
{
    fprintf(file, "%s,%s", point->values[TRACK_LONGITUDE], point->values[TRACK_LATITUDE]);
    if (height != NULL) {
        fprintf(file, ",%s", height);
    }
}

/* CSV */

static void write_csv_head(FILE *file)
{
    for (size_t i = 0; i < TRACK_COLUMN_COUNT; i++) {
        fprintf(file, "%s%c", track_column_names[i], i + 1 < TRACK_COLUMN_COUNT ? ',' : '\n');
    }
}

static void write_csv_text(FILE *file, const char *text)
{
    /* A spreadsheet would run these as formulas, and some split cells at semicolons. */
    const bool formula = text[0] != '\0' && strchr("=+-@", text[0]) != NULL;
    if (!formula && strpbrk(text, ",;\"\r\n") == NULL) {
        fputs(text, file);
        return;
    }
    fputs(formula ? "\"'" : "\"", file);
    for (; *text != '\0'; text++) {
        if (*text == '"') {
            fputc('"', file);
        }
        fputc(*text, file);
    }
    fputc('"', file);
}

static void write_csv_point(FILE *file, const track_point *point)
{
    for (size_t i = 0; i < TRACK_COLUMN_COUNT; i++) {
        if (point->is_number[i]) {
            fputs(point->values[i], file);
        } else if (point->values[i] != NULL) {
            write_csv_text(file, point->values[i]);
        }
        fputc(i + 1 < TRACK_COLUMN_COUNT ? ',' : '\n', file);
    }
}

/* GeoJSON */

static void write_geojson_head(FILE *file)
{
    fputs("{\"type\":\"FeatureCollection\",\"features\":[\n", file);
}

static void write_geojson_point(FILE *file, const track_point *point)
{
    fputs(point->is_first ? "" : ",", file);
    fputs("{\"type\":\"Feature\",\"geometry\":{\"type\":\"Point\",\"coordinates\":[", file);
    write_coordinates(file, point, height_above(point, NAV_HEIGHT_ELLIPSOID));
    fputs("]},\"properties\":", file);

    json_dumper json = { .output_file = file };
    json_dumper_begin_object(&json);
    for (size_t i = 0; i < TRACK_COLUMN_COUNT; i++) {
        json_dumper_set_member_name(&json, track_column_names[i]);
        if (point->is_number[i]) {
            json_dumper_value_anyf(&json, "%s", point->values[i]);
        } else {
            json_dumper_value_string(&json, point->values[i]);
        }
    }
    json_dumper_end_object(&json);
    fputs("}\n", file);
}

/* KML */

static void write_kml_head(FILE *file)
{
    /* Opacity, blue, green, red: from red for no fix to green for the best. */
    static const char *const colours[] = {
        [NAV_FIX_UNSTATED] = "ffffffff",  [NAV_FIX_NONE] = "ff0000ff",         [NAV_FIX_DEAD_RECKONING] = "ff0060ff",
        [NAV_FIX_SINGLE] = "ff00b0ff",    [NAV_FIX_DIFFERENTIAL] = "ff00ffff", [NAV_FIX_PPP] = "ffffc000",
        [NAV_FIX_RTK_FLOAT] = "ff00ffb0", [NAV_FIX_RTK_FIXED] = "ff00c000",    [NAV_FIX_MANUAL] = "ffc0c0c0",
    };
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
          "<kml xmlns=\"http://www.opengis.net/kml/2.2\">\n<Document>\n<name>Track</name>\n",
          file);
    for (unsigned fix = 0; fix < G_N_ELEMENTS(colours); fix++) {
        fprintf(file, "<Style id=\"fix%u\"><IconStyle><color>%s</color><scale>0.4</scale></IconStyle></Style>\n", fix,
                colours[fix]);
    }
}

static void write_kml_point(FILE *file, const track_point *point)
{
    fputs("<Placemark>", file);
    if (point->values[TRACK_TIME] != NULL) {
        fprintf(file, "<TimeStamp><when>%s</when></TimeStamp>", point->values[TRACK_TIME]);
    }
    fprintf(file, "<styleUrl>#fix%u</styleUrl><ExtendedData>", point->report->fix);
    for (size_t i = 0; i < TRACK_COLUMN_COUNT; i++) {
        if (point->values[i] != NULL) {
            char *value = g_markup_escape_text(point->values[i], -1);
            fprintf(file, "<Data name=\"%s\"><value>%s</value></Data>", track_column_names[i], value);
            g_free(value);
        }
    }
    fputs("</ExtendedData><Point><coordinates>", file);
    write_coordinates(file, point, height_above(point, NAV_HEIGHT_SEA_LEVEL));
    fputs("</coordinates></Point></Placemark>\n", file);
}

const track_format track_formats[TRACK_FORMAT_COUNT] = {
    { "nav,track,csv", ".csv", write_csv_head, write_csv_point, "" },
    { "nav,track,geojson", ".geojson", write_geojson_head, write_geojson_point, "]}\n" },
    { "nav,track,kml", ".kml", write_kml_head, write_kml_point, "</Document>\n</kml>\n" },
};
