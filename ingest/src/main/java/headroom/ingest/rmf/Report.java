package headroom.ingest.rmf;

import headroom.ingest.Span;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import headroom.ingest.text.Times;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Cuts a report into pages, and gives each page to the interval that it describes. */
final class Report {
    /** The reports of one interval differ by some milliseconds in its length. */
    private static final double SAME_LENGTH = 0.01;

    private final Reading reading;
    private final Export export;
    private final PageBody body;
    private final Map<Double, Interval> byStart = new TreeMap<>();
    private Page page = new Page(Section.OTHER, 1, new LinkedHashMap<>());
    private Section previous = Section.OTHER;
    private @Nullable Interval current;
    private Optional<LocalDate> date = Optional.empty();
    private Optional<String> system = Optional.empty();

    Report(Reading reading) {
        this.reading = reading;
        this.export = reading.export();
        this.body = new PageBody(export);
    }

    void add(String line, long number) {
        Optional<Section> title = Section.titled(line);
        if (title.isPresent()) {
            endPage();
            page = new Page(title.get(), number, new LinkedHashMap<>());
        } else if (!line.isEmpty() && !line.startsWith("*") && !line.startsWith("#")) {
            page.lines().put(number, line);
        }
    }

    /** The intervals in order of time. */
    List<Interval> finish() {
        endPage();
        List<Interval> intervals = List.copyOf(byStart.values());
        for (int i = 1; i < intervals.size(); i++) {
            Interval later = intervals.get(i);
            intervals.get(i - 1).facts.forEach((fact, value) -> {
                if (fact.lasting) {
                    later.facts.putIfAbsent(fact, value);
                }
            });
        }
        return intervals;
    }

    private void endPage() {
        if (page.section() == Section.OTHER && current != null) {
            page.lines().forEach((number, line) -> export.skip("report that a model does not need"));
        } else if (page.section() != Section.OTHER || page.seconds(export).isPresent()) {
            try {
                requireOneSystem();
                current = interval();
            } catch (BadValue e) {
                throw export.error(page.line(), e);
            }
            current.sections.add(page.section());
            body.read(page, current, page.section() == previous);
        }
        previous = page.section();
    }

    private void requireOneSystem() {
        Optional<String> stated = page.system(export);
        if (stated.isPresent() && system.isPresent() && !stated.equals(system)) {
            throw new BadValue("this report is of system " + Names.quote(stated.get()) + ", and those above it of "
                    + Names.quote(system.get()) + ". Study each system apart.");
        }
        system = system.or(() -> stated);
    }

    private Interval interval() {
        double seconds = page.seconds(export)
                .or(() -> Optional.ofNullable(current).map(interval -> interval.span.seconds()))
                .orElseThrow(() -> new BadValue("this report states no INTERVAL. Add a line like INTERVAL 15.00.000."));
        date = page.date(export).map(reading.times().dates()::parse).or(() -> date);
        double start = page.time(export).map(this::start).orElseGet(this::impliedStart);
        Interval interval = byStart.computeIfAbsent(start, unused -> new Interval(new Span(start, start + seconds)));
        if (Math.abs(interval.span.seconds() - seconds) > SAME_LENGTH * seconds) {
            throw new BadValue("this report covers " + Numbers.show(seconds) + " s, and another with the same start "
                    + Numbers.show(interval.span.seconds()) + " s. Print all reports for the same intervals.");
        }
        return interval;
    }

    private double start(LocalTime time) {
        reading.times().use(date.isPresent() ? Times.Clock.DATED : Times.Clock.TIME_OF_DAY);
        if (date.isPresent()) {
            return (double)
                    date.get().atTime(time).atZone(reading.times().zone()).toEpochSecond();
        }
        return current == null ? time.toSecondOfDay() : Times.nearest(time.toSecondOfDay(), current.span.start());
    }

    /** Without a time, a report that the interval already has begins the next, unless it only continues a table. */
    private double impliedStart() {
        if (current == null) {
            return 0;
        }
        boolean again = page.section() == Section.CPU
                ? current.facts.containsKey(Fact.WAIT_PERCENTAGE)
                : current.sections.contains(page.section()) && page.section() != previous;
        return again ? current.span.end() : current.span.start();
    }
}
