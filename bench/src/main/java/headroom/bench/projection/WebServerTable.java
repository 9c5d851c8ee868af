package headroom.bench.projection;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Projections of a web server whose CPU demand rises with load, from its lighter runs. */
final class WebServerTable {
    /** Requests a second, measured in the saturated runs. */
    private static final double CEILING = 9.75;

    private WebServerTable() {}

    static void print(Path runs, Path folder) {
        List<Path> light = Stream.of("0100", "0250", "0300", "0350", "0400")
                .map(runs::resolve)
                .toList();
        List<String> failures = new ArrayList<>();
        Table.start("Web server, from the runs up to 0400", "By", "CPU at 0500 (5%)", "Ceiling against 9.75/s (12%)");
        for (Contender contender : Contender.values()) {
            Answer next = contender.cycleOnExports(
                    folder, light, "--after", runs.resolve("0500").toString());
            Answer saturated = contender.cycleOnExports(folder, light, "--set", "all.load=3");
            Comparison cpu = Comparison.verified(next.row("utilization", "cpu"));
            double ceiling = ceiling(saturated);
            Table.row(List.of(
                    contender.title(),
                    next.failed() ? Table.REFUSED : cell(cpu.projected(), cpu.truth()),
                    saturated.failed() ? Table.REFUSED : cell(ceiling, CEILING)));
            Stream.of(next, saturated)
                    .filter(Answer::failed)
                    .map(answer -> "- " + contender.title() + ": " + answer.failure())
                    .distinct()
                    .forEach(failures::add);
        }
        System.out.println();
        failures.forEach(System.out::println);
    }

    /** Only the model's classes count: the labels that are reported beside a class repeat its throughput. */
    private static double ceiling(Answer saturated) {
        return saturated
                .rows("throughput")
                .filter(row -> saturated
                        .json()
                        .path("model")
                        .path("classes")
                        .has(row.path("subject").asText()))
                .mapToDouble(row -> Answer.number(row.path("modifiedModel")))
                .sum();
    }

    private static String cell(double projected, double measured) {
        return Table.signedPercent(projected / measured - 1) + " (" + Table.number(projected) + ")";
    }
}
