package headroom.ingest.trace;

import headroom.ingest.Trace.Service;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds how a center serves from its completions at each queue length. Those of a class are taken as Poisson counts, with
 * a mean of its share of the time, times the speed there, over its service time. The simplest speeds that fit are chosen.
 */
final class Rates {
    /** A departure from homogeneity matters if it is over this share of the completions, and is no chance. */
    static final double MATERIAL = 0.05;

    static final double DEVIATIONS = 4;

    /** The log likelihood by which a number of servers must beat one server, or no queueing. */
    private static final double BETTER = 4;

    /** The log odds against a shared center's departures all coming from the front. */
    private static final double PLAINLY_ORDERED = 10;

    /** The chi-square by which one guess must beat another. */
    private static final double PLAINLY_EVENER = 25;

    /** Queue lengths are pooled until they have this many completions, which gives a speed to about 7%. */
    private static final int POOLED = 200;

    private static final int MOST_SERVERS = 512;
    private static final int ROUNDS = 30;

    /** How far counts are from those expected, as a share of all, and whether that matters. */
    record Misfit(double share, boolean matters) {}

    final Service service;
    final List<Double> speeds;

    private final Station station;
    private final Station.Meters all;
    private final int classes;
    private final int peak;
    private final double[] departures;

    /** The first queue length of each pool, and then one past the last. */
    private final List<Integer> pools = new ArrayList<>(List.of(1));

    Rates(Station station, Station.Meters all, int classes, Optional<Integer> stated) {
        this.station = station;
        this.all = all;
        this.classes = classes;
        peak = Math.max(1, station.peak);
        departures = IntStream.rangeClosed(0, peak)
                .mapToDouble(all.departures::column)
                .toArray();
        pool();
        Guess guess = corrected(byCompletions(stated), stated);
        service = guess.service;
        speeds = guess.speeds;
    }

    private record Guess(Service service, List<Double> speeds) {}

    private Guess byCompletions(Optional<Integer> stated) {
        int front = Math.max(1, station.furthest);
        if (station.name.equals(Jobs.TRANSIT)) {
            return new Guess(Service.DELAY, servers(peak));
        }
        if (isOrdered(front) && stated.orElse(front) == front) {
            return new Guess(Service.IN_ORDER, servers(front));
        }
        if (stated.isEmpty() && isConstantDelay()) {
            return new Guess(Service.DELAY, servers(peak));
        }
        int count = stated.orElseGet(this::likeliestServers);
        if (stated.isEmpty() && byQueueLength(servers(count)).matters()) {
            return new Guess(Service.LOAD_DEPENDENT, freeSpeeds());
        }
        return new Guess(
                stated.isEmpty() && count == peak && peak > 1 ? Service.DELAY : Service.SHARED, servers(count));
    }

    /**
     * Even service times keep jobs in order and bunch their completions, which misleads the first guess. Another takes its
     * place if it plainly gives visits a more even service, and leaves no unevenness that matters.
     */
    private Guess corrected(Guess first, Optional<Integer> stated) {
        if (peak > Received.MOST_PRESENT || station.name.equals(Jobs.TRANSIT)) {
            return first;
        }
        var guesses = new ArrayList<Guess>();
        if (stated.isEmpty()) {
            guesses.add(new Guess(Service.DELAY, servers(peak)));
        }
        for (int count = 1; count < peak && count <= Station.RANKS; count++) {
            if (stated.orElse(count) == count) {
                if (count >= station.furthest) {
                    guesses.add(new Guess(Service.IN_ORDER, servers(count)));
                }
                guesses.add(new Guess(Service.SHARED, servers(count)));
            }
        }
        Received.Fit before = fit(first);
        return guesses.stream()
                .map(guess -> Map.entry(guess, fit(guess)))
                .min(Comparator.comparingDouble(tried -> tried.getValue().chiSquare()))
                .filter(best ->
                        best.getValue().chiSquare() < before.chiSquare() - PLAINLY_EVENER && isEven(best.getValue()))
                .map(Map.Entry::getKey)
                .orElse(first);
    }

    private Received.Fit fit(Guess guess) {
        return guess.service == Service.IN_ORDER
                ? station.received.inOrder(classes, guess.speeds.size())
                : station.received.shared(classes, at(guess.speeds));
    }

    private static boolean isEven(Received.Fit fit) {
        return fit.share() <= MATERIAL / 2 || fit.chiSquare() <= chance(fit.freedom());
    }

    /** Whether the service that it was found to give depends on the queue that a visit met, so that the finding is in doubt. */
    boolean isInDoubt() {
        Received.Fit fit = fit(new Guess(service, speeds));
        return peak <= Received.MOST_PRESENT && fit.share() > MATERIAL && !isEven(fit);
    }

    /** The chi-square that chance hardly ever passes. */
    private static double chance(double freedom) {
        return freedom + DEVIATIONS * (Math.sqrt(2 * freedom) + 2);
    }

    /** The seconds of demand that a class was served. */
    double work(Station.Meters meters, int workload) {
        return service == Service.IN_ORDER
                ? meters.ranks.row(workload, rank -> rank < speeds.size() ? 1 : 0)
                : meters.shares.row(workload, at(speeds));
    }

    /** The coefficient of variation of a class's service, where it is seen and is plainly not an exponential one's. */
    double cv(int workload) {
        double count = turns(workload, Station.COUNT);
        double sum = turns(workload, Station.SUM);
        if (service != Service.IN_ORDER || speeds.size() > 1 || count < POOLED || sum == 0) {
            return 1;
        }
        double cv = Math.sqrt(Math.max(0, turns(workload, Station.SQUARES) * count / (sum * sum) - 1));
        return Math.abs(cv - 1) > MATERIAL + DEVIATIONS / Math.sqrt(count) ? cv : 1;
    }

    /** The worse of the misfits by its own queue length and by the load of the other centers. */
    Misfit inhomogeneity() {
        double[] expected = new double[2];
        for (int c = 0; c < classes; c++) {
            double crowded = station.crowded.shares.row(c, at(speeds));
            expected[0] += rate(c, speeds) * crowded;
            expected[1] += rate(c, speeds) * (all.shares.row(c, at(speeds)) - crowded);
        }
        double crowded = IntStream.rangeClosed(0, peak)
                .mapToDouble(station.crowded.departures::column)
                .sum();
        Misfit elsewhere = misfit(new double[] {crowded, (double) station.completions - crowded}, expected);
        Misfit own = byQueueLength(speeds);
        return new Misfit(Math.max(own.share, elsewhere.share), own.matters || elsewhere.matters);
    }

    /**
     * Whether one class completes at under half its usual rate while another is present, beyond chance. Equal shares then
     * give it service that the other had.
     */
    boolean yields(int workload, int other) {
        Station.Meters together = station.beside.get(other);
        if (together == null || workload == other || service == Service.IN_ORDER || service == Service.DELAY) {
            return false;
        }
        double expected = rate(workload, speeds) * together.shares.row(workload, at(speeds));
        double observed = together.departures.row(workload, n -> 1);
        return observed < expected / 2 && expected - observed > DEVIATIONS * Math.sqrt(expected);
    }

    private double turns(int workload, int column) {
        return station.turns.get(workload, column) + station.turns.get(workload, Station.WAITED + column);
    }

    private boolean isOrdered(int front) {
        if (front > 1) {
            double odds = IntStream.rangeClosed(front, peak)
                    .mapToDouble(n -> departures[n] * Math.log((double) n / front))
                    .sum();
            return front <= Station.RANKS && odds > PLAINLY_ORDERED;
        }
        // A constant delay keeps the order too, but there those who came behind others are first for a shorter time.
        double gap = 0;
        double variance = 0;
        double whole = 0;
        for (int c = 0; c < classes; c++) {
            double waited = station.turns.get(c, Station.WAITED + Station.COUNT);
            double count = turns(c, Station.COUNT);
            if (waited > 0) {
                double mean = turns(c, Station.SUM) / count;
                double weight = waited * (count - waited) / count;
                gap += station.turns.get(c, Station.WAITED + Station.SUM) - waited * mean;
                variance += weight * Math.max(0, turns(c, Station.SQUARES) / count - mean * mean);
                whole += weight * mean;
            }
        }
        return whole == 0 || Math.abs(gap) <= Math.max(DEVIATIONS * Math.sqrt(variance), 2 * MATERIAL * whole);
    }

    /** Visits take the same time whatever the company. Rates need not show that, since arrivals then set them. */
    private boolean isConstantDelay() {
        Grid stays = station.stays;
        double commonest = Arrays.stream(departures).max().orElse(0);
        return commonest < 0.8 * (double) station.completions
                && IntStream.range(0, classes)
                        .allMatch(c -> stays.get(c, Station.SQUARES) * stays.get(c, Station.COUNT)
                                <= (1 + MATERIAL * MATERIAL) * Math.pow(stays.get(c, Station.SUM), 2));
    }

    private int likeliestServers() {
        double[] fits = IntStream.rangeClosed(1, Math.min(peak, MOST_SERVERS))
                .mapToDouble(this::likelihood)
                .toArray();
        int best = IntStream.range(0, fits.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> fits[i]))
                .orElse(0);
        double enough = Math.max(fits[best], likelihood(peak)) - BETTER;
        return fits[0] >= enough ? 1 : likelihood(peak) >= enough ? peak : best + 1;
    }

    private double likelihood(int count) {
        List<Double> tried = servers(count);
        double sum = 0;
        for (int n = 1; n <= peak; n++) {
            sum += departures[n] * Math.log(Math.min(n, count));
        }
        for (int c = 0; c < classes; c++) {
            double rate = rate(c, tried);
            sum += rate > 0 ? all.departures.row(c, n -> 1) * Math.log(rate) : 0;
        }
        return sum;
    }

    /** Iterative proportional fitting, since the mix of classes differs from one queue length to the next. */
    private List<Double> freeSpeeds() {
        List<Double> fitted = new ArrayList<>(servers(peak));
        double[] observed = observed();
        for (int round = 0; round < ROUNDS; round++) {
            for (int pool = 0; pool < observed.length; pool++) {
                int from = pools.get(pool);
                IntStream.range(from, pools.get(pool + 1)).forEach(n -> fitted.set(n - 1, fitted.get(from - 1)));
            }
            double[] expected = expected(fitted);
            for (int pool = 0; pool < observed.length; pool++) {
                double factor = expected[pool] > 0 ? observed[pool] / expected[pool] : 1;
                IntStream.range(pools.get(pool), pools.get(pool + 1))
                        .forEach(n -> fitted.set(n - 1, fitted.get(n - 1) * factor));
            }
        }
        // The last speed holds for every longer queue, so it is pooled with those that differ from it only by chance.
        int last = observed.length - 1;
        double count = observed[last];
        double exposure = count / fitted.get(peak - 1);
        while (last > 1) {
            double before = fitted.get(pools.get(last - 1) - 1);
            double chance = Math.sqrt(1 / count + 1 / observed[last - 1]);
            if (Math.abs(Math.log(before * exposure / count)) > 2 * chance) {
                break;
            }
            last--;
            count += observed[last];
            exposure += observed[last] / before;
        }
        fitted.set(pools.get(last) - 1, count / exposure);
        return fitted.stream()
                .limit(pools.get(last))
                .map(speed -> speed / fitted.get(0))
                .toList();
    }

    private void pool() {
        double left = Arrays.stream(departures).sum();
        double held = 0;
        for (int n = 1; n < peak; n++) {
            held += departures[n];
            left -= departures[n];
            if (held >= POOLED && left >= POOLED) {
                pools.add(n + 1);
                held = 0;
            }
        }
        pools.add(peak + 1);
    }

    private Misfit byQueueLength(List<Double> tried) {
        return misfit(observed(), expected(tried));
    }

    private double[] observed() {
        return pooled(n -> departures[n]);
    }

    private double[] expected(List<Double> tried) {
        double[] rates =
                IntStream.range(0, classes).mapToDouble(c -> rate(c, tried)).toArray();
        return pooled(n -> at(tried).applyAsDouble(n)
                * IntStream.range(0, classes)
                        .mapToDouble(c -> rates[c] * all.shares.get(c, n))
                        .sum());
    }

    private double[] pooled(IntToDoubleFunction count) {
        return IntStream.range(1, pools.size())
                .mapToDouble(i -> IntStream.range(pools.get(i - 1), pools.get(i))
                        .mapToDouble(count)
                        .sum())
                .toArray();
    }

    /** A class's completions for each second of demand, if these were the speeds. */
    private double rate(int workload, List<Double> tried) {
        double work = all.shares.row(workload, at(tried));
        return work > 0 ? all.departures.row(workload, n -> 1) / work : 0;
    }

    /** Pearson's chi-square says whether it is chance. */
    private static Misfit misfit(double[] observed, double[] expected) {
        double apart = 0;
        double chiSquare = 0;
        for (int i = 0; i < observed.length; i++) {
            apart += Math.abs(observed[i] - expected[i]);
            chiSquare += Math.pow(observed[i] - expected[i], 2) / Math.max(1, expected[i]);
        }
        double share = apart / Math.max(1, Arrays.stream(observed).sum());
        return new Misfit(share, share > MATERIAL && chiSquare > chance(observed.length - 1));
    }

    private static IntToDoubleFunction at(List<Double> speeds) {
        return n -> n == 0 ? 0 : speeds.get(Math.min(n, speeds.size()) - 1);
    }

    private static List<Double> servers(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(n -> (double) n).toList();
    }
}
