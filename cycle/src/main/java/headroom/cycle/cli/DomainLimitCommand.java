package headroom.cycle.cli;

import headroom.cycle.plan.DomainLimitSearch;
import headroom.parameterize.Figures;
import headroom.parameterize.change.Draft;
import headroom.parameterize.setup.Mention;
import headroom.report.compare.DomainLimit;
import headroom.report.plan.DomainLimitReport;
import headroom.solve.file.Node;
import headroom.solve.model.Domain;
import headroom.solve.model.ModelException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command that asks how small a pool can be. */
@Command(
        name = "domain-limit",
        description =
                "Find the smallest limit on a domain (threads, connections, memory) that costs little throughput.",
        footer = "%nExample:%n  headroom domain-limit fixtures/timesharing/model.yaml --loss 2%%")
final class DomainLimitCommand extends QuestionCommand {
    @Option(names = "--domain", paramLabel = "NAME", description = "The domain, if the model has several.")
    @Nullable
    String domain;

    @Option(
            names = "--loss",
            paramLabel = "SHARE",
            description = "The share of its throughput that each class may lose (default: 5%%).")
    String loss = "5%";

    @Option(
            names = "--check",
            description = "Exit with status 1 if today's domain limit loses more, or breaks a --limit.")
    boolean check;

    @Override
    Outcome answer(Question question) {
        Node share = Node.scalar("--loss " + loss, loss);
        if (share.fraction() <= 0 || share.fraction() >= 1) {
            throw share.error("a loss is above 0 and below 100%.");
        }
        Draft today = question.today();
        var search =
                new DomainLimitSearch(today, chosen(today.model().domains()), share.fraction(), question.limitsToday());
        DomainLimit found = search.run();
        return new Outcome(
                DomainLimitReport.of(
                        question.study().name(),
                        today,
                        found,
                        question.warnings(
                                search.warnings(found, question.cycle().baseline()))),
                !check || found.today().passed(found.allowed()));
    }

    private Domain chosen(List<Domain> domains) {
        List<String> names = domains.stream().map(Domain::name).toList();
        if (names.isEmpty()) {
            throw new ModelException("domain-limit: the model has no domain. Add one, as in"
                    + " --set '{add-domain: pool, classes: all, limit: 10}'.");
        }
        if (domain != null) {
            return domains.get(names.indexOf(new Mention(domain, "--domain " + domain).resolve("domain", names)));
        }
        if (names.size() > 1) {
            throw new ModelException(
                    "domain-limit: the model has the domains " + Figures.list(names) + ". Choose one with --domain.");
        }
        return domains.get(0);
    }
}
