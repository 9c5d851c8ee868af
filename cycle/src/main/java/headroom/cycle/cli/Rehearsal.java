package headroom.cycle.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** Runs a few typical commands, so that the launcher can archive the classes that they load. Argument: a new folder. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) {
        var silence = new PrintWriter(Writer.nullWriter());
        for (List<String> command : commands(Path.of(args[0]))) {
            Main.run(command.toArray(String[]::new), silence, silence);
        }
    }

    /** A user waits for these, and longer for each class that they add, so they are few and small. */
    static List<List<String>> commands(Path folder) {
        String model = folder.resolve("timesharing/model.yaml").toString();
        return List.of(
                List.of("example", "all", folder.toString()),
                List.of("solve", model),
                List.of("solve", model, "--set", "memory.limit=15", "--format", "json"),
                List.of("cycle", folder.resolve("cpu-upgrade").toString()),
                List.of("model", folder.resolve("shop/pool").toString()));
    }
}
