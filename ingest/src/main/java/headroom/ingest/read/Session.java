package headroom.ingest.read;

import headroom.ingest.DateOrder;
import headroom.ingest.ExportException;
import headroom.ingest.Measurements;
import headroom.ingest.Notice;
import headroom.ingest.ReadOptions;
import headroom.ingest.Remote;
import headroom.ingest.input.Input;
import headroom.ingest.input.Inputs;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a set of files, and reads again the few whose meaning only the others settle. */
public final class Session {
    private static final int REFUSALS_SHOWN = 3;

    private final ReadOptions options;
    private final List<Reading> readings = new ArrayList<>();
    private final Map<Path, Input> inputs = new HashMap<>();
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
        remotes.forEach(remote -> inputs.fetch(remote, session.names()).forEach(session::add));
        Shifts.check(options.shifts(), session.names());
        session.settleAccounting();
        DateSettling.settle(session.readings, session::inOrder);
        if (options.zone().isEmpty()) {
            ZoneSettling.settle(session.readings);
        }
        return Merge.of(session.readings, session.skippedFiles, options.zone().orElse(ZoneOffset.UTC));
    }

    private List<String> names() {
        return readings.stream().map(reading -> reading.export().name()).toList();
    }

    private void add(Path path, List<Input> found) {
        List<String> refusals =
                found.stream().flatMap(input -> add(input).stream()).toList();
        if (refusals.size() == found.size()) {
            throw new ExportException(path + ": the " + (Files.isDirectory(path) ? "folder" : "archive")
                    + " holds no export that can be read. "
                    + (refusals.isEmpty()
                            ? "Put the monitors' files in it."
                            : String.join(" ", refusals.subList(0, Math.min(REFUSALS_SHOWN, refusals.size())))));
        }
        refusals.forEach(refusal -> skippedFiles.add(new Notice("skipped-file", "Skipped " + refusal)));
    }

    /** Reads the export unless it has been read, or returns why it is skipped. */
    private Optional<String> add(Input input) {
        if (inputs.containsKey(Reading.pathOf(input.name()))) {
            return Optional.empty();
        }
        return input.open(export -> {
            Optional<Format> format = Formats.of(export, options);
            if (format.isEmpty()) {
                return skipped(input, Formats.refusal(export, options));
            }
            var reading =
                    new Reading(export, format.get(), options, options.dates().orElse(DateOrder.MONTH_FIRST), Set.of());
            inputs.put(reading.path(), input);
            try {
                readings.add(inEitherOrder(reading));
            } catch (NothingUsable nothing) {
                return skipped(input, String.valueOf(nothing.getMessage()));
            }
            return Optional.empty();
        });
    }

    private static Optional<String> skipped(Input input, String refusal) {
        if (input.named()) {
            throw new ExportException(refusal);
        }
        return Optional.of(refusal);
    }

    /** Dates in the wrong order may seem to run backwards. */
    private Reading inEitherOrder(Reading reading) throws IOException {
        try {
            return fill(reading);
        } catch (ExportException refusal) {
            if (options.dates().isPresent() || !reading.times().dates().presumedAny()) {
                throw refusal;
            }
            return inOrder(reading, reading.order.other()).orElseThrow(() -> refusal);
        }
    }

    private Optional<Reading> inOrder(Reading reading, DateOrder order) {
        try {
            return Optional.of(reread(reading, order, reading.otherWorkloads()));
        } catch (ExportException notInThisOrder) {
            return Optional.empty();
        }
    }

    /** A column "orders cpu busy" is accounted time even if another file measures the class "orders". */
    private void settleAccounting() {
        Set<String> workloads = readings.stream()
                .flatMap(reading -> reading.workloads.keySet().stream())
                .collect(Collectors.toSet());
        Set<String> keys = workloads.stream().map(name -> Names.key(name) + " ").collect(Collectors.toSet());
        readings.replaceAll(reading -> reading.freelySpelled
                        && reading.resources.values().stream()
                                .map(resource -> Names.key(resource.name))
                                .anyMatch(resource -> keys.stream().anyMatch(resource::startsWith))
                ? reread(reading, reading.order, workloads)
                : reading);
    }

    private Reading reread(Reading first, DateOrder order, Set<String> workloads) {
        return Objects.requireNonNull(inputs.get(first.path()))
                .open(export -> fill(new Reading(export, first.format, options, order, workloads)));
    }

    private static Reading fill(Reading reading) throws IOException {
        Export export = reading.export();
        try {
            reading.format.read(reading);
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
