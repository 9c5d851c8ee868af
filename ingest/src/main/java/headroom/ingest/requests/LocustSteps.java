package headroom.ingest.requests;

import headroom.ingest.ResponseTimes;
import headroom.ingest.Series;
import headroom.ingest.Workload;
import headroom.ingest.read.Reading;
import headroom.ingest.read.WorkloadDraft;
import headroom.ingest.text.BadValue;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Differences Locust's running totals. The rows of one time are a step, and a step that spans a reset is left out. */
final class LocustSteps {
    private static final String ALL = "Aggregated";
    private static final double LEAST_LISTED = 0.99;
    private static final double MOST_FAILED = 0.005;

    /** Requests include failures, and so do their seconds. */
    record Totals(double requests, double failures, double seconds) {
        static final Totals ZERO = new Totals(0, 0, 0);

        Totals plus(Totals other) {
            return new Totals(requests + other.requests, failures + other.failures, seconds + other.seconds);
        }

        Totals since(Totals before) {
            return new Totals(requests - before.requests, failures - before.failures, seconds - before.seconds);
        }

        boolean isPossible() {
            return failures >= 0 && requests >= failures;
        }
    }

    private record Rates(long line, Series.Builder successes, Series.Builder failures, Series.Builder seconds) {
        Rates(long line) {
            this(line, new Series.Builder(), new Series.Builder(), new Series.Builder());
        }

        double requests() {
            return successes.build().total() + failures.build().total();
        }

        void add(double start, double end, Totals step) {
            double succeeded = (step.requests - step.failures) / (end - start);
            successes.add(start, end, succeeded);
            failures.add(start, end, step.failures / (end - start));
            seconds.add(start, end, succeeded == 0 ? 0 : succeeded * Math.max(0, step.seconds) / step.requests);
        }
    }

    private final Reading reading;
    private final PathClasses classes;
    private final Map<List<String>, Totals> latest = new HashMap<>();
    private final Set<List<String>> inStep = new HashSet<>();
    private final Map<String, Totals> step = new HashMap<>();
    private final Map<String, Rates> rates = new LinkedHashMap<>();
    private final Series.Builder users = new Series.Builder();
    private final Map<List<String>, LocustPercentiles> percentiles = new HashMap<>();
    private final Map<String, Set<List<String>>> endpoints = new HashMap<>();
    private double start = Double.NaN;
    private double end = Double.NaN;
    private double userCount;
    private boolean reset;
    private boolean everReset;

    LocustSteps(Reading reading) {
        this.reading = reading;
        classes = new PathClasses(reading.export());
    }

    void moveTo(double time, double count) {
        if (time < end) {
            throw new BadValue("this row is earlier than the one above it. Keep the rows as Locust wrote them.");
        }
        if (time != end) {
            closeStep();
            start = end;
            end = time;
        }
        userCount = count;
    }

    void add(long line, String method, String name, Totals totals, Map<Integer, Double> times) {
        List<String> key = List.of(method, name);
        Totals change = totals.since(Reading.named(latest, key, () -> Totals.ZERO));
        latest.put(key, totals);
        inStep.add(key);
        String label = name.isEmpty() || name.equalsIgnoreCase(ALL) ? ALL : classes.of(method, name, line);
        rates.computeIfAbsent(label, unused -> new Rates(line));
        step.merge(label, change, Totals::plus);
        endpoints.computeIfAbsent(label, unused -> new HashSet<>()).add(key);
        if (!change.isPossible()) {
            reset = true;
            everReset = true;
            reading.export().skip("reset of the totals");
            return;
        }
        percentiles.computeIfAbsent(key, unused -> new LocustPercentiles()).add(start, end, times);
        reading.export().useRow();
        if (change.failures > 0 && change.failures < change.requests) {
            reading.export()
                    .notice(
                            "timed-failures",
                            line,
                            "Locust's response times include those of failed requests, which cannot be taken out.");
        }
    }

    void finish() {
        // The row for all endpoints comes last, so a step without it is still being written.
        if (step.containsKey(ALL) || !rates.containsKey(ALL)) {
            closeStep();
        }
        keepOneLevel();
        Series counts = users.build();
        // An endpoint has no rows before its first request.
        Series zero = Series.zeroOver(
                IntStream.range(0, counts.size()).mapToObj(counts::span).toList());
        rates.forEach((name, rate) -> {
            WorkloadDraft workload = reading.workload(name, rate.line);
            var tracks = workload.tracks();
            workload.took(responseTimes(name, rate));
            tracks.get(Workload.Metric.THROUGHPUT).add(rate.successes.build().orElse(zero));
            tracks.get(Workload.Metric.FAILURES).add(rate.failures.build().orElse(zero));
            tracks.get(Workload.Metric.RESPONSE_SUM).add(rate.seconds.build().orElse(zero));
        });
        reading.population("users", rates.keySet()).add(counts);
    }

    /** Percentiles of several endpoints cannot be joined, and failed requests cannot be taken out of them. */
    private ResponseTimes responseTimes(String label, Rates rate) {
        Set<List<String>> keys = endpoints.getOrDefault(label, Set.of());
        LocustPercentiles own =
                keys.size() == 1 ? percentiles.get(keys.iterator().next()) : null;
        return own == null || rate.failures.build().total() > MOST_FAILED * rate.requests()
                ? ResponseTimes.unknown()
                : own.times(rate.successes.build(), endpoints.keySet().equals(Set.of(ALL)) && !everReset);
    }

    /** Keeps the endpoints if they account for the total, and else the total alone. */
    private void keepOneLevel() {
        if (rates.size() < 2 || !rates.containsKey(ALL)) {
            return;
        }
        Rates all = rates.remove(ALL);
        double listed = rates.values().stream().mapToDouble(Rates::requests).sum();
        if (listed < LEAST_LISTED * all.requests()) {
            rates.clear();
            rates.put(ALL, all);
            reading.export()
                    .notice(
                            "missing-endpoints",
                            all.line,
                            "the endpoints' requests do not add up to Aggregated, so only that is read.");
        }
    }

    private void closeStep() {
        if (reset) {
            latest.keySet().retainAll(inStep);
        } else if (end > start) {
            users.add(start, end, userCount);
            rates.forEach((name, rate) -> rate.add(start, end, step.getOrDefault(name, Totals.ZERO)));
        }
        reset = false;
        step.clear();
        inStep.clear();
    }
}
