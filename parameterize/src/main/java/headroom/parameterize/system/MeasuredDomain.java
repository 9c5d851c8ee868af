package headroom.parameterize.system;

import headroom.ingest.MplHistory;
import headroom.ingest.Series;
import headroom.ingest.Trace;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.setup.Setup;
import headroom.solve.model.Domain;
import headroom.solve.model.ModelException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A domain of the study, and what was measured of it.
 *
 * @param historyName the MPL history that belongs to it, if the exports hold one of that name
 */
public record MeasuredDomain(Domain domain, String historyName) {
    /** A history shows a limit if requests wait at its highest level for this share of the time. */
    private static final double OFTEN_FULL = 0.1;

    /** The limit that a history of active and queued requests makes plain, though the study states none. */
    static Optional<MeasuredDomain> shownBy(List<MplHistory> histories, List<MeasuredClass> classes) {
        for (MplHistory history : histories) {
            Series active = history.active();
            double most = IntStream.range(0, active.size())
                    .mapToDouble(active::value)
                    .max()
                    .orElse(0);
            double full = IntStream.range(0, active.size())
                    .filter(step -> active.value(step) == most
                            && history.queued().mean(List.of(active.span(step))).orElse(0) > 0)
                    .mapToDouble(step -> active.span(step).seconds())
                    .sum();
            if (most >= 1 && most == Math.rint(most) && active.size() > 1 && full >= OFTEN_FULL * active.seconds()) {
                List<String> all = classes.stream().map(MeasuredClass::name).toList();
                return Optional.of(new MeasuredDomain(new Domain(history.name(), all, (int) most), history.name()));
            }
        }
        return Optional.empty();
    }

    /** The queues for admission that traces show, each for the classes that hold its requests. */
    static List<MeasuredDomain> traced(List<Trace> traces, List<MeasuredClass> classes) {
        Map<String, MeasuredDomain> found = new LinkedHashMap<>();
        traces.stream().flatMap(trace -> trace.admissions().stream()).forEach(admission -> {
            List<String> members = classes.stream()
                    .filter(one -> one.kinds().stream()
                            .anyMatch(kind -> admission.classes().contains(kind.name())))
                    .map(MeasuredClass::name)
                    .toList();
            if (members.isEmpty()) {
                throw new ModelException(
                        "the trace's queue " + admission.name() + " admits " + String.join(", ", admission.classes())
                                + ", which the study's classes replace. State it under `domains`, with a limit of "
                                + admission.limit() + ".");
            }
            found.putIfAbsent(
                    admission.name(),
                    new MeasuredDomain(new Domain(admission.name(), members, admission.limit()), admission.name()));
        });
        return List.copyOf(found.values());
    }

    static MeasuredDomain of(Setup.DomainSpec spec, List<MeasuredClass> classes, List<MeasuredCenter> centers) {
        List<String> classNames = classes.stream().map(MeasuredClass::name).toList();
        List<String> members = spec.classes().isEmpty() ? classNames : classNames(spec.classes(), classes);
        List<String> centerNames = centers.stream().map(MeasuredCenter::name).toList();
        List<String> guarded = spec.centers().stream()
                .map(name -> name.resolve("center", centerNames))
                .toList();
        var domain =
                new Domain(spec.name().text(), members, spec.limit(), classNames(spec.priority(), classes), guarded);
        return new MeasuredDomain(domain, spec.history().orElse(spec.name().text()));
    }

    /** The pages of a journey may be listed in the place of its class, if all of them are. */
    private static List<String> classNames(List<Mention> mentions, List<MeasuredClass> classes) {
        Map<String, MeasuredClass> owners = new LinkedHashMap<>();
        for (MeasuredClass one : classes) {
            owners.put(one.name(), one);
            one.kinds().forEach(kind -> owners.put(kind.name(), one));
        }
        List<String> named = mentions.stream()
                .map(name -> name.resolve("class", owners.keySet()))
                .toList();
        Set<String> result = new LinkedHashSet<>();
        for (int i = 0; i < named.size(); i++) {
            MeasuredClass owner = Objects.requireNonNull(owners.get(named.get(i)));
            if (!named.contains(owner.name())
                    && !owner.kinds().stream().map(Work::name).allMatch(named::contains)) {
                throw mentions.get(i)
                        .error(named.get(i) + " is one of the requests that the class \"" + owner.name()
                                + "\" sends, and a domain holds a class whole. List \"" + owner.name() + "\".");
            }
            result.add(owner.name());
        }
        return List.copyOf(result);
    }

    public OptionalDouble mpl(MeasuredSystem system, Window window) {
        return window.sum(history(system).map(MplHistory::active).stream());
    }

    /** Little's law on the queue for admission. */
    public OptionalDouble admissionWait(MeasuredSystem system, Window window) {
        double throughput = domain.classes().stream()
                .flatMap(name -> system.work(name).stream())
                .mapToDouble(work -> work.throughput(window))
                .sum();
        return window.sum(history(system).map(MplHistory::queued).stream()).stream()
                .filter(queued -> throughput > 0)
                .map(queued -> queued / throughput)
                .findAny();
    }

    /** Its own history or, for a lone domain, the lone one that counts a queue for admission. */
    private Optional<MplHistory> history(MeasuredSystem system) {
        List<MplHistory> all = system.measurements().histories();
        List<MplHistory> pools =
                all.stream().filter(history -> !history.queued().isEmpty()).toList();
        return all.stream()
                .filter(history -> history.name().equalsIgnoreCase(historyName)
                        || history.name().equalsIgnoreCase(domain.name()))
                .findFirst()
                .or(() -> pools.stream()
                        .filter(pool -> pools.size() == 1 && system.domains().size() == 1)
                        .findAny());
    }
}
