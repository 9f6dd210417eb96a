/* OxTS NCOM.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVSHARK_NCOM_H
#define NAVSHARK_NCOM_H

void ncom_register(void);

#endif
