package headroom.bench.projection;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Who projects: Headroom as it comes, or Headroom held to a regression with constant demands. */
enum Contender {
    HEADROOM("Headroom"),
    REGRESSION("Regression");

    private final String title;

    Contender(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    /** Writes this contender's version of a study into a folder, and runs the cycle on it. */
    Answer cycle(Path folder, List<String> study, String... options) {
        List<String> lines = new ArrayList<>(study);
        if (this == REGRESSION) {
            lines.add("estimator: regression");
            lines.add("ignore: [drift, delay, steal, hidden-limit, pinning]");
        }
        Path file = folder.resolve(title.toLowerCase(Locale.ROOT) + ".yaml");
        return Answer.of(List.of(Workspace.write(file, lines)), options);
    }

    /** Runs the cycle on bare exports; the regression gets a study that holds nothing else but its settings. */
    Answer cycleOnExports(Path folder, List<Path> exports, String... options) {
        return this == HEADROOM
                ? Answer.of(exports, options)
                : cycle(
                        folder,
                        List.of("measurements: "
                                + exports.stream().map(Workspace::quoted).toList()),
                        options);
    }
}
