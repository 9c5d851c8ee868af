package headroom.parameterize;

import headroom.ingest.Span;
import headroom.parameterize.setup.ClassType;
import headroom.parameterize.system.MeasuredClass;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.solve.model.Period;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/** Cuts the batch classes' MPL histories into periods of constant level (Lazowska et al. 1984, section 9.2). */
final class HistoryPeriods {
    private HistoryPeriods() {}

    /** One period for each combination of levels that the window saw; none if there was only one. */
    static List<Period> of(MeasuredSystem system, Window window) {
        List<MeasuredClass> batch = system.classes().stream()
                .filter(one -> one.type() == ClassType.BATCH && !one.levels().isEmpty())
                .filter(one ->
                        one.spec().filter(spec -> spec.population().isPresent()).isEmpty())
                .toList();
        var changes = new TreeSet<Double>();
        batch.stream().flatMap(one -> one.levels().stream()).forEach(series -> {
            for (int step = 0; step < series.size(); step++) {
                changes.add(series.span(step).start());
                changes.add(series.span(step).end());
            }
        });

        Map<Map<String, Double>, Double> seconds = new LinkedHashMap<>();
        for (Span span : window.spans()) {
            for (double start = span.start(); start < span.end(); ) {
                double end = Math.min(span.end(), Objects.requireNonNullElse(changes.higher(start), span.end()));
                var period = new Window(List.of(new Span(start, end)));
                Map<String, Double> levels = new LinkedHashMap<>();
                // Rounding undoes the division in the mean, so that a level of 2 is whole again.
                batch.forEach(one ->
                        one.level(period).ifPresent(l -> levels.put(one.name(), Math.rint(l * 1e9) / 1e9)));
                if (levels.size() == batch.size()) {
                    seconds.merge(levels, end - start, Double::sum);
                }
                start = end;
            }
        }
        return seconds.size() < 2
                ? List.of()
                : seconds.entrySet().stream()
                        .map(entry -> new Period(entry.getValue(), entry.getKey()))
                        .toList();
    }
}
