package headroom.solve.file;

import static headroom.solve.model.Names.quoted;

import headroom.solve.model.Names;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The rows of the {@code routing} section as they are written, each checked by itself. */
final class RoutingRows {
    static final String IN = "in";
    static final String OUT = "out";

    /** The class of a plain {@code out}, which names none. No class has a blank name. */
    static final String NO_CLASS = "";

    private static final String SWITCH = " as ";

    /** Lets thirds be written with seven digits. */
    private static final double ROUNDING = 1e-6;

    /** A center, {@code in} or {@code out}, and the class that a customer has there. */
    record Place(String className, String center) {
        boolean isOut() {
            return center.equals(OUT);
        }

        boolean isIn() {
            return center.equals(IN);
        }
    }

    private final Set<String> classes;
    private final Set<String> centers;
    private final Map<Place, Map<Place, Double>> chances = new LinkedHashMap<>();
    private final Map<Place, Node> rowNodes = new HashMap<>();

    /** The first entry that leads to each place. */
    private final Map<Place, Node> entries = new LinkedHashMap<>();

    RoutingRows(Map<String, Node> section, Set<String> classes, Set<String> centers) {
        this.classes = classes;
        this.centers = centers;
        section.forEach((className, matrix) -> {
            if (centers.contains(IN) || centers.contains(OUT)) {
                throw matrix.error("routing uses the words in and out, but a center has one as its name. Rename it.");
            }
            if (className.isBlank() || matrix.fields().isEmpty()) {
                throw matrix.error("a routing needs a class's name and rows, such as web: {in: cpu, cpu: out}.");
            }
            matrix.fields().forEach((from, row) -> addRow(new Place(className, source(from, row)), row));
        });
        entries.forEach((place, entry) -> {
            if (!place.isOut() && !chances.containsKey(place)) {
                throw entry.error("the routing of " + quoted(place.className()) + " does not say where to go from "
                        + quoted(place.center()) + ". Add a row for it.");
            }
        });
    }

    Flows<Place> flows() {
        return new Flows<>(chances);
    }

    Node row(Place place) {
        return Objects.requireNonNull(rowNodes.get(place));
    }

    /** The classes that {@code out as} names, each with the first entry that does. */
    Map<String, Node> nextClasses() {
        var named = new LinkedHashMap<String, Node>();
        entries.forEach((place, entry) -> {
            if (place.isOut() && !place.className().equals(NO_CLASS)) {
                named.put(place.className(), entry);
            }
        });
        return named;
    }

    private String source(String written, Node row) {
        if (centers.contains(written)) {
            return written;
        }
        if (written.equalsIgnoreCase(IN) || written.equalsIgnoreCase("start")) {
            return IN;
        }
        throw row.error("a row starts from in or from a center, but no center is called " + quoted(written) + "."
                + Names.suggestion(written, centers));
    }

    private void addRow(Place from, Node row) {
        var targets = new LinkedHashMap<Place, Double>();
        Map<String, Node> written = row.isMap() ? row.fields() : Map.of(row.text(), row);
        written.forEach((target, entry) -> {
            Place to = target(from.className(), target, entry);
            targets.merge(to, row.isMap() ? entry.fraction() : 1, Double::sum);
            entries.putIfAbsent(to, entry);
        });
        double total =
                targets.values().stream().mapToDouble(Double::doubleValue).sum();
        if (Math.abs(total - 1) > ROUNDING) {
            throw row.error("the probabilities from " + quoted(from.center()) + " add up to " + (float) total
                    + ". Make them add up to 1, with out for the requests that end here.");
        }
        targets.replaceAll((to, chance) -> chance / total);
        if (chances.put(from, targets) != null) {
            throw row.error("in and start are the same row. Remove one.");
        }
        rowNodes.put(from, row);
    }

    private Place target(String className, String written, Node entry) {
        int split = centers.contains(written) ? -1 : written.lastIndexOf(SWITCH);
        String center = split < 0 ? written : written.substring(0, split).strip();
        boolean leaves = !centers.contains(center);
        if (leaves && !center.equalsIgnoreCase(OUT)) {
            throw entry.error("an entry leads to out or to a center, but no center is called " + quoted(center) + "."
                    + Names.suggestion(center, centers));
        }
        if (split < 0) {
            return leaves ? new Place(NO_CLASS, OUT) : new Place(className, center);
        }
        String changed = written.substring(split + SWITCH.length()).strip();
        if (!classes.contains(changed)) {
            throw entry.error("no class is called " + quoted(changed) + "." + Names.suggestion(changed, classes));
        }
        return new Place(changed, leaves ? OUT : center);
    }
}
