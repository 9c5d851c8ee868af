package headroom.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Small random model files with several subsystem techniques at once. Some are saturated. */
final class CombinedModels {
    private final SplittableRandom random;
    private final List<String> kinds = new ArrayList<>();

    private CombinedModels(long seed) {
        random = new SplittableRandom(seed);
    }

    static String yaml(long seed) {
        return new CombinedModels(seed).yaml();
    }

    private String yaml() {
        String classes = "classes:\n" + customers("a", random.nextBoolean()) + customers("b", false)
                + maybe(0.4, () -> customers("c", true));
        return classes + "centers:\n" + processor() + line() + disks() + maybe(0.6, this::domain);
    }

    private String customers(String name, boolean open) {
        boolean mixed = random.nextInt(4) == 0;
        kinds.addAll(mixed ? List.of(name + "1", name + "2") : List.of(name));
        String intensity = open
                ? "rate: " + number(0.05, 0.5) + maybe(0.3, () -> ", arrival-cv: " + pick("0", "0.5"))
                : "population: " + pick("1", "2", "3.5", "6")
                        + maybe(0.7, () -> ", think: " + number(1, 20) + maybe(0.3, () -> ", think-cv: 0"));
        return "  " + name + ": {" + intensity + (mixed ? ", mix: {" + name + "1: 1, " + name + "2: 3}" : "") + "}\n";
    }

    private String processor() {
        String order = pick("[a, b]", "[b, a]", "[[a, b]]", "[a]");
        return "  cpu: {demand: " + byKind(0.1, 1) + maybe(0.3, () -> ", servers: 2")
                + maybe(0.2, () -> ", background: 15%") + maybe(0.2, () -> ", steal: 10%")
                + pick(
                        "",
                        ", priority: " + order,
                        ", priority: " + order + ", preemptive: false",
                        ", priority: [a, b], goals: {b: " + number(0.02, 0.5) + "}",
                        ", weights: {a: " + number(0.2, 8) + "}")
                + "}\n";
    }

    private String line() {
        return "  line: {demand: " + byKind(0.05, 0.8)
                + maybe(0.5, () -> ", scheduling: fcfs" + maybe(0.5, () -> ", cv: " + byKind(0, 2))) + "}\n";
    }

    private String disks() {
        boolean onPaths = random.nextBoolean();
        var text = new StringBuilder(onPaths ? "  channel: {kind: channel}\n" : "");
        for (String name : List.of("disk1", "disk2")) {
            text.append("  " + name + ": {")
                    .append(
                            onPaths
                                    ? "visits: " + byKind(2, 25) + ", disk: {seek: 8ms, transfer: 5ms, rotation: 17ms,"
                                            + " paths: [[channel]], rps: " + random.nextBoolean() + "}"
                                    : "demand: " + byKind(0.05, 0.5))
                    .append("}\n");
        }
        return text.toString();
    }

    private String domain() {
        return "domains:\n  memory: {classes: " + pick("[a]", "[b]", "[a, b]") + ", limit: " + random.nextInt(2, 5)
                + maybe(0.4, () -> ", swapping: {service: {disk1: 40ms}}")
                + maybe(
                        0.4,
                        () -> ", memory: 1MB, processor: cpu,"
                                + " paging: {service: {disk2: 20ms}, lifetime: {longest: 400ms, half: 300KB}}")
                + "}\n";
    }

    private String byKind(double least, double most) {
        return kinds.stream()
                .map(kind -> kind + ": " + number(least, most))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private String number(double least, double most) {
        return String.format(Locale.ROOT, "%.3f", random.nextDouble(least, most));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String maybe(double chance, Supplier<String> text) {
        return random.nextDouble() < chance ? text.get() : "";
    }
}
