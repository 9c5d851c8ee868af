package headroom.ingest.host;

import headroom.ingest.Span;
import headroom.ingest.text.Times;
import java.util.Optional;

/** Turns the times of a monitor's samples into intervals: each sample ends one, which the sample before it began. */
final class SampleClock {
    /** A step this many times the one before it is a pause, after which the monitor was started again. */
    private static final double PAUSE = 3;

    private double lastTime = Double.NaN;
    private double lastStep = Double.POSITIVE_INFINITY;

    /** An abbreviation like CST or IST stands for several zones, so only UTC and offsets are taken from a monitor. */
    static double time(Times times, String stamp, String zone) {
        return times.parse(zone.matches("UTC|GMT|[+-]\\d\\d(\\d\\d)?") ? stamp + " " + zone : stamp);
    }

    /** Empty for the first sample of a capture, and where the clock was set back. */
    Optional<Span> next(double time) {
        double start = lastTime;
        lastTime = time;
        double step = time - start;
        boolean continues = step > 0 && step <= PAUSE * lastStep;
        lastStep = step > 0 ? step : lastStep;
        return continues ? Optional.of(new Span(start, time)) : Optional.empty();
    }
}
