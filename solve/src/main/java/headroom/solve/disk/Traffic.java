package headroom.solve.disk;

import headroom.solve.model.Disk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The transfers that run over each set of path elements. A path is busy with those that hold any of its elements, which
 * inclusion and exclusion count once each (sections 10.4 and 10.5.2). So no disk need look at another.
 */
final class Traffic {
    /** What holds all the elements of one set at once. */
    private static final class Meter {
        double foreign;
        double busy;

        /** The same, with each part weighted by the length of its holdings. */
        double weighted;
    }

    private final Map<List<String>, Meter> meters = new HashMap<>();
    private final ToDoubleFunction<String> foreign;

    /** Takes the utilization of each element by other systems. */
    Traffic(ToDoubleFunction<String> foreign) {
        this.foreign = foreign;
    }

    double utilization(String element) {
        Meter meter = meter(List.of(element));
        return meter.foreign + Math.max(0, meter.busy);
    }

    private Meter meter(List<String> elements) {
        return meters.computeIfAbsent(elements, key -> {
            var meter = new Meter();
            meter.foreign = key.size() == 1 ? foreign.applyAsDouble(key.get(0)) : 0;
            return meter;
        });
    }

    /** Some elements as one disk meets them: a path of its own, or what all its paths share. */
    final class Way {
        private final Meter[] subsets;
        private final int[] signs;

        /** The disk's paths that have any of the elements. */
        private final int[] crossing;

        private final double holding;

        Way(List<String> elements, Disk disk) {
            holding = disk.holding();
            subsets = new Meter[(1 << elements.size()) - 1];
            signs = new int[subsets.length];
            for (int mask = 1; mask <= subsets.length; mask++) {
                var subset = new ArrayList<String>();
                for (int e = 0; e < elements.size(); e++) {
                    if ((mask >> e & 1) == 1) {
                        subset.add(elements.get(e));
                    }
                }
                subsets[mask - 1] = meter(subset);
                signs[mask - 1] = subset.size() % 2 == 1 ? 1 : -1;
            }
            int[] found = new int[disk.paths().size()];
            int count = 0;
            for (int p = 0; p < found.length; p++) {
                if (!Collections.disjoint(disk.paths().get(p), elements)) {
                    found[count++] = p;
                }
            }
            crossing = Arrays.copyOf(found, count);
        }

        void add(double utilization) {
            for (Meter meter : subsets) {
                meter.busy += utilization;
                meter.weighted += utilization * holding;
            }
        }

        /** The fraction of the time that others hold any of the elements, given the disk's own use of each path. */
        double others(double[] own) {
            double busy = -crossed(own);
            for (int s = 0; s < subsets.length; s++) {
                busy += signs[s] * (subsets[s].busy + subsets[s].foreign);
            }
            return Math.max(0, busy);
        }

        /** The mean length of a holding that is in the way. Those of other systems are taken to be like the disk's own. */
        double othersHolding(double[] own) {
            double weighted = -crossed(own) * holding;
            for (int s = 0; s < subsets.length; s++) {
                weighted += signs[s] * (subsets[s].weighted + subsets[s].foreign * holding);
            }
            double busy = others(own);
            return busy > 1e-9 ? Math.max(0, weighted) / busy : holding;
        }

        private double crossed(double[] own) {
            double sum = 0;
            for (int p : crossing) {
                sum += own[p];
            }
            return sum;
        }
    }
}
