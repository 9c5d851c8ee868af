package headroom.solve.model;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A service center.
 *
 * @param demands seconds of service for each completion, by class or kind of request; one that is left out has none
 * @param background the fraction of the whole capacity that work outside the classes keeps busy
 * @param steal the fraction of the time that a hypervisor takes away, which stretches all service here
 * @param serving its scheduling, and the visits and variability of those that have a demand
 */
public record Center(
        String name, Service service, Map<String, Double> demands, double background, double steal, Serving serving) {
    private static final double ROUNDING = 1e-9;

    public Center {
        demands = Checks.amounts(demands, "a demand");
        Checks.nonNegative(background, "a background load");
        Checks.nonNegative(steal, "steal");
        serving = serving.only(demands.keySet());
        if (service instanceof Service.Delay
                && (serving.scheduling() != Scheduling.PS || !(serving.preference() instanceof Preference.None))) {
            serving = serving.withPreference(Preference.NONE).withScheduling(Scheduling.PS);
        }
    }

    public Center(String name, Service service, Map<String, Double> demands, double background, double steal) {
        this(name, service, demands, background, steal, Serving.USUAL);
    }

    public Center(String name, Service service, Map<String, Double> demands, double background) {
        this(name, service, demands, background, 0);
    }

    public static Center queueing(String name, int servers, Map<String, Double> demands) {
        return new Center(name, new Service.Queueing(servers), demands, 0);
    }

    public static Center delay(String name, Map<String, Double> demands) {
        return new Center(name, new Service.Delay(), demands, 0);
    }

    public double demand(String className) {
        return demands.getOrDefault(className, 0.0);
    }

    public Scheduling scheduling() {
        return serving.scheduling();
    }

    public Preference preference() {
        return serving.preference();
    }

    /** The coefficient of variation of the demand of a request that comes here; first come first served, of a visit. */
    public double cv(String className) {
        return hasEqualVisits() ? 1 : serving.cv().getOrDefault(className, 1.0);
    }

    /**
     * The mean visits for each completion, of those that have a demand. Under first come first served all visits are as
     * long as the shortest, and a greater demand is more of them (Lazowska et al. 1984, section 7.2), unless classes have their {@linkplain Serving#ownTimes own times}.
     */
    public Map<String, Double> visits() {
        var visits = new LinkedHashMap<String, Double>();
        demands.forEach((kind, demand) -> {
            if (demand > 0) {
                double stated = serving.visits().getOrDefault(kind, 1.0);
                visits.put(kind, stated > 0 ? stated : 1);
            }
        });
        if (hasEqualVisits()) {
            double shortest = visits.entrySet().stream()
                    .mapToDouble(count -> demand(count.getKey()) / count.getValue())
                    .min()
                    .orElse(0);
            visits.replaceAll((kind, count) ->
                    demand(kind) / count > shortest * (1 + ROUNDING) ? demand(kind) / shortest : count);
        }
        return visits;
    }

    /** The mean length of a visit, of those that have a demand. */
    public Map<String, Double> serviceTimes() {
        Map<String, Double> times = visits();
        times.replaceAll((kind, count) -> demand(kind) / count);
        return times;
    }

    /** Whether its order of service leaves every mean as it is under processor sharing. */
    public boolean isSeparable() {
        return !serving.ownTimes() && preference() instanceof Preference.None;
    }

    private boolean hasEqualVisits() {
        return scheduling() == Scheduling.FCFS && !serving.ownTimes();
    }

    public Center withPreference(Preference changed) {
        return withServing(serving.withPreference(changed));
    }

    public Center withName(String changed) {
        return new Center(changed, service, demands, background, steal, serving);
    }

    public Center withService(Service changed) {
        return new Center(name, changed, demands, background, steal, serving);
    }

    public Center withDemands(Map<String, Double> changed) {
        return new Center(name, service, changed, background, steal, serving);
    }

    public Center withBackground(double changed) {
        return new Center(name, service, demands, changed, steal, serving);
    }

    public Center withSteal(double changed) {
        return new Center(name, service, demands, background, changed, serving);
    }

    public Center withServing(Serving changed) {
        return new Center(name, service, demands, background, steal, changed);
    }

    /** Nobody waits at a delay center, so it stays as it is. */
    public Center withScheduling(Scheduling changed) {
        return withServing(serving.withScheduling(changed));
    }

    /** With one coefficient of variation for all. Served in turn, each class then has its own service time. */
    public Center withOneCv(double changed) {
        var cv = new LinkedHashMap<>(demands);
        cv.replaceAll((kind, demand) -> changed);
        return withServing(serving.withCv(cv).withOwnTimes(true));
    }

    /** With these coefficients of variation of demand, by class or kind of request, in place of those it has. */
    public Center withCv(Map<String, Double> changed) {
        return withServing(serving.withCv(changed));
    }
}
