package headroom.cycle.cli;

import static headroom.cycle.cli.SimulatedZos.SECONDS;

import headroom.cycle.cli.SimulatedZos.Device;
import headroom.cycle.cli.SimulatedZos.Job;
import headroom.cycle.cli.SimulatedZos.Tally;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints a simulation as the Postprocessor of z/OS V2R2 would, with ASA carriage control. */
final class ZosPrinter {
    /** The share of processor time that z/OS charges to a class. */
    private static final double CAPTURED = 0.9;

    private final Map<Job, Tally> interval;
    private final int index;
    private final StringBuilder page = new StringBuilder();

    private ZosPrinter(Map<Job, Tally> interval, int index) {
        this.interval = interval;
        this.index = index;
    }

    /** The fixture's files by name. */
    static Map<String, String> reports(List<Map<Job, Tally>> intervals) {
        Function<Consumer<ZosPrinter>, String> all = report -> IntStream.range(0, intervals.size())
                .mapToObj(index -> {
                    var printer = new ZosPrinter(intervals.get(index), index);
                    report.accept(printer);
                    return printer.page.toString();
                })
                .collect(Collectors.joining());
        return Map.of(
                "cpu.txt", all.apply(ZosPrinter::processors),
                "dasd.txt", all.apply(ZosPrinter::volumes),
                "workload.txt", all.apply(ZosPrinter::workloads));
    }

    private void heading(String title, String scope, String length, String end) {
        line("1%s%s", " ".repeat(45), String.join(" ", title.split("")));
        line(" %125s", "PAGE    1");
        line("             z/OS V2R2               %-26s DATE 03/02/2026            INTERVAL %s", scope, length);
        line(
                "                                     RPT VERSION V2R2 RMF       TIME 10.%02d.00              %s",
                index * SECONDS / 60, end);
    }

    private void processors() {
        heading("CPU ACTIVITY", "SYSTEM ID SYNT", "09.59.998", "CYCLE 1.000 SECONDS");
        line("-CPU        2964   CPC CAPACITY   740        SEQUENCE CODE 0000000000000000");
        line(" MODEL      704    CHANGE REASON=NONE        HIPERDISPATCH=YES");
        line("0---CPU---    ---------------- TIME %% ----------------     LOG PROC      --I/O INTERRUPTS--");
        line(" NUM  TYPE    ONLINE    LPAR BUSY    MVS BUSY   PARKED     SHARE %%       RATE     %% VIA TPI");
        int number = 0;
        for (Device type : List.of(Device.CP, Device.IIP)) {
            double busy = 100
                    * sum(List.of(Job.values()), tally -> tally.busy.getOrDefault(type, 0.0))
                    / SECONDS
                    / type.servers;
            for (int i = 0; i < type.servers; i++) {
                line(
                        "  %X    %-3s    100.00    %6.2f       %6.2f       0.00     100.0  HIGH",
                        number++, type, busy, busy);
            }
            line(" TOTAL/AVERAGE          %6.2f       %6.2f                %5.1f", busy, busy, 100.0 * type.servers);
        }
        line("-SYSTEM ADDRESS SPACE ANALYSIS");
        line("  ADDRESS SPACE TYPES     MIN     MAX      AVG");
        line(
                "  TSO                 %7d %7d %6d.0",
                SimulatedZos.TSO_USERS, SimulatedZos.TSO_USERS, SimulatedZos.TSO_USERS);
    }

    private void volumes() {
        heading("DIRECT ACCESS DEVICE ACTIVITY", "SYSTEM ID SYNT", "10.00.000", "CYCLE 1.000 SECONDS");
        line(
                "0                                                 DEVICE   AVG  AVG   AVG  AVG  AVG   AVG  AVG  AVG    %%      %%     %%");
        line(
                " STORAGE   DEV  DEVICE   NUMBER  VOLUME PAV  LCU  ACTIVITY RESP IOSQ  CMR  DB   INT   PEND DISC CONN   DEV    DEV   DEV");
        line(
                "  GROUP    NUM  TYPE     OF CYL  SERIAL           RATE     TIME TIME  DLY  DLY  DLY   TIME TIME TIME   CONN   UTIL  RESV");
        List<Job> all = List.of(Job.values());
        for (Device volume : List.of(Device.DB2001, Device.WORK01)) {
            int at = volume == Device.DB2001 ? 2 : 3;
            double count = sum(all, tally -> tally.visits.getOrDefault(volume, 0.0));
            double service = 1000 * sum(all, tally -> tally.busy.getOrDefault(volume, 0.0)) / count;
            double queued = 1000 * sum(all, tally -> tally.waited.getOrDefault(volume, 0.0)) / count;
            double busy = count * service / 10 / SECONDS / volume.servers;
            line(
                    " SGSYNT    100%d 33909     10017  %s %3d  0010 %8.3f %s %s  .000 .000 .000  %s %s %s %6.2f %6.2f   0.0",
                    at,
                    volume,
                    volume.servers,
                    count / SECONDS,
                    millis(service + queued),
                    millis(queued),
                    millis(0.1 * service),
                    millis(0.6 * service),
                    millis(0.3 * service),
                    0.3 * busy,
                    0.9 * busy);
        }
    }

    private void workloads() {
        heading("WORKLOAD ACTIVITY", "SYSPLEX SYNTPLEX", "10.00.003   MODE = GOAL", "");
        block("WORKLOAD=BATCH      SERVICE CLASS=BATCH", List.of(Job.BATCH));
        figures(
                "WORKLOAD=ONLINE     SERVICE CLASS=CICSHI",
                0,
                interval.get(Job.CICS).ended,
                response(List.of(Job.CICS)),
                List.of());
        figures(
                "WORKLOAD=ONLINE     SERVICE CLASS=CICSRGN",
                3,
                index == 4 ? 1 : 0,
                index == 4 ? 250_000 : 0,
                List.of(Job.CICS));
        line("0%sSERVICE CLASSES BEING SERVED%s", "-".repeat(45), "-".repeat(45));
        line(" CICSHI");
        block("WORKLOAD=ONLINE     SERVICE CLASS=DDF", List.of(Job.DDF));
        figures("WORKLOAD=SYSTEM     SERVICE CLASS=SYSSTC", 35, 2, 1.3, List.of(Job.STARTED_TASK));
        block("WORKLOAD=TSO        SERVICE CLASS=TSO        PERIOD=1 IMPORTANCE=2", List.of(Job.TSO_TRIVIAL));
        block("WORKLOAD=TSO        SERVICE CLASS=TSO        PERIOD=2 IMPORTANCE=3", List.of(Job.TSO_LONG));
        block("WORKLOAD=TSO", List.of(Job.TSO_TRIVIAL, Job.TSO_LONG));
        block("                    REPORT CLASS=RDDF", List.of(Job.DDF));
        line("-SYSTEMS");
        line("   ---ID---  OPT  SU/SEC   CAP%%  --TIME--  INTERVAL");
        line("   SYNT      00   74418.6   100  10.%02d.00  00.10.00", index * SECONDS / 60);
    }

    private void block(String name, List<Job> jobs) {
        figures(
                name,
                sum(jobs, tally -> tally.elapsed) / SECONDS,
                (int) sum(jobs, tally -> tally.ended),
                response(jobs),
                jobs);
    }

    private void figures(String name, double active, int ended, double response, List<Job> using) {
        double cp = CAPTURED * sum(using, tally -> tally.busy.getOrDefault(Device.CP, 0.0));
        double iip = CAPTURED * sum(using, tally -> tally.busy.getOrDefault(Device.IIP, 0.0));
        double io = sum(
                using,
                tally -> tally.visits.getOrDefault(Device.DB2001, 0.0) + tally.visits.getOrDefault(Device.WORK01, 0.0));
        line("-REPORT BY: POLICY=SYNTHETC   %s", name);
        line("0-TRANSACTIONS-  TRANS-TIME HHH.MM.SS.TTT  --DASD I/O--  SERVICE TIME   ---APPL %%---");
        line(
                " AVG   %8.2f  ACTUAL     %13s  SSCHRT %5.1f  CPU %8.3f   CP    %6.2f",
                active, time(response), io / SECONDS, cp + iip, 100 * cp / SECONDS);
        line(" MPL   %8.2f  EXECUTION  %13s                SRB    0.000   AAPCP   0.00", active, time(response));
        line(" ENDED %8d  QUEUED                 0                RCT    0.000   IIPCP   0.00", ended);
        line(" END/S %8.2f  R/S AFFIN              0                IIT    0.000", (double) ended / SECONDS);
        line(" #SWAPS       0  INELIGIBLE             0                HST    0.000   AAP      N/A");
        line(
                " EXCTD        0  CONVERSION             0                AAP      N/A   IIP   %6.2f",
                100 * iip / SECONDS);
        line(" AVG ENC   0.00                                          IIP %8.3f", iip);
    }

    private double response(List<Job> jobs) {
        return sum(jobs, tally -> tally.elapsed) / sum(jobs, tally -> tally.ended);
    }

    private double sum(List<Job> jobs, ToDoubleFunction<Tally> figure) {
        return jobs.stream().map(interval::get).mapToDouble(figure).sum();
    }

    private static String time(double seconds) {
        long ms = Math.round(1000 * seconds);
        return String.format(
                        Locale.ROOT, "%d.%02d.%02d.%03d", ms / 3_600_000, ms / 60_000 % 60, ms / 1000 % 60, ms % 1000)
                .replaceFirst("^[0.]+(?=\\d)", "");
    }

    private static String millis(double value) {
        return String.format(Locale.ROOT, value < 1 ? "%.3f" : "%.2f", value).replaceFirst("^0", "");
    }

    private void line(String format, Object... values) {
        page.append(String.format(Locale.ROOT, format, values).stripTrailing()).append('\n');
    }
}
