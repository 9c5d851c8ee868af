package headroom.report;

import headroom.parameterize.Figures;
import headroom.report.compare.Capacity;
import headroom.report.compare.Check;
import headroom.report.compare.Evaluation;
import headroom.report.compare.Limit;
import headroom.report.compare.Projection;
import headroom.report.compare.ScenarioRow;
import headroom.report.compare.Validation;
import headroom.report.cycle.CycleResult;
import headroom.report.cycle.Verdict;
import headroom.report.exhibit.Answer;
import headroom.report.exhibit.Answer.Card;
import headroom.report.exhibit.Answer.Tone;
import headroom.report.plan.CapacityReport;
import headroom.report.plan.EvaluationWords;
import headroom.solve.Saturation;
import headroom.solve.Solution;
import headroom.solve.Warning;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The few verdicts that open a page. */
public final class Cards {
    /** With less room than this for more load, a verdict is a caution. */
    private static final double TIGHT = 1.2;

    /** Two loads are as good as one if the larger is less than this many times the other. */
    private static final double CLOSE = 1.05;

    private Cards() {}

    public static Card model(Optional<Validation> validated) {
        if (validated.isEmpty()) {
            return new Card("Model", "Not validated", "It comes from a file, with no measurements.", Tone.NEUTRAL);
        }
        Validation validation = validated.get();
        List<Check> rows = Check.counted(validation.rows());
        if (!validation.passed()) {
            return new Card("Model", "Does not validate", Verdict.misses(rows), Tone.BAD);
        }
        Optional<Boolean> heldOut = validation.heldOut().map(Validation.HeldOut::passed);
        return new Card(
                "Model",
                "Validates",
                "In the base period, " + Verdict.allWithin(rows) + "."
                        + heldOut.map(passed -> passed
                                        ? " It also predicts the busiest intervals from the others."
                                        : " But it misses the busiest intervals when it is built without them.")
                                .orElse(" There are too few measurements to test it on unseen ones."),
                heldOut.orElse(false) ? Tone.GOOD : Tone.CAUTION);
    }

    public static String headline(Capacity capacity) {
        if (capacity.load().isEmpty()) {
            return capacity.binding().isPresent()
                    ? "No load meets the limits."
                    : idle(capacity) ? "The model has no load." : "Nothing in the system fills up.";
        }
        double load = capacity.load().getAsDouble();
        String first = capacity.fullest().stream()
                .findFirst()
                .map(fill -> " First to give out is " + fill.name()
                        + closeBehind(capacity)
                                .map(next -> ", with " + next.name() + " close behind.")
                                .orElse("."))
                .orElse("");
        if (load < CapacityReport.NO_LOAD) {
            return "The system is full with no load from its classes." + first;
        }
        if (CapacityReport.endsAtAWindow(capacity) && capacity.binding().isEmpty()) {
            return CapacityReport.end(capacity) + " at " + Figures.plain(load) + " times today's load.";
        }
        if (load < 1) {
            return (capacity.binding().isPresent()
                            ? "Today's load breaks a limit: the limits hold only up to " + Figures.percent(load)
                                    + " of it."
                            : "The system is saturated, and would be at " + Figures.percent(load) + " of today's load.")
                    + first;
        }
        String times = Figures.plain(load) + " times today's load";
        if (!capacity.limits().isEmpty()) {
            return (capacity.passed() ? "The limits hold up to " : "Today's load is below a floor. The limits hold at ")
                    + times + "." + first;
        }
        if (knee(capacity).isEmpty()) {
            return "The system saturates at " + times + "." + first;
        }
        double knee = knee(capacity).getAsDouble();
        return (knee < 1
                        ? "Queues already build, and the system saturates at " + times + "."
                        : "Queues build from " + Figures.plain(knee)
                                + " times today's load, and the system saturates at " + Figures.plain(load) + " times.")
                + first;
    }

    /** Good news from a model that does not validate is only a caution. */
    public static Tone tone(boolean passed, List<Warning> warnings) {
        if (!passed) {
            return Tone.BAD;
        }
        return warnings.stream().anyMatch(warning -> warning.code().equals(CycleResult.NOT_VALIDATED))
                ? Tone.CAUTION
                : Tone.GOOD;
    }

    /** A page that shows no validation still has to say first that it failed. */
    public static Answer doubting(Answer answer, List<Warning> warnings) {
        return warnings.stream()
                .filter(warning -> warning.code().equals(CycleResult.NOT_VALIDATED))
                .findFirst()
                .map(failed -> new Answer(
                        answer.headline(),
                        Stream.concat(
                                        Stream.of(new Card(
                                                "Model", "Does not validate", "Do not rely on this answer.", Tone.BAD)),
                                        answer.cards().stream().map(Cards::doubted))
                                .toList()))
                .orElse(answer);
    }

    /** Good news from a model that does not validate. */
    public static Card doubted(Card card) {
        return card.tone() == Tone.GOOD ? new Card(card.label(), card.value(), card.detail(), Tone.CAUTION) : card;
    }

    /** How much more load fits, and what gives out. Saturation alone is no load to run at, so the knee goes before it. */
    public static List<Card> capacity(Capacity capacity, Model today) {
        List<Card> cards = new ArrayList<>();
        if (capacity.load().orElse(0) >= 1) {
            knee(capacity)
                    .ifPresent(knee -> cards.add(new Card(
                            "Headroom to the knee",
                            room(knee),
                            "From " + LoadWords.total(today, knee) + ", more load mostly adds waiting.",
                            knee < TIGHT ? Tone.CAUTION : Tone.GOOD)));
        }
        cards.add(headroom(capacity, today));
        capacity.fullest().stream()
                .findFirst()
                .ifPresent(
                        first -> cards.add(new Card("Gives out first", first.name(), order(capacity), Tone.NEUTRAL)));
        return cards;
    }

    /** The knee, where it is all there is to go by and lies clearly short of saturation. */
    public static OptionalDouble knee(Capacity capacity) {
        return capacity.knee().stream()
                .filter(knee -> capacity.limits().isEmpty()
                        && CLOSE * knee < capacity.load().orElse(0))
                .findAny();
    }

    private static String order(Capacity capacity) {
        String first = capacity.fullest().get(0).name();
        String now = capacity.today().centers().containsKey(first)
                ? "It is " + Figures.percent(capacity.today().utilization(first)) + " busy today."
                : "It limits the requests in progress.";
        return now
                + closeBehind(capacity)
                        .map(next -> " Relieving it alone gains little: " + next.name() + " is then "
                                + Figures.percent(next.share()) + " full.")
                        .or(() -> capacity.fullest().stream()
                                .skip(1)
                                .findFirst()
                                .map(next -> " Next is " + next.name() + "."))
                        .orElse("");
    }

    private static Optional<Capacity.Fill> closeBehind(Capacity capacity) {
        List<Capacity.Fill> fullest = capacity.fullest();
        return fullest.stream()
                .skip(1)
                .findFirst()
                // A domain behind a full center is full because of it.
                .filter(next -> capacity.today().centers().containsKey(next.name()))
                .filter(next -> next.room() < CLOSE * fullest.get(0).room())
                .filter(next -> capacity.binding().isEmpty());
    }

    private static Card headroom(Capacity capacity, Model today) {
        Solution solution = capacity.solution();
        if (capacity.load().isEmpty()) {
            return capacity.binding()
                    .map(limit -> new Card(
                            "Headroom",
                            "None",
                            "At the nearest miss, " + LoadWords.against(limit, solution) + ".",
                            Tone.BAD))
                    .orElse(
                            idle(capacity)
                                    ? new Card("Headroom", "Unknown", "There is no load to multiply.", Tone.NEUTRAL)
                                    : new Card(
                                            "Headroom",
                                            "No limit",
                                            "The load fills nothing in the model.",
                                            Tone.NEUTRAL));
        }
        double load = capacity.load().getAsDouble();
        String until = capacity.binding()
                .map(limit -> LoadWords.name(limit, solution) + " reaches "
                        + Units.of(limit.measure()).of(limit.bound()).display())
                .orElse(CapacityReport.end(capacity).toLowerCase(Locale.ROOT));
        String range = capacity.range()
                .map(known -> (known.measured() ? " The 90% range is " : " Over the stated pairs, ")
                        + Figures.change(known.low() - 1) + " to " + Figures.change(known.high() - 1) + ".")
                .orElse("");
        boolean tight = load < TIGHT
                || capacity.range().filter(known -> known.low() < 1).isPresent();
        Tone ample = capacity.limits().isEmpty() ? Tone.NEUTRAL : Tone.GOOD;
        return new Card(
                capacity.limits().isEmpty() ? "Headroom to saturation" : "Headroom within the limits",
                room(load),
                "At " + LoadWords.total(today, load) + (load < 1 ? " (" + Figures.change(load - 1) + "), " : ", ")
                        + until + "." + range,
                !capacity.passed() || load < 1 ? Tone.BAD : tight ? Tone.CAUTION : ample);
    }

    /** What a factor on today's load leaves, in the words of a card. */
    public static String room(double load) {
        return load < 1
                ? "None"
                : load < 10 ? Figures.change(load - 1) + " load" : Figures.plain(load) + " times the load";
    }

    private static boolean idle(Capacity capacity) {
        return capacity.model().classes().stream()
                .allMatch(one -> one.intensity().isIdle());
    }

    public static Card busiest(Solution solution) {
        if (solution.saturation().isPresent()) {
            Saturation full = solution.saturation().get();
            return new Card(
                    "Saturated",
                    full.center(),
                    "Only " + Figures.percent(full.factor()) + " of the arrivals fit.",
                    Tone.BAD);
        }
        return Foremost.centers(solution, List.of(), 1).stream()
                .map(center -> new Card(
                        "Busiest center",
                        center,
                        Figures.percent(solution.utilization(center)) + " busy.",
                        Tone.NEUTRAL))
                .findFirst()
                .orElse(new Card("Busiest center", "None", "Nothing queues.", Tone.NEUTRAL));
    }

    public static List<Card> classes(Model model, Solution solution) {
        return Foremost.classes(model, solution, List.of(), 2).stream()
                .map(name -> new Card(
                        "Response time of " + name,
                        Figures.seconds(solution.responseTime(name)),
                        "At a throughput of " + Figures.rate(solution.throughput(name)) + ".",
                        Tone.NEUTRAL))
                .toList();
    }

    /** What the scenario does to the class that it moves most, to the limits, and whether a measurement bore it out. */
    public static Card scenario(Projection scenario, List<Limit> limits) {
        String label = "Scenario " + scenario.name();
        Evaluation system = new Evaluation(scenario.draft(), scenario.solution(), List.of())
                .against(limits)
                .sharpened();
        String verified = scenario.after().isEmpty()
                ? ""
                : scenario.passed()
                        ? " The changed system bears this out."
                        : " The changed system does not bear this out.";
        if (!system.passed()) {
            return new Card(
                    label,
                    system.saturated() ? "Saturates" : "Breaks a limit",
                    "In the model, " + EvaluationWords.tightest(system) + "." + verified,
                    Tone.BAD);
        }
        Optional<ScenarioRow> moved = Verdict.responses(scenario).stream().findFirst();
        String response = moved.map(row -> "The response time of " + row.subject() + " goes "
                        + (row.originalModel().isPresent()
                                ? "from " + Figures.seconds(row.originalModel().getAsDouble()) + " "
                                : "")
                        + "to " + Figures.seconds(row.modifiedModel()) + Verdict.range(row) + ".")
                .orElse("");
        String value = system.margins().isEmpty()
                ? moved.filter(row -> row.change().isPresent())
                        .map(row -> Figures.change(row.change().getAsDouble()) + " response time")
                        .orElse("The load fits")
                : "Meets the limits";
        return new Card(
                label,
                scenario.passed() ? value : "Not borne out",
                (response + verified).strip(),
                !scenario.passed() ? Tone.CAUTION : system.margins().isEmpty() ? Tone.NEUTRAL : Tone.GOOD);
    }
}
