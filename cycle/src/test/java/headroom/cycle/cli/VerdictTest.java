package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a report's opening sentences claim. */
class VerdictTest {
    private static final String HOUR = """
            seconds,cpu busy,a completions,a response,a p95,b completions,b response,b p95
            3600,720,3600,0.125,%s,3600,0.125,0.375
            """;

    /** The load stays as it was, so the model's p95 does, and a's is 0.375 / 0.3125 = 1.2 times the new one. */
    @Test
    void theErrorOfP95CoversAClassWithALimit(@TempDir Path folder) throws IOException {
        Path before = Files.writeString(folder.resolve("before.csv"), HOUR.formatted("0.375"));
        Path after = Files.writeString(folder.resolve("after.csv"), HOUR.formatted("0.3125"));

        Run run = Run.of("verify", before, "--after", after, "--limit", "a.p95<=1s");

        Matcher claim = Pattern.compile("The\\sp95\\sis\\swithin\\s([\\d.]+)%").matcher(run.out());
        assertThat(claim.find()).as(run.out() + run.err()).isTrue();
        assertThat(Double.parseDouble(claim.group(1))).isBetween(18.0, 22.0);
    }
}
