package headroom.bench.projection;

import headroom.bench.projection.Plant.Station;
import headroom.bench.projection.Plant.Work;
import headroom.bench.projection.Trial.Change;
import headroom.bench.projection.Trial.Flaw;
import headroom.bench.projection.Trial.Kind;
import headroom.bench.projection.Trial.Mix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Draws a trial from its seed. Of every twelve seeds, two drift at their bottleneck, one has a pool and one a lock. These
 * have three steps or more, so that the flaw can show; those with a limit are closed, so that they can run against it.
 */
final class Trials {
    private static final List<String> CLASSES = List.of("browse", "search", "order", "report");
    private static final List<String> CENTERS = List.of("cpu", "db", "store");
    private static final List<Integer> INTERVAL_SECONDS = List.of(5, 10, 15, 20, 30, 60);
    private static final double SHORT_OF_SATURATION = 0.9;

    private final Random random;
    private final Flaw flaw;

    private Trials(long seed) {
        // Random's first draws from neighbouring seeds are alike.
        random = new Random(new SplittableRandom(seed).nextLong());
        flaw = switch (Math.floorMod(seed, 12)) {
            case 2, 8 -> Flaw.DRIFT;
            case 4 -> Flaw.POOL;
            case 10 -> Flaw.LOCK;
            default -> Flaw.NEITHER;
        };
    }

    static Trial draw(long seed) {
        return new Trials(seed).trial(seed);
    }

    private Trial trial(long seed) {
        Plant plant = plant();
        int classes = plant.classes().size();
        Mix mix = classes == 1 ? Mix.ONE_CLASS : chance(0.5) ? Mix.VARIED : Mix.FIXED;
        int steps = whole(Math.max(flaw == Flaw.NEITHER ? 1 : 3, mix == Mix.VARIED ? classes + 1 : 1), 8);
        double[] lastMix = mix(classes);
        if (flaw == Flaw.DRIFT) {
            plant = drifting(plant, plant.bottleneck(atPeak(plant, lastMix, 0.5)));
        }
        // A limit lets through this share of the busiest step's offered load.
        double passed = flaw.isLimit() ? between(0.7, 0.85) : 1;
        double peak = between(0.35, flaw.isLimit() ? 0.65 : 0.8) / passed;
        double first = between(0.2, 0.5);
        List<double[]> loads = new ArrayList<>();
        for (int step = 1; step < steps; step++) {
            double level = Math.max(0.12, peak * (first + (1 - first) * (step - 1) / (steps - 1)));
            loads.add(loads(plant, atPeak(plant, mix == Mix.VARIED ? mix(classes) : lastMix, level)));
        }
        double[] busiest = atPeak(plant, lastMix, peak);
        loads.add(loads(plant, busiest));
        Plant limited = limited(plant, times(busiest, passed));

        double stepSeconds = 60 * logBetween(8, 60) / steps;
        List<Integer> fitting = INTERVAL_SECONDS.stream()
                .filter(seconds -> 3 * seconds <= stepSeconds)
                .toList();
        var monitor = new Monitor(pick(fitting), between(0.01, 0.05), chance(0.5) ? 0.01 : 0);
        int intervals = (int) Math.round(stepSeconds / monitor.seconds());
        return new Trial(seed, flaw, mix, limited, loads, intervals, monitor, change(plant, limited, busiest));
    }

    private Plant plant() {
        List<Station> stations = new ArrayList<>();
        for (String name : CENTERS.subList(0, whole(1, 3))) {
            int servers = chance(0.4) ? 1 : whole(1, 4);
            boolean inOrder = name.equals("store") && chance(0.5);
            double steal = name.equals("cpu") && chance(0.15) ? between(0.02, 0.08) : 0;
            double background = chance(0.25) ? 0 : servers * between(0, 0.08);
            stations.add(new Station(name, servers, 1, inOrder, background, 0, steal, true));
        }
        double openShare = flaw.isLimit() ? 0 : pick(List.of(0.0, 0.0, 0.5, 1.0, 1.0, 1.0));
        double delayPerDemand = flaw == Flaw.POOL ? between(2, 5) : chance(0.3) ? between(0.2, 1.5) : 0;
        List<Work> classes = new ArrayList<>();
        for (String name : CLASSES.subList(0, whole(1, 4))) {
            List<Double> demands =
                    stations.stream().map(station -> logBetween(0.01, 0.1)).toList();
            double total = demands.stream().mapToDouble(demand -> demand).sum();
            double delay = total * delayPerDemand * between(0.7, 1.3);
            classes.add(new Work(name, chance(openShare), logBetween(1, 6), delay, demands));
        }
        Service service = chance(0.5) ? Service.EXPONENTIAL : pick(List.of(Service.UNIFORM, Service.LOGNORMAL));
        return new Plant(classes, stations, Plant.UNLIMITED, chance(0.5) ? between(0, 0.04) : 0, service);
    }

    private Plant drifting(Plant plant, int at) {
        List<Station> stations = new ArrayList<>(plant.stations());
        Station old = stations.get(at);
        double drift = between(0.1, 0.4) * (chance(0.5) ? 1 : -1);
        stations.set(
                at,
                new Station(
                        old.name(),
                        old.servers(),
                        old.speed(),
                        old.firstComeFirstServed(),
                        old.background(),
                        drift,
                        old.steal(),
                        true));
        return plant.with(stations);
    }

    /** Adds the limit, if any, that holds throughputs near this ceiling. */
    private Plant limited(Plant plant, double[] ceiling) {
        if (flaw == Flaw.POOL) {
            double inProgress = IntStream.range(0, ceiling.length)
                    .mapToDouble(c -> ceiling[c] * plant.roughResponse(c, ceiling))
                    .sum();
            int pool = (int) Math.max(1, inProgress);
            return new Plant(plant.classes(), plant.stations(), pool, plant.wander(), plant.service());
        }
        if (flaw == Flaw.LOCK) {
            double held = 1 / DoubleStream.of(ceiling).sum();
            List<Work> classes = plant.classes().stream()
                    .map(old -> new Work(old.name(), old.open(), old.think(), old.delay(), plus(old.demands(), held)))
                    .toList();
            var lock = new Station("lock", 1, 1, true, 0, 0, 0, false);
            return new Plant(classes, plus(plant.stations(), lock), plant.pool(), plant.wander(), plant.service());
        }
        return plant;
    }

    /** Every load is stated outright, so that the scenario means the same whichever base period is chosen. */
    private Change change(Plant plant, Plant limited, double[] busiest) {
        Kind kind = pick(List.of(Kind.MORE_LOAD, pick(List.of(Kind.values())), pick(List.of(Kind.values()))));
        List<Station> stations = new ArrayList<>(limited.stations());
        int at = chance(0.7)
                ? plant.bottleneck(busiest)
                : random.nextInt(plant.stations().size());
        Station old = stations.get(at);
        List<String> entries = new ArrayList<>();
        double[] offered =
                switch (kind) {
                    case MORE_LOAD -> times(busiest, between(1.1, 1.6));
                    case OTHER_MIX -> atPeak(plant, mix(busiest.length), plant.peak(busiest));
                    case OTHER_SPEED -> {
                        double speed = pick(List.of(0.7, 0.8, 1.25, 1.5, 2.0));
                        stations.set(at, old.resized(old.servers(), speed));
                        entries.add("{center: " + old.name() + ", speed: " + speed + "}");
                        yield busiest;
                    }
                    case MORE_SERVERS -> {
                        int servers = old.servers() + whole(1, old.servers());
                        stations.set(at, old.resized(servers, 1));
                        entries.add("{center: " + old.name() + ", servers: " + servers + "}");
                        yield busiest;
                    }
                };
        Plant changed = limited.with(stations);
        boolean saturated =
                limited.classes().stream().anyMatch(Work::open) && changed.peak(offered) > SHORT_OF_SATURATION;
        if (saturated || (kind == Kind.OTHER_MIX && busiest.length == 1)) {
            return change(plant, limited, busiest);
        }
        double[] loads = loads(plant, offered);
        for (int c = 0; c < loads.length; c++) {
            Work work = limited.classes().get(c);
            entries.add(Table.format(
                    work.open() ? "{class: %s, rate: %.6f}" : "{class: %s, population: %.0f}", work.name(), loads[c]));
        }
        return new Change(kind, changed, Arrays.stream(loads).boxed().toList(), entries);
    }

    /** The arrival rates and populations that give about these throughputs. */
    private static double[] loads(Plant plant, double[] throughputs) {
        double[] loads = throughputs.clone();
        for (int c = 0; c < loads.length; c++) {
            Work work = plant.classes().get(c);
            if (!work.open()) {
                loads[c] = Math.max(1, Math.rint(loads[c] * (work.think() + plant.roughResponse(c, throughputs))));
            }
        }
        return loads;
    }

    /** The throughputs in this mix at which the bottleneck is so busy, by bisection. */
    private static double[] atPeak(Plant plant, double[] mix, double peak) {
        double low = 0;
        double high = 10_000;
        while (high - low > 1e-6) {
            double middle = (low + high) / 2;
            if (plant.peak(times(mix, middle)) < peak) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return times(mix, high);
    }

    private static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    private static <T> List<T> plus(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return longer;
    }

    private double[] mix(int classes) {
        return DoubleStream.generate(() -> logBetween(0.15, 1)).limit(classes).toArray();
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private int whole(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private double logBetween(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
