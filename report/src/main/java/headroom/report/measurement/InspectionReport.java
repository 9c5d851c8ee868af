package headroom.report.measurement;

import headroom.ingest.MeasuredPercentiles;
import headroom.ingest.Measurements;
import headroom.ingest.MplHistory;
import headroom.ingest.Population;
import headroom.ingest.Resource;
import headroom.ingest.Series;
import headroom.ingest.Source;
import headroom.ingest.Span;
import headroom.ingest.Workload;
import headroom.parameterize.Figures;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.report.Curves;
import headroom.report.Foremost;
import headroom.report.compare.Measure;
import headroom.report.document.Block;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.report.exhibit.Answer;
import headroom.report.exhibit.Answer.Card;
import headroom.report.exhibit.Answer.Tone;
import headroom.report.exhibit.Bars;
import headroom.solve.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** What was read, and what was skipped, with totals over all of it. */
public final class InspectionReport {
    private InspectionReport() {}

    public static Document of(Measurements measurements, List<Warning> warnings) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph("Read " + counted(measurements.sources().size(), "file") + ", with "
                + counted(measurements.resources().size(), "resource") + " and "
                + counted(measurements.workloads().size(), "workload") + "."));
        blocks.add(new Block.OnPage(() -> page(measurements)));
        blocks.add(sources(measurements));
        List<String> skipped = measurements.sources().stream()
                .flatMap(source -> source.skipped().entrySet().stream()
                        .map(reason -> source.file() + ": skipped " + counted(reason.getValue(), "row") + ": "
                                + reason.getKey()))
                .toList();
        blocks.add(new Block.Bullets(skipped));
        blocks.add(new TableBuilder<>("resources", measurements.resources())
                .text("resource", Resource::name)
                .column("servers", resource -> Unit.COUNT.of(resource.servers()))
                .column("utilization", resource -> Unit.PERCENT.of(mean(resource.utilizationOfOnline())))
                .column("steal", resource -> Unit.PERCENT.of(mean(resource.get(Resource.Metric.STEAL))))
                .column("operations", resource -> Unit.RATE.of(mean(resource.get(Resource.Metric.OPERATIONS))))
                .column("queue", resource -> Unit.PLAIN.of(mean(resource.get(Resource.Metric.QUEUE))))
                .text("partOf", resource -> resource.whole().orElse(""))
                .build());
        blocks.add(new TableBuilder<>("workloads", measurements.workloads())
                .text("workload", Workload::name)
                .column("completions", workload -> Unit.COUNT.of(count(workload, Workload.Metric.THROUGHPUT)))
                .column("failures", workload -> Unit.COUNT.of(count(workload, Workload.Metric.FAILURES)))
                .column("throughput", workload -> Unit.RATE.of(mean(workload.get(Workload.Metric.THROUGHPUT))))
                .column("response", workload -> Unit.SECONDS.of(response(workload)))
                .column("p50", workload -> Unit.SECONDS.of(percentile(workload, 0.5)))
                .column("p95", workload -> Unit.SECONDS.of(percentile(workload, 0.95)))
                .column("p99", workload -> Unit.SECONDS.of(percentile(workload, 0.99)))
                .text("partOf", workload -> workload.whole().orElse(""))
                .build());
        blocks.add(new TableBuilder<>("populations", measurements.populations())
                .text("population", Population::name)
                .column("meanUsers", population -> Unit.COUNT.of(mean(population.users())))
                .text("sends", population -> Figures.list(population.workloads()))
                .build());
        blocks.add(new TableBuilder<>("histories", measurements.histories())
                .text("history", MplHistory::name)
                .column("meanLevel", history -> Unit.PLAIN.of(mean(history.active())))
                .column("meanQueued", history -> Unit.PLAIN.of(mean(history.queued())))
                .build());
        measurements.traces().forEach(trace -> blocks.addAll(TraceReport.blocks(trace)));
        Data data = data(measurements);
        if (!measurements.traces().isEmpty()) {
            data = data.with(
                    "traces",
                    measurements.traces().stream().map(TraceReport::data).toList());
        }
        return new Document("Measurements", blocks, data, warnings);
    }

    public static Block sources(Measurements measurements) {
        return new TableBuilder<>("sources", measurements.sources())
                .text("file", Source::file)
                .text("format", Source::format)
                .text("period", source -> measurements.describe(source.span()))
                .column("rows", source -> Unit.COUNT.of((double) source.rows()))
                .build();
    }

    private static List<Block> page(Measurements measurements) {
        long skipped = measurements.sources().stream()
                .flatMap(source -> source.skipped().values().stream())
                .mapToLong(Long::longValue)
                .sum();
        long rows = measurements.sources().stream().mapToLong(Source::rows).sum();
        List<Card> cards = new ArrayList<>(List.of(new Card(
                "Read",
                counted(rows, "row"),
                "From " + counted(measurements.sources().size(), "file") + "; " + counted(skipped, "row") + " skipped.",
                Tone.NEUTRAL)));
        Foremost.of(
                        measurements.resources(),
                        1,
                        one -> mean(one.utilizationOfOnline()).orElse(0))
                .forEach(one -> mean(one.utilizationOfOnline())
                        .ifPresent(busy -> cards.add(new Card(
                                "Busiest resource",
                                one.name(),
                                Figures.percent(busy) + " busy on average.",
                                Tone.NEUTRAL))));
        Foremost.of(measurements.workloads(), 1, one -> count(one, Workload.Metric.THROUGHPUT))
                .forEach(one -> cards.add(new Card(
                        "Largest workload",
                        one.name(),
                        Figures.count(count(one, Workload.Metric.THROUGHPUT)) + " completions.",
                        Tone.NEUTRAL)));
        return List.of(
                Block.showing(List.of(new Answer("", cards))),
                Block.showing(MeasurementPlots.of(measurements)),
                Block.showing(busiest(measurements)),
                new Block.Heading("What was read"));
    }

    private static List<Bars> busiest(Measurements measurements) {
        List<Bars.Bar> bars = measurements.resources().stream()
                .map(one ->
                        Map.entry(one.name(), mean(one.utilizationOfOnline()).orElse(0)))
                .filter(one -> one.getValue() > 0)
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(Foremost.BARS)
                .map(one -> new Bars.Bar(one.getKey(), one.getValue()))
                .toList();
        return new Bars(
                        "The busiest resources, on average",
                        "",
                        Curves.axis(Measure.UTILIZATION),
                        Bars.Kind.STACKED,
                        bars,
                        List.of())
                .unlessEmpty();
    }

    private static Data data(Measurements measurements) {
        List<Data> sources = measurements.sources().stream()
                .map(source -> Data.object()
                        .with("file", source.file())
                        .with("format", source.format())
                        .with("period", measurements.describe(source.span()))
                        .with("seconds", source.span().seconds())
                        .with("rows", source.rows())
                        .with("skipped", source.skipped()))
                .toList();
        return Data.object()
                .with(
                        "resources",
                        Data.byName(
                                measurements.resources(),
                                Resource::name,
                                resource -> Data.object()
                                        .with("utilization", mean(resource.utilizationOfOnline()))
                                        .with("servers", resource.servers())
                                        .with("steal", mean(resource.get(Resource.Metric.STEAL)))
                                        .with("operations", mean(resource.get(Resource.Metric.OPERATIONS)))
                                        .with("queue", mean(resource.get(Resource.Metric.QUEUE)))
                                        .with("partOf", resource.whole())))
                .with(
                        "workloads",
                        Data.byName(
                                measurements.workloads(),
                                Workload::name,
                                workload -> Data.object()
                                        .with("completions", count(workload, Workload.Metric.THROUGHPUT))
                                        .with("failures", count(workload, Workload.Metric.FAILURES))
                                        .with("throughput", mean(workload.get(Workload.Metric.THROUGHPUT)))
                                        .with("response", response(workload))
                                        .with("p50", percentile(workload, 0.5))
                                        .with("p90", percentile(workload, 0.9))
                                        .with("p95", percentile(workload, 0.95))
                                        .with("p99", percentile(workload, 0.99))
                                        .with("partOf", workload.whole())))
                .with(
                        "populations",
                        Data.byName(
                                measurements.populations(),
                                Population::name,
                                population -> Data.object()
                                        .with("users", mean(population.users()))
                                        .with("workloads", population.workloads())))
                .with(
                        "histories",
                        Data.byName(
                                measurements.histories(),
                                MplHistory::name,
                                history -> Data.object()
                                        .with("mpl", mean(history.active()))
                                        .with("queued", mean(history.queued()))))
                .with("sources", sources);
    }

    private static OptionalDouble mean(Series series) {
        return series.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(series.total() / series.seconds());
    }

    /** Rounding undoes the division into a rate, so that a count is whole again. */
    private static double count(Workload workload, Workload.Metric rate) {
        return Math.rint(workload.get(rate).total() * 1e4) / 1e4;
    }

    private static OptionalDouble response(Workload workload) {
        Series sums = workload.get(Workload.Metric.RESPONSE_SUM);
        var measured =
                new Window(IntStream.range(0, sums.size()).mapToObj(sums::span).toList());
        return new Work(workload.name(), List.of(workload)).response(measured);
    }

    private static OptionalDouble percentile(Workload workload, double share) {
        return MeasuredPercentiles.of(List.of(workload), List.of(new Span(-Double.MAX_VALUE, Double.MAX_VALUE)), share);
    }

    private static String counted(long count, String noun) {
        return Figures.count((double) count) + " " + noun + (count == 1 ? "" : "s");
    }
}
