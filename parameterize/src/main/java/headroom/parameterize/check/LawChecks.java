package headroom.parameterize.check;

import headroom.ingest.Workload;
import headroom.parameterize.Figures;
import headroom.parameterize.Intensities;
import headroom.parameterize.Laws;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.Warning;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.ModelException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Holds the measurements to the operational laws, which no model can get round (section 12.2). */
public final class LawChecks {
    /** Monitors round, so a center may seem a little more than full. */
    private static final double FULL = 1.02;

    /** Sampled queues are noisy, so only a gap of this factor, and of a whole request, counts. */
    private static final double QUEUE_SLACK = 1.3;

    /** End effects matter once the requests in progress are this share of a period's completions. */
    private static final double END_EFFECTS = 0.1;

    private static final double MANY_FAILURES = 0.02;

    private LawChecks() {}

    public static void refuseOverfull(MeasuredSystem system, Window window) {
        for (MeasuredCenter center : system.centers()) {
            double utilization = center.utilization(window).orElse(0);
            if (utilization > FULL) {
                throw new ModelException(Figures.list(center.files()) + ": with " + center.servers() + " servers, "
                        + center.name() + " would be " + Figures.percent(utilization) + " busy. Raise its `servers`.");
            }
        }
    }

    public static List<Warning> of(MeasuredSystem system, List<CustomerClass> classes, Window window) {
        List<Warning> warnings = new ArrayList<>();
        for (CustomerClass one : classes) {
            Work work = system.work(one.name()).orElseThrow();
            Intensities.impliedPopulation(one, work, window)
                    .ifPresent(implied -> warnings.add(littlesLaw(one, implied)));
            flowBalance(one, work, window).ifPresent(warnings::add);
        }
        queues(system, window).ifPresent(warnings::add);
        failures(system, window).ifPresent(warnings::add);
        return warnings;
    }

    private static Warning littlesLaw(CustomerClass one, double implied) {
        var closed = (Intensity.Closed) one.intensity();
        String cause = implied < closed.population()
                ? "The count may hold jobs that did not end in the period, or that sat idle."
                : "Requests may wait where they are not counted, or users may send several at once.";
        return new Warning(
                "littles-law",
                "The measurements of " + one.name() + " disagree with Little's law: its population"
                        + " is " + Figures.count(closed.population()) + ", but throughput times "
                        + (closed.thinkTime() > 0 ? "response and think time" : "response time") + " is "
                        + Figures.plain(implied) + ". No model can match all three. " + cause);
    }

    /** Arrivals equal completions only if the period is long, and if open work is not piling up. */
    private static Optional<Warning> flowBalance(CustomerClass one, Work work, Window window) {
        double response = work.response(window).orElse(0);
        if (response > END_EFFECTS * window.seconds()) {
            return Optional.of(new Warning(
                    "flow-balance",
                    "A request of " + one.name() + " takes " + Figures.seconds(response)
                            + ", and the base period lasts only " + Figures.seconds(window.seconds())
                            + ", so much of its work belongs to"
                            + " requests that ended outside it. Measure for longer."));
        }
        List<Double> inProgress = window.pieces(window.seconds() / 4).stream()
                .map(quarter -> Laws.population(
                        work.throughput(quarter), work.response(quarter).orElse(0)))
                .toList();
        boolean piling = one.intensity() instanceof Intensity.Open
                && inProgress.size() > 2
                && IntStream.range(1, inProgress.size()).allMatch(i -> inProgress.get(i) > 1.2 * inProgress.get(i - 1))
                && Collections.max(inProgress) > Math.max(10, 3 * inProgress.get(0));
        return Optional.of(
                        new Warning(
                                "flow-balance",
                                "Requests of " + one.name() + " pile up all through the base period, so more"
                                        + " arrived than completed, and the model's rate is too low. Measure a load that the system can carry."))
                .filter(warning -> piling);
    }

    /** The example of section 12.2: the queues must add up to throughput times response time. */
    private static Optional<Warning> queues(MeasuredSystem system, Window window) {
        if (!system.kinds().stream()
                .allMatch(kind ->
                        kind.throughput(window) == 0 || kind.response(window).isPresent())) {
            return Optional.empty();
        }
        double little = system.kinds().stream()
                .mapToDouble(kind -> Laws.population(
                        kind.throughput(window), kind.response(window).orElse(0)))
                .sum();
        double queued = system.centers().stream()
                .mapToDouble(center -> center.queue(window).orElse(0))
                .sum();
        boolean everywhere = system.centers().stream()
                .allMatch(center -> center.queue(window).isPresent()
                        || center.utilization(window).orElse(1) < MeasuredCenter.IDLE);
        boolean more = queued > QUEUE_SLACK * little && queued > little + 1;
        boolean fewer =
                everywhere && system.domains().isEmpty() && little > QUEUE_SLACK * queued && little > queued + 1;
        if (!more && !fewer) {
            return Optional.empty();
        }
        return Optional.of(
                new Warning(
                        "littles-law",
                        "The measured queues hold " + Figures.plain(queued) + " requests, but throughput"
                                + " times response time is " + Figures.plain(little) + ". "
                                + (more
                                        ? "The queues may hold system tasks that are in no class."
                                        : "Requests may be waiting for memory or a thread, where no queue counts them: add a domain.")));
    }

    private static Optional<Warning> failures(MeasuredSystem system, Window window) {
        var all = new Work(
                "all",
                system.measurements().workloads().stream()
                        .filter(one -> one.whole().isEmpty())
                        .toList());
        double failed = all.mean(Workload.Metric.FAILURES, window).orElse(0);
        double share = failed / (failed + all.throughput(window));
        return Optional.of(share)
                .filter(many -> many >= MANY_FAILURES)
                .map(many -> new Warning(
                        "failures",
                        Figures.percent(many)
                                + " of the requests in the base period failed. What they used is charged to the successful ones, and a system that"
                                + " sheds load looks faster than it is. Remove the cause, and measure again."));
    }
}
