/* A file that appears whole or not at all: it is written under a temporary name, which exit and signals remove.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include "tools/navcap/output.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define NEW_FILE_MODE 0666
#define PERMISSION_BITS 0777

static char final_path[PATH_MAX];
static char temporary_path[PATH_MAX];
static volatile sig_atomic_t has_temporary;

static void remove_temporary(void)
{
    if (has_temporary) {
        unlink(temporary_path);
    }
}

static void end_by_signal(int number)
{
    remove_temporary();
    raise(number);
}

static void arrange_removal(void)
{
    static const int endings[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++) {
        struct sigaction action;
        /* What is ignored, as under nohup, stays so. */
        if (sigaction(endings[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN) {
            action = (struct sigaction){ .sa_handler = end_by_signal, .sa_flags = SA_RESETHAND };
            sigaction(endings[i], &action, NULL);
        }
    }
    /* A limit on file sizes is then an error like a full disk. */
    sigaction(SIGXFSZ, &(struct sigaction){ .sa_handler = SIG_IGN }, NULL);
    atexit(remove_temporary);
}

static mode_t new_file_mode(void)
{
    mode_t mask = umask(0);
    umask(mask);
    return NEW_FILE_MODE & ~mask;
}

/* In the same folder, since a rename cannot cross file systems. A symbolic link keeps pointing at the file. */
static bool choose_paths(const char *path)
{
    if (realpath(path, final_path) == NULL && snprintf(final_path, PATH_MAX, "%s", path) >= PATH_MAX) {
        return false;
    }
    const char *slash = strrchr(final_path, '/');
    int folder_length = slash != NULL ? (int)(slash + 1 - final_path) : 0;
    return snprintf(temporary_path, PATH_MAX, "%.*s.navcap-XXXXXX", folder_length, final_path) < PATH_MAX;
}

FILE *output_open(const char *path)
{
    if (strcmp(path, "-") == 0) {
        return stdout;
    }
    struct stat existing;
    bool exists = stat(path, &existing) == 0;
    if (exists && !S_ISREG(existing.st_mode)) {
        return fopen(path, "wb");
    }
    if (exists && access(path, W_OK) != 0) {
        return NULL;
    }
    if (!choose_paths(path)) {
        errno = ENAMETOOLONG;
        return NULL;
    }
    arrange_removal();
    has_temporary = true;
    int descriptor = mkstemp(temporary_path);
    if (descriptor < 0) {
        has_temporary = false;
        return NULL;
    }
    /* Some file systems have no permissions, so this may fail. */
    fchmod(descriptor, exists ? existing.st_mode & PERMISSION_BITS : new_file_mode());
    return fdopen(descriptor, "wb");
}

bool output_commit(FILE *stream)
{
    if (fflush(stream) != 0 || ferror(stream)) {
        return false;
    }
    if (has_temporary && (fsync(fileno(stream)) != 0 || rename(temporary_path, final_path) != 0)) {
        return false;
    }
    has_temporary = false;
    return true;
}
