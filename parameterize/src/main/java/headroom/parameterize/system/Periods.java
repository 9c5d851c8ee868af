package headroom.parameterize.system;

import headroom.ingest.ExportException;
import headroom.ingest.Measurements;
import headroom.ingest.Span;
import headroom.parameterize.setup.ClassType;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.setup.Setup;
import headroom.solve.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The parts of a measurement that a model can describe.
 *
 * @param steady the stretches of level load that parameters are estimated from; ramps are left out
 * @param base the stretch that scenarios start from
 * @param leftOut the seconds of the common clock that lie in no steady stretch
 */
public record Periods(List<Window> steady, Window base, double leftOut, List<Warning> warnings) {
    private static final double LEVELLED_OFF = 0.97;
    private static final double MANY_MORE_USERS = 1.1;

    public Periods {
        steady = List.copyOf(steady);
        warnings = List.copyOf(warnings);
    }

    public static Periods of(MeasuredSystem system, Optional<Setup.Base> named) {
        DeadMonitors monitors = DeadMonitors.of(system);
        Window clock = monitors.live();
        List<Stretches.Stretch> stretches = Stretches.of(system, clock);
        List<Window> steady = stretches.stream()
                .filter(Stretches.Stretch::steady)
                .map(Stretches.Stretch::window)
                .toList();
        List<Window> all = stretches.stream().map(Stretches.Stretch::window).toList();

        List<Warning> warnings = new ArrayList<>(monitors.warnings());
        Window base;
        if (named.isPresent()) {
            base = within(clock, named.get(), system.measurements());
        } else if (system.classes().stream().anyMatch(Periods::followsHistory)) {
            // Levels are meant to change there: the model is evaluated period by period.
            return new Periods(all, clock, 0, warnings);
        } else if (steady.isEmpty()) {
            base = busiest(system, all);
            warnings.add(new Warning(
                    "no-steady-period",
                    Parts.files(system.measurements())
                            + ": the load never held level, so the base period is only its busiest moment. Hold one load for"
                            + " a few minutes, or name a `base` period in a study."));
        } else {
            base = busiest(system, steady);
        }

        // Where the load moves most of the time, its movement is the evidence, and not a ramp to it.
        double steadySeconds = Window.joining(steady).seconds();
        return steadySeconds < clock.seconds() / 3
                ? new Periods(all, base, 0, warnings)
                : new Periods(steady, base, clock.seconds() - steadySeconds, warnings);
    }

    /** Every interval that parameters are estimated from. */
    public Window used() {
        return Window.joining(steady);
    }

    private static boolean followsHistory(MeasuredClass one) {
        return one.type() == ClassType.BATCH && !one.levels().isEmpty();
    }

    /** The window with the highest sum of utilizations or, where that has levelled off, with the most users. */
    public static Window busiest(MeasuredSystem system, List<Window> windows) {
        ToDoubleFunction<Window> utilizations = window -> utilizations(system, window);
        ToDoubleFunction<Window> throughput = window -> system.kinds().stream()
                .mapToDouble(kind -> kind.throughput(window))
                .sum();
        ToDoubleFunction<Window> users = window -> system.classes().stream()
                .mapToDouble(one -> one.users(window).orElse(0))
                .sum();
        Window top = Collections.max(
                windows,
                Comparator.<Window, Boolean>comparing(window -> throughput.applyAsDouble(window) > 0)
                        .thenComparingDouble(utilizations)
                        .thenComparingDouble(throughput));
        double level = LEVELLED_OFF * utilizations.applyAsDouble(top);
        double crowd = MANY_MORE_USERS * users.applyAsDouble(top);
        return windows.stream()
                .filter(window -> users.applyAsDouble(window) > crowd && utilizations.applyAsDouble(window) >= level)
                .max(Comparator.comparingDouble(users))
                .orElse(top);
    }

    /** The sum of the centers' utilizations, by which one window is busier than another. */
    public static double utilizations(MeasuredSystem system, Window window) {
        return system.centers().stream()
                .mapToDouble(center -> center.utilization(window).orElse(0))
                .sum();
    }

    /** The intervals whose middle lies in the named period. */
    private static Window within(Window clock, Setup.Base named, Measurements measurements) {
        double from = time(named.from(), measurements);
        double to = time(named.to(), measurements);
        List<Span> spans = clock.spans().stream()
                .filter(span -> span.start() + span.seconds() / 2 >= from && span.start() + span.seconds() / 2 <= to)
                .toList();
        if (spans.isEmpty()) {
            throw named.from()
                    .error("the base period from " + named.from().text() + " to "
                            + named.to().text() + " holds no measured interval. Choose times within "
                            + measurements.describe(clock.extent()) + ".");
        }
        return new Window(spans);
    }

    private static double time(Mention time, Measurements measurements) {
        try {
            return measurements.timeOf(time.text());
        } catch (ExportException unreadable) {
            throw time.error(String.valueOf(unreadable.getMessage()));
        }
    }
}
