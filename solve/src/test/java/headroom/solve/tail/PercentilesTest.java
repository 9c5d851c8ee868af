package headroom.solve.tail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.Models;
import headroom.solve.Percentiles;
import headroom.solve.ResponseDistribution;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Scheduling;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PercentilesTest {
    private static final double[] FRACTIONS = {0.5, 0.9, 0.95, 0.99};

    /** A closed queue's wait is fitted by two moments. The manual gives the errors that this leaves. */
    private static final double TWO_MOMENTS = 4;

    /** A model of the class {@code a}, the exact chance of a longer time, and the estimate's tolerance in percent. */
    record Known(String name, String classes, String rest, DoubleUnaryOperator beyond, double tolerance) {
        Model model() {
            return Models.parse("{classes: {" + classes + "}, centers: " + rest + "}");
        }

        double percentile(double fraction) {
            return new BrentSolver(1e-6).solve(200, t -> beyond.applyAsDouble(t) - (1 - fraction), 1e-3, 80);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Known> known() {
        String inTurn = "{demand: 1, scheduling: fcfs";
        // M/M/3 with two arrivals a second: Erlang's C is 4/9, and a wait then ends at rate 1, as a service does.
        DoubleUnaryOperator threeServers = t -> Math.exp(-t) * (1 + 4.0 / 9 * t);
        return Stream.of(
                new Known("M/M/1", "a: {rate: 0.6}", "{k: " + inTurn + "}}", t -> Math.exp(-0.4 * t), 0.5),
                new Known("M/M/3", "a: {rate: 2}", "{k: " + inTurn + ", servers: 3}}", threeServers, 0.5),
                new Known(
                        "M/M/3 as a domain",
                        "a: {rate: 2}",
                        "{k: {demand: 1, kind: delay}}, domains: {d: {classes: [a], limit: 3}}",
                        threeServers,
                        0.5),
                new Known(
                        "tandem",
                        "a: {rate: 0.5}",
                        "{k: " + inTurn + "}, l: {demand: 0.5, scheduling: fcfs}}",
                        t -> 1.5 * Math.exp(-0.5 * t) - 0.5 * Math.exp(-1.5 * t),
                        0.5),
                new Known(
                        "background and steal",
                        "a: {rate: 0.2}",
                        "{k: " + inTurn + ", background: 0.2, steal: 0.1}}",
                        t -> Math.exp(-0.5 * t),
                        0.5),
                new Known("M/M/1-PS", "a: {rate: 0.6}", "{k: {demand: 1}}", shared(n -> 0.6, 1, 50), 2),
                new Known("M/M/2-PS", "a: {rate: 1.2}", "{k: {demand: 1, speeds: [1, 2]}}", shared(n -> 1.2, 2, 50), 2),
                new Known(
                        "repairman, sharing",
                        "a: {population: 10, think: 8}",
                        "{k: {demand: 1}}",
                        shared(n -> (9 - n) / 8.0, 1, 9),
                        TWO_MOMENTS),
                new Known(
                        "repairman, in turn",
                        "a: {population: 10, think: 8}",
                        "{k: " + inTurn + "}}",
                        t -> {
                            double[] found = found(n -> (9 - n) / 8.0, 1, 9);
                            return IntStream.rangeClosed(0, 9)
                                    .mapToDouble(n -> found[n] * Gamma.regularizedGammaQ(n + 1, t))
                                    .sum();
                        },
                        TWO_MOMENTS),
                new Known(
                        "a cycle of two equal queues is Erlang",
                        "a: {population: 5}",
                        "{k: " + inTurn + "}, l: " + inTurn + "}}",
                        t -> Gamma.regularizedGammaQ(6, t),
                        0.5),
                new Known(
                        "a stated cv",
                        "a: {rate: 1}",
                        "{k: {demand: 2, kind: delay, cv: 0.5}}",
                        t -> Gamma.regularizedGammaQ(4, 2 * t),
                        0.5),
                new Known(
                        "a visit that few make",
                        "a: {rate: 1}",
                        "{k: {demand: 1, kind: delay}, l: {visits: 0.1, service: 10, kind: delay}}",
                        t -> 0.9 * Math.exp(-t) + 0.1 * (10 * Math.exp(-t / 10) - Math.exp(-t)) / 9,
                        0.5),
                new Known(
                        "a mix",
                        "a: {rate: 1, mix: {short: 3, long: 1}}",
                        "{k: {demand: {short: 1, long: 5}, kind: delay}}",
                        t -> 0.75 * Math.exp(-t) + 0.25 * Math.exp(-t / 5),
                        0.5),
                new Known(
                        "periods",
                        "a: {population: 1}",
                        "{k: " + inTurn
                                + "}}, periods: [{seconds: 3, population: {a: 1}}, {seconds: 1, population: {a: 9}}]",
                        t -> 0.75 * Math.exp(-t) + 0.25 * Gamma.regularizedGammaQ(9, t),
                        0.5),
                new Known(
                        "a fractional population",
                        "a: {population: 1.5}",
                        "{k: " + inTurn + "}}",
                        t -> Math.exp(-t) * (1 + t / 2),
                        0.5));
    }

    @ParameterizedTest
    @MethodSource("known")
    void bothMethodsGiveWhatIsKnownExactly(Known known) {
        Model model = known.model();
        Solution solution = Solvers.automatic().solve(model);
        Percentiles estimate = Percentiles.estimate(model, solution);
        Percentiles simulated =
                Percentiles.simulate(model, solution, SolveOptions.defaults().withPrecision(0.015));

        assertThat(simulated.method().name()).isEqualTo("simulation");
        for (double fraction : FRACTIONS) {
            double exact = known.percentile(fraction);
            assertThat(estimate.percentile("a", fraction)).isCloseTo(exact, withinPercentage(known.tolerance));
            assertThat(simulated.percentile("a", fraction)).isCloseTo(exact, withinPercentage(4));
        }
    }

    /** Near saturation the time is its mean times the product of two exponentials (Morrison 1985). */
    @Test
    void sharingInHeavyTrafficHasMorrisonsLimit() {
        ResponseDistribution times = estimate("{classes: {a: {rate: 0.999}}, centers: {k: {demand: 1}}}");

        for (double means : new double[] {0.4, 4, 8}) {
            double exact = IntStream.range(0, 3000)
                    .mapToDouble(i -> (i + 0.5) / 100)
                    .map(y -> Math.exp(-y - means / y) / 100)
                    .sum();
            assertThat(times.beyond(1000 * means)).isCloseTo(exact, withinPercentage(2));
        }
    }

    /** Takács (1963), for M/M/1 with feedback. One visit gives 1, and endlessly many the 13/7 of Coffman et al. (1970). */
    @Test
    void moreVisitsInTurnGiveTheVarianceOfFeedback() {
        for (int visits : new int[] {1, 4, 1000}) {
            ResponseDistribution times = estimate(
                    "{classes: {a: {rate: 0.6}}, centers: {k: {demand: 1, scheduling: fcfs, visits: " + visits + "}}}");
            double again = 1 - 1.0 / visits;
            double square = IntStream.range(0, 3000)
                    .mapToDouble(i -> (i + 0.5) / 20)
                    .map(t -> 2 * t * times.beyond(t) / 20)
                    .sum();

            assertThat(square / (2.5 * 2.5) - 1)
                    .isCloseTo((1 + again + 0.6 * again) / (1 + again - 0.6 * again), withinPercentage(5));
        }
    }

    @Test
    void requestsThatMakeNoVisitTakeNoTime() {
        ResponseDistribution times =
                estimate("{classes: {a: {rate: 1}}, centers: {k: {visits: 0.02, service: 1, kind: delay}}}");

        assertThat(times.percentile(0.95)).isZero();
        assertThat(times.percentile(0.99)).isCloseTo(Math.log(2), withinPercentage(0.5));
    }

    @Test
    void onlyRequestsBehindASaturatedCenterTakeForEver() {
        ResponseDistribution times = estimate("""
                classes: {a: {rate: 10, mix: {quick: 80%, stuck: 20%}}}
                centers: {k: {demand: {quick: 1}, kind: delay}, l: {demand: {stuck: 1}}}
                """);

        assertThat(times.percentile(0.4)).isCloseTo(Math.log(2), withinPercentage(0.5));
        assertThat(times.percentile(0.9)).isInfinite();
        assertThatThrownBy(() -> times.percentile(95)).isInstanceOf(ModelException.class);
    }

    @Test
    void waitingForADomainIsSimulatedUnasked() {
        Model model = Models.parse("""
                classes: {a: {population: 10, think: 8}}
                centers: {k: {demand: 1, cv: 0}, l: {demand: 1, cv: 0}}
                domains: {d: {classes: [a], limit: 2}}
                """);
        Percentiles waiting = chosen(model);

        assertThat(chosen(model.withLimit("d", 10)).method().name()).isEqualTo("analytic");
        assertThat(waiting.method().name()).isEqualTo("simulation");
        // Constant demands fill both centers, where the means take them to be two thirds busy at most.
        assertThat(waiting.warnings()).extracting(Warning::code).containsExactly("rough-percentiles");
    }

    @Test
    void theEstimateRisesEvenlyWithTheLoad() {
        double[] p95 = IntStream.rangeClosed(0, 20)
                .mapToDouble(step -> estimate("{classes: {a: {population: " + (19 + step / 10.0) + ", think: 1}},"
                                + " centers: {k: {demand: 40ms, cv: 0.3}, l: {demand: 50ms, servers: 2}}}")
                        .percentile(0.95))
                .toArray();

        for (int step = 1; step < p95.length; step++) {
            assertThat(p95[step] - p95[step - 1]).isCloseTo((p95[20] - p95[0]) / 20, withinPercentage(25));
        }
    }

    @Test
    void everyModelHasOrderedPercentilesThatObeyMarkovsInequality() {
        for (long seed = 0; seed < 60; seed++) {
            Model drawn = Models.any(seed);
            Scheduling scheduling = seed % 2 == 0 ? Scheduling.PS : Scheduling.FCFS;
            Model model = drawn.withCenters(drawn.centers().stream()
                    .map(center -> center.withScheduling(scheduling))
                    .toList());
            Solution solution = Solvers.automatic().solve(model);
            Percentiles estimate = Percentiles.estimate(model, solution);

            assertThat(estimate.classes().keySet())
                    .containsExactlyElementsOf(solution.classes().keySet());
            solution.classes().forEach((name, result) -> {
                assertThat(estimate.percentile(name, 0.5)).isBetween(0.0, estimate.percentile(name, 0.95));
                assertThat(estimate.percentile(name, 0.95)).isLessThanOrEqualTo(20 * result.response());
                assertThat(estimate.percentile(name, 0.999999)).isGreaterThanOrEqualTo(result.response());
            });
        }
    }

    private static ResponseDistribution estimate(String yaml) {
        return Percentiles.estimate(Models.parse(yaml), Models.solve(yaml))
                .classes()
                .get("a");
    }

    private static Percentiles chosen(Model model) {
        return Percentiles.of(model, Solvers.automatic().solve(model), SolveOptions.defaults());
    }

    /** The chance of finding each number of others, given their arrival rate at each number. */
    private static double[] found(IntToDoubleFunction arrivals, int servers, int most) {
        var weights = new double[most + 1];
        weights[0] = 1;
        double total = 1;
        for (int n = 1; n <= most; n++) {
            weights[n] = weights[n - 1] * arrivals.applyAsDouble(n - 1) / Math.min(n, servers);
            total += weights[n];
        }
        for (int n = 0; n <= most; n++) {
            weights[n] /= total;
        }
        return weights;
    }

    /** The exact time under processor sharing: the Markov chain of the others is followed until the request leaves. */
    private static DoubleUnaryOperator shared(IntToDoubleFunction arrivals, int servers, int most) {
        double step = 0.002;
        var beyond = new double[40_002];
        double[] present = found(arrivals, servers, most);
        for (int i = 0; i < beyond.length; i++) {
            var next = present.clone();
            for (int n = 0; n <= most; n++) {
                beyond[i] += present[n];
                double each = step * present[n] * Math.min(1, servers / (n + 1.0));
                double coming = n < most ? step * present[n] * arrivals.applyAsDouble(n) : 0;
                next[n] -= (n + 1) * each + coming;
                next[Math.max(0, n - 1)] += n * each;
                next[Math.min(most, n + 1)] += coming;
            }
            present = next;
        }
        return t -> beyond[(int) (t / step)];
    }
}
