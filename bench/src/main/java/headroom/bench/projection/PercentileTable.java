package headroom.bench.projection;

import headroom.bench.projection.Trial.Flaw;
import headroom.bench.speed.Median;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** Projected p95 against that of a new simulated measurement: from a log of requests, and from their means alone. */
final class PercentileTable {
    private static final int FEWEST_REQUESTS = 100;

    /** The p95 of an exponential time over its mean, which is the usual rule of thumb. */
    private static final double THUMB = 3;

    private record Scored(Trial trial, Comparison logged, Comparison means, Comparison thumb) {}

    private PercentileTable() {}

    static void print(int systems, long firstSeed, Path folder) {
        List<Scored> all = LongStream.range(firstSeed, firstSeed + systems)
                .parallel()
                .mapToObj(seed -> score(Trials.draw(seed), folder.resolve("system-" + seed)))
                .flatMap(List::stream)
                .toList();
        Table.start(
                "Simulated systems: p95",
                "Systems",
                "From a log: in range",
                "Within 25%",
                "Median error",
                "From means: in range",
                "Within 25%",
                "Median error",
                "3 × mean: within 25%",
                "Median error");
        row(all, "all", trial -> true);
        for (Service service : Service.values()) {
            row(
                    all,
                    service.name().toLowerCase(Locale.ROOT) + " demands",
                    trial -> trial.plant().service() == service);
        }
        row(all, "drift", trial -> trial.flaw() == Flaw.DRIFT);
        row(all, "pool or lock", trial -> trial.flaw().isLimit());
    }

    private static void row(List<Scored> all, String name, Predicate<Trial> systems) {
        List<String> cells = new ArrayList<>(List.of(name));
        for (Function<Scored, Comparison> by :
                List.<Function<Scored, Comparison>>of(Scored::logged, Scored::means, Scored::thumb)) {
            List<Comparison> rows =
                    all.stream().filter(it -> systems.test(it.trial)).map(by).toList();
            if (cells.size() < 7) {
                cells.add(Table.share(rows.stream().filter(Comparison::covered).count(), rows.size()));
            }
            cells.add(Table.percent((double) rows.stream()
                            .filter(it -> it.absoluteError() <= 0.25)
                            .count()
                    / rows.size()));
            cells.add(Table.percent(Median.of(rows.stream().mapToDouble(Comparison::absoluteError))));
        }
        Table.row(cells);
    }

    private static List<Scored> score(Trial trial, Path folder) {
        var random = new Random(trial.seed());
        Monitor monitor = trial.monitor();
        List<Interval> before = monitor.observe(
                Simulator.run(trial.plant(), trial.steps(), trial.intervals(), monitor.seconds(), random), random);
        monitor.exportWithLog(trial.plant(), before, folder.resolve("logged/exports"));
        monitor.export(trial.plant(), before, folder.resolve("means/exports"));
        double[] loads =
                trial.change().loads().stream().mapToDouble(load -> load).toArray();
        List<Interval> after =
                Simulator.run(trial.change().plant(), List.of(loads), trial.intervals(), monitor.seconds(), random);
        List<String> study = List.of(
                "measurements: [exports]",
                "scenarios: {changed: {changes: " + trial.change().entries() + "}}");
        Answer logged = Contender.HEADROOM.cycle(folder.resolve("logged"), study);
        Answer means = Contender.HEADROOM.cycle(folder.resolve("means"), study);

        List<Scored> scores = new ArrayList<>();
        for (int c = 0; c < loads.length; c++) {
            String name = trial.plant().classes().get(c).name();
            double[] sorted = times(after, c);
            if (sorted.length >= FEWEST_REQUESTS) {
                double truth = sorted[(95 * sorted.length + 99) / 100 - 1];
                double mean = Answer.number(logged.row("response", name).path("modifiedModel"));
                scores.add(new Scored(
                        trial,
                        Comparison.of("p95", name, logged.row("p95", name), truth),
                        Comparison.of("p95", name, means.row("p95", name), truth),
                        new Comparison("p95", name, THUMB * mean, Double.NaN, Double.NaN, truth)));
            }
        }
        return scores;
    }

    private static double[] times(List<Interval> intervals, int c) {
        return intervals.stream()
                .flatMap(interval -> interval.classes().get(c).requests().stream())
                .mapToDouble(Interval.Request::response)
                .sorted()
                .toArray();
    }
}
