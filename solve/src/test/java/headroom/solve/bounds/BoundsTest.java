package headroom.solve.bounds;

import static headroom.solve.Models.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.solve.Models;
import headroom.solve.Solution;
import headroom.solve.Solvers;
import headroom.solve.bounds.Bounds.ClassBounds;
import headroom.solve.bounds.Bounds.Envelope;
import headroom.solve.bounds.Bounds.Range;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import headroom.solve.mva.Plain;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsTest {
    @Property(seed = "5", tries = 1500)
    void exactSolutionsLieWithinTheBounds(@ForAll long seed, @ForAll boolean separable) {
        liesWithinItsBounds(separable ? Models.separable(seed) : Models.any(seed));
    }

    @Property(seed = "6", tries = 500)
    void soDoThoseWithSpeedsThatRiseAndFall(@ForAll long seed) {
        liesWithinItsBounds(Plain.random(seed));
    }

    @Test
    void aDomainLowersTheCeilingAndLeavesNoFloor() {
        var model = parse("""
                classes: {users: {population: 30, think: 1}, web: {rate: 5}}
                centers: {cpu: {demand: {users: 1, web: 1}, servers: 8}, net: {kind: delay, demand: {users: 3}}}
                """)
                .withDomains(List.of(new Domain("pool", List.of("users"), 2), new Domain("gate", List.of("web"), 3)));

        var bounds = Bounds.of(model).classes();

        assertThat(bounds.get("users").bottleneck()).contains("pool");
        is(bounds.get("users").asymptotic().throughput(), 0, 2 / 4.0);
        is(bounds.get("users").asymptotic().response(), 59, Double.POSITIVE_INFINITY);
        is(bounds.get("web").asymptotic().throughput(), 0, 3);
    }

    private static void liesWithinItsBounds(Model model) {
        Solution exact = Solvers.named("exact").solve(model);

        Bounds.of(model).classes().forEach((name, bounds) -> {
            for (Envelope envelope :
                    List.of(bounds.asymptotic(), bounds.balanced().orElse(bounds.asymptotic()))) {
                contains(envelope.throughput(), exact.throughput(name));
                contains(envelope.response(), exact.responseTime(name));
            }
            contains(new Range(0, bounds.saturationThroughput()), exact.throughput(name));
        });
    }

    /** Section 5.3.1: under heavy load the 8130 is worse than the 3790 that it was to replace. */
    @ParameterizedTest
    @CsvSource({"4.6, 4.0, 14.9, 78", "5.1, 1.9, 13.1, 93", "3.1, 1.9, 21.0, 33"})
    void theInsuranceCompanysThreeSystems(double cpu, double disk, double knee, double leastResponse) {
        var bounds = of("population: 30, think: 60", cpu, disk);

        assertThat(bounds.bottleneck()).contains("k0");
        assertThat(bounds.knee().orElseThrow()).isCloseTo(knee, within(0.05));
        assertThat(bounds.asymptotic().response().low()).isCloseTo(leastResponse, within(1e-9));
    }

    /** Section 5.3.3: only changes to the bottleneck lift the ceiling. */
    @Test
    void theModificationAnalysis() {
        String users = "population: 20, think: 15";

        assertThat(of(users, 2, 0.5, 3).saturationThroughput()).isEqualTo(1 / 3.0);
        assertThat(of(users, 1, 0.5, 3).saturationThroughput()).isEqualTo(1 / 3.0);
        assertThat(of(users, 2, 2.06, 2.06).saturationThroughput()).isEqualTo(1 / 2.06);
        assertThat(of(users, 2, 0.5, 1.5, 1.5).bottleneck()).contains("k0");
        assertThat(of(users, 1, 1.27, 1.27, 1.27).saturationThroughput()).isEqualTo(1 / 1.27);
    }

    /** Section 5.3.2's model, with D = 12, Dmax = 5 and Dave = 4, put into Tables 5.1 and 5.2. */
    @Test
    void theTablesFormulas() {
        var terminal = of("population: 4, think: 15", 5, 4, 3);
        var batch = of("population: 4", 5, 4, 3);
        var open = of("rate: 0.1", 5, 4, 3);

        is(terminal.asymptotic().throughput(), 4 / 63.0, 4 / 27.0);
        is(terminal.asymptotic().response(), 12, 48);
        is(terminal.balanced().orElseThrow().response(), 12 + 12 / (1 + 15 / 12.0), 12 + 15 / (1 + 15 / 48.0));
        is(batch.asymptotic().throughput(), 1 / 12.0, 1 / 5.0);
        is(batch.balanced().orElseThrow().throughput(), 4 / 27.0, 4 / 24.0);
        is(open.asymptotic().response(), 12, Double.POSITIVE_INFINITY);
        is(open.balanced().orElseThrow().response(), 12 / 0.6, 12 / 0.5);
    }

    @Test
    void serversBackgroundAndStealSetTheCeiling() {
        var bounds = Bounds.of(parse("""
                classes: {users: {population: 10, think: 5}}
                centers: {cpu: {demand: {users: 1}, servers: 8, background: 25%, steal: 25%}, disk: {demand: {users: 0.2}}}
                """)).classes().get("users");

        assertThat(bounds.bottleneck()).contains("cpu");
        assertThat(bounds.saturationThroughput()).isCloseTo(4, within(1e-12));
        assertThat(bounds.balanced()).isEmpty();
    }

    private static ClassBounds of(String intensity, double... demands) {
        String centers = IntStream.range(0, demands.length)
                .mapToObj(k -> "k%d: {demand: {c: %s}}".formatted(k, demands[k]))
                .collect(Collectors.joining(", "));
        return Bounds.of(parse("{classes: {c: {%s}}, centers: {%s}}".formatted(intensity, centers)))
                .classes()
                .get("c");
    }

    private static void is(Range range, double low, double high) {
        assertThat(range.low()).isCloseTo(low, within(1e-12));
        assertThat(range.high()).isCloseTo(high, within(1e-12));
    }

    private static void contains(Range range, double value) {
        assertThat(range.low()).isNotNaN().isLessThanOrEqualTo(value * (1 + 1e-9));
        assertThat(range.high()).isNotNaN().isGreaterThanOrEqualTo(value * (1 - 1e-9));
    }
}
