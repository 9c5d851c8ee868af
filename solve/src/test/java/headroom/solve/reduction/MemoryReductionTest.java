package headroom.solve.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.Lifetime;
import headroom.solve.model.Lifetime.Point;
import headroom.solve.model.Model;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryReductionTest {
    private static final String TIMESHARING = """
            classes: {users: {population: $1, think: 60}}
            centers: {cpu: {demand: {users: 3}}, a: {demand: {users: 4}}, b: {demand: {users: 2}}, drum: {demand: {users: 0}}}
            domains:
              m: {classes: [users], memory: 512KB, reserved: 150KB, each: 100KB, $2}
            """;

    /** With n customers in memory, each request takes 1 + n²/10 seconds of the one center. */
    private static final String ONE_CENTER = """
            classes: {users: $1}
            centers: {cpu: {demand: {users: 1}}}
            domains:
              m: {classes: [users], limit: 4, memory: 1MB, processor: cpu,
                  paging: {service: {cpu: 0.1}, lifetime: {time: 1, at: 1MB, exponent: 2}}}
            """;

    private static Model model(String template, Object... values) {
        String filled = template;
        for (int i = 0; i < values.length; i++) {
            filled = filled.replace("$" + (i + 1), String.valueOf(values[i]));
        }
        return ModelFile.read(Node.parse("m.yaml", filled));
    }

    private static Solution solved(String template, Object... values) {
        return Solvers.automatic().solve(model(template, values));
    }

    private static Solution simulated(Model model) {
        return Solvers.of(SolveOptions.defaults().withMethod("simulation").withPrecision(0.03))
                .solve(model);
    }

    @Test
    void aSharedDeviceGivesTheExampleOfSection942() {
        Solution solution = solved(TIMESHARING, 15, "swapping: {service: {a: 300ms}}");
        assertThat(solution.responseTime("users")).isCloseTo(28.0, within(0.05));
        assertThat(solution.throughput("users")).isCloseTo(0.170, within(0.0005));
    }

    @Test
    void nobodyIsSwappedWhileAllFit() {
        assertThat(solved(TIMESHARING, 3, "swapping: {service: {drum: 1}}").utilization("drum"))
                .isZero();
    }

    @Test
    void aDedicatedDeviceSwapsByTheChanceOfAlgorithm94() {
        Model model = model(TIMESHARING, 6, "centers: [cpu, a, b], swapping: {service: {drum: 2}}");
        Solution solution = Solvers.automatic().solve(model);
        double ready = solution.domain("m").mpl() + solution.domain("m").queued();
        assertThat(solution.utilization("drum") / solution.throughput("users"))
                .isCloseTo(2 * (6 - 3) / (6 - ready), withinPercentage(0.01));
        assertThat(simulated(model).utilization("drum")).isCloseTo(solution.utilization("drum"), withinPercentage(6));
    }

    @Test
    void pagingAtEachMplIsTheBirthAndDeathProcess() {
        double weight = 1;
        double total = 1;
        double ready = 0;
        for (int k = 1; k <= 8; k++) {
            weight *= (8 - k + 1) / 15.0 * (1 + Math.pow(Math.min(k, 4), 2) / 10);
            total += weight;
            ready += k * weight;
        }
        double response = ready / total / ((8 - ready / total) / 15);
        Model model = model(ONE_CENTER, "{population: 8, think: 15}");
        assertThat(Solvers.automatic().solve(model).responseTime("users")).isCloseTo(response, withinPercentage(0.1));
        assertThat(simulated(model).responseTime("users")).isCloseTo(response, withinPercentage(6));
    }

    @Test
    void anOpenClassSaturatesAtTheRateOfAFullMemory() {
        assertThat(solved(ONE_CENTER, "{rate: 0.38}").saturation()).isEmpty();
        assertThat(solved(ONE_CENTER, "{rate: 0.5}")
                        .saturation()
                        .orElseThrow()
                        .rates()
                        .get("users"))
                .isCloseTo(1 / 2.6, withinPercentage(0.5));
    }

    @Test
    void twoLikeClassesPageAsOne() {
        String halves = ONE_CENTER
                .replace("{users: $1}", "{users: $1, more: $1}")
                .replace("{users: 1}", "{users: 1, more: 1}")
                .replace("[users]", "[users, more]");
        assertThat(solved(halves, "{population: 4, think: 15}").responseTime("more"))
                .isCloseTo(
                        solved(ONE_CENTER, "{population: 8, think: 15}").responseTime("users"), withinPercentage(0.2));
    }

    @Test
    void oneMeanRateOfFaultsWarns() {
        String outside = ONE_CENTER
                .replace("centers: {", "centers: {net: {demand: {users: 0.1}}, ")
                .replace("limit: 4", "limit: 4, centers: [cpu]");
        assertThat(solved(outside, "{population: 8, think: 20}").warnings())
                .extracting(Warning::code)
                .contains("rough-paging");
    }

    @Test
    void aFitFindsTheCurveThatMadeItsPoints() {
        for (Lifetime curve :
                List.of(new Lifetime.Levelling(0.04, 3e5), new Lifetime.Power(new Point(1e5, 0.002), 1.7))) {
            List<Point> points = DoubleStream.of(1e5, 2e5, 4e5, 9e5)
                    .mapToObj(bytes -> new Point(bytes, curve.seconds(bytes)))
                    .toList();
            assertThat(Lifetime.fitted(points).seconds(2e6)).isCloseTo(curve.seconds(2e6), withinPercentage(0.2));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "points: {1.5KB: 1ms, 3MB: 2ms}",
                "fit: {1KB: 1ms, 2KB: 3ms, 7KB: 4ms}",
                "fit: {1KB: 1ms, 7KB: 4ms}"
            })
    void aPrintedModelReadsBack(String curve) {
        Model model = model(
                TIMESHARING,
                9,
                "processor: {cpu: 2}, swapping: {service: {a: 1}, quantum: 2},"
                        + " paging: {service: {b: 1ms}, others: 2, lifetimes: {users: {" + curve + "}}}");
        assertThat(ModelFile.read(Node.parse("again.yaml", ModelFile.yaml(model))))
                .isEqualTo(model);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "limit: 5 | holds 3, but its limit is 5",
                "swapping: {service: {drun: 1}} | drum",
                "swapping: {service: {a: 1}, quantum: 1} | names no processor",
                "processor: cpu, paging: {service: {a: 1}} | has no lifetime curve",
                "processor: cpu, paging: {service: {a: 1}, lifetime: {points: {1KB: 2, 2KB: 1}}} | never shortens",
                "processor: cpu, centers: [cpu], paging: {service: {a: 1}, lifetime: {longest: 1, half: 1KB}} | does not guard"
            })
    void contradictionsAreRefusedWithTheirLine(String keys, String cause) {
        assertThatThrownBy(() -> model(TIMESHARING, 9, keys))
                .hasMessageContaining("m.yaml:4")
                .hasMessageContaining(cause);
    }
}
