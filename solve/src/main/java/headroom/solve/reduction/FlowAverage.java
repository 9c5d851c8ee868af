package headroom.solve.reduction;

import headroom.solve.Solution.ClassResult;

/**
 * A flow over several periods: its throughput averaged over time, and the time that it takes averaged over completions,
 * which keeps Little's law (Lazowska et al. 1984, section 9.2). Where nothing completes, that too is averaged over time.
 */
public final class FlowAverage {
    private double seconds;
    private double completions;
    private double timeByCompletions;
    private double timeBySeconds;

    public void add(double periodSeconds, double throughput, double time) {
        seconds += periodSeconds;
        completions += periodSeconds * throughput;
        timeByCompletions += Results.times(periodSeconds * throughput, time);
        timeBySeconds += Results.times(periodSeconds, time);
    }

    public ClassResult result() {
        return new ClassResult(
                completions / seconds, completions > 0 ? timeByCompletions / completions : timeBySeconds / seconds);
    }
}
