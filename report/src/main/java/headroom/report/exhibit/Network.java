package headroom.report.exhibit;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The classes of a model and the centers that they visit. Of many centers, the busiest are drawn.
 *
 * @param note how to read it, or nothing
 */
public record Network(String title, String note, List<Source> classes, List<Station> centers) implements Exhibit {
    public Network {
        classes = List.copyOf(classes);
        centers = List.copyOf(centers);
    }

    /**
     * A class.
     *
     * @param detail its load in a few words
     * @param closed whether its customers come back
     * @param visits the names of the centers where it has a demand
     */
    public record Source(String name, String detail, boolean closed, List<String> visits) {
        public Source {
            visits = List.copyOf(visits);
        }
    }

    /**
     * A center.
     *
     * @param detail a few words, such as its number of servers, or nothing
     * @param queues false for a delay center
     */
    public record Station(String name, String detail, boolean queues, OptionalDouble utilization) {}
}
