package headroom.ingest.read;

import headroom.ingest.ExportException;
import headroom.ingest.text.Names;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;

/** The seconds by which a study moves the times of the files that it names. */
final class Shifts {
    private Shifts() {}

    /** Of several keys that name the file, the longest counts. */
    static double of(String file, Map<String, Double> shifts) {
        return shifts.entrySet().stream()
                .filter(shift -> names(shift.getKey(), file))
                .max(Comparator.comparingInt((Map.Entry<String, Double> shift) ->
                                shift.getKey().length())
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getValue)
                .orElse(0.0);
    }

    static void check(Map<String, Double> shifts, Collection<String> files) {
        for (String key : shifts.keySet().stream().sorted().toList()) {
            if (files.stream().noneMatch(file -> names(key, file))) {
                throw new ExportException("`shift:` names " + Names.quote(key) + ", which is none of the exports. "
                        + "Write the end of one's path, like "
                        + files.iterator().next() + ".");
            }
        }
        if (!shifts.values().stream().allMatch(Double::isFinite)) {
            throw new ExportException("`shift:` holds a value that is no finite number. Write seconds, like -90.");
        }
    }

    private static boolean names(String key, String file) {
        String path = "/" + Reading.pathOf(file);
        return path.replace('\\', '/').endsWith("/" + key.replace('\\', '/').replaceFirst("^(\\.{0,2}/)++", ""));
    }
}
