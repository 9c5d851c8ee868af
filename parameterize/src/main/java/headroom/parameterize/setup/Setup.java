package headroom.parameterize.setup;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How to turn measurements into a model. Whatever it leaves out comes from the data.
 *
 * @param base the base period; the busiest steady stretch if empty
 */
public record Setup(
        List<CenterSpec> centers,
        List<ClassSpec> classes,
        List<DomainSpec> domains,
        Overhead overhead,
        Optional<Fold> fold,
        Optional<Base> base) {
    public Setup {
        centers = List.copyOf(centers);
        classes = List.copyOf(classes);
        domains = List.copyOf(domains);
    }

    public static Setup defaults() {
        return new Setup(
                List.of(),
                List.of(),
                List.of(),
                new Overhead(List.of(), Spread.PROPORTIONAL, ""),
                Optional.empty(),
                Optional.empty());
    }

    /**
     * Names, groups or describes resources.
     *
     * @param only the classes that the center is reserved to; all if empty
     */
    public record CenterSpec(
            Mention name, List<Mention> from, OptionalInt servers, boolean delay, List<Mention> only) {}

    /** Names, groups or describes workloads. */
    public record ClassSpec(
            Mention name,
            List<Mention> from,
            Optional<ClassType> type,
            OptionalDouble population,
            OptionalDouble thinkTime) {}

    /**
     * A limit on requests in progress.
     *
     * @param classes all of them if empty
     * @param history the name of its MPL history, where that is not its own
     */
    public record DomainSpec(
            Mention name,
            List<Mention> classes,
            int limit,
            List<Mention> priority,
            List<Mention> centers,
            Optional<String> history) {}

    /**
     * Work that is done on behalf of the classes (section 12.5.1).
     *
     * @param groups workloads that are no class of their own
     * @param where the place at which the study says so
     */
    public record Overhead(List<Mention> groups, Spread spread, String where) {}

    /** How the classes share the processor time that none of them was charged with. */
    public enum Spread {
        PROPORTIONAL,
        SWAPS,
        /** Accounted times are taken to be whole already. */
        NONE
    }

    /** Disks less busy than {@code below} become one delay center (section 17.5). */
    public record Fold(double below, Mention into) {}

    public record Base(Mention from, Mention to) {}
}
