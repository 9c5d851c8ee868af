package headroom.solve.mva;

/** An algorithm for closed separable networks. {@link SeparableSolver} extends any of them to open and mixed models. */
interface ClosedMethod {
    String name();

    /** Whether it is exact at whole populations. */
    default boolean isExact() {
        return false;
    }

    Cost cost(Network network);

    Stretches solve(Network network);
}
