package headroom.parameterize.change;

import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import headroom.solve.mva.Speeds;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The arithmetic of a center's work, as hardware changes divide it and hand it on. */
public final class Centers {
    private Centers() {}

    /** The seconds of demand that it can serve a second. A delay center counts as one server. */
    public static double capacity(Center center) {
        return center.service() instanceof Service.Delay ? 1 : new Speeds(center.service()).highest();
    }

    /** The center with other servers, and as much background work as before. */
    public static Center served(Center center, Service service) {
        Center changed = center.withService(service);
        return changed.withBackground(center.background() * capacity(center) / capacity(changed));
    }

    /** The center with a share of each kind of request's operations, and a share of the background's. */
    public static Center part(Center center, ToDoubleFunction<String> share, double ofBackground) {
        Map<String, Double> demands = new LinkedHashMap<>(center.demands());
        demands.replaceAll((kind, demand) -> demand * share.applyAsDouble(kind));
        return center.withDemands(demands)
                .withBackground(center.background() * ofBackground)
                .withServing(Variability.ofPart(center, share));
    }

    public static Center part(Center center, double share) {
        return part(center, kind -> share, share);
    }

    /** The center with the other's operations too, each of which takes it so many times as long. */
    public static Center plus(Center center, Center other, double times) {
        Map<String, Double> demands = new LinkedHashMap<>(center.demands());
        other.demands().forEach((kind, demand) -> demands.merge(kind, demand * times, Double::sum));
        double background = center.service() instanceof Service.Delay
                ? 0
                : center.background() + other.background() * capacity(other) * times / capacity(center);
        return center.withDemands(demands)
                .withBackground(background)
                .withServing(Variability.ofSum(center, other, times));
    }

    public static boolean isIdle(Center center) {
        return center.background() == 0 && center.demands().values().stream().allMatch(demand -> demand == 0);
    }

    /** The names under which centers state the demands of this class, or of this one kind of request. */
    public static List<String> kinds(Model model, Mention name) {
        Set<String> known = new LinkedHashSet<>();
        for (CustomerClass one : model.classes()) {
            known.add(one.name());
            known.addAll(one.kinds());
        }
        String found = name.resolve("class", known);
        return model.classes().stream()
                .filter(one -> one.name().equals(found))
                .findFirst()
                .map(CustomerClass::kinds)
                .orElse(List.of(found));
    }

    public static void requireQueue(Center center, Mention place) {
        if (center.service() instanceof Service.Delay) {
            throw place.error(center.name()
                    + " is a delay center, where nobody waits, so sharing its load gains nothing. Change its `speed`.");
        }
    }

    public static String servers(int count) {
        return count + (count == 1 ? " server" : " servers");
    }
}
