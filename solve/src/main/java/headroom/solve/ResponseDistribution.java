package headroom.solve;

/** How the response times of one class, or one kind of request, are distributed. */
public interface ResponseDistribution {
    /**
     * The seconds within which this fraction of the requests complete, such as 0.95. Infinite if more than the rest wait
     * behind a saturated center.
     */
    double percentile(double fraction);

    /** The fraction of the requests that take longer than this. */
    double beyond(double seconds);
}
