package headroom.ingest.rmf.zos;

import headroom.ingest.Resource;
import headroom.ingest.Span;
import headroom.ingest.Workload;
import headroom.ingest.read.Reading;
import headroom.ingest.read.WorkloadDraft;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Names;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One interval of an overview report, in the units of RMF's conditions: per cent, seconds, and per second. */
final class OverviewRow {
    private static final Pattern MEANING = Pattern.compile(
            "(?i)(\\S+) +(utilization|servers|throughput|completions|response|users|(?:cpu|ziip|zaap) busy)(?: *\\((?:%|s|/s)\\))?");

    /** By name and metric. */
    private final Map<String, Map<String, Double>> values = new LinkedHashMap<>();

    void put(String meaning, String cell) {
        Matcher parts = MEANING.matcher(meaning.strip());
        if (!parts.matches()) {
            throw new BadValue(
                    Names.quote(meaning) + " is no meaning for a column of an overview report. Give a name"
                            + " and one of utilization, servers, throughput, completions, response, users, cpu busy, ziip busy.");
        }
        String metric = parts.group(2).toLowerCase(Locale.ROOT);
        OptionalDouble value =
                metric.equals("utilization") ? Printed.share(cell, meaning) : Printed.number(cell, meaning);
        value.ifPresent(figure ->
                values.computeIfAbsent(parts.group(1), name -> new HashMap<>()).put(metric, figure));
    }

    void addTo(Findings findings, Heading heading, long line) {
        values.forEach((name, metrics) -> {
            Double busy = metrics.get("utilization");
            if (busy != null) {
                processors(findings, heading, line, name, busy, Optional.ofNullable(metrics.get("servers")));
            } else if (!metrics.containsKey("servers")) {
                findings.add(
                        heading,
                        line,
                        span -> workload(findings, findings.reading().workload(name, line), name, metrics, span));
            }
        });
    }

    private static void processors(
            Findings findings, Heading heading, long line, String name, double busy, Optional<Double> servers) {
        Reading reading = findings.reading();
        Engine engine = Stream.of(Engine.values())
                .filter(one -> one.resource.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadValue("an overview report gives the utilization of cpu, ziip or zaap, not of "
                        + Names.quote(name) + ". Add the device report instead."));
        double count = servers.or(() -> reading.statedServers(engine.resource).map(Integer::doubleValue))
                .orElse(0.0);
        if (count > 0) {
            findings.processors(heading, line, engine, count, busy);
        } else {
            findings.add(heading, line, span -> {
                var resource = reading.resource(heading.host(), engine.resource, Resource.Kind.CPU);
                resource.uncounted(findings.export().place(line));
                resource.tracks().get(Resource.Metric.UTILIZATION).add(span, busy);
            });
        }
    }

    private static void workload(
            Findings findings, WorkloadDraft workload, String name, Map<String, Double> metrics, Span span) {
        Function<String, Optional<Double>> value = metric -> Optional.ofNullable(metrics.get(metric));
        value.apply("completions")
                .map(count -> count / span.seconds())
                .or(() -> value.apply("throughput"))
                .ifPresent(rate -> {
                    workload.tracks().get(Workload.Metric.THROUGHPUT).add(span, rate);
                    value.apply("response")
                            .ifPresent(time -> workload.tracks()
                                    .get(Workload.Metric.RESPONSE_SUM)
                                    .add(span, rate * time));
                });
        value.apply("users")
                .ifPresent(count -> findings.users(name, List.of(name)).add(span, count));
        for (Engine engine : Engine.values()) {
            value.apply(engine.resource + " busy")
                    .ifPresent(
                            percent -> workload.accounted().get(engine.resource).add(span, percent / 100));
        }
    }
}
