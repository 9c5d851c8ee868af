package headroom.ingest.read;

import headroom.ingest.ReadOptions;
import headroom.ingest.csv.MeasurementCsv;
import headroom.ingest.host.SarText;
import headroom.ingest.host.VmstatText;
import headroom.ingest.requests.JmeterCsv;
import headroom.ingest.rmf.RmfText;
import headroom.ingest.text.Export;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The registry of formats. */
public final class Formats {
    /** The most specific first. */
    private static final List<Format> ALL =
            List.of(new JmeterCsv(), new VmstatText(), new SarText(), new MeasurementCsv(), new RmfText());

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
