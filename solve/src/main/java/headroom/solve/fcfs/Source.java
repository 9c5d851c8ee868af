package headroom.solve.fcfs;

/**
 * One class as a center sees it, with the rest of the model as a pause between its stays.
 *
 * @param population infinite for an open class
 * @param offered the servers that it would keep busy if it never waited here
 * @param service the mean length of a visit
 * @param variability the wait that it causes, as a share of that with exponential visits and random arrivals
 */
record Source(double population, double offered, double service, double variability) {
    Source withVariability(double changed) {
        return new Source(population, offered, service, changed);
    }

    /** The servers that it keeps busy if each visit waits so long. */
    double busy(double wait) {
        return offered / (1 + offered / population * wait / service);
    }
}
