package headroom.parameterize;

import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.Warning;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Holds the measurements to the operational laws, which no model can get round (section 12.2). */
final class LawChecks {
    /** End effects and sampling explain a disagreement up to this. */
    private static final double SLACK = 0.15;

    /** Monitors round, so a center may seem a little more than full. */
    private static final double FULL = 1.02;

    private LawChecks() {}

    static List<Warning> of(MeasuredSystem system, Model model, Window window) {
        system.centers().forEach(center -> refuseOverfull(center, window));
        List<Warning> warnings = new ArrayList<>();
        for (CustomerClass one : model.classes()) {
            Work work = system.work(one.name()).orElseThrow();
            OptionalDouble response = work.response(window);
            if (one.intensity() instanceof Intensity.Closed closed && response.isPresent()) {
                double implied = Laws.population(work.throughput(window), response.getAsDouble() + closed.thinkTime());
                if (Math.abs(implied - closed.population()) > SLACK * closed.population()) {
                    warnings.add(littlesLaw(one.name(), closed, implied));
                }
            }
        }
        return warnings;
    }

    private static Warning littlesLaw(String name, Intensity.Closed closed, double implied) {
        String cause = implied < closed.population()
                ? "The count may hold jobs that did not end in the period, or that sat idle."
                : "Requests may wait where they are not counted, or users may send several at once.";
        return new Warning(
                "littles-law",
                "The measurements of " + name + " disagree with Little's law: its population"
                        + " is " + Figures.count(closed.population()) + ", but throughput times "
                        + (closed.thinkTime() > 0 ? "response and think time" : "response time") + " is "
                        + Figures.plain(implied) + ". No model can match all three. " + cause);
    }

    private static void refuseOverfull(MeasuredCenter center, Window window) {
        double utilization = center.utilization(window).orElse(0);
        if (utilization > FULL) {
            throw new ModelException(Figures.list(center.files()) + ": with " + center.servers() + " servers, "
                    + center.name() + " would be " + Figures.percent(utilization) + " busy. Raise its `servers`.");
        }
    }
}
