package headroom.bench.speed;

import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;

/** A model of {@code bench/models}: a row for each class, with its population, think time and a demand at each center. */
final class Reference {
    final int[] populations;
    final double[] thinkTimes;

    /** By class and center. */
    final double[][] demands;

    Reference(String name) throws IOException {
        List<double[]> rows = Files.readAllLines(file(name)).stream()
                .skip(1)
                .map(row -> Arrays.stream(row.split(",", -1))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        populations = rows.stream().mapToInt(row -> (int) row[0]).toArray();
        thinkTimes = rows.stream().mapToDouble(row -> row[1]).toArray();
        demands =
                rows.stream().map(row -> Arrays.copyOfRange(row, 2, row.length)).toArray(double[][]::new);
    }

    static Path file(String name) {
        return Path.of("bench", "models", name + ".csv");
    }

    Model model() {
        var classes = new ArrayList<CustomerClass>();
        for (int c = 0; c < populations.length; c++) {
            classes.add(new CustomerClass("c" + c, new Intensity.Closed(populations[c], thinkTimes[c])));
        }
        var centers = new ArrayList<Center>();
        for (int k = 0; k < demands[0].length; k++) {
            var byClass = new LinkedHashMap<String, Double>();
            for (int c = 0; c < populations.length; c++) {
                byClass.put("c" + c, demands[c][k]);
            }
            centers.add(Center.queueing("k" + k, 1, byClass));
        }
        return new Model(classes, centers);
    }
}
