package headroom.solve.file;

import headroom.solve.model.Lifetime;
import headroom.solve.model.Lifetime.Point;
import headroom.solve.model.Memory;
import headroom.solve.model.Memory.Paging;
import headroom.solve.model.Memory.Swapping;
import headroom.solve.model.ModelException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The keys of a domain's memory, which model files, study files and changes share. See docs/memory.md. */
public final class MemoryKeys {
    private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,20}(?:\\.\\d{1,30})?)\\h*(?:([kmgt])i?b?|b)");
    private static final List<String> UNITS = List.of("B", "KB", "MB", "GB", "TB");
    private static final int MOST_POINTS = 1000;

    private MemoryKeys() {}

    /** These keys of a domain, and those of its memory. */
    public static String[] beside(String... others) {
        return Stream.concat(
                        Stream.of(others), Stream.of("memory", "reserved", "each", "processor", "swapping", "paging"))
                .toArray(String[]::new);
    }

    /** The memory that a domain's keys describe. */
    public static Memory read(Node domain) {
        double size = size(domain, "memory");
        double reserved = size(domain, "reserved");
        double each = size(domain, "each");
        Map<String, Double> processors = processors(domain);
        Optional<Swapping> swapping = domain.find("swapping").map(MemoryKeys::swapping);
        Optional<Paging> paging = domain.find("paging").map(MemoryKeys::paging);
        return at(domain, () -> new Memory(size, reserved, each, processors, swapping, paging));
    }

    /** The limit that a domain states, or else the customers that its memory holds. */
    public static int limit(Node domain, Memory memory) {
        return memory.each() > 0 && domain.find("limit").isEmpty()
                ? memory.places()
                : domain.get("limit").integer();
    }

    /** Whether the value is a number with a unit of memory. */
    public static boolean isSize(Node value) {
        return SIZE.matcher(value.text().strip()).matches();
    }

    /** Memory is sold in powers of 1,024, however its unit is spelled. */
    public static double bytes(Node size) {
        Matcher parts = SIZE.matcher(size.text().strip());
        if (!parts.matches()) {
            throw size.error("\"" + size.text() + "\" is no size of memory. Write one like 512MB or 16 GiB.");
        }
        int power =
                parts.group(2) == null ? 0 : 1 + "kmgt".indexOf(parts.group(2).toLowerCase(Locale.ROOT));
        return Double.parseDouble(parts.group(1)) * Math.pow(1024, power);
    }

    /** In the largest unit that leaves at most two decimals, or else in bytes. It reads back as the same number. */
    public static String text(double bytes) {
        int power = UNITS.size() - 1;
        while (power > 0 && (bytes < Math.pow(1024, power) || bytes * 4 % Math.pow(1024, power) != 0)) {
            power--;
        }
        return BigDecimal.valueOf(bytes / Math.pow(1024, power))
                        .stripTrailingZeros()
                        .toPlainString()
                + UNITS.get(power);
    }

    /** The centers under {@code processor}, with their speeds. */
    public static Map<String, Double> processors(Node owner) {
        var speeds = new LinkedHashMap<String, Double>();
        owner.find("processor").ifPresent(node -> {
            if (node.isMap()) {
                speeds.putAll(node.amounts(Node::number));
            } else {
                node.items().forEach(name -> speeds.put(name.text(), 1.0));
            }
        });
        return speeds;
    }

    /** The value of {@code swapping}. */
    public static Swapping swapping(Node node) {
        node.only("service", "quantum");
        return new Swapping(
                node.get("service").amounts(Node::duration),
                node.find("quantum").map(Node::duration).orElse(0.0));
    }

    /** The value of {@code paging}. */
    public static Paging paging(Node node) {
        node.only("service", "lifetime", "lifetimes", "others");
        var lifetimes = new LinkedHashMap<String, Lifetime>();
        node.find("lifetimes")
                .ifPresent(all -> all.fields().forEach((name, curve) -> lifetimes.put(name, lifetime(curve))));
        Optional<Lifetime> usual = node.find("lifetime").map(MemoryKeys::lifetime);
        return new Paging(
                node.get("service").amounts(Node::duration),
                usual,
                lifetimes,
                node.find("others").map(Node::number).orElse(0.0));
    }

    private static Lifetime lifetime(Node node) {
        node.only("points", "fit", "longest", "half", "time", "at", "exponent");
        if (node.find("points").isPresent()) {
            List<Point> points = points(node.only("points").get("points"));
            return at(node, () -> new Lifetime.Points(points));
        }
        if (node.find("fit").isPresent()) {
            List<Point> points = points(node.only("fit").get("fit"));
            return at(node, () -> Lifetime.fitted(points));
        }
        if (node.find("longest").isPresent()) {
            double longest = node.only("longest", "half").get("longest").duration();
            double half = bytes(node.get("half"));
            return at(node, () -> new Lifetime.Levelling(longest, half));
        }
        double seconds = node.only("time", "at", "exponent").get("time").duration();
        double bytes = bytes(node.get("at"));
        double exponent = node.get("exponent").number();
        return at(node, () -> new Lifetime.Power(new Point(bytes, seconds), exponent));
    }

    private static List<Point> points(Node node) {
        if (node.fields().size() > MOST_POINTS) {
            throw node.error("a lifetime curve takes at most 1,000 points. Average those of about one size.");
        }
        return node.fields().entrySet().stream()
                .map(point -> {
                    double bytes = bytes(Node.scalar(point.getValue().where(), point.getKey()));
                    double seconds = point.getValue().duration();
                    return at(point.getValue(), () -> new Point(bytes, seconds));
                })
                .toList();
    }

    private static double size(Node owner, String key) {
        return owner.find(key).map(MemoryKeys::bytes).orElse(0.0);
    }

    private static <T> T at(Node place, Supplier<T> making) {
        try {
            return making.get();
        } catch (ModelException refused) {
            throw place.error(Objects.requireNonNull(refused.getMessage()));
        }
    }

    /** Adds a memory's keys to its domain's. */
    static void write(Memory memory, Map<String, Object> fields) {
        putSize(fields, "memory", memory.size());
        putSize(fields, "reserved", memory.reserved());
        putSize(fields, "each", memory.each());
        if (!memory.processors().isEmpty()) {
            boolean plain = memory.processors().values().stream().allMatch(speed -> speed == 1);
            fields.put("processor", plain ? List.copyOf(memory.processors().keySet()) : memory.processors());
        }
        memory.swapping().ifPresent(swapping -> {
            var keys = new LinkedHashMap<String, Object>(Map.of("service", swapping.service()));
            if (swapping.quantum() > 0) {
                keys.put("quantum", swapping.quantum());
            }
            fields.put("swapping", keys);
        });
        memory.paging().ifPresent(paging -> fields.put("paging", tree(paging)));
    }

    private static void putSize(Map<String, Object> fields, String key, double bytes) {
        if (bytes > 0) {
            fields.put(key, text(bytes));
        }
    }

    private static Map<String, Object> tree(Paging paging) {
        var keys = new LinkedHashMap<String, Object>(Map.of("service", paging.service()));
        paging.lifetime().ifPresent(curve -> keys.put("lifetime", tree(curve)));
        var lifetimes = new LinkedHashMap<String, Object>();
        paging.lifetimes().forEach((name, curve) -> lifetimes.put(name, tree(curve)));
        if (!lifetimes.isEmpty()) {
            keys.put("lifetimes", lifetimes);
        }
        if (paging.others() > 0) {
            keys.put("others", paging.others());
        }
        return keys;
    }

    private static Map<String, Object> tree(Lifetime curve) {
        var keys = new LinkedHashMap<String, Object>();
        if (curve instanceof Lifetime.Power power) {
            keys.put("time", power.through().seconds());
            keys.put("at", text(power.through().bytes()));
            keys.put("exponent", power.exponent());
        } else if (curve instanceof Lifetime.Levelling levelling) {
            keys.put("longest", levelling.longest());
            keys.put("half", text(levelling.half()));
        } else if (curve instanceof Lifetime.Points listed) {
            var points = new LinkedHashMap<String, Double>();
            listed.points().forEach(point -> points.put(text(point.bytes()), point.seconds()));
            keys.put("points", points);
        }
        return keys;
    }
}
