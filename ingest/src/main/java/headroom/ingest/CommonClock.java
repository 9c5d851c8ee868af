package headroom.ingest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The intervals in which resources and workloads were both measured.
 *
 * <p>At each time the coarsest series lends its steps. A finer series can be averaged over them, whereas cutting a
 * coarse step would invent detail that a regression then takes for evidence.
 */
final class CommonClock {
    /** Monitors' intervals jitter, so a step counts as covered, or as long as another, a little short of it. */
    private static final double COVERED = 0.99;

    private static final double AS_LONG = 0.8;

    private CommonClock() {}

    static List<Span> of(Measurements measurements) {
        Set<List<Span>> resources =
                grids(measurements.resources().stream().map(r -> r.get(Resource.Metric.UTILIZATION)));
        Set<List<Span>> workloads =
                grids(measurements.workloads().stream().map(w -> w.get(Workload.Metric.THROUGHPUT)));
        Overlap.require(measurements);
        List<List<Span>> grids =
                Stream.concat(resources.stream(), workloads.stream()).distinct().toList();
        List<Coverage> sides = Stream.of(resources, workloads)
                .filter(side -> !side.isEmpty())
                .map(Coverage::new)
                .toList();
        List<Span> covered = coarsestSteps(grids).stream()
                .filter(step -> sides.stream().allMatch(side -> side.seconds(step) >= COVERED * step.seconds()))
                .toList();
        List<Span> intervals = joinShortSteps(covered, grids);
        if (intervals.isEmpty() && !sides.isEmpty()) {
            throw Overlap.tooShort(measurements);
        }
        return intervals;
    }

    private static Set<List<Span>> grids(Stream<Series> series) {
        return series.filter(steps -> !steps.isEmpty())
                .map(steps ->
                        IntStream.range(0, steps.size()).mapToObj(steps::span).toList())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Lets each unbroken run of steps, the coarsest first, claim the time that is still free. */
    private static Collection<Span> coarsestSteps(List<List<Span>> grids) {
        NavigableMap<Double, Span> claimed = new TreeMap<>();
        grids.stream()
                .flatMap(grid -> runs(grid).stream())
                .sorted(Comparator.comparingDouble(
                        run -> -(run.get(run.size() - 1).end() - run.get(0).start()) / run.size()))
                .flatMap(List::stream)
                .forEachOrdered(step -> {
                    Map.Entry<Double, Span> before = claimed.lowerEntry(step.end());
                    if (before == null || !before.getValue().overlaps(step)) {
                        claimed.put(step.start(), step);
                    }
                });
        return claimed.values();
    }

    private static List<List<Span>> runs(List<Span> steps) {
        List<List<Span>> runs = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= steps.size(); i++) {
            if (i == steps.size() || steps.get(i).start() > steps.get(i - 1).end()) {
                runs.add(steps.subList(from, i));
                from = i;
            }
        }
        return runs;
    }

    /** Where steps are uneven, even the coarsest series has some that are shorter than another's: joins those. */
    private static List<Span> joinShortSteps(List<Span> steps, List<List<Span>> grids) {
        List<Span> joined = new ArrayList<>();
        for (List<Span> run : runs(steps)) {
            double runStart = run.get(0).start();
            double start = runStart;
            for (Span step : run) {
                var interval = new Span(start, step.end());
                if (grids.stream().allMatch(grid -> interval.seconds() >= AS_LONG * stepAround(interval, grid))) {
                    joined.add(interval);
                    start = step.end();
                }
            }
            double end = run.get(run.size() - 1).end();
            if (start > runStart && start < end) {
                joined.add(new Span(joined.remove(joined.size() - 1).start(), end));
            }
        }
        return List.copyOf(joined);
    }

    /** The length of the grid's step at the middle of the interval; zero in a gap. */
    private static double stepAround(Span interval, List<Span> grid) {
        double middle = (interval.start() + interval.end()) / 2;
        int found = Collections.binarySearch(
                grid, new Span(middle, Double.MAX_VALUE), Comparator.comparingDouble(Span::start));
        int at = found >= 0 ? found : -found - 2;
        return at >= 0 && middle < grid.get(at).end() ? grid.get(at).seconds() : 0;
    }

    /** The time that any of some series measured. */
    private static final class Coverage {
        private final NavigableMap<Double, Double> endsByStart = new TreeMap<>();

        Coverage(Set<List<Span>> grids) {
            grids.stream()
                    .flatMap(List::stream)
                    .sorted(Comparator.comparingDouble(Span::start))
                    .forEachOrdered(step -> {
                        Map.Entry<Double, Double> last = endsByStart.lastEntry();
                        boolean continues = last != null && step.start() <= last.getValue();
                        endsByStart.merge(continues ? endsByStart.lastKey() : step.start(), step.end(), Math::max);
                    });
        }

        double seconds(Span span) {
            double from = Objects.requireNonNullElse(endsByStart.floorKey(span.start()), span.start());
            return endsByStart.subMap(from, span.end()).entrySet().stream()
                    .mapToDouble(part -> Math.min(part.getValue(), span.end()) - Math.max(part.getKey(), span.start()))
                    .filter(seconds -> seconds > 0)
                    .sum();
        }
    }
}
