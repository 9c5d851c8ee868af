package headroom.report.page;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Gives names their inks: a colour, a shape and a texture each. A name keeps its ink down the page where it can. */
final class Palette {
    static final int INKS = 7;

    /** The ink of what has no colour of its own. */
    static final int GREY = INKS;

    private final Map<String, Integer> remembered = new HashMap<>();

    /** A different ink for each of the first names, as far as the inks go. */
    Map<String, Integer> inks(List<String> names) {
        List<String> inked = names.stream().distinct().limit(INKS).toList();
        Map<String, Integer> inks = new LinkedHashMap<>();
        for (String name : inked) {
            Integer earlier = remembered.get(name);
            if (earlier != null && !inks.containsValue(earlier)) {
                inks.put(name, earlier);
            }
        }
        for (String name : inked) {
            inks.computeIfAbsent(
                    name,
                    unused -> IntStream.range(0, INKS)
                            .filter(ink -> !inks.containsValue(ink))
                            .findFirst()
                            .orElseThrow());
        }
        inks.forEach(remembered::putIfAbsent);
        return inks;
    }
}
