package headroom.ingest.input;

import headroom.ingest.ExportException;
import headroom.ingest.Progress;
import headroom.ingest.metrics.Workbook;
import headroom.ingest.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Looks through one file's layers of gzip and zip, known by their first bytes, for the exports in it. */
final class Archives {
    private static final long MOST_BYTES = 100_000_000_000L;
    private static final int MOST_ENTRIES = 10_000;
    private static final int MOST_DEPTH = 4;

    /** Logs shrink 10 to 50 times, and one line repeated about 300 times; deflate's own limit is 1,032. */
    private static final int MOST_RATIO = 500;

    /** A small file may shrink by any ratio. */
    private static final int FREE_BYTES = 1 << 20;

    private static final int BUFFER_BYTES = 1 << 16;

    /** The zip format's own code page, for entries that do not say that their names are UTF-8. */
    private static final String ENTRY_NAMES = "IBM437";

    /**
     * Bytes that may be an archive themselves.
     *
     * @param file where they lie on disk, if they do
     * @param packed their share of the outermost file, so that ratios of nested layers do not multiply
     */
    private record Layer(Input input, Optional<Path> file, double packed, int depth) {}

    private final Spool spool;
    private final Progress progress;
    private int entries;
    private double declaredBytes;

    Archives(Spool spool, Progress progress) {
        this.spool = spool;
        this.progress = progress;
    }

    List<Input> unpack(String name, Path file, boolean named) {
        try {
            long size = Files.size(file);
            var input =
                    new Input(name, named, () -> Counted.reporting(Files.newInputStream(file), name, size, progress));
            return unpack(new Layer(input, Optional.of(file), (double) size, 0));
        } catch (IOException e) {
            throw Input.unreadable(name, e);
        }
    }

    static void checkSize(String name, double bytes) {
        if (bytes > MOST_BYTES) {
            throw new ExportException(name + ": the content runs past the limit of " + MOST_BYTES / 1_000_000_000
                    + " GB for an archive or a pipe. Give it as a plain file.");
        }
    }

    private List<Input> unpack(Layer layer) {
        Input input = layer.input;
        try {
            String magic;
            try (InputStream bytes = input.bytes().open()) {
                magic = new String(bytes.readNBytes(4), StandardCharsets.ISO_8859_1);
            }
            boolean gzip = magic.startsWith("\037\213");
            if (!gzip && !magic.equals("PK\003\004") && !magic.equals("PK\005\006")) {
                return List.of(input);
            }
            if (layer.depth == MOST_DEPTH) {
                throw new ExportException(input.name() + ": archives are nested past the limit of " + MOST_DEPTH
                        + ". Unpack the outer ones.");
            }
            return gzip ? unpack(gunzipped(layer)) : unzipped(layer);
        } catch (IOException e) {
            throw Input.unreadable(input.name(), e);
        }
    }

    private static Layer gunzipped(Layer layer) {
        Input input = layer.input;
        Input.Bytes bytes = () -> {
            var packed = new Counted(input.bytes().open(), count -> {});
            try {
                return new Counted(
                        new GZIPInputStream(packed, BUFFER_BYTES),
                        count -> checkGrowth(
                                input.name(), Math.min(layer.packed, (double) packed.count()), (double) count));
            } catch (IOException e) {
                packed.close();
                throw e;
            }
        };
        return new Layer(
                new Input(input.name(), input.named(), bytes), Optional.empty(), layer.packed, layer.depth + 1);
    }

    private List<Input> unzipped(Layer layer) throws IOException {
        String name = layer.input.name();
        Path file = onDisk(layer);
        ZipFile zip = spool.hold(new ZipFile(file.toFile(), Charset.forName(ENTRY_NAMES)));
        entries += zip.size();
        if (entries > MOST_ENTRIES) {
            throw new ExportException(
                    name + ": the archive has more than the limit of " + MOST_ENTRIES + " entries. Pack fewer files.");
        }
        double size =
                zip.stream().mapToDouble(entry -> (double) entry.getSize()).sum();
        declaredBytes += size;
        checkSize(name, declaredBytes);
        checkGrowth(name, layer.packed, size);
        if (zip.getEntry("xl/workbook.xml") != null) {
            return sheets(layer.input, file);
        }
        double compressed = Math.max(
                1,
                zip.stream()
                        .mapToDouble(entry -> (double) entry.getCompressedSize())
                        .sum());
        return zip.stream()
                .filter(entry -> !entry.isDirectory() && !isHidden(entry.getName()))
                .sorted(Comparator.comparing(ZipEntry::getName))
                .map(entry -> new Layer(
                        entry(name, zip, entry),
                        Optional.empty(),
                        layer.packed * entry.getCompressedSize() / compressed,
                        layer.depth + 1))
                .flatMap(inner -> unpack(inner).stream())
                .toList();
    }

    /** A workbook's only sheet goes by the workbook's name; of several, those in no known format are skipped. */
    private List<Input> sheets(Input book, Path file) throws IOException {
        try {
            List<Workbook.Sheet> sheets = Workbook.sheets(file);
            List<Input> inputs = new ArrayList<>();
            for (Workbook.Sheet sheet : sheets) {
                Path csv = spool.newFile();
                try (Writer text = Files.newBufferedWriter(csv)) {
                    sheet.write(text);
                }
                Input.Bytes bytes = () -> Files.newInputStream(csv);
                if (sheets.size() == 1) {
                    inputs.add(new Input(book.name(), book.named(), bytes));
                } else if (Files.size(csv) > 0) {
                    inputs.add(new Input(book.name() + "!/" + sheet.name(), false, bytes));
                }
            }
            return inputs;
        } catch (ExportException refusal) {
            // A workbook from a pipe or an archive lies in a temporary file, whose name means nothing to the user.
            throw new ExportException(String.valueOf(refusal.getMessage()).replace(file.toString(), book.name()));
        }
    }

    private Input entry(String archive, ZipFile zip, ZipEntry entry) {
        String name = archive + "!/" + Names.clean(entry.getName().replace('\\', '/'));
        return new Input(
                name, false, () -> Counted.reporting(new VerifiedEntry(zip, entry), name, entry.getSize(), progress));
    }

    private Path onDisk(Layer layer) throws IOException {
        if (layer.file.isPresent()) {
            return layer.file.get();
        }
        Path file = spool.newFile();
        try (InputStream bytes = layer.input.bytes().open();
                OutputStream copy = Files.newOutputStream(file)) {
            bytes.transferTo(copy);
        }
        return file;
    }

    private static boolean isHidden(String entry) {
        return Stream.of(entry.split("[/\\\\]", -1))
                .anyMatch(part -> part.equals("__MACOSX") || (part.startsWith(".") && !part.matches("\\.\\.?")));
    }

    private static void checkGrowth(String name, double packed, double unpacked) {
        checkSize(name, unpacked);
        if (unpacked > FREE_BYTES + MOST_RATIO * packed) {
            throw new ExportException(name + ": the archive unpacks past the limit of " + MOST_RATIO
                    + " times its size. If it really holds exports, unpack it first.");
        }
    }
}
