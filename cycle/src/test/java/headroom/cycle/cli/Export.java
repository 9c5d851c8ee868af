package headroom.cycle.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A measurement CSV of made-up minutes, with a monitor's noise. */
final class Export {
    private final List<String> lines = new ArrayList<>();
    private final Random random = new Random(7);

    Export(String columns) {
        lines.add("seconds," + columns);
    }

    /** The value as a monitor with 1% noise reads it. */
    double read(double value) {
        return value * (1 + 0.01 * random.nextGaussian());
    }

    Export minute(double... cells) {
        lines.add(Arrays.stream(cells)
                .mapToObj(cell -> String.format(Locale.ROOT, "%.6f", cell))
                .collect(Collectors.joining(",", "60,", "")));
        return this;
    }

    /** Eight minutes at each level. */
    Export steps(List<? extends Number> levels, DoubleFunction<double[]> cells) {
        levels.forEach(level -> IntStream.range(0, 8).forEach(minute -> minute(cells.apply(level.doubleValue()))));
        return this;
    }

    Path in(Path folder) throws IOException {
        return Files.write(folder.resolve("export.csv"), lines);
    }

    /** A study of this export, with more lines. */
    Path study(Path folder, String more) throws IOException {
        return Files.writeString(
                folder.resolve("s.yaml"), "measurements: " + in(folder).getFileName() + "\n" + more);
    }
}
