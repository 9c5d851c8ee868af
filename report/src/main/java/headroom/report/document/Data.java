package headroom.report.document;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** An immutable JSON object. What is unknown or not finite is null. */
public final class Data {
    private final Map<String, Object> fields;

    private Data(Map<String, Object> fields) {
        this.fields = fields;
    }

    public static Data object() {
        return new Data(Map.of());
    }

    /** An object over a tree of maps, lists, text, numbers and flags. */
    public static Data of(Map<String, ?> tree) {
        return new Data(new LinkedHashMap<>(tree));
    }

    /** An object with a field for each value. */
    public static <T> Data byName(Collection<T> values, Function<T, String> name, Function<T, Data> data) {
        Map<String, Object> fields = new LinkedHashMap<>();
        values.forEach(value -> fields.put(name.apply(value), data.apply(value)));
        return new Data(fields);
    }

    public static <T> Data byKey(Map<String, T> values, Function<T, Data> data) {
        return byName(values.entrySet(), Map.Entry::getKey, entry -> data.apply(entry.getValue()));
    }

    /** This object and one more field: text, a number, a flag, an object, a list or map of them, or an optional one. */
    public Data with(String key, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(fields);
        more.put(key, value);
        return new Data(more);
    }

    public Data and(Data other) {
        Map<String, Object> more = new LinkedHashMap<>(fields);
        more.putAll(other.fields);
        return new Data(more);
    }

    Map<String, Object> fields() {
        return Collections.unmodifiableMap(fields);
    }
}
