package headroom.report;

import headroom.parameterize.Figures;
import headroom.report.compare.Capacity;
import headroom.report.compare.Limit;
import headroom.report.document.Cell;
import headroom.report.document.Unit;
import headroom.solve.Solution;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Loads and limits, as the reports on capacity and on forecasts write them. */
public final class LoadWords {
    private LoadWords() {}

    public static OptionalDouble population(CustomerClass one) {
        return one.intensity() instanceof Intensity.Closed closed
                ? OptionalDouble.of(closed.population())
                : OptionalDouble.empty();
    }

    public static OptionalDouble rate(CustomerClass one) {
        return one.intensity() instanceof Intensity.Open open
                ? OptionalDouble.of(open.arrivalRate())
                : OptionalDouble.empty();
    }

    /** A class's population or arrival rate. */
    public static double load(CustomerClass one) {
        return one.intensity().amount();
    }

    public static Cell cell(CustomerClass one, double load) {
        return rate(one).isPresent() ? Unit.RATE.like(load(one), load) : Unit.PLAIN.of(load);
    }

    /** The classes' populations or rates together, times a factor; blank if they have none. */
    public static Cell sum(Model model, Function<CustomerClass, OptionalDouble> amount, double factor, Unit unit) {
        double sum = model.classes().stream()
                .flatMapToDouble(one -> amount.apply(one).stream())
                .sum();
        return sum > 0 ? unit.like(sum, sum * factor) : Cell.blank();
    }

    /** All the model's load times a factor, or between two: "118 to 131 users and 4.20/s to 4.66/s of arrivals". */
    public static String total(Model model, double... factors) {
        List<String> parts = new ArrayList<>();
        for (boolean thinking : List.of(true, false)) {
            double population = model.classes().stream()
                    .filter(one ->
                            one.intensity() instanceof Intensity.Closed closed && (closed.thinkTime() > 0) == thinking)
                    .mapToDouble(LoadWords::load)
                    .sum();
            if (population > 0) {
                parts.add(span(population, factors) + (thinking ? " users" : " jobs in progress"));
            }
        }
        double rate = model.classes().stream()
                .flatMapToDouble(one -> rate(one).stream())
                .sum();
        if (rate > 0) {
            parts.add(
                    rate >= 0.5
                            ? span(rate, factors) + " requests a second"
                            : span(3600 * rate, factors) + " requests an hour");
        }
        return parts.isEmpty() ? "no load" : Figures.list(parts);
    }

    /** Such as "the response of browse". */
    public static String name(Limit limit, Solution solution) {
        return "the " + limit.measure().word() + " of " + limit.subjectIn(solution);
    }

    /** Such as "the response of browse is 212 ms against 200 ms". */
    public static String against(Limit limit, Solution solution) {
        return name(limit, solution) + " is " + value(limit, solution).display() + " against "
                + Units.of(limit.measure()).of(limit.bound()).display();
    }

    public static Cell value(Limit limit, Solution solution) {
        return Units.of(limit.measure()).like(limit.bound(), limit.value(solution));
    }

    /** A sentence with a space before it, or nothing. */
    public static String order(List<Capacity.Fill> fullest) {
        return fullest.isEmpty()
                ? ""
                : " First to give out is " + fullest.get(0).name()
                        + (fullest.size() > 1 ? ", and next " + fullest.get(1).name() : "") + ".";
    }

    private static String span(double amount, double[] factors) {
        return Figures.plain(amount * factors[0])
                + (factors.length > 1 ? " to " + Figures.plain(amount * factors[1]) : "");
    }
}
