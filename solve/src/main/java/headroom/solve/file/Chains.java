package headroom.solve.file;

import static headroom.solve.file.RoutingRows.NO_CLASS;
import static headroom.solve.model.Names.quoted;

import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;

/**
 * Classes whose customers switch between them from one request to the next form a chain. A separable network's means
 * depend only on how often each class comes up in its chain, so the chain is one class with a mix.
 */
final class Chains {
    private final List<CustomerClass> stated;
    private final Routing routing;

    /** Each switch, in both directions. */
    private final Map<String, Map<String, Double>> links = new LinkedHashMap<>();

    Chains(List<CustomerClass> stated, Routing routing) {
        this.stated = stated;
        this.routing = routing;
        routing.successors()
                .forEach((kind, next) -> next.forEach((other, chance) -> {
                    if (!other.equals(NO_CLASS)) {
                        links.computeIfAbsent(kind, name -> new LinkedHashMap<>())
                                .put(other, chance);
                        links.computeIfAbsent(other, name -> new LinkedHashMap<>())
                                .put(kind, chance);
                    }
                }));
    }

    /** The classes, with each chain in the place of its first. */
    List<CustomerClass> merged() {
        var merged = new ArrayList<CustomerClass>();
        var done = new HashSet<String>();
        for (CustomerClass customers : stated) {
            checkMix(customers);
            if (!links.containsKey(customers.name())) {
                merged.add(customers);
            } else if (!done.contains(customers.name())) {
                Set<String> members = new Flows<>(links).reached(List.of(customers.name()), chance -> true);
                done.addAll(members);
                merged.add(chain(members));
            }
        }
        for (String name : links.keySet()) {
            if (!done.contains(name)) {
                throw routing.node(name)
                        .error("no class with a population or a rate ever switches to " + quoted(name)
                                + ". Add it to the classes, or remove its routing.");
            }
        }
        return merged;
    }

    private void checkMix(CustomerClass customers) {
        for (String kind : customers.mix().keySet()) {
            if (links.containsKey(kind)) {
                throw routing.node(kind)
                        .error("the mix of " + quoted(customers.name()) + " and out as both say how often "
                                + quoted(kind) + " is sent. Remove one.");
            }
        }
    }

    private CustomerClass chain(Set<String> members) {
        var arrivals = new LinkedHashMap<String, Double>();
        var closed = new LinkedHashMap<String, Intensity.Closed>();
        for (CustomerClass customers : stated) {
            if (!members.contains(customers.name())) {
                continue;
            }
            if (customers.isPaced()) {
                throw routing.node(customers.name())
                        .error("customers that switch class cannot be paced. Remove the think-cv or arrival-cv of "
                                + quoted(customers.name()) + ", or state one class with a mix.");
            }
            if (customers.intensity() instanceof Intensity.Closed intensity) {
                closed.put(customers.name(), intensity);
            } else if (customers.intensity() instanceof Intensity.Open open) {
                arrivals.put(customers.name(), open.arrivalRate());
            }
            if (!arrivals.isEmpty() && !closed.isEmpty()) {
                throw routing.node(customers.name())
                        .error("customers switch between an open and a closed class, one of" + " them "
                                + quoted(customers.name()) + ". Give all of them rates, or all populations.");
            }
        }
        return closed.isEmpty() ? openChain(members, arrivals) : closedChain(members, closed);
    }

    /** A customer leaves at a plain {@code out}, so each class's rate is its arrivals and the switches into it. */
    private CustomerClass openChain(Set<String> members, Map<String, Double> arrivals) {
        Flows<String> flows = flows(members, (kind, next) -> next);
        flows.trapped().stream().findFirst().ifPresent(kind -> {
            throw routing.node(kind)
                    .error("customers of " + quoted(kind) + " always send another request, so they pile up"
                            + " without end. Add a plain out, by which they leave.");
        });
        boolean idle = sum(arrivals.values()) == 0;
        Map<String, Double> entries = idle ? Map.of(members.iterator().next(), 1.0) : arrivals;
        Map<String, Double> rates = requests(flows, entries);
        return named(rates, new Intensity.Open(idle ? 0 : sum(rates.values())));
    }

    /** The classes' long-run shares are in proportion to their requests between two returns to any one of them. */
    private CustomerClass closedChain(Set<String> members, Map<String, Intensity.Closed> closed) {
        String first = members.iterator().next();
        Flows<String> flows = flows(members, (kind, next) -> {
            String repeated = next.equals(NO_CLASS) ? kind : next;
            return repeated.equals(first) ? NO_CLASS : repeated;
        });
        flows.trapped().stream().reduce((earlier, later) -> later).ifPresent(kind -> {
            throw routing.node(kind)
                    .error("customers who switch to " + quoted(kind) + " never return to " + quoted(first)
                            + ". Add a route to " + quoted("out as " + first) + ".");
        });
        Map<String, Double> requests = requests(flows, Map.of(first, 1.0));
        double population =
                sum(closed.values().stream().map(Intensity.Closed::population).toList());
        return named(requests, new Intensity.Closed(population, thinkTime(requests, closed)));
    }

    private double thinkTime(Map<String, Double> requests, Map<String, Intensity.Closed> closed) {
        List<Double> times = closed.values().stream()
                .map(Intensity.Closed::thinkTime)
                .distinct()
                .toList();
        if (times.size() == 1) {
            return times.get(0);
        }
        double thinking = 0;
        for (var share : requests.entrySet()) {
            Intensity.Closed own = closed.get(share.getKey());
            if (own == null) {
                throw routing.node(share.getKey())
                        .error("think times differ in the chain of " + quoted(share.getKey())
                                + ", which has none. Add it to the classes, with population 0 and its think time.");
            }
            thinking += share.getValue() * own.thinkTime();
        }
        return thinking / sum(requests.values());
    }

    private Flows<String> flows(Set<String> members, BinaryOperator<String> destination) {
        var rows = new LinkedHashMap<String, Map<String, Double>>();
        for (String kind : members) {
            var row = new LinkedHashMap<String, Double>();
            routing.successors()
                    .getOrDefault(kind, Map.of(NO_CLASS, 1.0))
                    .forEach((next, chance) -> row.merge(destination.apply(kind, next), chance, Double::sum));
            rows.put(kind, row);
        }
        return new Flows<>(rows);
    }

    private Map<String, Double> requests(Flows<String> flows, Map<String, Double> entries) {
        Map<String, Double> visits =
                flows.visits(entries, routing.node(entries.keySet().iterator().next()));
        var requests = new LinkedHashMap<String, Double>();
        flows.rows().keySet().forEach(kind -> requests.put(kind, visits.getOrDefault(kind, 0.0)));
        return requests;
    }

    private static CustomerClass named(Map<String, Double> requests, Intensity intensity) {
        double total = sum(requests.values());
        var mix = new LinkedHashMap<String, Double>();
        requests.forEach((kind, count) -> mix.put(kind, count / total));
        return new CustomerClass(String.join("+", mix.keySet()), intensity, mix.size() == 1 ? Map.of() : mix);
    }

    private static double sum(Collection<Double> amounts) {
        return amounts.stream().mapToDouble(Double::doubleValue).sum();
    }
}
