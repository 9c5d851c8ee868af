package headroom.report.plan;

import headroom.parameterize.Figures;
import headroom.report.Cards;
import headroom.report.Units;
import headroom.report.compare.Assurance;
import headroom.report.compare.Margin;
import headroom.report.compare.Range;
import headroom.report.compare.Sizing;
import headroom.report.compare.Sizing.Configuration;
import headroom.report.cycle.ScenarioSection;
import headroom.report.document.Block;
import headroom.report.document.Cell;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.solve.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** What to buy, and the runners-up. */
public final class SizingReport {
    private record Row(String rank, Configuration configuration) {}

    private record LimitRow(Row row, Margin margin) {
        Cell end(ToDoubleFunction<Range> end) {
            return range(row.configuration(), margin)
                    .map(range -> Units.of(margin.limit().measure())
                            .like(margin.limit().bound(), end.applyAsDouble(range)))
                    .orElse(Cell.blank());
        }
    }

    private SizingReport() {}

    public static Document of(String name, Sizing sizing, List<Warning> warnings) {
        List<Row> rows = new ArrayList<>();
        sizing.best().forEach(one -> rows.add(new Row(String.valueOf(rows.size() + 1), one)));
        sizing.cheaperMiss().ifPresent(miss -> rows.add(new Row("miss", miss)));
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(verdict(sizing), Cards.tone(sizing.passed(), warnings)));
        blocks.add(ScenarioSection.changes(sizing.best().get(0).system().draft()));
        blocks.add(new Block.Exhibits(() -> new SizingPlots(sizing).exhibits(warnings)));
        blocks.add(new Block.Heading(sizing.passed() ? "The cheapest configurations" : "The nearest misses"));
        blocks.add(new TableBuilder<>("configurations", rows)
                .text("rank", Row::rank)
                .column("price", row -> new Cell.Written(row.configuration().price(), price(row.configuration())))
                .text("choices", row -> choices(row.configuration()))
                .column("leastMargin", row -> leastMargin(row.configuration()))
                .column("chance", row -> Unit.PERCENT.of(chance(row.configuration())))
                .text(
                        "sure",
                        row -> row.configuration()
                                .assurance()
                                .map(one -> one.sure() ? "yes" : "no")
                                .orElse(""))
                .text("note", row -> EvaluationWords.note(row.configuration().system()))
                .build());
        blocks.add(new Block.Heading("Margins"));
        blocks.add(new TableBuilder<>(
                        "margins",
                        rows.stream()
                                .flatMap(row -> row.configuration().system().margins().stream()
                                        .map(margin -> new LimitRow(row, margin)))
                                .toList())
                .text("rank", one -> one.row().rank())
                .text("limit", one -> EvaluationWords.label(one.margin().limit()))
                .column("value", one -> EvaluationWords.value(one.margin()))
                .column("low", one -> one.end(Range::low))
                .column("high", one -> one.end(Range::high))
                .column("margin", one -> change(one.margin().share()))
                .build());
        if (sizing.impossible() > 0) {
            blocks.add(new Block.Paragraph(
                    "Configurations left out because their changes cannot be made together, fall short of a target throughput, or take away what a limit is on: "
                            + Figures.count(sizing.impossible()) + "."));
        }
        return new Document(name, blocks, data(sizing), warnings);
    }

    private static String verdict(Sizing sizing) {
        Configuration first = sizing.best().get(0);
        String among = Figures.count(sizing.configurations()) + " configurations";
        String tightest = EvaluationWords.tightest(first.system());
        if (!sizing.passed()) {
            return "None of the " + among + " meets the limits. The nearest miss is " + priced(first) + ", where "
                    + tightest + ".";
        }
        return (first.choices().isEmpty()
                        ? "Nothing needs to be bought: the system meets the limits as it is."
                        : "The cheapest of " + among + " that meets the limits is " + priced(first) + ".")
                + " At the tightest, " + tightest + "."
                + first.assurance()
                        .map(assurance -> assurance(assurance, sizing))
                        .orElse("")
                + (!sizing.reachedToday()
                        ? " Without it, no population gives the target throughput."
                        : sizing.today().passed()
                                ? ""
                                : " Without it, " + EvaluationWords.tightest(sizing.today()) + ".");
    }

    private static String assurance(Assurance assurance, Sizing sizing) {
        String ranges = assurance.chance().isPresent() ? "the 90% ranges" : "the stated pairs";
        if (assurance.sure()) {
            return " The limits hold throughout " + ranges + ".";
        }
        return " It is not sure to hold over " + ranges
                + (assurance.chance().isPresent()
                        ? ": " + Figures.percent(assurance.chance().getAsDouble()) + " of the draws meet the limits."
                        : ".")
                + sizing.best().stream()
                        .filter(other ->
                                other.assurance().filter(Assurance::sure).isPresent())
                        .findFirst()
                        .map(other -> " The first runner-up that is sure is " + priced(other) + ".")
                        .orElse(sizing.best().size() > 1 ? " Nor is any runner-up shown." : "");
    }

    private static String priced(Configuration one) {
        return choices(one) + ", at a price of " + price(one);
    }

    static String choices(Configuration one) {
        return one.choices().isEmpty() ? "no change" : String.join(" + ", one.choices());
    }

    /** A price is never rounded to three digits, as other figures are. */
    static String price(Configuration one) {
        return String.format(Locale.ROOT, "%,.4f", one.price()).replaceAll("\\.0000$|(?<=\\.\\d\\d)00$", "");
    }

    private static Cell leastMargin(Configuration one) {
        return one.system().saturated() ? Cell.blank() : change(one.system().margin());
    }

    private static Cell change(double share) {
        return Double.isFinite(share) ? Unit.CHANGE.of(share) : Cell.blank();
    }

    private static OptionalDouble chance(Configuration one) {
        return one.assurance().map(Assurance::chance).orElse(OptionalDouble.empty());
    }

    private static Optional<Range> range(Configuration one, Margin margin) {
        return one.assurance().map(assurance -> assurance.ranges().get(margin));
    }

    private static Data data(Sizing sizing) {
        List<Data> best = sizing.best().stream().map(SizingReport::data).toList();
        return Data.object()
                .with("passed", sizing.passed())
                .with("cheapest", Optional.of(best.get(0)).filter(any -> sizing.passed()))
                .with("runnersUp", sizing.passed() ? best.subList(1, best.size()) : List.of())
                .with(
                        "misses",
                        sizing.passed()
                                ? sizing.cheaperMiss().map(SizingReport::data).stream()
                                        .toList()
                                : best)
                .with(
                        "today",
                        sizing.reachedToday()
                                ? EvaluationWords.data(sizing.today())
                                : Data.object().with("passed", false))
                .with("configurations", sizing.configurations())
                .with("impossible", sizing.impossible());
    }

    private static Data data(Configuration one) {
        return Data.object()
                .with("choices", one.choices())
                .with("price", one.price())
                .with("changes", one.system().draft().changes())
                .with("chance", chance(one))
                .with("sure", one.assurance().map(Assurance::sure))
                .and(EvaluationWords.data(
                        one.system(),
                        name -> Data.object(),
                        margin -> Data.object()
                                .with("low", range(one, margin).map(Range::low))
                                .with("high", range(one, margin).map(Range::high))));
    }
}
