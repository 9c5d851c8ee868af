package headroom.ingest.requests;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Export;
import headroom.ingest.text.Numbers;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code k6 run --out json} writes: a line for each metric, and one for each of its points. */
final class K6Json implements Format {
    @Override
    public String name() {
        return "k6 JSON";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return JsonLines.opensWith(export, "metric", "type", "data", "tags|thresholds");
    }

    @Override
    public Optional<String> nearMiss(Export export, ReadOptions options) {
        return Stream.of("\"metrics\"", "\"http_req_duration\"")
                        .allMatch(key -> export.head().stream().anyMatch(line -> line.contains(key)))
                ? Optional.of(export.place(1) + ": this is k6's end-of-test summary, which does not say when requests "
                        + "ended. Run k6 run --out csv=points.csv script.js, and give that file.")
                : Optional.empty();
    }

    @Override
    public void read(Reading reading) throws IOException {
        var points = new K6Points(reading, Numbers.POINT);
        JsonLines.forEach(reading.export(), (values, line) -> {
            if ("Point".equals(values.get("type"))) {
                points.add(
                        line,
                        values.getOrDefault("metric", ""),
                        values.getOrDefault("data.time", ""),
                        values.getOrDefault("data.value", ""),
                        tag -> values.getOrDefault("data.tags." + tag, ""));
            } else {
                reading.export().skip("definition of a metric");
            }
        });
        points.finish();
    }
}
