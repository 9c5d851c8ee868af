package headroom.solve.file;

import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Lays a model out as JMVA does. JMVA reads classes by position, so each station lists them all, and it divides by a
 * class's visits, so each has one and its demand as the service time.
 */
final class JmvaWriter {
    /** Keeps a file within the size that is read back. */
    private static final int MOST_TIMES = 500_000;

    private final List<CustomerClass> classes;
    private final int population;
    private final StringBuilder out = new StringBuilder();
    private long timesListed;

    private JmvaWriter(List<CustomerClass> classes) {
        this.classes = classes;
        population = (int) JmvaStation.population(classes);
    }

    /** Where JMVA will not give this model's exact results, although the file states it. */
    static List<Warning> cautions(Model model) {
        var writer = new JmvaWriter(model.classes());
        var cautions = new ArrayList<Warning>();
        for (Center center : model.centers()) {
            String name = Names.quoted(center.name());
            if (center.service() instanceof Service.Queueing queueing
                    && queueing.servers() > 1
                    && writer.population > 0
                    && !writer.listsTimes(queueing)) {
                cautions.add(JmvaStation.approximated(center.name(), queueing.servers()));
            } else if (center.service() instanceof Service.LoadDependent
                    && model.classes().size() > 1) {
                cautions.add(new Warning(
                        "jmva-differs",
                        name + " is load-dependent, which some versions of JMVA solve"
                                + " only in a model with one class."));
            }
        }
        return cautions;
    }

    static String write(Model model) {
        JmvaLimits.check(model);
        var stations = new ArrayList<Center>();
        thinking(model).ifPresent(stations::add);
        stations.addAll(model.centers());
        return new JmvaWriter(model.classes()).document(stations, cautions(model));
    }

    private static Optional<Center> thinking(Model model) {
        var times = new LinkedHashMap<String, Double>();
        for (CustomerClass customers : model.classes()) {
            if (customers.intensity() instanceof Intensity.Closed closed && closed.thinkTime() > 0) {
                times.put(customers.name(), closed.thinkTime());
            }
        }
        Set<String> taken = model.centers().stream().map(Center::name).collect(Collectors.toSet());
        String name = "think";
        for (int number = 2; taken.contains(name); number++) {
            name = "think " + number;
        }
        return times.isEmpty() ? Optional.empty() : Optional.of(Center.delay(name, times));
    }

    private String document(List<Center> stations, List<Warning> cautions) {
        out.append("""
                <?xml version="1.0" encoding="UTF-8" standalone="no"?>
                <model xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="JMTmodel.xsd">
                """);
        if (!cautions.isEmpty()) {
            String text = cautions.stream().map(Warning::message).collect(Collectors.joining("\n"));
            line(1, "<description>" + StringEscapeUtils.escapeXml10(text) + "</description>");
        }
        line(1, "<parameters>");
        line(2, "<classes number=" + attribute(classes.size()) + ">");
        classes.forEach(this::customerClass);
        line(2, "</classes>");
        line(2, "<stations number=" + attribute(stations.size()) + ">");
        stations.forEach(this::station);
        line(2, "</stations>");
        line(2, "<ReferenceStation number=" + attribute(classes.size()) + ">");
        for (CustomerClass customers : classes) {
            String station = customers.intensity() instanceof Intensity.Open
                    ? "Arrival Process"
                    : stations.get(0).name();
            line(3, "<Class name=" + attribute(customers.name()) + " refStation=" + attribute(station) + "/>");
        }
        line(2, "</ReferenceStation>");
        out.append("""
                  </parameters>
                  <algParams>
                    <algType maxSamples="10000" name="MVA" tolerance="1.0E-7"/>
                    <compareAlgs value="false"/>
                  </algParams>
                </model>
                """);
        return out.toString();
    }

    private void customerClass(CustomerClass customers) {
        String name = " name=" + attribute(customers.name());
        if (customers.intensity() instanceof Intensity.Closed closed) {
            line(3, "<closedclass" + name + " population=" + attribute((int) closed.population()) + "/>");
        } else if (customers.intensity() instanceof Intensity.Open open) {
            line(3, "<openclass" + name + " rate=" + attribute(open.arrivalRate()) + "/>");
        }
    }

    /**
     * With closed classes JMVA only approximates its {@code servers}. For one class it solves a load-dependent station
     * exactly, but that lists a time for each customer, and so cannot tell of more servers than customers.
     */
    private boolean listsTimes(Service.Queueing queueing) {
        return classes.size() == 1 && queueing.servers() > 1 && queueing.servers() <= population;
    }

    private void station(Center center) {
        if (center.service() instanceof Service.LoadDependent varying) {
            loadDependent(center, varying.speeds());
        } else if (!(center.service() instanceof Service.Queueing queueing)) {
            station(center, "delaystation", "", "servicetime", Double::toString);
        } else if (listsTimes(queueing)) {
            loadDependent(
                    center,
                    IntStream.rangeClosed(1, queueing.servers())
                            .asDoubleStream()
                            .boxed()
                            .toList());
        } else {
            station(center, "listation", " servers=" + attribute(queueing.servers()), "servicetime", Double::toString);
        }
    }

    /** JMVA takes a list for all zeros unless it has exactly one time for each customer. */
    private void loadDependent(Center center, List<Double> speeds) {
        timesListed += (long) population * classes.size();
        if (timesListed > MOST_TIMES) {
            throw JmvaLimits.cannotHold(
                    "a service time for each number of customers at " + Names.quoted(center.name())
                            + ", which would make more than " + MOST_TIMES + " in all",
                    "Lower the populations");
        }
        station(
                center,
                "ldstation",
                " servers=\"1\"",
                "servicetimes",
                demand -> IntStream.range(0, population)
                        .mapToObj(others -> Double.toString(demand / speeds.get(Math.min(others, speeds.size() - 1))))
                        .collect(Collectors.joining(";")));
    }

    private void station(Center center, String tag, String attributes, String timeTag, DoubleFunction<String> times) {
        line(3, "<" + tag + " name=" + attribute(center.name()) + attributes + ">");
        byClass("servicetimes", timeTag, className -> times.apply(center.demand(className)));
        byClass("visits", "visit", className -> "1.0");
        JmvaServing.instructions(center, classes).forEach(instruction -> line(4, instruction));
        line(3, "</" + tag + ">");
    }

    private void byClass(String listTag, String tag, UnaryOperator<String> value) {
        line(4, "<" + listTag + ">");
        for (CustomerClass customers : classes) {
            String name = customers.name();
            line(5, "<" + tag + " customerclass=" + attribute(name) + ">" + value.apply(name) + "</" + tag + ">");
        }
        line(4, "</" + listTag + ">");
    }

    private void line(int depth, String text) {
        out.append("  ".repeat(depth)).append(text).append('\n');
    }

    private static String attribute(Object value) {
        return '"' + StringEscapeUtils.escapeXml10(value.toString()) + '"';
    }
}
