package headroom.report.plan;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Draft;
import headroom.report.Cards;
import headroom.report.LoadWords;
import headroom.report.compare.DomainLimit;
import headroom.report.compare.DomainLimit.Point;
import headroom.report.compare.LoadRule;
import headroom.report.cycle.ScenarioSection;
import headroom.report.document.Block;
import headroom.report.document.Cell;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.report.exhibit.Answer.Tone;
import headroom.solve.Solution;
import headroom.solve.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The smallest limit on a domain that costs little, and the curve around it. */
public final class DomainLimitReport {
    private record Row(Point point, String name) {
        Solution solution() {
            return point.system().solution();
        }
    }

    private DomainLimitReport() {}

    public static Document of(String name, Draft today, DomainLimit found, List<Warning> warnings) {
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph(verdict(found), found.passed() ? Cards.tone(true, warnings) : Tone.CAUTION)));
        if (today.model().classes().stream()
                .anyMatch(one -> found.classes().contains(one.name())
                        && LoadWords.rate(one).isPresent())) {
            blocks.add(new Block.Paragraph("An open class keeps its throughput until it saturates, so its loss is one"
                    + " of speed: 1 less the ratio of the response times."));
        }
        if (!today.changes().isEmpty()) {
            blocks.add(ScenarioSection.changes(today));
        }
        blocks.add(new Block.Exhibits(() -> new DomainLimitPlots(found).exhibits(warnings)));
        TableBuilder<Point> curve = new TableBuilder<>("curve", found.curve())
                .column("limit", point -> Unit.COUNT.of(point.limit()))
                .column("loss", point -> point.system().saturated() ? Cell.blank() : Unit.PERCENT.of(point.loss()))
                .column("mpl", point -> Unit.PLAIN.of(held(found, point).mpl()))
                .column("wait", point -> Unit.SECONDS.of(held(found, point).admissionWait()));
        blocks.add(EvaluationWords.withLimits(curve, found.limits(), Point::system)
                .text("note", point -> note(found, point))
                .build());
        if (!found.loadControl().isEmpty()) {
            double best = found.loadControl().get(0).throughput();
            blocks.add(new Block.Heading("Load control: the best MPL, and the rules of thumb"));
            blocks.add(new TableBuilder<>("loadControl", found.loadControl())
                    .text("rule", LoadRule::rule)
                    .column("limit", rule -> Unit.COUNT.of(rule.limit()))
                    .column("throughput", rule -> Unit.RATE.like(best, rule.throughput()))
                    .column("throughputChange", rule -> change(rule.throughput(), best))
                    .column("lifetime", rule -> Unit.SECONDS.of(rule.lifetime()))
                    .column("pagingUtilization", rule -> Unit.PERCENT.of(rule.pagingUtilization()))
                    .build());
        }
        Solution reference = found.reference().solution();
        blocks.add(new Block.Heading("Each class, and its change from " + reference(found)));
        blocks.add(new TableBuilder<>(
                        "classes",
                        reference.classes().keySet().stream()
                                .flatMap(one -> found.curve().stream().map(point -> new Row(point, one)))
                                .toList())
                .text("class", Row::name)
                .column("limit", row -> Unit.COUNT.of(row.point().limit()))
                .column(
                        "throughput",
                        row -> Unit.RATE.like(
                                reference.throughput(row.name()), row.solution().throughput(row.name())))
                .column(
                        "throughputChange",
                        row -> change(row.solution().throughput(row.name()), reference.throughput(row.name())))
                .column(
                        "response",
                        row -> Unit.SECONDS.like(
                                reference.responseTime(row.name()),
                                row.solution().responseTime(row.name())))
                .column(
                        "responseChange",
                        row -> change(row.solution().responseTime(row.name()), reference.responseTime(row.name())))
                .build());
        return new Document(name, blocks, data(found), warnings);
    }

    private static String verdict(DomainLimit found) {
        Point shown = found.shown();
        String aim = "costs at most " + Unit.TOLERANCE.of(found.allowed()).display() + " of throughput"
                + (found.limits().isEmpty() ? "" : " and meets the limits");
        if (!found.passed()) {
            return "No limit on " + found.domain() + " " + (shown.system().saturated() ? "lets the load fit" : aim)
                    + ". The nearest miss is " + Figures.count(shown.limit()) + ", where "
                    + (shown.system().passed()
                            ? "the loss is " + Figures.percent(shown.loss())
                            : EvaluationWords.tightest(shown.system()))
                    + ".";
        }
        Solution solution = shown.system().solution();
        Solution reference = found.reference().solution();
        return "The smallest limit on " + found.domain() + " that " + aim + " is " + Figures.count(shown.limit())
                + "; today's is " + Figures.count(found.today().limit()) + ". It costs " + Figures.percent(shown.loss())
                + " against " + reference(found)
                + (found.peak().isPresent() ? ", which does better than no limit." : ".")
                + found.classes().stream()
                        .filter(name -> reference.responseTime(name) > 0)
                        .max(Comparator.comparingDouble(
                                name -> solution.responseTime(name) / reference.responseTime(name)))
                        .map(name -> " The response of " + name
                                + (found.classes().size() > 1 ? ", which fares worst," : "") + " is then "
                                + Figures.seconds(solution.responseTime(name)) + ", against "
                                + Figures.seconds(reference.responseTime(name)) + " with " + reference(found) + " and "
                                + Figures.seconds(
                                        found.today().system().solution().responseTime(name)) + " today.")
                        .orElse("");
    }

    private static String reference(DomainLimit found) {
        return found.peak().isPresent()
                ? "a limit of " + Figures.count(found.peak().getAsInt())
                : "no limit";
    }

    private static Solution.DomainResult held(DomainLimit found, Point point) {
        return point.system().solution().domain(found.domain());
    }

    private static String note(DomainLimit found, Point point) {
        return Stream.of(
                        point.limit() != found.shown().limit() ? "" : found.passed() ? "answer" : "nearest miss",
                        point.limit() == found.today().limit() ? "today" : "",
                        EvaluationWords.note(point.system()))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static Cell change(double value, double reference) {
        return Double.isFinite(value / reference) && Double.isFinite(reference)
                ? Unit.CHANGE.of(value / reference - 1)
                : Cell.blank();
    }

    private static Data data(DomainLimit found) {
        return Data.object()
                .with("domain", found.domain())
                .with("limit", Optional.of(found.shown().limit()).filter(any -> found.passed()))
                .with("passed", found.passed())
                .with("allowedLoss", found.allowed())
                .with("shown", data(found.shown()))
                .with("today", data(found.today()))
                .with(
                        "loadControl",
                        found.loadControl().stream()
                                .map(rule -> Data.object()
                                        .with("rule", rule.rule())
                                        .with("limit", rule.limit())
                                        .with("throughput", rule.throughput())
                                        .with("lifetime", rule.lifetime())
                                        .with("pagingUtilization", rule.pagingUtilization()))
                                .toList())
                .with(
                        "reference",
                        Data.object()
                                .with("limit", found.peak().stream().boxed().findFirst())
                                .and(EvaluationWords.data(found.reference())))
                .with(
                        "curve",
                        found.curve().stream().map(DomainLimitReport::data).toList());
    }

    private static Data data(Point point) {
        return Data.object()
                .with("limit", point.limit())
                .with("loss", point.loss())
                .and(EvaluationWords.data(point.system()));
    }
}
