package headroom.solve.mva;

import headroom.solve.Method;

/** An algorithm for closed separable networks. {@link SeparableSolver} extends any of them to open and mixed models. */
public abstract class ClosedMethod {
    final Method method;

    ClosedMethod(Method method) {
        this.method = method;
    }

    abstract Stretches solve(Network network);
}
