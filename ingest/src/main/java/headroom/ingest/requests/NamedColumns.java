package headroom.ingest.requests;

import headroom.ingest.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds a row's cells by the {@link Names#key} of their headers. */
final class NamedColumns {
    private final Map<String, Integer> positions = new HashMap<>();

    NamedColumns(List<String> header) {
        for (int i = 0; i < header.size(); i++) {
            positions.putIfAbsent(Names.key(header.get(i)), i);
        }
    }

    boolean has(String key) {
        return positions.containsKey(key);
    }

    boolean hasAll(List<String> keys) {
        return positions.keySet().containsAll(keys);
    }

    /** The cell; empty if there is no such column. */
    String cell(List<String> row, String key) {
        Integer position = positions.get(key);
        return position == null ? "" : row.get(position);
    }
}
