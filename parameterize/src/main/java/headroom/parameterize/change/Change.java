package headroom.parameterize.change;

/** One modification of a model. A change that matches nothing is an error. */
public sealed interface Change permits Bracketed, LoadChange, HardwareChange, LimitChange {
    Draft applyTo(Draft draft);
}
