package headroom.solve.model;

import static headroom.solve.model.Names.quoted;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What makes a model's parts fit together. Each refusal carries its path in the model file, which gives it a line. */
final class ModelRules {
    private static final int MOST_SERVERS = 100_000;

    /** No system comes near these sizes, and within them no solver overflows. */
    private static final double LARGEST = 1e15;

    private static final double SHORTEST_CYCLE = 1e-15;

    private final Map<String, CustomerClass> classes = new LinkedHashMap<>();
    private final Set<String> kinds = new LinkedHashSet<>();
    private final List<Center> centers;

    private ModelRules(List<Center> centers) {
        this.centers = centers;
    }

    static void check(List<CustomerClass> classes, List<Center> centers, List<Period> periods) {
        var rules = new ModelRules(centers);
        classes.forEach(rules::addClass);
        classes.forEach(rules::addKinds);
        var centerNames = new HashSet<String>();
        for (Center center : centers) {
            checkName(center.name(), centerNames.add(center.name()), "centers", center.name());
            checkCapacity(center);
            rules.checkDemands(center);
        }
        classes.forEach(rules::checkIntensity);
        rules.checkHistory(periods);
    }

    private void addClass(CustomerClass added) {
        checkName(added.name(), classes.put(added.name(), added) == null, "classes", added.name());
    }

    private void addKinds(CustomerClass owner) {
        if (owner.mix().isEmpty()) {
            kinds.add(owner.name());
            return;
        }
        owner.mix().forEach((kind, share) -> {
            checkName(kind, kinds.add(kind) && !classes.containsKey(kind), "classes", owner.name(), "mix", kind);
            checkSize(share, "classes", owner.name(), "mix", kind);
        });
        if (Collections.max(owner.mix().values()) == 0) {
            String cause = "every share in the mix of " + quoted(owner.name()) + " is zero. Raise at least one.";
            throw fault(cause, "classes", owner.name(), "mix");
        }
    }

    static void checkName(String name, boolean isNew, String... path) {
        if (name.isBlank()) {
            throw fault("one of the " + path[0] + " has a blank name. Give it one.", path);
        }
        if (!isNew) {
            throw fault("the name " + quoted(name) + " is used twice among the " + path[0] + ". Rename one.", path);
        }
    }

    private static void checkCapacity(Center center) {
        String name = center.name();
        checkSize(center.background(), "centers", name, "background");
        if (center.steal() >= 1) {
            String cause = "steal leaves " + quoted(name) + " no time to work. It must be under 100%.";
            throw fault(cause, "centers", name, "steal");
        }
        if (center.service() instanceof Service.Queueing queueing && queueing.servers() > MOST_SERVERS) {
            String cause = quoted(name) + " has more than " + MOST_SERVERS + " servers. Make it a delay center.";
            throw fault(cause, "centers", name, "servers");
        }
        if (center.service() instanceof Service.Delay && center.background() > 0) {
            String cause = quoted(name) + " is a delay center, with no capacity for background load to take a part of.";
            throw fault(cause + " Remove the background, or make it a queueing center.", "centers", name, "background");
        }
    }

    private void checkDemands(Center center) {
        center.demands().forEach((kind, demand) -> {
            if (!kinds.contains(kind)) {
                String cause = classes.containsKey(kind)
                        ? quoted(kind) + " has a mix. State a demand for each kind of request in it instead."
                        : quoted(center.name()) + " has a demand for " + quoted(kind) + ", but no class is called that."
                                + Names.suggestion(kind, kinds);
                throw fault(cause, "centers", center.name(), "demand", kind);
            }
            checkSize(demand, "centers", center.name(), "demand", kind);
        });
    }

    private void checkIntensity(CustomerClass checked) {
        if (checked.intensity() instanceof Intensity.Closed closed) {
            checkSize(closed.thinkTime(), "classes", checked.name(), "think");
            checkPopulation(checked.name(), closed.population(), "classes", checked.name());
        } else if (checked.intensity() instanceof Intensity.Open open) {
            checkSize(open.arrivalRate(), "classes", checked.name(), "rate");
        }
    }

    private void checkHistory(List<Period> periods) {
        double seconds = 0;
        for (int i = 0; i < periods.size(); i++) {
            String position = Integer.toString(i);
            Period period = periods.get(i);
            checkSize(period.seconds(), "periods", position);
            period.populations()
                    .forEach((name, level) -> checkPopulation(name, level, "periods", position, "population", name));
            seconds += period.seconds();
        }
        if (!periods.isEmpty() && seconds == 0) {
            throw fault("the periods last no time at all. Give at least one a length.", "periods");
        }
    }

    private void checkPopulation(String name, double population, String... path) {
        CustomerClass owner = classes.get(name);
        if (owner == null) {
            throw fault("no class is called " + quoted(name) + "." + Names.suggestion(name, classes.keySet()), path);
        }
        if (!(owner.intensity() instanceof Intensity.Closed closed)) {
            throw fault(quoted(name) + " is an open class, so a period cannot set its population.", path);
        }
        checkSize(population, path);
        if (population > 0 && closed.thinkTime() < SHORTEST_CYCLE && !needsService(owner)) {
            String cause = quoted(name) + " has customers but spends no time anywhere, so its throughput has no limit.";
            throw fault(cause + " Give it a demand or a think time.", path);
        }
    }

    private boolean needsService(CustomerClass customers) {
        for (var share : customers.shares().entrySet()) {
            for (Center center : centers) {
                if (share.getValue() * center.demand(share.getKey()) >= SHORTEST_CYCLE) {
                    return true;
                }
            }
        }
        return false;
    }

    private static void checkSize(double value, String... path) {
        if (value > LARGEST) {
            throw fault(value + " is too large for a model, which takes numbers up to 1e15. Check its unit.", path);
        }
    }

    static ModelException fault(String message, String... path) {
        return new ModelException(message, List.of(path));
    }
}
