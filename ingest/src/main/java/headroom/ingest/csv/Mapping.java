package headroom.ingest.csv;

import headroom.ingest.text.Names;
import java.util.Collection;
import java.util.stream.Collectors;

/** Shows the {@code columns:} by which a study says what a header or a series means. */
public final class Mapping {
    /** The most names that advice lists. */
    public static final int SHOWN = 8;

    private static final int LONGEST = 1000;

    private Mapping() {}

    /** The mapping to write for these names, as a sentence whose YAML can be copied. */
    public static String advice(Collection<String> names) {
        return names.stream()
                        .limit(SHOWN)
                        .map(name -> Names.clean(name.substring(0, Math.min(name.length(), LONGEST))))
                        .map(name -> "'" + name.replace("'", "''") + "': <name> <metric> (<unit>)")
                        .collect(Collectors.joining(", ", "Map what you need in the study: `columns: {", "}`"))
                + (names.size() > SHOWN ? ", and more alike." : ".");
    }
}
