package headroom.bench.projection;

import headroom.bench.projection.Plant.Work;
import headroom.bench.speed.Median;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * How often the range of {@code capacity} holds the true load. Each changed system is simulated at length, and what it shows
 * becomes the limit, so that the true answer is the load that it was simulated at.
 */
public final class Capacities {
    private static final int TRUTH_SECONDS = 2 * 3600;

    private enum Question {
        RESPONSE,
        UTILIZATION,
        SATURATION
    }

    /** The answer and its range, as shares of the true load; NaN where the command gave none. */
    private record Score(long seed, Question question, double load, double low, double high) {
        boolean covered() {
            return low <= 1 && high >= 1;
        }
    }

    private Capacities() {}

    public static void main(String[] args) throws IOException {
        int systems = args.length > 0 ? Integer.parseInt(args[0]) : 60;
        long first = args.length > 1 ? Long.parseLong(args[1]) : 5001;
        Path folder = Files.createTempDirectory("capacities");
        List<Score> scores;
        try {
            scores = LongStream.range(first, first + systems)
                    .boxed()
                    .flatMap(seed -> scores(Trials.draw(seed), folder.resolve("system-" + seed)).stream())
                    .toList();
        } finally {
            Workspace.delete(folder);
        }
        Table.start(
                "Capacity of simulated systems",
                "Limit on",
                "Range holds the true load",
                "Too high",
                "Too low",
                "No answer",
                "Median error",
                "Median high ÷ low");
        for (Question question : Question.values()) {
            List<Score> some =
                    scores.stream().filter(it -> it.question() == question).toList();
            List<Score> answered =
                    some.stream().filter(it -> !Double.isNaN(it.load())).toList();
            Table.row(List.of(
                    question.toString(),
                    Table.share(some.stream().filter(Score::covered).count(), some.size()),
                    String.valueOf(some.stream().filter(it -> it.low() > 1).count()),
                    String.valueOf(some.stream().filter(it -> it.high() < 1).count()),
                    String.valueOf(some.size() - answered.size()),
                    Table.percent(Median.of(answered.stream().mapToDouble(it -> Math.abs(it.load() - 1)))),
                    Table.number(Median.of(answered.stream().mapToDouble(it -> it.high() / it.low())))));
        }
        System.out.println();
        scores.stream()
                .filter(it -> !it.covered())
                .forEach(it -> System.out.println(Table.format(
                        "- seed %d, %s: %.3f (%.3f to %.3f) %s",
                        it.seed(),
                        it.question(),
                        it.load(),
                        it.low(),
                        it.high(),
                        Trials.draw(it.seed()).traits())));
    }

    private static List<Score> scores(Trial trial, Path folder) {
        var random = new Random(trial.seed());
        Monitor monitor = trial.monitor();
        List<Interval> before =
                Simulator.run(trial.plant(), trial.steps(), trial.intervals(), monitor.seconds(), random);
        monitor.export(trial.plant(), monitor.observe(before, random), folder.resolve("exports"));
        Path study = Workspace.write(folder.resolve("study.yaml"), List.of("measurements: [exports]"));

        Plant plant = trial.change().plant();
        double[] loads =
                trial.change().loads().stream().mapToDouble(load -> load).toArray();
        Interval truth =
                Simulator.run(plant, List.of(loads), 1, TRUTH_SECONDS, random).get(0);
        int busiest = IntStream.range(0, plant.stations().size())
                .filter(at -> plant.stations().get(at).measured())
                .reduce((a, b) -> truth.stations().get(a).utilization()
                                >= truth.stations().get(b).utilization()
                        ? a
                        : b)
                .orElseThrow();

        List<Score> scores = new ArrayList<>();
        String response = plant.classes().get(0).name() + ".response<="
                + truth.classes().get(0).response();
        scores.add(score(trial, Question.RESPONSE, 1, study, "--limit", response));
        // Where a limit or saturation has flattened a utilization, it says nothing of the load.
        double utilization = truth.stations().get(busiest).utilization();
        if (!trial.flaw().isLimit() && utilization < 0.9) {
            String limit = plant.stations().get(busiest).name() + ".utilization<=" + utilization;
            scores.add(score(trial, Question.UTILIZATION, 1, study, "--limit", limit));
        }
        if (plant.classes().stream().allMatch(Work::open)) {
            scores.add(score(trial, Question.SATURATION, saturation(plant, loads), study));
        }
        return scores;
    }

    /** The factor on open arrivals that fills a station, by the utilization law. */
    private static double saturation(Plant plant, double[] rates) {
        double low = 0;
        double high = 100;
        while (high - low > 1e-6) {
            double middle = (low + high) / 2;
            if (plant.peak(Arrays.stream(rates).map(rate -> rate * middle).toArray()) < 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static Score score(Trial trial, Question question, double truth, Path study, String... limit) {
        List<String> options = new ArrayList<>(List.of(limit));
        for (String entry : trial.change().entries()) {
            options.add("--set=" + entry.replaceAll("\\{\\w+: (\\w+), (\\w+): (.*)}", "$1.$2=$3"));
        }
        Answer answer = Answer.of("capacity", List.of(study), options);
        if (answer.failed()) {
            System.out.println("- seed " + trial.seed() + " failed: " + answer.failure());
        }
        var json = answer.json();
        return new Score(
                trial.seed(),
                question,
                Answer.number(json.path("load")) / truth,
                Answer.number(json.path("low")) / truth,
                Answer.number(json.path("high")) / truth);
    }
}
