package headroom.cycle.cli;

/** The M/M/c queue, by the recursion for Erlang's B formula. */
final class Erlang {
    private Erlang() {}

    static double response(double rate, double service, int servers) {
        double offered = rate * service;
        if (offered >= servers) {
            return Double.POSITIVE_INFINITY;
        }
        double blocked = 1;
        for (int count = 1; count <= servers; count++) {
            blocked = offered * blocked / (count + offered * blocked);
        }
        double waits = blocked / (1 - offered / servers * (1 - blocked));
        return service + waits * service / (servers - offered);
    }
}
