package headroom.ingest.requests;

/**
 * One row of a request log.
 *
 * @param start milliseconds on the log's clock
 * @param elapsed milliseconds
 * @param group the users that sent it; empty if the log does not say
 * @param thread the one user that sent it; empty if the log does not say
 * @param users how many users the group had at the time; zero if the log does not say
 */
record Request(
        long line,
        double start,
        double elapsed,
        String label,
        boolean success,
        String group,
        String thread,
        double users) {
    double end() {
        return start + elapsed;
    }

    Request among(double count) {
        return new Request(line, start, elapsed, label, success, group, thread, count);
    }

    Request earlier(double millis) {
        return new Request(line, start - millis, elapsed, label, success, group, thread, users);
    }
}
