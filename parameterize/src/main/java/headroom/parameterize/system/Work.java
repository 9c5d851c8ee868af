package headroom.parameterize.system;

import headroom.ingest.MeasuredPercentiles;
import headroom.ingest.Series;
import headroom.ingest.Span;
import headroom.ingest.Workload;
import java.util.List;
import java.util.OptionalDouble;

/** One kind of request, which has its own demands: one measured workload, or several taken together. */
public record Work(String name, List<Workload> parts) {
    public Work {
        parts = List.copyOf(parts);
    }

    public OptionalDouble mean(Workload.Metric metric, Window window) {
        return window.sum(parts.stream().map(part -> part.get(metric)));
    }

    public double throughput(Window window) {
        return mean(Workload.Metric.THROUGHPUT, window).orElse(0);
    }

    public double completions(Window window) {
        return throughput(window) * window.seconds();
    }

    public OptionalDouble response(Window window) {
        return perCompletion(Workload.Metric.RESPONSE_SUM, window);
    }

    /** The response time that a share of its requests met: 0.95 for the 95th percentile. */
    public OptionalDouble percentile(double share, Window window) {
        return MeasuredPercentiles.of(parts, window.spans(), share);
    }

    public OptionalDouble thinkTime(Window window) {
        return perCompletion(Workload.Metric.THINK_SUM, window);
    }

    /** The servers that accounting says this work kept busy at the center. */
    public OptionalDouble accounted(MeasuredCenter center, Window window) {
        return window.sum(parts.stream()
                .flatMap(part -> center.parts().stream()
                        .map(resource -> part.accounted().getOrDefault(resource.name(), Series.empty()))));
    }

    /** Blank is not zero: completions count only where their time was measured too. */
    private OptionalDouble perCompletion(Workload.Metric sum, Window window) {
        double total = 0;
        double completions = 0;
        for (Workload part : parts) {
            for (Span span : window.spans()) {
                OptionalDouble measured = part.get(sum).mean(List.of(span));
                if (measured.isPresent()) {
                    total += measured.getAsDouble() * span.seconds();
                    completions += part.get(Workload.Metric.THROUGHPUT)
                                    .mean(List.of(span))
                                    .orElse(0)
                            * span.seconds();
                }
            }
        }
        return completions > 0 ? OptionalDouble.of(total / completions) : OptionalDouble.empty();
    }
}
