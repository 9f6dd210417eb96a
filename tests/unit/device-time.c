/* GPS time and UTC, against GLib's calendar.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <glib.h>
#include <math.h>

#include "epan-ext/framing/device-time.h"

static int64_t unix_seconds(int year, int month, int day)
{
    GDateTime *date = g_date_time_new_utc(year, month, day, 0, 0, 0);
    int64_t seconds = g_date_time_to_unix(date);
    g_date_time_unref(date);
    return seconds;
}

static device_time gps(int32_t week, double seconds)
{
    return (device_time){ seconds, TIME_SCALE_GPS, SECONDS_PER_WEEK, week, 0, true, false };
}

static void test_dates(void)
{
    for (int year = 1980; year < 2105; year++) {
        for (int month = 1; month <= 12; month++) {
            g_assert_cmpint((int64_t)days_since_gps_epoch(year, month, 28) * SECONDS_PER_DAY, ==,
                            unix_seconds(year, month, 28) - unix_seconds(1980, 1, 6));
        }
    }
}

static void test_each_leap_second(void)
{
    static const int dates[][2] = { { 1981, 7 }, { 1982, 7 }, { 1983, 7 }, { 1985, 7 }, { 1988, 1 }, { 1990, 1 },
                                    { 1991, 1 }, { 1992, 7 }, { 1993, 7 }, { 1994, 7 }, { 1996, 1 }, { 1997, 7 },
                                    { 1999, 1 }, { 2006, 1 }, { 2009, 1 }, { 2012, 7 }, { 2015, 7 }, { 2017, 1 } };
    for (int index = 0; index < (int)G_N_ELEMENTS(dates); index++) {
        int64_t midnight = unix_seconds(dates[index][0], dates[index][1], 1);
        device_time after = gps(0, (double)(midnight - unix_seconds(1980, 1, 6) + index + 1));
        device_time before = gps(0, after.seconds - 2);
        unix_time utc;
        g_assert_true(device_time_to_utc(&after, &utc));
        g_assert_cmpint(utc.seconds, ==, midnight);
        g_assert_true(device_time_to_utc(&before, &utc));
        g_assert_cmpint(utc.seconds, ==, midnight - 1);
    }
}

static void test_stream_leap_seconds_come_first(void)
{
    device_time time = gps(2048, 20.25);
    time.leap_seconds = 20;
    time.has_leap_seconds = true;
    unix_time utc;
    g_assert_true(device_time_to_utc(&time, &utc));
    g_assert_cmpint(utc.seconds, ==, unix_seconds(2019, 4, 7));
    g_assert_cmpint(utc.nanoseconds, ==, 250000000);
}

static void test_utc_crosses_into_the_next_gps_week(void)
{
    device_time time = { 86390, TIME_SCALE_UTC, SECONDS_PER_DAY, days_since_gps_epoch(2019, 4, 6), 0, true, false };
    int32_t week = 0;
    double seconds = 0;
    g_assert_true(device_time_to_gps(&time, &week, &seconds));
    g_assert_cmpint(week, ==, 2048);
    g_assert_cmpfloat(seconds, ==, 8);
}

static void test_incomplete_times_are_refused(void)
{
    device_time times[] = { gps(2048, NAN), gps(2048, 1e300), gps(INT32_MAX, 0), gps(-1, 0), gps(2048, 0) };
    times[4].has_cycle = false;
    for (size_t index = 0; index < G_N_ELEMENTS(times); index++) {
        unix_time utc;
        g_assert_false(device_time_to_utc(&times[index], &utc));
    }
}

static void test_difference_across_a_rollover(void)
{
    device_time earlier = gps(2047, 604799);
    device_time later = gps(2049, 1);
    g_assert_cmpfloat(device_time_difference(&later, &earlier), ==, 604802);
    earlier.has_cycle = false;
    g_assert_cmpfloat(device_time_difference(&later, &earlier), ==, 2);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/device-time/dates", test_dates);
    g_test_add_func("/device-time/leap-seconds", test_each_leap_second);
    g_test_add_func("/device-time/stream-leap-seconds", test_stream_leap_seconds_come_first);
    g_test_add_func("/device-time/utc-to-gps", test_utc_crosses_into_the_next_gps_week);
    g_test_add_func("/device-time/incomplete", test_incomplete_times_are_refused);
    g_test_add_func("/device-time/difference", test_difference_across_a_rollover);
    return g_test_run();
}
