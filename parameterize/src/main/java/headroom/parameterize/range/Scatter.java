package headroom.parameterize.range;

import java.util.Map;

/**
 * How a new measurement differs from the solution of its own true model. Spreads are standard deviations of logarithms.
 *
 * @param seconds how long it is taken to last
 * @param busy by center, the spread of its utilization
 * @param response the spread that all response times share
 * @param contrast the spread of each class's response time beside that
 * @param bias how far the measured response times lay above the baseline's, which may or may not carry over
 */
public record Scatter(double seconds, Map<String, Double> busy, double response, double contrast, double bias) {
    public Scatter {
        busy = Map.copyOf(busy);
    }
}
