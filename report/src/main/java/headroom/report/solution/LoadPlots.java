package headroom.report.solution;

import headroom.parameterize.Figures;
import headroom.report.Cards;
import headroom.report.Curves;
import headroom.report.Foremost;
import headroom.report.LoadWords;
import headroom.report.compare.Capacity;
import headroom.report.compare.Evaluation;
import headroom.report.compare.Interval;
import headroom.report.compare.LoadProfile;
import headroom.report.compare.LoadProfile.Step;
import headroom.report.compare.Measure;
import headroom.report.compare.Range;
import headroom.report.cycle.Verdict;
import headroom.report.document.Block;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.report.exhibit.Answer.Tone;
import headroom.report.exhibit.Axis;
import headroom.report.exhibit.Layer;
import headroom.report.exhibit.Plot;
import headroom.report.exhibit.Slider;
import headroom.report.plan.CapacityReport;
import headroom.report.plan.EvaluationWords;
import headroom.solve.Solution;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Response time, throughput and utilization against load, and the slider that moves along them. */
public final class LoadPlots {
    private static final Axis.Quantity LOAD = Axis.of("Load, in multiples of today's", Unit.PLAIN);
    private static final int MOST_ROWS = 6;

    private final LoadProfile profile;
    private final Capacity capacity;
    private final Model model;
    private final Solution today;

    public LoadPlots(LoadProfile profile) {
        this.profile = profile;
        this.capacity = profile.capacity();
        this.model = profile.today().system().draft().model();
        this.today = profile.today().system().solution();
    }

    /** For a report whose subject is not the capacity itself. */
    public static List<Block> section(LoadProfile profile) {
        var plots = new LoadPlots(profile);
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading("Headroom"),
                new Block.Paragraph(CapacityReport.verdict(plots.capacity, plots.model))));
        profile.warnings().forEach(warning -> blocks.add(new Block.Paragraph(warning.message())));
        blocks.add(Block.showing(List.of(plots.slider())));
        return blocks;
    }

    public Slider slider() {
        List<String> classes = Foremost.classes(model, today, capacity.limits(), MOST_ROWS);
        List<String> centers = Foremost.centers(today, capacity.limits(), MOST_ROWS);
        return new Slider(
                "What happens as the load changes",
                LOAD,
                profile.steps().stream()
                        .map(step -> step(step, classes, centers))
                        .toList(),
                profile.steps().indexOf(profile.today()),
                plots());
    }

    private List<Plot> plots() {
        List<String> classes = Foremost.classes(model, today, capacity.limits(), Foremost.PLOTS);
        List<Plot> plots = new ArrayList<>();
        classes.forEach(name -> plots.add(ofClasses(Measure.RESPONSE, List.of(name), plots.isEmpty())));
        capacity.limits().stream()
                .filter(limit -> limit.measure().isPercentile())
                .limit(Foremost.PLOTS)
                .forEach(limit -> plots.add(ofClasses(limit.measure(), List.of(limit.subjectIn(today)), false)));
        Foremost.byScale(classes, today::throughput)
                .forEach(group -> plots.add(ofClasses(Measure.THROUGHPUT, group, false)));
        List<String> centers = Foremost.centers(today, capacity.limits(), Foremost.LINES);
        if (!centers.isEmpty()) {
            plots.add(utilization(centers));
        }
        return plots;
    }

    /** A lone class's layers are named for what they are; with several, each class's share its name and so its colour. */
    private Plot ofClasses(Measure measure, List<String> names, boolean explained) {
        boolean lone = names.size() == 1;
        List<Layer> layers = new ArrayList<>();
        List<Layer.Series> measured = new ArrayList<>();
        for (String name : names) {
            band(measure, name).ifPresent(layers::add);
            List<Layer.Series> bounds = Curves.bounds(measure, name, profile.steps(), Step::load, Step::bounds);
            if (lone) {
                layers.addAll(bounds);
            } else if (!bounds.isEmpty()) {
                layers.add(new Layer.Series(
                        name, Layer.Style.DASHED, bounds.get(bounds.size() - 1).points()));
            }
            layers.add(line(lone ? "model" : name, measure, name));
            measured.addAll(points(lone ? "measured" : name, measure, name, true));
        }
        // A class's throughput follows its own load, so under another mix it has no place on this axis.
        List<Layer.Series> mixed = measure == Measure.THROUGHPUT
                ? List.of()
                : points("measured, in another mix", measure, names.get(0), false);
        measured.addAll(mixed);
        layers.addAll(measured);
        List<Layer.Level> limits = Curves.limits(capacity.limits(), measure, names, today);
        layers.addAll(limits);
        layers.addAll(markers());
        double highest = Stream.of(
                        calm().flatMapToDouble(step -> names.stream().mapToDouble(name -> step.value(measure, name))),
                        limits.stream().mapToDouble(Layer.Level::y),
                        measured.stream().flatMap(one -> one.points().stream()).mapToDouble(Layer.Point::y))
                .flatMapToDouble(values -> values)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        String key = "Dashed lines are upper bounds"
                + (measured.isEmpty() ? "." : ", and points were measured in today's mix.");
        return new Plot(
                Curves.title(measure, names),
                explained ? note(!mixed.isEmpty()) : lone ? "" : key,
                LOAD,
                highest > 0 ? Curves.axis(measure).upTo(1.3 * highest) : Curves.axis(measure),
                layers);
    }

    private String note(boolean mixed) {
        int classes = model.classes().size();
        return (classes > 1 ? "All classes grow together." : "")
                + Foremost.note(Math.min(Foremost.PLOTS, classes), classes, "classes")
                + (mixed
                        ? " An interval with another mix of classes stands at the load that gives the busiest center as"
                                + " much work, and need not lie on the curve."
                        : "");
    }

    private Plot utilization(List<String> centers) {
        List<Layer> layers = new ArrayList<>();
        for (String center : centers) {
            layers.add(line(center, Measure.UTILIZATION, center));
            layers.addAll(points(center, Measure.UTILIZATION, center, true));
        }
        layers.addAll(Curves.limits(capacity.limits(), Measure.UTILIZATION, centers, today));
        layers.addAll(markers());
        boolean measured = profile.measured().stream().anyMatch(Interval::hasTodaysMix);
        return new Plot(
                Curves.title(Measure.UTILIZATION, centers),
                ((measured ? "Points were measured in today's mix of classes." : "")
                                + Foremost.note(
                                        centers.size(),
                                        Foremost.centers(today, List.of(), Integer.MAX_VALUE)
                                                .size(),
                                        "centers"))
                        .strip(),
                LOAD,
                Curves.axis(Measure.UTILIZATION),
                layers);
    }

    /** The steps short of where response times run away, and today's. */
    private Stream<Step> calm() {
        double end = profile.runsAway() ? 0.91 * capacity.saturation().orElse(1) : Double.POSITIVE_INFINITY;
        return profile.steps().stream().filter(step -> step.load() <= end || step.load() == 1);
    }

    private Layer line(String name, Measure measure, String subject) {
        return Curves.series(name, Layer.Style.LINE, profile.steps(), Step::load, step -> step.value(measure, subject));
    }

    private Optional<Layer.Band> band(Measure measure, String name) {
        List<Layer.Spread> spreads = profile.steps().stream()
                .flatMap(step -> profile.range(step, measure, name).stream()
                        .map(range -> new Layer.Spread(step.load(), range.low(), range.high())))
                .toList();
        boolean measured = profile.steps().stream()
                .flatMap(step -> profile.range(step, measure, name).stream())
                .allMatch(Range::measured);
        return Optional.of(new Layer.Band(measured ? "90% range" : "over the stated pairs", spreads))
                .filter(any -> !spreads.isEmpty());
    }

    /** One series, or none if nothing was measured. */
    private List<Layer.Series> points(String name, Measure measure, String subject, boolean todaysMix) {
        double heaviest = profile.steps().get(profile.steps().size() - 1).load();
        List<Layer.Point> points = profile.measured().stream()
                .filter(one -> one.load() > 0 && one.load() <= heaviest && one.hasTodaysMix() == todaysMix)
                .flatMap(one -> one.measured(measure, subject).stream()
                        .mapToObj(y -> new Layer.Point(one.load(), y, one.period())))
                .toList();
        return points.isEmpty() ? List.of() : List.of(new Layer.Series(name, Layer.Style.POINTS, points));
    }

    private List<Layer> markers() {
        List<Layer> markers = new ArrayList<>(List.of(new Layer.Marker("today", 1)));
        Cards.knee(capacity).ifPresent(knee -> markers.add(new Layer.Marker("knee", knee)));
        capacity.load()
                .ifPresent(load -> markers.add(
                        new Layer.Marker(capacity.binding().isPresent() ? "capacity" : "saturation", load)));
        return markers;
    }

    private Slider.Step step(Step step, List<String> classes, List<String> centers) {
        Evaluation system = step.system();
        Solution solution = system.solution();
        boolean beyond = capacity.limits().isEmpty()
                && step.load() >= capacity.saturation().orElse(Double.POSITIVE_INFINITY);
        boolean pastKnee = step.load() > Cards.knee(capacity).orElse(Double.POSITIVE_INFINITY);
        String full = CapacityReport.endsAtAWindow(capacity)
                ? "The window halts its source. "
                : "Saturated: more users only wait longer. ";
        String verdict;
        if (system.saturated()) {
            verdict = "Overloaded: " + EvaluationWords.tightest(system) + ".";
        } else if (system.margins().isEmpty()) {
            verdict = (beyond ? full : pastKnee ? "Past the knee. " : "") + Verdict.busiest(solution);
        } else {
            verdict = (system.passed() ? "The limits hold. At the tightest, " : "A limit is broken: ")
                    + EvaluationWords.tightest(system) + ".";
        }
        return new Slider.Step(
                step.load(),
                (step.load() == 1 ? "Today's load" : Figures.plain(step.load()) + " times today's load") + ": "
                        + LoadWords.total(model, step.load()),
                verdict.strip(),
                !system.passed() || beyond ? Tone.BAD : pastKnee ? Tone.CAUTION : Tone.GOOD,
                List.of(
                        new TableBuilder<>("classes", classes)
                                .text("class", name -> name)
                                .column("throughput", name -> Unit.RATE.of(solution.throughput(name)))
                                .column("response", name -> Unit.SECONDS.of(solution.responseTime(name)))
                                .build(),
                        new TableBuilder<>("centers", centers)
                                .text("center", name -> name)
                                .column("utilization", name -> Unit.PERCENT.of(solution.utilization(name)))
                                .build()));
    }
}
