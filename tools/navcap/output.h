/* A file that appears whole or not at all, whatever ends the program.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#ifndef NAVCAP_OUTPUT_H
#define NAVCAP_OUTPUT_H

#include <stdbool.h>
#include <stdio.h>

/* There is one in a program. "-", pipes and devices are written directly. Both set errno when they fail. */
FILE *output_open(const char *path);

/* Flushes the stream and gives the file its name. The caller closes the stream afterwards. */
bool output_commit(FILE *stream);

#endif
