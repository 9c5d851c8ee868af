package headroom.report.solution;

import headroom.parameterize.Figures;
import headroom.report.document.Block;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.report.exhibit.Answer;
import headroom.report.exhibit.Answer.Tone;
import headroom.solve.Solution;
import headroom.solve.software.Design;
import headroom.solve.software.Design.Cost;
import headroom.solve.software.Design.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a proposed system's report adds to its solution: the verdict on each goal, and where the demands come from. */
public final class DesignReport {
    private static final int MOST_COSTS = 20;

    /** A workload's response times by the three estimates. */
    private record Outlook(String workload, double best, double average, double worst, OptionalDouble goal) {
        Optional<String> verdict() {
            return goal.stream()
                    .mapToObj(most ->
                            worst <= most ? "met" : average <= most ? "at-risk" : best <= most ? "unlikely" : "missed")
                    .findAny();
        }

        private String judged(String verdict) {
            String words =
                    switch (verdict) {
                        case "met" -> "is met even by the worst estimates";
                        case "at-risk" -> "is met by the average estimates, but not by the worst";
                        case "unlikely" -> "is met only by the best estimates";
                        default -> "is missed even by the best estimates";
                    };
            return "The goal of " + Figures.seconds(goal.orElseThrow()) + " for " + workload + " " + words + ".";
        }

        private static Tone tone(String verdict) {
            return verdict.equals("met") ? Tone.GOOD : verdict.equals("at-risk") ? Tone.CAUTION : Tone.BAD;
        }

        Optional<Answer.Card> card() {
            return verdict()
                    .map(verdict -> new Answer.Card(
                            "Goal of " + workload,
                            Character.toUpperCase(verdict.charAt(0))
                                    + verdict.substring(1).replace('-', ' '),
                            judged(verdict),
                            tone(verdict)));
        }

        Block sentence(String verdict, List<Cost> costs, boolean changed) {
            String costliest = costs.stream()
                    .filter(cost -> cost.workload().equals(workload))
                    .findFirst()
                    .map(cost -> (changed
                                    ? " Before the changes, the largest demand was that of "
                                    : " The largest demand is that of ")
                            + cost.module() + " at " + cost.center() + ".")
                    .orElse("");
            return new Block.Paragraph(judged(verdict) + costliest, tone(verdict));
        }
    }

    private DesignReport() {}

    public static Document of(Document solved, Design design, Map<Estimate, Solution> solutions, boolean changed) {
        List<Cost> costs = design.costs(Estimate.AVERAGE);
        Solution average = Objects.requireNonNull(solutions.get(Estimate.AVERAGE));
        List<Outlook> outlooks = average.classes().keySet().stream()
                .map(name -> new Outlook(
                        name,
                        Objects.requireNonNull(solutions.get(Estimate.BEST)).responseTime(name),
                        average.responseTime(name),
                        Objects.requireNonNull(solutions.get(Estimate.WORST)).responseTime(name),
                        Stream.ofNullable(design.goals().get(name))
                                .mapToDouble(Double::doubleValue)
                                .findAny()))
                .toList();
        List<Block> blocks = new ArrayList<>();
        List<Answer.Card> cards =
                outlooks.stream().flatMap(one -> one.card().stream()).toList();
        blocks.add(new Block.OnPage(
                () -> cards.isEmpty() ? List.of() : List.of(Block.showing(List.of(new Answer("", cards))))));
        outlooks.forEach(one -> one.verdict().ifPresent(verdict -> blocks.add(one.sentence(verdict, costs, changed))));
        blocks.addAll(solved.blocks());
        blocks.addAll(List.of(new Block.Heading("Response time by estimate"), estimates(outlooks)));
        blocks.addAll(List.of(
                new Block.Heading("What costs most"),
                new Block.Paragraph(
                        "Each module's own work in one request, by the average estimates and before any change."
                                + " The amount is of instructions or accesses, and the share is of the request's whole demand."),
                costs(costs)));
        Data data = Data.object()
                .with("classes", Data.byName(outlooks, Outlook::workload, DesignReport::data))
                .with("costs", costs.stream().map(DesignReport::data).toList());
        return new Document(solved.title(), blocks, solved.data().with("design", data), solved.warnings());
    }

    private static Block estimates(List<Outlook> outlooks) {
        return new TableBuilder<>("estimates", outlooks)
                .text("class", Outlook::workload)
                .column("best", one -> Unit.SECONDS.of(one.best()))
                .column("average", one -> Unit.SECONDS.of(one.average()))
                .column("worst", one -> Unit.SECONDS.of(one.worst()))
                .column("goal", one -> Unit.SECONDS.of(one.goal()))
                .text("verdict", one -> one.verdict().orElse(""))
                .build();
    }

    private static Block costs(List<Cost> costs) {
        Map<String, Double> totals =
                costs.stream().collect(Collectors.toMap(Cost::workload, Cost::seconds, Double::sum));
        return new TableBuilder<>(
                        "costs",
                        costs.stream()
                                .filter(cost -> cost.seconds() > 0)
                                .limit(MOST_COSTS)
                                .toList())
                .text("class", Cost::workload)
                .text("module", Cost::module)
                .text("center", Cost::center)
                .column("runs", cost -> Unit.COUNT.of(cost.runs()))
                .column("amount", cost -> Unit.COUNT.of(cost.amount()))
                .column("demand", cost -> Unit.SECONDS.of(cost.seconds()))
                .column("share", cost -> Unit.PERCENT.of(cost.seconds() / totals.getOrDefault(cost.workload(), 1.0)))
                .build();
    }

    private static Data data(Outlook one) {
        return Data.object()
                .with("best", one.best())
                .with("average", one.average())
                .with("worst", one.worst())
                .with("goal", one.goal())
                .with("verdict", one.verdict());
    }

    private static Data data(Cost cost) {
        return Data.object()
                .with("class", cost.workload())
                .with("module", cost.module())
                .with("center", cost.center())
                .with("runs", cost.runs())
                .with("amount", cost.amount())
                .with("demand", cost.seconds());
    }
}
