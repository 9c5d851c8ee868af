package headroom.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.ingest.Population.Arrivals;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArrivalsTest {
    private static final String HEADER = "timeStamp,elapsed,label,threadName,grpThreads\n";
    private static final int THREADS = 40;

    @TempDir
    Path folder;

    enum Timer {
        UNIFORM,
        EXPONENTIAL,
        CONSTANT,
        NONE,
        BY_PAGE,
        PER_REQUEST,
        PER_JOURNEY,
        SHARED
    }

    private record Visit(int thread, int page, double start, double journeyStart) {}

    @ParameterizedTest
    @ValueSource(strings = {"0100", "0250", "0300", "0350", "0400", "0500"})
    void theWebServerIsPaced(String run) {
        assertThat(Samples.read(Samples.shared("systems/web-server/" + run + "/results.csv"))
                        .populations())
                .extracting(users -> users.name() + " " + users.arrivals())
                .containsExactly("users PACED");
    }

    @Test
    void onePacedRunDecides() {
        Path runs = Samples.shared("systems/web-server");
        Population users = Samples.read(runs.resolve("1000/results.csv"), runs.resolve("0400/results.csv"))
                .populations()
                .get(0);
        assertThat(users.arrivals()).isEqualTo(Arrivals.PACED);
        assertThat(users.evidence()).contains("pause");
    }

    @ParameterizedTest
    @ValueSource(strings = {"baseline", "growth", "pool", "journey", "journey-growth"})
    void theShopIsClosed(String run) {
        assertThat(Samples.read(Samples.shared("systems/shop/" + run + "/results.jtl"))
                        .populations())
                .isNotEmpty()
                .allSatisfy(users -> {
                    assertThat(users.arrivals()).isEqualTo(Arrivals.CLOSED);
                    assertThat(users.name()).matches("shoppers|(browse|search|checkout) users");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"UNIFORM", "EXPONENTIAL", "CONSTANT", "NONE", "BY_PAGE"})
    void simulatedUsersAreClosed(Timer timer) {
        for (int ramp : new int[] {2_000, 30_000, 200_000}) {
            for (int service : new int[] {20, 150}) {
                assertThat(simulate(timer, ramp, service, false)).isEqualTo(Arrivals.CLOSED);
                assertThat(simulate(timer, ramp, service, true)).isEqualTo(Arrivals.CLOSED);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"PER_REQUEST,2000", "PER_REQUEST,200000", "PER_JOURNEY,2000", "SHARED,2000", "SHARED,200000"})
    void simulatedTimersArePaced(Timer timer, int ramp) {
        assertThat(simulate(timer, ramp, 30, false)).isEqualTo(Arrivals.PACED);
    }

    @ParameterizedTest
    @CsvSource({"1,false,OPEN", "3,false,OPEN", "3,true,CLOSED"})
    void threadsOfOneIterationAreOpenUnlessEachIsReplaced(int pages, boolean replaced, Arrivals expected) {
        var random = new Random(1);
        var log = new StringBuilder(HEADER);
        double start = 0;
        for (int thread = 1; thread <= 500; thread++) {
            start += replaced ? 300 : exponential(random, 300);
            for (int page = 0; page < pages; page++) {
                log.append(row(start + 1000 * page, 50, page, thread, replaced ? 10 : 5 + random.nextInt(10)));
            }
        }
        assertThat(arrivals(log)).isEqualTo(expected);
    }

    /** Threads that cycle through three pages, each heavier than the last, at one first-come first-served server. */
    private Arrivals simulate(Timer timer, double ramp, double service, boolean stampEnds) {
        var random = new Random(7);
        var due = new PriorityQueue<>(Comparator.comparingDouble(Visit::start));
        for (int thread = 0; thread < THREADS; thread++) {
            due.add(new Visit(thread, 0, thread * ramp / THREADS, thread * ramp / THREADS));
        }
        var log = new StringBuilder(HEADER);
        double end = 0;
        double slot = 0;
        for (Visit visit = due.remove(); visit.start < 300_000; visit = due.remove()) {
            end = Math.max(end, visit.start) + exponential(random, service * (visit.page + 1) / 2);
            int users = (int) Math.min(THREADS, 1 + end * THREADS / ramp);
            log.append(row(stampEnds ? end : visit.start, end - visit.start, visit.page, visit.thread, users));
            slot = Math.max(end, slot + 125);
            double next = Math.max(
                    end,
                    switch (timer) {
                        case UNIFORM -> end + 4000 * random.nextDouble();
                        case EXPONENTIAL -> end + exponential(random, 2000);
                        case CONSTANT -> end + 2000;
                        case NONE -> end;
                        case BY_PAGE -> end + 3000 - 1000 * visit.page;
                        case PER_REQUEST -> visit.start + 3000;
                        case PER_JOURNEY -> visit.page == 2 ? visit.journeyStart + 9000 : end + 1000;
                        case SHARED -> slot;
                    });
            due.add(new Visit(visit.thread, (visit.page + 1) % 3, next, visit.page == 2 ? next : visit.journeyStart));
        }
        return arrivals(log);
    }

    private Arrivals arrivals(StringBuilder log) {
        return Samples.read(folder, log.toString()).populations().get(0).arrivals();
    }

    private static String row(double stamp, double elapsed, int page, int thread, int users) {
        return (Samples.TEN * 1000 + (long) stamp) + "," + (long) elapsed + ",page" + page + ",shoppers 1-" + thread
                + "," + users + "\n";
    }

    private static double exponential(Random random, double mean) {
        return -mean * Math.log(1 - random.nextDouble());
    }
}
