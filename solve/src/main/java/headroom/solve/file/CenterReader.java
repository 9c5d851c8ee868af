package headroom.solve.file;

import static headroom.solve.model.Names.quoted;

import headroom.solve.file.Routing.Visit;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Names;
import headroom.solve.model.Preference;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Service;
import headroom.solve.model.Serving;
import headroom.solve.mva.Scaling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A center of the model file, with its demands stated outright or as visits and the service time of each. */
final class CenterReader {
    private static final double ROUNDING = 1e-8;

    private final Set<String> kinds = new LinkedHashSet<>();
    private final List<CustomerClass> classes;
    private final Routing routing;

    /** The kinds of request, and the classes that they pass through. */
    private final Set<String> served;

    private final boolean swapsBetweenVisits;

    CenterReader(List<CustomerClass> classes, Routing routing, boolean swapsBetweenVisits) {
        this.swapsBetweenVisits = swapsBetweenVisits;
        this.classes = classes;
        this.routing = routing;
        classes.forEach(customers -> kinds.addAll(customers.kinds()));
        served = new LinkedHashSet<>(kinds);
        served.addAll(routing.classes());
    }

    Center center(String name, Node node) {
        node.only(PreferenceKeys.beside(
                "demand", "visits", "service", "speeds", "rates", "background", "steal", "ethernet", "disk"));
        refuseTogether(node, "demand", "service", "rates");
        refuseTogether(node, "rates", "service", "speeds", "servers");
        refuseTogether(node, "speeds", "servers");
        refuseTogether(node, "efficiency", "speeds", "rates");
        Service service = service(node);
        var visits = new LinkedHashMap<String, Double>();
        Map<String, Double> demands = demands(name, node, visits);
        var center = new Center(
                name,
                service,
                demands,
                node.find("background").map(Node::fraction).orElse(0.0),
                node.find("steal").map(Node::fraction).orElse(0.0),
                serving(node, visits));
        return center.withServing(center.serving().withOwnTimes(needsOwnTimes(center)));
    }

    /** Visits are kept where a result depends on them: if each waits its turn, a manager swaps between them, or some requests make none. */
    private Serving serving(Node center, Map<String, Double> visits) {
        Preference preference = PreferenceKeys.read(center, classes);
        boolean inTurn = isFcfs(center) || (preference instanceof Preference.Priority priority && !priority.preempts());
        boolean matter = inTurn || swapsBetweenVisits || !(preference instanceof Preference.None);
        visits.values().removeIf(count -> !matter && count >= 1);
        Map<String, Double> cv = center.find("cv")
                .map(stated -> {
                    checkNames(stated, kinds);
                    return byClass(stated, CenterReader::cv, kinds);
                })
                .orElse(Map.of());
        return new Serving(inTurn ? Scheduling.FCFS : Scheduling.PS, visits, cv, true, preference);
    }

    static double cv(Node figure) {
        if (figure.number() > Serving.LARGEST_CV) {
            throw figure.error("a cv can be 10 at most. It is the standard deviation of the demand divided by its"
                    + " mean. State rare, long requests as a kind in a mix.");
        }
        return figure.number();
    }

    private static boolean isFcfs(Node center) {
        return center.find("scheduling")
                .filter(scheduling -> scheduling.word("ps", "fcfs").equals("fcfs"))
                .isPresent();
    }

    private static void refuseTogether(Node center, String key, String... others) {
        if (center.find(key).isPresent()) {
            for (String other : others) {
                center.refuse(other, "a center cannot have both " + key + " and " + other + ". Remove one.");
            }
        }
    }

    private static Service service(Node center) {
        String kind =
                center.find("kind").map(node -> node.word("queueing", "delay")).orElse("queueing");
        if (kind.equals("delay")) {
            for (String key :
                    List.of("servers", "scheduling", "speeds", "rates", "efficiency", "priority", "weights")) {
                center.refuse(key, "nobody waits at a delay center, so it has no " + key + ". Remove the key.");
            }
            return new Service.Delay();
        }
        if (center.find("speeds").isPresent()) {
            return new Service.LoadDependent(byLoad(center.get("speeds"), Node::number));
        }
        if (center.find("rates").isPresent()) {
            List<Double> rates = byLoad(center.get("rates"), Node::rate);
            return new Service.LoadDependent(
                    rates.stream().map(rate -> rate / rates.get(0)).toList());
        }
        int servers = center.find("servers").map(Node::integer).orElse(1);
        if (servers == 0) {
            throw center.get("servers").error("a center needs at least one server.");
        }
        return new Scaling(1, servers, PreferenceKeys.efficiency(center, servers)).service();
    }

    private static List<Double> byLoad(Node list, ToDoubleFunction<Node> reading) {
        if (list.items().isEmpty()) {
            throw list.error("this list is empty. Give a figure for 1 customer, then for 2, and so on.");
        }
        var figures = new ArrayList<Double>();
        for (Node item : list.items()) {
            double figure = reading.applyAsDouble(item);
            if (figure < 1e-15 || figure > 1e15) {
                throw item.error(
                        "each figure must be more than zero, from 1e-15 to 1e15. The first is for 1 customer.");
            }
            figures.add(figure);
        }
        return figures;
    }

    /** The demands. The visits that are stated with them are put in {@code counts}. */
    private Map<String, Double> demands(String name, Node center, Map<String, Double> counts) {
        if (center.find("demand").isEmpty()
                && Stream.of("service", "rates", "visits")
                        .anyMatch(key -> center.find(key).isPresent())) {
            return demandsOfVisits(name, center, counts);
        }
        if (!routing.visitsTo(name).isEmpty()) {
            throw center.error("routing gives the visits to " + quoted(name)
                    + ". State the time of one visit as service, in place of a demand.");
        }
        Node stated = center.get("demand");
        Map<String, Double> demands = stated.isEmpty() ? Map.of() : byClass(stated, Node::duration, kinds);
        center.find("visits").ifPresent(visits -> {
            checkNames(visits, kinds);
            counts.putAll(byClass(visits, Node::number, kinds));
        });
        demands.forEach((kind, demand) -> {
            if (demand > 0 && counts.getOrDefault(kind, 1.0) == 0) {
                throw center.get("visits")
                        .error(quoted(kind) + " has a demand at " + quoted(name) + " but no visits. Give it some.");
            }
        });
        return demands;
    }

    private Map<String, Double> demandsOfVisits(String name, Node center, Map<String, Double> counts) {
        Map<String, Double> times = serviceTimes(center);
        List<Visit> visits = visits(name, center);
        var demands = new LinkedHashMap<String, Double>();
        for (Visit visit : visits) {
            if (visit.count() > 0) {
                Double time = times.get(visit.className());
                if (time == null) {
                    throw center.get("service")
                            .error(quoted(visit.className()) + " visits " + quoted(name)
                                    + " but has no service time there. Add one.");
                }
                counts.merge(visit.kind(), time > 0 ? visit.count() : 0, Double::sum);
                if (!Double.isFinite(demands.merge(visit.kind(), visit.count() * time, Double::sum))) {
                    throw center.error("visits times service is too large for a model. Check their units.");
                }
            }
        }
        center.find("service").filter(Node::isMap).ifPresent(service -> checkVisited(name, service, visits));
        return demands;
    }

    private Map<String, Double> serviceTimes(Node center) {
        Optional<Node> rates = center.find("rates");
        if (rates.isPresent()) {
            return byClass(rates.get().items().get(0), first -> 1 / first.rate(), served);
        }
        checkNames(center.get("service"), served);
        return byClass(center.get("service"), Node::duration, served);
    }

    private List<Visit> visits(String name, Node center) {
        var visits = new ArrayList<>(routing.visitsTo(name));
        center.find("visits").ifPresent(stated -> {
            checkNames(stated, kinds);
            byClass(stated, Node::number, kinds).forEach((kind, count) -> {
                if (routing.visitsTo(name).stream()
                        .anyMatch(visit -> visit.kind().equals(kind))) {
                    throw stated.error("routing already gives the visits of " + quoted(kind) + " to " + quoted(name)
                            + ". State visits for the other classes only.");
                }
                visits.add(new Visit(kind, kind, count));
            });
        });
        if (!visits.isEmpty()) {
            return visits;
        }
        if (center.find("rates").isPresent()
                && kinds.size() == 1
                && routing.classes().isEmpty()) {
            return kinds.stream().map(only -> new Visit(only, only, 1)).toList();
        }
        throw center.error("nobody visits " + quoted(name) + ". Give it visits, or a place in a class's routing.");
    }

    private static void checkVisited(String name, Node service, List<Visit> visits) {
        Set<String> visitors = visits.stream().map(Visit::className).collect(Collectors.toSet());
        service.fields().forEach((className, time) -> {
            if (!visitors.contains(className) && time.duration() > 0) {
                throw time.error(quoted(className) + " has a service time at " + quoted(name)
                        + " but never gets there. Give it visits, or a route to this center.");
            }
        });
    }

    private static void checkNames(Node figures, Set<String> known) {
        if (figures.isMap()) {
            figures.fields().forEach((name, figure) -> {
                if (!known.contains(name)) {
                    throw figure.error("no class without a mix, and no kind of request, is called " + quoted(name) + "."
                            + Names.suggestion(name, known));
                }
            });
        }
    }

    /** A map by class, or one figure for all. */
    private static Map<String, Double> byClass(Node figures, ToDoubleFunction<Node> reading, Set<String> all) {
        if (figures.isMap()) {
            return figures.amounts(reading);
        }
        double figure = reading.applyAsDouble(figures);
        var amounts = new LinkedHashMap<String, Double>();
        all.forEach(name -> amounts.put(name, figure));
        return amounts;
    }

    /** With one exponential service time for all, first come first served has the means of processor sharing (section 7.2). */
    private static boolean needsOwnTimes(Center center) {
        var times = center.serviceTimes().values().stream()
                .mapToDouble(time -> time)
                .summaryStatistics();
        return times.getMax() > times.getMin() * (1 + ROUNDING)
                || !center.serving().cv().isEmpty();
    }
}
