package headroom.ingest.read;

import headroom.ingest.ReadOptions;
import headroom.ingest.csv.TableFormats;
import headroom.ingest.host.HostFormats;
import headroom.ingest.requests.LoadFormats;
import headroom.ingest.rmf.RmfFormats;
import headroom.ingest.text.Export;
import headroom.ingest.trace.EventTrace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The registry of formats. */
public final class Formats {
    /** The most specific first. */
    private static final List<Format> ALL = Stream.of(
                    List.<Format>of(new EventTrace()),
                    LoadFormats.ALL,
                    HostFormats.ALL,
                    RmfFormats.ALL,
                    TableFormats.ALL)
            .flatMap(List::stream)
            .toList();

    private Formats() {}

    public static Optional<Format> of(Export export, ReadOptions options) {
        return export.defect().isPresent()
                ? Optional.empty()
                : ALL.stream()
                        .filter(format -> format.recognises(export, options))
                        .findFirst();
    }

    /** Why no format reads the export, with its place and a way out. */
    static String refusal(Export export, ReadOptions options) {
        return export.defect()
                .map(defect -> export.place(1) + ": " + defect)
                .or(() -> ALL.stream()
                        .flatMap(format -> format.nearMiss(export, options).stream())
                        .findFirst())
                .orElseGet(() -> export.place(1) + ": the file is in no known format. Give one of these: "
                        + ALL.stream().map(Format::name).collect(Collectors.joining(", ")) + ".");
    }
}
