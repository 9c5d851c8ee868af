package headroom.bench.projection;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Projections of the shop's measured runs from one another. */
final class ShopTables {
    private static final List<String> MEASURES = List.of("throughput", "utilization", "response");
    private static final String WORKERS = "domains: {workers: {limit: 32}}";

    private final Path shop;
    private final Path folder;
    private final List<String> notes = new ArrayList<>();
    private final List<List<String>> percentiles = new ArrayList<>();
    private final boolean detail;

    ShopTables(Path shop, Path folder, boolean detail) {
        this.shop = shop;
        this.folder = folder;
        this.detail = detail;
    }

    void print() throws IOException, InterruptedException {
        Table.start(
                "Shop: the worst error of each measure",
                "Run",
                "By",
                "Throughput (5%)",
                "Utilization (5%)",
                "Response (20%)",
                "Inside the range",
                "Out of tolerance and of range (0)",
                "Response high/low (2.5)",
                "Steal and demands in the worst response's gap");
        named("baseline", "growth", populations(22, 36, 27));
        bare("baseline", "growth");
        named("baseline", "pool", populations(16, 28, 21) + ", {domain: workers, limit: 2}");
        named("journey", "journey-growth", "{class: all, population: 40}");
        bare("journey", "journey-growth");
        Table.start("Shop: p95", "Run", "Error (25%)", "Inside the range", "High/low");
        percentiles.forEach(Table::row);
        System.out.println();
        notes.forEach(System.out::println);
        repeatability();
    }

    private static String populations(int browse, int search, int checkout) {
        return Table.format(
                "{class: browse, population: %d}, {class: search, population: %d}, {class: checkout, population: %d}",
                browse, search, checkout);
    }

    private void named(String from, String to, String changes) {
        List<String> study = List.of(
                "measurements: " + exports(from),
                "centers: {app: {from: cpu0}, db: {from: cpu1}}",
                from.equals("baseline") ? WORKERS : "",
                "scenarios:",
                "  " + to + ":",
                "    changes: [" + changes + "]",
                "    measurements: " + exports(to));
        rows(from + " → " + to + ", centers named", contender -> contender.cycle(folder.resolve(to), study));
    }

    private void bare(String from, String to) {
        rows(
                from + " → " + to + ", no study",
                contender -> contender.cycleOnExports(
                        folder.resolve(to + "-bare"),
                        List.of(shop.resolve(from)),
                        "--after",
                        shop.resolve(to).toString()));
    }

    private List<String> exports(String run) {
        return List.of(
                Workspace.quoted(shop.resolve(run).resolve("sar.txt")),
                Workspace.quoted(shop.resolve(run).resolve("results.jtl")));
    }

    private void rows(String run, Function<Contender, Answer> cycle) {
        for (Contender contender : Contender.values()) {
            Answer answer = cycle.apply(contender);
            List<String> cells = new ArrayList<>(List.of(run, contender.title()));
            cells.addAll(answer.failed() ? Collections.nCopies(7, Table.REFUSED) : scores(answer));
            Table.row(cells);
            if (contender == Contender.HEADROOM) {
                percentiles.add(percentiles(run, answer));
            }
            String note = "- " + run + ", " + contender.title() + ": ";
            if (answer.failed()) {
                notes.add(note + answer.failure());
            } else if (detail) {
                notes.add(note + answer.warnings());
                judged(answer).forEach(row -> notes.add("  - " + row.describe()));
            }
        }
    }

    private static List<String> percentiles(String run, Answer answer) {
        List<Comparison> rows = answer.rows("p95").map(Comparison::verified).toList();
        return List.of(
                run,
                String.join(
                        ", ",
                        rows.stream()
                                .map(it -> Table.signedPercent(it.error()) + " " + it.subject())
                                .toList()),
                rows.stream().filter(Comparison::covered).count() + " of " + rows.size(),
                Table.number(rows.stream().mapToDouble(Comparison::width).max().orElse(Double.NaN)));
    }

    /** The rows that were both projected and measured. A device under 1% busy has no meaningful relative error. */
    private static List<Comparison> judged(Answer answer) {
        return MEASURES.stream()
                .flatMap(answer::rows)
                .filter(row -> !row.path("input").asBoolean())
                .map(Comparison::verified)
                .filter(it -> it.truth() > (it.measure().equals("utilization") ? 0.01 : 0))
                .toList();
    }

    private static List<String> scores(Answer answer) {
        List<Comparison> all = judged(answer);
        List<String> cells = new ArrayList<>();
        for (String measure : MEASURES) {
            cells.add(all.stream()
                    .filter(it -> it.measure().equals(measure))
                    .max(Comparator.comparingDouble(Comparison::absoluteError))
                    .map(it -> Table.signedPercent(it.error()) + " " + it.subject())
                    .orElse(Table.NONE));
        }
        List<Comparison> responses =
                all.stream().filter(it -> it.measure().equals("response")).toList();
        cells.add(
                all.stream().anyMatch(Comparison::hasRange)
                        ? all.stream().filter(Comparison::covered).count() + " of " + all.size()
                        : Table.NONE);
        cells.add(String.valueOf(all.stream()
                .filter(it -> !it.covered() && it.absoluteError() > (responses.contains(it) ? 0.2 : 0.05))
                .count()));
        cells.add(Table.number(
                responses.stream().mapToDouble(Comparison::width).max().orElse(Double.NaN)));
        cells.add(responses.stream()
                .max(Comparator.comparingDouble(Comparison::absoluteError))
                .map(worst -> Table.percent(machineShare(answer, worst)))
                .orElse(Table.NONE));
        return cells;
    }

    private static double machineShare(Answer answer, Comparison response) {
        JsonNode gap = answer.row(response.measure(), response.subject()).path("gap");
        return (Answer.number(gap.path("steal")) + Answer.number(gap.path("demands")))
                / (response.truth() - response.projected());
    }

    /** Runs the shop's own study twice, through the launcher, once that has built it. */
    private static void repeatability() throws IOException, InterruptedException {
        new ProcessBuilder("./headroom", "--version")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        List<String> outputs = new ArrayList<>();
        List<String> times = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            long start = System.nanoTime();
            Process process = new ProcessBuilder("./headroom", "cycle", "fixtures/shop/study.yaml", "--format=json")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            outputs.add(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
            times.add(process.waitFor() == 0 ? Table.number((System.nanoTime() - start) / 1e9) : Table.REFUSED);
        }
        String same = outputs.get(0).equals(outputs.get(1)) ? "yes" : "no";
        Table.start("Shop: the whole study, twice", "Seconds (5)", "The same numbers");
        Table.row(List.of(String.join(", ", times), times.contains(Table.REFUSED) ? Table.REFUSED : same));
    }
}
