package headroom.cycle.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The system behind {@code fixtures/zos-rmf}: an event simulation of first-come first-served devices with exponential
 * visits. A transaction's demand at a device is its visits times the device's mean, whatever the load.
 */
final class SimulatedZos {
    static final int SECONDS = 600;
    static final double THINK = 10;
    static final int TSO_USERS = 60;

    /** The load in each interval, after one to warm up. */
    private static final double[] LOADS = {0.7, 0.7, 0.7, 0.7, 1, 1, 1};

    /** RMF does not say which class uses which volume, so here all use them alike. */
    private static final double ON_FIRST_VOLUME = 0.8;

    private static final double TRIVIAL = 0.85;

    enum Device {
        CP(4, 0.005),
        IIP(2, 0.005),
        DB2001(4, 0.003),
        WORK01(1, 0.002);

        final int servers;
        final double visit;

        Device(int servers, double visit) {
            this.servers = servers;
            this.visit = visit;
        }
    }

    /** Arrivals a second at full load, and visits to CPs, zIIPs and volumes. TSO's come from its users. */
    enum Job {
        CICS(40, 4, 0, 6),
        DDF(20, 2, 6, 8),
        BATCH(0.1, 600, 0, 500),
        TSO_TRIVIAL(0, 3, 0, 4),
        TSO_LONG(0, 30, 0, 30),
        STARTED_TASK(40, 1, 1, 1);

        final double rate;
        final int cp;
        final int iip;
        final int io;

        Job(double rate, int cp, int iip, int io) {
            this.rate = rate;
            this.cp = cp;
            this.iip = iip;
            this.io = io;
        }

        double demand(Device device) {
            return device.visit
                    * switch (device) {
                        case CP -> cp;
                        case IIP -> iip;
                        case DB2001 -> io * ON_FIRST_VOLUME;
                        case WORK01 -> io * (1 - ON_FIRST_VOLUME);
                    };
        }
    }

    /** What one kind of job did in one interval. */
    static final class Tally {
        final Map<Device, Double> busy = new EnumMap<>(Device.class);
        final Map<Device, Double> waited = new EnumMap<>(Device.class);
        final Map<Device, Double> visits = new EnumMap<>(Device.class);
        int ended;
        double elapsed;
    }

    private record Event(double time, Runnable action) {}

    private final Random random = new Random(1);
    private final Queue<Event> events = new PriorityQueue<>(Comparator.comparingDouble(Event::time));
    private final Map<Device, Queue<Runnable>> waiting = new EnumMap<>(Device.class);
    private final Map<Device, Integer> inUse = new EnumMap<>(Device.class);
    private final List<Map<Job, Tally>> intervals = new ArrayList<>();
    private double now;

    static double tsoDemand(Device device) {
        return TRIVIAL * Job.TSO_TRIVIAL.demand(device) + (1 - TRIVIAL) * Job.TSO_LONG.demand(device);
    }

    static List<Map<Job, Tally>> run() {
        return new SimulatedZos().simulate();
    }

    private List<Map<Job, Tally>> simulate() {
        Stream.of(Device.values()).forEach(device -> waiting.put(device, new ArrayDeque<>()));
        Stream.generate(() -> new EnumMap<Job, Tally>(Job.class))
                .limit(LOADS.length)
                .forEach(intervals::add);
        Stream.of(Job.values()).filter(job -> job.rate > 0).forEach(this::arrivals);
        IntStream.range(0, TSO_USERS).forEach(user -> think());
        for (Event next = events.remove(); next.time() < SECONDS * LOADS.length; next = events.remove()) {
            now = next.time();
            next.action().run();
        }
        return intervals.subList(1, LOADS.length);
    }

    private void arrivals(Job job) {
        double load = job == Job.STARTED_TASK ? 1 : LOADS[(int) (now / SECONDS)];
        after(exponential(1 / (job.rate * load)), () -> {
            visit(job, now, 0, () -> {});
            arrivals(job);
        });
    }

    private void think() {
        after(
                exponential(THINK),
                () -> visit(random.nextDouble() < TRIVIAL ? Job.TSO_TRIVIAL : Job.TSO_LONG, now, 0, this::think));
    }

    private void visit(Job job, double began, int made, Runnable then) {
        int all = job.cp + job.iip + job.io;
        if (made == all) {
            tally(job).ended++;
            tally(job).elapsed += now - began;
            then.run();
            return;
        }
        // A stride that is prime to every total takes each visit once, and mixes the devices.
        int place = made * 997 % all;
        Device volume = random.nextDouble() < ON_FIRST_VOLUME ? Device.DB2001 : Device.WORK01;
        Device device = place < job.cp ? Device.CP : place < job.cp + job.iip ? Device.IIP : volume;
        double arrived = now;
        Runnable serve = () -> {
            double service = exponential(device.visit);
            Tally tally = tally(job);
            tally.busy.merge(device, service, Double::sum);
            tally.waited.merge(device, now - arrived, Double::sum);
            tally.visits.merge(device, 1.0, Double::sum);
            after(service, () -> {
                if (inUse.merge(device, -1, Integer::sum) >= device.servers) {
                    waiting.get(device).remove().run();
                }
                visit(job, began, made + 1, then);
            });
        };
        if (inUse.merge(device, 1, Integer::sum) <= device.servers) {
            serve.run();
        } else {
            waiting.get(device).add(serve);
        }
    }

    private Tally tally(Job job) {
        return intervals.get((int) (now / SECONDS)).computeIfAbsent(job, unused -> new Tally());
    }

    private void after(double seconds, Runnable action) {
        events.add(new Event(now + seconds, action));
    }

    private double exponential(double mean) {
        return -mean * StrictMath.log(1 - random.nextDouble());
    }
}
