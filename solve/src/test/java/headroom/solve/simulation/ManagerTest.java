package headroom.solve.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.Models;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.file.ModelFile;
import headroom.solve.model.Model;
import headroom.solve.model.ResourceManager;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManagerTest {
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withPrecision(0.04);

    private static final String THRASHING = """
            classes: {jobs: {population: 16}}
            centers: {cpu: {demand: {jobs: 2}}, disk: {demand: {jobs: 1.5}}, drum: {demand: {jobs: 0}}}
            domains:
              memory:
                classes: [jobs]
                limit: 12
                memory: 1200KB
                processor: cpu
                paging: {service: {drum: 10ms}, lifetime: {longest: 40ms, half: 300KB}}
            """;

    private static Model managed(String manager) {
        return Models.parse(THRASHING + "    manager: " + manager + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "simulation"})
    void aTargetThatCannotBePassedIsALimitUnderWhichJobsPageLess(String method) {
        Solution found = Solvers.of(OPTIONS.withMethod(method))
                .solve(managed("{interval: 1h, targets: {jobs: {mpl: 3, most: 3}}}"));
        Solution limited = Solvers.automatic().solve(Models.parse(THRASHING).withLimit("memory", 3));

        assertThat(found.throughput("jobs")).isCloseTo(limited.throughput("jobs"), withinPercentage(4));
        assertThat(found.utilization("drum")).isCloseTo(limited.utilization("drum"), withinPercentage(4));
        assertThat(found.domain("memory").mpl()).isCloseTo(3, within(1e-6));
    }

    @Test
    void movingTargetsHoldACenterAtItsCeilingAndEndThrashing() {
        Model plain = Models.parse(THRASHING);
        Solution found = Solvers.of(OPTIONS).solve(managed("{interval: 10s, ceilings: {drum: 50%}}"));
        int reaching = IntStream.rangeClosed(1, 12)
                .filter(limit -> Solvers.automatic()
                                .solve(plain.withLimit("memory", limit))
                                .utilization("drum")
                        > 0.5)
                .findFirst()
                .orElseThrow();

        assertThat(found.domain("memory").mpl()).isBetween(reaching - 1.0, (double) reaching);
        assertThat(found.throughput("jobs"))
                .isGreaterThan(1.5 * Solvers.automatic().solve(plain).throughput("jobs"));
    }

    @Test
    void fixedTargetsDivideThePlaces() {
        Solution found = Solvers.of(OPTIONS.withPrecision(0.015)).solve(Models.parse("""
                classes: {a: {population: 8}, b: {population: 8}}
                centers: {cpu: {demand: {a: 1, b: 1}}, disk: {demand: {a: 1, b: 1}}}
                domains: {memory: {classes: [a, b], limit: 4, manager: {interval: 1h, targets: {a: 3, b: 1}}}}
                """));

        // Four jobs at two equal centers complete 4/5 a second, and each has an equal part in that.
        assertThat(found.throughput("a")).isCloseTo(0.6, withinPercentage(4));
        assertThat(found.throughput("b")).isCloseTo(0.2, withinPercentage(4));
    }

    @Test
    void aLaterPeriodWithFewPlacesKeepsLongRequestsOutOfTheWayOfShortOnes() {
        String model = """
                classes: {tso: {population: 20, think: 10, mix: {short: 90%%, long: 10%%}}}
                centers: {cpu: {demand: {short: 0.1, long: 4}}, disk: {demand: {short: 0.1, long: 4}}}
                domains: {memory: {classes: [tso], limit: 10, manager: {interval: 0.5s, targets: {tso: %s}}}}
                """;
        Solution periods = Solvers.of(OPTIONS).solve(Models.parse(model.formatted("[{until: 2s}, {most: 1}]")));
        Solution none = Solvers.of(OPTIONS).solve(Models.parse(model.formatted("1")));

        assertThat(periods.responseTime("short")).isLessThan(0.7 * none.responseTime("short"));
        assertThat(periods.responseTime("long")).isGreaterThan(none.responseTime("long"));
    }

    @Test
    void aFullSimulationMakesTheStatedVisitsBetweenWhichJobsAreSwapped() {
        var plan = new Plan(Models.parse("""
                classes: {jobs: {population: 3}}
                centers: {cpu: {visits: 200, service: 1ms}, disk: {visits: 199, service: 2ms}}
                domains: {memory: {classes: [jobs], limit: 2, manager: {interval: 1}}}
                """));

        assertThat(Routing.of(plan, plan.legs.get(0)).visits()).isEqualTo(399);
    }

    @Test
    void aManagerIsWrittenAsItWasRead() {
        Model model = managed(
                "{interval: 2s, swap: 0.1, ceilings: {drum: 0.5}, targets: {jobs: [{until: 3, weight: 2}, {most: 4}]}}");

        assertThat(Models.parse(ModelFile.yaml(model))).isEqualTo(model);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {interval: 0} | interval must be above 0
            {interval: 2, review: 1} | at least the interval
            {interval: 1, targets: {job: 2}} | Did you mean "jobs"
            {interval: 1, targets: {jobs: {mpl: 3, most: 2}}} | a most that is no less
            {interval: 1, targets: {jobs: {until: 3}}} | the last period has no end
            {interval: 1, targets: {jobs: [{until: 3}, {until: 2}, 1]}} | above the one before
            {interval: 1, ceilings: {drums: 50%}} | Did you mean "drum"
            {interval: 1, ceilings: {drum: 100%}} | between 0 and 100%
            """)
    void aBadManagerIsRefusedAtItsLine(String manager, String words) {
        assertThatThrownBy(() -> managed(manager)).hasMessageContaining(":10:").hasMessageContaining(words);
    }

    @Test
    void anAnalyticMethodDoesNotLeaveTheManagerOut() {
        assertThatThrownBy(() -> Solvers.named("balance").solve(managed("{interval: 1}")))
                .hasMessageContaining("cannot follow a domain's manager");
    }

    /** Four jobs at two equal centers complete 4/5 of what one center can. */
    @Test
    void aLoadThatFitsAtNoLimitIsSaturatedWithoutARun() {
        Solution found = Solvers.automatic().solve(Models.parse("""
                classes: {web: {rate: 8.1}}
                centers: {cpu: {demand: 0.1}, disk: {demand: 0.1}}
                domains: {pool: {classes: [web], limit: 9, manager: {interval: 1, targets: {web: {most: 4}}}}}
                """));

        assertThat(found.saturation().orElseThrow().rates().get("web")).isCloseTo(8, within(1e-3));
        assertThat(found.confidence()).isEmpty();
    }

    @Test
    void theFixturesManagerHoldsPagingUnderItsCeilingAndShortensTheUsersWait() throws IOException {
        Model model = Models.parse(
                Files.readString(Path.of(System.getProperty("headroom.root"), "fixtures/resource-manager/model.yaml")));
        Solution managed = Solvers.of(OPTIONS).solve(model);
        Solution plain = Solvers.of(OPTIONS.withSeconds(0)).solve(model.withoutSpan(ResourceManager.class));

        assertThat(managed.utilization("paging")).isBetween(0.45, 0.5);
        assertThat(managed.responseTime("tso")).isLessThan(0.7 * plain.responseTime("tso"));
    }
}
