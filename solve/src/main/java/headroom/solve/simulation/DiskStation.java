package headroom.solve.simulation;

import headroom.solve.model.Disk;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A disk on I/O paths. An operation seeks, and then waits for a path and holds it through latency and transfer. With
 * rotational position sensing it holds the path for the transfer alone, and loses a rotation whenever it finds none free.
 * Seeks and transfers are exponential, and latency is uniform. Background jobs take the disk and no path.
 */
final class DiskStation extends Station {
    private final Disk disk;
    private final int center;
    private final Fabric fabric;
    private final Order order;
    private final List<int[]> paths;
    private final List<Operation> line = new ArrayList<>();
    private @Nullable Operation current;
    private int[] path = {};
    private double began;
    private double connected;

    /** Infinite until the operation has its path. */
    private double ends;

    /** The stop counts {@code work} as the service that it got, which the busy time here replaces. */
    private record Operation(Event job, double work, int kind) {}

    DiskStation(Disk disk, int center, Fabric fabric, Order order, Speeds speeds, Clock clock) {
        super(speeds, clock);
        this.disk = disk;
        this.center = center;
        this.fabric = fabric;
        this.order = order;
        paths = fabric.paths(disk);
    }

    @Override
    void add(Event job, double work, int kind) {
        int place = line.size();
        while (place > 0 && order.rank(line.get(place - 1).kind()) > order.rank(kind)) {
            place--;
        }
        line.add(place, new Operation(job, work, kind));
    }

    @Override
    double reallot() {
        if (current == null) {
            current = line.remove(0);
            begin(current);
        }
        return Math.max(0, ends - clock.now());
    }

    @Override
    Event removeNext() {
        Operation done = Objects.requireNonNull(current);
        current = null;
        if (done.kind() != Order.BACKGROUND) {
            fabric.addBusy(done.kind(), center, clock.now() - began - done.work());
            for (int element : path) {
                fabric.addBusy(done.kind(), element, clock.now() - connected);
            }
            fabric.release(path);
        }
        return done.job();
    }

    private void begin(Operation operation) {
        began = clock.now();
        if (operation.kind() == Order.BACKGROUND) {
            ends = began + operation.work();
            return;
        }
        ends = Double.POSITIVE_INFINITY;
        List<int[]> open = disk.reconnection() == Disk.Reconnection.DYNAMIC
                ? paths
                : List.<int[]>of(fabric.free(paths).orElseGet(() -> paths.get((int) (clock.uniform() * paths.size()))));
        if (clock.uniform() >= disk.cache().misses()) {
            fabric.claim(open, granted -> transfer(granted, 0));
            return;
        }
        double seek = clock.exponential(disk.times().seek());
        double latency = 2 * clock.uniform() * disk.times().latency();
        if (disk.rps()) {
            fabric.after(seek + latency, () -> reconnect(open));
        } else {
            fabric.after(seek, () -> fabric.claim(open, granted -> transfer(granted, latency)));
        }
    }

    private void reconnect(List<int[]> open) {
        if (!fabric.tryClaim(open, granted -> transfer(granted, 0))) {
            fabric.after(disk.times().rotation(), () -> reconnect(open));
        }
    }

    private void transfer(int[] granted, double latency) {
        path = granted;
        connected = clock.now();
        double seconds = latency + clock.exponential(disk.transfer());
        ends = connected + seconds;
        clock.after(seconds, this);
    }

    @Override
    void serve(double seconds) {}

    /** Only processor sharing has a use for it. */
    @Override
    double attained(int kind) {
        return 0;
    }
}
