package headroom.bench.projection;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints how near projections come to later measurements, beside a regression with constant demands. */
@Command(name = "bench/run projections", mixinStandardHelpOptions = true)
public final class Projections implements Callable<Integer> {
    private static final Path MEASURED = Path.of("..", "shared", "systems");

    @Parameters(index = "0", arity = "0..1", paramLabel = "SYSTEMS", defaultValue = "240")
    private int systems;

    @Parameters(index = "1", arity = "0..1", paramLabel = "FIRST_SEED", defaultValue = "1")
    private long firstSeed;

    @Option(names = "--only", paramLabel = "shop|web-server|simulated|percentiles")
    private @Nullable String only;

    @Option(names = "--keep", paramLabel = "FOLDER", description = "Leaves the studies, exports and truth here.")
    private @Nullable Path keep;

    @Option(names = "--detail", description = "Adds a line for each simulated system and each of the shop's figures.")
    private boolean detail;

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    private Projections() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Projections()).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (systems < 1 || !(wanted("shop") || wanted("web-server") || wanted("simulated") || wanted("percentiles"))) {
            throw new ParameterException(
                    spec.commandLine(), "Give at least one system, and a part that is listed here.");
        }
        Path folder = keep == null ? Files.createTempDirectory("projections") : keep;
        try {
            if (wanted("shop") && present("shop")) {
                new ShopTables(MEASURED.resolve("shop"), folder.resolve("shop"), detail).print();
            }
            if (wanted("web-server") && present("web-server")) {
                WebServerTable.print(MEASURED.resolve("web-server"), folder.resolve("web-server"));
            }
            if (wanted("simulated")) {
                new SimulatedTables(systems, firstSeed, folder).print(detail);
            }
            if (wanted("percentiles")) {
                PercentileTable.print(systems, firstSeed, folder.resolve("percentiles"));
            }
        } finally {
            if (keep == null) {
                Workspace.delete(folder);
            }
        }
        return 0;
    }

    private boolean wanted(String part) {
        return only == null || only.equals(part);
    }

    private static boolean present(String system) {
        boolean present = Files.isDirectory(MEASURED.resolve(system));
        if (!present) {
            System.out.println("\nSkipped: there is no " + MEASURED.resolve(system) + ".");
        }
        return present;
    }
}
