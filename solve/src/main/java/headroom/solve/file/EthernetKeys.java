package headroom.solve.file;

import static headroom.solve.model.Names.quoted;

import headroom.solve.model.work.Cable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An Ethernet channel as a flow-equivalent center (Lazowska et al. 1984, section 15.3). */
final class EthernetKeys {
    private static final int MOST_STATIONS = 1024;
    private static final String NUMBER = "(\\d{1,15}(?:\\.\\d{1,15})?)\\h*";

    /** A capital B is left out, since it may mean bytes. */
    private static final Pattern BANDWIDTH = Pattern.compile(NUMBER + "([kKmMgG]?)(?:bits?/s|b/s|bps)");

    private static final Pattern PACKET = Pattern.compile(NUMBER + "(B|(?i:bytes?|bits?))");

    private EthernetKeys() {}

    /** The center with its rates in place of its physical figures, if it has those. */
    static Node plain(String name, Node center) {
        if (center.find("ethernet").isEmpty()) {
            return center;
        }
        center.only("ethernet", "visits");
        Node channel = center.get("ethernet").only("bandwidth", "packet", "slot", "stations");
        double transmission = bits(channel.get("packet")) / bitsPerSecond(channel.get("bandwidth"));
        double slot = channel.get("slot").duration();
        int stations = channel.get("stations").integer();
        if (stations < 1 || stations > MOST_STATIONS) {
            throw channel.get("stations").error("an Ethernet has from 1 to 1,024 stations.");
        }
        List<Node> rates = new Cable(slot / transmission, stations)
                .speeds().stream()
                        .map(speed -> Node.scalar(channel.where(), Double.toString(speed / transmission)))
                        .toList();
        var fields = new LinkedHashMap<>(center.fields());
        fields.keySet().removeIf("ethernet"::equalsIgnoreCase);
        fields.put("rates", new Node(channel.where(), "ethernet", new Node.Items(rates)));
        return new Node(center.where(), quoted(name), new Node.Fields(fields));
    }

    private static double bitsPerSecond(Node node) {
        Matcher read =
                positive(node, BANDWIDTH, "write a bandwidth in bits a second, and above zero, such as 10Mbit/s.");
        int thousands = List.of("", "k", "m", "g").indexOf(read.group(2).toLowerCase(Locale.ROOT));
        return Double.parseDouble(read.group(1)) * Math.pow(1000, thousands);
    }

    private static double bits(Node node) {
        Matcher read = positive(
                node, PACKET, "write a packet's length in B or bit, and above zero, such as 1500B or 2048bit.");
        return Double.parseDouble(read.group(1))
                * (read.group(2).toLowerCase(Locale.ROOT).startsWith("bit") ? 1 : 8);
    }

    private static Matcher positive(Node node, Pattern form, String otherwise) {
        Matcher read = form.matcher(node.text().strip());
        if (!read.matches() || Double.parseDouble(read.group(1)) == 0) {
            throw node.error(otherwise);
        }
        return read;
    }
}
