package headroom.ingest.rmf;

import headroom.ingest.read.Format;
import headroom.ingest.rmf.zos.PostprocessorText;
import headroom.ingest.rmf.zos.PostprocessorXml;
import java.util.List;

/** The reports of IBM's Resource Measurement Facility, the most specific first. */
public final class RmfFormats {
    public static final List<Format> ALL = List.of(new PostprocessorXml(), new PostprocessorText(), new RmfText());

    private RmfFormats() {}
}
