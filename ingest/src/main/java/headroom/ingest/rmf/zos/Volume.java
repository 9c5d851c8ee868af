package headroom.ingest.rmf.zos;

import headroom.ingest.Resource;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * A row of a device activity report, as printed.
 *
 * @param times milliseconds by the text report's heading: RESP, IOSQ, PEND, DISC and CONN
 */
record Volume(String serial, String pav, String controlUnit, String rate, Map<String, String> times) {
    private static final List<String> SERVICE = List.of("PEND", "DISC", "CONN");

    /** Service is not taken from % DEV UTIL, which holds reserve time and is an average over the exposures. */
    void addTo(Findings findings, Heading heading, long line) {
        // S marks synchronous I/O, H HyperPAV, and * a number of exposures that changed.
        double operations = Printed.required(rate.replaceFirst("S$", ""), "the activity rate");
        double exposures = Printed.number(pav.replaceFirst("[H*]+$", ""), "PAV").orElse(1);
        double response = operations == 0 ? 0 : seconds("RESP");
        double service = 0;
        if (operations > 0) {
            service = times.keySet().containsAll(SERVICE)
                    ? SERVICE.stream().mapToDouble(this::seconds).sum()
                    : Math.max(0, response - seconds("IOSQ"));
        }
        Map<Resource.Metric, Double> metrics = new EnumMap<>(Map.of(
                Resource.Metric.UTILIZATION, operations * service,
                Resource.Metric.OPERATIONS, operations,
                Resource.Metric.QUEUE, operations * response));
        if (times.keySet().containsAll(SERVICE)) {
            metrics.put(Resource.Metric.CONNECTED, operations == 0 ? 0 : operations * seconds("CONN"));
            metrics.put(Resource.Metric.DISCONNECTED, operations == 0 ? 0 : operations * seconds("DISC"));
        }
        findings.volume(heading, line, this, Math.max(exposures, operations * service - 0.02), metrics);
    }

    private double seconds(String heading) {
        return Printed.required(times.getOrDefault(heading, ""), heading + " TIME") / 1000;
    }
}
