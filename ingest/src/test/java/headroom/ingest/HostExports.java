package headroom.ingest;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run on two processors, 20% and then 40% busy from 10:00:00 UTC, as each monitor would print it. */
final class HostExports {
    static final String SADF_CSV = """
            web;-1;2026-03-02 09:00:00 UTC;LINUX-RESTART\t(2 CPU)
            # hostname;interval;timestamp;CPU;%user;%system;%iowait;%steal;%idle
            web;10;2026-03-02 10:00:10 UTC;-1;15.00;5.00;4.00;1.00;75.00
            web;10;2026-03-02 10:00:20 UTC;-1;35.00;5.00;4.00;1.00;55.00
            # hostname;interval;timestamp;DEV;tps;aqu-sz;%util
            web;10;2026-03-02 10:00:10 UTC;sda;8.00;0.50;10.00
            web;10;2026-03-02 10:00:20 UTC;sda;8.00;0.50;30.00
            """;

    static final String SADF_JSON = """
            {"sysstat": {"hosts": [{"nodename": "web", "number-of-cpus": 2, "file-date": "2026-03-02",
            "statistics": [
            {"timestamp": {"date": "2026-03-02", "time": "10:00:10", "utc": 1, "interval": 10},
             "cpu-load": [{"cpu": "all", "user": 20.00, "iowait": 4.00, "steal": 1.00, "idle": 75.00}],
             "disk": [{"disk-device": "sda", "tps": 8.00, "util-percent": 10.00}]},
            {"timestamp": {"date": "2026-03-02", "time": "10:00:20", "tz": "UTC", "interval": 10},
             "cpu-load": [{"cpu": "all", "usr": 40.00, "iowait": 4.00, "steal": 1.00, "idle": 55.00}],
             "disk": [{"disk-device": "sda", "tps": 8.00, "util-percent": 30.00}]}]}]}}
            """;

    static final String IOSTAT = Samples.SAR_BANNER
            + iostat("00", "90.00 4.00 1.00 5.00", "99.00")
            + iostat("10", "20.00 4.00 1.00 75.00", "10.00")
            + iostat("20", "40.00 4.00 1.00 55.00", "30.00");

    static final String NMON = """
            AAA,progname,nmon
            AAA,host,web
            CPU_ALL,CPU Total web,User%,Sys%,Wait%,Idle%,Steal%,Busy,CPUs
            DISKBUSY,Disk %Busy web,sdb
            DISKBUSY1,Disk %Busy web,sda
            DISKXFER1,Disk transfers per second web,sda
            ZZZZ,T0001,10:00:00,02-MAR-2026
            CPU_ALL,T0001,90.0,5.0,0.0,5.0,0.0,,2
            ZZZZ,T0002,10:00:10,02-MAR-2026
            CPU_ALL,T0002,15.0,5.0,4.0,75.0,1.0,,2
            DISKBUSY1,T0002,10.0
            DISKXFER1,T0002,8.0
            ZZZZ,T0003,10:00:20,02-MAR-2026
            CPU_ALL,T0003,35.0,5.0,4.0,55.0,1.0,,2
            DISKBUSY1,T0003,30.0
            DISKXFER1,T0003,8.0
            """;

    static final String UNIX_SAR = """
            AIX web 1 7 00F000000000    03/02/26

            System configuration: lcpu=2  mode=Capped

            10:00:00 cpu %usr %sys %wio %idle physc
            10:00:10   0   10    0    0    90  0.50
                       1   20   10   10    60  0.50
                       -   15    5    5    75  1.00
            10:00:20   0   30    0    0    70  0.50
                       1   40   10   10    40  0.50
                       -   35    5    5    55  1.00

            Average    0   20    0    0    80  0.50
                       1   30   10   10    50  0.50

            10:00:00 device %busy avque r+w/s Kbs/s avwait avserv
            10:00:10 hdisk0    10   0.0     8    32    0.0    1.0
            10:00:20 hdisk0    30   0.0     8    32    0.0    1.0
            """;

    static final String PERFMON =
            perfmon("Processor", "% Processor Time", "PhysicalDisk", "% Idle Time", "Disk Transfers/sec");

    static final List<String> ALL = List.of(SADF_CSV, SADF_JSON, IOSTAT, NMON, PERFMON, UNIX_SAR);

    private HostExports() {}

    static String perfmon(String processor, String busy, String disk, String idle, String transfers) {
        String header = Stream.of(
                        processor + "(_Total)\\" + busy,
                        processor + "(0,0)\\" + busy,
                        processor + "(0,1)\\" + busy,
                        disk + "(0 C:)\\" + idle,
                        disk + "(0 C:)\\" + transfers,
                        disk + "(_Total)\\" + idle)
                .map(path -> ",\"\\\\web\\" + path + '"')
                .collect(Collectors.joining());
        return "\"(PDH-CSV 4.0) (CET)(-60)\"" + header + """

                "03/02/2026 11:00:00.000"," "," "," "," "," "," "
                "03/02/2026 11:00:10.000","20","10","30","90","8","90"
                "03/02/2026 11:00:20.000","40","30","50","70","8","70"
                """;
    }

    private static String iostat(String second, String cpu, String util) {
        return "2026-03-02T10:00:" + second + "+0000\navg-cpu: %user %iowait %steal %idle\n " + cpu
                + "\n\nDevice r/s rrqm/s w/s aqu-sz %util\nsda 3.00 0.00 5.00 0.50 " + util + "\n\n";
    }
}
