package headroom.solve.file;

import static headroom.solve.model.Names.quoted;

import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** One station of a JMVA file, where demand is service time times visits. */
final class JmvaStation {
    /** How far two ratios of times may differ from having been rounded, as a fraction. */
    private static final double ROUNDING = 1e-9;

    private final Element element;
    private final List<CustomerClass> classes;
    private final Consumer<Warning> warnings;
    private final Map<String, Element> visits;

    JmvaStation(Element element, List<CustomerClass> classes, Consumer<Warning> warnings) {
        this.element = element;
        this.classes = classes;
        this.warnings = warnings;
        element.only("servicetimes", "visits");
        visits = byClass(element.get("visits"), "visit");
    }

    /** The customers of all closed classes, for each of which a load-dependent station lists a time. */
    static double population(List<CustomerClass> classes) {
        return classes.stream()
                .mapToDouble(
                        customers -> customers.intensity() instanceof Intensity.Closed closed ? closed.population() : 0)
                .sum();
    }

    static Warning approximated(String name, int servers) {
        return new Warning(
                "jmva-differs",
                "JMVA approximates the " + servers + " servers of " + quoted(name)
                        + " by one fast server and a delay, so its results differ from Headroom's.");
    }

    String name() {
        return element.attribute("name").text();
    }

    double visits(String className) {
        return Objects.requireNonNull(visits.get(className)).value().number();
    }

    Center center() {
        var rare = new LinkedHashMap<String, Double>();
        classes.forEach(one -> rare.put(one.name(), visits(one.name()) > 0 ? Math.min(1, visits(one.name())) : 1));
        return means().withServing(JmvaServing.read(element, classes, rare));
    }

    private Center means() {
        if (element.name().equals("ldstation")) {
            return loadDependent();
        }
        var demands = new LinkedHashMap<String, Double>();
        byClass(element.get("servicetimes"), "servicetime")
                .forEach((className, time) -> demands.put(className, demand(className, time.value())));
        if (element.name().equals("delaystation")) {
            return Center.delay(name(), demands);
        }
        if (servers() > 1 && population(classes) > 0) {
            Warning approximated = approximated(name(), servers());
            warnings.accept(element.warning(approximated.code(), approximated.message()));
        }
        return Center.queueing(name(), servers(), demands);
    }

    private int servers() {
        int servers = element.findAttribute("servers").map(Node::integer).orElse(1);
        if (servers == 0) {
            throw element.error("a station needs at least one server.");
        }
        return servers;
    }

    private double demand(String className, Node time) {
        double demand = visits(className) * time.number();
        if (!Double.isFinite(demand)) {
            throw time.error("visits times service time is too large for a model. Check their units.");
        }
        return demand;
    }

    private Center loadDependent() {
        if (servers() > 1) {
            throw element.error(quoted(name()) + " is load-dependent and also has several servers. Give it one, and"
                    + " service times for the station as a whole.");
        }
        var demands = new LinkedHashMap<String, Double>();
        List<Double> shared = List.of();
        for (var listed : byClass(element.get("servicetimes"), "servicetimes").entrySet()) {
            String className = listed.getKey();
            List<Node> times = listed.getValue().values();
            if (visits(className) == 0 || times.stream().allMatch(time -> time.number() == 0)) {
                demands.put(className, 0.0);
                continue;
            }
            demands.put(className, demand(className, times.get(0)));
            List<Double> speeds = speeds(listed.getValue());
            if (shared.isEmpty()) {
                shared = speeds;
            } else if (!alike(shared, speeds)) {
                throw listed.getValue()
                        .error("the service times of " + quoted(className) + " at " + quoted(name())
                                + " change with load in another way than an earlier class's, so the model is not separable."
                                + " Make the classes' lists proportional.");
            }
        }
        return new Center(name(), service(shared), demands, 0);
    }

    /** Relative to the speed with one customer, and cut where it stops changing. */
    private List<Double> speeds(Element listed) {
        List<Node> times = listed.values();
        if (times.size() < population(classes)) {
            throw listed.error(quoted(name()) + " lists " + times.size() + " service times, but the model has "
                    + (long) population(classes) + " customers. List one for each number of them.");
        }
        double alone = times.get(0).number();
        var speeds = new ArrayList<Double>();
        for (Node time : times) {
            double speed = alone / time.number();
            if (!(speed > 0 && Double.isFinite(speed))) {
                throw listed.error("only some of these service times are zero. Make them all more than zero.");
            }
            speeds.add(speed);
        }
        while (speeds.size() > 1 && near(speeds.get(speeds.size() - 1), speeds.get(speeds.size() - 2))) {
            speeds.remove(speeds.size() - 1);
        }
        return speeds;
    }

    /** Speeds of 1, 2, ... m are m servers, in the one form that JMVA solves exactly for closed classes. */
    private Service service(List<Double> speeds) {
        if (IntStream.range(0, speeds.size()).allMatch(i -> near(speeds.get(i), i + 1))) {
            return new Service.Queueing(Math.max(1, speeds.size()));
        }
        warnings.accept(element.warning(
                "jmva-differs",
                "the utilization of " + quoted(name()) + " is its work as a fraction of the most that it can do."
                        + " JMVA shows the fraction of the time that it has a customer."));
        return new Service.LoadDependent(speeds);
    }

    private static boolean alike(List<Double> some, List<Double> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(i -> near(some.get(i), others.get(i)));
    }

    private static boolean near(double one, double other) {
        return Math.abs(one - other) <= ROUNDING * other;
    }

    /** JMVA goes by position and disregards the names, so a file in which the two disagree has no one meaning. */
    private Map<String, Element> byClass(Element list, String itemName) {
        List<Element> items = list.only(itemName);
        if (items.size() != classes.size()) {
            throw list.error(quoted(name()) + " has " + items.size() + " " + list.name() + " for " + classes.size()
                    + " classes. Give one for each class.");
        }
        var byClass = new LinkedHashMap<String, Element>();
        for (int c = 0; c < items.size(); c++) {
            String expected = classes.get(c).name();
            String given = items.get(c).attribute("customerclass").text();
            if (!given.equals(expected)) {
                throw items.get(c)
                        .error("this is for " + quoted(given) + ", but JMVA would take it for " + quoted(expected)
                                + ". List the classes by their names and in their order.");
            }
            byClass.put(expected, items.get(c));
        }
        return byClass;
    }
}
