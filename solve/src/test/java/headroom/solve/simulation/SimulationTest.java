package headroom.solve.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.Models;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a run starts and ends. */
class SimulationTest {
    private static final SolveOptions ROUGH = SolveOptions.defaults().withPrecision(0.05);

    private static Model queue(double rate) {
        return Models.parse("{classes: {a: {rate: " + rate + "}}, centers: {k: {demand: {a: 1}}}}");
    }

    private static Solution briefly(SolveOptions options, Model model) {
        return new Simulation(options, Routing::of, 1_000_000).solve(model);
    }

    @Test
    void theSeedDecidesTheNumbers() {
        for (Function<SolveOptions, Solver> form :
                List.<Function<SolveOptions, Solver>>of(Simulation::new, HybridSimulation::new)) {
            Solution first = form.apply(ROUGH).solve(queue(0.5));

            assertThat(form.apply(ROUGH).solve(queue(0.5))).isEqualTo(first);
            assertThat(form.apply(ROUGH.withSeed(2)).solve(queue(0.5)).classes())
                    .isNotEqualTo(first.classes());
        }
    }

    /** All start by thinking, and the queue takes minutes to reach its 4,000. */
    @Test
    void aLongWarmUpIsLeftOut() {
        Model model = Models.parse("{classes: {a: {population: 5000, think: 100}}, centers: {k: {demand: {a: 0.1}}}}");

        assertThat(new Simulation(ROUGH).solve(model).queue("k")).isCloseTo(4000, withinPercentage(0.5));
    }

    @Test
    void aRunThatCannotReachItsPrecisionSaysWhatItReached() {
        Solution solution = briefly(ROUGH.withPrecision(1e-4), queue(0.5));

        double reached = 100 * solution.confidence().get("a").response() / solution.responseTime("a");
        assertThat(solution.warnings()).extracting(Warning::code).containsExactly("not-converged");
        assertThat(solution.warnings().get(0).message()).contains(String.format(Locale.ROOT, "%.2g%%", reached));
    }

    @Test
    void aSlightOverloadIsSaturationButAQueueThatIsNearlyFullIsNot() {
        assertThat(briefly(ROUGH, queue(1.05)).saturation().orElseThrow().factor())
                .isCloseTo(1 / 1.05, within(0.01));
        assertThat(briefly(ROUGH, queue(0.999)).warnings())
                .extracting(Warning::code)
                .containsExactly("not-converged");
    }

    @Test
    void aClassThatIsNeverAdmittedHasNoFiniteResponseTime() {
        Model model = Models.parse("{classes: {high: {population: 2}, low: {population: 1, think: 1}},"
                        + " centers: {k: {demand: {high: 1, low: 1}}}}")
                .withDomains(List.of(new Domain("lock", List.of("high", "low"), 1, List.of("high"), List.of())));

        Solution solution = briefly(ROUGH, model);

        assertThat(solution.throughput("low")).isZero();
        assertThat(solution.responseTime("low")).isInfinite();
        assertThat(solution.warnings()).extracting(Warning::code).containsExactly("not-converged");
        assertThat(solution.toString()).doesNotContain("NaN");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{classes: {a: {population: 1e12, think: 1}}, centers: {k: {demand: {a: 1}}}} | too large",
                "{classes: {a: {rate: 1e9}}, centers: {k: {kind: delay, demand: {a: 1}}}} | too large",
                "{classes: {a: {population: 1, think: 1e9}}, centers: {k: {demand: {a: 1e-9}}}} | too short",
                "{classes: {a: {rate: 1}}, centers: {k: {demand: {a: 1}, background: 1}}} | background load alone"
            })
    void whatCannotBeSimulatedIsRefused(String yaml, String cause) {
        Model model = Models.parse(yaml);

        assertThatThrownBy(() -> new Simulation(ROUGH).solve(model))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theHybridsEstimateIsNearTheEffortThatItThenSpends() {
        var hybrid = new HybridSimulation(ROUGH.withPrecision(0.02));

        assertThat(hybrid.seconds(queue(0.5))
                        / hybrid.solve(queue(0.5)).method().seconds())
                .isBetween(0.2, 5.0);
        assertThat(hybrid.seconds(queue(1e9))).isInfinite();
    }

    @Test
    void onlyTheHybridsRatesComeFromTheAnalyticSolvers() throws IOException {
        Path sources = Path.of(System.getProperty("headroom.root"), "solve/src/main/java/headroom/solve/simulation");
        var analytic = Pattern.compile("headroom\\.solve\\.(Solvers|(?!model\\b|simulation\\b)[a-z]+)\\b");
        var users = new ArrayList<String>();
        try (Stream<Path> files = Files.list(sources)) {
            for (Path file : files.toList()) {
                if (analytic.matcher(Files.readString(file)).find()) {
                    users.add(file.getFileName().toString());
                }
            }
        }

        assertThat(users).containsExactly("ResidentRates.java");
    }
}
