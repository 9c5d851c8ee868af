package headroom.solve.file;

import static headroom.solve.model.Names.quoted;

import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import headroom.solve.model.Preference;
import headroom.solve.model.Preference.Approximation;
import headroom.solve.model.Preference.Bias;
import headroom.solve.model.Preference.Priority;
import headroom.solve.mva.Scaling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The keys of a center that say how it shares its servers, which model files, study files and scenarios have in common. */
public final class PreferenceKeys {
    private PreferenceKeys() {}

    /** These keys of a center, and those that say how it serves. */
    public static String[] beside(String... others) {
        Stream<String> own = Stream.of(
                "servers",
                "efficiency",
                "kind",
                "scheduling",
                "cv",
                "priority",
                "preemptive",
                "goals",
                "approximation",
                "weights");
        return Stream.concat(Stream.of(others), own).toArray(String[]::new);
    }

    /** What a center's keys state. Its classes are not checked. */
    public static Preference read(Node center) {
        Optional<Node> scheduling = center.find("scheduling");
        if (center.find("priority").isEmpty()) {
            for (String key : List.of("preemptive", "goals", "approximation")) {
                center.refuse(key, key + " goes with a priority list. Add one, such as priority: [web, batch].");
            }
            if (scheduling
                    .filter(word -> word.word("ps", "fcfs").equals("fcfs"))
                    .isPresent()) {
                center.refuse("weights", "weights bias processor sharing, and fcfs shares nothing. Remove one.");
            }
            return center.find("weights").<Preference>map(PreferenceKeys::bias).orElse(Preference.NONE);
        }
        center.refuse("weights", "a center cannot have both priority and weights. Remove one.");
        boolean preempts = center.find("preemptive").map(Node::flag).orElse(true);
        if (!preempts
                && scheduling
                        .filter(word -> word.word("ps", "fcfs").equals("ps"))
                        .isPresent()) {
            throw scheduling.get().error("a visit that is never preempted cannot share its server. Remove scheduling.");
        }
        return new Priority(
                ranks(center.get("priority")),
                preempts,
                center.find("goals").map(PreferenceKeys::goals).orElse(Map.of()),
                center.find("approximation").map(PreferenceKeys::approximation).orElse(Approximation.AUTO));
    }

    /** A list from the highest class to the lowest, in which a list is a tie. */
    public static List<List<String>> ranks(Node list) {
        List<List<String>> ranks = list.items().stream()
                .map(rank -> rank.items().stream().map(Node::text).toList())
                .toList();
        return at(list, () -> new Priority(ranks, true)).ranks();
    }

    public static Map<String, Double> goals(Node goals) {
        return goals.amounts(Node::rate);
    }

    /** What each of a center's servers does when all are busy, as a share of what one does alone. */
    public static double efficiency(Node center, int servers) {
        Optional<Node> stated = center.find("efficiency");
        double efficiency = stated.map(Node::fraction).orElse(1.0);
        if (efficiency == 1) {
            return 1;
        }
        if (servers < 2 || servers > Scaling.MOST_THAT_INTERFERE) {
            throw stated.get()
                    .error("an efficiency is that of 2 to " + Scaling.MOST_THAT_INTERFERE
                            + " servers. State the servers.");
        }
        if (efficiency > 1 || servers * efficiency <= 1) {
            throw stated.get()
                    .error("an efficiency must be at most 100%, and leave the servers more than one's work."
                            + " For any other curve, state speeds in a model file.");
        }
        return efficiency;
    }

    public static Bias bias(Node weights) {
        Map<String, Double> stated = weights.amounts(Node::number);
        return at(weights, () -> new Bias(stated));
    }

    public static Approximation approximation(Node word) {
        String stated = word.word(
                Stream.of(Approximation.values()).map(Approximation::word).toArray(String[]::new));
        return Stream.of(Approximation.values())
                .filter(one -> one.word().equals(stated))
                .findFirst()
                .orElseThrow();
    }

    /** What is wrong with the classes that a preference names, if anything. */
    public static Optional<String> fault(Preference preference, List<CustomerClass> classes) {
        var known = new LinkedHashMap<String, CustomerClass>();
        classes.forEach(one -> known.put(one.name(), one));
        for (String name : preference.classes()) {
            CustomerClass named = known.get(name);
            if (named == null) {
                return Optional.of(classes.stream()
                        .filter(owner -> owner.mix().containsKey(name))
                        .map(owner -> quoted(name) + " is a part of the mix of " + quoted(owner.name())
                                + ", and a class is scheduled whole. Name that class instead.")
                        .findFirst()
                        .orElse("no class is called " + quoted(name) + "." + Names.suggestion(name, known.keySet())));
            }
            if (preference instanceof Priority priority
                    && priority.goals().containsKey(name)
                    && named.intensity() instanceof Intensity.Open) {
                return Optional.of(quoted(name) + " is an open class, whose throughput is its arrival rate."
                        + " Remove its goal, or raise its priority.");
            }
        }
        return Optional.empty();
    }

    static Preference read(Node center, List<CustomerClass> classes) {
        Preference preference = read(center);
        if (preference instanceof Priority priority) {
            check(priority.withGoals(Map.of()), classes, center.get("priority"));
        }
        center.find("goals").or(() -> center.find("weights")).ifPresent(key -> check(preference, classes, key));
        return preference;
    }

    private static void check(Preference preference, List<CustomerClass> classes, Node key) {
        fault(preference, classes).ifPresent(cause -> {
            throw key.error(cause);
        });
    }

    static void write(Preference preference, Map<String, Object> fields) {
        if (preference instanceof Bias bias) {
            fields.put("weights", bias.weights());
        } else if (preference instanceof Priority priority) {
            var ranks = new ArrayList<Object>();
            priority.ranks().forEach(rank -> ranks.add(rank.size() == 1 ? rank.get(0) : rank));
            fields.put("priority", ranks);
            if (!priority.preempts()) {
                fields.put("preemptive", false);
            }
            if (!priority.goals().isEmpty()) {
                fields.put("goals", priority.goals());
            }
            if (priority.approximation() != Approximation.AUTO) {
                fields.put("approximation", priority.approximation().word());
            }
        }
    }

    private static <T> T at(Node place, Supplier<T> value) {
        try {
            return value.get();
        } catch (ModelException refusal) {
            throw place.error(String.valueOf(refusal.getMessage()));
        }
    }
}
