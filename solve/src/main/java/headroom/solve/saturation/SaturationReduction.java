package headroom.solve.saturation;

import headroom.solve.Saturation;
import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.reduction.Reduction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * Where open work fills a center or a domain, its queue grows without end. Whichever fills first as the arrival rates rise
 * is taken out, and what is left is a model that may fill another.
 *
 * @param probe solves the stable models that tell how much fits through a domain
 */
public record SaturationReduction(Solver inner, Solver probe) implements Solver {
    public static final String CODE = "saturated";

    @Override
    public Solution solve(Model model) {
        var throttle = new Throttle(model);
        Optional<Backlog> backlog = Backlog.first(model, throttle, probe);
        if (backlog.isPresent()) {
            return saturated(backlog.get().solve(this), backlog.get().saturation, "work of higher priority");
        }
        return throttle.saturation()
                .map(saturation ->
                        saturated(new FullCenters(model, throttle).solve(this), saturation, "its background load"))
                .orElseGet(() -> inner.solve(model));
    }

    /** Whether the model is saturated. */
    public boolean applies(Model model) {
        var throttle = new Throttle(model);
        return throttle.saturation().isPresent()
                || Backlog.first(model, throttle, probe).isPresent();
    }

    private static Solution saturated(Solution solved, Saturation saturation, String otherWork) {
        var warnings = new ArrayList<>(solved.warnings());
        warnings.add(0, warning(saturation, otherWork));
        return Reduction.SATURATION.around(
                new Solution(
                        solved.method(),
                        solved.classes(),
                        solved.centers(),
                        Optional.of(saturation),
                        warnings,
                        solved.domains(),
                        solved.confidence()),
                "with " + Names.quoted(saturation.center()) + " always full");
    }

    /** Takes the words for the work that is there whatever the arrival rates. */
    public static Warning warning(Saturation saturation, String otherWork) {
        String center = Names.quoted(saturation.center());
        if (saturation.factor() == 0) {
            return new Warning(CODE, center + " is saturated by " + otherWork + " alone, so no rate fits.");
        }
        var rates = new StringJoiner(", ");
        saturation.rates().forEach((name, rate) -> rates.add(Names.quoted(name) + " " + threeDigits(rate) + "/s"));
        return new Warning(
                CODE,
                center + " is saturated, so its queue grows without end. It is full at "
                        + threeDigits(100 * saturation.factor()) + "% of these arrival rates. The highest that fit: "
                        + rates + ".");
    }

    private static String threeDigits(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
