package headroom.report.solution;

import headroom.report.document.Block;
import headroom.report.document.Data;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.solve.LoadDistribution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How likely each load state is, for a solved model or a scenario. */
public final class LoadSection {
    /** The table joins the levels at either end that are together less likely than this with their neighbours. */
    private static final double RARE = 0.001;

    private static final int MOST_ROWS = 12;

    private record Band(String subject, String requests, double probability, double orMore) {}

    private LoadSection() {}

    public static String sentence(LoadDistribution load) {
        return "Requests in progress: at most " + atMost(load.total(), 0.5) + " for half of the time, at most "
                + atMost(load.total(), 0.95) + " for 95% and at most " + atMost(load.total(), 0.99) + " for 99% ("
                + load.method().name() + ").";
    }

    public static Block table(LoadDistribution load, Optional<String> scenario) {
        var bands = new ArrayList<Band>();
        if (load.classes().size() > 1) {
            bands.addAll(bands("all", load.total()));
        }
        load.classes().forEach((name, chances) -> bands.addAll(bands(name, chances)));
        var table = new TableBuilder<>("load", bands);
        scenario.ifPresent(table::ofScenario);
        return table.text("class", Band::subject)
                .text("requests", Band::requests)
                .column("probability", band -> Unit.PERCENT.of(band.probability()))
                .column("thatOrMore", band -> Unit.PERCENT.of(band.orMore()))
                .build();
    }

    public static Data data(LoadDistribution load) {
        return Data.object()
                .with("method", load.method().name())
                .with("total", load.total())
                .with("classes", Data.of(load.classes()));
    }

    private static List<Band> bands(String subject, List<Double> chances) {
        int first = atMost(chances, RARE);
        int last = atMost(chances, 1 - RARE);
        int width = (last - first) / MOST_ROWS + 1;
        var bands = new ArrayList<Band>();
        for (int start = first; start <= last; start += width) {
            boolean isLast = start + width > last;
            int from = start == first ? atMost(chances, Double.MIN_VALUE) : start;
            int to = isLast ? chances.size() - 1 : start + width - 1;
            String requests = from == to ? "" + from : isLast ? from + " or more" : from + " to " + to;
            bands.add(new Band(subject, requests, sum(chances, from, to + 1), sum(chances, from, chances.size())));
        }
        return bands;
    }

    /** The fewest requests that are not exceeded for this fraction of the time. */
    private static int atMost(List<Double> chances, double fraction) {
        double sum = 0;
        for (int requests = 0; requests < chances.size(); requests++) {
            sum += chances.get(requests);
            if (sum >= fraction * (1 - 1e-9)) {
                return requests;
            }
        }
        return chances.size() - 1;
    }

    private static double sum(List<Double> chances, int from, int end) {
        return chances.subList(from, end).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }
}
