package headroom.report.exhibit;

import java.util.List;

/**
 * Layers over two axes. Layers of one name share a colour and an entry in the legend.
 *
 * @param note how to read it, or nothing
 */
public record Plot(String title, String note, Axis x, Axis.Quantity y, List<Layer> layers) implements Exhibit {
    public Plot {
        layers = List.copyOf(layers);
    }
}
