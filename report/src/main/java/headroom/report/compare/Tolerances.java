package headroom.report.compare;

import headroom.solve.model.Model;
import java.util.Map;

/**
 * How far a model may be from a measurement, as a fraction of the measurement.
 *
 * @param stated the study's own; the others are the upper ends of Table 12.3 of Lazowska et al. 1984
 */
public record Tolerances(Map<Measure, Double> stated) {
    public Tolerances {
        stated = Map.copyOf(stated);
    }

    public static Tolerances defaults() {
        return new Tolerances(Map.of());
    }

    double of(Measure measure, Model model) {
        boolean singleClass =
                model.classes().size() == 1 && model.classes().get(0).mix().isEmpty();
        double usual =
                switch (measure) {
                    case THROUGHPUT, UTILIZATION -> singleClass ? 0.05 : 0.10;
                    case RESPONSE, QUEUE, MPL, WAIT -> singleClass ? 0.20 : 0.30;
                };
        return stated.getOrDefault(measure, usual);
    }
}
