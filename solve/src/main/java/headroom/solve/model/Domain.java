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
 */
public record Domain(String name, List<String> classes, int limit, List<String> priority, List<String> centers) {
    public Domain {
        classes = List.copyOf(classes);
        priority = List.copyOf(priority);
        centers = List.copyOf(centers);
    }

    public Domain(String name, List<String> classes, int limit) {
        this(name, classes, limit, List.of(), List.of());
    }

    public boolean guards(String center) {
        return centers.isEmpty() || centers.contains(center);
    }

    /** A class's place in the order of admission: 0 is the highest. */
    public int rank(String className) {
        int listed = priority.indexOf(className);
        return listed < 0 ? priority.size() : listed;
    }

    public Domain withLimit(int changed) {
        return new Domain(name, classes, changed, priority, centers);
    }
}
