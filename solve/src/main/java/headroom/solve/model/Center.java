package headroom.solve.model;

import java.util.Map;

/**
 * A service center.
 *
 * @param demands seconds of service for each completion, by class or kind of request; one that is left out has none
 * @param background the fraction of the whole capacity that work outside the classes keeps busy
 */
public record Center(String name, Service service, Map<String, Double> demands, double background) {
    public Center {
        demands = Checks.amounts(demands, "a demand");
        Checks.nonNegative(background, "a background load");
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

    public Center withName(String changed) {
        return new Center(changed, service, demands, background);
    }

    public Center withService(Service changed) {
        return new Center(name, changed, demands, background);
    }

    public Center withDemands(Map<String, Double> changed) {
        return new Center(name, service, changed, background);
    }

    public Center withBackground(double changed) {
        return new Center(name, service, demands, changed);
    }
}
