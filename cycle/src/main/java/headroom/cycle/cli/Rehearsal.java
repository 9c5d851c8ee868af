package headroom.cycle.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Runs a few typical commands, so that the launcher can archive the classes that they load. Argument: a new folder. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) {
        Path folder = Path.of(args[0]);
        String model = folder.resolve("timesharing/model.yaml").toString();
        List<List<String>> commands = List.of(
                List.of("example", "all", folder.toString()),
                List.of("--help"),
                List.of("solve", model),
                List.of("solve", model, "--set", "memory.limit=15", "--format", "json"),
                List.of("sweep", model, "--vary", "all.load=1..2 in 3 points"),
                List.of("cycle", folder.resolve("cpu-upgrade").toString(), "--format", "html"),
                List.of("validate", folder.resolve("shop/pool").toString()));
        var silence = new PrintWriter(Writer.nullWriter());
        int worst = Main.DONE;
        for (List<String> command : commands) {
            worst = Math.max(
                    worst,
                    Main.run(
                            command.toArray(String[]::new),
                            silence,
                            new PrintWriter(System.err, false, StandardCharsets.UTF_8)));
        }
        System.exit(worst);
    }
}
