# Installs the Wireshark configuration profile.
# SPDX-License-Identifier: GPL-2.0-or-later
install(DIRECTORY navshark DESTINATION ${NAVSHARK_PROFILE_INSTALL_DIR})
