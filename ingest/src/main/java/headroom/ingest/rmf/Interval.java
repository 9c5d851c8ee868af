package headroom.ingest.rmf;

import headroom.ingest.Series;
import headroom.ingest.Span;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** All that the reports say of one interval. */
final class Interval {
    /** The devices that a report lists only as a sum. */
    record OtherDevices(int count, double busy) {}

    final Span span;
    final Set<Section> sections = EnumSet.noneOf(Section.class);
    final Map<Fact, Double> facts = new EnumMap<>(Fact.class);
    final Map<String, Row> channels = new LinkedHashMap<>();
    final Map<String, Row> logicalChannels = new LinkedHashMap<>();
    final Map<String, Row> devices = new LinkedHashMap<>();

    /** By group, and in it by period or ALL. */
    final Map<String, Map<String, Row>> groups = new LinkedHashMap<>();

    Optional<OtherDevices> otherDevices = Optional.empty();
    boolean inThousands;

    Interval(Span span) {
        this.span = span;
    }

    Optional<Double> fact(Fact fact) {
        return Optional.ofNullable(facts.get(fact));
    }

    /** Zero in the chosen intervals, for what a report leaves out because it was idle. */
    static Series idle(List<Interval> intervals, Predicate<Interval> reported) {
        return Series.zeroOver(intervals.stream()
                .filter(reported)
                .map(interval -> interval.span)
                .toList());
    }
}
