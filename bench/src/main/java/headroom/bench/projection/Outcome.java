package headroom.bench.projection;

import headroom.bench.projection.Interval.Traffic;
import headroom.bench.projection.Plant.Station;
import headroom.bench.projection.Plant.Work;
import headroom.bench.speed.Median;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** How one contender did on one trial. */
record Outcome(
        Trial trial, String failure, List<String> warnings, List<Comparison> comparisons, List<Double> demandErrors) {
    /** A demand is judged if it carries this share of its center's work. */
    private static final double NOTABLE = 0.05;

    /** Measures the system, lets each contender project, and measures the changed system, which none of them sees. */
    static Map<Contender, Outcome> of(Trial trial, Path folder) {
        var random = new Random(trial.seed());
        Monitor monitor = trial.monitor();
        List<Interval> before =
                Simulator.run(trial.plant(), trial.steps(), trial.intervals(), monitor.seconds(), random);
        monitor.export(trial.plant(), monitor.observe(before, random), folder.resolve("exports"));
        double[] loads =
                trial.change().loads().stream().mapToDouble(load -> load).toArray();
        List<Interval> after = monitor.observe(
                Simulator.run(trial.change().plant(), List.of(loads), trial.intervals(), monitor.seconds(), random),
                random);

        List<String> study = List.of(
                "measurements: [exports]",
                "scenarios:",
                "  changed:",
                "    changes: " + trial.change().entries());
        Map<Contender, Outcome> outcomes = new EnumMap<>(Contender.class);
        for (Contender contender : Contender.values()) {
            Answer answer = contender.cycle(folder, study);
            outcomes.put(
                    contender,
                    new Outcome(
                            trial,
                            answer.failure(),
                            answer.warnings(),
                            compare(trial, answer, after),
                            demandErrors(trial, answer, before)));
        }
        Workspace.write(folder.resolve("truth.txt"), truth(trial, before, outcomes));
        return outcomes;
    }

    boolean failed() {
        return !failure.isEmpty();
    }

    String summary() {
        return Table.format(
                "covered %d/%d, worst error %s, median demand error %s, missed %s, warnings %s %s",
                comparisons.stream().filter(Comparison::covered).count(),
                comparisons.size(),
                Table.percent(comparisons.stream()
                        .mapToDouble(Comparison::absoluteError)
                        .max()
                        .orElseThrow()),
                Table.percent(Median.of(demandErrors.stream().mapToDouble(error -> error))),
                comparisons.stream()
                        .filter(it -> it.hasRange() && !it.covered())
                        .map(it -> it.subject() + "." + it.measure() + " " + Table.signedPercent(it.error()))
                        .toList(),
                warnings,
                failure);
    }

    private static List<Comparison> compare(Trial trial, Answer answer, List<Interval> after) {
        List<Comparison> all = new ArrayList<>();
        for (int c = 0; c < trial.plant().classes().size(); c++) {
            Work work = trial.plant().classes().get(c);
            double completions = completions(after, c);
            double residence = 0;
            for (Interval interval : after) {
                Traffic traffic = interval.classes().get(c);
                residence += traffic.completions() * traffic.response();
            }
            if (!work.open()) {
                double seconds = (double) after.size() * trial.monitor().seconds();
                all.add(compare(answer, "throughput", work.name(), completions / seconds));
            }
            if (completions > 0) {
                all.add(compare(answer, "response", work.name(), residence / completions));
            }
        }
        for (int at = 0; at < trial.plant().stations().size(); at++) {
            Station station = trial.plant().stations().get(at);
            if (station.measured()) {
                all.add(compare(answer, "utilization", station.name(), utilization(after, at)));
            }
        }
        return all;
    }

    private static Comparison compare(Answer answer, String measure, String subject, double truth) {
        return Comparison.of(measure, subject, answer.row(measure, subject), truth);
    }

    /** Centers with steal are left out: a model may rightly hold it in the demands or beside them. */
    private static List<Double> demandErrors(Trial trial, Answer answer, List<Interval> before) {
        List<Work> classes = trial.plant().classes();
        List<Double> errors = new ArrayList<>();
        for (int at = 0; at < trial.plant().stations().size(); at++) {
            Station station = trial.plant().stations().get(at);
            if (!station.measured() || station.steal() > 0) {
                continue;
            }
            double[] work = new double[classes.size()];
            for (int c = 0; c < work.length; c++) {
                work[c] = completions(before, c) * classes.get(c).demands().get(at);
            }
            double baseUtilization =
                    Answer.number(answer.row("utilization", station.name()).path("originalSystem"));
            double drifted = station.drift() == 0 ? 1 : 1 + station.drift() * baseUtilization;
            for (int c = 0; c < work.length; c++) {
                if (work[c] >= NOTABLE * Arrays.stream(work).sum()) {
                    double truth = classes.get(c).demands().get(at) * drifted;
                    double error = Math.abs(
                            answer.demand(station.name(), classes.get(c).name()) / truth - 1);
                    errors.add(answer.failed() || Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
                }
            }
        }
        return errors;
    }

    private static double completions(List<Interval> intervals, int c) {
        return intervals.stream()
                .mapToDouble(it -> it.classes().get(c).completions())
                .sum();
    }

    private static double utilization(List<Interval> intervals, int at) {
        return intervals.stream()
                .mapToDouble(it -> it.stations().get(at).utilization())
                .average()
                .orElseThrow();
    }

    private static List<String> truth(Trial trial, List<Interval> before, Map<Contender, Outcome> outcomes) {
        List<String> lines = new ArrayList<>(List.of(trial.traits()));
        trial.plant().classes().forEach(work -> lines.add(work.toString()));
        List<Interval> lastStep = before.subList(before.size() - trial.intervals(), before.size());
        for (int at = 0; at < trial.plant().stations().size(); at++) {
            lines.add(trial.plant().stations().get(at) + ", last step " + Table.percent(utilization(lastStep, at)));
        }
        lines.add("pool: "
                + (trial.plant().pool() == Plant.UNLIMITED
                        ? Table.NONE
                        : trial.plant().pool()));
        trial.steps().forEach(loads -> lines.add("step: " + Arrays.toString(loads)));
        lines.add("changes: " + trial.change().entries());
        outcomes.forEach((contender, outcome) -> {
            lines.add(contender.title() + ": " + outcome.summary());
            outcome.comparisons().forEach(comparison -> lines.add("  " + comparison.describe()));
        });
        return lines;
    }
}
