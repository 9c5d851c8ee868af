package headroom.ingest.read;

import headroom.ingest.DateOrder;
import headroom.ingest.ReadOptions;
import headroom.ingest.Resource;
import headroom.ingest.Series;
import headroom.ingest.Span;
import headroom.ingest.Trace;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import headroom.ingest.text.Times;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a format's reader is given, and what it fills in: one export's series, on that export's own clock. */
public final class Reading {
    /** The two series of an MPL history. */
    public enum Level {
        ACTIVE,
        QUEUED
    }

    /** The last level of a log of changes, which does not say how long it lasted. */
    private record LastLevel(Track track, double since, double level) {}

    final Map<List<String>, ResourceDraft> resources = new LinkedHashMap<>();
    final Map<String, WorkloadDraft> workloads = new LinkedHashMap<>();
    final List<PopulationDraft> populations = new ArrayList<>();
    final Map<String, Tracks<Level>> histories = new LinkedHashMap<>();
    final List<Trace> traces = new ArrayList<>();
    final Format format;
    final DateOrder order;

    /** The seconds that the study, or a zone that other files show, adds to its times. */
    double statedShift;

    boolean freelySpelled;
    boolean untimedRows;

    private final Export export;
    private final ReadOptions options;
    private final Times times;
    private final Set<String> otherWorkloads;
    private final List<LastLevel> lastLevels = new ArrayList<>();

    Reading(Export export, Format format, ReadOptions options, DateOrder order, Set<String> otherWorkloads) {
        this.export = export;
        this.format = format;
        this.order = order;
        this.options = options;
        this.statedShift = Shifts.of(export.name(), options.shifts());
        this.times = new Times(options.zone().orElse(ZoneOffset.UTC), order);
        this.otherWorkloads = otherWorkloads;
    }

    public Export export() {
        return export;
    }

    public ReadOptions options() {
        return options;
    }

    public Times times() {
        return times;
    }

    /** The workloads that other exports measure, where a name here could refer to one. */
    public Set<String> otherWorkloads() {
        return otherWorkloads;
    }

    /** The server count that the study states for a resource. */
    public Optional<Integer> statedServers(String resource) {
        return options.servers().entrySet().stream()
                .filter(stated -> Names.key(stated.getKey()).equals(Names.key(resource)))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Says that people typed this export's names, so they match other exports' by {@link Names#key}. */
    public void spellFreely() {
        freelySpelled = true;
    }

    /** Says that the resources' steps are rows numbered from zero, whose interval and start other exports must show. */
    public void countRowsForTime() {
        untimedRows = true;
    }

    /** The resource of that name; the host is empty where the export names none. */
    public ResourceDraft resource(String host, String name, Resource.Kind kind) {
        return named(resources, List.of(host, name), () -> new ResourceDraft(host, name, kind, export.name()));
    }

    public WorkloadDraft workload(String name, long line) {
        return named(workloads, name, () -> new WorkloadDraft(export.name(), export.place(line)));
    }

    public Tracks<Level> history(String name) {
        return named(histories, name, () -> new Tracks<>(export.name()));
    }

    public void traced(Trace trace) {
        traces.add(trace);
    }

    /** Adds a closed population, and returns the track of its users. */
    public Track population(String name, Collection<String> workloads) {
        return population(name, workloads, ArrivalFinding.CLOSED);
    }

    public Track population(String name, Collection<String> workloads, ArrivalFinding arrivals) {
        var users = new Track(export.name());
        populations.add(new PopulationDraft(name, new LinkedHashSet<>(workloads), users, arrivals));
        return users;
    }

    /** Lets a level hold from the given time until the other measurements end. */
    public void holdToEnd(Track track, double since, double level) {
        lastLevels.add(new LastLevel(track, since, level));
    }

    /** Ends each held level with the last of the spans, on this export's clock, that it lies in. */
    void endLevels(List<Span> others) {
        for (LastLevel last : lastLevels) {
            others.stream()
                    .filter(span -> span.start() <= last.since && last.since < span.end())
                    .mapToDouble(Span::end)
                    .max()
                    .ifPresent(end -> last.track.otherwise(new Series.Builder()
                            .add(last.since, end, last.level)
                            .build()));
        }
    }

    /** Where the export lies, taking an archive for a folder. */
    Path path() {
        return pathOf(export.name());
    }

    Path folder() {
        return path().resolve("..").normalize();
    }

    /** A remote source's or an entry's name may hold what no file's can. */
    static Path pathOf(String name) {
        try {
            return Path.of(name).toAbsolutePath().normalize();
        } catch (InvalidPathException e) {
            return pathOf(URLEncoder.encode(name, StandardCharsets.UTF_8)
                    .replace("%2F", "/")
                    .replace("*", "%2A"));
        }
    }

    /** The time of the first measurement; empty if there was none. */
    OptionalDouble start() {
        return DoubleStream.concat(bounds(), lastLevels.stream().mapToDouble(LastLevel::since))
                .min();
    }

    Optional<Span> span() {
        var bounds = bounds().summaryStatistics();
        return bounds.getCount() == 0 ? Optional.empty() : Optional.of(new Span(bounds.getMin(), bounds.getMax()));
    }

    /** The span, moved as the study says. */
    Optional<Span> statedSpan() {
        return span().map(span -> span.shifted(statedShift));
    }

    private DoubleStream bounds() {
        Stream<Tracks<?>> groups = Stream.<Stream<? extends Tracks<?>>>of(
                        resources.values().stream().map(ResourceDraft::tracks),
                        workloads.values().stream().map(WorkloadDraft::tracks),
                        workloads.values().stream().map(WorkloadDraft::accounted),
                        histories.values().stream())
                .flatMap(stream -> stream);
        return Stream.concat(
                        groups.flatMap(tracks -> tracks.all().stream()),
                        populations.stream().map(PopulationDraft::users))
                .flatMapToDouble(Track::bounds);
    }

    /** The entry for a name, made on first sight unless there are already as many as an export may hold. */
    public static <K, V> V named(Map<K, V> known, K name, Supplier<V> create) {
        V value = known.get(name);
        if (value == null) {
            if (known.size() >= Names.MAX_DISTINCT) {
                throw new BadValue("the export has more than " + Names.MAX_DISTINCT
                        + " distinct names. Give requests of one kind one label, without ids in it.");
            }
            value = create.get();
            known.put(name, value);
        }
        return value;
    }
}
