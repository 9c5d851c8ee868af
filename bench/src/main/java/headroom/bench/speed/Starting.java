package headroom.bench.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times {@code solve} on small models from start to exit, beside a JVM that does nothing. Argument: runs. */
public final class Starting {
    private static final String TWO_CENTERS = """
            classes:
              users: {population: 20, think: 1s}
            centers:
              cpu: {demand: {users: 30ms}}
              disk: {demand: {users: 20ms}}
            """;

    private Starting() {}

    /** The program of the bare JVM. */
    public static final class Nothing {
        private Nothing() {}

        public static void main(String[] arguments) {}
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        int runs = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 9;
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String small = Files.writeString(Path.of("bench", "target", "two-centers.yaml"), TWO_CENTERS)
                .toString();
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put(
                "a bare JVM", List.of(java, "-cp", System.getProperty("java.class.path"), Nothing.class.getName()));
        commands.put("two centers", List.of("./headroom", "solve", small));
        commands.put("timesharing", List.of("./headroom", "solve", "fixtures/timesharing/model.yaml"));
        commands.put(
                "two centers, by java -jar", List.of(java, "-jar", "target/launcher/headroom.jar", "solve", small));
        // The first run may have to build the launcher.
        Command.seconds("./headroom", "--version");

        List<String> names = List.copyOf(commands.keySet());
        List<List<String>> words = List.copyOf(commands.values());
        double[][] seconds = new double[names.size()][runs];
        for (int run = 0; run < runs; run++) {
            for (int at = 0; at < names.size(); at++) {
                seconds[at][run] = Command.seconds(words.get(at).toArray(String[]::new));
            }
        }
        System.out.printf(Locale.ROOT, "The median of %d runs, on Java %s:%n", runs, Runtime.version());
        for (int at = 0; at < names.size(); at++) {
            double median = Median.of(seconds[at]);
            System.out.printf(
                    Locale.ROOT, "%-26s %5.2f s %5.1f times%n", names.get(at), median, median / Median.of(seconds[0]));
        }
    }
}
