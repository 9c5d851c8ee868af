package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.cycle.api.Answer;
import headroom.cycle.api.BadInputException;
import headroom.cycle.api.CapacityAnswer;
import headroom.cycle.api.CycleAnswer;
import headroom.cycle.api.Estimate;
import headroom.cycle.api.ForecastAnswer;
import headroom.cycle.api.Headroom;
import headroom.cycle.api.SizeAnswer;
import headroom.cycle.api.SolveAnswer;
import headroom.report.document.Format;
import headroom.solve.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java API, mostly on an M/M/1 queue that is half full: R = D / (1 - U), and response time is exponential. */
class JavaApiTest {
    @TempDir
    Path folder;

    private Path file;
    private Headroom queue;

    @BeforeEach
    void openAQueue() throws IOException {
        file = Files.writeString(
                folder.resolve("model.yaml"),
                "classes: {web: {rate: 5}}\ncenters: {cpu: {demand: {web: 0.1}, scheduling: fcfs}}\n");
        queue = Headroom.open(file);
    }

    @Test
    void solvesAfterChangesAndLeavesTheOriginalAlone() {
        SolveAnswer busier = queue.set("web.rate=8").limit("web.response<=1ms").solve();

        assertThat(busier.classes()).containsExactly("web");
        assertThat(busier.centers()).containsExactly("cpu");
        assertThat(busier.throughput("web")).isCloseTo(8, within(1e-9));
        assertThat(busier.responseTime("WEB")).isCloseTo(0.5, within(1e-9));
        assertThat(busier.utilization("cpu")).isCloseTo(0.8, within(1e-9));
        assertThat(queue.solve().responseTime("web")).isCloseTo(0.2, within(1e-9));
        assertThat(queue.solve().percentile("web", 95)).isCloseTo(0.2 * Math.log(20), within(0.01));
    }

    @Test
    void saturationIsAnInfiniteTimeAndAWarning() {
        SolveAnswer flooded = queue.set("web.rate=20").solve();

        assertThat(flooded.responseTime("web")).isInfinite();
        assertThat(flooded.warnings()).extracting(Warning::code).contains("saturated");
    }

    @Test
    void theCycleProjectsWithARangeAndJudgesByTheLimits() {
        Headroom faster = queue.set("cpu.speed=1.5..2.5");
        CycleAnswer answer = faster.cycle();
        Estimate response = answer.projection("what-if", "web", "response");

        assertThat(answer.scenarios()).containsExactly("what-if");
        assertThat(response.value()).isCloseTo(1 / 15.0, within(1e-9));
        assertThat(response.low().orElseThrow()).isCloseTo(1 / 20.0, within(1e-9));
        assertThat(response.high().orElseThrow()).isCloseTo(1 / 10.0, within(1e-9));
        assertThat(answer.validated()).isFalse();
        assertThat(answer.passed()).isTrue();
        assertThat(faster.limit("web.response<=150ms").cycle().passed()).isFalse();
    }

    @Test
    void answersThePlannersQuestions() {
        Headroom limited = queue.limit("web.response<=500ms");
        CapacityAnswer room = limited.capacity();
        SizeAnswer bought = limited.set("web.rate=25").size("cpu.speed=2@100,3@250,4@400");
        ForecastAnswer when = limited.option("--growth", "60%/year")
                .option("--from", "2026-01-01")
                .forecast();

        assertThat(room.load().orElseThrow().value()).isCloseTo(1.6, within(1e-3));
        assertThat(room.bottleneck()).contains("cpu");
        assertThat(room.passed()).isTrue();
        assertThat(queue.limit("web.response<=50ms").capacity().load()).isEmpty();
        assertThat(bought.choices()).containsExactly("cpu.speed=3");
        assertThat(bought.price()).hasValue(250);
        assertThat(limited.set("web.rate=25").size("cpu.speed=2@100").price()).isEmpty();
        assertThat(when.date().orElseThrow()).isBetween(LocalDate.of(2026, 12, 30), LocalDate.of(2027, 1, 3));
        assertThat(limited.sweep("web.rate=5,7").passed()).isTrue();
        assertThat(limited.sweep("web.rate=5,9").passed()).isFalse();
        // One server is as quick with one request admitted as with any number.
        assertThat(queue.set("{add-domain: pool, limit: 9}").domainLimit().limit())
                .hasValue(1);
    }

    @Test
    void everyFormatIsTheCommandLines() throws IOException {
        Answer answer = queue.set("cpu.servers=2").cycle();

        for (Format format : Format.values()) {
            String printed = Run.of("cycle", file, "--set=cpu.servers=2", "--format", format)
                    .out();

            // A page ends with the command that made it.
            assertThat(answer.render(format.name())).isEqualTo(printed.replace(" --format HTML", ""));
        }
        assertThat(queue.bounds()).hasToString(Run.of("bounds", file).out());
        answer.write(folder.resolve("cycle.csv"));
        assertThat(folder.resolve("cycle.csv")).hasContent(answer.render("csv"));
        queue.set("web.rate=8").model().write(folder.resolve("busier.yaml"));
        assertThat(Headroom.open(folder.resolve("busier.yaml")).solve().utilization("cpu"))
                .isCloseTo(0.8, within(1e-9));
    }

    @Test
    void allBadInputIsOneException() {
        SolveAnswer solved = queue.solve();

        refused(() -> Headroom.open(folder.resolve("missing.csv")).cycle(), "missing.csv");
        refused(() -> Headroom.open().cycle(), "INPUT");
        refused(() -> queue.set("disk.speed=2").solve(), "disk");
        refused(() -> queue.set("web.mix.buy=0").solve(), "'{class: web, mix: {buy: 0}}'");
        refused(() -> queue.set("web.demand.cpu=1").solve(), "web@cpu.demand=1");
        refused(() -> queue.set("cpu.cores=2").solve(), "servers");
        refused(() -> queue.limit("soon").capacity(), "write a limit like");
        refused(() -> queue.option("--loss", "1%").solve(), "--loss");
        refused(() -> queue.option("method", "exact").solve(), "with its dashes");
        refused(() -> queue.option("-o", "x.json").solve(), "render, write");
        refused(() -> solved.throughput("wbe"), "Known: web");
        refused(() -> solved.percentile("web", 42), "p95");
        refused(() -> solved.render("pdf"), "markdown");
        refused(() -> solved.write(file), "inputs are never changed");
    }

    @Test
    void everyQuestionDoubtsALimitOnAPercentileThatWasNotMeasured() throws IOException {
        Path export = Files.writeString(
                folder.resolve("hour.csv"), "seconds,cpu busy,web completions,web response\n3600,1800,18000,0.2\n");
        Headroom measured = Headroom.open(export).limit("web.p95<=2s");

        assertThat(measured.validate().validated()).isTrue();
        assertThat(List.of(
                        measured.validate(),
                        measured.capacity(),
                        measured.sweep("web.rate=5,6"),
                        measured.size("cpu.speed=2@1"),
                        measured.set("web.rate=0.05", "{add-domain: pool, limit: 9}")
                                .domainLimit(),
                        measured.option("--growth", "5%/month")
                                .option("--horizon", "7days")
                                .forecast()))
                .allSatisfy(answer ->
                        assertThat(answer.warnings()).extracting(Warning::code).contains("assumed-variability"));
    }

    private static void refused(ThrowingCallable call, String saying) {
        assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContaining(saying);
    }
}
