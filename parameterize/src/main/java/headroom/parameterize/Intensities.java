package headroom.parameterize;

import headroom.parameterize.setup.ClassType;
import headroom.parameterize.setup.Setup;
import headroom.parameterize.system.MeasuredClass;
import headroom.parameterize.system.Periods;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.ModelException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/** Each class's intensity over a window, by the operational laws (Lazowska et al. 1984, section 12.3, Table 17.2). */
public final class Intensities {
    /** A think time under this share of the cycle is the load generator's own turnaround, or rounding. */
    private static final double NO_THINKING = 0.005;

    /** End effects and sampling explain a disagreement with Little's law up to this. */
    private static final double SLACK = 0.15;

    private Intensities() {}

    /**
     * A class as it was measured.
     *
     * @param parameters the figures of its intensity, with their sources
     * @param thinkUnknown whether its think time still holds the response time, which was not measured
     */
    record Measured(CustomerClass customerClass, List<Parameter> parameters, boolean thinkUnknown) {}

    /** The class as it loaded the system in the window; with no customers if it completed nothing there. */
    public static CustomerClass offered(MeasuredClass measured, Window window) {
        if (measured.whole().throughput(window) > 0) {
            return of(measured, window, window).customerClass();
        }
        return withMix(
                measured,
                measured.type() == ClassType.TRANSACTION ? new Intensity.Open(0) : new Intensity.Closed(0, 0),
                window);
    }

    /** The population by Little's law, if that is far from the class's own. */
    public static OptionalDouble impliedPopulation(CustomerClass one, Work work, Window window) {
        if (!(one.intensity() instanceof Intensity.Closed closed)) {
            return OptionalDouble.empty();
        }
        return work.response(window).stream()
                .map(response -> Laws.population(work.throughput(window), response + closed.thinkTime()))
                .filter(implied -> Math.abs(implied - closed.population()) > SLACK * closed.population())
                .findAny();
    }

    /**
     * The time over which to take a think time: the base period, and unless the study names that, the other stretches
     * whose think time differs from its by no more than chance, which is one part in root n of a cycle.
     */
    static Window sameHabits(MeasuredClass measured, Periods periods, Setup setup) {
        Work work = measured.whole();
        ToDoubleFunction<Window> cycle = window -> measured.users(window).orElse(0) / work.throughput(window);
        ToDoubleFunction<Window> think =
                window -> cycle.applyAsDouble(window) - work.response(window).orElse(Double.NaN);
        ToDoubleFunction<Window> chance =
                window -> think.applyAsDouble(window) / Math.sqrt(work.throughput(window) * window.seconds());
        Window base = periods.base();
        double own = think.applyAsDouble(base);
        double ownChance = chance.applyAsDouble(base);
        List<Window> alike = periods.steady().stream()
                .filter(stretch -> Math.abs(think.applyAsDouble(stretch) - own)
                        <= 2.5 * Math.hypot(chance.applyAsDouble(stretch), ownChance))
                .toList();
        return setup.base().isEmpty() && alike.contains(base) ? Window.joining(alike) : base;
    }

    /** The class in the window, with its think time taken over {@code habits}. */
    static Measured of(MeasuredClass measured, Window window, Window habits) {
        String name = measured.name();
        double throughput = measured.whole().throughput(window);
        if (measured.type() == ClassType.TRANSACTION) {
            var rate = Parameter.of(Parameter.Kind.RATE, name, throughput, "completions a second");
            return new Measured(withMix(measured, new Intensity.Open(throughput), window), List.of(rate), false);
        }
        Parameter population = population(measured, window);
        if (measured.type() == ClassType.BATCH) {
            var intensity = new Intensity.Closed(population.value(), 0);
            return new Measured(withMix(measured, intensity, window), List.of(population), false);
        }
        Optional<Parameter> known = knownThinkTime(measured, habits);
        double users = habits.equals(window)
                ? population.value()
                : measured.users(habits).orElseThrow();
        Parameter think = known.orElseGet(() -> thinkTimeByLaw(measured, users, habits));
        return new Measured(
                withMix(measured, new Intensity.Closed(population.value(), think.value()), window),
                List.of(population, think),
                known.isEmpty()
                        && throughput > 0
                        && measured.whole().response(window).isEmpty());
    }

    private static Parameter population(MeasuredClass measured, Window window) {
        BiFunction<OptionalDouble, String, Optional<Parameter>> from = (value, source) -> value.stream()
                .mapToObj(number -> Parameter.of(Parameter.Kind.POPULATION, measured.name(), number, source))
                .findAny();
        boolean batch = measured.type() == ClassType.BATCH;
        Work work = measured.whole();
        OptionalDouble think = batch
                ? OptionalDouble.of(0)
                : knownThinkTime(measured, window).stream()
                        .mapToDouble(Parameter::value)
                        .findAny();
        OptionalDouble little = think.stream()
                .flatMap(z -> work.response(window).stream().map(r -> Laws.population(work.throughput(window), r + z)))
                .findAny();
        // Rounding undoes the division in the mean, so that 10 users are whole again.
        OptionalDouble counted = measured.customers(window).stream()
                .map(mean -> Math.abs(mean - Math.rint(mean)) < 1e-9 ? Math.rint(mean) : mean)
                .findAny();
        return measured.spec()
                .flatMap(spec ->
                        from.apply(spec.population(), "stated at " + spec.name().where()))
                .or(() -> from.apply(counted, batch ? "mean multiprogramming level" : "mean number of users"))
                .or(() -> from.apply(little, "Little's law"))
                .orElseThrow(() -> new ModelException(measured.spec()
                                .map(spec -> spec.name().where())
                                .orElse(work.parts().get(0).where())
                        + ": nothing tells the population of " + measured.name() + ". State its `population`"
                        + " in a study, measure its users, or give it `type: transaction`."));
    }

    private static Optional<Parameter> knownThinkTime(MeasuredClass measured, Window window) {
        return measured.spec()
                .filter(spec -> spec.thinkTime().isPresent())
                .map(spec -> think(
                        measured,
                        spec.thinkTime().getAsDouble(),
                        "stated at " + spec.name().where()))
                .or(() -> measured.whole().thinkTime(window).stream()
                        .mapToObj(value -> think(measured, value, "measured"))
                        .findAny());
    }

    private static Parameter thinkTimeByLaw(MeasuredClass measured, double users, Window window) {
        double throughput = measured.whole().throughput(window);
        if (throughput == 0) {
            return think(measured, 0, "no completions in the period");
        }
        double think = Laws.thinkTime(
                users, throughput, measured.whole().response(window).orElse(0));
        return think(measured, think < NO_THINKING * users / throughput ? 0 : think, "response time law");
    }

    private static Parameter think(MeasuredClass measured, double value, String source) {
        return Parameter.of(Parameter.Kind.THINK, measured.name(), value, source);
    }

    private static CustomerClass withMix(MeasuredClass measured, Intensity intensity, Window window) {
        return new CustomerClass(
                measured.name(),
                intensity,
                mix(measured, window),
                measured.spec().map(Setup.ClassSpec::cv).orElse(1.0));
    }

    /** Each kind's share of the class's requests; empty for a class of one kind. */
    public static Map<String, Double> mix(MeasuredClass measured, Window window) {
        Map<String, Double> mix = new LinkedHashMap<>();
        if (measured.kinds().size() > 1) {
            double all = measured.whole().throughput(window);
            for (Work kind : measured.kinds()) {
                mix.put(
                        kind.name(),
                        all > 0
                                ? kind.throughput(window) / all
                                : 1.0 / measured.kinds().size());
            }
        }
        return mix;
    }
}
