package headroom.ingest;

import static headroom.ingest.Samples.ROOT;
import static headroom.ingest.Samples.TEN;
import static headroom.ingest.Samples.codes;
import static headroom.ingest.Samples.completions;
import static headroom.ingest.Samples.read;
import static headroom.ingest.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportsTest {
    private static final String CSV = "seconds,café completions\n60,12\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void encodingsAndLineEndsMakeNoDifference(String encoding) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            Path file = write(folder, "a.csv", CSV.replace("\n", end).getBytes(Charset.forName(encoding)));

            assertThat(Exports.text(file)).isEqualTo(CSV);
            assertThat(completions(read(file), "café")).isEqualTo(12);
        }
    }

    @Test
    void lettersSurviveTheEdgesOfBuffers() {
        String text = "aé€\n".repeat(100_000);

        assertThat(Exports.text(write(folder, "a", text))).isEqualTo(text);
        assertThat(Exports.text(write(folder, "b", text.getBytes(Charset.forName("windows-1252")))))
                .isEqualTo(text);
    }

    @Test
    void debrisFromCopyingIsIgnored() {
        assertThat(completions(read(folder, "```csv\nseconds,\033[1ma\033[0m\u00a0completions\n60,１２\n```\n"), "a"))
                .isEqualTo(12);
    }

    @Test
    void aFolderSkipsWhatANamedFileMayNotBe() {
        write(folder, "run/a.csv", CSV);
        write(folder, ".git/b.csv", CSV);
        Path readme = write(folder, "README.md", "An example:\n```\n" + CSV + "```\n");

        assertThat(codes(read(folder))).containsExactly("skipped-file");
        assertThat(Exports.recognises(readme)).isFalse();
        assertThat(Exports.recognises(folder.resolve("run/a.csv"))).isTrue();
        assertThatThrownBy(() -> read(readme)).hasMessageContaining("README.md:1: the file is in no known format");
    }

    @Test
    void whatIsNoTextIsRefused() {
        byte[] noise = new byte[2000];
        new Random(1).nextBytes(noise);

        assertThatThrownBy(() -> read(folder)).hasMessageContaining("holds no export");
        assertThatThrownBy(() -> read(folder, " \n")).hasMessageContaining("export.csv:1: the file is empty");
        assertThatThrownBy(() -> read(folder, "seconds,a completions\n")).hasMessageContaining("cut off");
        assertThatThrownBy(() -> Exports.text(write(folder, "sa02", noise)))
                .hasMessageContaining("sa02:1: the file is binary");
        assertThatThrownBy(() -> read(folder.resolve("exprot.csv")))
                .hasMessageContaining("Did you mean " + folder.resolve("export.csv"));
    }

    @Test
    void limitsAreRefusedWithTheirLine() {
        String labels = IntStream.range(0, 10_001)
                .mapToObj(i -> 1000 * TEN + ",1,/item/" + i + "\n")
                .collect(Collectors.joining());

        assertThatThrownBy(() -> read(folder, CSV + "60,\"" + "x\n".repeat(2_500_000)))
                .hasMessageContainingAll("export.csv:3: ", "limit");
        assertThatThrownBy(() -> read(folder, "timeStamp,elapsed,label\n" + labels))
                .hasMessageContainingAll("export.csv:10002: ", "distinct names");
    }

    @Test
    void aLongTableKeepsEveryRowAndItsLine() {
        String log = "timeStamp,elapsed,label\n" + (1000 * TEN + ",5,\"a\nb\"\n").repeat(50_000);

        assertThat(completions(read(folder, log), "a b")).isEqualTo(50_000);
        assertThat(codes(read(folder, log + "17724"))).containsExactly("cut-off");
        assertThatThrownBy(() -> read(folder, log + 1000 * TEN + ",x,a\n" + log))
                .hasMessageContaining("export.csv:100002: elapsed");
    }

    @Test
    void patternsExpandInNameOrder() {
        Path b = write(folder, "logs/b.csv", CSV);
        Path a = write(folder, "logs/a.csv", CSV);
        Path deep = write(folder, "logs/old/c.csv", CSV);

        assertThat(Exports.expand(folder, "logs/*.csv")).containsExactly(a, b);
        assertThat(Exports.expand(folder, "logs\\**\\*.csv")).containsExactly(a, b, deep);
        assertThat(Exports.expand(folder, "logs")).containsExactly(folder.resolve("logs"));
        assertThatThrownBy(() -> Exports.expand(folder, "*.jtl")).hasMessageContaining("no file matches");
    }

    @Test
    void theManualsExamplesRead() throws IOException {
        var examples = Pattern.compile("(?s)```csv\n(.*?)```")
                .matcher(Files.readString(ROOT.resolve("docs/exports.md")))
                .results();

        assertThat(examples)
                .isNotEmpty()
                .allSatisfy(example ->
                        assertThat(read(folder, example.group(1)).notices()).isEmpty());
    }
}
