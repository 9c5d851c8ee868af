package headroom.parameterize.change.workload;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Centers;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Classes;
import headroom.parameterize.change.Domains;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.Overheads;
import headroom.parameterize.change.WorkloadChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import headroom.solve.model.Period;
import headroom.solve.model.ResourceManager;
import headroom.solve.model.work.MemoryWork;
import headroom.solve.reduction.HistoryReduction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The workload of another system, moved to this one with its demands translated by speed ratios (sections 2.2 and 13.2.3).
 * Its classes keep their domains and MPL histories.
 *
 * @param name what the other system is called. A class, center or domain whose name is taken gets {@code NAME/} in front.
 * @param system modelled when it is first asked for
 * @param classes those that move; if empty, all of them, and the background load too
 * @param load a factor on their populations and rates
 */
public record Consolidation(
        Mention name, Supplier<OtherSystem> system, List<Mention> classes, OptionalDouble load, Landing landing)
        implements WorkloadChange {
    private static final int MOST_PERIODS = 10_000;

    public Consolidation {
        classes = List.copyOf(classes);
    }

    @Override
    public Change drawn(DoubleSupplier normal) {
        OtherSystem drawn = system.get().drawn(normal);
        return new Consolidation(name, () -> drawn, classes, load, landing);
    }

    @Override
    public boolean needsLoadOf(CustomerClass one) {
        return false;
    }

    @Override
    public boolean setsLoadOf(CustomerClass one) {
        return load.isPresent()
                && Classes.names(system.get().draft().model()).stream()
                        .anyMatch(theirs ->
                                one.name().equals(theirs) || one.name().equals(name.text() + "/" + theirs));
    }

    @Override
    public Draft applyTo(Draft draft) {
        OtherSystem other = system.get();
        Model here = draft.model();
        Model there = moving(other.draft()).model();
        UnaryOperator<String> renamed = freeAmong(Classes.taken(here));
        List<String> kinds =
                there.classes().stream().flatMap(one -> one.kinds().stream()).toList();
        double background = classes.isEmpty() ? Math.min(1, load.orElse(1)) : 0;

        Map<String, Center> centers = new LinkedHashMap<>();
        here.centers().forEach(center -> centers.put(center.name(), center));
        UnaryOperator<String> freeCenter = freeAmong(Stream.concat(
                        centers.keySet().stream(),
                        centers.keySet().stream().flatMap(one -> draft.originsOf(one).stream()))
                .toList());
        Map<String, List<String>> landed = new HashMap<>();
        List<String> words = new ArrayList<>();
        Draft known = draft;
        for (Landing.Place place : landing.places(other, draft, name)) {
            Center theirs = place.theirs();
            List<Center> hosts = place.hosts().isEmpty()
                    ? List.of(theirs.withName(freeCenter.apply(theirs.name()))
                            .withDemands(Map.of())
                            .withPreference(theirs.preference().renamed(renamed))
                            .withBackground(0))
                    : place.hosts();
            for (Center host : hosts) {
                double part = DemandChange.portion(host, hosts);
                Center work = Centers.part(Classes.workOf(kinds, renamed, theirs), kind -> part, background * part);
                centers.put(
                        host.name(), Centers.plus(centers.getOrDefault(host.name(), host), work, 1 / place.speed()));
                known = known.withOverheads(known.overheads()
                        .adding(other.draft().overheads(), theirs.name(), renamed, Overheads.keys(draft, host)));
                if (place.hosts().isEmpty()) {
                    known = known.bringing(host, other.draft(), theirs);
                }
            }
            landed.put(theirs.name(), hosts.stream().map(Center::name).toList());
            words.add(words(place, Figures.list(hosts.stream().map(Center::name).toList())));
        }

        List<CustomerClass> moved = there.classes().stream()
                .map(one -> Classes.renamed(one, renamed))
                .toList();
        UnaryOperator<String> freeDomain =
                freeAmong(here.domains().stream().map(Domain::name).toList());
        Stream<Domain> domains = there.domains().stream()
                .map(domain -> new Domain(
                        freeDomain.apply(domain.name()),
                        domain.classes().stream().map(renamed).toList(),
                        domain.limit(),
                        domain.priority().stream().map(renamed).toList(),
                        domain.centers().stream()
                                .flatMap(center -> landed.getOrDefault(center, List.of()).stream())
                                .distinct()
                                .toList(),
                        domain.memory(),
                        domain.pacing()));
        if (MemoryWork.isIn(there)) {
            throw name.error(
                    "its swapping and paging would be lost in the move. Describe them on this system instead.");
        }
        if (there.span(Contention.class).isPresent()) {
            throw name.error("its locks and aborts would be lost in the move. State both systems in one model file.");
        }
        if (there.span(ResourceManager.class).isPresent()) {
            throw name.error("its manager would be lost in the move. State both systems in one model file.");
        }
        if (!there.spans().isEmpty()) {
            throw name.error("its I/O paths would be lost in the move. Describe them on this system instead.");
        }
        List<Period> periods = crossed(here, there, renamed);
        Model model = Classes.checked(
                name,
                () -> new Model(
                        Stream.concat(here.classes().stream(), moved.stream()).toList(),
                        List.copyOf(centers.values()),
                        periods,
                        Stream.concat(here.domains().stream(), domains).toList(),
                        here.submodels(),
                        here.spans()));
        return known.with(
                model,
                (load.isPresent() ? Figures.percent(load.getAsDouble()) + " of " : "")
                        + Figures.list(moved.stream().map(CustomerClass::name).toList()) + " moved here from "
                        + name.text() + " (" + Figures.list(words) + ")");
    }

    /** The other system with only the work that moves. */
    private Draft moving(Draft there) {
        List<String> kept = Domains.members(classes, there.model());
        List<Change> changes = new ArrayList<>();
        Classes.names(there.model()).stream()
                .filter(one -> !classes.isEmpty() && !kept.contains(one))
                .forEach(one -> changes.add(new RemoveClass(new Mention(one, name.where()))));
        load.ifPresent(factor ->
                changes.add(new LoadChange(new Mention("all", name.where()), LoadChange.Aspect.LOAD, factor)));
        return there.after(changes);
    }

    private UnaryOperator<String> freeAmong(List<String> taken) {
        return wanted -> taken.stream().anyMatch(wanted::equalsIgnoreCase) ? name.text() + "/" + wanted : wanted;
    }

    private static String words(Landing.Place place, String hosts) {
        String theirs = "its " + place.theirs().name();
        String brought = theirs + " comes along" + (hosts.equals(place.theirs().name()) ? "" : " as " + hosts);
        return (place.hosts().isEmpty() ? brought : theirs + " falls on " + hosts)
                + (place.speed() == 1 ? "" : " at " + Figures.count(place.speed()) + " times the speed");
    }

    /** Nothing says how the two histories line up, so each level of one meets each level of the other. */
    private List<Period> crossed(Model here, Model there, UnaryOperator<String> renamed) {
        if (there.periods().isEmpty()) {
            return here.periods();
        }
        List<Period> ours = HistoryReduction.distinctPeriods(here);
        List<Period> theirs = HistoryReduction.distinctPeriods(there);
        if ((long) ours.size() * theirs.size() > MOST_PERIODS) {
            throw name.error("the two MPL histories combine into more than " + Figures.count(MOST_PERIODS)
                    + " periods. Leave one history out, so that its mean levels are used.");
        }
        double seconds = here.periods().isEmpty()
                ? 1
                : ours.stream().mapToDouble(Period::seconds).sum();
        List<Period> periods = new ArrayList<>();
        for (Period our : ours) {
            for (Period their : theirs) {
                Map<String, Double> levels =
                        new LinkedHashMap<>(here.periods().isEmpty() ? Map.of() : our.populations());
                their.populations().forEach((one, level) -> levels.put(renamed.apply(one), level));
                periods.add(new Period(their.seconds() * our.seconds() / seconds, levels));
            }
        }
        return periods;
    }
}
