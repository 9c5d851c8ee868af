package headroom.ingest.read;

import headroom.ingest.ExportException;
import headroom.ingest.Measurements;
import headroom.ingest.MplHistory;
import headroom.ingest.Notice;
import headroom.ingest.Population;
import headroom.ingest.Resource;
import headroom.ingest.Series;
import headroom.ingest.Source;
import headroom.ingest.Span;
import headroom.ingest.Trace;
import headroom.ingest.Workload;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins the readings of several exports by name. Two views of one time are never summed: the better is used. */
final class Merge {
    private static final int NAMES_SHOWN = 5;

    private final Map<String, ResourceDraft> resources = new LinkedHashMap<>();
    private final Map<String, WorkloadDraft> workloads = new LinkedHashMap<>();
    private final Map<String, Tracks<Reading.Level>> histories = new LinkedHashMap<>();
    private final List<Notice> notices = new ArrayList<>();
    private final PopulationMerge populations = new PopulationMerge(notices::add);
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<List<String>, Set<String>> overlaps = new LinkedHashMap<>();
    private final List<Trace> traces = new ArrayList<>();
    private final Hosts hosts;

    private Merge(List<Reading> readings, Hosts hosts) {
        this.hosts = hosts;
        // A monitor's spelling of a name goes before a typed one.
        readings.stream()
                .sorted(Comparator.comparing(reading -> reading.freelySpelled))
                .flatMap(reading -> Stream.concat(
                        reading.resources.values().stream()
                                .map(resource -> hosts.qualified(reading, resource.host, resource.name)),
                        reading.workloads.keySet().stream()))
                .forEach(this::spelling);
    }

    static Measurements of(List<Reading> readings, List<Notice> skippedFiles, ZoneId zone) {
        Map<Reading, Alignment.Place> places = Alignment.of(readings);
        var merge = new Merge(readings, new Hosts(places));
        List<Span> spans = new ArrayList<>();
        places.forEach((reading, place) -> {
            if (!reading.resources.isEmpty() || !reading.workloads.isEmpty()) {
                reading.span().ifPresent(span -> spans.add(span.shifted(place.shift())));
            }
        });
        List<Source> sources = new ArrayList<>();
        places.forEach((reading, place) -> {
            reading.endLevels(
                    spans.stream().map(span -> span.shifted(-place.shift())).toList());
            sources.add(source(reading, place));
            merge.traces.addAll(reading.traces);
            merge.notices.addAll(reading.export().notices());
        });
        merge.notices.addAll(SecondViews.drop(places, Preference.WORKLOADS));
        places.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Preference.RESOURCES))
                .forEachOrdered(placed ->
                        merge.addResources(placed.getKey(), placed.getValue().shift()));
        places.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Preference.WORKLOADS))
                .forEachOrdered(placed ->
                        merge.addWork(placed.getKey(), placed.getValue().shift()));
        merge.hosts.doubt().ifPresent(merge.notices::add);
        merge.notices.addAll(skippedFiles);
        return merge.build(sources, zone);
    }

    private static Source source(Reading reading, Alignment.Place place) {
        Export export = reading.export();
        Span span = reading.span()
                .orElseThrow(() -> export.error(
                        export.head().size(), "nothing says how long this level lasted. Add a row for its end."));
        return new Source(
                export.name(),
                reading.format.name(),
                span.shifted(place.shift()),
                place.dated(),
                export.rows(),
                export.skipped());
    }

    private void addResources(Reading reading, double shift) {
        String file = reading.export().name();
        UnaryOperator<String> spell = speller(reading);
        for (ResourceDraft read : reading.resources.values()) {
            ResourceDraft merged = resources.computeIfAbsent(
                    spell.apply(hosts.qualified(reading, read.host, read.name)),
                    name -> new ResourceDraft("", name, read.kind, file));
            merged.tracks.absorb(read.tracks, shift, UnaryOperator.identity());
            read.whole.ifPresent(whole -> merged.partOf(spell.apply(hosts.qualified(reading, read.host, whole))));
            read.uncountedAt.ifPresent(merged::uncounted);
            read.mostServers.ifPresent(merged::growsTo);
            read.links.forEach(link -> merged.link(hosts.qualified(reading, read.host, link)));
            merged.timeNotIdle |= read.timeNotIdle;
            try {
                read.servers.ifPresent(merged::servers);
                if (merged.servers.isEmpty() && read.uncountedAt.isPresent()) {
                    reading.statedServers(merged.name).ifPresent(merged::servers);
                }
            } catch (BadValue e) {
                throw new ExportException(
                        file + ", read after " + merged.tracks.files().get(0) + ": " + e.getMessage());
            }
        }
    }

    private void addWork(Reading reading, double shift) {
        String file = reading.export().name();
        UnaryOperator<String> spell = speller(reading);
        reading.workloads.forEach((name, read) -> {
            WorkloadDraft merged =
                    workloads.computeIfAbsent(spell.apply(name), unused -> new WorkloadDraft(file, read.place));
            merged.tracks.absorb(read.tracks, shift, UnaryOperator.identity());
            merged.accounted.absorb(read.accounted, shift, resource -> spell.apply(hosts.qualified(reading, resource)));
            merged.took(read.responseTimes.shifted(shift));
            read.role.ifPresent(merged::plays);
            read.whole.ifPresent(merged::partOf);
        });
        reading.histories.forEach((name, read) -> histories
                .computeIfAbsent(spell.apply(name), unused -> new Tracks<>(file))
                .absorb(read, shift, UnaryOperator.identity()));
        reading.populations.forEach(read -> populations.add(read, file, shift, spell));
    }

    private Measurements build(List<Source> sources, ZoneId zone) {
        List<Resource> builtResources =
                resources.values().stream().map(this::resource).toList();
        List<Workload> builtWorkloads = new ArrayList<>();
        workloads.forEach((name, draft) -> builtWorkloads.add(workload(name, draft)));
        List<MplHistory> builtHistories = new ArrayList<>();
        histories.forEach((name, tracks) -> builtHistories.add(new MplHistory(
                name,
                tracks.get(Reading.Level.ACTIVE).series(overlapOf(name)),
                tracks.get(Reading.Level.QUEUED).series(overlapOf(name)),
                tracks.files())));
        List<Population> builtPopulations = populations.build(this::overlapOf);
        noteUncounted();
        overlaps.forEach((files, names) -> notices.add(overlapNotice(files.get(0), files.get(1), names)));
        return new Measurements(
                sources, builtResources, builtWorkloads, builtPopulations, builtHistories, notices, zone, traces);
    }

    private void noteUncounted() {
        resources.values().stream()
                .filter(draft -> draft.servers.isEmpty())
                .forEach(draft -> draft.uncountedAt.ifPresent(place -> notices.add(new Notice(
                        "unknown-servers",
                        place + ": the report does not say how many processors there are, so one is assumed. "
                                + "State it in the study, like `centers: {" + draft.name + ": {servers: 4}}`."))));
    }

    private Resource resource(ResourceDraft draft) {
        Map<Resource.Metric, Series> series = draft.tracks.series(overlapOf(draft.name));
        draft.mostServers.ifPresent(
                most -> series.computeIfPresent(Resource.Metric.UTILIZATION, (metric, busy) -> busy.times(1.0 / most)));
        if (draft.timeNotIdle && series.containsKey(Resource.Metric.UTILIZATION)) {
            series.put(Resource.Metric.NOT_IDLE, series.get(Resource.Metric.UTILIZATION));
        }
        return new Resource(
                draft.name,
                draft.kind,
                draft.mostServers.orElse(draft.servers.orElse(1)),
                draft.whole.filter(resources::containsKey),
                series,
                draft.tracks.files(),
                draft.links);
    }

    private Workload workload(String name, WorkloadDraft draft) {
        return new Workload(
                name,
                draft.whole,
                draft.tracks.series(overlapOf(name)),
                draft.accounted.series(overlapOf(name)),
                draft.tracks.files(),
                draft.place,
                draft.role.orElse(Workload.Role.PLAIN),
                draft.responseTimes);
    }

    private BiConsumer<String, String> overlapOf(String name) {
        return (used, ignored) -> overlaps.computeIfAbsent(List.of(used, ignored), files -> new LinkedHashSet<>())
                .add(name);
    }

    private static Notice overlapNotice(String used, String ignored, Set<String> names) {
        String shown = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
        return new Notice(
                "overlap",
                used.equals(ignored)
                        ? used + " measures " + shown + " twice at the same time. The first values are used."
                        : used + " and " + ignored + " both measure " + shown + " at the same time. There " + used
                                + " is used, and not their sum.");
    }

    private UnaryOperator<String> speller(Reading reading) {
        return reading.freelySpelled ? this::spelling : UnaryOperator.identity();
    }

    private String spelling(String name) {
        return spellings.computeIfAbsent(Names.key(name), key -> name);
    }
}
