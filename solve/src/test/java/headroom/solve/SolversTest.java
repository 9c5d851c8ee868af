package headroom.solve;

import static headroom.solve.Models.parse;
import static headroom.solve.Models.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Period;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolversTest {
    private static final String HUGE = """
            classes: {a: {population: 5000, think: 1}, b: {population: 5000, think: 2}, c: {population: 5000}}
            centers: {cpu: {demand: {a: 0.01, b: 0.02, c: 0.03}, servers: 8}, disk: {demand: {a: 0.001}}}
            """;

    @Test
    void anUnknownMethodIsRefusedWithTheKnownOnes() {
        assertThatThrownBy(() -> Solvers.named("schweizer"))
                .isInstanceOf(ModelException.class)
                .hasMessageContainingAll("auto, exact", "Did you mean \"schweitzer\"?");
    }

    @Test
    void aHugeModelIsApproximatedUnlessExactIsForced() {
        assertThat(solve(HUGE).method().exact()).isFalse();
        assertThatThrownBy(() -> Solvers.named("exact").solve(parse(HUGE)))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("too much time");
    }

    @Test
    void theChoiceCountsEveryDistinctPeriod() {
        var model = parse(HUGE.replace("5000", "30"));
        var same = Collections.nCopies(3000, new Period(1, Map.of("a", 31.0)));
        var distinct = IntStream.range(0, 3000)
                .mapToObj(i -> new Period(1, Map.of("a", 30.0 + i % 60, "b", 30.0 + Math.floorDiv(i, 60))))
                .toList();

        assertThat(Solvers.automatic().solve(model.withPeriods(same)).method().exact())
                .isTrue();
        assertThat(Solvers.automatic()
                        .solve(model.withPeriods(distinct))
                        .method()
                        .exact())
                .isFalse();
    }

    @Test
    void manyFractionalClassesAreApproximatedWithoutListingTheirNeighbours() {
        var classes = IntStream.range(0, 60)
                .mapToObj(i -> new CustomerClass("c" + i, new Intensity.Closed(0.5, 2)))
                .toList();

        var solution = Solvers.automatic().solve(new Model(classes, List.of()));

        assertThat(solution.throughput("c59")).isEqualTo(0.25);
    }
}
