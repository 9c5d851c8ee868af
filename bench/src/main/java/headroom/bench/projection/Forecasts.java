package headroom.bench.projection;

import com.fasterxml.jackson.databind.JsonNode;
import headroom.bench.speed.Median;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** How often the range of {@code forecast} holds the true date, on made-up histories of three to twelve weeks. */
public final class Forecasts {
    /** Days from the last measured one; infinite where the command gave no date. */
    private record Score(
            long seed, GrowingSite.Family family, String status, int truth, double day, double low, double high) {
        boolean covered() {
            return low <= truth && truth <= high;
        }
    }

    private Forecasts() {}

    public static void main(String[] args) throws IOException {
        int histories = args.length > 0 ? Integer.parseInt(args[0]) : 200;
        long first = args.length > 1 ? Long.parseLong(args[1]) : 10_001;
        Path folder = Files.createTempDirectory("forecasts");
        List<Score> scores;
        try {
            scores = LongStream.range(first, first + histories)
                    .mapToObj(seed -> score(seed, folder.resolve("history.csv")))
                    .toList();
        } finally {
            Workspace.delete(folder);
        }
        Table.start(
                "Forecasts of made-up histories",
                "History",
                "Range holds the true date",
                "Too late",
                "Too early",
                "No date",
                "Open-ended",
                "Median error",
                "Median width");
        for (GrowingSite.Family family : GrowingSite.Family.values()) {
            row(
                    family.toString(),
                    scores.stream().filter(it -> it.family() == family).toList());
        }
        row("All", scores);
        System.out.println("\nErrors and widths are shares of the time to the true date.\n");
        scores.stream().filter(it -> !it.covered()).forEach(it -> System.out.println("- " + it));
    }

    private static void row(String title, List<Score> scores) {
        Table.row(List.of(
                title,
                Table.share(scores.stream().filter(Score::covered).count(), scores.size()),
                count(scores, it -> it.low() > it.truth()),
                count(scores, it -> it.high() < it.truth()),
                count(scores, it -> !it.status().equals("breaks")),
                count(scores, it -> Double.isInfinite(it.high())),
                Table.percent(Median.of(scores.stream().mapToDouble(it -> Math.abs(it.day() / it.truth() - 1)))),
                Table.percent(Median.of(scores.stream().mapToDouble(it -> (it.high() - it.low()) / it.truth())))));
    }

    private static String count(List<Score> scores, Predicate<Score> test) {
        return String.valueOf(scores.stream().filter(test).count());
    }

    /** The limit is what the site shows on a day one to twelve months ahead; where it is nearly full by then, there is none. */
    private static Score score(long seed, Path file) {
        var site = new GrowingSite(seed);
        Workspace.write(file, site.export());
        int last = site.days - 1;
        int ahead = last + (int) site.between(30, 365);
        double[] then = IntStream.rangeClosed(ahead - 6, ahead)
                .mapToObj(site::peak)
                .reduce((a, b) -> a[0] > b[0] ? a : b)
                .orElseThrow();
        double nudge = site.between(0.999, 1);
        List<String> options = new ArrayList<>();
        Predicate<double[]> broken = loads -> site.fullest(loads) >= 1;
        if (site.fullest(then) < 0.9 && site.between(0, 1) < 0.5) {
            double bound = nudge * site.response(0, then);
            options.add("--limit=c0.response<=" + bound);
            broken = broken.or(loads -> site.response(0, loads) > bound);
        } else if (site.fullest(then) < 0.9) {
            double bound = nudge * site.utilization(site.busiest(), then);
            options.add("--limit=r" + site.busiest() + ".utilization<=" + bound);
            broken = broken.or(loads -> site.utilization(site.busiest(), loads) > bound);
        }
        int truth = 1;
        while (!broken.test(site.peak(last + truth))) {
            truth++;
        }
        JsonNode json = Answer.of("forecast", List.of(file), options).json();
        LocalDate end = site.first.plusDays(last);
        String status = json.path("status").asText("failed");
        // Neither a refusal nor a wrong claim that the limit is broken holds the truth.
        boolean ranged = !List.of("failed", "already-broken", "too-little-data").contains(status);
        return new Score(
                seed,
                site.family,
                status,
                truth,
                days(end, json.path("date")),
                ranged ? days(end, json.path("low")) : 0,
                ranged ? days(end, json.path("high")) : 0);
    }

    private static double days(LocalDate from, JsonNode date) {
        return date.isTextual()
                ? (double) ChronoUnit.DAYS.between(from, LocalDate.parse(date.asText()))
                : Double.POSITIVE_INFINITY;
    }
}
