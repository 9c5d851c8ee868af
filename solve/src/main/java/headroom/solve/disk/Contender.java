package headroom.solve.disk;

import headroom.solve.model.Disk;
import java.util.Arrays;
import java.util.List;

/** One disk among the traffic: which paths it takes, and what it loses to the others on them. */
final class Contender {
    /** An overloaded path is all but never free, so that contention is huge and yet finite. */
    private static final double BUSIEST = 1 - 1e-9;

    final Disk disk;
    private final List<Traffic.Way> paths;
    private final Traffic.Way shared;

    /** The fraction of the time that it holds each of its paths. */
    private final double[] own;

    private final double[] selected;
    private double holding;

    Contender(Disk disk, Traffic traffic) {
        this.disk = disk;
        paths = disk.paths().stream().map(path -> traffic.new Way(path, disk)).toList();
        List<String> common = disk.paths().get(0).stream()
                .filter(element -> disk.paths().stream().allMatch(path -> path.contains(element)))
                .toList();
        shared = traffic.new Way(common, disk);
        own = new double[paths.size()];
        selected = new double[paths.size()];
    }

    /** Spreads so many operations a second evenly over the paths. */
    void load(double rate) {
        holding = rate * disk.holding();
        Arrays.fill(selected, 1.0 / selected.length);
        apportion();
    }

    /** Moves toward taking paths in proportion to the chance that they are free (10.5.1). Returns the largest move. */
    double reselect() {
        if (paths.size() == 1) {
            return 0;
        }
        double[] free = paths.stream().mapToDouble(path -> 1 - busy(path)).toArray();
        double sum = Arrays.stream(free).sum();
        double largest = 0;
        for (int p = 0; p < free.length; p++) {
            // Half a step, since on a busy path a whole one overshoots.
            double step = (free[p] / sum - selected[p]) / 2;
            selected[p] += step;
            largest = Math.max(largest, Math.abs(step));
        }
        apportion();
        return largest;
    }

    /** The share of its operations that take a path. */
    double selected(int path) {
        return selected[path];
    }

    /** The mean seconds that an operation loses. With RPS a miss loses whole rotations; all else waits for a path. */
    double contention() {
        double rotating = disk.rps() ? disk.cache().misses() : 0;
        return rotating * retries() * disk.times().rotation() + (1 - rotating) * waiting();
    }

    private double retries() {
        double fails = 0;
        if (disk.reconnection() == Disk.Reconnection.STATIC) {
            for (int p = 0; p < selected.length; p++) {
                fails += selected[p] * busy(paths.get(p));
            }
        } else {
            // The book multiplies the paths' chances (10.5.3), but what they all share blocks them all at once.
            fails = busy(shared) + (1 - busy(shared)) * allBusyApart();
        }
        return odds(Math.min(BUSIEST, fails));
    }

    /** A path is an open queue of the other disks' holdings (10.2). Several that will all do are servers of one queue. */
    private double waiting() {
        double seconds = 0;
        if (disk.reconnection() == Disk.Reconnection.STATIC) {
            for (int p = 0; p < selected.length; p++) {
                seconds += selected[p] * odds(busy(paths.get(p))) * paths.get(p).othersHolding(own);
            }
            return seconds;
        }
        double freeings = 0;
        for (Traffic.Way path : paths) {
            freeings += (1 - busyApart(path)) / path.othersHolding(own);
        }
        return odds(busy(shared)) * shared.othersHolding(own) + allBusyApart() / freeings;
    }

    private double allBusyApart() {
        double all = 1;
        for (Traffic.Way path : paths) {
            all *= busyApart(path);
        }
        return all;
    }

    /** The chance that a path is busy while the elements that all paths share are free. */
    private double busyApart(Traffic.Way path) {
        double common = busy(shared);
        return Math.max(0, busy(path) - common) / (1 - common);
    }

    /** The disk looks only while it holds no path itself. */
    private double busy(Traffic.Way way) {
        double others = way.others(own);
        return others < 1e-12 ? 0 : Math.min(BUSIEST, others / Math.max(others, 1 - holding));
    }

    private void apportion() {
        for (int p = 0; p < own.length; p++) {
            double now = holding * selected[p];
            paths.get(p).add(now - own[p]);
            own[p] = now;
        }
    }

    private static double odds(double chance) {
        return chance / (1 - chance);
    }
}
