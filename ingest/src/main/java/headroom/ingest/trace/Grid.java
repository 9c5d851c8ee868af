package headroom.ingest.trace;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sums by row and column, which grows as it is added to. */
final class Grid {
    private double[][] cells = {};

    void add(int row, int column, double amount) {
        if (row >= cells.length) {
            int known = cells.length;
            cells = Arrays.copyOf(cells, row + 1);
            Arrays.fill(cells, known, row + 1, new double[0]);
        }
        if (column >= cells[row].length) {
            cells[row] = Arrays.copyOf(cells[row], column + 1 + column / 2);
        }
        cells[row][column] += amount;
    }

    void addAll(Grid other) {
        for (int row = 0; row < other.cells.length; row++) {
            addRow(row, other, row);
        }
    }

    /** Adds a row of another grid to one of this. */
    void addRow(int row, Grid other, int itsRow) {
        for (int column = itsRow < other.cells.length ? other.cells[itsRow].length - 1 : -1; column >= 0; column--) {
            if (other.cells[itsRow][column] != 0) {
                add(row, column, other.cells[itsRow][column]);
            }
        }
    }

    double get(int row, int column) {
        return row < cells.length && column < cells[row].length ? cells[row][column] : 0;
    }

    double column(int column) {
        double sum = 0;
        for (int row = 0; row < cells.length; row++) {
            sum += get(row, column);
        }
        return sum;
    }

    /** A row's sum, with each column weighted. */
    double row(int row, IntToDoubleFunction weight) {
        double sum = 0;
        for (int column = 0; row < cells.length && column < cells[row].length; column++) {
            sum += cells[row][column] == 0 ? 0 : cells[row][column] * weight.applyAsDouble(column);
        }
        return sum;
    }
}
