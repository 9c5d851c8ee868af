package headroom.ingest.host;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import headroom.ingest.ReadOptions;
import headroom.ingest.Span;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Json;
import headroom.ingest.text.Names;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What {@code sadf -j} prints. Its keys are sar's columns, less their per cent signs. */
final class SadfJson implements Format {
    private static final Pattern START = Pattern.compile("\\s*\\{\\s*\"sysstat\"\\s*:");

    @Override
    public String name() {
        return "sadf -j";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return isSysstat(export) && export.head().stream().anyMatch(line -> line.contains("\"file-date\""));
    }

    @Override
    public Optional<String> nearMiss(Export export, ReadOptions options) {
        return Optional.of(export.place(1) + ": this is the JSON of mpstat or iostat. Capture without -o JSON.")
                .filter(message -> isSysstat(export));
    }

    @Override
    public void read(Reading reading) throws IOException {
        Json.read(reading.export(), json -> new Pass(reading, json).run());
    }

    private static boolean isSysstat(Export export) {
        return START.matcher(Opening.of(export).limit(3).collect(Collectors.joining()))
                .lookingAt();
    }

    private static final class Pass {
        private final Reading reading;
        private final Export export;
        private final JsonParser json;
        private final Map<String, SadfHost> hosts = new LinkedHashMap<>();
        private String hostName = "";
        private OptionalInt processors = OptionalInt.empty();
        private Optional<Span> span = Optional.empty();

        Pass(Reading reading, JsonParser json) {
            this.reading = reading;
            this.export = reading.export();
            this.json = json;
        }

        void run() throws IOException {
            try {
                while (json.nextToken() != null) {
                    if (json.currentToken() == JsonToken.FIELD_NAME) {
                        field(json.currentName());
                    }
                }
            } catch (JsonParseException broken) {
                if (!broken.getOriginalMessage().startsWith("Unexpected end-of-input")) {
                    throw broken;
                }
                export.skip("cut off");
                export.notice("cut-off", line(), "the file is cut off here. The whole records above are used.");
            }
            if (export.rows() == 0) {
                throw new BadValue("the export has neither processors nor disks. Run sadf -j FILE -- -u -P ALL -d -p.");
            }
            hosts.values().forEach(each -> each.host.finish());
        }

        private void field(String name) throws IOException {
            json.nextToken();
            switch (name) {
                case "nodename" -> hostName = Names.clean(json.getText());
                case "number-of-cpus" -> processors = OptionalInt.of(Host.count(json.getText()));
                case "timestamp" -> beginRecord();
                case "boot" -> restart(object(key -> key));
                case "cpu-load", "cpu-load-all" ->
                    rows(
                            key -> key.equals("cpu") ? key : "%" + key,
                            (row, in) -> row.addProcessor(host().host, processors, in));
                case "disk" -> rows(Pass::deviceColumn, (row, in) -> row.addDevice(host().host, in));
                case "paging", "swap-pages" -> {
                    SysstatRow rates = object(key -> key + "/s");
                    span.filter(any -> rates.isPaging()).ifPresent(in -> rates.addPaging(host().host, in));
                }
                default -> {}
            }
        }

        private void beginRecord() throws IOException {
            SysstatRow stamp = object(key -> key);
            span = host().span(time(stamp), stamp.text("interval"), stamp.line());
        }

        private void restart(SysstatRow boot) {
            if (boot.has("cpu_count")) {
                host().host.restart(time(boot), Host.count(boot.text("cpu_count")));
            }
            export.skip("restart");
        }

        private void rows(UnaryOperator<String> column, BiConsumer<SysstatRow, Span> add) throws IOException {
            while (json.nextToken() == JsonToken.START_OBJECT) {
                SysstatRow row = object(column);
                span.ifPresentOrElse(in -> add.accept(row, in), () -> export.skip("no interval"));
            }
        }

        private SysstatRow object(UnaryOperator<String> column) throws IOException {
            Map<String, String> cells = new HashMap<>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String key = column.apply(json.currentName());
                json.nextToken();
                String value = json.getText();
                Reading.named(cells, key, () -> value);
                json.skipChildren();
            }
            return new SysstatRow(export, cells, line());
        }

        private double time(SysstatRow stamp) {
            String zone =
                    "1".equals(stamp.cells().get("utc")) ? "UTC" : stamp.cells().getOrDefault("tz", "");
            return SampleClock.time(
                    reading.times(),
                    stamp.text("date") + " " + stamp.text("time").replace('-', ':'),
                    zone);
        }

        private SadfHost host() {
            return Reading.named(hosts, hostName, () -> new SadfHost(reading, hostName));
        }

        private long line() {
            return json.currentLocation().getLineNr();
        }

        private static String deviceColumn(String key) {
            return switch (key) {
                case "disk-device" -> "dev";
                case "util-percent" -> "%util";
                default -> key;
            };
        }
    }
}
