package headroom.solve.mva;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.solve.Solution;
import headroom.solve.Solvers;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Large models whose sums of throughputs other solvers agree on. */
class ReferenceModelsTest {
    @ParameterizedTest
    @CsvSource({
        "exact-4x50, exact, 12.514507867719",
        "exact-3x20, exact, 10.931570869797",
        "approximate-40x200, schweitzer, 13.065672471622",
        "approximate-40x200, linearizer, 13.080895694967"
    })
    void throughputsAddUpToTheReference(String name, String method, double expected) throws IOException {
        Path file = Path.of(System.getProperty("headroom.root"), "bench/models", name + ".csv");

        Solution solution = Solvers.named(method).solve(read(file));

        double sum = solution.classes().values().stream()
                .mapToDouble(Solution.ClassResult::throughput)
                .sum();
        assertThat(sum).isCloseTo(expected, within(2e-8));
    }

    /** One row per class: its name, population, think time and a demand for each center. */
    private static Model read(Path file) throws IOException {
        List<String[]> rows = Files.readAllLines(file).stream()
                .skip(1)
                .map(row -> row.split(","))
                .toList();
        var classes = rows.stream()
                .map(row -> new CustomerClass(
                        row[0], new Intensity.Closed(Double.parseDouble(row[1]), Double.parseDouble(row[2]))))
                .toList();
        var centers = IntStream.range(3, rows.get(0).length)
                .mapToObj(k -> Center.queueing(
                        "k" + k,
                        1,
                        rows.stream().collect(Collectors.toMap(row -> row[0], row -> Double.valueOf(row[k])))))
                .toList();
        return new Model(classes, centers);
    }
}
