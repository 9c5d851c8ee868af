package headroom.ingest.requests;

import headroom.ingest.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A line of Gatling's text log. Its versions put these cells before a request's group, name, times and status:
 *
 * <pre>
 * 2.0, 2.1    scenario, user, REQUEST    (with four times)
 * 2.2, 2.3    REQUEST, scenario, user
 * 3.0 to 3.3  REQUEST, user
 * from 3.4    REQUEST
 * </pre>
 *
 * @param cells without the type, which leaves the same order in all versions
 */
record GatlingRecord(String type, List<String> cells) {
    private static final Set<String> TYPES = Set.of("RUN", "USER", "REQUEST", "GROUP", "ERROR", "ASSERTION");
    private static final int STAMP_DIGITS = 13;

    /** The line's record, whose type is empty if it is none. */
    static GatlingRecord of(String line) {
        List<String> cells = new ArrayList<>(Arrays.asList(line.split("\t", -1)));
        cells.replaceAll(String::strip);
        int type = TYPES.contains(cells.get(0)) ? 0 : 2;
        return new GatlingRecord(
                type < cells.size() && TYPES.contains(cells.get(type)) ? cells.remove(type) : "", cells);
    }

    /** The position of the first time, after at least two other cells; negative if there is none. */
    int firstStamp() {
        for (int i = 2; i < cells.size(); i++) {
            if (isStamp(i) && (type.equals("USER") || isStamp(i + 1))) {
                return i;
            }
        }
        return -1;
    }

    /** The cell at a position; empty if there is none. */
    String cell(int position) {
        return position >= 0 && position < cells.size() ? cells.get(position) : "";
    }

    boolean isStamp(int position) {
        return cell(position).length() == STAMP_DIGITS && Numbers.isDigits(cell(position));
    }
}
