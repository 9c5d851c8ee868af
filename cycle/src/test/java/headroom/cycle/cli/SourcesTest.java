package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourcesTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aStudyReachesAServerOnlyWhenTheUserAllowsIt() throws IOException {
        var requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            byte[] reply = """
                    {"status":"success","data":{"resultType":"matrix","result":[{"metric":{},"values":[[1772445660,"0.2"],[1772445720,"0.4"]]}]}}
                    """.getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(200, reply.length);
            exchange.getResponseBody().write(reply);
            exchange.close();
        });
        server.start();
        try {
            Path study = write(
                    "s.yaml",
                    "measurements:\n  - prometheus: {url: 'http://127.0.0.1:"
                            + server.getAddress().getPort()
                            + "', from: 2026-03-02 10:00, to: 2026-03-02 10:02, queries: {cpu utilization: busy}}\n");

            Run refused = Run.of("inspect", study);
            assertThat(refused.status()).isEqualTo(2);
            assertThat(refused.err()).contains("s.yaml:2", "--allow-remote");
            assertThat(requests).hasValue(0);

            assertThat(Run.json("inspect", study, "--allow-remote")
                            .at("/resources/cpu/utilization")
                            .asDouble())
                    .isCloseTo(0.3, within(1e-9));
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aDatabaseNeedsLeaveTooAndItsUrlIsNeverShown() throws IOException {
        Path study = write(
                "s.yaml",
                "measurements:\n  - sql: {url: 'jdbc:none:x?password=hunter2', table: t, time: at, columns: {u: cpu utilization}}\n");

        assertThat(Run.of("inspect", study).err()).contains("--allow-remote").doesNotContain("hunter2");
        assertThat(Run.of("inspect", study, "--allow-remote").err())
                .contains("s.yaml:2", "no driver")
                .doesNotContain("hunter2");
    }

    @Test
    void aStudyNamesItsHostsAndSettlesItsDates() throws IOException {
        write("a/load.csv", "time,seconds,cpu utilization\n02/03/2026 10:15,900,0.2\n");
        write("b/load.csv", "time,seconds,cpu utilization\n02/03/2026 10:15,900,0.6\n");

        JsonNode result = Run.json("inspect", write("s.yaml", "hosts: {web: a, db: b}\ndates: day-first\n"));

        assertThat(result.get("resources").get("db/cpu").get("utilization").asDouble())
                .isCloseTo(0.6, within(1e-9));
        assertThat(result.at("/sources/0/period").asText()).startsWith("2026-03-02");
    }

    @Test
    void theChangedSystemMayNotBeAPartOfTheOriginal() throws IOException {
        String header = "time,seconds,cpu utilization,web throughput\n";
        write("runs/before.csv", header + "2026-03-02 10:15,900,0.2,2\n");
        Path after = write("runs/after/run.csv", header + "2026-03-02 11:15,900,0.6,6\n");

        Run run = Run.of("cycle", folder.resolve("runs"), "--after", after.getParent());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("run.csv", "cannot verify");
    }

    @Test
    void anRmfReportOfNoUseIsSkippedInAFolderAndRefusedByName() throws IOException {
        write("set/cpu.csv", "seconds,cpu utilization\n900,0.2\n");
        Path unused = write("set/ioq.xml", "<?xml version=\"1.0\"?>\n<ddsml><postprocessor></postprocessor></ddsml>\n");

        assertThat(Run.warnings(Run.json("inspect", unused.getParent()))).containsExactly("skipped-file");
        assertThat(Run.of("inspect", unused).err()).contains("ioq.xml", "no RMF report");
    }

    @Test
    void aQuotedPatternIsExpanded() throws IOException {
        write("monday/cpu.csv", "time,seconds,cpu utilization\n2026-03-02 10:15,900,0.2\n");
        write("tuesday/cpu.csv", "time,seconds,cpu utilization\n2026-03-03 10:15,900,0.4\n");

        assertThat(Run.json("inspect", folder + "/*/cpu.csv")
                        .at("/resources/cpu/utilization")
                        .asDouble())
                .isCloseTo(0.3, within(1e-9));
    }
}
