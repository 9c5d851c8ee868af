package headroom.parameterize.change.policy;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Classes;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.PolicyChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Contention;
import headroom.solve.model.Contention.Transaction;
import headroom.solve.model.CustomerClass;
import java.util.List;
import java.util.Locale;

/** Another figure for what a class's transactions lock or waste, or for the items that all of them choose from. */
public record AbortChange(Mention target, Figure figure, double value) implements PolicyChange {
    public enum Figure {
        READS,
        WRITES,
        WASTE,
        ITEMS
    }

    @Override
    public Draft applyTo(Draft draft) {
        Contention before = Contentions.of(draft);
        List<String> reached = Classes.reached(target, draft.model()).stream()
                .map(CustomerClass::name)
                .filter(name -> before.transactions().stream()
                        .anyMatch(one -> one.className().equals(name)))
                .toList();
        if (reached.isEmpty()) {
            throw target.error("no transaction of " + target.text() + " aborts. State `aborts` in a model file.");
        }
        List<Transaction> transactions = before.transactions().stream()
                .map(one -> reached.contains(one.className()) ? changed(one) : one)
                .toList();
        String words = figure == Figure.ITEMS
                ? "the items that can be locked from " + before.items() + " to " + (int) value
                : "the " + figure.name().toLowerCase(Locale.ROOT) + " of " + Figures.list(reached) + " set to "
                        + (figure == Figure.WASTE ? Figures.percent(value) : Figures.count(value));
        return Contentions.with(
                draft,
                target,
                new Contention(before.locks(), transactions, figure == Figure.ITEMS ? (int) value : before.items()),
                words);
    }

    private Transaction changed(Transaction one) {
        return new Transaction(
                one.className(),
                figure == Figure.READS ? value : one.reads(),
                figure == Figure.WRITES ? value : one.writes(),
                figure == Figure.WASTE ? value : one.waste());
    }
}
