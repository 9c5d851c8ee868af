package headroom.ingest.csv;

import java.util.Optional;

/**
 * One column's entry in one row.
 *
 * @param time when the row ends; NaN if the file has no times
 * @param seconds how long the row lasts; NaN if the file does not say
 * @param value empty where the cell is blank, which is not zero
 */
record Cell(long line, double time, double seconds, Optional<Column.Value> value) {
    Cell at(double newTime) {
        return new Cell(line, newTime, seconds, value);
    }
}
