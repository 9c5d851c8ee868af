package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two open classes that each keep one server 25% busy with requests of 1 s, against Cobham's formulas. */
class PriorityChangesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cpu.speed=1                                       | 2.66667
            cpu.priority=B,a                                  | 1.33333
            cpu.priority=[[a,b]]                              | 2
            cpu.priority=[]                                   | 2
            cpu.preemptive=no                                 | 2.33333
            cpu.approximation=shadow                          | 2
            cpu.weights=b:3                                   | 1.66667
            {center: cpu, priority: [b], preemptive: false}   | 1.66667
            {copy-class: a, as: c}                            | 8
            {remove-class: a}                                 | 1.33333
            """)
    void eachChangeGivesTheClosedForm(String setting, double response) throws IOException {
        Path model = Files.writeString(folder.resolve("model.yaml"), """
                classes: {a: {rate: 0.25}, b: {rate: 0.25}}
                centers: {cpu: {demand: 1, priority: [a, b]}}
                """);
        assertThat(Run.json("solve", model, "--set", setting)
                        .at("/classes/b/response")
                        .asDouble())
                .isCloseTo(response, withinPercentage(0.01));
    }

    @Test
    void aStudyStatesPriorityAndNeedsNoDelayToExplainIt() throws IOException {
        Files.writeString(folder.resolve("m.csv"), """
                seconds,cpu busy (s),a completions,a response (s),a cpu busy (s),b completions,b response (s),b cpu busy (s)
                40000,20000,10000,1.33333,10000,10000,2.66667,10000
                """);
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                measurements: m.csv
                centers: {cpu: {priority: [A, b]}}
                """);
        Path model = Files.writeString(
                folder.resolve("model.yaml"), Run.of("model", study).out());
        assertThat(Run.json("solve", model).at("/centers").size()).isOne();
        assertThat(Run.json("solve", model).at("/classes/b/response").asDouble())
                .isCloseTo(8.0 / 3, withinPercentage(0.1));
    }

    @Test
    void moreServersStayOnTheCurveOfAStatedEfficiency() throws IOException {
        Path model = Files.writeString(folder.resolve("model.yaml"), """
                classes: {a: {population: 9}}
                centers: {cpu: {demand: 1, servers: 2, efficiency: 80%}}
                """);
        assertThat(Run.json("solve", model, "--set", "cpu.servers=4")
                        .at("/classes/a/throughput")
                        .asDouble())
                .isCloseTo(4 / (1 + 3 * 0.25), withinPercentage(0.01));
    }
}
