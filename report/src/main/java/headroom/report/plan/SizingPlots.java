package headroom.report.plan;

import headroom.parameterize.Figures;
import headroom.report.Cards;
import headroom.report.compare.Evaluation;
import headroom.report.compare.Sizing;
import headroom.report.compare.Sizing.Configuration;
import headroom.report.document.Unit;
import headroom.report.exhibit.Answer;
import headroom.report.exhibit.Answer.Card;
import headroom.report.exhibit.Answer.Tone;
import headroom.report.exhibit.Axis;
import headroom.report.exhibit.Bars;
import headroom.report.exhibit.Exhibit;
import headroom.report.solution.SolutionPlots;
import headroom.solve.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A sizing's page: what to buy, and what the alternatives cost and leave. */
record SizingPlots(Sizing sizing) {
    List<Exhibit> exhibits(List<Warning> warnings) {
        Configuration first = sizing.best().get(0);
        List<Exhibit> exhibits = new ArrayList<>(List.of(Cards.doubting(answer(first), warnings)));
        if (sizing.reachedToday() && !first.choices().isEmpty()) {
            exhibits.addAll(solved(sizing.today()).utilization("Utilization with nothing bought"));
        }
        exhibits.addAll(solved(first.system())
                .utilization(sizing.passed() ? "Utilization with the cheapest" : "Utilization with the nearest miss"));
        exhibits.addAll(margins());
        return exhibits;
    }

    private Answer answer(Configuration first) {
        String choices = SizingReport.choices(first);
        List<Card> cards = new ArrayList<>(List.of(
                new Card(
                        sizing.passed() ? "Price" : "Price of the nearest miss",
                        SizingReport.price(first),
                        (sizing.passed() ? "The cheapest of " : "The best of ") + Figures.count(sizing.configurations())
                                + " configurations.",
                        sizing.passed() ? Tone.NEUTRAL : Tone.BAD),
                new Card(
                        "Margin",
                        first.system().saturated()
                                        || !Double.isFinite(first.system().margin())
                                ? (first.system().passed() ? "The load fits" : "None")
                                : Figures.change(first.system().margin()),
                        "At the tightest, " + EvaluationWords.tightest(first.system()) + ".",
                        sizing.passed() ? Tone.GOOD : Tone.BAD)));
        first.assurance()
                .ifPresent(assurance -> cards.add(new Card(
                        "Chance of meeting the limits",
                        assurance.chance().isPresent()
                                ? Figures.percent(assurance.chance().getAsDouble())
                                : assurance.sure() ? "Sure" : "Not sure",
                        "Over the doubts in the model and in the changes.",
                        assurance.sure() ? Tone.GOOD : Tone.CAUTION)));
        String headline = !sizing.passed()
                ? "No configuration meets the limits. The nearest miss is " + choices + "."
                : first.choices().isEmpty()
                        ? "Nothing needs to be bought."
                        : "The cheapest way to meet the limits is " + choices + ".";
        return new Answer(headline, cards);
    }

    private List<Bars> margins() {
        List<Bars.Bar> bars = Stream.concat(sizing.best().stream(), sizing.cheaperMiss().stream())
                .filter(one -> !one.system().saturated()
                        && Double.isFinite(one.system().margin()))
                .map(one -> new Bars.Bar(
                        SizingReport.price(one) + ": " + SizingReport.choices(one),
                        List.of(new Bars.Part(
                                one.system().passed() ? "meets the limits" : "misses them",
                                one.system().margin()))))
                .toList();
        return new Bars(
                        "What each price buys",
                        "The margin at the tightest limit. Below zero, that limit is broken.",
                        Axis.of("Margin, as a share of the limit", Unit.CHANGE),
                        Bars.Kind.STACKED,
                        bars,
                        List.of())
                .unlessEmpty();
    }

    private static SolutionPlots solved(Evaluation system) {
        return new SolutionPlots(system.draft().model(), system.solution());
    }
}
