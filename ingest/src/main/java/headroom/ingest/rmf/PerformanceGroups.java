package headroom.ingest.rmf;

import headroom.ingest.Resource;
import headroom.ingest.Series;
import headroom.ingest.Workload;
import headroom.ingest.read.Reading;
import headroom.ingest.read.Track;
import headroom.ingest.read.WorkloadDraft;
import headroom.ingest.text.Export;
import headroom.ingest.text.Numbers;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The workloads of a report: each performance group, and its periods (Lazowska et al. 1984, section 17.4). */
final class PerformanceGroups {
    /** In the place of a period: the whole group. */
    static final String ALL = "ALL";

    /** A total that differs from its periods by more than this share is not just rounded. */
    private static final double ROUNDING = 0.05;

    private final Reading reading;
    private final Export export;
    private final List<Interval> intervals;
    private final Map<String, WorkloadDraft> workloads = new LinkedHashMap<>();

    PerformanceGroups(Reading reading, List<Interval> intervals) {
        this.reading = reading;
        this.export = reading.export();
        this.intervals = intervals;
    }

    void add() {
        for (Interval interval : intervals) {
            interval.groups.forEach((group, periods) -> addGroup(group, periods, interval));
        }
        workloads.forEach((name, workload) -> {
            Series idle = Interval.idle(intervals, interval -> !interval.groups.isEmpty() && !lists(interval, name));
            workload.tracks().all().forEach(track -> track.otherwise(idle));
            workload.accounted().all().forEach(track -> track.otherwise(idle));
        });
        if (intervals.stream()
                .anyMatch(interval -> interval.fact(Fact.TSO_USERS).isPresent())) {
            Track users = reading.population("TSO", List.of());
            intervals.forEach(
                    interval -> interval.fact(Fact.TSO_USERS).ifPresent(count -> users.add(interval.span, count)));
        }
    }

    private static boolean lists(Interval interval, String name) {
        String[] parts = name.split("\\.", 2);
        Map<String, Row> periods = interval.groups.get(parts[0]);
        return periods != null && (parts.length == 1 || periods.containsKey(parts[1]));
    }

    private void addGroup(String group, Map<String, Row> rows, Interval interval) {
        Map<String, Map<Workload.Metric, Double>> periods = new LinkedHashMap<>();
        rows.forEach((period, row) -> periods.put(period, rates(row, interval)));
        Map<Workload.Metric, Double> printed = periods.remove(ALL);
        // Every metric is a rate or a level, so the sum of the periods also weights response times by completions.
        Map<Workload.Metric, Double> summed = new EnumMap<>(Workload.Metric.class);
        periods.values().forEach(rates -> rates.forEach((metric, rate) -> summed.merge(metric, rate, Double::sum)));
        summed.keySet().removeIf(metric -> !periods.values().stream().allMatch(rates -> rates.containsKey(metric)));
        long line = rows.values().iterator().next().line();
        add(group, printed == null ? summed : printed, interval, line);
        periods.forEach((period, rates) ->
                add(group + "." + period, rates, interval, line).partOf(group));
        Row total = rows.get(ALL);
        if (total != null && rows.size() > 1) {
            Stream.of(Label.ENDED, Label.SWAPS).forEach(label -> checkTotal(group, label, total, rows.values()));
        }
    }

    private void checkTotal(String group, Label label, Row total, Collection<Row> rows) {
        double printed = total.number(label).orElse(0);
        double summed =
                rows.stream().mapToDouble(row -> row.number(label).orElse(0)).sum() - printed;
        if (Math.abs(printed - summed) > ROUNDING * printed
                && total.number(label).isPresent()) {
            export.notice(
                    "inconsistent-total",
                    total.line(label),
                    "group " + group + " has " + Numbers.show(printed) + " as its " + label.text()
                            + ", but its periods add up to " + Numbers.show(summed) + ". The total is used.");
        }
    }

    private WorkloadDraft add(String name, Map<Workload.Metric, Double> rates, Interval interval, long line) {
        WorkloadDraft workload = workloads.computeIfAbsent(name, unused -> reading.workload(name, line));
        rates.forEach((metric, rate) -> workload.tracks().get(metric).add(interval.span, rate));
        Double service = rates.get(Workload.Metric.CPU_SERVICE);
        if (service != null) {
            interval.fact(Fact.SPEED_FACTOR).ifPresent(speed -> {
                reading.resource("", Hardware.CPU, Resource.Kind.CPU);
                workload.accounted().get(Hardware.CPU).add(interval.span, service / speed);
            });
        }
        return workload;
    }

    private Map<Workload.Metric, Double> rates(Row row, Interval interval) {
        for (Label needed : List.of(Label.CPU, Label.ENDED)) {
            if (!row.has(needed)) {
                throw export.error(
                        row.line(),
                        "this group and period has no " + needed.text()
                                + " in any table, so the report may be cut off. Export it again.");
            }
        }
        double seconds = interval.span.seconds();
        checkScale(row, interval);
        Map<Workload.Metric, Double> rates = new EnumMap<>(Workload.Metric.class);
        row.number(Label.ENDED).ifPresent(ended -> {
            rates.put(Workload.Metric.THROUGHPUT, ended / seconds);
            row.number(Label.RESPONSE)
                    .ifPresent(time -> rates.put(Workload.Metric.RESPONSE_SUM, time * ended / seconds));
        });
        row.number(Label.SWAPS).ifPresent(swaps -> rates.put(Workload.Metric.SWAPS, swaps / seconds));
        service(row, Label.IOC, Fact.IOC_COEFFICIENT, interval)
                .ifPresent(io -> rates.put(Workload.Metric.LOGICAL_IO, io));
        service(row, Label.CPU, Fact.CPU_COEFFICIENT, interval)
                .ifPresent(cpu -> rates.put(
                        Workload.Metric.CPU_SERVICE,
                        cpu
                                + service(row, Label.SRB, Fact.SRB_COEFFICIENT, interval)
                                        .orElse(0)));
        // Table 17.2: the rate of service to the group, over the rate to one resident job.
        row.number(Label.SERVICE_RATE)
                .ifPresent(rate -> row.number(Label.ABSORPTION_RATE).stream()
                        .filter(absorption -> absorption > 0 || rate == 0)
                        .forEach(absorption -> rates.put(Workload.Metric.RESIDENT, rate == 0 ? 0 : rate / absorption)));
        return rates;
    }

    /** Service a second without its coefficient; empty if a coefficient of zero has wiped it out. */
    private OptionalDouble service(Row row, Label label, Fact coefficient, Interval interval) {
        return row.number(label, scale(interval)).stream()
                .flatMap(units -> {
                    double weight = interval.fact(coefficient)
                            .orElseThrow(() -> export.error(
                                    row.line(),
                                    "the report gives no service definition coefficient for " + label.text()
                                            + ". Add it to the workload report, like " + coefficient.label + " 10."));
                    return weight == 0
                            ? DoubleStream.empty()
                            : DoubleStream.of(units / weight / interval.span.seconds());
                })
                .findAny();
    }

    /** The note on thousands is easily lost, and the service a second shows it. */
    private void checkScale(Row row, Interval interval) {
        double expected = row.number(Label.SERVICE_RATE).orElse(0) * interval.span.seconds();
        double total = row.number(Label.TOTAL_SERVICE, scale(interval)).orElse(0);
        if (expected > 0 && total > 0 && Math.max(total / expected, expected / total) > 100) {
            throw export.error(
                    row.line(),
                    "TOT does not fit PER SEC times the INTERVAL. If, and only if, service units "
                            + "are in thousands, the report must have a line that says IN THOUSANDS.");
        }
    }

    private static double scale(Interval interval) {
        return interval.inThousands ? 1000 : 1;
    }
}
