package headroom.bench.percentiles;

import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Period;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Service;
import headroom.solve.mva.Speeds;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Random models of one to three classes at one to four centers, each family with one thing that bears on a tail. */
enum RandomModels {
    OPEN,
    CLOSED,
    MIXED,
    BATCH,
    FCFS,
    FCFS_VISITS,
    FCFS_BATCH,
    STEADY_DEMANDS,
    ERRATIC_DEMANDS,
    RARE_VISITS,
    LOAD_DEPENDENT,
    THRASHING,
    PERIODS,
    DOMAIN,
    DOMAIN_STEADY,
    DOMAIN_PRIORITY;

    Model draw(long seed) {
        var random = new Random(seed * 7919 + name().hashCode());
        random.nextDouble();
        int classCount = this == DOMAIN_PRIORITY || this == MIXED ? 2 + random.nextInt(2) : 1 + random.nextInt(3);
        var kinds = new LinkedHashMap<String, Map<String, Double>>();
        for (int c = 0; c < classCount; c++) {
            var mix = new LinkedHashMap<String, Double>();
            if (random.nextInt(4) == 0) {
                mix.put("c" + c + "a", 0.7);
                mix.put("c" + c + "b", 0.3);
            }
            kinds.put("c" + c, mix);
        }
        var names = new ArrayList<String>();
        kinds.forEach((name, mix) -> names.addAll(mix.isEmpty() ? List.of(name) : mix.keySet()));
        var centers = new ArrayList<Center>();
        for (int k = 0, count = 1 + random.nextInt(4); k < count; k++) {
            centers.add(center(k, names, random));
        }
        var classes = new ArrayList<CustomerClass>();
        double load = random.nextDouble();
        kinds.forEach((name, mix) -> {
            var idle = new CustomerClass(name, new Intensity.Open(0), mix);
            double fits = 1 / bottleneck(idle, centers) / classCount;
            boolean open = this == OPEN
                    || (this == MIXED && classes.isEmpty())
                    || (!List.of(CLOSED, BATCH, FCFS_BATCH, PERIODS, THRASHING).contains(this)
                            && random.nextInt(3) == 0);
            int users = 1 + random.nextInt(isBatch() ? 8 : 30);
            classes.add(idle.withIntensity(
                    open
                            ? new Intensity.Open(fits * (0.2 + 0.7 * load))
                            : new Intensity.Closed(users, isBatch() ? 0 : users / (fits * (0.2 + 1.3 * load)))));
        });
        var model = new Model(classes, centers);
        return this == PERIODS ? withPeriods(model, random) : withDomain(model, random);
    }

    private boolean isBatch() {
        return this == BATCH || this == FCFS_BATCH;
    }

    private Center center(int k, List<String> kinds, Random random) {
        boolean inTurn = this == FCFS || this == FCFS_BATCH || this == FCFS_VISITS;
        Service service = k > 0 && random.nextInt(5) == 0
                ? new Service.Delay()
                : new Service.Queueing(List.of(1, 1, 1, 2, 4, 16).get(random.nextInt(6)));
        if ((this == LOAD_DEPENDENT || this == THRASHING) && k == 0) {
            var speeds = new ArrayList<>(List.of(1.0));
            for (int n = 1 + random.nextInt(6); n > 0; n--) {
                speeds.add(speeds.get(speeds.size() - 1) + random.nextDouble());
            }
            for (int n = this == THRASHING ? 4 : 0; n > 0; n--) {
                speeds.add(speeds.get(speeds.size() - 1) * (1 - 0.3 * random.nextDouble()));
            }
            service = new Service.LoadDependent(speeds);
        }
        double size =
                Math.pow(5, random.nextDouble()) * (service instanceof Service.Queueing q ? q.servers() : 2) / 100;
        var demands = new LinkedHashMap<String, Double>();
        var visits = new LinkedHashMap<String, Double>();
        var cv = new LinkedHashMap<String, Double>();
        for (String kind : kinds) {
            double count = this == FCFS_VISITS ? Math.pow(10, random.nextDouble()) : 1;
            demands.put(kind, size * (inTurn ? count : Math.pow(10, random.nextDouble())));
            visits.put(kind, this == RARE_VISITS && k > 0 ? 0.1 + 0.9 * random.nextDouble() : count);
            cv.put(
                    kind,
                    switch (this) {
                        case STEADY_DEMANDS, DOMAIN_STEADY -> 0.6 * random.nextDouble();
                        case ERRATIC_DEMANDS -> 1 + 2 * random.nextDouble();
                        default -> 1.0;
                    });
        }
        boolean shared = !(service instanceof Service.Delay) && random.nextInt(4) == 0;
        var center = new Center("k" + k, service, demands, shared ? 0.2 * random.nextDouble() : 0, shared ? 0.05 : 0);
        return center.withServing(center.serving().withVisits(visits).withCv(cv))
                .withScheduling(
                        inTurn || (this == LOAD_DEPENDENT && k == 0 && kinds.size() == 1)
                                ? Scheduling.FCFS
                                : Scheduling.PS);
    }

    private static double bottleneck(CustomerClass owner, List<Center> centers) {
        return centers.stream()
                .mapToDouble(center -> owner.shares().entrySet().stream()
                                .mapToDouble(share -> share.getValue() * center.demand(share.getKey()))
                                .sum()
                        / new Speeds(center.service()).highest()
                        / (1 - center.background() - center.steal()))
                .max()
                .orElseThrow();
    }

    private static Model withPeriods(Model model, Random random) {
        var periods = new ArrayList<Period>();
        for (int i = 2 + random.nextInt(3); i > 0; i--) {
            var populations = new LinkedHashMap<String, Double>();
            model.classes()
                    .forEach(one -> populations.put(
                            one.name(),
                            ((Intensity.Closed) one.intensity()).population() * (0.3 + random.nextDouble())));
            periods.add(new Period(1 + random.nextInt(5), populations));
        }
        return model.withPeriods(periods);
    }

    private Model withDomain(Model model, Random random) {
        if (!name().startsWith("DOMAIN")) {
            return model;
        }
        List<String> names = model.classes().stream().map(CustomerClass::name).toList();
        double servers = new Speeds(model.centers().get(0).service()).highest();
        return model.withDomains(List.of(new Domain(
                "pool",
                names,
                (int) (servers * (1 + 5 * random.nextDouble())),
                this == DOMAIN_PRIORITY ? names : List.of(),
                random.nextInt(3) == 0 ? List.of("k0") : List.of())));
    }
}
