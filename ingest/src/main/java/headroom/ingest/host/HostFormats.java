package headroom.ingest.host;

import headroom.ingest.read.Format;
import java.util.List;

/** The monitors of a host's processors and disks, the most specific first. */
public final class HostFormats {
    public static final List<Format> ALL = List.of(
            new SadfJson(),
            new SadfCsv(),
            new Nmon(),
            new Perfmon(),
            new VmstatText(),
            new IostatText(),
            new UnixSarText(),
            new MpstatText(),
            new SarText());

    private HostFormats() {}
}
