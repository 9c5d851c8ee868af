package headroom.bench.accuracy;

import headroom.ingest.Exports;
import headroom.ingest.Measurements;
import headroom.ingest.ReadOptions;
import headroom.ingest.Trace;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.Model;
import headroom.solve.simulation.EventLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Prints how often a simulated trace of one center gives back its servers, and how often a wrong count is not warned of. */
public final class Traced {
    private static final int ROWS = 20_000;
    private static final List<String> DOUBTS = List.of("unsure-servers", "assumed-delay");

    private Traced() {}

    public static void main(String[] arguments) throws IOException {
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 30;
        Path file = Files.createTempFile("trace", ".csv");
        System.out.println(
                "| Scheduling | cv | Right | Wrong, with a warning | Wrong, without |\n|---|---|---|---|---|");
        try {
            for (String scheduling : List.of("fcfs", "ps")) {
                for (double cv : List.of(0.0, 0.3, 1.0, 2.0)) {
                    int[] outcomes = new int[3];
                    for (int seed = 0; seed < count; seed++) {
                        outcomes[outcome(scheduling, cv, seed, file)]++;
                    }
                    System.out.printf(
                            Locale.ROOT,
                            "| `%s` | %s | %d | %d | %d |%n",
                            scheduling,
                            cv,
                            outcomes[0],
                            outcomes[1],
                            outcomes[2]);
                }
            }
        } finally {
            Files.delete(file);
        }
    }

    /** One to eight servers, 40% to 85% busy with arrivals or with users. Returns the column. */
    private static int outcome(String scheduling, double cv, int seed, Path file) throws IOException {
        var random = new SplittableRandom(seed);
        int servers = random.nextInt(1, 9);
        double rate = random.nextDouble(0.4, 0.85) * servers;
        String load = random.nextBoolean() ? "rate: " + rate : "population: 40, think: " + (40 / rate - 1);
        Model model = ModelFile.read(Node.parse(
                "model",
                "classes: {a: {" + load + "}}\ncenters: {app: {demand: 1, servers: " + servers + ", scheduling: "
                        + scheduling + ", cv: " + cv + "}}"));
        Measurements read =
                Exports.read(List.of(Files.writeString(file, EventLog.of(model, seed, ROWS))), ReadOptions.defaults());
        Trace.Center found = read.traced("app").orElseThrow();
        boolean counted = found.service() == Trace.Service.IN_ORDER || found.service() == Trace.Service.SHARED;
        if (counted && found.speeds().size() == servers) {
            return 0;
        }
        return read.notices().stream().anyMatch(notice -> DOUBTS.contains(notice.code())) ? 1 : 2;
    }
}
