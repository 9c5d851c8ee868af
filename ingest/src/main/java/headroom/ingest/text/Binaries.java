package headroom.ingest.text;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Files that are no text: which ones are known by their first bytes, and what turns each into an export. */
final class Binaries {
    private static final int OPENING_BYTES = 512;
    private static final char ESCAPE = 0x1B;

    private record Known(Pattern start, String advice) {
        Known(String start, String advice) {
            this(Pattern.compile(start, Pattern.DOTALL), advice);
        }
    }

    private static final String SYSSTAT =
            "sysstat's own data. Convert it on the host that wrote it: sadf -d FILE -- -u -P ALL -d -p > sar.csv.";

    private static final List<Known> KNOWN = List.of(
            // sysstat's magic number and that of its format, in either byte order.
            new Known("\\x96\\xD5.\\x21|\\xD5\\x96\\x21", SYSSTAT),
            new Known(
                    "\\xD0\\xCF\\x11\\xE0",
                    "an .xls workbook, or one with a password. Save it as .xlsx or CSV: "
                            + "soffice --headless --convert-to xlsx FILE."),
            // A run record: type zero, and Gatling's version after its length.
            new Known(
                    "\\x00{4}[\\x03-\\x28]\\d+\\.\\d",
                    "Gatling's simulation.log as versions after 3.11 write it, which Gatling cannot turn into text. "
                            + "Give the server's access log of the run, or run with Gatling 3.11."),
            // A record's header has the date as packed 0cyydddF; descriptor words may precede it.
            new Known(
                    "(?:..\\x00\\x00){0,1}(?:..[\\x00-\\x03]\\x00)?..\\x00...[\\x00\\x01].."
                            + "[\\x0F\\x1F\\x2F\\x3F\\x4F\\x5F\\x6F\\x7F\\x8F\\x9F][\\xC1-\\xF9][\\x40\\xC1-\\xF9]{3}",
                    "raw SMF records. Run the RMF Postprocessor on them (EXEC PGM=ERBRMFPP) with "
                            + "REPORTS(CPU,DEVICE(DASD)) and SYSRPTS(WLMGL(SCPER)), and give its reports."),
            new Known(".{257}ustar", "a tar archive. Unpack it: tar -xf FILE."),
            new Known("BZh\\d1AY", "packed by bzip2. Unpack it: bzip2 -dk FILE."),
            new Known("\\xFD7zXZ", "packed by xz. Unpack it: xz -dk FILE."),
            new Known("\\x28\\xB5\\x2F\\xFD", "packed by Zstandard. Unpack it: zstd -d FILE."),
            new Known("7z\\xBC\\xAF", "a 7-Zip archive. Unpack it: 7z x FILE."));

    private Binaries() {}

    /** What the file is and the way out, if it is binary. */
    static Optional<String> advice(String name, byte[] start, String decoded) {
        String raw = new String(start, 0, Math.min(start.length, OPENING_BYTES), StandardCharsets.ISO_8859_1);
        return KNOWN.stream()
                .filter(known -> known.start.matcher(raw).lookingAt())
                .map(Known::advice)
                .findFirst()
                .or(() -> hasControlCodes(decoded) ? Optional.of(byName(name)) : Optional.empty())
                .map(advice -> "the file is binary: " + advice);
    }

    private static boolean hasControlCodes(String text) {
        String opening = text.substring(0, Math.min(text.length(), 2 * OPENING_BYTES));
        long controls = opening.chars()
                .filter(c -> c < ' ' && c != ESCAPE && !Character.isWhitespace(c))
                .count();
        return controls * 50 > opening.length();
    }

    /** For formats whose first bytes are not documented, or changed between versions. */
    private static String byName(String name) {
        if (name.matches("(?is).*\\.blg(\\.gz)?")) {
            return "a Performance Monitor log. Convert it on Windows: relog FILE -f CSV -o perfmon.csv.";
        }
        return name.matches("(?s)(.*[/\\\\])?sa\\d+(\\.gz)?")
                ? SYSSTAT
                : "it is no text, and of no known kind. Export it as text with the tool that wrote it.";
    }
}
