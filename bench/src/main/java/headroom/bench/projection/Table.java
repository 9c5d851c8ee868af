package headroom.bench.projection;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Markdown tables on standard output, and their figures. NaN stands for a figure that the product did not give. */
final class Table {
    static final String REFUSED = "n/a";
    static final String NONE = "none";

    private Table() {}

    static void start(String title, String... headings) {
        System.out.println("\n### " + title + "\n");
        row(List.of(headings));
        row(Collections.nCopies(headings.length, "---"));
    }

    static void row(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    static String percent(double share) {
        return figure("%.1f%%", 100 * share);
    }

    static String signedPercent(double share) {
        return figure("%+.1f%%", 100 * share);
    }

    static String number(double value) {
        return figure("%.2f", value);
    }

    static String share(long some, long all) {
        return all == 0 ? NONE : percent((double) some / all) + " (" + some + "/" + all + ")";
    }

    private static String figure(String pattern, double value) {
        return Double.isNaN(value) ? NONE : Double.isInfinite(value) ? "unbounded" : format(pattern, value);
    }
}
