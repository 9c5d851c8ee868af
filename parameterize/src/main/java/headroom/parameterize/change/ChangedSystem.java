package headroom.parameterize.change;

import headroom.ingest.Measurements;
import headroom.ingest.Resource;
import headroom.parameterize.Baseline;
import headroom.parameterize.Laws;
import headroom.parameterize.change.workload.Consolidation;
import headroom.parameterize.change.workload.LoadChange;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.setup.Setup;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredClass;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Periods;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Service;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The measurements of a system after a change.
 *
 * @param window its base period
 */
public record ChangedSystem(MeasuredSystem original, MeasuredSystem system, Window window, List<Warning> warnings) {
    public ChangedSystem {
        warnings = List.copyOf(warnings);
    }

    /** The measurements, grouped into the classes, centers and domains that the changes have left. */
    public static ChangedSystem of(Baseline baseline, Draft changed, Measurements later, Optional<Setup.Base> base) {
        MeasuredSystem system = baseline.system().remeasured(later, baseline.model(), changed.model());
        Periods periods = Periods.of(system, base);
        List<Warning> warnings = Stream.concat(system.warnings().stream(), periods.warnings().stream())
                .toList();
        return new ChangedSystem(baseline.system(), system, periods.base(), warnings);
    }

    /**
     * The stated changes, with this system's populations and open arrival rates for every class whose load they leave
     * open. Nothing else of it may reach a projection that it is to verify.
     */
    public List<Change> withLoad(Draft start, List<Change> stated, String where) {
        List<CustomerClass> before = start.model().classes();
        List<CustomerClass> after = start.after(stated).model().classes();
        List<Change> likely = Bracketed.likely(stated);
        // The load that a consolidation states is for its own classes, though one here may have the same name.
        List<Change> onBaseline = likely.stream()
                .filter(change -> !(change instanceof Consolidation))
                .toList();
        // A class that the changes make or turn into another type can be given its load only after them.
        return Stream.<Stream<? extends Change>>of(
                        before.stream()
                                .filter(one -> isAmong(one, after))
                                .filter(one -> isLeftOpen(one, onBaseline))
                                .map(one -> load(one, where)),
                        stated.stream(),
                        after.stream()
                                .filter(one -> !isAmong(one, before)
                                        && system.customerClass(one.name()).isPresent())
                                .filter(one -> isLeftOpen(one, likely))
                                .map(one -> load(one, where)))
                .<Change>flatMap(changes -> changes)
                .toList();
    }

    private static boolean isLeftOpen(CustomerClass one, List<Change> changes) {
        return changes.stream().noneMatch(change -> change instanceof WorkloadChange load && load.setsLoadOf(one));
    }

    private static boolean isAmong(CustomerClass one, List<CustomerClass> classes) {
        return classes.stream()
                .anyMatch(other -> other.name().equals(one.name())
                        && (other.intensity() instanceof Intensity.Open)
                                == (one.intensity() instanceof Intensity.Open));
    }

    private LoadChange load(CustomerClass one, String where) {
        var target = new Mention(one.name(), where);
        Optional<MeasuredClass> measured = system.customerClass(one.name());
        if (measured.isEmpty()) {
            return new LoadChange(target, LoadChange.Aspect.LOAD, 0);
        }
        if (one.intensity() instanceof Intensity.Open) {
            return new LoadChange(
                    target, LoadChange.Aspect.RATE, measured.get().whole().throughput(window));
        }
        double population = measured.get()
                .customers(window)
                .orElseThrow(() -> target.error("the changed system's exports do not count the users of "
                        + one.name() + ". State them with --set '" + one.name()
                        + ".population=N', or as a change of the scenario."));
        return new LoadChange(target, LoadChange.Aspect.POPULATION, population);
    }

    /** A class's intensity as it was measured here, with the model's own figures for what was not. */
    public Intensity intensity(CustomerClass one, MeasuredClass measured) {
        Work work = measured.whole();
        double throughput = work.throughput(window);
        if (!(one.intensity() instanceof Intensity.Closed closed)) {
            return new Intensity.Open(throughput);
        }
        double users = measured.customers(window).orElse(closed.population());
        OptionalDouble byLaw = work.response(window).stream()
                .map(response -> Math.max(0, Laws.thinkTime(users, throughput, response)))
                .findAny();
        return new Intensity.Closed(
                users, closed.thinkTime() > 0 ? work.thinkTime(window).orElse(byLaw.orElse(closed.thinkTime())) : 0);
    }

    /** What was measured of a center of the changed model; empty if the exports cannot tell. */
    public Optional<MeasuredCenter> counterpart(Center center, Draft draft) {
        OptionalInt servers = draft.servers(center);
        Service service = servers.isPresent() ? new Service.Queueing(servers.getAsInt()) : center.service();
        if (draft.device(center).isNew()) {
            return system.measurements().resources().stream()
                    .filter(resource -> resource.name().equalsIgnoreCase(center.name()))
                    .findFirst()
                    .map(found -> new MeasuredCenter(
                            center.name(),
                            List.of(found),
                            found.kind() == Resource.Kind.CPU ? new Service.Queueing(found.servers()) : service,
                            Set.of()));
        }
        List<String> origins = draft.originsOf(center.name());
        Optional<MeasuredCenter> whole = original.pool(center.name(), origins).flatMap(this::wholeProcessor);
        return whole.or(() -> system.pool(center.name(), origins).flatMap(pooled -> {
            if (!pooled.is(Resource.Kind.CPU)) {
                return Optional.of(new MeasuredCenter(center.name(), pooled.parts(), service, Set.of()));
            }
            // Single cores say nothing of a center that now has other cores too.
            boolean cores =
                    pooled.parts().stream().anyMatch(part -> part.whole().isPresent());
            return cores && !pooled.service().equals(service) ? Optional.empty() : Optional.of(pooled);
        }));
    }

    /** All of a host's cores are its processor, however many it has now. */
    private Optional<MeasuredCenter> wholeProcessor(MeasuredCenter before) {
        Optional<String> whole = before.parts().get(0).whole();
        List<Resource> cores = original.measurements().resources().stream()
                .filter(resource -> whole.filter(resource::isCoreOf).isPresent())
                .toList();
        if (whole.isEmpty()
                || !before.is(Resource.Kind.CPU)
                || !before.parts().containsAll(cores)
                || !cores.containsAll(before.parts())) {
            return Optional.empty();
        }
        return system.measurements().resources().stream()
                .filter(resource -> resource.name().equals(whole.get()))
                .findFirst()
                .map(cpu ->
                        new MeasuredCenter(before.name(), List.of(cpu), new Service.Queueing(cpu.servers()), Set.of()));
    }
}
