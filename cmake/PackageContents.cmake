# Run by CPack on the staged files: compresses the manual pages and undoes the builder's umask.
# SPDX-License-Identifier: GPL-2.0-or-later

file(GLOB_RECURSE manual_pages ${CPACK_TEMPORARY_DIRECTORY}/usr/share/man/*.[1-9])
if(manual_pages)
    execute_process(COMMAND gzip -9n ${manual_pages} COMMAND_ERROR_IS_FATAL ANY)
endif()
execute_process(COMMAND chmod -R u=rwX,go=rX ${CPACK_TEMPORARY_DIRECTORY} COMMAND_ERROR_IS_FATAL ANY)
