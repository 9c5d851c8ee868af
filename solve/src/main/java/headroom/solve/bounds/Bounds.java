package headroom.solve.bounds;

import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Period;
import headroom.solve.model.Preference;
import headroom.solve.reduction.HistoryReduction;
import headroom.solve.reduction.MixReduction;
import headroom.solve.reduction.StealReduction;
import headroom.solve.saturation.Throttle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Asymptotic and balanced-system bounds at a model's load (Lazowska et al. 1984, Tables 5.1 and 5.2), extended to delay
 * centers, several servers, any speeds, several classes, background load, steal and histories. The exact solution lies
 * within them. Waiting for a domain has no proven limit, so a model with domains, locks or aborts has only its optimistic bounds.
 *
 * @param classes in the model's order; a class with a mix is bounded as a whole
 */
public record Bounds(Map<String, ClassBounds> classes) {
    public Bounds {
        classes = Collections.unmodifiableMap(new LinkedHashMap<>(classes));
    }

    public static Bounds of(Model model) {
        Model plain = StealReduction.slowed(MixReduction.chains(model));
        List<Period> periods = HistoryReduction.distinctPeriods(plain);
        var classes = new LinkedHashMap<String, ClassBounds>();
        for (CustomerClass bounded : model.classes()) {
            var throttle = new Throttle(withCertainLoad(plain, model.domains(), bounded.name()));
            var route = Route.of(bounded, plain, model.domains(), throttle, periods);
            classes.put(
                    bounded.name(),
                    bounded.intensity() instanceof Intensity.Closed closed
                            ? new ClosedBounds(route, closed.thinkTime()).over(periods)
                            : OpenBounds.of(route, throttle.rate(bounded.name())));
        }
        return new Bounds(classes);
    }

    /** A domain, a lock, aborts or a scheduler may hold its open classes back, so the bounded class cannot count on meeting their load. */
    private static Model withCertainLoad(Model plain, List<Domain> domains, String bounded) {
        var classes = new ArrayList<>(plain.classes());
        classes.replaceAll(other -> other.intensity() instanceof Intensity.Open
                        && !other.name().equals(bounded)
                        && (domains.stream().anyMatch(domain -> domain.classes().contains(other.name()))
                                || plain.span(Contention.class)
                                        .filter(contention -> contention.involves(other.name()))
                                        .isPresent()
                                || plain.centers().stream().anyMatch(center -> mayYield(center, other.name(), bounded)))
                ? other.withIntensity(new Intensity.Open(0))
                : other);
        return new Model(classes, plain.centers());
    }

    private static boolean mayYield(Center center, String other, String bounded) {
        boolean outranks = center.preference() instanceof Preference.Priority priority
                && priority.goals().isEmpty()
                && center.demand(bounded) > 0
                && priority.rank(other) < priority.rank(bounded);
        return center.demand(other) > 0 && !(center.preference() instanceof Preference.None) && !outranks;
    }

    /**
     * One class's bounds.
     *
     * @param balanced the tighter bounds, where they are proven: all queueing centers of the class have one server and
     *     no customers of another closed class, and none is saturated
     * @param bottleneck the center or domain that limits its throughput; empty if none does
     * @param saturationThroughput the most that the bottleneck can complete of this class, beside background load and
     *     the other open classes; infinite with no bottleneck
     * @param knee the population N* at which a closed class's light-load and heavy-load bounds meet
     */
    public record ClassBounds(
            Envelope asymptotic,
            Optional<Envelope> balanced,
            Optional<String> bottleneck,
            double saturationThroughput,
            OptionalDouble knee) {}

    /** Completions a second, and seconds of response time. */
    public record Envelope(Range throughput, Range response) {}

    /** An open class's response time has no upper asymptotic bound, and behind a saturated center both are infinite. */
    public record Range(double low, double high) {}
}
