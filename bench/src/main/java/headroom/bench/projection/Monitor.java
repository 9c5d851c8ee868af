package headroom.bench.projection;

import headroom.bench.projection.Interval.Traffic;
import headroom.bench.projection.Interval.Usage;
import headroom.bench.projection.Plant.Station;
import headroom.bench.projection.Plant.Work;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;

/**
 * An imperfect monitor, and its exports. Counts are exact; utilizations and response times are not.
 *
 * @param noise the relative standard deviation of a reading
 * @param outliers the share of readings that are wrong by a factor of up to 3, either way
 */
record Monitor(int seconds, double noise, double outliers) {
    private static final LocalDateTime START = LocalDateTime.of(2026, 3, 2, 10, 0);

    List<Interval> observe(List<Interval> exact, Random random) {
        List<Interval> seen = new ArrayList<>();
        for (Interval interval : exact) {
            seen.add(new Interval(
                    interval.classes().stream()
                            .map(it -> new Traffic(it.load(), it.requests(), it.response() * error(random)))
                            .toList(),
                    interval.stations().stream()
                            .map(it ->
                                    new Usage(Math.min(1 - it.steal(), it.utilization() * error(random)), it.steal()))
                            .toList()));
        }
        return seen;
    }

    private double error(Random random) {
        return random.nextDouble() < outliers
                ? Math.pow(3, 2 * random.nextDouble() - 1)
                : 1 + noise * random.nextGaussian();
    }

    /** Writes a measurement CSV and, for a processor with steal, sar's text. */
    void export(Plant plant, List<Interval> intervals, Path folder) {
        export(plant, intervals, folder, header -> false);
    }

    /** The same with a log of every request, whose times are exact, in place of the completions and their means. */
    void exportWithLog(Plant plant, List<Interval> intervals, Path folder) {
        export(plant, intervals, folder, header -> header.matches(".* (completions|response.*)"));
        List<String> lines = new ArrayList<>(List.of("request end,request duration (ms),request label"));
        for (Interval interval : intervals) {
            for (int c = 0; c < plant.classes().size(); c++) {
                for (Interval.Request request : interval.classes().get(c).requests()) {
                    lines.add(START.plusNanos(Math.round(1e3 * request.end()) * 1_000_000)
                                    .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                            + "," + Math.round(1e5 * request.response()) / 100.0 + ","
                            + plant.classes().get(c).name());
                }
            }
        }
        Workspace.write(folder.resolve("requests.csv"), lines);
    }

    private void export(Plant plant, List<Interval> intervals, Path folder, Predicate<String> leftOut) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < intervals.size(); i++) {
            Map<String, String> cells = cells(plant, intervals.get(i), i);
            cells.keySet().removeIf(leftOut);
            if (i == 0) {
                lines.add(String.join(",", cells.keySet()));
            }
            lines.add(String.join(",", cells.values()));
        }
        Workspace.write(folder.resolve("measurements.csv"), lines);
        if (plant.stations().get(0).steal() > 0) {
            Workspace.write(folder.resolve("sar.txt"), sar(plant.stations().get(0), intervals));
        }
    }

    private Map<String, String> cells(Plant plant, Interval interval, int index) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("time", end(index).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME));
        cells.put("seconds", String.valueOf(seconds));
        for (int at = 0; at < plant.stations().size(); at++) {
            Station station = plant.stations().get(at);
            if (station.measured() && station.steal() == 0) {
                double percent = 100 * interval.stations().get(at).utilization();
                cells.put(station.name() + " utilization (%)", Table.format("%.2f", percent));
                cells.put(station.name() + " servers", String.valueOf(station.servers()));
            }
        }
        for (int c = 0; c < plant.classes().size(); c++) {
            Work work = plant.classes().get(c);
            Traffic traffic = interval.classes().get(c);
            cells.put(work.name() + " completions", String.valueOf(traffic.completions()));
            cells.put(
                    work.name() + " response (ms)",
                    traffic.completions() == 0 ? "" : Table.format("%.2f", 1000 * traffic.response()));
            if (!work.open()) {
                cells.put(work.name() + " users", Table.format("%.0f", traffic.load()));
            }
        }
        return cells;
    }

    private List<String> sar(Station cpu, List<Interval> intervals) {
        List<String> lines = new ArrayList<>(List.of(
                Table.format("Linux 6.1.0 (simulated) \t%tF \t_x86_64_\t(%d CPU)", START, cpu.servers()),
                "",
                Table.format("%tT  CPU  %%user  %%nice  %%system  %%iowait  %%steal  %%idle", START)));
        for (int i = 0; i < intervals.size(); i++) {
            Usage usage = intervals.get(i).stations().get(0);
            double busy = 100 * usage.utilization();
            double steal = 100 * usage.steal();
            lines.add(Table.format(
                    "%tT  all  %.2f  0.00  0.00  0.00  %.2f  %.2f",
                    end(i), busy, steal, Math.max(0, 100 - busy - steal)));
        }
        return lines;
    }

    private LocalDateTime end(int index) {
        return START.plusSeconds((index + 1L) * seconds);
    }
}
