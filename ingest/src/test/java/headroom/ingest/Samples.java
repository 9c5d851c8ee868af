package headroom.ingest;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Exports for tests, and short ways to look at what was read. */
final class Samples {
    static final Path ROOT = Path.of(System.getProperty("headroom.root"));
    static final String SAR_BANNER = "Linux 6.1.0 (web) \t2026-03-02 \t_x86_64_\t(2 CPU)\n\n";
    static final String SAR_CPU = "CPU %user %nice %system %iowait %steal %idle\n";

    /** 2026-03-02 10:00:00 UTC. */
    static final long TEN = 1_772_445_600L;

    private Samples() {}

    static Path shared(String name) {
        Path path = ROOT.resolveSibling("shared").resolve(name);
        assumeTrue(Files.exists(path) || "true".equals(System.getenv("CI")), "needs ../shared");
        return path;
    }

    static Path write(Path folder, String name, String text) {
        return write(folder, name, text.getBytes(StandardCharsets.UTF_8));
    }

    static Path write(Path folder, String name, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Measurements read(Path... files) {
        return Exports.read(List.of(files), ReadOptions.defaults());
    }

    static Measurements read(Path folder, String text) {
        return read(write(folder, "export.csv", text));
    }

    static Resource resource(Measurements read, String name) {
        return read.resources().stream()
                .filter(resource -> resource.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static Workload workload(Measurements read, String name) {
        return read.workloads().stream()
                .filter(workload -> workload.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static double mean(Series series) {
        return series.total() / series.seconds();
    }

    static double utilization(Measurements read, String name) {
        return mean(resource(read, name).get(Resource.Metric.UTILIZATION));
    }

    static double completions(Measurements read, String name) {
        return workload(read, name).get(Workload.Metric.THROUGHPUT).total();
    }

    static double response(Measurements read, String name) {
        return workload(read, name).get(Workload.Metric.RESPONSE_SUM).total() / completions(read, name);
    }

    static List<String> codes(Measurements read) {
        return read.notices().stream().map(Notice::code).toList();
    }

    static List<Double> values(Series series) {
        return IntStream.range(0, series.size()).mapToObj(series::value).toList();
    }
}
