package headroom.ingest.remote.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import headroom.ingest.ExportException;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Against a PostgreSQL server of the test's own, on loopback. */
class PostgresTest extends Engine {
    private static final String PASSWORD = "only-for-this-test";

    private Path programs;
    private Path home;
    private int port;

    @BeforeAll
    void start() throws IOException, InterruptedException {
        Path versions = Path.of("/usr/lib/postgresql");
        assumeTrue(Files.exists(versions) || "true".equals(System.getenv("CI")), "needs Debian's postgresql");
        try (Stream<Path> installed = Files.list(versions)) {
            programs = installed.max(Comparator.naturalOrder()).orElseThrow().resolve("bin");
        }
        home = Files.createTempDirectory("postgres");
        Path password = Files.writeString(home.resolve("password"), PASSWORD);
        if (isRoot()) {
            run(List.of("chown", "-R", "postgres", home.toString()));
        }
        port = freePort();
        asServer(
                "initdb", "-D", "data", "-U", "reader", "-A", "password", "--pwfile", password.toString(), "--no-sync");
        asServer("pg_ctl", "-D", "data", "-l", "log", "-w", "-o", "-h 127.0.0.1 -k '' -F -p " + port, "start");
    }

    @AfterAll
    void stop() throws IOException, InterruptedException {
        if (home != null) {
            asServer("pg_ctl", "-D", "data", "-m", "immediate", "stop");
            run(List.of("rm", "-r", home.toString()));
        }
    }

    private static boolean isRoot() {
        return "root".equals(System.getProperty("user.name"));
    }

    /** PostgreSQL refuses to run as root. */
    private void asServer(String program, String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(isRoot() ? List.of("runuser", "-u", "postgres", "--") : List.of());
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(args));
        run(command);
    }

    private void run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
    }

    private Database database(String urlEnd, String password) {
        return new Database(
                "jdbc:postgresql://127.0.0.1:" + port + "/postgres" + urlEnd,
                List.of(),
                Optional.empty(),
                Optional.of("reader"),
                Optional.of(password),
                Duration.ofSeconds(30));
    }

    @Override
    Database database() {
        return database("", PASSWORD);
    }

    @Override
    String numbers(int count) {
        return "generate_series(1, " + count + ") n";
    }

    @Override
    String instant(String seconds) {
        return "to_timestamp(" + seconds + ")";
    }

    @Override
    String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    @Test
    void aTablesNameIsOnlyAName() throws SQLException, IOException {
        String name = "perf\"; DROP TABLE x; --";
        execute("CREATE TABLE " + quoted(name) + " AS " + samples());

        assertThat(read(table("public." + name, false, 600, Optional.empty(), Optional.empty()))
                        .intervals())
                .hasSize(6);
    }

    @Test
    void aQueryCannotWrite() throws SQLException {
        execute("CREATE SEQUENCE counter");
        String writing = "SELECT * FROM (" + samples() + ") s WHERE nextval('counter') > 0";

        assertThatThrownBy(() -> read(table(writing, true, 600, Optional.empty(), Optional.empty())))
                .hasMessageContaining("read-only");
    }

    @Test
    void noSecretIsInAnError() {
        SqlTable table = table("samples", false, 600, Optional.empty(), Optional.empty());

        for (Database database : List.of(
                database("", "hunter2"),
                database("?password=hunter2", ""),
                database("?sslmode=hunter2&password=hunter2", ""))) {
            var source = new SqlSource("perf", database, table);
            assertThatThrownBy(() -> source.fetch(new StringWriter()))
                    .isInstanceOf(ExportException.class)
                    .hasMessageNotContaining("hunter2");
            assertThat(source.toString()).doesNotContain("hunter2");
        }
    }
}
