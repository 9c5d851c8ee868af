package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.solve.Solution;
import headroom.solve.Solvers;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.Disk;
import headroom.solve.model.IoPaths;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelsTest {
    private static final String PLAIN = "fixtures/channels/model.yaml";

    private static Model changed(String file, String... changes) {
        var words = new ArrayList<Object>(List.of("model", file));
        List.of(changes).forEach(change -> words.addAll(List.of("--set", change)));
        Run run = Run.of(words.toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return ModelFile.read(Node.parse("printed", run.out()));
    }

    private static Disk disk(Model model, String name) {
        return model.span(IoPaths.class).orElseThrow().disk(name).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"model.yaml, .0434, .651, 15.48", "rps.yaml, .0507, .507, 12.68"})
    void theFixturesEndAsTables10Point1And2(String file, double throughput, double channel, double demand) {
        Solution solution = Solvers.automatic().solve(changed("fixtures/channels/" + file));
        assertThat(solution.throughput("batch")).isCloseTo(throughput, within(0.0001));
        assertThat(solution.utilization("channel")).isCloseTo(channel, within(0.0015));
        assertThat(solution.utilization("disk1") / solution.throughput("batch")).isCloseTo(demand, within(0.03));
    }

    @Test
    void turningOnRpsGivesTheSecondTable() {
        assertThat(changed(PLAIN, "channel.rps=true")).isEqualTo(changed("fixtures/channels/rps.yaml"));
    }

    @ParameterizedTest
    @CsvSource({
        "disk1.speed=2, 0.0458335",
        "disk1.seek=10ms, 0.035",
        "disk1.hit-ratio=50%, 0.054167",
        "disk1.rpm=6000, 0.088334",
        "disk1.device=generic-hdd-15k, 0.022167",
        "disk1.device=generic-ssd, 0.0002"
    })
    void aChangedDiskKeepsItsOperations(String change, double service) {
        Model model = changed(PLAIN, change);
        assertThat(disk(model, "disk1").service()).isCloseTo(service, within(1e-9));
        assertThat(model.centers().get(2).demand("batch")).isCloseTo(120 * service, within(1e-7));
    }

    @Test
    void aDiskAloneOnANewChannelMeetsNoContention() {
        Solution solution = Solvers.automatic().solve(changed(PLAIN, "add-channel=second", "disk1.paths=second"));
        assertThat(solution.utilization("disk1") / solution.throughput("batch")).isCloseTo(11, within(0.001));
        assertThat(solution.utilization("second") / solution.throughput("batch"))
                .isCloseTo(3, within(0.001));
    }

    @Test
    void newDisksStayOnThePathsAndMovedOperationsKeepTheirNumber() {
        Model model = changed(
                PLAIN,
                "{split: disk1, into: [left, right]}",
                "{add-center: new, like: disk2}",
                "new.seek=0",
                "{remove-center: disk3, to: new}");
        Solution solution = Solvers.automatic().solve(model);
        assertThat(solution.utilization("channel") / solution.throughput("batch"))
                .isCloseTo(15, within(0.001));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "channel.speed=2 | is a path element",
                "channel.servers=2 | is a path element",
                "disk1.servers=2 | must be one server",
                "remove-center=channel | is a path element",
                "{merge: [disk1, disk2], into: both} | cannot be pooled",
                "cpu.seek=1ms | no disk on an I/O path",
                "disk1.paths=chanel | \"channel\""
            })
    void aChangeThatHasNoMeaningIsRefused(String change, String cause) {
        Run run = Run.of("solve", PLAIN, "--set", change);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().replaceAll("\\s+", " ")).contains("--set", cause);
    }

    @Test
    void capacityNamesTheChannel() {
        assertThat(Run.json("capacity", PLAIN, "--set", "cpu.speed=2")
                        .findPath("bottleneck")
                        .asText())
                .isEqualTo("channel");
    }
}
