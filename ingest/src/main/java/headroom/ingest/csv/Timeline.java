package headroom.ingest.csv;

import headroom.ingest.Span;
import headroom.ingest.read.Reading;
import headroom.ingest.read.Track;
import headroom.ingest.text.Export;
import headroom.ingest.text.Numbers;
import headroom.ingest.text.Times;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Gives one column's cells their intervals. Rows may come in any order. */
final class Timeline {
    /** A step this many times the usual one is a pause between recordings, and not one long interval. */
    private static final double PAUSE = 3;

    /** The share by which a monitor's steps vary. */
    private static final double JITTER = 0.1;

    /** With this many evenly spaced rows, a history is made of samples, and is no log of changes. */
    private static final int SAMPLED_ROWS = 10;

    /**
     * A cell in its interval.
     *
     * @param seconds what counts are divided by: as the file states it, even if the span was trimmed of jitter
     */
    record Step(long line, Span span, double seconds, Optional<Column.Value> value) {}

    private final Export export;
    private final Column column;
    private final List<Cell> cells;

    Timeline(Reading reading, Column column, List<Cell> read) {
        this.export = reading.export();
        this.column = column;
        this.cells = new ArrayList<>();
        Times.Clock clock = reading.times().clock();
        for (Cell cell : read) {
            double before = cells.isEmpty() ? 0 : cells.get(cells.size() - 1).time();
            if (clock == Times.Clock.NONE) {
                cells.add(cell.at(before + cell.seconds()));
            } else {
                boolean passesMidnight = clock == Times.Clock.TIME_OF_DAY && !cells.isEmpty();
                cells.add(passesMidnight ? cell.at(Times.nearest(cell.time(), before)) : cell);
            }
        }
        cells.sort(Comparator.comparingDouble(Cell::time));
        if (clock == Times.Clock.ELAPSED) {
            refuseSpreadsheetDays();
        }
    }

    boolean statesLengths() {
        return cells.stream().noneMatch(cell -> Double.isNaN(cell.seconds()));
    }

    /** Each row as the interval that its time ends. */
    List<Step> intervals() {
        List<Cell> rows = distinctRows();
        if (rows.size() == 1 && !statesLengths()) {
            throw export.error(
                    rows.get(0).line(),
                    "one time does not say how long " + column.quoted()
                            + " was measured. Add a column called seconds.");
        }
        double usual = usualStep(rows);
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Cell row = rows.get(i);
            double before = i == 0 ? Double.NEGATIVE_INFINITY : rows.get(i - 1).time();
            double seconds = Double.isNaN(row.seconds()) ? inferredLength(rows, i, usual) : row.seconds();
            double overlap = before - (row.time() - seconds);
            if (overlap > JITTER * seconds) {
                throw export.error(
                        row.line(),
                        "this row lasts " + Numbers.show(seconds) + " s, but ends only "
                                + Numbers.show(row.time() - before) + " s after line "
                                + rows.get(i - 1).line()
                                + ". Check that time is the end of each interval.");
            }
            // The tolerance keeps rounding from opening gaps between rows that follow each other.
            double start = overlap > -1e-6 ? before : row.time() - seconds;
            steps.add(new Step(row.line(), new Span(start, row.time()), seconds, row.value()));
        }
        return steps;
    }

    /** Each level from its row until the next. */
    void hold(Track track, Reading reading) {
        List<Cell> rows =
                cells.stream().filter(cell -> cell.value().isPresent()).toList();
        if (rows.isEmpty()) {
            return;
        }
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).time() > rows.get(i - 1).time()) {
                track.add(rows.get(i - 1).time(), rows.get(i).time(), level(rows.get(i - 1)));
            }
        }
        Cell last = rows.get(rows.size() - 1);
        double usual = usualStep(cells);
        long even = steps(cells)
                .filter(step -> Math.abs(step - usual) <= JITTER * usual)
                .count();
        boolean sampled = even >= 2 && even >= (1 - JITTER) * steps(cells).count();
        double end = cells.get(cells.size() - 1).time() + (sampled ? usual : 0);
        if (end > last.time()) {
            track.add(last.time(), end, level(last));
        }
        if (!sampled || cells.size() < SAMPLED_ROWS) {
            reading.holdToEnd(track, end, level(last));
        }
    }

    private static double level(Cell cell) {
        return cell.value().orElseThrow().amount();
    }

    private double inferredLength(List<Cell> rows, int i, double usual) {
        double step =
                rows.get(Math.max(i, 1)).time() - rows.get(Math.max(i, 1) - 1).time();
        if (step <= PAUSE * usual) {
            return step;
        }
        export.notice(
                "pause",
                rows.get(Math.max(i, 1)).line(),
                "a long pause comes before this row, which is taken to last the usual " + Numbers.show(usual)
                        + " s. If it lasted longer, add a column called seconds.");
        return usual;
    }

    private List<Cell> distinctRows() {
        List<Cell> rows = new ArrayList<>();
        for (Cell cell : cells) {
            Cell before = rows.isEmpty() ? null : rows.get(rows.size() - 1);
            if (before == null || cell.time() - before.time() > 1e-4) {
                rows.add(cell);
            } else if (cell.value().equals(before.value())) {
                export.notice("repeated-row", cell.line(), "rows that repeat an earlier one are counted once.");
            } else {
                throw export.error(
                        cell.line(),
                        "line " + before.line() + " has the same time, with another value of " + column.quoted()
                                + ". Remove one, or write times with their seconds and offset.");
            }
        }
        return rows;
    }

    /** A spreadsheet's dates are days since 1900, which would pass for seconds that hardly advance. */
    private void refuseSpreadsheetDays() {
        if (!cells.isEmpty()
                && cells.get(0).time() > 36_000
                && cells.get(0).time() < 60_000
                && usualStep(cells) < 0.1
                && cells.size() > 1) {
            throw export.error(
                    cells.get(0).line(),
                    "the time " + Numbers.show(cells.get(0).time())
                            + " looks like a spreadsheet's day number. Format the column as a date and time, and save again.");
        }
    }

    private static DoubleStream steps(List<Cell> rows) {
        return IntStream.range(1, rows.size())
                .mapToDouble(i -> rows.get(i).time() - rows.get(i - 1).time())
                .filter(step -> step > 0);
    }

    /** The median step; zero if there is none. */
    private static double usualStep(List<Cell> rows) {
        double[] steps = steps(rows).sorted().toArray();
        return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
    }
}
