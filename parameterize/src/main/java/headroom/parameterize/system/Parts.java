package headroom.parameterize.system;

import headroom.ingest.Measurements;
import headroom.ingest.Resource;
import headroom.ingest.Source;
import headroom.parameterize.Figures;
import headroom.parameterize.setup.Mention;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Measured things that nest: cores in a processor, periods in a performance group. A model takes each piece of work
 * once, either as a whole or as its parts.
 */
final class Parts<T> {
    private final Map<String, T> all;
    private final Function<T, Optional<String>> whole;
    private final String noun;
    private final Map<String, Mention> claimed = new LinkedHashMap<>();

    Parts(List<T> things, Function<T, String> name, Function<T, Optional<String>> whole, String noun) {
        this.all = byName(things, name);
        this.whole = whole;
        this.noun = noun;
    }

    /** Takes the named things for a center or class of the study. */
    List<T> claim(List<Mention> mentions) {
        List<T> taken = new ArrayList<>();
        for (Mention mention : mentions) {
            String name = mention.resolve(noun, "Measured", all.keySet());
            claimed.forEach((other, earlier) -> {
                if (contains(other, name) || contains(name, other)) {
                    throw mention.error("\"" + name + "\" overlaps \"" + other + "\", which " + earlier.where()
                            + " already uses, so its work would count twice. Use one of them.");
                }
            });
            claimed.put(name, mention);
            taken.add(Objects.requireNonNull(all.get(name)));
        }
        return taken;
    }

    /** The largest things that overlap nothing claimed. */
    List<T> unclaimed() {
        List<String> free = all.keySet().stream()
                .filter(name -> claimed.keySet().stream().noneMatch(c -> contains(c, name) || contains(name, c)))
                .toList();
        Set<String> lookup = Set.copyOf(free);
        return free.stream()
                .filter(name -> wholeOf(name).filter(lookup::contains).isEmpty())
                .map(name -> Objects.requireNonNull(all.get(name)))
                .toList();
    }

    private boolean contains(String outer, String inner) {
        return outer.equals(inner)
                || wholeOf(inner).filter(next -> contains(outer, next)).isPresent();
    }

    private Optional<String> wholeOf(String name) {
        return Optional.ofNullable(all.get(name)).flatMap(whole);
    }

    static <T> Map<String, T> byName(List<T> things, Function<T, String> name) {
        Map<String, T> named = new LinkedHashMap<>();
        things.forEach(thing -> named.put(name.apply(thing), thing));
        return named;
    }

    static int servers(List<Resource> resources) {
        return resources.stream().mapToInt(Resource::servers).sum();
    }

    static String files(Measurements measurements) {
        return Figures.list(measurements.sources().stream().map(Source::file).toList());
    }
}
