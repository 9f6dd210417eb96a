/* The names of NovAtel's and ComNav's commands, by which a typed line is known for one.
 * SPDX-License-Identifier: GPL-2.0-or-later */
#include <stdlib.h>
#include <string.h>

#include "plugins/novatel/novatel-frame-parts.h"

/* The plugin complains as it loads if a command that has a table is missing here, or out of order. */
/* clang-format off */
const novatel_name novatel_command_names[] = {
    { "ADJUST1PPS", 429 }, { "AGCMODE", 0 }, { "ALIGNAUTOMATION", 0 }, { "ALIGNMENTMODE", 1214 },
    { "ANTENNAPOWER", 98 }, { "ANTENNATYPE", 0 }, { "APPLYVEHICLEBODYROTATION", 1071 }, { "ASSIGN", 27 },
    { "ASSIGNALL", 28 }, { "ASSIGNCHANTOLBANDBEAM", 0 }, { "ASSIGNLBAND", 0 }, { "ASSIGNLBANDBEAM", 0 },
    { "ASYNCHINSLOGGING", 1363 }, { "AUTH", 0 }, { "AUTOSURVEY", 0 }, { "BASEANTENNAMODEL", 0 },
    { "BASEANTENNAPCO", 0 }, { "BASEANTENNAPCV", 0 }, { "BASEANTENNATYPE", 0 }, { "BD2ECUTOFF", 0 },
    { "BDSECUTOFF", 0 }, { "BESTVELTYPE", 0 }, { "CANCONFIG", 0 }, { "CCOMCONFIG", 0 }, { "CLOCKADJUST", 15 },
    { "CLOCKCALIBRATE", 0 }, { "CLOCKOFFSET", 596 }, { "CLOCKSTEERINGBIASTOLERANCE", 0 }, { "CLOCKSTEERINGSOURCE", 0 },
    { "CNOUPDATE", 849 }, { "COM", 4 }, { "COMCONTROL", 431 }, { "CONNECTIMU", 1428 }, { "CSMOOTH", 0 },
    { "DATUM", 160 }, { "DEBUG", 0 }, { "DGPSEPHEMDELAY", 0 }, { "DGPSTIMEOUT", 0 }, { "DGPSTXID", 144 },
    { "DIFFCODEBIASCONTROL", 913 }, { "DNSCONFIG", 1244 }, { "DUALANTENNAALIGN", 0 }, { "DUALANTENNAPORTCONFIG", 1356 },
    { "DYNAMICS", 258 }, { "ECHO", 1247 }, { "ECUTOFF", 50 }, { "ELEVATIONCUTOFF", 0 }, { "ENCLOSURECOMSELECT", 1536 },
    { "ENCLOSUREWHEELSENSOR", 1535 }, { "ETHCONFIG", 1245 }, { "EVENTINCONTROL", 1637 }, { "EVENTOUTCONTROL", 1636 },
    { "EXTERNALCLOCK", 230 }, { "EXTERNALPVAS", 0 }, { "FILECONFIG", 0 }, { "FILEDELETE", 0 }, { "FILEMEDIACONFIG", 0 },
    { "FILEROTATECONFIG", 0 }, { "FILETRANSFER", 0 }, { "FIX", 44 }, { "FIXPOSDATUM", 0 }, { "FLYCONTROL", 0 },
    { "FORCEGLOL2CODE", 1217 }, { "FORCEGPSL2CODE", 796 }, { "FREQUENCYOUT", 232 }, { "FRESET", 20 },
    { "GALECUTOFF", 0 }, { "GENERATEALIGNCORRECTIONS", 0 }, { "GENERATEDIFFCORRECTIONS", 0 },
    { "GENERATERTKCORRECTIONS", 0 }, { "GEODETICDATUM", 0 }, { "GGAQUALITY", 0 }, { "GIMBALSPANROTATION", 1319 },
    { "GLIDEINITIALIZATIONPERIOD", 0 }, { "GLOECUTOFF", 0 }, { "GLOFIXINGOPTION", 0 }, { "GPRMCALTITUDE", 0 },
    { "HDTOUTTHRESHOLD", 1062 }, { "HEADINGOFFSET", 0 }, { "HEAVEFILTER", 1427 }, { "ICOMCONFIG", 1248 },
    { "IMUCONFIGURATION", 1745 }, { "INPUTGIMBALANGLE", 1317 }, { "INSALIGNCONFIG", 0 }, { "INSCALIBRATE", 0 },
    { "INSCOMMAND", 379 }, { "INSCONTROL", 0 }, { "INSRTK", 0 }, { "INSSEED", 0 }, { "INSTHRESHOLDS", 1448 },
    { "INSZUPT", 382 }, { "INSZUPTCONTROL", 1293 }, { "INTERFACEMODE", 3 }, { "IONOCONDITION", 1215 },
    { "IPCONFIG", 1243 }, { "IPSERVICE", 0 }, { "ITBANDPASSCONFIG", 0 }, { "ITDETECTCONFIG", 0 },
    { "ITFRONTENDMODE", 0 }, { "ITPROGFILTCONFIG", 0 }, { "ITSPECTRALANALYSIS", 0 }, { "ITWARNINGCONFIG", 0 },
    { "J1939CONFIG", 0 }, { "LEVERARMCALIBRATE", 675 }, { "LOCKOUT", 137 }, { "LOCKOUTSYSTEM", 871 }, { "LOG", 1 },
    { "LOGFILE", 0 }, { "LUA", 0 }, { "MAGVAR", 180 }, { "MARKCONTROL", 614 }, { "MODEL", 22 },
    { "MOVINGBASESTATION", 763 }, { "NAVICECUTOFF", 0 }, { "NMEAFORMAT", 0 }, { "NMEAINCLUDESBAS", 0 },
    { "NMEARMCTIME", 0 }, { "NMEASATELLITESOURCE", 0 }, { "NMEATALKER", 861 }, { "NMEAVERSION", 1574 },
    { "NTRIPCONFIG", 1249 }, { "NTRIPSOURCETABLE", 0 }, { "NVMRESTORE", 0 }, { "OUTPUTDATUM", 0 }, { "PDPFILTER", 424 },
    { "PDPMODE", 970 }, { "POSAVE", 173 }, { "POSTIMEOUT", 612 }, { "PPPBASICCONVERGEDCRITERIA", 0 },
    { "PPPCONVERGEDCRITERIA", 0 }, { "PPPDYNAMICS", 1551 }, { "PPPEARTHTIDESMODEL", 0 }, { "PPPPLUS", 0 },
    { "PPPRESET", 0 }, { "PPPSEED", 0 }, { "PPPSOURCE", 0 }, { "PPPTIMEOUT", 1560 }, { "PPSCONTROL", 613 },
    { "PPSCONTROL2", 0 }, { "PROFILE", 0 }, { "PSRDIFFCONFIG", 0 }, { "PSRDIFFSOURCE", 493 },
    { "PSRDIFFSOURCETIMEOUT", 1449 }, { "PSRDIFFTIMEOUT", 0 }, { "PTPMODE", 0 }, { "PTPPROFILE", 0 },
    { "PTPTIMESCALE", 0 }, { "QZSSECUTOFF", 0 }, { "RAIMMODE", 1285 }, { "REFERENCESTATIONTIMEOUT", 0 },
    { "RELINSAUTOMATION", 1763 }, { "RESET", 18 }, { "RFINPUTGAIN", 0 }, { "RTKAGE", 0 }, { "RTKANTENNA", 858 },
    { "RTKASSIST", 0 }, { "RTKASSISTTIMEOUT", 0 }, { "RTKCOMMAND", 97 }, { "RTKDYNAMICS", 183 },
    { "RTKFIXEDSTDLIMIT", 0 }, { "RTKFIXHOLDTIME", 0 }, { "RTKGLOBIASOPTION", 0 }, { "RTKINTEGERCRITERIA", 0 },
    { "RTKMATCHEDTIMEOUT", 0 }, { "RTKNETWORK", 951 }, { "RTKPORTMODE", 0 }, { "RTKQUALITYLEVEL", 844 },
    { "RTKRESET", 0 }, { "RTKSOURCE", 494 }, { "RTKSOURCETIMEOUT", 1445 }, { "RTKSVENTRIES", 92 },
    { "RTKTIMEOUT", 910 }, { "RVBCALIBRATE", 641 }, { "SAVECONFIG", 19 }, { "SAVEETHERNETDATA", 0 },
    { "SBASCONTROL", 652 }, { "SBASECUTOFF", 0 }, { "SBASSYS", 0 }, { "SBASTIMEOUT", 0 }, { "SCANSPECTRUM", 0 },
    { "SELECTCHANCONFIG", 0 }, { "SEND", 177 }, { "SENDHEX", 178 }, { "SERIALCONFIG", 1246 }, { "SERIALPROTOCOL", 0 },
    { "SET", 0 }, { "SETADMINPASSWORD", 0 }, { "SETALIGNMENTVEL", 1397 }, { "SETAPPROXPOS", 377 },
    { "SETAPPROXTIME", 102 }, { "SETBESTPOSCRITERIA", 0 }, { "SETDIFFCODEBIASES", 687 },
    { "SETGIMBALORIENTATION", 1318 }, { "SETHEAVEWINDOW", 1383 }, { "SETIMUORIENTATION", 567 },
    { "SETIMUPORTPROTOCOL", 1767 }, { "SETIMUSPECS", 1295 }, { "SETIMUTOANTOFFSET", 383 },
    { "SETIMUTOANTOFFSET2", 1205 }, { "SETIMUTYPE", 0 }, { "SETINITATTITUDE", 862 }, { "SETINITAZIMUTH", 863 },
    { "SETINSOFFSET", 676 }, { "SETINSPROFILE", 0 }, { "SETINSROTATION", 0 }, { "SETINSTRANSLATION", 0 },
    { "SETINSUPDATE", 0 }, { "SETIONOMODEL", 0 }, { "SETIONOTYPE", 711 }, { "SETMARK1OFFSET", 1069 },
    { "SETMARK2OFFSET", 1070 }, { "SETMARK3OFFSET", 1116 }, { "SETMARK4OFFSET", 1117 }, { "SETMAXALIGNMENTTIME", 0 },
    { "SETNAV", 162 }, { "SETRELIABILITYPARAMETERS", 0 }, { "SETRELINSOUTPUTFRAME", 0 }, { "SETRTCMFKP", 0 },
    { "SETRTCMRXVERSION", 1216 }, { "SETRTCMTXVERSION", 1322 }, { "SETTIMEBASE", 1237 }, { "SETTIMESOURCE", 0 },
    { "SETTROPOMODEL", 0 }, { "SETUPSENSOR", 1333 }, { "SETUTCLEAPSECONDS", 0 }, { "SETWHEELPARAMETERS", 847 },
    { "SETWHEELSOURCE", 1722 }, { "SKDETECTCONFIG", 0 }, { "SOFTLOADCOMMIT", 0 }, { "SOFTLOADDATA", 0 },
    { "SOFTLOADRESET", 0 }, { "SOFTLOADSETUP", 0 }, { "SOFTLOADSREC", 0 }, { "STATUSCONFIG", 95 }, { "STEADYLINE", 0 },
    { "TAGNEXTMARK", 1257 }, { "TECTONICSCOMPENSATIONSOURCE", 0 }, { "TERRASTARAUTOCHANCONFIG", 0 },
    { "TERRASTARPAYG", 0 }, { "THISANTENNAPCO", 0 }, { "THISANTENNAPCV", 0 }, { "THISANTENNATYPE", 0 },
    { "TIMEDEVENTPULSE", 1337 }, { "TIMEEVENTPULSE", 0 }, { "TRACKSV", 0 }, { "TST", 0 }, { "TUNNELESCAPE", 0 },
    { "UALCONTROL", 0 }, { "UNASSIGN", 29 }, { "UNASSIGNALL", 30 }, { "UNDULATION", 214 }, { "UNLOCKOUT", 138 },
    { "UNLOCKOUTALL", 139 }, { "UNLOCKOUTSYSTEM", 0 }, { "UNLOG", 36 }, { "UNLOGALL", 38 }, { "USBSTICKEJECT", 0 },
    { "USERDATUM", 0 }, { "USEREXPDATUM", 0 }, { "UTMZONE", 749 }, { "VEHICLEBODYROTATION", 642 },
    { "VERIPOSSTANDARDCONFIG", 0 }, { "WHEELVELOCITY", 504 }, { "WIFIAPCHANNEL", 0 }, { "WIFIAPIPCONFIG", 0 },
    { "WIFIAPPASSKEY", 0 }, { "WIFIMODE", 0 }, { "WIFINETCONFIG", 0 },
    { NULL, 0 },
};
/* clang-format on */

static int compare_names(const void *name, const void *command)
{
    return strcmp(name, ((const novatel_name *)command)->name);
}

const novatel_name *novatel_find_command(const uint8_t *name, size_t length)
{
    char capitals[NOVATEL_NAME_LIMIT + 1];
    if (length > NOVATEL_NAME_LIMIT) {
        return NULL;
    }
    for (size_t i = 0; i < length; i++) {
        capitals[i] = (char)upper_case(name[i]);
    }
    capitals[length] = '\0';
    size_t count = sizeof novatel_command_names / sizeof novatel_command_names[0] - 1;
    return bsearch(capitals, novatel_command_names, count, sizeof novatel_command_names[0], compare_names);
}
