package headroom.solve.reduction;

import headroom.solve.Saturation;
import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.ClassResult;
import headroom.solve.Solution.Share;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.model.Service;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.StringJoiner;

/**
 * Where open work fills a center, its queue grows without end. Open classes pass it at the rates that fit, and closed
 * customers that need it all end up in that queue. What is left is a stable model without the full centers.
 */
public record SaturationReduction(Solver inner) implements Solver {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    @Override
    public Solution solve(Model model) {
        var throttle = new Throttle(model);
        if (throttle.saturation().isEmpty()) {
            return inner.solve(model);
        }
        Solution stable = inner.solve(stablePart(model, throttle));
        var classes = new LinkedHashMap<>(stable.classes());
        classes.replaceAll((name, result) ->
                throttle.blockedDemand(name) > 0 ? new ClassResult(result.throughput(), ENDLESS) : result);
        var centers = new LinkedHashMap<String, CenterResult>();
        for (Center center : model.centers()) {
            centers.put(
                    center.name(),
                    throttle.isFull(center) ? full(center, model, throttle) : Results.center(stable, center.name()));
        }
        var warnings = new ArrayList<>(stable.warnings());
        warnings.add(0, warning(throttle.saturation().get()));
        return new Solution(stable.method(), classes, centers, throttle.saturation(), warnings);
    }

    private static Model stablePart(Model model, Throttle throttle) {
        var classes = new ArrayList<CustomerClass>();
        for (CustomerClass customers : model.classes()) {
            String name = customers.name();
            boolean blocked = throttle.blockedDemand(name) > 0;
            classes.add(blocked ? customers.withIntensity(new Intensity.Open(throttle.rate(name))) : customers);
        }
        var centers = new ArrayList<>(model.centers());
        centers.removeIf(throttle::isFull);
        return new Model(classes, centers);
    }

    private static CenterResult full(Center center, Model model, Throttle throttle) {
        int servers = ((Service.Queueing) center.service()).servers();
        var shares = new LinkedHashMap<String, Share>();
        for (CustomerClass customers : model.classes()) {
            String name = customers.name();
            double demand = center.demand(name);
            double waiting = customers.intensity() instanceof Intensity.Closed closed
                    ? closed.population()
                    : Results.times(((Intensity.Open) customers.intensity()).arrivalRate(), ENDLESS);
            double partHere = demand == 0 ? 0 : demand / throttle.blockedDemand(name);
            double busy = Math.min(1, throttle.rate(name) * demand / servers);
            shares.put(name, new Share(busy, Results.times(partHere, waiting), Results.times(demand, ENDLESS)));
        }
        return new CenterResult(1, ENDLESS, shares);
    }

    private static Warning warning(Saturation saturation) {
        String center = Names.quoted(saturation.center());
        if (saturation.factor() == 0) {
            return new Warning("saturated", center + " is saturated by its background load alone, so no rate fits.");
        }
        var rates = new StringJoiner(", ");
        saturation.rates().forEach((name, rate) -> rates.add(Names.quoted(name) + " " + threeDigits(rate) + "/s"));
        return new Warning(
                "saturated",
                center + " is saturated, so its queue grows without end. It is full at "
                        + threeDigits(100 * saturation.factor()) + "% of these arrival rates. The highest that fit: "
                        + rates + ".");
    }

    private static String threeDigits(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
