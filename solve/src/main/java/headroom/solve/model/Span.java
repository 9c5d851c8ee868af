package headroom.solve.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A part of a model that spans centers, such as the paths that disks share. A model has at most one of each type, and a
 * reduction turns it into plain centers, or a simulation follows it. A new type joins the {@code permits} list and gets keys in the model file.
 */
public sealed interface Span permits Contention, SharedHardware, IoPaths, ResourceManager {
    /** Throws a {@link ModelException}, with its path in the model file, unless this fits these parts of a model. */
    void check(List<CustomerClass> classes, List<Center> centers, List<Domain> domains);

    /**
     * This part once some centers, or none, have taken the place of others; empty if nothing is left of it.
     *
     * @throws ModelException if it cannot follow that change
     */
    Optional<Span> replacing(List<String> gone, List<String> come);

    /** This part once each class has given way to some others, or none; empty if nothing is left of it. */
    default Optional<? extends Span> renamed(Function<String, List<String>> heirs) {
        return Optional.of(this);
    }
}
