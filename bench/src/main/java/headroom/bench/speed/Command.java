package headroom.bench.speed;

import headroom.solve.file.ModelFile;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times {@code ./headroom solve} from start to exit, in a small heap, on a large model and a tiny one. Argument: runs. */
public final class Command {
    static final String HEAP = "-Xmx128m";

    private Command() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        int runs = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 9;
        Path tiny = write(
                "tiny",
                new Model(
                        List.of(new CustomerClass("users", new Intensity.Closed(3, 1))),
                        List.of(Center.queueing("cpu", 1, Map.of("users", 0.1)))));
        Path large = write("exact-4x50", new Reference("exact-4x50").model());
        // The first run may have to build the launcher.
        seconds(tiny);
        double[] tinySeconds = new double[runs];
        double[] largeSeconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            tinySeconds[run] = seconds(tiny);
            largeSeconds[run] = seconds(large);
        }
        System.out.printf(
                Locale.ROOT,
                "With %s, the median of %d runs: a tiny model %.2f s, exact-4x50 %.2f s, %.1f times as long%n",
                HEAP,
                runs,
                Median.of(tinySeconds),
                Median.of(largeSeconds),
                Median.of(largeSeconds) / Median.of(tinySeconds));
    }

    private static Path write(String name, Model model) throws IOException {
        return Files.writeString(Path.of("bench", "target", name + ".yaml"), ModelFile.yaml(model));
    }

    private static double seconds(Path model) throws IOException, InterruptedException {
        return seconds("./headroom", "solve", model.toString(), "--method", "exact");
    }

    /** The time from a command's start to its exit, with the small heap if it is Headroom. */
    static double seconds(String... words) throws IOException, InterruptedException {
        var command = new ProcessBuilder(words)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("JAVA_OPTS", HEAP);
        long start = System.nanoTime();
        int status = command.start().waitFor();
        if (status != 0) {
            throw new IOException(command.command() + " ended with status " + status);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
