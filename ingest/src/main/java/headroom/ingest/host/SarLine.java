package headroom.ingest.host;

import headroom.ingest.text.Numbers;
import headroom.ingest.text.Times;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line of sar that starts with a time of day: a header, a row, a restart or a comment. */
record SarLine(int hour, int minute, int second, @Nullable String half, List<String> cells) {
    private static final Pattern TIMED = Pattern.compile(
            "(?i)\\h*(\\d\\d?)[:.時时](\\d\\d)[:.分](\\d\\d)秒?(?:\\h+([AP])M)?(?:\\h+(?:UTC|GMT))?\\h+(\\S.*)");
    private static final Pattern SPACE = Pattern.compile("\\h+");
    private static final Pattern FIGURE = Pattern.compile("-?[\\d.,]+\\D?");
    private static final Pattern RESTART_COUNT = Pattern.compile("\\(([1-9]\\d{0,4}) CPU\\)");

    static Optional<SarLine> of(String line) {
        Matcher timed = TIMED.matcher(line);
        return timed.matches()
                ? Optional.of(new SarLine(
                        Integer.parseInt(timed.group(1)),
                        Integer.parseInt(timed.group(2)),
                        Integer.parseInt(timed.group(3)),
                        timed.group(4),
                        SPACE.splitAsStream(timed.group(5)).toList()))
                : Optional.empty();
    }

    /** The number of processors that a restart announces; old versions announce none. */
    static OptionalInt restartCount(String line) {
        Matcher count = RESTART_COUNT.matcher(line);
        return count.find() ? OptionalInt.of(Integer.parseInt(count.group(1))) : OptionalInt.empty();
    }

    /** The cells, with the core, socket and node that {@code mpstat -T} leaves blank for all processors. */
    List<String> cellsUnder(SarLine header) {
        return header.column("CORE") == 1 && !Numbers.isDigits(cells.get(0))
                ? Stream.concat(
                                Stream.of(cells.get(0), "", "", ""),
                                cells.stream().skip(1))
                        .toList()
                : cells;
    }

    LocalTime time() {
        return Times.timeOfDay(hour, minute, second, half);
    }

    /** The position of the first cell with any of these names, or -1. */
    int column(String... names) {
        for (int i = 0; i < cells.size(); i++) {
            for (String name : names) {
                if (name.equalsIgnoreCase(cells.get(i))) {
                    return i;
                }
            }
        }
        return -1;
    }

    /** Every header names a unit or a percentage, and holds no figure. */
    boolean isHeader() {
        return cells.stream().noneMatch(cell -> FIGURE.matcher(cell).matches())
                && (cells.size() > 1 || cells.get(0).contains("/"));
    }

    boolean isRestart() {
        return column("RESTART", "LINUX-RESTART") >= 0;
    }

    boolean isComment() {
        return column("COM") == 0;
    }

    boolean headsProcessors() {
        return column("CPU") >= 0 && column("%idle") >= 0;
    }

    boolean headsPaging() {
        return column(SysstatRow.MAJOR_FAULTS, SysstatRow.SWAPPED_IN) >= 0;
    }

    boolean headsDevices() {
        return column("DEV") >= 0 && column("tps") >= 0;
    }
}
