package headroom.solve.file;

import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Serving;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * A station's scheduling, visits and variability in a JMVA file. The format has no place for them and its schema allows
 * no other attribute, so they are processing instructions, which are no part of what a schema checks.
 */
final class JmvaServing {
    private static final String SCHEDULING = "headroom-scheduling";
    private static final String VISITS = "headroom-visits";
    private static final String CV = "headroom-cv";

    private JmvaServing() {}

    static List<String> instructions(Center center, List<CustomerClass> classes) {
        var instructions = new ArrayList<String>();
        if (center.scheduling() == Scheduling.FCFS) {
            instructions.add("<?" + SCHEDULING + " fcfs?>");
        }
        Map.of(VISITS, center.serving().visits(), CV, center.serving().cv()).entrySet().stream()
                .filter(figures -> !figures.getValue().isEmpty())
                .sorted(Map.Entry.comparingByKey())
                .forEach(figures -> instructions.add(classes.stream()
                        .map(one ->
                                figures.getValue().getOrDefault(one.name(), 1.0).toString())
                        .collect(Collectors.joining(";", "<?" + figures.getKey() + " ", "?>"))));
        return instructions;
    }

    /** Takes the visits that hold if no instruction gives any. */
    static Serving read(Element station, List<CustomerClass> classes, Map<String, Double> visits) {
        boolean inTurn = find(station, SCHEDULING)
                .filter(stated -> stated.value().word("ps", "fcfs").equals("fcfs"))
                .isPresent();
        return new Serving(
                inTurn ? Scheduling.FCFS : Scheduling.PS,
                find(station, VISITS)
                        .map(list -> byClass(list, classes, Node::number))
                        .orElse(visits),
                find(station, CV)
                        .map(list -> byClass(list, classes, CenterReader::cv))
                        .orElse(Map.of()));
    }

    private static Optional<Element> find(Element station, String target) {
        return Optional.ofNullable(station.instructions().get(target));
    }

    private static Map<String, Double> byClass(
            Element list, List<CustomerClass> classes, ToDoubleFunction<Node> reading) {
        List<Node> figures = list.values();
        if (figures.size() != classes.size()) {
            throw list.error(list.name() + " has " + figures.size() + " figures for " + classes.size()
                    + " classes. Give one for each class, with semicolons between them.");
        }
        var byClass = new LinkedHashMap<String, Double>();
        for (int c = 0; c < figures.size(); c++) {
            byClass.put(classes.get(c).name(), reading.applyAsDouble(figures.get(c)));
        }
        return byClass;
    }
}
