package headroom.cycle.scenario;

import headroom.parameterize.change.Change;
import headroom.parameterize.setup.Mention;
import headroom.report.compare.Sweep;
import headroom.solve.model.ModelException;
import java.math.BigDecimal;
import java.util.List;

/** A setting and the values that it takes in turn, as in {@code all.load=0.5..3}. */
public record Variation(String setting, List<Step> steps) {
    /** The most points in a sweep, and configurations in a sizing. */
    public static final int MOST = 20_000;

    public Variation {
        steps = List.copyOf(steps);
    }

    /** {@code figure} is the number as it was written, without its unit. */
    public record Step(Sweep.Value value, BigDecimal figure, Change change) {}

    public static Variation parse(Mention text, ChangeFiles files) {
        int equals = text.text().lastIndexOf('=');
        if (equals < 1) {
            throw text.error("write NAME.KEY=RANGE, as in all.load=0.5..3 or cpu.servers=1,2,4.");
        }
        String setting = text.text().substring(0, equals).strip();
        var range = new Mention(text.text().substring(equals + 1), text.where());
        List<Step> steps = Ranges.amounts(
                        range,
                        unit -> !accepts(setting + "=1.5" + unit, files) && accepts(setting + "=2" + unit, files))
                .stream()
                .map(amount -> new Step(
                        new Sweep.Value(amount.text(), amount.inBaseUnits().doubleValue()),
                        amount.figure(),
                        ChangeKeys.shortForm(setting + "=" + amount.text(), text.where(), files)))
                .toList();
        return new Variation(setting, steps);
    }

    private static boolean accepts(String assignment, ChangeFiles files) {
        try {
            ChangeKeys.shortForm(assignment, "", files);
            return true;
        } catch (ModelException refused) {
            return false;
        }
    }
}
