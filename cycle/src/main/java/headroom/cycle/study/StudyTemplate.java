package headroom.cycle.study;

import headroom.ingest.Measurements;
import headroom.ingest.Resource;
import headroom.ingest.Workload;
import headroom.parameterize.Figures;
import headroom.parameterize.device.Wiring;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.document.TableBuilder;
import headroom.report.document.Terminal;
import headroom.solve.Warning;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A commented study file for some exports, which runs as it stands and shows what else a study can say. */
public final class StudyTemplate {
    private static final Pattern PLAIN = Pattern.compile("(?i)(?!(null|true|false|yes|no|on|off)$)[a-z/.][\\w./-]*");
    private static final int MOST_EXAMPLES = 4;

    private StudyTemplate() {}

    /**
     * The template.
     *
     * @param folder where the study file will lie, which its paths are relative to
     */
    public static Document of(Measurements measurements, Path folder, List<Warning> warnings) {
        List<String> files = measurements.sources().stream()
                .map(source -> relative(Path.of(source.file()), folder))
                .distinct()
                .toList();
        List<String> resources =
                measurements.resources().stream().map(Resource::name).toList();
        List<String> workloads =
                measurements.workloads().stream().map(Workload::name).toList();
        String busiest = measurements.resources().stream()
                .filter(resource -> resource.whole().isEmpty())
                .max(Comparator.comparingDouble(
                        resource -> resource.get(Resource.Metric.UTILIZATION).total()))
                .map(Resource::name)
                .orElse("cpu");
        String text = """
                # A Headroom study. Only `measurements` is needed: what is left out comes from the data.
                # For completion in an editor, run `headroom schema study -o study-schema.json` in this folder
                # and start this file with the line `# yaml-language-server: $schema=study-schema.json`.
                name: My system
                measurements:   # files, folders or globs, relative to this file
                %s
                # timezone: Europe/Berlin   # for times that are written without a zone; UTC otherwise

                %s# centers:   # name, group or describe them; also `servers: 4`, `kind: delay`, `only: CLASS`
                %s
                %s# classes:   # name or group them; also `type: transaction`, `batch` or `terminal`
                %s
                %s# base: {from: "10:15", to: "10:45"}   # the busiest steady stretch otherwise
                # tolerances: {throughput: 10%%, response: 30%%, utilization: 10%%, queue: 30%%}

                scenarios:
                  growth:
                    changes:
                      - {class: all, load: 1.5}   # or one class's population, rate or think
                    # measurements: [after]       # exports of the changed system turn on verification
                  upgrade:
                    changes:
                      - {center: %s, speed: 2}   # or servers: 4
                """.formatted(
                files.stream().map(file -> "  - " + quoted(file) + "\n").collect(Collectors.joining()),
                Terminal.comment("Measured resources: " + (resources.isEmpty() ? "none" : Figures.list(resources))),
                examples(measurements.resources().stream()
                        .filter(r -> r.whole().isEmpty())
                        .map(Resource::name)),
                Terminal.comment("Measured workloads: " + (workloads.isEmpty() ? "none" : Figures.list(workloads))),
                examples(measurements.workloads().stream()
                        .filter(w -> w.whole().isEmpty())
                        .map(Workload::name)),
                suggestions(measurements),
                quoted(busiest));
        return new Document(
                "Study file",
                List.of(new TableBuilder<>("measurements", files)
                        .text("file", file -> file)
                        .build()),
                Data.object().with("study", text),
                warnings,
                Optional.of(text));
    }

    /** The keys of docs/devices.md, where the exports hold what they need. */
    private static String suggestions(Measurements measurements) {
        var wiring = new Wiring(measurements);
        List<Resource> disks = measurements.resources().stream()
                .filter(one -> one.kind() == Resource.Kind.DISK && one.whole().isEmpty())
                .sorted(Comparator.comparingDouble(
                        disk -> -disk.get(Resource.Metric.UTILIZATION).total()))
                .toList();
        var text = new StringBuilder();
        if (disks.stream()
                .anyMatch(
                        disk -> disk.servers() == 1 && !wiring.channelsOf(disk).isEmpty())) {
            text.append("""
                    # The exports name the disks' channels, so contention for them can be modelled.
                    # disks: true   # or, for disks that rotate, {rpm: 3600, rps: true}

                    """);
        }
        boolean faults = measurements.resources().stream()
                .filter(one ->
                        one.name().endsWith(Resource.PAGE_FAULTS) || one.name().endsWith(Resource.SWAPPED_IN))
                .anyMatch(one -> one.get(Resource.Metric.OPERATIONS).total() > 0);
        boolean swaps = measurements.workloads().stream()
                .anyMatch(one -> one.get(Workload.Metric.SWAPS).total() > 0);
        if (!disks.isEmpty() && (faults || swaps)) {
            text.append("""
                    # The exports count %s. To model them, give the memory's own figures and device.
                    # domains:
                    #   memory: {limit: 8, memory: 16GB, measured: {%s}}

                    """.formatted(
                            faults ? "page faults" : "swaps",
                            faults ? "paging: " + quoted(disks.get(0).name()) + ", exponent: 2" : "swapping: DEVICE"));
        }
        return text.toString();
    }

    private static String examples(Stream<String> names) {
        return names.limit(MOST_EXAMPLES)
                .map(name -> "#   " + quoted(name) + ": {from: " + quoted(name) + "}\n")
                .collect(Collectors.joining());
    }

    private static String relative(Path file, Path folder) {
        Path from = folder.toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().normalize();
        return (file.isAbsolute() && !to.startsWith(from) ? to : from.relativize(to)).toString();
    }

    private static String quoted(String text) {
        return PLAIN.matcher(text).matches()
                ? text
                : '"' + Terminal.safe(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }
}
