package headroom.solve.model;

import java.util.Map;

/**
 * A service center.
 *
 * @param demands seconds of service for each completion, by class or kind of request; one that is left out has none
 * @param background the fraction of the whole capacity that work outside the classes keeps busy
 * @param steal the fraction of the time that a hypervisor takes away, which stretches all service here
 */
public record Center(String name, Service service, Map<String, Double> demands, double background, double steal) {
    public Center {
        demands = Checks.amounts(demands, "a demand");
        Checks.nonNegative(background, "a background load");
        Checks.nonNegative(steal, "steal");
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

    public Center withName(String changed) {
        return new Center(changed, service, demands, background, steal);
    }

    public Center withService(Service changed) {
        return new Center(name, changed, demands, background, steal);
    }

    public Center withDemands(Map<String, Double> changed) {
        return new Center(name, service, changed, background, steal);
    }

    public Center withBackground(double changed) {
        return new Center(name, service, demands, changed, steal);
    }

    public Center withSteal(double changed) {
        return new Center(name, service, demands, background, changed);
    }
}
