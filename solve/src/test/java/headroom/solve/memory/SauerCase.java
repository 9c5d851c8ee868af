package headroom.solve.memory;

import headroom.solve.Solution;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One of Sauer's 36 memory-constrained systems, as printed by Lazowska and Zahorjan (1982), with a long simulation. */
public record SauerCase(Map<String, String> columns) {
    public static List<SauerCase> all() {
        try (InputStream file = SauerCase.class.getResourceAsStream("/memory-constraints.csv")) {
            List<String> lines = new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            String[] names = lines.get(0).split(",", -1);
            var cases = new ArrayList<SauerCase>();
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split(",", -1);
                var columns = new HashMap<String, String>();
                IntStream.range(0, names.length).forEach(i -> columns.put(names[i], cells[i]));
                cases.add(new SauerCase(columns));
            }
            return cases;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String policy() {
        return columns.get("policy");
    }

    double number(String column) {
        return Double.parseDouble(columns.get(column));
    }

    public Model model() {
        var classes = List.of(
                new CustomerClass("one", new Intensity.Closed(number("n1"), 5)),
                new CustomerClass("two", new Intensity.Closed(number("n2"), 10)));
        var centers = new ArrayList<>(List.of(Center.queueing("cpu", 1, Map.of("one", 0.1, "two", 2.0))));
        for (int disk = 0; disk < 4; disk++) {
            centers.add(Center.queueing("disk" + disk, 1, Map.of("one", 0.0875, "two", 0.175)));
        }
        int limit = (int) number("limit1");
        List<String> priority =
                switch (policy()) {
                    case "priority1" -> List.of("one", "two");
                    case "priority2" -> List.of("two", "one");
                    default -> List.of();
                };
        List<Domain> domains = policy().equals("independent")
                ? List.of(
                        new Domain("a", List.of("one"), limit), new Domain("b", List.of("two"), (int) number("limit2")))
                : List.of(new Domain("memory", List.of("one", "two"), limit, priority, List.of()));
        return new Model(classes, centers).withDomains(domains);
    }

    /** The relative errors in CPU utilization and both response times, against the columns with this prefix. */
    public List<Double> errors(Solution solution, String prefix) {
        return List.of(
                Math.abs(solution.utilization("cpu") / number(prefix + "_u") - 1),
                Math.abs(solution.responseTime("one") / number(prefix + "_r1") - 1),
                Math.abs(solution.responseTime("two") / number(prefix + "_r2") - 1));
    }

    @Override
    public String toString() {
        return Stream.of("policy", "n1", "n2", "limit1", "limit2")
                .map(columns::get)
                .collect(Collectors.joining(" "));
    }
}
