package headroom.parameterize.system;

import headroom.ingest.Resource;
import headroom.parameterize.system.Concurrency.Evidence;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Tells a disk that serves several requests at once from one that keeps them waiting, and counts its servers. */
final class Overlapping {
    /** Two loads differ if their rates do by this factor. */
    private static final double OTHER_LOAD = 1.3;

    /** Busy time for each operation that falls by this factor has fallen; by less than the second, it has held. */
    private static final double CLEAR_GAIN = 1.2;

    private static final double NO_GAIN = 1.1;

    /** Operations that get quicker than this under load are other operations, and say nothing of overlap. */
    private static final double SAME_OPERATIONS = 0.85;

    /** Below this, one server with constant service times has nearly the queue of countless servers. */
    private static final double BUSY = 0.7;

    private static final double CLEARLY_SHORTER = 0.75;

    /** One load with more waiting than service never shows overlap: that is a long queue. */
    private static final double LONG_QUEUE = 0.5;

    /** With fewer requests than this at a disk that is not idle, its way of serving several hardly matters. */
    private static final double SEVERAL = 1.5;

    /** A ceiling that was not seen is put this far above the fewest servers that would do, and left to the range. */
    private static final int UNSEEN_ROOM = 4;

    /** Exponential service with this share of waiting would show little, were its times constant. */
    private static final double UNNOTICED_WAITING = 0.25;

    private static final int MOST_TRIED = 256;

    private final List<DiskLoad> levels;
    private final DiskLoad heaviest;

    private Overlapping(List<DiskLoad> levels) {
        this.levels = levels;
        this.heaviest = levels.get(levels.size() - 1);
    }

    static boolean isOpenQuestion(List<Resource> parts) {
        return parts.size() == 1 && !parts.get(0).get(Resource.Metric.NOT_IDLE).isEmpty();
    }

    static Concurrency stated(Resource disk, int servers, Window clock, ToDoubleFunction<Window> customers) {
        double time = DiskLoad.levels(disk, clock, customers).stream()
                .findFirst()
                .map(lightest -> lightest.operationTime(servers))
                .orElse(0.0);
        return new Concurrency(Evidence.STATED, servers, true, servers, time, 1);
    }

    /** Empty for a disk that serves one request at a time, or is used too lightly for that to show. */
    static Optional<Concurrency> inferred(Resource disk, Window clock, ToDoubleFunction<Window> customers) {
        List<DiskLoad> levels = DiskLoad.levels(disk, clock, customers);
        return levels.isEmpty()
                ? Optional.empty()
                : new Overlapping(levels).decided(() -> DiskLoad.keepsUp(disk, clock));
    }

    private Optional<Concurrency> decided(BooleanSupplier keepsUp) {
        Optional<DiskLoad> witness = levels.stream()
                .filter(lighter -> levels.stream().anyMatch(heavier -> overlaps(lighter, heavier)))
                .findFirst();
        if (witness.isPresent()) {
            return Optional.of(fromLoads(witness.get()));
        }
        DiskLoad lightest = levels.get(0);
        boolean compared = heaviest.operations() >= OTHER_LOAD * lightest.operations()
                && (heaviest.queue() == 0 || heaviest.slowdownFrom(lightest) >= SAME_OPERATIONS);
        if (heaviest.notIdle() < BUSY || (compared && Math.abs(heaviest.gainOver(lightest) - 1) < NO_GAIN - 1)) {
            return Optional.empty();
        }
        if (compared) {
            return undecided();
        }
        return fromQueue()
                .or(() -> heaviest.notIdle() >= Concurrency.NEVER_IDLE && keepsUp.getAsBoolean()
                        ? Optional.of(withoutWaiting(Evidence.LOADS, heaviest.queue() / heaviest.operations()))
                        : Optional.empty())
                .or(() -> isExplainedByOne() ? Optional.empty() : undecided());
    }

    /** A disk that sorts its queue gains too, but only from a queue that makes each operation wait far longer. */
    private static boolean overlaps(DiskLoad lighter, DiskLoad heavier) {
        double gain = heavier.gainOver(lighter);
        double slowdown = heavier.slowdownFrom(lighter);
        return heavier.operations() >= OTHER_LOAD * lighter.operations()
                && !comesInBursts(lighter)
                && gain >= CLEAR_GAIN
                && slowdown >= SAME_OPERATIONS
                && slowdown <= gain * gain
                && heavier.queue() >= CLEAR_GAIN * heavier.notIdle();
    }

    /**
     * A queue longer than one server's with Poisson arrivals. The requests of a burst, as when a cache is written back, may
     * as well be waiting as in service, so their time is not that of an operation.
     */
    private static boolean comesInBursts(DiskLoad load) {
        return load.queue() * (1 - load.notIdle()) > NO_GAIN * load.notIdle();
    }

    /** The lighter load gives the time of an operation, and the wait at the heaviest gives the servers. */
    private Concurrency fromLoads(DiskLoad lighter) {
        int servers = best(count -> {
            double busy = lighter.operationTime(count) * heaviest.operations();
            // A full device has any queue, and the time of an operation is known only so well.
            boolean full = Math.abs(busy / count - 1) < 0.03
                    && heaviest.queue() > (Double.isFinite(heaviest.customers()) ? count : 3 * count);
            if (full || busy > count) {
                return full ? 1 : Double.POSITIVE_INFINITY;
            }
            return heaviest.servedBy(count).withBusy(busy).queue() / heaviest.queue();
        });
        return found(Evidence.LOADS, servers, lighter.operationTime(servers));
    }

    private Optional<Concurrency> fromQueue() {
        double notIdle = Math.min(Concurrency.NEVER_IDLE, heaviest.notIdle());
        double queue = heaviest.queue();
        ManyServers countless = heaviest.servedBy(MOST_TRIED);
        // A queue shorter than even countless servers would have comes from requests that are paced, or sent in turn.
        if (queue > CLEARLY_SHORTER * ManyServers.shortestQueueOfOne(notIdle, countless.customers())
                || queue < SAME_OPERATIONS * countless.withTimeNotIdle(notIdle).queue()) {
            return Optional.empty();
        }
        int servers =
                best(count -> heaviest.servedBy(count).withTimeNotIdle(notIdle).queue() / queue);
        if (heaviest.servedBy(servers).withQueue(queue).waitingShare() > LONG_QUEUE) {
            return Optional.empty();
        }
        double time = notIdle < heaviest.notIdle() ? queue / heaviest.operations() : heaviest.operationTime(servers);
        return Optional.of(found(Evidence.QUEUE, servers, time));
    }

    /** A queue that one server would have, with idle time to show it, leaves no doubt. */
    private boolean isExplainedByOne() {
        return heaviest.notIdle() < Concurrency.NEVER_IDLE
                && heaviest.queue()
                        >= CLEARLY_SHORTER * ManyServers.shortestQueueOfOne(heaviest.notIdle(), heaviest.customers());
    }

    private Optional<Concurrency> undecided() {
        double present = heaviest.queue() / heaviest.notIdle();
        double time = heaviest.notIdle() / heaviest.operations();
        return heaviest.queue() > 0 && present < SEVERAL
                ? Optional.empty()
                : Optional.of(new Concurrency(Evidence.UNDECIDED, 1, false, 1, time, Math.max(1, present)));
    }

    private Concurrency found(Evidence evidence, int servers, double time) {
        double busy = Math.min(heaviest.queue(), time * heaviest.operations());
        double overlap = busy / heaviest.notIdle();
        if (1 - busy / heaviest.queue() >= Concurrency.LITTLE_WAITING) {
            return new Concurrency(evidence, servers, true, Math.min(servers, (int) Math.ceil(busy)), time, overlap);
        }
        return withoutWaiting(evidence, time);
    }

    private Concurrency withoutWaiting(Evidence evidence, double time) {
        double busy = Math.min(heaviest.queue(), time * heaviest.operations());
        int fewest = IntStream.iterate(Math.max(2, (int) Math.ceil(busy)), count -> count + 1)
                .filter(count -> heaviest.servedBy(count).withBusy(busy).waitingShare() < UNNOTICED_WAITING)
                .findFirst()
                .orElseThrow();
        return new Concurrency(evidence, UNSEEN_ROOM * fewest, false, fewest, time, busy / heaviest.notIdle());
    }

    /** The number of servers whose queue is nearest to the measured one, from their ratio. */
    private int best(IntToDoubleFunction ratio) {
        record Miss(int servers, double size) {}
        int most = (int) Math.min(MOST_TRIED, 2 * heaviest.queue() + 8);
        return IntStream.rangeClosed(2, most)
                .mapToObj(count -> new Miss(count, Math.abs(Math.log(ratio.applyAsDouble(count)))))
                .min(Comparator.comparingDouble(Miss::size))
                .orElseThrow()
                .servers();
    }
}
