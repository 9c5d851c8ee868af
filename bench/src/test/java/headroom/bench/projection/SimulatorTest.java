package headroom.bench.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.bench.projection.Plant.Station;
import headroom.bench.projection.Plant.Work;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SimulatorTest {
    private static final int SECONDS = 20_000;
    private static final Work OPEN = new Work("a", true, 0, 0, List.of(0.1));

    @Test
    void twoSharedServersFollowErlangWhateverTheDistribution() {
        Interval run = run(OPEN, station(2, false, 0), Plant.UNLIMITED, Service.LOGNORMAL, 12);

        assertThat(response(run)).isCloseTo(0.1 / (1 - 0.6 * 0.6), withinPercentage(3));
        assertThat(run.stations().get(0).utilization()).isCloseTo(0.6, withinPercentage(2));
    }

    @Test
    void aQueueAndAPoolOfOneBothFollowPollaczekKhinchine() {
        double expected = 0.1 + 5 * 0.01 * (1 + 1.0 / 12) / (2 * (1 - 0.5));

        assertThat(response(run(OPEN, station(1, true, 0), Plant.UNLIMITED, Service.UNIFORM, 5)))
                .isCloseTo(expected, withinPercentage(2));
        assertThat(response(run(OPEN, station(1, false, 0), 1, Service.UNIFORM, 5)))
                .isCloseTo(expected, withinPercentage(2));
    }

    @Test
    void twoUsersFollowTheMachineRepairModel() {
        var users = new Work("a", false, 0.4, 0, List.of(0.1));

        Interval run = run(users, station(1, false, 0), Plant.UNLIMITED, Service.EXPONENTIAL, 2);

        assertThat(response(run)).isCloseTo(0.12, withinPercentage(2));
        assertThat((double) run.classes().get(0).completions() / SECONDS).isCloseTo(2 / 0.52, withinPercentage(2));
    }

    @Test
    void driftRaisesUtilizationToItsFixedPoint() {
        Interval run = run(OPEN, station(1, false, 0.4), Plant.UNLIMITED, Service.EXPONENTIAL, 5);

        assertThat(run.stations().get(0).utilization()).isCloseTo(0.5 / (1 - 0.4 * 0.5), withinPercentage(2));
    }

    private static Station station(int servers, boolean inOrder, double drift) {
        return new Station("cpu", servers, 1, inOrder, 0, drift, 0, true);
    }

    private static Interval run(Work work, Station station, int pool, Service service, double load) {
        var plant = new Plant(List.of(work), List.of(station), pool, 0, service);
        return Simulator.run(plant, List.of(new double[] {load}), 1, SECONDS, new Random(1))
                .get(0);
    }

    private static double response(Interval run) {
        return run.classes().get(0).response();
    }
}
