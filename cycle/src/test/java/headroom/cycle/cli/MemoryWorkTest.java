package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoryWorkTest {
    private static final Path SWAPPING = Run.ROOT.resolve("fixtures/swapping/model.yaml");
    private static final Path THRASHING = Run.ROOT.resolve("fixtures/thrashing/model.yaml");

    private static JsonNode solved(Path model, String... changes) {
        var args = new ArrayList<Object>(List.of("solve", model));
        for (String change : changes) {
            args.addAll(List.of("--set", change));
        }
        return Run.json(args.toArray());
    }

    private static double throughput(String... changes) {
        return solved(THRASHING, changes).at("/classes/jobs/throughput").asDouble();
    }

    private static double projected(JsonNode cycle, String scenario, String measure, String subject) {
        return Run.row(cycle.at("/scenarios/" + scenario), measure, subject)
                .get("modifiedModel")
                .asDouble();
    }

    @Test
    void theVaxStudyGivesTheBooksDemandsAndProjections() {
        JsonNode cycle = Run.json("cycle", Run.ROOT.resolve("fixtures/vax-vms"));
        assertThat(cycle.at("/validation/passed").asBoolean()).isTrue();
        assertThat(cycle.at("/model/centers/disk/demand/interactive").asDouble())
                .isCloseTo(0.46, within(0.005));
        assertThat(cycle.at("/model/centers/disk/demand/batch").asDouble()).isCloseTo(34, within(0.5));
        assertThat(60 * projected(cycle, "batch-only", "throughput", "batch")).isCloseTo(0.133, withinPercentage(2));
        assertThat(projected(cycle, "more-memory", "response", "interactive")).isCloseTo(6.38, withinPercentage(2));
        assertThat(projected(cycle, "more-memory", "utilization", "cpu")).isCloseTo(0.95, withinPercentage(2));
    }

    @Test
    void fiveJobsHaveThePagingDemandOfSection95AndMoreThrash() {
        JsonNode five = solved(THRASHING);
        assertThat(five.at("/centers/paging-disk/utilization").asDouble() / throughput())
                .isCloseTo(4.16, within(0.01));
        assertThat(throughput("remove-domain=memory")).isLessThan(throughput() / 5);
    }

    @Test
    void aMachineTwiceAsFastThroughoutDoesTwiceTheWork() {
        assertThat(throughput("cpu.speed=2", "disk1.speed=2", "disk2.speed=2", "paging-disk.speed=2"))
                .isCloseTo(2 * throughput(), withinPercentage(1e-6));
    }

    @Test
    void replicasShareThePaging() {
        JsonNode two = solved(THRASHING, "paging-disk.replicas=2");
        assertThat(two.at("/centers/paging-disk-2/utilization").asDouble()
                        / two.at("/classes/jobs/throughput").asDouble())
                .isCloseTo(4.16 / 2, within(0.01));
    }

    @Test
    void theLimitFollowsTheSize() {
        // Section 9.3.1 adds 256K, which makes room for six.
        assertThat(solved(SWAPPING, "memory.memory=768KB").at("/classes"))
                .isEqualTo(solved(SWAPPING, "memory.limit=6").at("/classes"))
                .isEqualTo(solved(SWAPPING, "memory.each=60KB").at("/classes"));
        assertThat(solved(SWAPPING, "memory.swapping=none")
                        .at("/classes/users/response")
                        .asDouble())
                .isCloseTo(25.7, within(0.05));
    }
}
