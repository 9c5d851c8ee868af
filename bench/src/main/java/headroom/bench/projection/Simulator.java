package headroom.bench.projection;

import headroom.bench.projection.Plant.Work;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;

/** A discrete-event simulation of a plant under a schedule of loads. It shares no code with what it judges. */
final class Simulator {
    private static final double WARM_UP = 60;
    private static final double BACKGROUND_JOB = 0.02;

    private record Timer(double time, Runnable action) implements Comparable<Timer> {
        @Override
        public int compareTo(Timer other) {
            return Double.compare(time, other.time);
        }
    }

    private final Plant plant;
    private final Random random;
    private final List<Servers> stations;
    private final Queue<Timer> timers = new PriorityQueue<>();
    private final Queue<Runnable> outsidePool = new ArrayDeque<>();
    private final int[] users;
    private final List<List<Interval.Request>> completed = new ArrayList<>();
    private double[] loads;
    private int step;
    private int inPool;
    private double now;

    private Simulator(Plant plant, Random random) {
        this.plant = plant;
        this.random = random;
        stations = plant.stations().stream()
                .map(station -> new Servers(station, plant.wander(), random))
                .toList();
        users = new int[plant.classes().size()];
        plant.classes().forEach(work -> completed.add(new ArrayList<>()));
        loads = new double[users.length];
    }

    /** Runs each step, an arrival rate or a population for each class, for as many intervals of as many seconds. */
    static List<Interval> run(Plant plant, List<double[]> steps, int intervals, int seconds, Random random) {
        var simulator = new Simulator(plant, random);
        simulator.everyMinute();
        for (int at = 0; at < plant.stations().size(); at++) {
            simulator.background(at);
        }
        simulator.offer(steps.get(0));
        simulator.measure(WARM_UP);
        List<Interval> measured = new ArrayList<>();
        for (double[] loads : steps) {
            simulator.offer(loads);
            for (int i = 0; i < intervals; i++) {
                measured.add(simulator.measure(seconds));
            }
        }
        return measured;
    }

    private Interval measure(double seconds) {
        runUntil(now + seconds);
        List<Interval.Traffic> traffic = new ArrayList<>();
        for (int c = 0; c < users.length; c++) {
            List<Interval.Request> requests = completed.set(c, new ArrayList<>());
            traffic.add(new Interval.Traffic(
                    loads[c],
                    requests,
                    requests.stream()
                            .mapToDouble(Interval.Request::response)
                            .average()
                            .orElse(0)));
        }
        return new Interval(
                traffic, stations.stream().map(station -> station.read(seconds)).toList());
    }

    private void runUntil(double end) {
        while (true) {
            double wait = timers.element().time() - now;
            Servers departing = null;
            for (Servers station : stations) {
                double until = station.untilDeparture();
                if (until < wait) {
                    wait = until;
                    departing = station;
                }
            }
            if (now + wait > end) {
                advance(end - now);
                return;
            }
            advance(wait);
            if (departing == null) {
                timers.remove().action().run();
            } else {
                departing.depart();
            }
        }
    }

    private void advance(double seconds) {
        for (Servers station : stations) {
            station.advance(seconds);
        }
        now += seconds;
    }

    private void after(double seconds, Runnable action) {
        timers.add(new Timer(now + seconds, action));
    }

    private double exponential(double mean) {
        return mean * Service.EXPONENTIAL.draw(random);
    }

    private void everyMinute() {
        stations.forEach(Servers::nextMinute);
        after(60, this::everyMinute);
    }

    private void background(int at) {
        double busyServers = plant.stations().get(at).background();
        if (busyServers > 0) {
            after(exponential(BACKGROUND_JOB / busyServers), () -> {
                stations.get(at).accept(exponential(BACKGROUND_JOB), () -> {});
                background(at);
            });
        }
    }

    private void offer(double[] newLoads) {
        loads = newLoads;
        step++;
        for (int c = 0; c < users.length; c++) {
            if (plant.classes().get(c).open()) {
                arrivals(c, step);
            } else {
                for (; users[c] < loads[c]; users[c]++) {
                    think(c);
                }
            }
        }
    }

    private void arrivals(int c, int ofStep) {
        after(exponential(1 / loads[c]), () -> {
            if (step == ofStep) {
                submit(c);
                arrivals(c, ofStep);
            }
        });
    }

    private void think(int c) {
        after(exponential(plant.classes().get(c).think()), () -> {
            if (users[c] > loads[c]) {
                users[c]--;
            } else {
                submit(c);
            }
        });
    }

    private void submit(int c) {
        double start = now;
        outsidePool.add(() -> visit(c, 0, start));
        admit();
    }

    private void admit() {
        if (inPool < plant.pool() && !outsidePool.isEmpty()) {
            inPool++;
            outsidePool.remove().run();
        }
    }

    private void visit(int c, int at, double start) {
        Work work = plant.classes().get(c);
        if (at == stations.size()) {
            after(work.delay() * plant.service().draw(random), () -> complete(c, start));
        } else {
            Servers station = stations.get(at);
            double demand = work.demands().get(at) * station.driftFactor();
            station.accept(demand * plant.service().draw(random), () -> visit(c, at + 1, start));
        }
    }

    private void complete(int c, double start) {
        completed.get(c).add(new Interval.Request(now - WARM_UP, now - start));
        inPool--;
        admit();
        if (!plant.classes().get(c).open()) {
            think(c);
        }
    }
}
