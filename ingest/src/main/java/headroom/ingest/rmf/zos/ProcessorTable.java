package headroom.ingest.rmf.zos;

import headroom.ingest.text.BadValue;
import java.util.Optional;
import java.util.OptionalDouble;

/** The rows of a CPU activity report: the processors of one type, and then their average. */
final class ProcessorTable {
    /** Rows and their average are rounded to a hundredth of a per cent; a lost row differs by more than this. */
    private static final double ROUNDING = 0.005;

    /** z/OS's view of busy time passes the partition's by this much only if it waits for physical processors. */
    private static final double SHORT_OF_ENGINES = 0.1;

    private final Findings findings;
    private String type = "";
    private double online;
    private double busy;

    ProcessorTable(Findings findings) {
        this.findings = findings;
    }

    boolean isOpen() {
        return !type.isEmpty();
    }

    void processor(String itsType, String onlinePercent, String lparBusy, String mvsBusy) {
        if (isOpen() && !type.equals(itsType)) {
            throw new BadValue("the processors above have no TOTAL/AVERAGE row. Export the report again.");
        }
        double share = Printed.share(onlinePercent, "ONLINE").orElse(0);
        type = itsType;
        online += share;
        busy += share * busy(lparBusy, mvsBusy).orElse(0);
    }

    void average(Heading heading, long line, String lparBusy, String mvsBusy) {
        double average = busy(lparBusy, mvsBusy).orElse(0);
        if (Math.abs(average * online - busy) > ROUNDING * online || (online == 0 && average > 0)) {
            throw new BadValue("this is not the average of the processors above, so some may be missing."
                    + " Export the report again.");
        }
        Optional<Engine> engine = Engine.of(type).filter(any -> online > 0);
        if (engine.isEmpty()) {
            findings.export().skip("processors that run no z/OS work");
        } else {
            findings.processors(heading, line, engine.get(), online, average);
            if (Printed.share(mvsBusy, "MVS BUSY").orElse(0) > average + SHORT_OF_ENGINES) {
                String name = engine.get().resource;
                findings.export()
                        .notice(
                                "shared-processors",
                                line,
                                "MVS BUSY is well above LPAR BUSY for " + name
                                        + ", so some logical processors are parked or"
                                        + " wait for physical ones, and the model has more capacity than the partition gets."
                                        + " State the engines that it can have, like `centers: {" + name
                                        + ": {servers: 5}}`.");
            }
        }
        type = "";
        online = 0;
        busy = 0;
    }

    /** Outside a logical partition there is only z/OS's own view. */
    private static OptionalDouble busy(String lparBusy, String mvsBusy) {
        OptionalDouble lpar = Printed.share(lparBusy, "LPAR BUSY");
        return lpar.isPresent() ? lpar : Printed.share(mvsBusy, "MVS BUSY");
    }
}
