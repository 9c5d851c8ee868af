package headroom.solve.fcfs;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A first-come-first-served center by itself, and the factors on its demands that give a processor-sharing center the
 * same residence times. Waits follow the residence time equation of Lazowska et al. (1984, section 11.6). Both centers
 * are solved by Schweitzer's approximation, whose error then largely cancels.
 */
record Line(List<Source> sources, int servers) {
    /** A larger population is as good as open. */
    private static final double LARGEST_POPULATION = 1e7;

    private static final double LARGEST_ROOT = 1e12;
    private static final double SETTLED = 1e-12;
    private static final int MOST_PASSES = 2000;

    /** The factor for each source: all one if nobody waits, or if the open work alone fills the center. */
    double[] factors() {
        double customers = 0;
        double open = 0;
        double offered = 0;
        for (Source source : sources) {
            customers += source.population();
            open += Double.isInfinite(source.population()) ? source.offered() : 0;
            offered += source.offered();
        }
        if (customers <= servers || open >= servers * (1 - 1e-9) || offered == 0) {
            double[] ones = new double[sources.size()];
            Arrays.fill(ones, 1);
            return ones;
        }
        double scale = closedScale(offered);
        List<Source> scaled = sources.stream()
                .map(source -> source.withVariability(scale * source.variability()))
                .toList();
        return new Line(scaled, servers).byResidualTimes();
    }

    /**
     * The equation takes arrivals to come at random moments of a visit. In a closed class they follow departures, so
     * it overstates the effect of variability, and with regular visits even passes the center's capacity. This factor
     * on variability makes it agree with a {@link Repairman} that has the same load, spread over as many customers.
     */
    private double closedScale(double offered) {
        double concentration = 0;
        double residual = 0;
        double exponential = 0;
        for (Source source : sources) {
            concentration += Math.pow(source.offered() / offered, 2) / source.population();
            residual += source.offered() * source.service() * source.variability();
            exponential += source.offered() * source.service();
        }
        double population = Math.max(1 / concentration, servers + 1);
        double variability = residual / exponential;
        if (population > LARGEST_POPULATION || variability == 1) {
            return 1;
        }
        var alone = new Repairman(population, Math.max(population / offered - 1, 1e-9), servers);
        double residence = 1 + alone.waitWith(variability);
        double factor =
                root(service -> service == 0 ? -residence : service + alone.exponentialWait(service) - residence, 1);
        UnivariateFunction excess = tried ->
                new Line(List.of(new Source(population, offered, 1, tried)), servers).byResidualTimes()[0] - factor;
        double least = Math.min(1, variability);
        double most = Math.max(1, variability);
        if (excess.value(least) >= 0) {
            return least / variability;
        }
        return (excess.value(most) <= 0 ? most : between(excess, least, most)) / variability;
    }

    private double[] byResidualTimes() {
        double[] waits = new double[sources.size()];
        double longest = sources.stream().mapToDouble(Source::service).max().orElseThrow();
        double wait = longest * root(tried -> tried - waitCaused(tried * longest, waits) / longest, 1);
        waitCaused(wait, waits);
        double[] factors = new double[waits.length];
        double[] queues = new double[waits.length];
        for (int i = 0; i < waits.length; i++) {
            factors[i] = 1 + waits[i] / sources.get(i).service();
            queues[i] = sources.get(i).busy(waits[i]) * factors[i];
        }
        double[] slowdowns = sharedSlowdowns(queues);
        Arrays.setAll(factors, i -> factors[i] / (1 + slowdowns[i]));
        return factors;
    }

    /**
     * Fills in each source's wait, which is an outsider's less the part that the customer itself causes, and returns
     * the outsider's wait that follows from them.
     */
    private double waitCaused(double outsiders, double[] waits) {
        double blocking = 1.0 / servers;
        double caused = 0;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            double utilization = 0;
            caused = 0;
            for (int i = 0; i < waits.length; i++) {
                Source source = sources.get(i);
                double residual = blocking * source.service() * source.variability();
                double present = source.offered() / source.population();
                double a = present / source.service();
                double b = 1 + present / servers - a * outsiders;
                double c = Math.max(0, outsiders - present / servers * residual);
                double radical = Math.sqrt(b * b + 4 * a * c);
                waits[i] = b > 0 ? 2 * c / (b + radical) : (radical - b) / (2 * a);
                double share = source.busy(waits[i]) / servers;
                utilization += share;
                caused += share * (residual + waits[i]);
            }
            double before = blocking;
            blocking = blocking(utilization);
            if (Math.abs(blocking - before) <= SETTLED) {
                break;
            }
        }
        return caused;
    }

    /** The wait for each second of demand, under processor sharing with these queues. */
    private double[] sharedSlowdowns(double[] queues) {
        double[] slowdowns = new double[queues.length];
        Arrays.fill(slowdowns, Arrays.stream(queues).sum() / servers);
        double[] caused = new double[queues.length];
        double change = 1;
        for (int pass = 0; pass < MOST_PASSES && change > SETTLED; pass++) {
            double utilization = 0;
            for (int i = 0; i < queues.length; i++) {
                utilization += queues[i] / servers / (1 + slowdowns[i]);
            }
            double blocking = blocking(utilization);
            double all = 0;
            for (int i = 0; i < queues.length; i++) {
                caused[i] = queues[i] / servers / (1 + slowdowns[i]) * (blocking + slowdowns[i]);
                all += caused[i];
            }
            change = 0;
            for (int i = 0; i < queues.length; i++) {
                double next =
                        Math.max(0, all - caused[i] / Math.max(1, sources.get(i).population()));
                change = Math.max(change, Math.abs(next - slowdowns[i]) / (1 + next));
                slowdowns[i] = next;
            }
        }
        return slowdowns;
    }

    /** Erlang's chance that all servers are busy, over the number that are busy. */
    private double blocking(double utilization) {
        if (servers == 1 || utilization >= 1) {
            return 1.0 / servers;
        }
        double busy = utilization * servers;
        double loss = 1;
        for (int n = 1; n < servers; n++) {
            loss = busy * loss / (n + busy * loss);
        }
        return loss / (servers - busy + busy * loss);
    }

    /** Where a rising function that starts at or below zero passes it. */
    private static double root(UnivariateFunction rising, double guess) {
        double low = 0;
        double high = guess;
        while (rising.value(high) < 0) {
            if (high > LARGEST_ROOT) {
                return high;
            }
            low = high;
            high *= 4;
        }
        return between(rising, low, high);
    }

    private static double between(UnivariateFunction function, double low, double high) {
        return new BrentSolver(SETTLED, SETTLED, 0).solve(MOST_PASSES, function, low, high);
    }
}
