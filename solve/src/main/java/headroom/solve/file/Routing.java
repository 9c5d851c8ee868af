package headroom.solve.file;

import static headroom.solve.model.Names.quoted;

import headroom.solve.file.RoutingRows.Place;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What routing matrices say of each request: the visits that it makes, and the class of the request after it. A request
 * keeps the name of the class that it starts in, whichever classes it passes through.
 */
final class Routing {
    private static final int MOST_CLASSES = 200;

    /** The mean visits that a request of one kind makes to a center while it is in one class. */
    record Visit(String kind, String className, double count) {}

    private final Map<String, Node> section;
    private final RoutingRows rows;
    private final Map<String, List<Visit>> visits = new HashMap<>();
    private final Map<String, Map<String, Double>> successors = new LinkedHashMap<>();

    Routing(Map<String, Node> section, List<CustomerClass> stated, Set<String> centers) {
        this.section = section;
        var kinds = new LinkedHashSet<String>();
        stated.forEach(customers -> kinds.addAll(customers.kinds()));
        checkClasses(stated);
        var known = new LinkedHashSet<>(kinds);
        known.addAll(section.keySet());
        rows = new RoutingRows(section, known, centers);
        var starting = new LinkedHashSet<>(kinds);
        starting.addAll(rows.nextClasses().keySet());
        starting.retainAll(section.keySet());
        checkPaths(starting, kinds);
        starting.forEach(this::follow);
    }

    /** The classes that have a routing, whether or not requests start in them. */
    Set<String> classes() {
        return section.keySet();
    }

    List<Visit> visitsTo(String center) {
        return visits.getOrDefault(center, List.of());
    }

    /** For each kind of request with a routing, the chance of each class for the next, or of none being named. */
    Map<String, Map<String, Double>> successors() {
        return successors;
    }

    /** Where the file states a class's routing or, if it has none, first switches to it. */
    Node node(String className) {
        return Objects.requireNonNull(
                section.getOrDefault(className, rows.nextClasses().get(className)));
    }

    private void checkClasses(List<CustomerClass> stated) {
        if (section.size() > MOST_CLASSES) {
            throw section.values()
                    .iterator()
                    .next()
                    .error("more than " + MOST_CLASSES + " classes have a routing. State visits instead.");
        }
        for (CustomerClass customers : stated) {
            Node matrix = section.get(customers.name());
            if (matrix != null && !customers.mix().isEmpty()) {
                throw matrix.error(quoted(customers.name()) + " has a mix. Route each kind of request in it instead.");
            }
        }
    }

    private void checkPaths(Set<String> starting, Set<String> kinds) {
        Flows<Place> flows = rows.flows();
        List<Place> starts = starting.stream().map(Routing::start).toList();
        for (Place start : starts) {
            if (!flows.rows().containsKey(start)) {
                throw node(start.className())
                        .error("requests start in " + quoted(start.className())
                                + ", but its routing has no row from in. Add one or, if requests only pass through this class,"
                                + " name it under routing alone.");
            }
        }
        Set<Place> reached = flows.reached(starts, chance -> true);
        for (Place place : flows.rows().keySet()) {
            String name = place.className();
            if (place.isIn() && !reached.contains(place)) {
                throw rows.row(place)
                        .error("no request starts in " + quoted(name) + ", which is not among the classes"
                                + " and follows no out as. Add it to one, or remove this row."
                                + Names.suggestion(name, kinds));
            }
            if (!reached.contains(place)) {
                throw rows.row(place)
                        .error("no route leads to " + quoted(place.center()) + " in the class " + quoted(name)
                                + ". Add one, or remove this row.");
            }
        }
        flows.trapped().stream().filter(place -> !place.isIn()).findFirst().ifPresent(place -> {
            throw rows.row(place)
                    .error("requests that reach " + quoted(place.center()) + " in the class "
                            + quoted(place.className()) + " never end. Add a route to out.");
        });
    }

    private void follow(String kind) {
        var next = new LinkedHashMap<String, Double>();
        Flows<Place> flows = rows.flows();
        Map<Place, Double> counts = flows.visits(Map.of(start(kind), 1.0), node(kind));
        for (Place place : flows.reached(List.of(start(kind)), chance -> true)) {
            double count = counts.getOrDefault(place, 0.0);
            if (place.isOut()) {
                next.put(place.className(), count);
            } else if (!place.isIn()) {
                visits.computeIfAbsent(place.center(), center -> new ArrayList<>())
                        .add(new Visit(kind, place.className(), count));
            }
        }
        successors.put(kind, next);
    }

    private static Place start(String kind) {
        return new Place(kind, RoutingRows.IN);
    }
}
