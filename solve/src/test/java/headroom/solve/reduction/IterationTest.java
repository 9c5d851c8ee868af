package headroom.solve.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.solve.Method;
import headroom.solve.Solution;
import headroom.solve.Solution.ClassResult;
import headroom.solve.Warning;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class IterationTest {
    /** The estimate comes back as a throughput. */
    private static Solution settled(DoubleUnaryOperator map) {
        return Iteration.ofFractions(Reduction.SWAPPING).settle("", new double[] {0.1}, estimates -> {
            var classes = Map.of("x", new ClassResult(estimates[0], 1));
            var solution = new Solution(new Method("exact", true), classes, Map.of(), Optional.empty(), List.of());
            return new Iteration.Round(solution, map.applyAsDouble(estimates[0]));
        });
    }

    @Test
    void findsAFixedPointThatPlainRepetitionLeaves() {
        Solution solution = settled(x -> 0.4 - 20 * (x - 0.4));
        assertThat(solution.throughput("x")).isCloseTo(0.4, within(1e-6));
        assertThat(solution.warnings()).isEmpty();
    }

    @Test
    void warnsWhereThereIsNone() {
        assertThat(settled(x -> x < 0.5 ? 1 : 0).warnings())
                .extracting(Warning::code)
                .containsExactly("not-converged");
    }
}
