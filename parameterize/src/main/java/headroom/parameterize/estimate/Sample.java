package headroom.parameterize.estimate;

import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** The mean measurements of a window, by the position of each kind of request and each center in the system. */
final class Sample {
    final Window window;
    final RealVector throughputs;

    /** NaN where not measured. */
    private final RealVector responses;

    private final RealVector busy;
    private final RealVector steal;

    Sample(MeasuredSystem system, Window window) {
        this.window = window;
        List<Work> kinds = system.kinds();
        throughputs = vector(kinds, kind -> kind.throughput(window));
        responses = vector(kinds, kind -> kind.response(window).orElse(Double.NaN));
        busy = vector(system.centers(), center -> center.busy(window).orElse(Double.NaN));
        steal = vector(system.centers(), center -> center.steal(window));
    }

    private static <T> RealVector vector(List<T> things, ToDoubleFunction<T> value) {
        return new ArrayRealVector(things.stream().mapToDouble(value).toArray(), false);
    }

    double throughput() {
        return throughputs.getL1Norm();
    }

    double completions(int kind) {
        return throughputs.getEntry(kind) * window.seconds();
    }

    boolean timed(int kind) {
        return responses.getEntry(kind) > 0;
    }

    double response(int kind) {
        return responses.getEntry(kind);
    }

    /** The mean of a figure over the requests whose response time was measured; zero if there are none. */
    double overTimed(IntToDoubleFunction figure) {
        double sum = 0;
        double weights = 0;
        for (int kind = 0; kind < responses.getDimension(); kind++) {
            if (timed(kind)) {
                sum += throughputs.getEntry(kind) * figure.applyAsDouble(kind);
                weights += throughputs.getEntry(kind);
            }
        }
        return weights > 0 ? sum / weights : 0;
    }

    double meanResponse() {
        return overTimed(this::response);
    }

    boolean measured(int center) {
        return !Double.isNaN(busy.getEntry(center));
    }

    double busy(int center) {
        return busy.getEntry(center);
    }

    double steal(int center) {
        return steal.getEntry(center);
    }
}
