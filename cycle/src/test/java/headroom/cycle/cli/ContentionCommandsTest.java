package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Changes to locks and aborts give what a file with those figures gives. */
class ContentionCommandsTest {
    private static final String PLAIN = """
            classes: {orders: {population: 6, think: 0.3}}
            centers: {cpu: {demand: 30ms}, disk: {demand: 40ms}}
            """;
    private static final String LOCKED = PLAIN + "locks: {journal: {classes: [orders], work: {cpu: 60%, disk: 90%}}}\n";
    private static final String ABORTING =
            PLAIN + "aborts: {items: %s, classes: {orders: {reads: %s, writes: %s, waste: %s}}}\n";

    @TempDir
    Path folder;

    private Path file(String yaml) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "model", ".yaml"), yaml);
    }

    private JsonNode model(String yaml, String... changes) throws IOException {
        var words = new ArrayList<Object>(List.of("solve", file(yaml), "--percentile-method", "analytic"));
        Stream.of(changes).forEach(change -> words.addAll(List.of("--set", change)));
        return Run.json(words.toArray()).get("classes");
    }

    @Test
    void aLockIsAddedAndRemoved() throws IOException {
        assertThat(model(PLAIN, "{add-lock: journal, work: {cpu: 60%, disk: 90%}}"))
                .isEqualTo(model(LOCKED));
        assertThat(model(LOCKED, "remove-lock=journal")).isEqualTo(model(PLAIN)).isNotEqualTo(model(LOCKED));
    }

    @Test
    void eachFigureOfTheAbortsIsSet() throws IOException {
        assertThat(model(
                        ABORTING.formatted(100, 1, 1, 0.1),
                        "items=200",
                        "orders.reads=5",
                        "orders.writes=3",
                        "waste=40%"))
                .isEqualTo(model(ABORTING.formatted(200, 5, 3, 0.4)));
    }

    @Test
    void aChangeThatMissesItsTargetNamesTheWayOut() throws IOException {
        assertThat(Run.of("solve", file(LOCKED), "--set", "journal.limit=2").err())
                .contains("is a lock", "holders");
        assertThat(Run.of("solve", file(LOCKED), "--set", "orders.writes=2").err())
                .contains("State `aborts`");
    }

    @Test
    void aLockThatIsFullerThanAnyCenterOpensTheReport() throws IOException {
        assertThat(Run.of("solve", file(LOCKED)).out()).contains("The lock journal is held");
    }
}
