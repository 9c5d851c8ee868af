package headroom.report;

import headroom.parameterize.Parameter;
import headroom.report.compare.Measure;
import headroom.report.document.Unit;

/** The unit of each thing that reports show. */
public final class Units {
    private Units() {}

    public static Unit of(Measure measure) {
        return switch (measure) {
            case THROUGHPUT -> Unit.RATE;
            case RESPONSE, WAIT, P50, P90, P95, P99 -> Unit.SECONDS;
            case UTILIZATION -> Unit.PERCENT;
            case QUEUE, MPL -> Unit.PLAIN;
        };
    }

    public static Unit of(Parameter.Kind parameter) {
        return switch (parameter) {
            case RATE -> Unit.RATE;
            case THINK, DEMAND, SEEK, LATENCY, TRANSFER, CONTENTION, SWAP, FAULT, LIFETIME -> Unit.SECONDS;
            case BACKGROUND, STEAL, HIT_RATIO -> Unit.PERCENT;
            case DRIFT -> Unit.CHANGE;
            case POPULATION, SERVERS, LIMIT -> Unit.COUNT;
            case VISITS, CV -> Unit.PLAIN;
        };
    }
}
