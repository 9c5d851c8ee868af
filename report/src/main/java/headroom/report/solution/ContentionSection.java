package headroom.report.solution;

import headroom.parameterize.Figures;
import headroom.report.document.Block;
import headroom.report.document.Data;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.solve.Solution;
import headroom.solve.contention.AbortReduction;
import headroom.solve.contention.AbortReduction.Aborts;
import headroom.solve.model.Contention;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How busy a solved model's locks are, and what its aborts cost. */
record ContentionSection(Map<String, Held> locks, Map<String, Aborts> aborts) {
    record Held(int holders, double utilization) {}

    static ContentionSection of(Model model, Solution solution) {
        var locks = new LinkedHashMap<String, Held>();
        model.span(Contention.class).stream()
                .flatMap(contention -> contention.locks().stream())
                .filter(lock -> solution.domains().containsKey(lock.name()))
                .forEach(lock -> locks.put(
                        lock.name(),
                        new Held(lock.holders(), solution.domain(lock.name()).mpl() / lock.holders())));
        return new ContentionSection(locks, AbortReduction.aborts(model, solution));
    }

    /** Names the busiest lock if it is fuller than any center. */
    String sentence(Solution solution) {
        double busiest = solution.centers().values().stream()
                .mapToDouble(Solution.CenterResult::utilization)
                .max()
                .orElse(0);
        return locks.entrySet().stream()
                .filter(lock -> lock.getValue().utilization() > busiest)
                .max(Comparator.comparingDouble(lock -> lock.getValue().utilization()))
                .map(lock -> "The lock " + lock.getKey() + " is held "
                        + Figures.percent(lock.getValue().utilization())
                        + " of the time, more than any center is busy. ")
                .orElse("");
    }

    List<Block> tables() {
        List<Block> tables = new ArrayList<>();
        if (!locks.isEmpty()) {
            tables.add(new TableBuilder<>("locks", locks.entrySet())
                    .text("lock", Map.Entry::getKey)
                    .column("holders", lock -> Unit.COUNT.of(lock.getValue().holders()))
                    .column(
                            "utilization",
                            lock -> Unit.PERCENT.of(lock.getValue().utilization()))
                    .build());
        }
        if (!aborts.isEmpty()) {
            tables.add(new TableBuilder<>("aborts", aborts.entrySet())
                    .text("class", Map.Entry::getKey)
                    .column(
                            "abortProbability",
                            one -> Unit.PERCENT.of(one.getValue().probability()))
                    .column("wastedWork", one -> Unit.PERCENT.of(one.getValue().wasted()))
                    .build());
        }
        return tables;
    }

    Data data() {
        Data data = Data.object();
        if (!locks.isEmpty()) {
            data = data.with(
                    "locks",
                    Data.byKey(
                            locks,
                            lock -> Data.object()
                                    .with("holders", lock.holders())
                                    .with("utilization", lock.utilization())));
        }
        if (!aborts.isEmpty()) {
            data = data.with(
                    "aborts",
                    Data.byKey(
                            aborts,
                            one -> Data.object()
                                    .with("abortProbability", one.probability())
                                    .with("wastedWork", one.wasted())));
        }
        return data;
    }
}
