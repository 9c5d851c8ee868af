package headroom.ingest;

import static headroom.ingest.Samples.TEN;
import static headroom.ingest.Samples.codes;
import static headroom.ingest.Samples.completions;
import static headroom.ingest.Samples.read;
import static headroom.ingest.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However an export is packed, piped or encoded, it reads alike. */
class PackagingTest {
    private static final String CSV = "seconds,a completions\n60,12\n";

    @TempDir
    Path folder;

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] gzip(byte[] content) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write(content);
        }
        return packed.toByteArray();
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(packed)) {
            for (var entry : new TreeMap<>(entries).entrySet()) {
                var dated = new ZipEntry(entry.getKey());
                dated.setTime(1000 * TEN);
                zip.putNextEntry(dated);
                zip.write(entry.getValue());
            }
        }
        return packed.toByteArray();
    }

    @Test
    void archivesAreLookedThrough() throws IOException {
        byte[] inner = zip(Map.of("x.gz", gzip(bytes(CSV))));
        Path file = write(
                folder, "a.zip", zip(Map.of("in/b.zip", inner, "notes", bytes("hello"), "__MACOSX/x", bytes("?"))));

        Measurements read = read(file);

        assertThat(completions(read, "a")).isEqualTo(12);
        assertThat(read.sources()).extracting(Source::file).containsExactly(file + "!/in/b.zip!/x.gz");
        assertThat(codes(read)).containsExactly("skipped-file");
        assertThat(Exports.recognises(file)).isTrue();
    }

    @Test
    void gzipFilesThatWereJoinedReadWhole() throws IOException {
        var joined = new ByteArrayOutputStream();
        joined.write(gzip(bytes(CSV)));
        joined.write(gzip(bytes("60,30\n")));

        assertThat(completions(read(write(folder, "a", joined.toByteArray())), "a"))
                .isEqualTo(42);
    }

    @Test
    void archivesPastTheLimitsAreRefused() throws IOException {
        byte[] blank = bytes(CSV + "\n".repeat(4_000_000));
        Map<String, byte[]> many =
                IntStream.rangeClosed(0, 10_000).boxed().collect(Collectors.toMap(i -> "f" + i, i -> new byte[0]));
        Map<String, byte[]> refusals = Map.of(
                "a: the archive unpacks past", gzip(blank),
                "500 times", zip(Map.of("x", blank)),
                "10000 entries", zip(many),
                "nested", gzip(gzip(gzip(gzip(gzip(bytes(CSV)))))));

        refusals.forEach((cause, archive) ->
                assertThatThrownBy(() -> read(write(folder, "a", archive))).hasMessageContaining(cause));
    }

    @Property(seed = "5", tries = 150)
    void aDamagedArchiveGivesTheRightAnswerOrAnError(@ForAll boolean zipped, @ForAll long seed) throws IOException {
        var random = new Random(seed);
        byte[] archive = zipped ? zip(Map.of("x", bytes(CSV))) : gzip(bytes(CSV));
        int at = random.nextInt(archive.length);
        archive[at] = (byte) random.nextInt();
        Path file = Files.write(
                Files.createTempFile("damaged", ""), random.nextBoolean() ? archive : Arrays.copyOf(archive, at));
        try {
            assertThat(completions(read(file), "a")).isEqualTo(12);
        } catch (ExportException e) {
            assertThat(e).hasMessageStartingWith(file.toString());
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void standardInputServesAWholeRun() throws IOException {
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(gzip(bytes(CSV))));
        try {
            Path pipe = Exports.expand(folder, "-").get(0);

            assertThat(Exports.recognises(pipe)).isTrue();
            assertThat(Exports.text(pipe)).isEqualTo(CSV);
            assertThat(completions(read(pipe), "a")).isEqualTo(12);
        } finally {
            System.setIn(before);
        }
    }

    @Test
    void remotesOfOneNameAreAllReadAndReportProgress() {
        record Fixed(String name, String text) implements Remote {
            @Override
            public void fetch(Writer export) throws IOException {
                export.write(text);
            }
        }
        Set<String> finished = new HashSet<>();

        Measurements read = Exports.read(
                List.of(),
                List.of(new Fixed("db", CSV), new Fixed("db", CSV.replace("a c", "b c"))),
                ReadOptions.defaults(),
                (file, done, total) -> finished.add(file + " " + done + "/" + total));

        assertThat(read.workloads()).extracting(Workload::name).containsExactly("a", "b");
        assertThat(finished).contains("db 28/28", "db-2 28/28");
    }

    @ParameterizedTest
    @CsvSource({
        "sar.bin, 96d57521, sadf -d",
        "sa07, 01020304, sadf -d",
        "log.blg, 01020304, relog",
        "book, d0cf11e0a1b11ae1, xlsx",
        "simulation.log, 0000000006332e31332e31, Gatling",
        "dump, 001200001e02003a2b1c0126061fe2e8e2c1, ERBRMFPP",
        "dump, 1e02003a2b1c0126061fe2e8e2c1, ERBRMFPP"
    })
    void aKnownBinaryGetsItsWayOut(String name, String start, String advice) {
        Path file = write(folder, name, HexFormat.of().parseHex(start + "0102".repeat(50)));

        assertThatThrownBy(() -> read(file)).hasMessageContainingAll(name + ":1: the file is binary", advice);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Процессор общая загруженность и среднее время обращения к диску",
        "KOI8-R, Процессор общая загруженность и среднее время обращения к диску",
        "Shift_JIS, これはプロセッサの使用率とディスクの平均応答時間を測定したものです",
        "windows-1252, Größe der Warteschlange für Datenträger",
        "IBM1047, Orders of the day",
        "IBM037, Orders of the day"
    })
    void codePagesAreRecognised(String charset, String name) {
        String text = CSV.replace("a c", name + " c");
        Path file = write(folder, "a", text.getBytes(Charset.forName(charset)));

        assertThat(Exports.text(file)).isEqualTo(text);
        assertThat(read(file).notices()).isEmpty();
    }

    @Test
    void aMainframesFixedRecordsAreLines() {
        List<String> records = IntStream.range(0, 1000)
                .mapToObj(i -> String.format(Locale.ROOT, " LINE %-127d", i))
                .toList();
        Path file = write(folder, "a", String.join("", records).getBytes(Charset.forName("IBM1047")));

        assertThat(Exports.text(file).lines()).containsExactlyElementsOf(records);
    }

    @Test
    void accentsAreComposedAndQuotesMayBePadded() {
        assertThat(Exports.text(write(folder, "a", "cafe\u0301\n"))).isEqualTo("café\n");
        assertThat(completions(read(folder, "seconds, \"a, b completions\"\n60, \"12\" \n"), "a, b"))
                .isEqualTo(12);
    }
}
