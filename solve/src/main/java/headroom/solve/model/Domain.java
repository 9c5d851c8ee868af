package headroom.solve.model;

import java.util.List;

/**
 * A limit on the customers in progress: memory, threads, connections (Lazowska et al. 1984, section 9.3). A customer who
 * finds it full waits for admission, and nobody is ever put out again.
 *
 * @param classes the classes that share it
 * @param priority its classes from the highest to the lowest, for admission; first come first served if empty. Those
 *     that it leaves out share the lowest rank.
 * @param centers the part of the system that it guards, which a customer enters once for each completion; all of it if
 *     empty
 * @param pacing whether the limit is a window whose credit returns all at once, and halts the source (section 15.2)
 * @param memory its size, swapping and paging, where it stands for memory
 */
public record Domain(
        String name,
        List<String> classes,
        int limit,
        List<String> priority,
        List<String> centers,
        Memory memory,
        boolean pacing) {
    public Domain {
        classes = List.copyOf(classes);
        priority = List.copyOf(priority);
        centers = List.copyOf(centers);
    }

    public Domain(String name, List<String> classes, int limit, List<String> priority, List<String> centers) {
        this(name, classes, limit, priority, centers, Memory.NONE);
    }

    public Domain(
            String name, List<String> classes, int limit, List<String> priority, List<String> centers, Memory memory) {
        this(name, classes, limit, priority, centers, memory, false);
    }

    public Domain(String name, List<String> classes, int limit) {
        this(name, classes, limit, List.of(), List.of());
    }

    public boolean guards(String center) {
        return centers.isEmpty() || centers.contains(center);
    }

    /** Whether it guards the whole system, and has no rule of its own for admission or swapping. */
    public boolean leavesAllToAPolicy() {
        return centers.isEmpty()
                && priority.isEmpty()
                && !pacing
                && memory.swapping().isEmpty();
    }

    /** The most customers inside at once. A window of W with pacing has up to 2W - 1 en route. */
    public int places() {
        return pacing ? 2 * limit - 1 : limit;
    }

    /** A class's place in the order of admission: 0 is the highest. */
    public int rank(String className) {
        int listed = priority.indexOf(className);
        return listed < 0 ? priority.size() : listed;
    }

    /** Whether it guards all that the other does, and more. */
    public boolean encloses(Domain other) {
        return !other.centers.isEmpty()
                && (centers.isEmpty() || (centers.size() > other.centers.size() && centers.containsAll(other.centers)));
    }

    /** A class's demand inside the domain, at these centers. A class that has none there passes it by. */
    public double demand(String className, List<Center> among) {
        double demand = 0;
        for (Center center : among) {
            demand += classes.contains(className) && guards(center.name()) ? center.demand(className) : 0;
        }
        return demand;
    }

    /** Classes that leave the domain leave its priority list too. */
    public Domain withClasses(List<String> changed) {
        return new Domain(
                name,
                changed,
                limit,
                priority.stream().filter(changed::contains).toList(),
                centers,
                memory,
                pacing);
    }

    /** A limit that followed from the memory no longer does. */
    public Domain withLimit(int changed) {
        Memory kept = changed == limit ? memory : memory.withSizes(memory.size(), memory.reserved(), 0);
        return new Domain(name, classes, changed, priority, centers, kept, pacing);
    }

    public Domain withPriority(List<String> changed) {
        return new Domain(name, classes, limit, changed, centers, memory, pacing);
    }

    public Domain withCenters(List<String> changed) {
        return new Domain(name, classes, limit, priority, changed, memory, pacing);
    }

    /** After a center has come to take so many times as long over all its work. */
    public Domain slowed(String center, double times) {
        return memory.hasOverhead() ? withMemory(memory.slowed(center, times)) : this;
    }

    /** The limit follows, if the memory says what each customer needs. */
    public Domain withMemory(Memory changed) {
        return new Domain(
                name, classes, changed.each() > 0 ? changed.places() : limit, priority, centers, changed, pacing);
    }
}
