package headroom.parameterize.setup;

import headroom.solve.model.Memory;
import headroom.solve.model.Scheduling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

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
        Optional<Base> base,
        Estimation estimation,
        Devices devices) {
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
                new Overhead(List.of(), Spread.AUTO, ""),
                Optional.empty(),
                Optional.empty(),
                new Estimation(Optional.empty(), Set.of(), ""),
                new Devices(List.of(), List.of()));
    }

    /** The I/O paths, swapping and paging that are to be filled in from the measurements. */
    public record Devices(List<DiskSpec> disks, List<MeasuredMemory> memories) {}

    /**
     * Names, groups or describes resources.
     *
     * @param only the classes that the center is reserved to; all if empty
     * @param never the classes that do not use it
     */
    public record CenterSpec(
            Mention name,
            List<Mention> from,
            OptionalInt servers,
            boolean delay,
            Scheduling scheduling,
            Dispatch dispatch,
            OptionalDouble cv,
            List<Mention> only,
            List<Mention> never) {}

    /** Names, groups or describes workloads. The cv is of its think times or the gaps between its arrivals. */
    public record ClassSpec(
            Mention name,
            List<Mention> from,
            Optional<ClassType> type,
            OptionalDouble population,
            OptionalDouble thinkTime,
            double cv) {}

    /**
     * A limit on requests in progress.
     *
     * @param classes all of them if empty
     * @param history the name of its MPL history, where that is not its own
     * @param memory with the names of centers and classes as they were written
     */
    public record DomainSpec(
            Mention name,
            List<Mention> classes,
            int limit,
            List<Mention> priority,
            List<Mention> centers,
            Optional<String> history,
            Memory memory) {
        public DomainSpec(
                Mention name,
                List<Mention> classes,
                int limit,
                List<Mention> priority,
                List<Mention> centers,
                Optional<String> history) {
            this(name, classes, limit, priority, centers, history, Memory.NONE);
        }
    }

    /**
     * Work that is done on behalf of the classes (section 12.5.1).
     *
     * @param groups workloads that are no class of their own
     * @param where the place at which the study says so
     */
    public record Overhead(List<Mention> groups, Spread spread, String where) {}

    /** How the classes share the processor time that none of them was charged with. */
    public enum Spread {
        /** By regression where that explains the intervals significantly better, and otherwise in proportion. */
        AUTO,
        REGRESSION,
        PROPORTIONAL,
        SWAPS,
        /** Accounted times are taken to be whole already. */
        NONE
    }

    /** Disks less busy than {@code below} become one delay center (section 17.5). */
    public record Fold(double below, Mention into) {}

    public record Base(Mention from, Mention to) {}

    /**
     * How to estimate the centers.
     *
     * @param estimator the one to use; the winner of a cross-validation if empty
     * @param ignored what to leave out of the model whatever the evidence
     */
    public record Estimation(Optional<Estimator> estimator, Set<Feature> ignored, String where) {
        public Estimation {
            ignored = Set.copyOf(ignored);
        }

        public boolean allows(Feature feature) {
            return !ignored.contains(feature);
        }
    }

    public enum Estimator {
        LAW("the service demand law"),
        CAPTURE("accounting and capture ratios"),
        REGRESSION("regression of busy times"),
        FIT("a fit of the model to busy and response times");

        private final String description;

        Estimator(String description) {
            this.description = description;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String description() {
            return description;
        }
    }

    /** What a model takes on by itself where the measurements show it. */
    public enum Feature {
        DRIFT,
        DELAY,
        STEAL,
        HIDDEN_LIMIT,
        PINNING
    }

    public Setup withEstimation(Estimation changed) {
        return new Setup(centers, classes, domains, overhead, fold, base, changed, devices);
    }
}
