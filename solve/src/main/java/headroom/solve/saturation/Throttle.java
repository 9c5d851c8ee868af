package headroom.solve.saturation;

import headroom.solve.Saturation;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import headroom.solve.mva.Speeds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How much of the open classes' load gets through, in a model without mixes or steal.
 *
 * <p>All arrival rates rise together from zero until a center is full. The classes that use it stop there, and the
 * others go on until they fill another or reach their own rates. Background load never gives way.
 */
public final class Throttle {
    /** A center this close to its capacity is full: the rest is rounding. */
    private static final double FULL = 1 - 1e-12;

    private final Map<String, Double> capacities = new HashMap<>();
    private final List<Center> queueing = new ArrayList<>();
    private final Map<String, Double> offered = new LinkedHashMap<>();
    private final Map<String, Double> passed = new LinkedHashMap<>();
    private final Map<String, Center> full = new LinkedHashMap<>();
    private Optional<Saturation> saturation = Optional.empty();

    public Throttle(Model model) {
        for (Center center : model.centers()) {
            if (!(center.service() instanceof Service.Delay)) {
                queueing.add(center);
                capacities.put(center.name(), capacity(center, model));
            }
        }
        for (CustomerClass customers : model.classes()) {
            if (customers.intensity() instanceof Intensity.Open open) {
                offered.put(customers.name(), open.arrivalRate());
            }
        }
        var rising = new LinkedHashMap<>(offered);
        boolean filled;
        do {
            filled = fillNext(rising);
        } while (filled);
        passed.putAll(rising);
    }

    /** Raises these classes' rates until one more center is full, and takes its users out. False if none fills. */
    private boolean fillNext(Map<String, Double> rising) {
        Center first = null;
        double factor = Double.POSITIVE_INFINITY;
        for (Center center : queueing) {
            double fixed = background(center) + utilization(center, passed);
            double added = utilization(center, rising);
            double fullAt = fixed >= FULL ? 0 : Math.min(1, (1 - fixed) / added);
            if (fixed + added >= FULL && fullAt < factor && !isFull(center)) {
                first = center;
                factor = fullAt;
            }
        }
        if (first == null) {
            return false;
        }
        full.put(first.name(), first);
        var rates = new LinkedHashMap<String, Double>();
        for (var rate : rising.entrySet()) {
            rates.put(rate.getKey(), rate.getValue() * factor);
            if (first.demand(rate.getKey()) > 0) {
                passed.put(rate.getKey(), rate.getValue() * factor);
            }
        }
        rising.keySet().removeAll(passed.keySet());
        if (saturation.isEmpty()) {
            saturation = Optional.of(new Saturation(first.name(), factor, rates));
        }
        return true;
    }

    Optional<Saturation> saturation() {
        return saturation;
    }

    /** The throughput of an open class, and zero for a closed one. */
    public double rate(String className) {
        return passed.getOrDefault(className, 0.0);
    }

    /** The fraction of a queueing center's capacity that open classes and background load take. */
    public double utilization(Center center) {
        return isFull(center) ? 1 : background(center) + utilization(center, passed);
    }

    boolean isFull(Center center) {
        return full.containsKey(center.name());
    }

    /** A class's demand at centers that are full. With any, its response time is infinite. */
    public double blockedDemand(String className) {
        double demand = 0;
        for (Center center : full.values()) {
            demand += center.demand(className);
        }
        return demand;
    }

    private double utilization(Center center, Map<String, Double> rates) {
        double busy = 0;
        for (var rate : rates.entrySet()) {
            busy += rate.getValue() * center.demand(rate.getKey());
        }
        return busy / capacity(center);
    }

    /** The seconds of demand that a center serves each second when it is overloaded. */
    double capacity(Center center) {
        return capacities.getOrDefault(center.name(), Double.POSITIVE_INFINITY);
    }

    /** Domains that hold back all its open classes keep its queue short, and so keep it from slowing down. */
    private static double capacity(Center center, Model model) {
        var speeds = new Speeds(center.service());
        boolean shielded = center.background() == 0
                && model.classes().stream()
                        .filter(customers -> AlwaysWaiting.rate(customers) > 0 && center.demand(customers.name()) > 0)
                        .allMatch(customers -> model.domains().stream()
                                .anyMatch(domain -> domain.demand(customers.name(), List.of(center)) > 0));
        return shielded ? speeds.highest() : speeds.at(Integer.MAX_VALUE);
    }

    /** Background load is stated against the highest speed, which a load-dependent center may not keep up. */
    private double background(Center center) {
        return center.background() * (new Speeds(center.service()).highest() / capacity(center));
    }
}
