package headroom.solve.simulation;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import headroom.solve.Solution;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One of Sauer's 36 memory-constrained models, with the results of a long simulation by another program. */
record SauerCase(String name, Model model, double utilization, double response1, double response2) {
    static List<SauerCase> all() throws IOException {
        Path file = Path.of(System.getProperty("headroom.root"), "../shared/reference/memory-constraints.csv");
        assumeTrue(Files.exists(file) || "true".equals(System.getenv("CI")), "needs ../shared");
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(row -> of(row.split(",", -1)))
                .toList();
    }

    private static SauerCase of(String[] row) {
        var classes = List.of(
                new CustomerClass("one", new Intensity.Closed(Double.parseDouble(row[1]), 5)),
                new CustomerClass("two", new Intensity.Closed(Double.parseDouble(row[2]), 10)));
        var centers = new ArrayList<>(List.of(Center.queueing("cpu", 1, Map.of("one", 0.1, "two", 2.0))));
        for (int disk = 0; disk < 4; disk++) {
            centers.add(Center.queueing("disk" + disk, 1, Map.of("one", 0.0875, "two", 0.175)));
        }
        int limit = Integer.parseInt(row[3]);
        List<String> both = List.of("one", "two");
        List<Domain> domains =
                switch (row[0]) {
                    case "independent" ->
                        List.of(
                                new Domain("first", List.of("one"), limit),
                                new Domain("second", List.of("two"), Integer.parseInt(row[4])));
                    case "priority1" -> List.of(new Domain("memory", both, limit, List.of("one"), List.of()));
                    case "priority2" -> List.of(new Domain("memory", both, limit, List.of("two"), List.of()));
                    default -> List.of(new Domain("memory", both, limit));
                };
        return new SauerCase(
                String.join(",", List.of(row).subList(0, 5)),
                new Model(classes, centers).withDomains(domains),
                Double.parseDouble(row[14]),
                Double.parseDouble(row[15]),
                Double.parseDouble(row[17]));
    }

    /** The relative errors of the CPU's utilization and of both response times. */
    List<Double> errors(Solution solution) {
        return List.of(
                Math.abs(solution.utilization("cpu") / utilization - 1),
                Math.abs(solution.responseTime("one") / response1 - 1),
                Math.abs(solution.responseTime("two") / response2 - 1));
    }
}
