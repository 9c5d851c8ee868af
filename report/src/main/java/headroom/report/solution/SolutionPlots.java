package headroom.report.solution;

import headroom.parameterize.Figures;
import headroom.report.Curves;
import headroom.report.Foremost;
import headroom.report.compare.Measure;
import headroom.report.document.Unit;
import headroom.report.exhibit.Axis;
import headroom.report.exhibit.Bars;
import headroom.report.exhibit.Exhibit;
import headroom.report.exhibit.Layer;
import headroom.report.exhibit.Network;
import headroom.report.exhibit.Plot;
import headroom.solve.LoadDistribution;
import headroom.solve.Solution;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Period;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One solved model in pictures: what keeps each center busy, where the time goes, and the network. */
public record SolutionPlots(Model model, Solution solution) {

    /** A distribution's plot ends where this little chance is left. */
    private static final double RARE = 0.0005;

    public List<Exhibit> overview() {
        List<Exhibit> exhibits = new ArrayList<>(utilization("What keeps each center busy"));
        exhibits.addAll(residence());
        exhibits.add(network());
        return exhibits;
    }

    /** Empty if every center is a delay. */
    public List<Bars> utilization(String title) {
        List<Map.Entry<String, Solution.CenterResult>> used = solution.centers().entrySet().stream()
                .filter(center -> center.getValue().utilization() > 0)
                .sorted(Comparator.comparingDouble(center -> -center.getValue().utilization()))
                .toList();
        List<Bars.Bar> bars = used.stream()
                .limit(Foremost.BARS)
                .map(center -> new Bars.Bar(center.getKey(), uses(center.getValue())))
                .toList();
        String note = used.size() > Foremost.BARS
                ? "None of the other " + Figures.count(used.size() - Foremost.BARS) + " centers is above "
                        + Figures.percent(used.get(Foremost.BARS).getValue().utilization()) + "."
                : "";
        return new Bars(title, note, Curves.axis(Measure.UTILIZATION), Bars.Kind.STACKED, bars, List.of())
                .unlessEmpty();
    }

    /** Each class's response time by center. A class that is idle, or behind a saturated center, has none to show. */
    List<Bars> residence() {
        List<Bars.Bar> bars = Foremost.classes(model, solution, List.of(), Integer.MAX_VALUE).stream()
                .filter(name -> solution.responseTime(name) > 0 && Double.isFinite(solution.responseTime(name)))
                .sorted(Comparator.comparingDouble(name -> -solution.responseTime(name)))
                .map(name -> new Bars.Bar(name, stays(name)))
                .toList();
        return new Bars(
                        "Where each class's time goes",
                        "Service and queueing at each center, as shares of the response time.",
                        Axis.of("response time", Unit.SECONDS),
                        Bars.Kind.SHARES,
                        bars,
                        List.of())
                .unlessEmpty();
    }

    /** The populations of a model file's MPL history, period after period. */
    public List<Plot> history() {
        List<Layer> lines = new ArrayList<>();
        List<CustomerClass> moving = model.classes().stream()
                .filter(one -> model.periods().stream()
                        .anyMatch(period -> period.populations().containsKey(one.name())))
                .toList();
        for (CustomerClass one :
                Foremost.of(moving, Foremost.LINES, own -> own.intensity().amount())) {
            List<Layer.Point> points = new ArrayList<>();
            double start = 0;
            for (Period period : model.periods()) {
                points.add(new Layer.Point(
                        start,
                        period.populations()
                                .getOrDefault(one.name(), one.intensity().amount())));
                start += period.seconds();
            }
            points.add(new Layer.Point(start, Double.NaN));
            lines.add(new Layer.Series(one.name(), Layer.Style.STEPS, points));
        }
        return lines.isEmpty()
                ? List.of()
                : List.of(new Plot(
                        "MPL history",
                        "The model's periods, end to end.",
                        Axis.of("Time", Unit.SECONDS),
                        Axis.of("Population", Unit.PLAIN),
                        lines));
    }

    Network network() {
        List<Network.Source> classes = model.classes().stream()
                .sorted(Comparator.comparingDouble(one -> -Foremost.heaviestUse(solution, one.name())))
                .map(one -> new Network.Source(
                        one.name(),
                        load(one.intensity()),
                        one.intensity() instanceof Intensity.Closed,
                        model.centers().stream()
                                .filter(center -> one.kinds().stream().anyMatch(kind -> center.demand(kind) > 0))
                                .map(Center::name)
                                .toList()))
                .toList();
        List<Network.Station> centers =
                model.centers().stream().map(this::station).toList();
        String domains = model.domains().stream()
                .limit(Foremost.LINES)
                .map(domain -> "The domain " + domain.name() + " admits " + (domain.pacing() ? "up to " : "")
                        + Figures.count(domain.places()) + " requests at a time.")
                .collect(Collectors.joining(" "));
        return new Network("The network", domains, classes, centers);
    }

    /** How likely each number of requests is: in the whole system, in each domain, and at the busiest centers. */
    List<Plot> distributions(Optional<LoadDistribution> load) {
        Map<String, List<Double>> chances = new LinkedHashMap<>();
        load.ifPresent(known -> chances.put("Requests in progress", known.total()));
        solution.domains().entrySet().stream()
                .limit(Foremost.PLOTS)
                .forEach(one -> chances.put(
                        "Requests admitted to " + one.getKey(), one.getValue().distribution()));
        for (String center : Foremost.centers(solution, List.of(), Foremost.PLOTS)) {
            chances.put(
                    "Requests at " + center,
                    Objects.requireNonNull(solution.centers().get(center)).distribution());
        }
        return chances.entrySet().stream()
                .filter(one -> !one.getValue().isEmpty())
                .map(one -> distribution(one.getKey(), one.getValue()))
                .toList();
    }

    private static Plot distribution(String title, List<Double> chances) {
        int last = chances.size() - 1;
        for (double tail = chances.get(last); last > 1 && tail < RARE; tail += chances.get(last)) {
            last--;
        }
        List<Layer.Point> points = IntStream.rangeClosed(0, last)
                .mapToObj(count -> new Layer.Point(count, chances.get(count)))
                .toList();
        return new Plot(
                title,
                "",
                Axis.of("Requests", Unit.COUNT),
                Axis.of("Share of the time", Unit.PERCENT),
                List.of(
                        new Layer.Series("model", Layer.Style.LINE, points),
                        new Layer.Series("model", Layer.Style.POINTS, points.size() > 40 ? List.of() : points)));
    }

    private List<Bars.Part> uses(Solution.CenterResult center) {
        List<Bars.Part> parts = new ArrayList<>();
        for (CustomerClass one : model.classes()) {
            Solution.Share share = center.classes().get(one.name());
            if (share != null && share.utilization() > 0) {
                parts.add(new Bars.Part(one.name(), share.utilization()));
            }
        }
        return withRest(parts, "background", center.utilization());
    }

    private List<Bars.Part> stays(String name) {
        List<Bars.Part> parts = new ArrayList<>();
        solution.domains().forEach((domain, result) -> {
            Solution.Admission admission = result.classes().get(name);
            if (admission != null && admission.admissionWait() > 1e-4 * solution.responseTime(name)) {
                parts.add(new Bars.Part("waiting for " + domain, admission.admissionWait()));
            }
        });
        solution.centers().forEach((center, result) -> {
            Solution.Share share = result.classes().get(name);
            if (share != null && share.residence() > 0) {
                parts.add(new Bars.Part(center, share.residence()));
            }
        });
        return parts;
    }

    private static List<Bars.Part> withRest(List<Bars.Part> parts, String name, double total) {
        double rest = total - parts.stream().mapToDouble(Bars.Part::value).sum();
        return rest > 1e-6 * total
                ? Stream.concat(parts.stream(), Stream.of(new Bars.Part(name, rest)))
                        .toList()
                : parts;
    }

    private Network.Station station(Center center) {
        boolean queues = !(center.service() instanceof Service.Delay);
        String detail = center.service() instanceof Service.Queueing queueing
                ? (queueing.servers() > 1 ? queueing.servers() + " servers" : "")
                : queues ? "speed by load" : "delay";
        return new Network.Station(
                center.name(),
                detail,
                queues,
                queues && solution.centers().containsKey(center.name())
                        ? OptionalDouble.of(solution.utilization(center.name()))
                        : OptionalDouble.empty());
    }

    private static String load(Intensity intensity) {
        if (intensity instanceof Intensity.Closed closed) {
            return Figures.count(closed.population())
                    + (closed.thinkTime() > 0 ? " user" : " job")
                    + (closed.population() == 1 ? "" : "s")
                    + (closed.thinkTime() > 0 ? ", think " + Figures.seconds(closed.thinkTime()) : "");
        }
        return Figures.rate(((Intensity.Open) intensity).arrivalRate());
    }
}
