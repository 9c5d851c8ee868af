package headroom.ingest.text;

import headroom.ingest.DateOrder;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads one file's dates. Where day and month could change places it takes the order that it was given, and remembers
 * the dates, so that it can tell afterwards which order they bear out.
 */
public final class Dates {
    private static final Pattern PART = Pattern.compile("\\d+|\\p{L}+");
    private static final Pattern NOISE =
            Pattern.compile("(?i)(mon|tue|wed|thu|fri|sat|sun)[a-z]*|st|nd|rd|th|at|of|[年月日]");

    /** A date whose first two numbers are its day and month, in an order that it does not state. */
    private record Slashed(int first, int second, int year) {
        Optional<LocalDate> in(DateOrder order) {
            return order == DateOrder.MONTH_FIRST ? date(year, first, second) : date(year, second, first);
        }
    }

    private final DateOrder presumed;
    private final Map<String, LocalDate> known = new HashMap<>();
    private final Set<Slashed> slashed = new HashSet<>();

    public Dates(DateOrder presumed) {
        this.presumed = presumed;
    }

    public LocalDate parse(String text) {
        return known.computeIfAbsent(
                text,
                unknown -> read(unknown)
                        .orElseThrow(
                                () -> new BadValue(Names.quote(text) + " is not a date. Write it like 2026-03-02.")));
    }

    /** The orders in which all dates so far exist. */
    public List<DateOrder> validOrders() {
        return Stream.of(DateOrder.values())
                .filter(order ->
                        slashed.stream().allMatch(date -> date.in(order).isPresent()))
                .toList();
    }

    /** Of the valid orders, those in which the days follow each other, if there are any. */
    public List<DateOrder> likelyOrders() {
        List<DateOrder> consecutive =
                validOrders().stream().filter(this::consecutiveIn).toList();
        return consecutive.isEmpty() ? validOrders() : consecutive;
    }

    /** Whether the other order would move all dates alike. */
    public boolean keepsDistances() {
        return slashed.size() <= 1;
    }

    /** Whether the presumed order decided any date. */
    public boolean presumedAny() {
        return slashed.stream().anyMatch(date -> date.first != date.second && date.first <= 12 && date.second <= 12);
    }

    private boolean consecutiveIn(DateOrder order) {
        var days = slashed.stream()
                .mapToLong(date -> date.in(order).orElseThrow().toEpochDay())
                .summaryStatistics();
        return days.getMax() - days.getMin() < slashed.size();
    }

    private Optional<LocalDate> read(String text) {
        List<String> parts = PART.matcher(text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3"))
                .results()
                .map(part -> part.group())
                .filter(part -> !NOISE.matcher(part).matches())
                .toList();
        List<String> numbers = parts.stream()
                .filter(part -> Numbers.isDigits(part) && part.length() <= 4)
                .toList();
        if (parts.size() != 3 || numbers.size() < 2) {
            return Optional.empty();
        }
        int[] n = numbers.stream().mapToInt(Integer::parseInt).toArray();
        boolean yearFirst = numbers.get(0).length() == 4;
        if (numbers.size() == 2) {
            int month = parts.stream().mapToInt(Dates::month).max().orElseThrow();
            return yearFirst ? date(n[0], month, n[1]) : date(n[1], month, n[0]);
        }
        if (yearFirst) {
            return date(n[0], n[1], n[2]);
        }
        if (text.contains(".")) {
            return date(n[2], n[1], n[0]);
        }
        var date = new Slashed(n[0], n[1], n[2]);
        slashed.add(date);
        return date.in(presumed).or(() -> date.in(DateOrder.DAY_FIRST)).or(() -> date.in(DateOrder.MONTH_FIRST));
    }

    private static int month(String word) {
        return Stream.of(Month.values())
                .filter(month -> word.length() >= 3 && month.name().startsWith(word.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static Optional<LocalDate> date(int year, int month, int day) {
        try {
            // POSIX's rule for years of two digits.
            return Optional.of(LocalDate.of(year >= 100 ? year : year + (year < 69 ? 2000 : 1900), month, day));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
