package headroom.ingest.read;

import headroom.ingest.Notice;
import headroom.ingest.Population;
import headroom.ingest.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Joins the populations of several exports, so that no workload belongs to two. */
final class PopulationMerge {
    private final List<PopulationDraft> merged = new ArrayList<>();
    private final Consumer<Notice> notices;

    PopulationMerge(Consumer<Notice> notices) {
        this.notices = notices;
    }

    void add(PopulationDraft read, String file, double shift, UnaryOperator<String> spell) {
        String name = spell.apply(read.name());
        Set<String> workloads =
                read.workloads().stream().map(spell).collect(Collectors.toCollection(LinkedHashSet::new));
        List<PopulationDraft> related = merged.stream()
                .filter(known -> workloads.isEmpty()
                        ? known.name().equals(name)
                        : !Collections.disjoint(known.workloads(), workloads))
                .toList();
        if (related.isEmpty()) {
            List<String> taken = merged.stream().map(PopulationDraft::name).toList();
            var added = new PopulationDraft(Names.unused(name, taken), workloads, new Track(file), read.finding());
            added.users().absorb(read.users(), shift);
            merged.add(added);
            return;
        }
        PopulationDraft known = related.get(0);
        if (related.size() == 1
                && (known.name().equals(name) || known.workloads().equals(workloads))) {
            known.workloads().addAll(workloads);
            known.users().absorb(read.users(), shift);
            merged.set(merged.indexOf(known), known.with(read.finding()));
        } else {
            notices.accept(new Notice(
                    "population-conflict",
                    file + ": the users " + Names.quote(name) + " are left out, since an earlier file divides the same "
                            + "workloads among users differently. Study the two runs apart."));
        }
    }

    List<Population> build(Function<String, BiConsumer<String, String>> overlapOf) {
        return merged.stream()
                .map(draft -> new Population(
                        draft.name(),
                        List.copyOf(draft.workloads()),
                        draft.users().series(overlapOf.apply(draft.name())),
                        draft.finding().arrivals(),
                        draft.finding().evidence()))
                .filter(population -> !population.users().isEmpty())
                .toList();
    }
}
