package headroom.solve.model;

import java.util.List;

/**
 * How a disk spends an operation, and the paths that its data can take (Lazowska et al. 1984, chapter 10). The demands of
 * its center are intrinsic: so many operations of {@link #service} seconds. The solver adds contention to them.
 *
 * @param center the name of its center
 * @param rps whether it has rotational position sensing, and so holds a path for the transfer alone
 * @param paths each lists the path elements that an operation holds at once, the channel first
 */
public record Disk(
        String center, Times times, boolean rps, List<List<String>> paths, Reconnection reconnection, Cache cache) {
    public Disk {
        paths = paths.stream().map(List::copyOf).toList();
    }

    /** Without a cache, and with dynamic reconnection. */
    public Disk(String center, Times times, boolean rps, List<List<String>> paths) {
        this(center, times, rps, paths, Reconnection.DYNAMIC, Cache.NONE);
    }

    /** The mean seconds of each part of an operation, and of one rotation. */
    public record Times(double seek, double latency, double transfer, double rotation) {
        public Times {
            Checks.nonNegative(seek, "a seek time");
            Checks.nonNegative(latency, "a latency");
            Checks.nonNegative(transfer, "a transfer time");
            Checks.nonNegative(rotation, "a rotation time");
            if (transfer == 0) {
                throw new ModelException("a transfer time must be more than zero.");
            }
        }

        public Times withSeek(double changed) {
            return new Times(changed, latency, transfer, rotation);
        }

        /** Of a disk that is so many times as fast in every respect. */
        public Times faster(double speed) {
            return new Times(seek / speed, latency / speed, transfer / speed, rotation / speed);
        }
    }

    /** Whether a transfer must take the path that began its operation, or may take any that is free. */
    public enum Reconnection {
        STATIC,
        DYNAMIC
    }

    /**
     * A controller's cache. A read that hits needs no seek and no latency.
     *
     * @param overhead the factor by which managing the cache lengthens every transfer
     */
    public record Cache(double hitRatio, double readRatio, double overhead) {
        public static final Cache NONE = new Cache(0, 1, 1);

        public Cache {
            if (!(hitRatio >= 0 && hitRatio <= 1 && readRatio >= 0 && readRatio <= 1)) {
                throw new ModelException("a hit ratio and a read ratio must be from 0% to 100%.");
            }
            if (!Double.isFinite(overhead) || overhead < 1) {
                throw new ModelException(
                        "a cache's overhead is a factor on the transfer time, so it must be 1 or more.");
            }
        }

        /** The share of the operations that reach the disk. */
        public double misses() {
            return 1 - hitRatio * readRatio;
        }
    }

    /** The seconds of a transfer, with the overhead of a cache. */
    public double transfer() {
        return times.transfer() * cache.overhead();
    }

    /** The mean seconds of an operation that meets no contention. */
    public double service() {
        return cache.misses() * (times.seek() + times.latency()) + transfer();
    }

    /** The mean seconds for which an operation holds its path. */
    public double holding() {
        return transfer() + (rps ? 0 : cache.misses() * times.latency());
    }

    public Disk withCenter(String changed) {
        return new Disk(changed, times, rps, paths, reconnection, cache);
    }

    public Disk withTimes(Times changed) {
        return new Disk(center, changed, rps, paths, reconnection, cache);
    }

    public Disk withRps(boolean changed) {
        return new Disk(center, times, changed, paths, reconnection, cache);
    }

    public Disk withPaths(List<List<String>> changed) {
        return new Disk(center, times, rps, changed, reconnection, cache);
    }

    public Disk withReconnection(Reconnection changed) {
        return new Disk(center, times, rps, paths, changed, cache);
    }

    public Disk withCache(Cache changed) {
        return new Disk(center, times, rps, paths, reconnection, changed);
    }
}
