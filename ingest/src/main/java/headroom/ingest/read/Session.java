package headroom.ingest.read;

import headroom.ingest.ExportException;
import headroom.ingest.Measurements;
import headroom.ingest.Notice;
import headroom.ingest.ReadOptions;
import headroom.ingest.Remote;
import headroom.ingest.input.Input;
import headroom.ingest.input.Inputs;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Dates;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a set of files, and reads again the few whose meaning only the others settle. */
public final class Session {
    private final ReadOptions options;
    private final Map<Input, Reading> readings = new LinkedHashMap<>();
    private final Map<Input, Dates.Order> orders = new HashMap<>();
    private final List<Notice> skippedFiles = new ArrayList<>();

    private Session(ReadOptions options) {
        this.options = options;
    }

    public static Measurements read(Inputs inputs, List<Path> paths, List<Remote> remotes, ReadOptions options) {
        if (paths.isEmpty() && remotes.isEmpty()) {
            throw new ExportException("No exports were given. Name at least one file or folder.");
        }
        var session = new Session(options);
        paths.forEach(path -> session.add(path, inputs.under(path)));
        remotes.forEach(remote ->
                inputs.fetch(remote).forEach(input -> input.open(export -> session.add(input, export))));
        Shifts.check(
                options.shifts(),
                session.readings.values().stream()
                        .map(reading -> reading.export().name())
                        .toList());
        session.settleDates();
        session.dropSecondViews();
        session.settleAccounting();
        return Merge.of(
                List.copyOf(session.readings.values()),
                session.skippedFiles,
                options.zone().orElse(ZoneOffset.UTC));
    }

    private void add(Path path, List<Input> inputs) {
        List<String> refusals = new ArrayList<>();
        for (Input input : inputs) {
            if (readings.keySet().stream().noneMatch(read -> samePath(read, input))) {
                input.open(export -> add(input, export)).ifPresent(refusals::add);
            }
        }
        if (refusals.size() == inputs.size()) {
            throw new ExportException(path + ": the " + (Files.isDirectory(path) ? "folder" : "archive")
                    + " holds no export that can be read. "
                    + (refusals.isEmpty()
                            ? "Put the monitors' files in it."
                            : String.join(" ", refusals.subList(0, Math.min(3, refusals.size())))));
        }
        refusals.forEach(refusal -> skippedFiles.add(new Notice("skipped-file", "Skipped " + refusal)));
    }

    /** Reads the export, or returns why it is skipped. */
    private Optional<String> add(Input input, Export export) throws IOException {
        Optional<Format> format = Formats.of(export, options);
        if (format.isEmpty()) {
            String refusal = Formats.refusal(export, options);
            if (input.named()) {
                throw new ExportException(refusal);
            }
            return Optional.of(refusal);
        }
        readings.put(input, read(export, format.get(), Dates.Order.MONTH_FIRST, Set.of()));
        return Optional.empty();
    }

    private static boolean samePath(Input one, Input other) {
        return Path.of(one.name())
                .toAbsolutePath()
                .normalize()
                .equals(Path.of(other.name()).toAbsolutePath().normalize());
    }

    /** Takes 01/02 as day first where the file's other dates say so, or where only then it meets another file. */
    private void settleDates() {
        readings.replaceAll((input, reading) -> possibleOrders(reading).contains(Dates.Order.MONTH_FIRST)
                ? reading
                : adopt(input, reread(input, reading, Dates.Order.DAY_FIRST, Set.of())));
        readings.replaceAll((input, reading) -> possibleOrders(reading).size() == 1 || meetsAnother(input, reading)
                ? reading
                : settleByOthers(input, reading));
    }

    private Reading settleByOthers(Input input, Reading monthFirst) {
        if (readings.size() > 1) {
            Reading dayFirst = reread(input, monthFirst, Dates.Order.DAY_FIRST, Set.of());
            if (meetsAnother(input, dayFirst)) {
                return adopt(input, dayFirst);
            }
        }
        monthFirst
                .export()
                .notice(
                        "ambiguous-date",
                        1,
                        "the date is read with the month first. If the day comes first, only the dates shown are wrong; write it like 2026-03-02.");
        return monthFirst;
    }

    private Reading adopt(Input input, Reading dayFirst) {
        orders.put(input, Dates.Order.DAY_FIRST);
        return dayFirst;
    }

    /** The orders in doubt; just month first, in which the file was read, where the order made no difference. */
    private static List<Dates.Order> possibleOrders(Reading reading) {
        Dates dates = reading.times().dates();
        try {
            return dates.presumedAny() ? dates.possibleOrders() : List.of(Dates.Order.MONTH_FIRST);
        } catch (BadValue e) {
            throw reading.export().error(1, e);
        }
    }

    private boolean meetsAnother(Input input, Reading reading) {
        return readings.entrySet().stream()
                .filter(other -> !other.getKey().equals(input))
                .flatMap(other -> other.getValue().statedSpan().stream())
                .anyMatch(other -> reading.statedSpan().filter(other::overlaps).isPresent());
    }

    /** The merge knows two views of a workload by their names, so a view under other names must go before it. */
    private void dropSecondViews() {
        List<Reading> all = List.copyOf(readings.values());
        for (Reading reading : all) {
            // Workloads that a person named are meant as they stand.
            if (reading.workloads.isEmpty() || reading.freelySpelled) {
                continue;
            }
            all.stream()
                    .filter(other -> reading.format.yieldsTo(other.format))
                    .filter(other -> other.statedSpan()
                            .flatMap(span -> reading.statedSpan().filter(span::overlaps))
                            .isPresent())
                    .findFirst()
                    .ifPresent(used -> {
                        if (reading.resources.isEmpty()) {
                            readings.values().remove(reading);
                        } else {
                            reading.workloads.clear();
                        }
                        skippedFiles.add(new Notice(
                                "overlap",
                                used.export().name() + " and "
                                        + reading.export().name()
                                        + " both log requests at the same time. Only the first is used, and not their "
                                        + "sum. To study the second, give it without the first."));
                    });
        }
    }

    /** A column "orders cpu busy" is accounted time even if another file measures the class "orders". */
    private void settleAccounting() {
        Set<String> workloads = readings.values().stream()
                .flatMap(reading -> reading.workloads.keySet().stream())
                .collect(Collectors.toSet());
        Set<String> keys = workloads.stream().map(name -> Names.key(name) + " ").collect(Collectors.toSet());
        readings.replaceAll((input, reading) -> reading.freelySpelled
                        && reading.resources.values().stream()
                                .map(resource -> Names.key(resource.name))
                                .anyMatch(resource -> keys.stream().anyMatch(resource::startsWith))
                ? reread(input, reading, orders.getOrDefault(input, Dates.Order.MONTH_FIRST), workloads)
                : reading);
    }

    private Reading reread(Input input, Reading first, Dates.Order order, Set<String> workloads) {
        return input.open(export -> read(export, first.format, order, workloads));
    }

    private Reading read(Export export, Format format, Dates.Order order, Set<String> workloads) throws IOException {
        var reading = new Reading(export, format, options, order, workloads);
        try {
            format.read(reading);
        } catch (BadValue e) {
            throw export.error(1, e);
        }
        if (reading.start().isEmpty()) {
            throw export.error(
                    export.head().size(),
                    "the file ends before its first whole measurement, so it may be cut off. Export it again.");
        }
        return reading;
    }
}
