package headroom.parameterize.change;

import java.util.function.DoubleSupplier;

/** One modification of a model. A change that matches nothing is an error. */
public sealed interface Change permits Bracketed, WorkloadChange, HardwareChange, PolicyChange {
    Draft applyTo(Draft draft);

    /** This change in one draw of a range, given that draw's source of standard normal numbers. */
    default Change drawn(DoubleSupplier normal) {
        return this;
    }
}
