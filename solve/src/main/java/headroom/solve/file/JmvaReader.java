package headroom.solve.file;

import static headroom.solve.model.Names.quoted;

import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** From a JMVA file's elements to the model. Stored solutions are passed over. */
final class JmvaReader {
    private final Element root;
    private final List<Warning> warnings = new ArrayList<>();

    JmvaReader(Element root) {
        this.root = root;
    }

    Jmva.Contents read() {
        checkRoot();
        Element parameters = root.get("parameters");
        parameters.only("classes", "stations", "ReferenceStation");
        List<Element> classElements = counted(parameters.get("classes"), "closedclass", "openclass");
        List<CustomerClass> classes =
                classElements.stream().map(this::customerClass).toList();
        List<Element> stationElements = stationElements(parameters.get("stations"));
        List<JmvaStation> stations = stationElements.stream()
                .map(element -> new JmvaStation(element, classes, warnings::add))
                .toList();
        List<Center> centers = stations.stream().map(JmvaStation::center).toList();
        Model model;
        try {
            model = new Model(classes, centers);
        } catch (ModelException misfit) {
            List<String> path = misfit.path();
            throw (path.indexOf("classes") == 0 ? classElements : stationElements)
                    .stream()
                            .filter(element ->
                                    path.indexOf(element.attribute("name").text()) > 0)
                            .reduce((earlier, later) -> later)
                            .orElse(parameters)
                            .error(Objects.requireNonNull(misfit.getMessage()));
        }
        notePriorities(classElements);
        parameters.find("ReferenceStation").ifPresent(references -> noteReferences(references, classes, stations));
        noteAnalysis();
        return new Jmva.Contents(model, warnings);
    }

    private void checkRoot() {
        if (!root.name().equals("model")) {
            throw root.error(
                    "this is no JMVA file: its root is " + quoted(root.name()) + ". Save the model from JMVA.");
        }
        if (root.findAttribute("jaba").filter(Node::flag).isPresent()) {
            throw root.error("this is a JABA file, which states no load. Open it in JMVA, and give each class one.");
        }
        root.only("description", "parameters", "algParams", "whatIf", "solutions");
    }

    private List<Element> stationElements(Element list) {
        for (Element station : list.children()) {
            if (Set.of("prsstation", "holstation").contains(station.name())) {
                throw station.error("a priority station is not read from a JMVA file. Make "
                        + quoted(station.attribute("name").text())
                        + " a load-independent station and state its priority with --set.");
            }
            noteUnknown(station, "name", "servers");
        }
        return counted(list, "listation", "ldstation", "delaystation");
    }

    private static List<Element> counted(Element list, String... names) {
        List<Element> items = list.only(names);
        if (items.isEmpty()) {
            throw list.error("the model has no " + list.name() + ". Add at least one.");
        }
        int number = list.findAttribute("number").map(Node::integer).orElse(items.size());
        if (number != items.size()) {
            throw list.error("the number of " + list.name() + " is given as " + number + ", but there are "
                    + items.size() + ". Correct one or the other.");
        }
        return items;
    }

    private CustomerClass customerClass(Element element) {
        boolean open = element.name().equals("openclass");
        noteUnknown(element, "name", "priority", open ? "rate" : "population");
        return new CustomerClass(
                element.attribute("name").text(),
                open
                        ? new Intensity.Open(element.attribute("rate").number())
                        : new Intensity.Closed(element.attribute("population").integer(), 0));
    }

    private void noteUnknown(Element element, String... known) {
        for (String key : element.attributes().keySet()) {
            if (!List.of(known).contains(key)) {
                warnings.add(element.warning(
                        "jmva-ignored", "the attribute " + quoted(key) + " is not known, and has no effect."));
            }
        }
    }

    private void notePriorities(List<Element> classes) {
        if (classes.stream()
                        .map(element -> element.attributes().getOrDefault("priority", "0"))
                        .distinct()
                        .count()
                > 1) {
            warnings.add(classes.get(0)
                    .warning(
                            "jmva-ignored",
                            "the classes' priorities have no effect, since no station schedules by priority."));
        }
    }

    /** JMVA counts a closed class's completions at its reference station, which matters unless it has one visit. */
    private void noteReferences(Element references, List<CustomerClass> classes, List<JmvaStation> stations) {
        Set<String> closed = classes.stream()
                .filter(customers -> customers.intensity() instanceof Intensity.Closed)
                .map(CustomerClass::name)
                .collect(Collectors.toSet());
        for (Element reference : references.only("Class")) {
            String className = reference.attribute("name").text();
            String stationName = reference.attribute("refStation").text();
            stations.stream()
                    .filter(station ->
                            closed.contains(className) && station.name().equals(stationName))
                    .map(station -> station.visits(className))
                    .filter(visits -> visits != 1)
                    .forEach(visits -> warnings.add(reference.warning(
                            "jmva-differs",
                            quoted(className) + " makes " + visits + " visits to its reference station "
                                    + quoted(stationName) + ". JMVA counts each as a completion of the class; here a"
                                    + " completion takes all the visits that the file states.")));
        }
    }

    private void noteAnalysis() {
        root.find("whatIf")
                .ifPresent(whatIf -> warnings.add(whatIf.warning(
                        "jmva-ignored",
                        "the what-if analysis is not run: these results are for the model before it. State its steps as"
                                + " scenarios.")));
        root.find("algParams")
                .flatMap(parameters -> parameters.find("algType"))
                .filter(type -> !type.attributes().getOrDefault("name", "MVA").equals("MVA"))
                .ifPresent(type -> warnings.add(type.warning(
                        "jmva-ignored",
                        "the file's algorithm, " + quoted(type.attribute("name").text())
                                + ", does not choose the method here, so results may differ from those stored.")));
    }
}
