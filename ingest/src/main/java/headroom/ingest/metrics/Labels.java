package headroom.ingest.metrics;

import headroom.ingest.text.Names;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What identifies a Prometheus series: its metric's name, which a function such as rate() drops, and its labels. */
public record Labels(String name, Map<String, String> values) {
    public Labels {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    /** The first of these labels that is set; else empty, which is how Prometheus sees a missing label. */
    String first(String... keys) {
        return Stream.of(keys)
                .map(key -> Names.clean(values.getOrDefault(key, "")))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** As PromQL writes it: {@code up{job="node"}}. */
    String notation() {
        return values.isEmpty() && !name.isEmpty()
                ? name
                : values.entrySet().stream()
                        .map(label -> label.getKey() + "=\"" + label.getValue() + '"')
                        .collect(Collectors.joining(",", name + "{", "}"));
    }
}
