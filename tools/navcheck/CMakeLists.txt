# Installs navcheck, which needs no building.
# SPDX-License-Identifier: GPL-2.0-or-later
install(PROGRAMS navcheck DESTINATION ${CMAKE_INSTALL_BINDIR})
install(FILES navcheck.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
