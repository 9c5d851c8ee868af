package headroom.ingest.host;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Export;
import java.io.IOException;
import java.util.regex.Pattern;

/** A recording of nmon for Linux or AIX, or several that were joined into one file. */
final class Nmon implements Format {
    private static final Pattern START =
            Pattern.compile("(?i)[\" ]*AAA[\" ]*([,;\\t|])[\" ]*(?:progname|host|build|version)\\b");

    @Override
    public String name() {
        return "nmon";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return Cells.separator(Opening.of(export), START).isPresent();
    }

    @Override
    public void read(Reading reading) throws IOException {
        var recording = new NmonRecording(
                reading, Cells.separator(Opening.of(reading.export()), START).orElseThrow());
        reading.export().forEachLine(recording::add);
        recording.finish();
    }
}
