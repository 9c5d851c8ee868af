package headroom.report.compare;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One measure before and after a change, in the four columns of Tables 2.2 to 2.4 of Lazowska et al. 1984.
 *
 * @param range empty where the model came from a file, with no measurements to tell its errors
 * @param input whether the modified model was given the value
 * @param tolerance for the modified model against the modified system
 * @param negligible the size below which the two are not judged
 * @param counted whether a miss fails the verification
 */
public record ScenarioRow(
        Measure measure,
        String subject,
        OptionalDouble originalSystem,
        OptionalDouble originalModel,
        double modifiedModel,
        Optional<Range> range,
        OptionalDouble modifiedSystem,
        Optional<Gap> gap,
        boolean input,
        double tolerance,
        double negligible,
        boolean counted) {

    /** The model's change as a fraction of its original value. */
    public OptionalDouble change() {
        double before = originalModel.orElse(0);
        boolean ratioHolds = measure == Measure.WAIT ? before > negligible : before > 0;
        return ratioHolds && Double.isFinite(before)
                ? OptionalDouble.of(modifiedModel / before - 1)
                : OptionalDouble.empty();
    }

    /** The model's change applied to the measured value, which cancels an error that both models share (12.6). */
    public OptionalDouble relative() {
        // A limit caps the MPL outright, whatever the model's error was before.
        if (originalSystem.isEmpty() || change().isEmpty() || measure == Measure.MPL) {
            return OptionalDouble.empty();
        }
        double value = Double.isInfinite(modifiedModel)
                ? modifiedModel
                : originalSystem.getAsDouble() * (1 + change().getAsDouble());
        return OptionalDouble.of(measure == Measure.UTILIZATION ? Math.min(1, value) : value);
    }

    /** The projection against the changed system, if that was measured and is large enough to judge. */
    public Optional<Check> check() {
        return modifiedSystem.stream()
                .filter(measured -> Measure.worthJudging(measured, modifiedModel, negligible))
                .mapToObj(measured -> new Check(measure, subject, measured, modifiedModel, tolerance, input, counted))
                .findAny();
    }

    /** Whether the changed system lay within the range, if both are known. */
    public Optional<Boolean> inRange() {
        return range.filter(any -> modifiedSystem.isPresent()).map(known -> known.holds(modifiedSystem.getAsDouble()));
    }
}
