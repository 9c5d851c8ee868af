package headroom.solve.priority;

/**
 * A class's residence at one fast server, in terms of the processor-sharing shadow center of its rank.
 *
 * @param factor on its residence at that shadow center
 * @param delay seconds on top of that, which take no capacity
 * @param waiting the part of that server's waiting that remains with the servers that the center really has
 */
record Stay(double factor, double delay, double waiting) {}
