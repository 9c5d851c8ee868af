package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworksTest {
    private static Model model(String name) throws IOException {
        return ModelFile.read(Node.parse(name, Files.readString(fixture(name))));
    }

    private static Path fixture(String name) {
        return Run.ROOT.resolve("fixtures/" + name + "/model.yaml");
    }

    @Test
    void aWindowRunsFromStopAndWaitToTheOpenNetwork() throws IOException {
        Model model = model("window-flow-control");
        Solution one = Solvers.automatic().solve(model.withLimit("window", 1));
        Solution wide = Solvers.automatic().solve(model.withLimit("window", 60));

        assertThat(one.throughput("messages")).isCloseTo(1 / (1 / 15.0 + 0.2), withinPercentage(1e-6));
        assertThat(wide.responseTime("messages")).isCloseTo(0.2 / (1 - 0.75), withinPercentage(0.01));
    }

    /** An eager source refills at once, so 7, 6, 5 and 4 are en route in turn, and n deliver n / (n + 3) in 50 ms. */
    @Test
    void anEagerSourceSendsAWindowAtATime() throws IOException {
        Model eager = model("window-flow-control")
                .withClasses(List.of(new CustomerClass("messages", new Intensity.Open(1e7))));

        assertThat(Solvers.automatic().solve(eager).throughput("messages"))
                .isCloseTo(4 / (0.05 * (10 / 7.0 + 9 / 6.0 + 8 / 5.0 + 7 / 4.0)), withinPercentage(0.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hybrid", "simulation"})
    void aSimulatedWindowHaltsItsSourceAsGlobalBalanceSays(String method) throws IOException {
        Model model = model("window-flow-control");
        Solution solved = Solvers.automatic().solve(model);
        Solution simulated = Solvers.of(
                        SolveOptions.defaults().withMethod(method).withPrecision(0.015))
                .solve(model);

        assertThat(simulated.throughput("messages")).isCloseTo(solved.throughput("messages"), withinPercentage(3));
        assertThat(simulated.responseTime("messages")).isCloseTo(solved.responseTime("messages"), withinPercentage(3));
        assertThat(simulated.warnings()).extracting(Warning::code).containsExactly("source-halted");
    }

    /** Two stations acquire every other slot, so each packet loses one. */
    @Test
    void twoContendingStationsLoseOneSlotAPacket() throws IOException {
        Model channel = model("ethernet");
        Model saturated = new Model(
                List.of(new CustomerClass("workstations", new Intensity.Closed(2, 0))),
                channel.centers().subList(0, 1));

        assertThat(Solvers.automatic().solve(saturated).throughput("workstations"))
                .isCloseTo(1 / (16 * (204.8e-6 + 51.2e-6)), withinPercentage(1e-6));
    }

    /** The curve's knee is at 300 KB, a quarter of the memory, and it gives 10 ms at 173 KB, a seventh. */
    @Test
    void theRulesOfLoadControlFollowTheLifetimeCurve() {
        var rules = Run.json("domain-limit", fixture("load-control")).get("loadControl");

        assertThat(rules.get(1).get("limit").asInt()).isEqualTo(4);
        assertThat(rules.get(2).get("limit").asInt()).isEqualTo(7);
        var byLimit = IntStream.rangeClosed(1, 16).boxed().toList();
        assertThat(rules.get(0).get("limit").asInt())
                .isEqualTo(Collections.max(byLimit, Comparator.comparingDouble(NetworksTest::throughput)));
        assertThat(rules.get(3).get("limit").asInt())
                .isEqualTo(Collections.min(
                        byLimit, Comparator.comparingDouble(jobs -> Math.abs(throughput(jobs) * paging(jobs) - 0.5))));
    }

    /** The drum's demand: 2 s of processing, a fault in each lifetime, and 10 ms for a fault. */
    private static double paging(int jobs) {
        return 2 / (0.04 / (1 + Math.pow(300 / (1200.0 / jobs), 2))) * 0.01;
    }

    /** By Buzen's convolution. */
    private static double throughput(int jobs) {
        double[] sums = new double[jobs + 1];
        sums[0] = 1;
        for (double demand : List.of(2.0, 1.5, paging(jobs))) {
            for (int n = 1; n <= jobs; n++) {
                sums[n] += demand * sums[n - 1];
            }
        }
        return sums[jobs - 1] / sums[jobs];
    }

    @Test
    void aFasterEthernetKeepsItsSlots(@TempDir Path folder) throws IOException {
        Path faster = Files.writeString(
                folder.resolve("model.yaml"),
                Files.readString(fixture("ethernet")).replace("10Mbit/s", "100Mbit/s"));

        assertThat(Run.json("solve", fixture("ethernet"), "--set", "channel.speed=10")
                        .at("/classes/workstations/response")
                        .asDouble())
                .isCloseTo(
                        Run.json("solve", faster)
                                .at("/classes/workstations/response")
                                .asDouble(),
                        withinPercentage(1e-6));
    }

    /** With 31 stations contending, a packet loses (31/30)^30 - 1 slots, and the cable carries 215 requests a second. */
    @Test
    void aJammedEthernetHasNoRoomThoughItIsOnlySeventyPercentBusy() {
        double most = 1 / (16 * (204.8e-6 + (Math.pow(31 / 30.0, 30) - 1) * 51.2e-6));
        var capacity = Run.json("capacity", fixture("ethernet"));

        assertThat(capacity.get("bottleneck").asText()).isEqualTo("channel");
        assertThat(capacity.get("load").asDouble() * 30).isBetween(most * 0.102, 35.0);
        assertThat(Run.of("solve", fixture("ethernet")).out()).contains("channel slows under load");
    }

    /** A window of one halts its source for the share X R of the time, and X R = 0.1% at a rate of 1 / 199.8. */
    @Test
    void aWindowsCapacityIsTheRateFromWhichItHaltsItsSource() {
        var capacity = Run.json("capacity", fixture("window-flow-control"), "--set", "window.limit=1");

        assertThat(15 * capacity.get("load").asDouble()).isCloseTo(1 / 199.8, withinPercentage(0.01));
        assertThat(capacity.get("bottleneck").asText()).isEqualTo("window");
        assertThat(Run.of("solve", fixture("window-flow-control"), "--format", "html")
                        .out())
                .contains("The window begins to halt its source");
    }

    @Test
    void aWindowIsNotBlamedForACenterThatOtherTrafficFills(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("model.yaml"), """
                classes: {messages: {rate: 0.1}, other: {rate: 8}}
                centers: {link: {demand: {messages: 10ms}}, disk: {demand: {other: 0.1}}}
                domains: {window: {classes: [messages], limit: 4, pacing: true}}
                """);
        var capacity = Run.json("capacity", model);

        assertThat(capacity.get("load").asDouble()).isCloseTo(1.25, withinPercentage(0.01));
        assertThat(capacity.get("bottleneck").asText()).isEqualTo("disk");
        assertThat(Run.of("capacity", model).out()).contains("The system saturates");
    }
}
