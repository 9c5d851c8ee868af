package headroom.solve.simulation;

import static headroom.solve.model.Names.quoted;

import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.ResourceManager;
import headroom.solve.model.Scheduling;
import headroom.solve.model.work.MemoryWork;
import headroom.solve.simulation.Step.Leg;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A model laid out for simulation, with the rough rates that size a run. No result depends on those being right. */
final class Plan {
    private static final int MOST_CUSTOMERS = 500_000;

    /** For the meters, of which each stratum has one for each kind at each center and domain. */
    private static final double MOST_METERS = 1_000_000;

    /** What a kind's response times take of that room. */
    private static final int DIARY_METERS = 100;

    /** With the swapping and paging of full memories among its demands, which {@link #stated} leaves out. */
    final Model model;

    final Model stated;
    final List<Stratum> strata;
    final List<Speeds> speeds;
    final List<Kind> kinds = new ArrayList<>();
    final List<Leg> legs = new ArrayList<>();
    private final List<List<Kind>> kindsByClass = new ArrayList<>();

    /** Whether the replicas keep a {@link Diary}. */
    final boolean keepsDiary;

    /** Null where the domains admit by rank and in turn. */
    final @Nullable AdmissionPolicy policy;

    private final List<Map<String, Double>> visits;

    Plan(Model model) {
        this(model, false);
    }

    Plan(Model stated, boolean keepsDiary) {
        this(stated, keepsDiary, null);
    }

    Plan(Model stated, boolean keepsDiary, @Nullable AdmissionPolicy given) {
        Optional<ResourceManager> manager = stated.span(ResourceManager.class);
        if (given != null && manager.isPresent()) {
            throw new ModelException("the model's domain has a manager, and cannot take a second policy. Remove one.");
        }
        policy = manager.<AdmissionPolicy>map(
                        one -> new ManagerPolicy(one, stated.domains().get(0)))
                .orElse(given);
        if (policy != null) {
            PolicyGate.check(stated);
        }
        if (stated.span(Contention.class)
                .filter(contention -> !contention.locks().isEmpty())
                .isPresent()) {
            throw new ModelException("a model with locks is simulated through Solvers, with the method simulation.");
        }
        this.stated = stated;
        model = Fabric.byOperation(MemoryWork.whenFull(stated), stated);
        this.keepsDiary = keepsDiary;
        visits = model.centers().stream().map(Center::visits).toList();
        strata = Stratum.of(model);
        speeds = model.centers().stream().map(Speeds::new).toList();
        double kindCount =
                model.classes().stream().mapToInt(owner -> owner.kinds().size()).sum();
        if (kindCount * (places() + (keepsDiary ? DIARY_METERS : 0)) * strata.size() > MOST_METERS) {
            throw tooLarge("it has too many classes, centers and combinations of populations");
        }
        model.centers().forEach(Plan::checkBackground);
        model.classes().forEach(this::addKinds);
        if (customers() > MOST_CUSTOMERS) {
            throw tooLarge("it holds over 500,000 customers at once");
        }
    }

    static ModelException tooLarge(String cause) {
        return new ModelException("the model is too large to simulate: " + cause + ". Use an analytic method.");
    }

    private static void checkBackground(Center center) {
        if (center.background() >= 1 - center.steal()) {
            throw new ModelException(quoted(center.name()) + " is saturated by its background load alone, so there is"
                    + " no steady state to simulate. Lower that load.");
        }
    }

    private void addKinds(CustomerClass owner) {
        var own = new ArrayList<Kind>();
        owner.shares().forEach((name, share) -> {
            int index = kinds.size() + own.size();
            double demand = model.centers().stream()
                    .mapToDouble(center -> center.demand(name))
                    .sum();
            List<Step> steps = Itinerary.of(model, owner, name, index, legs);
            own.add(new Kind(index, name, kindsByClass.size(), share, demand, steps));
        });
        kinds.addAll(own);
        kindsByClass.add(own);
    }

    double visits(String kind, int center) {
        return visits.get(center).getOrDefault(kind, 0.0);
    }

    /** The mean length of every visit to a first-come-first-served center; zero at another, or if nobody visits. */
    double turn(int center) {
        Center served = model.centers().get(center);
        return visits.get(center).entrySet().stream()
                .filter(unused -> served.scheduling() == Scheduling.FCFS)
                .mapToDouble(count -> served.demand(count.getKey()) / count.getValue())
                .findFirst()
                .orElse(0);
    }

    /** The visits that a kind makes to first-come-first-served centers, beyond one to each. */
    double furtherTurns(Kind kind) {
        return IntStream.range(0, visits.size())
                .filter(k -> model.centers().get(k).scheduling() == Scheduling.FCFS)
                .mapToDouble(k -> Math.max(0, visits(kind.name(), k) - 1))
                .sum();
    }

    IntStream classes() {
        return IntStream.range(0, model.classes().size());
    }

    List<Kind> kindsOf(int owner) {
        return kindsByClass.get(owner);
    }

    /** The number of places at which a request can spend time: the centers, and then the domains' queues. */
    int places() {
        return model.centers().size() + model.domains().size();
    }

    int placeOfDomain(int domain) {
        return model.centers().size() + domain;
    }

    /** Zero for a closed class. */
    double arrivalRate(int owner) {
        return model.classes().get(owner).intensity() instanceof Intensity.Open open ? open.arrivalRate() : 0;
    }

    /** Zero for an open class. */
    double thinkTime(int owner) {
        return model.classes().get(owner).intensity() instanceof Intensity.Closed closed ? closed.thinkTime() : 0;
    }

    /** Of the class's think times, or of the gaps between its arrivals. */
    double cv(int owner) {
        return model.classes().get(owner).cv();
    }

    boolean isSent(Kind kind) {
        return kind.share() > 0 && (arrivalRate(kind.owner()) > 0 || customers(kind.owner()) > 0);
    }

    double customers() {
        return classes().mapToDouble(this::customers).sum();
    }

    /** In all strata together. For an open class, those that would be in progress if nobody waited. */
    double customers(int owner) {
        return strata.stream()
                .mapToDouble(stratum -> (double) stratum.populations().get(owner) + arrivalRate(owner) * demand(owner))
                .sum();
    }

    /** The class's throughput if no other competed with it and nobody waited before a center was full. */
    double roughRate(int owner) {
        double population = strata.stream()
                .mapToDouble(stratum ->
                        stratum.weight() * (double) stratum.populations().get(owner))
                .sum();
        if (population == 0) {
            return arrivalRate(owner);
        }
        double rate = population / (thinkTime(owner) + demand(owner));
        for (int k = 0; k < speeds.size(); k++) {
            Center center = model.centers().get(k);
            rate = Math.min(rate, speeds.get(k).capacity() / mean(owner, kind -> center.demand(kind.name())));
        }
        return rate;
    }

    /** Roughly the requests a second of all classes; one if there are none, since any time scale then serves. */
    double pace() {
        double pace = classes().mapToDouble(this::roughRate).sum();
        return pace > 0 ? pace : 1;
    }

    /** The mean over the class's requests. */
    double mean(int owner, ToDoubleFunction<Kind> amount) {
        return kindsOf(owner).stream()
                .mapToDouble(kind -> kind.share() * amount.applyAsDouble(kind))
                .sum();
    }

    private double demand(int owner) {
        return mean(owner, Kind::demand);
    }
}
