package headroom.report.measurement;

import headroom.ingest.Trace;
import headroom.parameterize.Figures;
import headroom.report.document.Block;
import headroom.report.document.Data;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The operational quantities of an event trace. */
final class TraceReport {
    /** A table shows the queue lengths that held this share of the time, and at most so many for a center. */
    private static final double SHOWN_SHARE = 0.005;

    private static final int SHOWN_LEVELS = 12;

    private record Use(String center, String workload, Trace.Use use) {}

    private record Level(String center, int jobs, Trace.Level level) {}

    private TraceReport() {}

    static List<Block> blocks(Trace trace) {
        List<Use> uses = trace.centers().stream()
                .flatMap(center -> center.uses().entrySet().stream()
                        .map(use -> new Use(center.name(), use.getKey(), use.getValue())))
                .toList();
        List<Level> levels = trace.centers().stream()
                .flatMap(center -> IntStream.range(0, center.levels().size())
                        .mapToObj(
                                n -> new Level(center.name(), n, center.levels().get(n)))
                        .filter(one -> one.level.seconds() >= SHOWN_SHARE * trace.seconds())
                        .sorted(Comparator.comparingDouble(one -> -one.level.seconds()))
                        .limit(SHOWN_LEVELS)
                        .sorted(Comparator.comparingInt(Level::jobs)))
                .toList();
        return List.of(
                new Block.Heading("Trace " + trace.file()),
                new Block.Paragraph("The trace departs from flow balance by " + worst(trace, Trace.Center::imbalance)
                        + ", and from homogeneity by " + worst(trace, Trace.Center::inhomogeneity) + " in service and "
                        + Figures.percent(trace.routingInhomogeneity())
                        + " in routing. A short trace departs by chance; a warning says where it matters."
                        + trace.admissions().stream().map(TraceReport::sentence).collect(Collectors.joining())),
                new TableBuilder<>("tracedCenters", trace.centers())
                        .text("center", Trace.Center::name)
                        .text("service", TraceReport::service)
                        .column("busy", center -> Unit.SECONDS.of(center.busy()))
                        .column("arrivals", center -> Unit.COUNT.of((double) center.arrivals()))
                        .column("completions", center -> Unit.COUNT.of((double) center.completions()))
                        .column("imbalance", center -> Unit.PERCENT.of(center.imbalance()))
                        .column("inhomogeneity", center -> Unit.PERCENT.of(center.inhomogeneity()))
                        .build(),
                new TableBuilder<>("tracedDemands", uses)
                        .text("center", Use::center)
                        .text("class", Use::workload)
                        .column("visits", one -> Unit.PLAIN.of(one.use.visits()))
                        .column("demand", one -> Unit.SECONDS.of(one.use.demand()))
                        .build(),
                new TableBuilder<>("routing", trace.routes())
                        .text("class", Trace.Route::workload)
                        .text("from", route -> route.from().isEmpty() ? "(start)" : route.from())
                        .text("to", route -> route.to().isEmpty() ? "(end)" : route.to())
                        .column("count", route -> Unit.COUNT.of((double) route.count()))
                        .column("frequency", route -> Unit.PERCENT.of(route.share()))
                        .build(),
                new TableBuilder<>("queueLengths", levels)
                        .text("center", Level::center)
                        .column("jobs", one -> Unit.COUNT.of(one.jobs))
                        .column("shareOfTime", one -> Unit.PERCENT.of(one.level.seconds() / trace.seconds()))
                        .column("serviceRate", one -> Unit.RATE.of(rate(one.level)))
                        .build());
    }

    private static String sentence(Trace.Admission queue) {
        return " Requests of " + Figures.list(queue.classes()) + " wait at " + queue.name() + " only while "
                + queue.limit() + " are in service, so it is a domain with that limit, and no center.";
    }

    static Data data(Trace trace) {
        return Data.object()
                .with("file", trace.file())
                .with("seconds", trace.seconds())
                .with("centers", Data.byName(trace.centers(), Trace.Center::name, one -> data(one, trace.seconds())))
                .with(
                        "domains",
                        Data.byName(
                                trace.admissions(),
                                Trace.Admission::name,
                                one -> Data.object()
                                        .with("classes", one.classes())
                                        .with("limit", one.limit())))
                .with("routingInhomogeneity", trace.routingInhomogeneity())
                .with(
                        "routing",
                        trace.routes().stream()
                                .map(route -> Data.object()
                                        .with("class", route.workload())
                                        .with("from", route.from())
                                        .with("to", route.to())
                                        .with("count", route.count())
                                        .with("frequency", route.share()))
                                .toList());
    }

    private static Data data(Trace.Center center, double seconds) {
        return Data.object()
                .with(
                        "service",
                        center.service().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .with("speeds", center.speeds())
                .with("busy", center.busy())
                .with("arrivals", center.arrivals())
                .with("completions", center.completions())
                .with("imbalance", center.imbalance())
                .with("inhomogeneity", center.inhomogeneity())
                .with("visits", byClass(center, Trace.Use::visits))
                .with("demands", byClass(center, Trace.Use::demand))
                .with(
                        "distribution",
                        center.levels().stream()
                                .map(level -> level.seconds() / seconds)
                                .toList())
                .with("rates", center.levels().stream().map(TraceReport::rate).toList());
    }

    private static Data byClass(Trace.Center center, ToDoubleFunction<Trace.Use> amount) {
        Data all = Data.object();
        for (var use : center.uses().entrySet()) {
            all = all.with(use.getKey(), amount.applyAsDouble(use.getValue()));
        }
        return all;
    }

    private static OptionalDouble rate(Trace.Level level) {
        return level.seconds() > 0
                ? OptionalDouble.of((double) level.completions() / level.seconds())
                : OptionalDouble.empty();
    }

    private static String worst(Trace trace, ToDoubleFunction<Trace.Center> departure) {
        return trace.centers().stream()
                .max(Comparator.comparingDouble(departure))
                .filter(center -> departure.applyAsDouble(center) > 0)
                .map(center -> "up to " + Figures.percent(departure.applyAsDouble(center)) + " (" + center.name() + ")")
                .orElse("nothing");
    }

    private static String service(Trace.Center center) {
        int count = center.speeds().size();
        String servers = count + (count == 1 ? " server" : " servers");
        return switch (center.service()) {
            case IN_ORDER -> servers + ", in order";
            case SHARED -> servers + ", shared";
            case DELAY -> "delay";
            case LOAD_DEPENDENT -> "load-dependent";
        };
    }
}
