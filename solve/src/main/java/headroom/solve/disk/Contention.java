package headroom.solve.disk;

import headroom.solve.model.Disk;
import headroom.solve.model.IoPaths;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * The contention on I/O paths at given rates of operations: steps 2.1 to 2.3 of Algorithms 10.1, 10.2 and 10.3. Its cost
 * goes with the number of disks.
 */
public final class Contention {
    private static final double SETTLED = 1e-10;
    private static final int MOST_SWEEPS = 100;

    private final Traffic traffic;
    private final Map<String, Contender> disks = new LinkedHashMap<>();

    /**
     * Settles which paths the disks take.
     *
     * @param rates by disk, its operations a second
     * @param foreign by path element, its utilization by other systems (section 10.6.1)
     */
    public Contention(IoPaths paths, ToDoubleFunction<String> rates, ToDoubleFunction<String> foreign) {
        traffic = new Traffic(foreign);
        for (Disk disk : paths.disks()) {
            var contender = new Contender(disk, traffic);
            contender.load(rates.applyAsDouble(disk.center()));
            disks.put(disk.center(), contender);
        }
        double moved = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && moved > SETTLED; sweep++) {
            moved = 0;
            for (Contender contender : disks.values()) {
                moved = Math.max(moved, contender.reselect());
            }
        }
    }

    /** The mean seconds that contention adds to one operation of the disk. */
    public double seconds(String disk) {
        return contender(disk).contention();
    }

    /** Of a path element, with other systems' use. It is over 1 where the rates ask for more than the element can do. */
    public double utilization(String element) {
        return traffic.utilization(element);
    }

    /**
     * The seek time at which a disk's operations take as long as they were measured to (section 10.7.1). Contention does
     * not depend on seek times, so the disks may have any. It is negative if the other parts already exceed the measured
     * time, and zero if a cache serves every operation.
     *
     * @param measured the disk's busy time for each operation
     */
    public double seek(String disk, double measured) {
        Disk known = contender(disk).disk;
        double misses = known.cache().misses();
        return misses == 0
                ? 0
                : (measured - seconds(disk) - known.transfer()) / misses
                        - known.times().latency();
    }

    /** By path element, the share of a disk's operations that hold it. */
    Map<String, Double> shares(String disk) {
        Contender contender = contender(disk);
        List<List<String>> paths = contender.disk.paths();
        var shares = new LinkedHashMap<String, Double>();
        for (int p = 0; p < paths.size(); p++) {
            for (String element : paths.get(p)) {
                shares.merge(element, contender.selected(p), Double::sum);
            }
        }
        return shares;
    }

    private Contender contender(String disk) {
        return Objects.requireNonNull(disks.get(disk), disk);
    }
}
