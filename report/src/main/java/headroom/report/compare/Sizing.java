package headroom.report.compare;

import java.util.List;
import java.util.Optional;

/**
 * What to buy.
 *
 * @param best the cheapest configuration that meets the limits, and the runners-up; if none does, the nearest misses
 * @param cheaperMiss of those that cost less than the answer, the one that comes nearest to the limits
 * @param configurations how many the options make
 * @param impossible how many of those that were tried hold changes that cannot be made together, or that
 *     take away a limit's subject, or that fall short of a target throughput
 * @param reachedToday false if a target throughput is out of today's reach, so that {@code today} has no figures to show
 */
public record Sizing(
        List<Limit> limits,
        Evaluation today,
        List<Configuration> best,
        Optional<Configuration> cheaperMiss,
        int configurations,
        int impossible,
        boolean reachedToday) {
    public Sizing {
        limits = List.copyOf(limits);
        best = List.copyOf(best);
    }

    public Sizing(
            List<Limit> limits,
            Evaluation today,
            List<Configuration> best,
            Optional<Configuration> cheaperMiss,
            int configurations,
            int impossible) {
        this(limits, today, best, cheaperMiss, configurations, impossible, true);
    }

    /** {@code choices} names what is taken; an option that is left alone has no entry. */
    public record Configuration(List<String> choices, double price, Evaluation system, Optional<Assurance> assurance) {
        public Configuration {
            choices = List.copyOf(choices);
        }
    }

    public boolean passed() {
        return best.get(0).system().passed();
    }
}
