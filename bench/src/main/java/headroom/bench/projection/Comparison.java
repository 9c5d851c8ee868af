package headroom.bench.projection;

import com.fasterxml.jackson.databind.JsonNode;

/** A projection and its range beside what was then measured. What the product left out is NaN, and so a miss. */
record Comparison(String measure, String subject, double projected, double low, double high, double truth) {
    static Comparison of(String measure, String subject, JsonNode row, double truth) {
        double low = Answer.number(row.path("low"));
        double high = Answer.number(row.path("high"));
        boolean unbounded = !Double.isNaN(low) && Double.isNaN(high);
        return new Comparison(
                measure,
                subject,
                Answer.number(row.path("modifiedModel")),
                low,
                unbounded ? Double.POSITIVE_INFINITY : high,
                truth);
    }

    /** A row of a verified scenario, which holds its own truth. */
    static Comparison verified(JsonNode row) {
        return of(
                row.path("measure").asText(),
                row.path("subject").asText(),
                row,
                Answer.number(row.path("modifiedSystem")));
    }

    boolean hasRange() {
        return !Double.isNaN(low);
    }

    boolean covered() {
        return low <= truth && truth <= high;
    }

    double width() {
        return high / low;
    }

    double error() {
        return Double.isNaN(projected) ? Double.POSITIVE_INFINITY : projected / truth - 1;
    }

    double absoluteError() {
        return Math.abs(error());
    }

    String describe() {
        return Table.format(
                "%s %s: measured %.4g, projected %.4g [%.4g, %.4g]", subject, measure, truth, projected, low, high);
    }
}
