package headroom.ingest.requests;

import headroom.ingest.text.BadValue;
import headroom.ingest.text.Cells;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import headroom.ingest.text.Table;
import headroom.ingest.text.Times;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds JMeter's columns, all but two of which are optional, and reads a row by them. */
final class JmeterColumns {
    /** The columns that every version writes first unless it is configured otherwise. */
    private static final List<String> DEFAULT = List.of(
            "timestamp", "elapsed", "label", "responsecode", "responsemessage", "threadname", "datatype", "success");

    /** Since version 3.1 a default row has 16 or 17 cells, with grpThreads at this position. */
    private static final int DEFAULT_GROUP_THREADS = 11;

    private static final String TRANSACTION = "Number of samples in transaction";

    /** The least number of 13 digits, in 2001. */
    private static final long FIRST_EPOCH_MILLI = 1_000_000_000_000L;

    private static final int REMEMBERED_THREADS = 20_000;

    private final Times times;
    private final Numbers numbers;
    private final int stamp;
    private final int elapsed;
    private final int label;
    private final int message;
    private final int thread;
    private final int success;
    private final int groupThreads;
    private final int idle;
    private final Map<String, String> groups = new HashMap<>();
    private double lastTimeOfDay = Double.NaN;

    JmeterColumns(Table table, Times times) {
        this.times = times;
        numbers = table.numbers();
        List<String> first = table.firstRow();
        List<String> names = isHeader(first) ? keys(first) : DEFAULT;
        stamp = names.indexOf("timestamp");
        elapsed = names.indexOf("elapsed");
        label = names.indexOf("label");
        message = names.indexOf("responsemessage");
        thread = names.indexOf("threadname");
        success = names.indexOf("success");
        idle = names.indexOf("idletime");
        boolean modernDefault = !isHeader(first) && (first.size() == 16 || first.size() == 17);
        groupThreads = modernDefault ? DEFAULT_GROUP_THREADS : names.indexOf("grpthreads");
    }

    static boolean isHeader(List<String> row) {
        return keys(row).containsAll(DEFAULT.subList(0, 2));
    }

    static boolean isDefaultRow(List<String> row) {
        return row.size() >= DEFAULT.size()
                && row.get(0).matches("\\d{13}|\\d.*\\d:\\d\\d.*")
                && Numbers.isDigits(row.get(1))
                && row.get(DEFAULT.indexOf("success")).matches("(?i)true|false");
    }

    /** The row's sample; empty for one that was never started, which JMeter stamps with zero. */
    Optional<JmeterSample> sample(Cells row, long line) {
        long digits = row.digits(stamp);
        if (digits <= 0 && row.get(stamp).equals("0")) {
            return Optional.empty();
        }
        String threadName = cell(row, thread);
        boolean counted = groupThreads >= 0
                && (row.digits(groupThreads) >= 0 || !row.get(groupThreads).isEmpty());
        var request = new Request(
                line,
                digits >= FIRST_EPOCH_MILLI && digits < 10 * FIRST_EPOCH_MILLI ? dated(digits) : millis(row.get(stamp)),
                elapsed(row),
                cell(row, label),
                success < 0 || succeeded(row.get(success)),
                group(threadName, counted),
                threadName,
                counted ? number(row, groupThreads, "grpThreads") : 0);
        boolean transaction = cell(row, message).regionMatches(true, 0, TRANSACTION, 0, TRANSACTION.length());
        double pauses = transaction && Numbers.isDigits(cell(row, idle)) ? numbers.parse(row.get(idle), "IdleTime") : 0;
        return Optional.of(new JmeterSample(request, transaction, pauses));
    }

    private double dated(long millis) {
        times.use(Times.Clock.DATED);
        return (double) millis;
    }

    private double millis(String text) {
        double time = times.parse(text);
        if (times.clock() == Times.Clock.TIME_OF_DAY) {
            time = Double.isNaN(lastTimeOfDay) ? time : Times.nearest(time, lastTimeOfDay);
            lastTimeOfDay = time;
        }
        return times.clock() == Times.Clock.ELAPSED ? time : Math.rint(1000 * time);
    }

    private double elapsed(Cells row) {
        double millis = number(row, elapsed, "elapsed");
        if (millis > 1000.0 * Times.DAY * 30) {
            throw new BadValue(
                    "elapsed is " + row.get(elapsed) + " ms, which is more than 30 days. Correct or remove the row.");
        }
        return millis;
    }

    private double number(Cells row, int column, String what) {
        long digits = row.digits(column);
        return digits >= 0 ? (double) digits : numbers.parse(row.get(column), what);
    }

    private String group(String threadName, boolean counted) {
        String group = groups.get(threadName);
        if (group == null) {
            if (groups.size() == REMEMBERED_THREADS) {
                groups.clear();
            }
            group = groupOf(threadName, counted);
            groups.put(threadName, group);
        }
        return group;
    }

    /** A thread is called after its group, then a hyphen and its number. */
    static String groupOf(String threadName, boolean counted) {
        int hyphen = threadName.lastIndexOf('-');
        if (hyphen > 0 && Numbers.isDigits(threadName.substring(hyphen + 1))) {
            return threadName.substring(0, hyphen);
        }
        // Without a name, counts of different groups cannot be told apart.
        return threadName.isEmpty() || counted ? threadName.replaceFirst("\\h*\\d+$", "") : "threads";
    }

    private static boolean succeeded(String text) {
        return text.equals("true")
                || switch (text.toLowerCase(Locale.ROOT)) {
                    case "true", "1" -> true;
                    case "false", "0" -> false;
                    default -> throw new BadValue("success is " + Names.quote(text) + ". Write true or false.");
                };
    }

    private static String cell(List<String> row, int column) {
        return column < 0 ? "" : row.get(column);
    }

    private static List<String> keys(List<String> header) {
        return header.stream().map(cell -> Names.key(cell).replace(" ", "")).toList();
    }
}
